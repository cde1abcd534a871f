#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The guest's board leads a second chip select to glass that has two. A driver for other glass makes
# the traffic, so only the traces' selects are checked.
# shellcheck disable=SC2016
. tests/sim/lib.sh

glass=ssd1680,16x2
play "$SSD_A"
mkdir "$work/in"
cp "$work/out/glass.png" "$work/in"

# Panel 0 is plugged into the select that its driver does not use. On the next two, the second
# select is the D/C pin, which is low for each opcode. The last has no second select.
tools/vm/run --panel waveshare-2in13g --wired spi0-1 --may-not-bind \
	--panel waveshare-2in13g --panel waveshare-2in13g,bitbang --panel waveshare-2in13g \
	--allow-violations --in "$work/in" --out "$work/guest" -- '
	cd /sys/kernel/debug/epd-sim
	echo second_cs_pin=25 >1/set
	echo second_cs_pin=25 >2/set
	for n in *; do
		echo glass=waveshare-10in85g >$n/set
		echo clear_trace=1 >$n/set
	done
	for card in /dev/dri/card*; do
		epdctl -d $card show /in/glass.png &
	done
	sleep 5
	for n in *; do
		cp $n/trace /out/$n.trace
	done
' >"$work/log" 2>&1
is 'the guest runs' "$? $(grep '^run: ' "$work/log")" '0 '

# selects PANEL: those under which its trace has commands
selects() {
	awk '$1 == "cs" { cs = $2 } $1 == "cmd" { print cs }' "$work/guest/$1.trace" | sort -u | xargs
}

is "the host's other select is the second chip's" "$(selects 0)" 1
is 'a GPIO selects it along with the first' "$(selects 1)" both
is 'also under spi-gpio' "$(selects 2)" both
is "the node's own select is the first chip's" "$(selects 3)" 0

tap_done
