#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Injected faults: the timed ones strike on time, and every fault can be made to last.
. tests/sim/lib.sh

glass=ssd1680,16x2
GLITCH='busy_glitch_us=5'
quirk $GLITCH busy_us 3506000 150000 "$SSD_A"
gives 'a glitch comes when it is told to' busy_us 1100000 "$SSD_A" $GLITCH busy_glitch_at_ms=1000
shows 'a host that looks again is not fooled' $SHOWS_A "$SSD_A; delay 0.005; wait 0 0" $GLITCH
shows 'one that looks too soon is' $WHITE "$SSD_A; delay 0.004; wait 0 0" $GLITCH
gives 'and is to blame' violations busy "$SSD_A; 10 01" $GLITCH
gives 'every refresh glitches' busy_us 3652000 "$SSD_A; delay 5000; $SSD_FULL" $GLITCH
shows 'unless it is over by then' $SHOWS_A "$SSD_A" $GLITCH busy_glitch_at_ms=4000

LATE=refresh_rise_us=100000
quirk $LATE picture $SHOWS_A $WHITE "$SSD_A"
shows 'BUSY rises in the end' $SHOWS_A "$SSD_A; delay 100; wait 0 0" $LATE
gives 'other work is on time' violations none "$SSD_INIT; 22 b1; 20; wait 0 0; 11 03" $LATE

CUT=lose_power_at_ms=1000
quirk $CUT picture $SHOWS_A "$UNKNOWN" "$SSD_A"
gives 'power fails on time' last_ink_us 1100072 "$SSD_A" $CUT
shows 'and only once' $SHOWS_A "$SSD_A; $PULSE; $SSD_A" $CUT
shows 'after the waveform it spares the picture' $SHOWS_A "$SSD_A" lose_power_at_ms=3300

AGAIN="$SSD_A; $PULSE; $SSD_A; $PULSE; $SSD_A"
quirk persist=1 interrupted 1 3 "$AGAIN" $CUT
shows 'until it is called off' $SHOWS_A \
	"# set: $CUT; $SSD_A; $PULSE; # set: lose_power_at_ms=-1; $SSD_A" persist=1
gives 'short waveforms do not put a loss off' power_cycles 1 \
	"$SSD_INIT; $SSD_PARTIAL; $SSD_PARTIAL" $CUT persist=1

BLIP=lose_power_after_ms=500
shows 'a blip between frames spares the picture' $SHOWS_A "$SSD_A; delay 400" $BLIP
gives 'it counts from the end of the waveform' power_cycles 0 "$SSD_A; delay 358" $BLIP
gives 'to the millisecond' power_cycles 1 "$SSD_A; delay 360" $BLIP
gives 'registers and RAM are as new after it' reads '7ff0 ffff' \
	"$SSD_A; delay 400; read 1b 2; read 27 2" $BLIP
quirk persist=1 power_cycles 1 2 "$SSD_A; delay 400; $SSD_A; delay 400" $BLIP

OUTAGE='# set: lose_power=1; delay 199'
quirk outage_ms=200 powered 1 0 "$OUTAGE"
gives 'the supply comes back' powered 1 "$OUTAGE; delay 1" outage_ms=200
quirk outage_ms=200 picture $SHOWS_A $WHITE "# set: lose_power=1; $PULSE; $SSD_A"
gives 'the host is not to blame' violations none "$OUTAGE; $SSD_A" outage_ms=5000

# lasts KEY=VALUE WHAT USUAL FAULTY SEQUENCE: like quirk, but plays SEQUENCE three times, to show
# that the fault survives a reset and a power cycle
lasts() {
	quirk "$1" "$2" "$3" "$4" \
		"$5; delay 5000; $PULSE; $5; delay 5000; power 0; power 1; $PULSE; $5"
}

lasts busy=stuck hangs 0 6 "$SSD_A"
lasts busy=dead hangs 0 3 '22 f7; 20; wait 1 0'
lasts refresh_ms=1000 busy_us 10518000 3723000 "$SSD_A"
lasts hv_ready=0 reads '01 01 01' '21 21 21' '22 c0; 20; wait 0 0; 14 00; wait 0 0; read 2f 1'
lasts reads=00 reads '01 01 01' '00 00 00' 'read 2f 1'
lasts $GLITCH reads '01 01 01' '05 05 05' "$SSD_A; read 2f 1"
lasts $LATE reads '01 01 01' 'ff ff ff' "$SSD_A; read 2f 1"
lasts outage_ms=200 reads '01 01 01' 'ff ff ff' "$OUTAGE; read 2f 1; delay 1"
gives 'a loss in every refresh outlasts a power cycle' interrupted 2 \
	"$SSD_A; power 0; power 1; $PULSE; $SSD_A" $CUT persist=1

glass=uc8179,16x2
lasts booster_hangs=1 reads '15 15 15' '12 12 12' "$PULSE; 06 17172817; 04; delay 1000; read 71 1"

glass=uc8151,16x2
gives 'a restart clears the flags' reads '5b 13' \
	"$UC_A; 02; wait 1 0; 10 $A; 13 $A; 91; read 71 1; delay 500; read 71 1" $BLIP
quirk $GLITCH picture $SHOWS_A $WHITE "$UC_A"
quirk $LATE picture $SHOWS_A $WHITE "$UC_A"
quirk $CUT power_cycles 0 1 "$UC_A"

tap_done
