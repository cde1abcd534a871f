# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Draws the same pictures in each mode of each panel, and keeps the traces in /out.

TRACING=/sys/kernel/tracing

# draw EPDCTL-ARGUMENT...: the pause lets the power-off end first
draw() {
	epd "$@" --now -q && sleep 1
}

# with_dot COLUMN: a white picture with a few black pixels
with_dot() {
	{
		printf 'P5 16 2 255\n'
		head -c "$1" /dev/zero | tr '\0' '\377'
		head -c $((32 - $1)) /dev/zero
	} >/tmp/dot.pgm
	draw show /tmp/dot.pgm --fit none
}

steps() {
	local border

	draw test && with_dot 3 && with_dot 9 && with_dot 20 || return
	sleep 100
	cat "$EPD/temperature" "$EPD/supply" >/dev/null 2>&1
	sleep 10
	with_dot 5 || return
	for border in black floating red yellow; do
		echo $border 2>/dev/null >"$EPD/border" || continue
		echo full >"$EPD/refresh" && epd wait && sleep 1 || return
	done
	echo 20000 >"$EPD/temperature_override" && with_dot 11 || return
	echo 5000 >"$EPD/temperature_override" && draw test && sleep 10
}

# The emulator's trace has the pins and bytes. How long a wait took varies with the guest's
# scheduling, so the pauses are taken from the driver's tracepoints, as it asked for them.
# The pause after a reset pulse that was preempted depends on scheduling too, and is left out.
record() {
	rebind
	sleep 1
	sim clear_trace=1
	echo >$TRACING/trace
	echo "$2" >"$EPD/refresh_mode" && steps || return
	grep -v '^delay' "$SIM/trace" | sed 's/^\(wait [01]\).*/\1/' >"/out/$1.$2.bus"
	sed -n "s/.*: $SPI //p" $TRACING/trace |
		sed 's/^\(wait [01]\).*/\1/; /^reset 1/{n; /^delay 200.000/d}' >"/out/$1.$2.driver"
}

[ -e $TRACING/trace ] || mount -t tracefs none $TRACING
echo 8192 >$TRACING/buffer_size_kb
echo 1 >$TRACING/events/drm_epd/enable
echo 0 >$TRACING/events/drm_epd/drm_epd_data/enable

for dir in /sys/kernel/debug/epd-sim/*; do
	use "${dir##*/}"
	name=${dir##*/}-$(value panel)
	for mode in $(value refresh_modes); do
		check "$name, $mode, is recorded" record "$name" "$mode"
	done
done
