#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The compositors and SDL beside another card, which is probed after the panel.
# shellcheck source=tests/desktop/host.sh
. tests/desktop/host.sh

noise picture 200 200 1
compile sdl
ppmtobmp -quiet -bpp 24 picture.ppm >picture.bmp
ppmmake black 50 8 | pnmpaste - 0 0 picture.ppm >progress.ppm
in_guest 'second-card.sh after' --panel waveshare-1in54-v2 --second-card after
