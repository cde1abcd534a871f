#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Every panel's links in /dev/dri/by-panel, and two compositors on two panels of one bus.
# shellcheck source=tests/desktop/host.sh
. tests/desktop/host.sh

compile countdown
noise picture 200 200 1
noise second 296 128 2
pamflip -cw second.ppm >second-glass.ppm

set -- --panel waveshare-1in54-v2 \
	--panel waveshare-2in9d,rotate=90,spi0-1,dc-gpio=22,reset-gpio=27,busy-gpio=23,no-power
for overlay in "$top"/overlays/epd-*-overlay.dts; do
	name=${overlay##*/epd-}
	case ${name%-overlay.dts} in
	waveshare-1in54-v2 | waveshare-2in9d | generic) ;;
	*) set -- "$@" --panel "${name%-overlay.dts}" ;;
	esac
done
in_guest "panels.sh $(($# / 2))" "$@"
