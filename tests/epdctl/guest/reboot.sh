# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# The guest's half of test-reboot.sh.
# shellcheck source=tests/epdctl/guest/lib.sh
. ./lib.sh

SAVED=/etc/drm-epd/settings.conf

# seat [DEVICE]: of the card, unless another is given
seat() {
	udevadm info -q property "${1-$card}" | tr : '\n' |
		grep -x 'ID_SEAT=.*\|master-of-seat\|seat' | sort -u | xargs
}

first() {
	mkdir -p /boot/firmware/overlays
	: >/boot/firmware/config.txt
	touch /boot/firmware/overlays/epd-waveshare-1in54-v2.dtbo
	is "a card starts on the desktop's seat" "$(seat)" "master-of-seat seat"
	silent "setup" epdctl setup -q epd1in54_V2
	silent "--use console for the other panel" epdctl setup -q --use console -d spi0.1
	silent "set --save" epdctl set -d spi0.0 --save refresh_mode=full ghost_limit=7 threshold=9 fbdev=0
	is "which counts at once" "$(values refresh_mode ghost_limit)" "full 7"
	epdctl set -d spi0.0 --save keep_awake_s=90
	epdctl set -d spi0.0 border=black
	epdctl set -d spi0.1 --save ghost_limit=55
	silent "set --forget" epdctl set -d spi0.0 --forget threshold
	cp $SAVED /tmp/saved
	says "a bad value" 2 "dither cannot be" epdctl set -d spi0.0 --save ghost_limit=8 dither=x
	says "a user" 4 "cannot write .*sudo" \
		/usr/bin/setpriv --reuid user --regid user --init-groups \
		epdctl set -d spi0.0 --save ghost_limit=8
	says "an unknown key" 2 "no setting 'ghost'" epdctl set -d spi0.0 --forget ghost
	is "these change and save nothing" "$(values ghost_limit)$(cmp $SAVED /tmp/saved)" 7
	tar -c -f /out/etc.tar -C / etc/drm-epd etc/udev/rules.d
}

# The rig cannot put files in /etc before udev starts, so the driver is loaded anew.
second() {
	rmmod drm_epd
	tar -x -f etc.tar -C /
	udevadm control --reload
	modprobe drm_epd
	udevadm settle
	use 0
	is "saved settings are back, and no others" \
		"$(values refresh_mode ghost_limit keep_awake_s threshold border)" "full 7 90 128 white"
	is "a picture's card is off the seat" "$(seat)" ID_SEAT=seat-epd
	is "its connector founds no seat of its own" \
		"$(seat "/sys/class/drm/${card##*/}-SPI-"*)" ID_SEAT=seat-epd
	check "and systemd still has its link" systemctl is-active 'dev-dri-by\x2dpanel-spi0.0.device'
	use 1
	is "the console is on, with the saved setting" "$(values fbdev fbdev_invert ghost_limit)" "1 1 55"
	epdctl wait -d spi0.1
	cp "$sim/glass.ppm" /tmp/before.ppm
	echo hello >/dev/tty1
	sleep 1
	epdctl wait -d spi0.1
	is "and shows what is typed" "$(cmp -s "$sim/glass.ppm" /tmp/before.ppm || echo $?)" 1
	check "its service ran" eventually sh -c \
		'journalctl -u epdctl-restore@spi0.1 | grep -q "tty1 is on waveshare-2in9d"'
	use 0
	is "the picture's panel was left alone" "$(count refreshes)" 0

	epdctl setup -q --use desktop -d spi0.0
	printf '%s\n' '[spi0.0 waveshare-7in5-v2]' 'ghost_limit = 1' '[all]' 'threshold = 99' >>$SAVED
	udevadm control --reload
	unbind
	udevadm settle
	rebind
	udevadm settle
	use 0
	is "--use desktop gives the card back" "$(seat)" "master-of-seat seat"
	is "another panel's settings do not apply" "$(values ghost_limit threshold)" "7 99"
	printf '%s\n' 'newer = 1' 'threshold = 98' >>$SAVED
	says "an unknown key is reported" 5 "skipped 'newer = 1'" epdctl restore -d spi0.0
	is "and costs no other" "$(values threshold)" 98

	epdctl setup -q --use picture -d spi0.1
	printf '%s\n' '[spi0.0]' 'fbdev = 1' >>$SAVED
	epdctl console off -d spi0.1
	udevadm control --reload
	rmmod drm_epd && modprobe drm_epd
	udevadm settle
	echo hello >/dev/tty1
	sleep 5
	use 0
	is "a saved fbdev stays free of the console" "$(values fbdev) $(count refreshes)" "1 0"
}

"$1"
tap_done
