# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash source=tests/desktop/guest/lib.sh
. ./lib.sh

# Creates a keyboard and a mouse through uinput, like ones on USB.
plug_in() {
	modprobe uinput
	printf '%s\n' '# EVEMU 1.3' 'N: keyboard' 'I: 0003 0001 0001 0001' \
		'B: 00 03 00 00 00 00 00 00 00' 'B: 01 fe ff ff ff ff ff ff ff' >/tmp/keyboard
	{
		printf '%s\n' '# EVEMU 1.3' 'N: mouse' 'I: 0003 0001 0002 0001' \
			'B: 00 07 00 00 00 00 00 00 00'
		printf 'B: 01 00 00 %s 00 00 00 00 00\n' 00 00 00 00 07
		echo 'B: 02 03 00 00 00 00 00 00 00'
	} >/tmp/mouse
	evemu-device /tmp/keyboard >/dev/null &
	within 5 test -e /dev/input/event0
	evemu-device /tmp/mouse >/dev/null &
	within 5 test -e /dev/input/event1
	udevadm settle
}

press() {
	local key value

	for key; do
		for value in 1 0; do
			evemu-event /dev/input/event0 --type EV_KEY --code "KEY_$key" --value $value --sync
		done
		usleep 50000
	done
}

# Typed text must look like the same text printed by a program.
test_typing() {
	local flashes partials

	cat >/etc/kiosk/app.sh <<-'END'
		exec foot --config=/etc/kiosk/foot.ini sh -c 'printf paper; read -r _; printf "\033[H\033[J"; cat'
	END
	systemctl start "kiosk@$1"
	settle
	cp "$SIM/glass.ppm" /tmp/printed.ppm
	press ENTER
	settle
	! shows /tmp/printed.ppm || bail_out "foot does not answer in $1"

	flashes=$(sim flashes) partials=$(cat $EPD/partial_refreshes)
	press P A P E R
	appears "$1: foot shows typed text" /tmp/printed.ppm 2
	settle
	between "$1: by partial refreshes" $(($(cat $EPD/partial_refreshes) - partials)) 1 5
	is "$1: and with no flash" "$(sim flashes)" "$flashes"

	systemctl stop "kiosk@$1"
	stays "$1: the text outlasts the service" /tmp/printed.ppm
	cp examples/kiosk/app.sh /etc/kiosk/
}

idle_centiseconds() {
	awk '{ print int($2 * 100) }' /proc/uptime
}

test_animation() {
	local frames refreshes idle

	animate /run/kiosk weston-simple-shm
	sleep 1
	frames=$(cat $EPD/frame_queued) refreshes=$(sim refreshes) idle=$(idle_centiseconds)
	sleep 5
	between "$1: an animation leaves the CPU idle (%)" $((($(idle_centiseconds) - idle) / 5)) 85 100
	between "$1: its frames in 5 s" $(($(cat $EPD/frame_queued) - frames)) 20 52
	between "$1: its refreshes in 5 s" $(($(sim refreshes) - refreshes)) 1 20
	killall weston-simple-shm
	appears "$1: the last frame lands within two refresh times" picture.ppm 5
	settle
}

follow kiosk
cp picture.png /etc/kiosk/
plug_in
# Switch off the cleaning of ghosts, whose refreshes would upset the counts.
epdctl set ghost_limit=0

[ $# -gt 0 ] || set -- weston sway cage labwc
for compositor; do
	starts "$compositor"
	evemu-event /dev/input/event1 --type EV_REL --code REL_X --value 5 --sync
	stays "$compositor: the mouse has no cursor" picture.ppm
	test_animation "$compositor"

	frames=$(cat $EPD/frame_queued)
	sleep 700
	is "$compositor: idle, it neither draws nor blanks" \
		"$(cat $EPD/frame_queued /sys/class/drm/card0-SPI-1/dpms | xargs)" "$frames On"

	check "$compositor is killed" killall -KILL "$compositor"
	stays "the picture outlasts $compositor" picture.ppm
	test_typing "$compositor"
done
tap_done
