# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
# The start of every test on the emulated Raspberry Pi 3.

# shellcheck source=tests/driver/lib.sh
. tests/driver/lib.sh

RIG=tools/vm/pi/run
EPD_TIMEOUT=${EPD_TIMEOUT:-600}

SSD=waveshare-2in13-v4
UC=waveshare-2in9d
JD=waveshare-2in13g
SPECTRA=pimoroni-impression-4in0e
# Overlay parameters that give a second panel its own chip select and pins
SECOND=spi0-1,dc-gpio=5,reset-gpio=6,busy-gpio=13

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cp tests/pi/guest.sh "$work/"

# pictures PANEL: PANEL-1.ppm is noise, and PANEL-2.ppm has other noise in a small window
pictures() {
	local size

	size=$(build/epdctl list "$1" | grep "^$1 " | grep -oE ' [0-9]+x[0-9]+ ' | tr x ' ')
	# shellcheck disable=SC2086
	pgmnoise -randomseed 1 $size | pgmtopbm -threshold | ppmtoppm >"$work/$1-1.ppm"
	pgmnoise -randomseed 2 21 9 | pgmtopbm -threshold | ppmtoppm |
		pnmpaste - 43 57 "$work/$1-1.ppm" >"$work/$1-2.ppm"
}

# on_pi LABEL OPTIONS COMMANDS: runs COMMANDS in the guest, with guest.sh and each panel's pictures
on_pi() {
	local panel

	while read -r _ panel; do
		pictures "$panel"
	done < <(grep -oE -- '--panel [^, ]+' <<<"$2")
	guest "$1" "--in $work $2" ". /in/guest.sh; $3; tap_done"
}
