#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Glass with two chips: each draws its own half, and they refresh together.
. tests/sim/lib.sh

# fill BYTE COUNT
fill() {
	zeros "$2" | sed "s/00/$1/g"
}

# starts NAME ROW SEQUENCE [KEY=VALUE]...: checks the first row, and that nothing was violated
starts() {
	name=$1 expected=$2
	shift 2
	play "$@"
	is "$glass: $name" "$(picture 1) $(observe violations)" "$expected none"
}

glass=waveshare-5in79
LEFT="4f 0f01; 24 00$(fill ff 49)"
RIGHT="91 00; c4 3100; ce 31; cf 0f01; a4 $(fill ff 49)0f"
starts 'bit 7 is the second chip' 8k776w4k4w "$LEFT; $RIGHT; $SSD_FULL"
starts 'the first has nothing for the right half' '8k388w396?' "$LEFT; $SSD_FULL"
starts 'mirrored, the halves change places' 4w4k776w8k "$LEFT; $RIGHT; $SSD_FULL" mirror=x
programs 08 88 aa b0 b6 b9
glass=waveshare-4in2-v2
gives 'a single SSD1683 has no second chip' violations command '91 00'

ON='04; wait 1 0'
glass=waveshare-5in79g
INIT="$PULSE; a2 01; 00 0329; a2 02; 00 0729; a2 00; 61 018c0110; e9 01; $ON"
starts 'a2 chooses the chip' 396y396r \
	"$INIT; a2 02; 10 $(fill aa 99)$(fill 00 99); a2 01; 10 $(fill ff 198); a2 00; $JD_RUN"
is "$glass: the second row of RAM is the last of the glass" "$(picture 272)" 396k396r

glass=waveshare-10in85g
INIT="$PULSE; cs both; 61 02a801e0; e9 01; $ON"
DATA="cs 0; 10 $(fill aa 170); cs 1; 10 $(fill ff 170)"
starts 'a select for each half' 680y680r "$INIT; $DATA; cs both; $JD_RUN"
starts 'one after the other' 680y680r "$INIT; $DATA; cs 0; 12 00; cs 1; $JD_RUN"
starts 'both take the same pixels' 1360r "$INIT; 10 $(fill ff 170); $JD_RUN"
starts 'each needs its set-up' '680y680?' "$INIT; cs 1; e9 00; $DATA; cs both; $JD_RUN"
play "$INIT; $DATA; $JD_RUN; cs both; 02 00"
is "$glass: one alone does not refresh" "$(observe refreshes) $(observe violations)" '0 sequence'
play 'cs 1; 91'
is "$glass: the second can be programmed too" "$(observe violations)" programming

glass=waveshare-10in85
starts 'two planes each' 680k680w "$PULSE; cs both; 4d 55; a6 00; ae 00; b4 00; b6 00; b7 00; e0 01;
	e8 00; f7 00; 00 9f0d; 06 $(zeros 6); 61 02a801e0; $ON; 10 $(zeros 85); cs 0; 13 $(zeros 85);
	cs 1; 13 $(fill ff 85); cs both; $UC_RUN"
programs 90 91 a0 a1

glass=waveshare-13in3e
INIT="$PULSE; cs both; f0 4955135d0510; 00 df69; 50 37; 60 0303; 86 10; e3 22; e0 01; 61 04b00320"
POWER="74 $(zeros 9); 01 $(zeros 6); 05 0000; 06 0000; b0 01; b1 02; b6 07; b7 01"
DRAW="cs 0; 10 $(fill 55 300); cs 1; 10 $(fill 66 300); cs both; $ON; $JD_RUN"
starts 'six inks' 600b600g "$INIT; cs 0; $POWER; $DRAW"
starts 'the first chip makes the voltages' '1200?' "$INIT; cs 1; $POWER; $DRAW"

play 'cs 2'
like 'there is no third select' "$? $(cat "$work/log")" '^2 .*is not 0, 1 or both'
glass=waveshare-7in3e
play 'cs 1'
like 'nor a second on other glass' "$? $(cat "$work/log")" '^2 .*one chip select'

tap_done
