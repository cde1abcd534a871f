#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# JD796xx: good sequences draw, damaged ones do not, and each quirk changes the result.
. tests/sim/lib.sh

glass=jd79667,8x2
gives 'the booster can be switched off' analog_on 0 "$JD_INIT; 00 0d29"
shows 'four inks' $SHOWS_JD_A "$JD_A"
gives 'BUSY for reset, power-on and refresh' busy_us 26191000 "$JD_A"
shows 'wrong polarity' 4r4y/4w4k "$JD_INIT; 50 27; 10 0055aaff; $JD_RUN"
shows 'wrong resolution' '4k4w/8?' "$JD_INIT; 61 00100002; 10 0055aaff; $JD_RUN"
shows 'no power-on' 8w/8w "$PULSE; $JD_SETUP; 10 0055aaff; $JD_RUN"
shows 'no set-up' '8?/8?' "$PULSE; 61 00080002; 04; wait 1 0; 10 0055aaff; $JD_RUN"
shows 'a reset loses RAM' '8?/8?' "$JD_A; $JD_INIT; $JD_RUN"
gives 'yellow border' border yellow "$JD_INIT; 50 57; $JD_RUN"
gives 'a floating border stays' border red "$JD_INIT; 50 77; $JD_RUN; 50 97; $JD_RUN"

gives 'quarter degrees' reads 1740 "$JD_INIT; read 40 2" temperature=23400
gives 'the waveform follows the temperature at reset' waveform_temperature 23000 \
	"$PULSE; # set: temperature=5000; $JD_SETUP; 04; wait 1 0; $JD_RUN"
gives 'the sensor is chosen only after power-on' reads '1700 0500' \
	"41 80; 04; wait 1 0; read 40 2; 41 80; read 40 2" \
	external_sensor=1 external_temperature=5000
quirk supply_mv=2400 reads 01 00 'read 51 1'

quirk jd_revision=83 reads 050201 830201 'read 70 3'
quirk jd_setup=lost picture $SHOWS_JD_A '8?/8?' "$JD_A; $JD_RUN"
quirk jd_ram=lost picture $SHOWS_JD_A '8?/8?' "$JD_A; $JD_RUN"
quirk jd_parameter=optional refreshes 0 1 "$JD_INIT; 12"

glass=jd79667,12x2
SETUP="$JD_INIT; 61 000c0002"
BLACK="$SETUP; 10 $(zeros 6); $JD_RUN"
WINDOW="83 0005000a0000000101; 10 ffffffff; $JD_RUN"
quirk jd_outside=fade picture 4k8r/4k8r '4?8r/4?8r' "$BLACK; $WINDOW"
quirk jd_outside=bleed picture 4w8r/4w8r '4?8r/4?8r' "$SETUP; $WINDOW"
FIVE="$BLACK; $WINDOW; $WINDOW; $WINDOW; $WINDOW; $WINDOW"
shows 'five windows after a full refresh do not bleed' 4k8r/4k8r "$FIVE" jd_outside=bleed
shows 'the sixth does' '4?8r/4?8r' "$FIVE; $WINDOW" jd_outside=bleed

glass=jd79661,8x2
shows 'four inks' $SHOWS_JD_A "$JD_A"
gives 'BUSY for reset, power-on and refresh' busy_us 21589000 "$JD_A"
quirk jd_revision=09 reads 030201 090201 'read 70 3'
gives "the JD79667's resolution" violations address '61 00b80168; 10 00'
gives 'its own presets' violations none "00 cf; 10 $(zeros $((112 * 204 / 4)))"
gives 'and a byte more' violations address "00 cf; 10 $(zeros $((112 * 204 / 4 + 1)))"

glass=jd79661,8x2
gives "VCOM is the factory's" vcom_source otp "$JD_INIT; 82 1e; $JD_RUN"
gives 'unless bit 7 overrides it' vcom_mv -1500 "$JD_INIT; 82 9e; $JD_RUN"

tap_done
