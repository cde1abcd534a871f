#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The kernel module in the guest: its files work, and replaying its traces gives the same pictures.
# shellcheck disable=SC2016
. tests/sim/lib.sh

PANELS='waveshare-1in54-v2 waveshare-2in9d midas-mde029a128296bw sid-js0266hnp16
	gooddisplay-gdey0266f51h'

# Make a picture for the guest to show. It only has to differ from the white that glass starts with.
glass=ssd1680,16x2
play "$SSD_A"
mkdir "$work/in"
cp "$work/out/glass.png" "$work/in"

for panel in $PANELS; do
	set -- "$@" --panel "$panel"
done
tools/vm/run "$@" --sim busy_rise_us=300 --timeout 300 --in "$work/in" --out "$work/guest" \
	--log "$work/kernel" -- '
	cd /sys/kernel/debug/epd-sim
	for card in /dev/dri/card*; do
		epdctl -d $card show /in/glass.png
	done
	sleep 20
	for n in *; do
		cp $n/trace /out/$n.trace
		cp $n/glass.ppm /out/$n.ppm
		cp $n/stats /out/$n.stats
	done

	echo planes=nothing >0/set || echo refused >/out/refused
	echo zone_temperature=-5000 >1/set
	for zone in /sys/class/thermal/thermal_zone*; do
		echo $(cat $zone/type $zone/temp)
	done >/out/zones
	echo glass=ssd1680,16x2 >0/set
	echo clear_trace=1 >0/set
	cp 0/trace /out/cleared

	echo glass=ssd1677,960x680 >0/set
	cp 0/glass.ppm /out/largest.ppm
	echo glass=none >0/set
	cp 0/glass.ppm /out/none.ppm

	for fail in 1 0; do
		echo spi_fail=$fail >2/set
		before=$(grep ^bytes 2/stats)
		for refresh in /sys/class/drm/card*/device/epd/refresh; do
			! grep -q midas ${refresh%/*}/panel || echo full >$refresh
		done
		sleep 30
		[ "$(grep ^bytes 2/stats)" = "$before" ] && echo silent || echo talks
	done >/out/spi_fail

	echo shutdown_log=1 >1/set
' 2>"$work/errors"
is 'the guest runs without a violation' "$? $(grep '^run: ' "$work/errors")" '0 '

n=0
for panel in $PANELS; do
	rm -rf "$work/out"
	"$REPLAY" --out "$work/out" "$work/guest/$n.trace" >/dev/null
	check "$panel: the trace replays to the same picture" \
		cmp "$work/out/glass.ppm" "$work/guest/$n.ppm"
	for stats in "$work/out/stats" "$work/guest/$n.stats"; do
		grep -E '^(bytes|resets|refreshes|asleep|violations|border) ' "$stats" | xargs
	done | uniq -c >"$work/compared"
	like "$panel: and to the same statistics" "$(cat "$work/compared")" '^ *2 .*refreshes 1'
	n=$((n + 1))
done

check 'a bad value is refused' test -s "$work/guest/refused"
like 'the thermal zone follows its key' "$(cat "$work/guest/zones")" '^epd-sim1 -5000$'
like 'a cleared trace starts with a header' "$(sed 1q "$work/guest/cleared")" \
	'^# panel: ssd1680,16x2$'
is 'the largest glass is read whole' "$(wc -c <"$work/guest/largest.ppm")" $((15 + 960 * 680 * 3))
is 'no glass is an empty picture' "$(xargs <"$work/guest/none.ppm")" 'P6 0 0 255'
is 'transfers fail until the key is cleared' "$(xargs <"$work/guest/spi_fail")" 'silent talks'

# A gzip file ends with the CRC-32 of its content, low byte first, and its length.
crc=$(gzip <"$work/guest/1.ppm" | tail -c 8 | od -An -tx1 | awk '{ print $4 $3 $2 $1 }')
is 'the panel that asked for it is logged at shutdown' \
	"$(tr -d '\r' <"$work/kernel" | sed -n 's/.*shutdown: panel //p')" \
	"1 crc32 $crc analog_on 0 asleep 1 violations 0"
is 'and again once its driver has been removed' \
	"$(tr -d '\r' <"$work/kernel" | sed -n 's/.*removed: panel //p')" \
	"1 crc32 $crc analog_on 0 asleep 0 violations 0"
is 'RST rests low until the driver raises it' \
	"$(grep -m 2 reset "$work/guest/0.trace" | xargs)" '# set: release_reset=1 reset 1'

tap_done
