#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# SSD1683 and SSD1677, where they differ from the SSD1680. The tables suit no real glass.
. tests/sim/lib.sh

# lut_1683 VCOM L3 L2 L1 L0: tables of one group, at 50 Hz
lut_1683() {
	printf '32 '
	for group; do
		printf '%s%s' "$group" "$(zeros 35)"
	done
	echo "$(zeros 14)020000"
}

# lut_1677 L0 L1 L2 L3 TIMING: a table of one group, at 50 Hz
lut_1677() {
	printf '32 '
	for levels in "$1" "$2" "$3" "$4" 00; do
		printf '%s%s' "$levels" "$(zeros 9)"
	done
	echo "$5$(zeros 45)2222222222"
}

glass=ssd1683,16x2
REST=010f0000000101 LIGHTEN=018f0000000101 DARKEN=014f0000000101
shows 'full refresh' $SHOWS_A "$SSD_A"
shows 'partial refresh' $SHOWS_B "$SSD_A; 24 $B; $SSD_PARTIAL"
shows 'the old plane is still bypassed' '8k8?/16w' "$SSD_A; 21 4000; 24 $B; $SSD_PARTIAL"
shows 'uploaded table' $SHOWS_B \
	"$SSD_A; $(lut_1683 $REST $REST $DARKEN $LIGHTEN $REST); 24 $B; $SSD_RUN"
shows 'tables in the wrong order' $SHOWS_A \
	"$SSD_A; $(lut_1683 $REST $REST $LIGHTEN $DARKEN $REST); 24 $B; $SSD_RUN"
shows "the SSD1680's table is too short" "$UNKNOWN" \
	"$SSD_A; $(ssd_lut 00 80 40 00 0f000000000000); $SSD_RUN"
shows 'VCOM drives every pixel' 16k/16k \
	"$SSD_A; $(lut_1683 $LIGHTEN $REST $REST $REST $REST); $SSD_RUN"
shows 'but not out of step' "$UNKNOWN" \
	"$SSD_A; $(lut_1683 028f0000000101 $REST $REST $REST $REST); $SSD_RUN"
GRAYS=$(lut_1683 $REST 014f8f00000101 014f8500000101 014f8300000101 $DARKEN)
shows 'four grays' 8k8d/8l8w "$SSD_INIT; $GRAYS; 24 00ff00ff; 26 $B; $SSD_RUN"
COUNTED=02010203040302
gives 'counts are literal' busy_us 1284000 \
	"$(lut_1683 $COUNTED $COUNTED $COUNTED $COUNTED $COUNTED); $SSD_RUN"
quirk sleep_ram=lost picture $SHOWS_A "$UNKNOWN" "$SSD_A; 10 01; $PULSE; $SSD_FULL"
gives 'the last byte of RAM' violations none '4e 31; 4f 2b01; 24 00'
gives 'and the next' violations address '4e 32; 24 00'
gives '20 MHz is allowed' violations none '# spi: 20000000 Hz; 12'
gives 'and no more' violations clock '# spi: 20000001 Hz; 12'
gives 'the temperature is one byte' reads '7fff 05ff e6ff' \
	'read 1b 2; 1a 0580; read 1b 2; 18 80; 22 b1; 20; wait 0 0; read 1b 2' temperature=-25250

glass=waveshare-4in2-v2
gives 'its fast key' busy_us 1140000 '1a 6e; 22 d7; 20; wait 0 0'
gives 'and that of other glass' refreshes 0 '1a 64; 22 d7; 20; wait 0 0'

glass=ssd1677,16x2
WINDOW='44 00000f00; 45 00000100; 4e 0000; 4f 0000'
INIT="12; wait 0 0; 18 80; 01 010000; $WINDOW"
DRAW_A="$INIT; 24 $A; 26 $A; $SSD_FULL"
shows 'full refresh' $SHOWS_A "$DRAW_A"
shows 'X is in pixels' 16k/8w8k \
	"$DRAW_A; 44 08000f00; 45 00000000; 4e 0800; 24 00; $SSD_PARTIAL"
shows 'X in bytes' '8k8?/8w8?' "$INIT; 44 00000100; 24 00ff; $SSD_FULL"
gives 'is a violation too' violations address "$INIT; 44 00000100; 24 00"
gives 'the last byte of RAM' reads ff5a \
	'4e b803; 4f a702; 24 5a; 4e b803; 4f a702; read 27 2'
gives 'and the next' violations address '4f a802; 24 00'
shows 'gates cannot be reversed' "$UNKNOWN" "$INIT; 01 010001; 24 $A; $SSD_FULL"
shows 'uploaded table' $SHOWS_B "$DRAW_A; $(lut_1677 00 80 40 00 0f00000000); 24 $B; $SSD_RUN"
shows 'wrong table' $SHOWS_A "$DRAW_A; $(lut_1677 00 40 80 00 0f00000000); 24 $B; $SSD_RUN"
shows 'four grays' 8w8l/8d8k \
	"$INIT; $(lut_1677 6a 68 60 40 0f01010f00); 24 00ff00ff; 26 $B; $SSD_RUN"
gives 'repeats count' busy_us 823000 "$(lut_1677 00 00 00 00 0102030402); $SSD_RUN"
shows 'sleep mode 1 loses RAM too' "$UNKNOWN" "$DRAW_A; 10 01; $PULSE; $INIT; $SSD_FULL"
quirk interlace=1 picture $SHOWS_A "$UNKNOWN" "$DRAW_A"
quirk interlace=1 picture "$UNKNOWN" $SHOWS_A "$INIT; 01 010002; 24 $A; $SSD_FULL"

# first_and_last: the red bytes of the first and the last pixel of a large picture
first_and_last() {
	tail -n +4 "$work/out/glass.ppm" | head -c 1 | od -An -tx1
	tail -c 3 "$work/out/glass.ppm" | head -c 1 | od -An -tx1
}

for glass in waveshare-4in26 ssd1677,800x480; do
	play "01 df0102; 47 f7; wait 0 0; 24 $(zeros 100); $SSD_FULL"
	is "$glass is interlaced, and row 0 is its last" "$(first_and_last | xargs)" 'ff 00'
done

tap_done
