#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Each kind of violation that a trace can cause, and a similar sequence that causes none.
. tests/sim/lib.sh

# causes NAME KINDS SEQUENCE [KEY=VALUE]...
causes() {
	name=$1
	shift
	gives "$name" violations "$@"
}

# repeat COUNT SEQUENCE
repeat() {
	for _ in $(seq "$1"); do
		echo "$2;"
	done
}

glass=ssd1680,16x2
causes 'a good sequence' none "$PULSE; $SSD_A; 24 $B; $SSD_PARTIAL; 10 01; delay 86400000"
causes 'a command while busy' busy '12; 11 03'
causes 'a status read while busy' none '12; read 2f 1'
causes 'a command in sleep' asleep '10 01; 12'
causes 'padding in sleep' none '10 01; 7f'
causes 'a command without power' unpowered 'power 0; 12'
causes 'a command during reset' reset 'reset 0; 12'
causes 'a board that a long reset switched off' unpowered \
	'reset 0; delay 10; reset 1; delay 20; 12' reset_cuts_power=1
causes 'an unknown command' command '70'
causes 'a refresh without voltages' sequence '22 84; 20'
causes 'a refresh without the clock' sequence '22 44; 20'
causes 'a supply check without voltages' sequence '15 06'
causes 'a load without the clock' sequence '31'
causes 'a sensor command without it' sequence '1c 000000'
causes 'a command while RST rests low' reset '# set: release_reset=1; 12'
causes 'a write outside RAM' address '4e 16; 24 00'
causes 'the fastest clock' none '# spi: 20000000 Hz; 12'
causes 'a faster one' clock '# spi: 20000001 Hz; 12'
for opcode in 08 2a 30 36 39; do
	causes "command $opcode" programming "$opcode"
done

ON='22 c0; 20; wait 0 0'
KEEP_ON='22 fc; 20; wait 0 0'
causes 'voltages on for 9 s' none "$ON; delay 9000; 22 03; 20; delay 60000"
causes 'voltages left on' voltage "$ON; delay 10001"
causes 'back-to-back refreshes for 10 s' none "$SSD_A; $(repeat 22 "$KEEP_ON") $SSD_PARTIAL"
causes 'and for longer' voltage "$SSD_A; $(repeat 30 "$KEEP_ON")"
causes 'sleep with voltages on' voltage "$ON; 10 01"
causes 'a faulted BUSY excuses timing and voltages' none "22 c0; 20; 12; delay 60000" busy=dead
causes 'but not programming' programming '30' busy=stuck
causes 'lost power excuses the host until it resets' none '# set: lose_power=1; 22 04; 20'
causes 'violations can be cleared' none '30; # set: clear_violations=1'
causes 'a flood does not hide programming' 'command programming' "$(repeat 500 70) 30"
causes '300 partial refreshes' none "$SSD_A; $(repeat 300 "$SSD_PARTIAL")"
causes '1100 of them, never cleaned' balance "$SSD_A; $(repeat 1100 "$SSD_PARTIAL")"

glass=ssd1608,16x2
causes 'a clock over 4 MHz' clock '# spi: 5000000 Hz; 12'
causes 'the old plane has no port' command '26 00'
causes 'the rest of its commands' none '03 ea; 04 0a; 07 00; 0b 05; 0f 0000; 29 09; 37 00; 33; 25'

glass=ssd1677,16x2
causes 'it has no end option' command '3f 22'
causes 'but it can dither' none '4d 80007800; 25 00'

glass=uc8179,16x2
causes 'its rarer commands' none '2a 0000; 2b 000000; 44; 65 00000000; e7 00'

glass=uc8151,16x2
AGAIN="10 $A; 13 $B; $UC_RUN"
causes 'a good sequence' none "$UC_A; $UC_PARTIAL; $AGAIN; 02; wait 1 0; 07 a5"
causes 'too short a reset' reset 'reset 0; delay 0.04; reset 1'
causes 'a command straight after reset' busy 'reset 0; delay 2; reset 1; wait 1 0; 04'
causes 'a status read as a refresh starts' busy "$UC_INIT; 12; delay 0.19; read 71 1"
causes 'one after 200 us' none "$UC_INIT; 12; delay 0.2; read 71 1"
causes 'too many pixels' address "$UC_INIT; 13 ${A}00"
causes 'a window outside the frame' address "$UC_INIT; 91; 90 00170000000101; 13 00"
causes 'a window of one row' address "$UC_INIT; 91; 90 000f0000000001; 13 00"
causes 'pushes there and back' none \
	"$UC_A; $UC_PARTIAL; $(repeat 10 "$AGAIN; 10 $B; 13 $A; $UC_RUN")"
causes 'the same push again and again' balance "$UC_A; $UC_PARTIAL; $(repeat 7 "$AGAIN")"
causes 'unless the check is off' none "$UC_A; $UC_PARTIAL; $(repeat 7 "$AGAIN")" dc_limit_ms=0
causes 'a read in 3-wire mode' bus 'read 71 1' nine_bit=1
for opcode in a0 a1; do
	causes "command $opcode" programming "$opcode"
done

glass=jd79667,8x2
causes 'one long refresh' none "$JD_A; 02 00; wait 1 0; 07 a5"
causes 'voltages left on after it' voltage "$JD_A; delay 10001"
causes 'too short a reset' reset 'reset 0; delay 1; reset 1'
for opcode in 90 91 a0 a1; do
	causes "command $opcode" programming "$opcode"
done

tap_done
