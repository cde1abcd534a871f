#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# SSD16xx: good sequences draw, damaged ones do not, and each quirk changes the result.
. tests/sim/lib.sh

glass=ssd1680,16x2
shows 'new glass is white' $WHITE ''
shows 'full refresh' $SHOWS_A "$SSD_A"
shows 'RAM starts undetermined' "$UNKNOWN" "$SSD_INIT; $SSD_FULL"
shows 'a full refresh needs no old plane' $SHOWS_A "$SSD_INIT; 24 $A; $SSD_FULL"
shows 'the picture waits for the waveform' $WHITE "$SSD_INIT; 24 $A; 22 f7; 20; delay 3000"
shows 'partial refresh' $SHOWS_B "$SSD_A; 24 $B; $SSD_PARTIAL"
gives 'only the full refresh flashes' flashes 1 "$SSD_A; 24 $B; $SSD_PARTIAL"
gives 'a load is no refresh' refreshes 1 "$SSD_A; 22 b1; 20; wait 0 0"
shows 'a window of one byte' 16k/8w8k "$SSD_A; 44 0101; 45 00000000; 4e 01; 24 00; $SSD_PARTIAL"
shows 'Y first' 8k8w/8k8w "$SSD_INIT; 11 07; 24 $B; $SSD_FULL"
shows 'pattern fill' 8w8k/8w8k "$SSD_INIT; 47 80; wait 0 0; $SSD_FULL"

shows 'wrong polarity' 8w8k/8k8w "$SSD_INIT; 21 0880; 24 $A; $SSD_FULL"
shows 'wrong entry mode' '16k/16?' "$SSD_INIT; 11 01; 24 $B; $SSD_FULL"
shows 'wrong source offset' '8w8?/8k8?' "$SSD_INIT; 21 0000; 24 $A; $SSD_FULL"
shows 'reversed gates' 16w/16k "$SSD_INIT; 01 010001; 24 $B; $SSD_FULL"
shows 'too few gates' '16k/16?' "$SSD_INIT; 01 000000; 24 $B; $SSD_FULL"
shows 'interleaved gates' "$UNKNOWN" "$SSD_INIT; 01 010002; 24 $B; $SSD_FULL"
shows 'no power-on' $WHITE "$SSD_INIT; 24 $A; 22 b7; 20; wait 0 0"
shows 'no waveform loaded' "$UNKNOWN" "$SSD_INIT; 24 $A; $SSD_RUN"
shows 'stale old plane' '8k8?/8w8?' "$SSD_A; 26 $B; 24 $B; $SSD_PARTIAL"
shows 'a command spoils a refresh' "$UNKNOWN" "$SSD_INIT; 24 $A; 22 f7; 20; 11 03; wait 0 0"
shows 'one that the chip lacks does not' $SHOWS_A "$SSD_INIT; 24 $A; 22 f7; 20; 71; wait 0 0"
BLACKEN=$(ssd_lut 40 40 40 40 0f000000000000)
shows 'a table with no gate held on' 16k/16k "$SSD_A; $BLACKEN; $SSD_RUN"
shows 'and with all of them' "$UNKNOWN" "$SSD_A; ${BLACKEN%000000}800000; $SSD_RUN"
shows 'a moved first gate' "$UNKNOWN" "$SSD_INIT; 0f 0100; 24 $A; $SSD_FULL"
shows 'a NOP does not' $SHOWS_A "$SSD_INIT; 24 $A; 22 f7; 20; 7f; wait 0 0"
shows 'a reset spoils a refresh' "$UNKNOWN" "$SSD_INIT; 24 $A; 22 f7; 20; delay 500; $PULSE"
shows 'RAM is lost with the supply' "$UNKNOWN" \
	"$SSD_A; power 0; power 1; $PULSE; $SSD_INIT; $SSD_FULL"
shows 'and by lose_power' "$UNKNOWN" "$SSD_A; # set: lose_power=1; $PULSE; $SSD_INIT; $SSD_FULL"
shows 'and in sleep mode 2' "$UNKNOWN" "$SSD_A; 10 03; $PULSE; $SSD_INIT; $SSD_FULL"

PUSH=$(ssd_lut 00 80 40 00 0f000000000000)
shows 'uploaded table' $SHOWS_B "$SSD_A; $PUSH; 24 $B; $SSD_RUN"
gives 'BUSY follows the table' busy_us 537000 "$PUSH; $SSD_RUN"
gives 'repeats count' busy_us 837000 "$(ssd_lut 00 80 40 00 01020103010002); $SSD_RUN"
shows 'wrong table' $SHOWS_A "$SSD_A; $(ssd_lut 00 40 80 00 0f000000000000); 24 $B; $SSD_RUN"
shows 'too short a push' '8k8?/8w8?' \
	"$SSD_A; $(ssd_lut 00 80 40 00 05000000000000); 24 $B; $SSD_RUN"
shows 'VCOM adds to a push' 16k/16k "$SSD_A; $(ssd_lut 40 40 40 40 05000000000000 80); $SSD_RUN"
shows 'too low a voltage' '8k8?/16w' "$SSD_A; $PUSH; 04 a8a832; 24 $B; $SSD_RUN"
shows 'half a table' "$UNKNOWN" "$SSD_A; 32 0080; $SSD_RUN"
shows 'a load replaces the table' $SHOWS_B \
	"$SSD_A; $(ssd_lut 40 40 40 40 0f000000000000); 24 $B; $SSD_FULL"
shows 'four grays' 8w8l/8d8k \
	"$SSD_INIT; $(ssd_lut 80 90 94 95 0f020005080000); 24 00ff00ff; 26 $B; $SSD_RUN"

gives 'the border floats' border white "$SSD_A"
gives 'black border' border black "$SSD_INIT; 3c 00; $SSD_FULL"
gives 'a held border stays' border black "$SSD_INIT; 3c 00; $SSD_FULL; 3c 80; $SSD_FULL"

gives 'no waveform has no VCOM' vcom_source none ''
gives "an OTP waveform replaces the host's VCOM" vcom_source otp "2c 36; $SSD_FULL"
gives 'unless that follows the load' vcom_mv -1350 "22 b1; 20; wait 0 0; 2c 36; $SSD_RUN"
gives 'each activation powers on' power_ons 2 "$SSD_A; 22 b1; 20; wait 0 0; $SSD_PARTIAL"
gives 'unless the voltages are on' power_ons 1 "22 c0; 20; wait 0 0; $SSD_FULL"

for stages in f7 ff; do
	HOT="$SSD_A; # set: temperature=85000; 24 $B; 22 $stages; 20; wait 0 0"
	shows "$stages draws nothing at 85 C" $SHOWS_A "$HOT"
	gives 'and is busy for its power stages' busy_us $((3506000 + 237000)) "$HOT"
done
quirk otp_hottest=22999 refreshes 1 0 "$SSD_A"
quirk otp_coldest=0 refreshes 1 0 "$SSD_A" temperature=-100

SENSE='22 b1; 20; wait 0 0; read 1b 2'
gives 'internal sensor' reads e6c0 "$SSD_INIT; $SENSE" temperature=-25250
gives 'external sensor' reads 0520 "$SENSE" external_sensor=1 external_temperature=5125
gives 'no external sensor' reads 7ff0 "$SENSE"
gives "the host's temperature" waveform_temperature 5000 "1a 0500; 22 d7; 20; wait 0 0"
gives 'identity' reads '0036000000000001020304 01020304000000000000' \
	'2c 36; read 2d 11; read 2e 10' otp_id=16909060
gives 'RAM reads back' reads ff$C "$SSD_INIT; 24 $C; read 27 5"
CHECKS='22 c0; 20; wait 0 0; 15 06; wait 0 0; 14 00; wait 0 0; read 2f 1'
quirk supply_mv=2400 reads 01 11 "$CHECKS"
quirk hv_ready=0 reads 01 21 "$CHECKS"
quirk hv_ready=0 picture $SHOWS_A "$UNKNOWN" "$SSD_A"
HV='22 c0; 20; wait 0 0; 14 13; wait 0 0'
quirk hv_ready=0 busy_us 116000 156000 "$HV"
gives "a load fetches the factory's VCOM" reads 003c '22 b1; 20; wait 0 0; read 2d 2' \
	otp_vcom_mv=-1500
quirk reads=00 reads 01 00 'read 2f 1'
quirk reads=ff reads 01 ff 'read 2f 1'

TWO="$SSD_A; 24 $B; $SSD_PARTIAL"
PLANES='read 27 5; 41 01; read 27 5'
quirk planes=swap reads "ff$B ff$B" "ff$A ff$B" "$TWO; $PLANES"
quirk planes=keep reads "ff$B ff$B" "ff$B ff$A" "$TWO; $PLANES"
gives 'the ping-pong bit swaps' reads "ff$A ff$B" \
	"$SSD_A; 37 00000000004000000000; 24 $B; $SSD_PARTIAL; $PLANES" planes=keep
quirk parity=1 picture $SHOWS_C $SHOWS_B "$TWO; 24 $C; $SSD_FULL"
shows 'a software reset clears the parity' $SHOWS_C "$TWO; $SSD_INIT; 24 $C; $SSD_FULL" parity=1
quirk load_swap=1 picture $SHOWS_B $SHOWS_A "$SSD_A; 24 $B; 22 99; 20; wait 0 0; $SSD_FULL"
quirk swreset_ram=lost picture $SHOWS_A "$UNKNOWN" "$SSD_A; $SSD_INIT; $SSD_FULL"
quirk swreset_ram=white picture $SHOWS_A $WHITE "$SSD_A; $SSD_INIT; $SSD_FULL"
quirk sleep_ram=lost picture $SHOWS_A "$UNKNOWN" "$SSD_A; 10 01; $PULSE; $SSD_FULL"
quirk reset_ram=lost picture $SHOWS_A "$UNKNOWN" "$SSD_A; $PULSE; $SSD_FULL"
quirk reset_registers=lost picture $SHOWS_A '8w8?/8k8?' "$SSD_A; $PULSE; $SSD_FULL"
quirk counters=shared picture 16w/8w8k 8k8w/16w "$SSD_A; 26 ffffff; 24 ff; $SSD_FULL"
quirk x_decrement=plain picture 12k4w/8w8k 8k4w4k/8w8k "$SSD_A; 11 02; 4e 01; 24 f0; $SSD_FULL"
quirk otp_mode2=none picture $SHOWS_B $SHOWS_A "$TWO"
quirk otp_fast=0 waveform otp-fast none "$SSD_INIT; 1a 6400; 22 d7; 20; wait 0 0"
quirk option_blocks_otp=1 refreshes 1 0 "37 $(zeros 10); $SSD_FULL"
quirk old_write_us=1000 reads ff$B ffffffffff "$SSD_A; 26 $B; 41 01; read 27 5"
quirk busy_delay_us=500 violations none busy "$SSD_A"
quirk busy_rise_us=1000 picture $SHOWS_A $WHITE "$SSD_SETUP; 24 $A; $SSD_FULL"
gives "the end of RST's rest is no pulse" resets 1 "# set: release_reset=1; reset 1; $PULSE"
quirk reset_cuts_power=1 power_cycles 0 1 'reset 0; delay 5; reset 1'
gives 'a short reset cuts no power' power_cycles 0 "$PULSE" reset_cuts_power=1
play "$SSD_INIT; $SSD_FULL" ram=random
like 'ssd1680: ram=random gives noise' "$(picture)" '^([1-8][kw]/?){8,}$'
quirk source_offset=0 picture $SHOWS_A '8?8k/8?8w' "$SSD_A"
quirk mirror=x picture $SHOWS_C 8w4k4w/16w "$SSD_INIT; 24 $C; $SSD_FULL"
quirk mirror=y picture $SHOWS_B 16w/16k "$SSD_INIT; 24 $B; $SSD_FULL"
quirk refresh_ms=1000 busy_us 3502000 1237000 "$SSD_FULL"
quirk nine_bit=1 bytes 13 15 "$SSD_WINDOW"

glass=ssd1680,16x2,red
TRI="$SSD_INIT; 24 00ff00ff; 26 $B"
shows 'red wins' 8k8w/16r "$TRI; $SSD_FULL"
shows 'bypassing the red plane loses red' 8k8w/8k8w "$TRI; 21 4080; $SSD_FULL"
gives 'red border' border red "$TRI; 3c 06; $SSD_FULL"
quirk otp_mode2=differential waveform otp-full otp-partial "$TRI; $SSD_PARTIAL"

glass=ssd1681,16x2
shows 'there is no source offset' $SHOWS_A "$SSD_A"
glass=waveshare-1in54-v2
gives 'a wrong fast key drives nothing' refreshes 0 '1a 5a00; 22 d7; 20; wait 0 0'

glass=ssd1608,16x2
shows 'full refresh' $SHOWS_A "$GEN1_A"
shows 'partial refresh' $SHOWS_B "$GEN1_A; $GEN1_PARTIAL; 24 $B; $SSD_RUN"
shows 'the buffers toggle' $SHOWS_A "$GEN1_A; 24 $B; $SSD_RUN; $SSD_RUN"
shows 'sleep loses the old picture' '8k8?/8w8?' \
	"$GEN1_A; 10 01; $PULSE; $GEN1_INIT; $GEN1_PARTIAL; 24 $B; $SSD_RUN"
GEN1_OTP="$SSD_WINDOW; 24 $A; $SSD_FULL"
quirk ssd1608_otp=blank picture $SHOWS_A "$UNKNOWN" "$GEN1_OTP"
gives 'the OTP waveform takes 680 ms' busy_us 845000 "$GEN1_OTP"
shows 'and suits any temperature' $SHOWS_A "$GEN1_OTP" external_sensor=1 external_temperature=85000
shows 'the initial display gives all one colour' 16k/16k "21 02; 22 fb; 20; wait 0 0"
shows 'the pattern follows it' $SHOWS_A "$SSD_WINDOW; 24 $A; 20; wait 0 0"
gives 'in a second pass' busy_us 1525000 '20; wait 0 0'
quirk ssd1608_otp=blank picture $SHOWS_A "$UNKNOWN" "$SSD_WINDOW; $GEN1_FULL; 24 $A; $SSD_RUN"
gives "VCOM is the factory's" vcom_mv -1500 "$GEN1_OTP" otp_vcom_mv=-1500
gives 'until the host writes it' vcom_source host "2c a8; $GEN1_OTP"
gives 'a reset loads it again' vcom_source otp "2c a8; $PULSE; $GEN1_OTP"
gives 'frames of 20.7 ms' busy_us 1096500 "$GEN1_A"
gives 'with 2 dummy lines by default' busy_us $((165000 + 45 * 19157)) \
	"01 270100; $GEN1_FULL; $SSD_RUN"
gives 'and in step with the line width' busy_us $((165000 + 45 * 41733)) \
	"$GEN1_INIT; 3b 0d; $GEN1_FULL; $SSD_RUN"
shows 'too low a voltage' '8k8?/8w8?' \
	"$GEN1_A; 32 18$(zeros 19)0a$(zeros 9); 04 00; 24 $B; $SSD_RUN"
shows 'which 15 V is not' $SHOWS_B "$GEN1_A; 32 18$(zeros 19)0a$(zeros 9); 04 0a; 24 $B; $SSD_RUN"
gives 'the external sensor' waveform_temperature 5000 \
	'22 80; 20; wait 0 0; 1d; wait 0 0; 22 d7; 20' external_sensor=1 external_temperature=5000
gives 'the serial bus answers no read' reads ffff 'read 1b 2'
quirk clock_restarts=0 picture $SHOWS_B $SHOWS_A "$GEN1_A; 24 $B; $SSD_RUN"

tap_done
