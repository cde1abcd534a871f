#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# glass save and glass load: a record is used once, and no other file is ever lost.
# shellcheck source=tests/epdctl/host.sh
. tests/epdctl/host.sh

fixtures card 200 200 2 a.ppm
ppmmake black 8 8 | pnmpaste - 40 40 a.ppm >b.ppm
in_guest glass.sh --panel waveshare-1in54-v2 \
	--panel gooddisplay-gdey0266f51h,spi0-1,dc-gpio=5,reset-gpio=6,busy-gpio=13,no-power
