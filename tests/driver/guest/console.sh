# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2153

now_us() {
	stat_of now_us
}

use 0
epd test
picture=$(glass)
echo "boot log" >/dev/tty1
sleep 30
is "the console stays off the panel unless asked" "$(glass)" "$picture"

epd console on 2>/dev/null
printf '\033[2J\033[Hlogin: ' >/dev/tty1
epd wait
check "console on shows text" glass_is_shown
check "and replaces the picture" test "$(glass)" != "$picture"

sleep 60
refreshes=$(stat_of refreshes) bytes=$(stat_of bytes)
sleep 3600
is "an idle console costs nothing for an hour" "$(stat_of refreshes) $(stat_of bytes)" \
	"$refreshes $bytes"

for key in a b; do
	busy=$(stat_of busy_us)
	printf %s $key >/dev/tty1
	epd wait
done
one=$(($(stat_of busy_us) - busy)) flashes=$(stat_of flashes)
for key in $(seq 200); do
	usleep 50000
	printf %s $((key % 10)) >/dev/tty1
done
last=$(now_us)
sleep 3
check "at 20 keys a second the last shows within two refreshes" \
	test $(($(stat_of last_ink_us) - last)) -le $((2 * one))
check "which is the last frame" test "$(value frame_done)" = "$(value frame_queued)"
is "typing does not flash" "$(stat_of flashes)" "$flashes"

# When the last client closes the card, the kernel would put the console back.
epd test 2>/dev/null
sleep 60
is "a bound console does not wipe a client's picture" "$(glass)" "$picture"

epd console off
echo "more text" >/dev/tty1
sleep 60
is "nor does printing after console off" "$(glass)" "$picture"

# dd_keeps NAME: four white rows by dd, on glass that is 128 pixels wide, change nothing else
dd_keeps() {
	local rest=$((128 * (296 - 4) * 3)) before

	before=$(tail -c $rest "$SIM/glass.ppm" | md5sum)
	tr '\0' '\377' </dev/zero | dd of=/dev/fb0 bs=512 count=4 iflag=fullblock 2>/dev/null
	epd wait
	is "$1 keep the rest" "$(tail -c $rest "$SIM/glass.ppm" | md5sum)" "$before"
	is "and show" "$(head -c -$rest "$SIM/glass.ppm" | tail -c 1536 | tr -d '\377' | wc -c)" 0
}

dd_keeps "four rows over a picture that replaced the console"

epd console on 2>/dev/null
printf '\033[2J\033[H\033[7mone\033[m\ntwo\nthree' >/dev/tty1
epd console off
epd wait
dd_keeps "four rows over the text that the console left"

rebind
epd test
epd console off
dd_keeps "four rows on a new fbdev"

# With the module parameter the console takes the panel at once, blinking and all.
rmmod drm_epd
modprobe drm_epd fbdev=1
use 0
is "fbdev=1 gives every panel an fbdev" "$(value fbdev)" 1
