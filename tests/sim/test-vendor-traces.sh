#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Replays the traces of the vendors' libraries, which must give the pictures that they were sent.
. tests/sim/lib.sh

TRACES=${EPD_TRACES:-../shared/traces}
MORE_TRACES=${TRACES%/*}/more-traces
if [ ! -d "$TRACES" ]; then
	skip 'vendor traces' "there is no $TRACES"
	tap_done
	exit
fi

# status ARGUMENT...
status() {
	"$REPLAY" "$@" >"$work/log" 2>&1
	echo "$? $(grep -c -m 1 'pictures match' "$work/log")"
}

# unlisted TRACE [SED_SCRIPT]: prints the path of a copy without the panel's name, which therefore
# runs on unlisted glass
unlisted() {
	sed "/^# panel:/d; s|^expect |&$(realpath "${1%/*}")/|; ${2:-}" "$1" >"$work/trace"
	echo "$work/trace"
}

ls "$TRACES"/*/*.trace >"$work/list"
while read -r trace; do
	name=${trace#"$TRACES"/}
	case $(sed -n 's/^# status: //p' "$trace") in
	good)
		is "$name replays, by name and by its header" \
			"$(status "$trace"), $(status "$(unlisted "$trace")")" '0 1, 0 1'
		;;
	conditional)
		# A conditional trace relies on state that survives a reset: a UC8179's RAM and
		# defaults, or an SSD16xx's registers.
		if grep -q '^# controller: UC8179' "$trace"; then
			holds=reset_ram=keep fails=otp_defaults=1
		else
			holds=reset_registers=keep fails=reset_registers=lost
		fi
		is "$name replays" "$(status --sim $holds "$trace")" '0 1'
		is "$name fails without its assumption" \
			"$(status --sim $holds --sim $fails "$trace")" '1 1'
		;;
	suspect)
		is "$name, which is suspect, fails" "$(status "$trace")" '1 1'
		;;
	esac
done <"$work/list"

for trace in "$TRACES"/waveshare-4in26/waveshare-*.trace; do
	is "${trace#"$TRACES"/} replays once its Y counter is right" \
		"$(status "$(unlisted "$trace" 's/^cmd 4f 0000/cmd 4f df01/')")" '0 1'
done
for mode in fast gray4 partial; do
	is "the old 7.5 inch glass has no $mode mode in OTP" "$(status --sim reset_ram=keep \
		--sim glass=waveshare-7in5-v2-old "$TRACES"/waveshare-7in5-v2/waveshare-$mode.trace)" '1 1'
done
is 'but it has the full one' "$(status --sim glass=waveshare-7in5-v2-old \
	"$TRACES"/waveshare-7in5-v2/waveshare-full.trace)" '0 1'

# The trace of the partial refresh needs the old plane to survive a reset.
for trace in "$MORE_TRACES"/waveshare-7in5*-v2-old/*.trace; do
	if [ ! -e "$trace" ]; then
		skip 'the old 7.5 inch traces' "there is no $MORE_TRACES"
		break
	fi
	name=${trace#"$MORE_TRACES"/}
	is "$name replays, and has only commands that the chip knows" \
		"$(status --sim reset_ram=keep "$trace") $(grep -c '^violation command' "$work/log")" \
		'0 1 0'
	case $(sed -n 's/^# status: //p' "$trace") in
	good) is "$name assumes nothing" "$(status "$trace")" '0 1' ;;
	*) is "$name fails without its assumption" "$(status "$trace")" '1 1' ;;
	esac
done
trace=$MORE_TRACES/waveshare-2in9b-v4/waveshare-full.trace
if [ -e "$trace" ]; then
	is 'polling an SSD1680 with 71 spoils nothing' "$(status "$trace")" '0 1'
else
	skip 'polling an SSD1680 with 71' "there is no $trace"
fi

# A trace's waits have no timeouts, so replace them with the delays that Pimoroni's library would
# make. If BUSY is high it sleeps for the whole timeout: 32 s or more for a refresh, and otherwise
# 0.3 s. If BUSY stays low it carries on after the timeout.
for trace in "$TRACES"/pimoroni-impression-*/inky-full.trace; do
	for busy in usual held_high low_after_off; do
		case $busy in
		usual) waits='' ;;
		held_high) waits='/^cmd 12/{n;s/.*/delay 32000/;}; s/^wait.*/delay 300/' ;;
		low_after_off) waits='/^cmd 02/,/^expect/s/^wait.*/delay 300/' ;;
		esac
		is "${trace#"$TRACES"/} draws with spectra_busy=$busy" \
			"$(status --sim spectra_busy=$busy "$(unlisted "$trace" "$waits")") $(
				grep -cE '^(violation|hang)' "$work/log")" '0 1 0'
	done
done

# Only GxEPD2, on the 2.9 inch D, runs a full refresh with equal planes, and so leaves ghosts.
for trace in "$TRACES"/waveshare-2in9d/*.trace "$TRACES"/waveshare-7in5-v2/*.trace; do
	"$REPLAY" --out "$work/out" "$trace" >/dev/null
	[ "$(observe ghosts)" = 0 ] || echo "${trace#"$TRACES"/}"
done >"$work/ghosts"
is "Waveshare's traces leave no ghosts" "$(cat "$work/ghosts")" waveshare-2in9d/gxepd2-full.trace

tap_done
