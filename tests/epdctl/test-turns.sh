#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Runs that meet other runs, settings and users, on black/white and four-colour glass in the guest.
# shellcheck source=tests/epdctl/host.sh
. tests/epdctl/host.sh

ppmmake white 200 200 >white.ppm
ppmmake black 200 200 >black.ppm
ppmmake white 184 360 >blank.ppm
for n in $(seq 0 11); do
	ppmmake black 8 8 | pnmpaste - $((8 * n)) 40 white.ppm >"$n.ppm"
	ppmmake red 8 8 | pnmpaste - $((8 * n)) 40 blank.ppm >"colour-$n.ppm"
done
cp "$top/tools/epdctl/udev/60-drm-epd.rules" .
in_guest turns.sh --panel waveshare-1in54-v2 \
	--panel gooddisplay-gdey0266f51h,spi0-1,dc-gpio=5,reset-gpio=6,busy-gpio=13,no-power
