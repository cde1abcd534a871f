# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash source=tests/desktop/guest/lib.sh
. ./lib.sh

SECOND=/sys/kernel/debug/epd-sim/1

# owner LINK: prints the SPI device that a link leads to
owner() {
	local node

	node=$(basename "$(realpath "$LINKS/$1")")
	basename "$(realpath /sys/class/*/"$node/device")"
}

both_refreshing() {
	[ "$(cat /sys/bus/spi/devices/spi0.[01]/epd/state | xargs)" = 'refreshing refreshing' ]
}

follow kiosk beside-hdmi
epdctl -d spi0.0 console off
for device in /sys/bus/spi/drivers/drm_epd/spi*; do
	echo 1 >"$device/epd/fbdev"
done
udevadm settle
for device in /sys/bus/spi/drivers/drm_epd/spi*; do
	spi=${device##*/} name=$(cat "$device/epd/panel")
	is "the links of $name" \
		"$(owner "$spi") $(owner "$spi-fb") $(owner "$name") $(owner "$name-fb")" \
		"$spi $spi $spi $spi"
done
is "each panel has four" "$(find $LINKS -type l | wc -l)" $(($1 * 4))

said=$(as_kiosk /in/examples/c/countdown $LINKS/waveshare-7in3e 2>&1)
is "countdown names the refresh that a panel lacks, and draws nothing" \
	"$? $said, $(cat "/sys/bus/spi/devices/$(owner waveshare-7in3e)/epd/frame_queued")" \
	'1 countdown: this panel has no partial refresh, 0'

sed 's/spi0\.0/spi0.1/; s|^RuntimeDirectory=kiosk|&2|; s|/run/kiosk|&2|' \
	/etc/systemd/system/kiosk@.service >/etc/systemd/system/kiosk2@.service
cp -R /etc/systemd/system/kiosk@.service.d /etc/systemd/system/kiosk2@.service.d

cp picture.png /etc/kiosk/
starts sway
cp second.png /etc/kiosk/picture.png
systemctl start kiosk2@cage
SIM=$SECOND appears "cage shows another on a second panel, which is mounted turned" second-glass.ppm
check "the first keeps its own" shows picture.ppm

animate /run/kiosk weston-simple-shm
animate /run/kiosk2 weston-simple-shm
check "two panels on one bus refresh at once" within 5 both_refreshing
sleep 3
killall weston-simple-shm
appears "the first ends on its picture" picture.ppm
SIM=$SECOND appears "and so does the second" second-glass.ppm
tap_done
