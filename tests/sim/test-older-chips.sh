#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The older Solomon and UltraChip controllers and their kin. The tables here suit no real glass.
. tests/sim/lib.sh

glass=ssd1607,16x2
shows 'it draws like an SSD1608' $SHOWS_A "$GEN1_A"
programs 08 2a 30 36 39

glass=il3895,16x2
INIT='01 f900; 44 0001; 45 0001; 4e 00; 4f 00'
table() {
	echo "32 99$(zeros 15)$1$(zeros 11)"
}
shows 'rows have one byte' $SHOWS_A "$INIT; $(table 0f00); 24 $A; 21 80; $SSD_RUN"
shows 'too short a phase' '8?8w/8w8?' "$INIT; $(table 0400); 24 $A; 21 80; $SSD_RUN"
shows 'a repeat count makes up for it' $SHOWS_A "$INIT; $(table 6400); 24 $A; 21 80; $SSD_RUN"
shows 'the new plane inverted' 8w8k/8k8w "$INIT; $(table 0f00); 24 $A; 21 84; $SSD_RUN"
gives 'its scale of VCOM' vcom_mv -2000 "$INIT; 2c 69; $(table 0f00); $SSD_RUN"
programs 2a 30 36

# short_lut L0 L1 L2 L3: 70 bytes, with one group of four phases of 12 frames
short_lut() {
	echo "32 $1$(zeros 6)$2$(zeros 6)$3$(zeros 6)$4$(zeros 13)0c0c0c0c$(zeros 31)"
}
INIT="12; wait 0 0; $SSD_WINDOW"
for glass in ssd1675,16x2 ssd1619,16x2; do
	DRAW="$(short_lut 90 60 90 60); 24 $A; 26 $A; $SSD_RUN"
	shows 'a table of 70 bytes' $SHOWS_A "$INIT; $DRAW"
	shows 'shorter lines are too quick for it' '8?8w/8w8?' "$INIT; 3b 02; $DRAW"
	programs 08 2a 30 36 39
done

# The border shows what one row of the table does.
for glass in pimoroni-phat-red pimoroni-what-yellow; do
	gives 'the third ink' border "${glass##*-}" "$INIT; 3c 03; $(short_lut 90 60 00 b0); $SSD_RUN"
	gives 'needs VSH2' border unknown "$INIT; 3c 03; $(short_lut 90 60 00 90); $SSD_RUN"
	gives 'nothing is known of its OTP' waveform unknown "$INIT; $SSD_FULL"
done
glass=ssd1680,16x2,yellow
shows 'yellow glass' 8k8w/16y "$SSD_INIT; 24 $A; 26 $B; $SSD_FULL"
glass=pimoroni-what-ssd1683-black
gives 'mode 2 is a full refresh' waveform otp-full "$INIT; 20; wait 0 0"

ON='04; wait 1 0'
glass=uc8175,16x2
INIT="$PULSE; 00 2f; 61 1002; 23 800f00000001$(zeros 36); 24 400f00000001$(zeros 36); $ON"
shows 'a table for white and one for black' $SHOWS_A "$INIT; 10 00000000; 13 $A; $UC_RUN"
shows 'unchanged pixels can be grounded' 16w/8w8k "$INIT; 50 f2; 10 $B; 13 $A; $UC_RUN"
shows 'a window of five bytes' 16k/16w "$INIT; 91; 90 000f000000; 10 ffff; 13 0000; $UC_RUN"
programs a0 a1

glass=uc8176,16x2
INIT="$PULSE; 00 1f; 61 00100002; $ON"
shows 'its OTP' $SHOWS_A "$INIT; 10 $A; 13 $A; $UC_RUN"
shows 'uploaded tables' $SHOWS_A "$INIT; $UC_PARTIAL; 10 ffffffff; 13 $A; $UC_RUN"
programs a0 a1

glass=il91874,16x2
LUTS=$(uc_luts 00 00 80 40 40 1f000000 | sed 's/^20 /&0000/')
shows 'the mode for red, on black and white' $SHOWS_A \
	"$PULSE; f8 60a5; 00 2f; $LUTS; $ON; 10 ffffffff; 13 $A; $UC_RUN"
shows 'not without f8' "$UNKNOWN" "$PULSE; 00 2f; $LUTS; $ON; 10 ffffffff; 13 $A; $UC_RUN"
programs a0 a1

glass=uc8276,16x2,red
shows 'the size of its glass' 8k8w/16r "$PULSE; $ON; 10 $A; 13 $B; $UC_RUN"
programs a0 a1

# packed VCOM WW KW WK KK: tables of one phase
packed() {
	for lut in "20 01$1" "21 01$2" "22 01$3" "23 01$4" "24 01$5"; do
		printf '%s0000000101%s;' "$lut" "$(zeros 35)"
	done
}
glass=uc8253,16x2
FIRST="$PULSE; 00 ff01; 30 09; 61 100002; 50 17; 10 ffffffff; 13 ffffffff;
	$(packed 0f 0f 8f 4f 0f) 17 a5; wait 1 0; 13 $A"
shows 'the planes change places' $WHITE "$FIRST; 17 a5; wait 1 0"
shows 'so the tables must too' $SHOWS_A "$FIRST; $(packed 0f 0f 4f 8f 0f) 17 a5; wait 1 0"
programs a0 a1

glass=il0376f,16x2
INIT="$PULSE; 61 100002; $ON; $(for n in 0 1 2 3 4 5 6; do echo "2$n $(zeros 15);"; done)"
DRAW="10 000fffffffff5555; 13 ffff00ff; $UC_RUN"
shows 'two bits a pixel, and a plane for red' '6k10w/8r8?' "$INIT 27 $(zeros 15); $DRAW"
shows 'a table is missing' "$UNKNOWN" "$INIT $DRAW"
gives 'it has no deep sleep' violations command '07 a5'

INIT="$PULSE; 01 3700; 00 cf08; 50 77; 61 00040002; $ON"
glass=uc8159,4x2,red
shows 'four bits a pixel' '1k1w1r1?/1k3w' "$INIT; e5 03; 10 03418b33; $UC_RUN"
shows 'the other polarity' '1w1k2?/1w3k' "$INIT; e5 03; 50 67; 10 03418b33; $UC_RUN"
shows 'not without e5' '4?/4?' "$INIT; 10 03418b33; $UC_RUN"
gives 'the border is an ink' border red "$INIT; e5 03; 50 97; $UC_RUN"
gives 'its flash may stay closed' violations none "$INIT; 65 00"
programs '65 01'

glass=acep,4x2
shows 'seven inks' '1k1w1g1b/1r1y1o1?' "$INIT; 10 01234567; $UC_RUN"
quirk spectra_busy=low_after_off hangs 0 1 "$INIT; 02; wait 1 0"
programs '65 01'

tap_done
