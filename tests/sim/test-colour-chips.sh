#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The colour controllers that are known only from vendors' traces.
. tests/sim/lib.sh

ON='04; wait 1 0'
DRAW="$ON; 10 0055aaff; $JD_RUN"
BANK='ef 000000000000; a8 00; c3 00; c9 00; da 00; dc 00; dd 00; de 00; e8 00; fd 00'

# needs CONTROLLER COMMON OWN: it draws four inks after both set-ups, and not without the second
needs() {
	glass=$1,8x2
	play "$PULSE; $2; $3; $DRAW"
	is "$1: four inks" "$(picture) $(observe violations)" "$SHOWS_JD_A none"
	shows 'not without its own set-up' '8?/8?' "$PULSE; $2; $DRAW"
	programs 90 91 a0 a1
}

SIZE='61 00080002'
needs jd79660 "$SIZE; e9 01" '4d 78'
needs jd79665 "$SIZE" 'e9 01'
needs jd79668 "$SIZE; e9 01; 4d 78" 'ae cf; b0 13; bd 07; be fe'
needs jd79676 "$SIZE" 'e9 01'
needs ssd2677 "$SIZE; e9 01" "62 $(zeros 8)"
needs hx8717 "$SIZE" 'e9 01'
needs ist7163 "$SIZE; e9 01; 01 07$(zeros 5)" "ff a5; $BANK; ff e3"
gives 'its second bank must be open' violations command "$PULSE; dc 01"

ANALOG='03 00000000; 05 00000000; 06 00000000; 08 00000000; 30 08; 50 3f; 60 0200; e3 2f'
needs spectra3100 "$SIZE; 00 4f69; 01 3f; $ANALOG" 'aa 495520080918'
COMMON='00 4f6b; 06 000000; 50 37; 60 0000; b0 00'
needs spectra3100-66 "$SIZE; $COMMON" '66 4955135d0510'
needs spectra3100-68 "61 080002; $COMMON; 68 01; f0 $(zeros 5)" '66 4955135d'

glass=ac073tc1a,4x2
shows 'seven inks' '1k1w1g1b/1r1y1o1?' "$PULSE; aa 495520080918; 00 5f69; 01 $(zeros 6); $ANALOG;
	13 0004; 61 00040002; $ON; 10 01234567; $JD_RUN"

glass=waveshare-2in13g-v2
INIT="$PULSE; 61 007c00fa; e9 01; 50 37; e0 02"
gives 'its fast key' waveform otp-fast "$INIT; e6 5a; a5; wait 1 0; $DRAW"
gives 'takes effect at a5' waveform otp-full "$INIT; e6 5a; $DRAW"
gives 'any other is unknown' border unknown "$INIT; e6 5b; a5; wait 1 0; $DRAW"

tap_done
