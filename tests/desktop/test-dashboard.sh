#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The Pillow dashboard of docs/clients.md with its timer, on mains and on a battery.
# shellcheck source=tests/desktop/host.sh
. tests/desktop/host.sh

noise a 200 200 1
ppmmake black 8 8 | pnmpaste - 40 40 a.ppm >b.ppm
in_guest dashboard.sh --panel waveshare-1in54-v2
