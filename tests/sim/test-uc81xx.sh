#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# UC8151: good sequences draw, damaged ones do not, and each quirk changes the result.
. tests/sim/lib.sh

glass=uc8151,16x2
TWO="$UC_A; $UC_PARTIAL; 10 $A; 13 $B; $UC_RUN"
shows 'full refresh' $SHOWS_A "$UC_A"
shows 'partial refresh' $SHOWS_B "$TWO"
gives 'only the full refresh flashes' flashes 1 "$TWO"
gives 'BUSY follows the table and the frame rate' busy_us 254000 \
	"$UC_INIT; $UC_PARTIAL; 30 3a; $UC_RUN"
shows 'the automatic sequence' $SHOWS_A "$PULSE; $UC_SETUP; 13 $A; 17 a5; wait 1 0"
shows 'data stop refreshes a complete frame' $SHOWS_A "$UC_INIT; 10 $A; 13 $A; 11; wait 1 0"
shows 'four grays' 8w8l/8d8k \
	"$UC_INIT; 00 3f; $(uc_luts 00 80 94 90 95 0f010308); 10 ffff0000; 13 ff00ff00; $UC_RUN"

shows 'wrong polarity' 8w8k/8k8w "$UC_INIT; 50 87; 13 $A; $UC_RUN"
shows 'wrong scan direction' 8w4k4w/16w "$UC_INIT; 00 1b; 13 $C; $UC_RUN"
shows 'wrong resolution' '8k8?/8w8?' "$UC_INIT; 61 080002; 13 00ff; $UC_RUN"
shows 'wrong colour mode' "$UNKNOWN" "$UC_INIT; 00 0f; 10 $A; 13 $A; $UC_RUN"
shows 'no power-on' $WHITE "$PULSE; $UC_SETUP; 13 $A; $UC_RUN"
shows 'no table' "$UNKNOWN" "$UC_INIT; 00 3f; 10 $A; 13 $A; $UC_RUN"
shows 'wrong table' $SHOWS_A "$UC_A; 00 3f; $(uc_luts 00 00 40 80 00 0f000000); 13 $B; $UC_RUN"
shows 'too fast a frame rate' '8k8?/8w8?' "$UC_A; $UC_PARTIAL; 30 39; 13 $B; $UC_RUN"
MOVING_VCOM="$UC_A; 00 3f; $(uc_luts 80 00 00 00 00 0f000000)"
shows 'a VCOM table drives every pixel' 16k/16k "$MOVING_VCOM; $UC_RUN"
shows "but not at the gates' voltages" "$UNKNOWN" "$MOVING_VCOM; 01 0304; $UC_RUN"
shows 'which a resting VCOM never takes' $SHOWS_B "$UC_A; $UC_PARTIAL; 01 0304; 13 $B; $UC_RUN"
for tail in 0100 0001; do
	shows "a VCOM table that ends in $tail" "$UNKNOWN" \
		"$UC_A; $UC_PARTIAL; 20 000f00000001$(zeros 36)$tail; 13 $B; $UC_RUN"
done
gives 'the booster can be switched off' analog_on 0 "$UC_INIT; 00 1d"
shows 'stale old plane' $SHOWS_A "$UC_A; $UC_PARTIAL; 10 $B; 13 $B; $UC_RUN"
shows 'a forced temperature beyond the table' "$UNKNOWN" "$UC_INIT; e0 02; e5 5a; 13 $A; $UC_RUN"
shows 'commands are ignored during a refresh' $SHOWS_A "$UC_INIT; 13 $A; 12; 13 $B; wait 1 0"
shows 'sleep loses RAM' "$UNKNOWN" "$UC_A; 02; wait 1 0; 07 a5; $UC_INIT; $UC_RUN" reset_ram=keep
gives 'sleep needs its check byte' asleep 0 '07 05'

gives 'white to white over black leaves ghosts' ghosts 1 "$UC_A; 10 $B; 13 $B; $UC_RUN"
gives 'so does cleaning with equal planes' ghosts 1 "$TWO; 00 1f; 10 $B; 13 $B; $UC_RUN"
gives 'but not on clean glass' ghosts 0 "$UC_A; 10 $A; 13 $A; $UC_RUN"
for old in 00000000 ffff0000; do
	gives "nor with the old plane $old" ghosts 0 "$TWO; 00 1f; 10 $old; 13 $B; $UC_RUN"
done
gives 'an OTP waveform brings its VCOM' vcom_source otp "$UC_INIT; 82 12; $UC_RUN"
gives "a table takes the host's" vcom_mv -1000 "$UC_INIT; $UC_PARTIAL; 82 12; $UC_RUN"
gives 'or the default' vcom_mv -100 "$UC_INIT; $UC_PARTIAL; $UC_RUN"
gives 'power-ons are counted' power_ons 2 "$UC_A; 04; wait 1 0; 02; wait 1 0; 04"

gives 'black border' border black "$UC_INIT; 50 57; $UC_RUN"
gives 'a floating border stays' border black "$UC_INIT; 50 57; $UC_RUN; 50 d7; $UC_RUN"

gives 'status follows the power' reads '13 15' "read 71 1; $UC_INIT; read 71 1"
gives 'internal sensor and offset' reads f900 "$UC_INIT; 41 0e; read 40 2" temperature=-4500
gives 'no temperature before power-on' reads 0000 'read 40 2'
gives 'unmeasured values are their defaults' reads '0000 00' 'read 43 2; read 81 1'
quirk silence=00 reads 13ff 1300 'read 71 2'
for command in '17 00' '2a 0000' 44 '65 000000' 'e3 22' 'e4 03'; do
	quirk uc8151=c violations none command "$command"
done
shows 'all gates on' "$UNKNOWN" "$UC_INIT; 2a 0100; 13 $A; $UC_RUN"
shows 'a moved first gate' "$UNKNOWN" "$UC_INIT; 65 000001; 13 $A; $UC_RUN"
gives 'external sensor' reads 0520 "$UC_INIT; 41 80; read 40 2" \
	external_sensor=1 external_temperature=5125
gives 'no external sensor' reads 'ffe0 35' "$UC_INIT; 41 80; read 40 2; read 71 1"
quirk supply_mv=2400 reads 01 00 'read 51 1'

quirk planes=swap picture $SHOWS_B $SHOWS_A "$TWO; $UC_RUN"
quirk planes=keep picture $SHOWS_A $SHOWS_B "$TWO; 13 $A; $UC_RUN"
quirk reset_ram=keep picture "$UNKNOWN" $SHOWS_A "$UC_A; $UC_INIT; $UC_RUN"
quirk uc8151=c reads '000dff 13' '00ffff 02' 'read 70 3; read 71 1'
quirk uc8151=c busy_us 3634000 6037000 "$UC_A"
quirk uc8151=c picture $SHOWS_B $SHOWS_A "$UC_A; $UC_PARTIAL; 50 37; 10 $B; 13 $B; $UC_RUN"
quirk wake_pulses=3 asleep 0 1 "07 a5; $PULSE; $PULSE"
gives 'the third pulse wakes' asleep 0 "07 a5; $PULSE; $PULSE; $PULSE" wake_pulses=3
AFTER_OTP="$UC_INIT; $UC_PARTIAL; 30 39; 00 1f; 13 $A; $UC_RUN"
quirk otp_overwrites=none picture "$UNKNOWN" $SHOWS_B "$AFTER_OTP; 00 3f; 30 3c; 13 $B; $UC_RUN"
quirk otp_overwrites=luts picture $SHOWS_B '8k8?/8w8?' "$AFTER_OTP; $UC_PARTIAL; 13 $B; $UC_RUN"
quirk otp_defaults=1 picture $SHOWS_A "$UNKNOWN" "00 1f; 61 100002; 04; wait 1 0; 13 $A; $UC_RUN"
quirk data_refreshes=1 refreshes 0 1 "$UC_INIT; 13 $A; 10 $A"
quirk small_window=fails picture 16k/8w8k "$UNKNOWN" "$UC_A; 91; 90 080f0000000001; 13 00; $UC_RUN"

glass=uc8151,24x3
shows 'a window limits data and refresh' 24w/8w16k/8w16k \
	"$UC_INIT; 61 180003; 91; 90 0b110001000201; 13 00000000; $UC_RUN"

glass=uc8151,16x2,red
shows 'red wins' 8k8w/16r "$UC_INIT; 00 0f; 10 00ff00ff; 13 $B; $UC_RUN"

tap_done
