# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash source=tests/desktop/guest/lib.sh
. ./lib.sh

recipe() {
	as_kiosk sh -e "/in/recipes/$1" 2>&1
}

# pixel X Y
pixel() {
	tail -c $((((200 - $2) * 200 - $1) * 3)) "$SIM/glass.ppm" >/tmp/rest
	xxd -p -l 3 /tmp/rest
}

refresh_counts() {
	echo "$(($(cat $EPD/full_refreshes) - full))+$(($(cat $EPD/partial_refreshes) - partial))"
}

# count_down: for each digit as it is printed, whether the glass has it, and the refreshes so far
count_down() {
	local full partial digit

	full=$(cat $EPD/full_refreshes) partial=$(cat $EPD/partial_refreshes)
	{ recipe countdown || echo "status $?"; } | while read -r digit; do
		shows "$digit.ppm" || printf 'not shown: '
		echo "$digit=$(refresh_counts)"
	done | xargs
}

follow kiosk xorg-config
cp picture.png /etc/kiosk/

info=$(recipe drm_info)
like "drm_info: the connector is connected" "$info" 'Status: connected'
like "drm_info: its size" "$info" 'Physical size: 2[78].2[78] mm'
like "drm_info: its mode" "$info" '200.200@10.00 preferred'
like "drm_info: linear buffers" "$info" DRM_FORMAT_MOD_LINEAR
for format in XRGB8888 ARGB8888 XBGR8888 ABGR8888 RGB565; do
	like "drm_info: $format" "$info" $format
done
like "sensors: the temperature and its range" "$(recipe sensors)" \
	'temp1: +\+23\.0.*low += +\+0\.0.*high = \+50\.0 ?C\) *$'
echo temperature=-5000 >"$SIM/set"
sleep 61
like "sensors: an alarm in the cold" "$(recipe sensors)" 'temp1: +-5\.0.*ALARM'
echo temperature=23000 >"$SIM/set"
sleep 61
is "neither has drawn" "$(sim refreshes)" 0

blank
like "modetest sets the mode of SPI-1" "$(sleep 5 | INPUT=/dev/stdin recipe modetest)" \
	'setting mode 200x200-10.00Hz on connectors SPI-1'
settle
is "its gray, yellow, red and blue bars stay" \
	"$(pixel 14 50) $(pixel 42 50) $(pixel 157 50) $(pixel 185 50)" 'ffffff ffffff 000000 000000'
is "modetest paints nothing else" "$(refreshes_since_blank)" 1

cp examples/c/countdown /home/kiosk/
# The program never asks for this kind, so a frame that fell back on the setting would show.
epdctl set refresh_mode=fast
is "countdown prints each digit once it is exact, after a refresh of its own kind" "$(count_down)" \
	'9=1+0 8=1+1 7=1+2 6=1+3 5=1+4 4=1+5 3=1+6 2=1+7 1=1+8 0=2+8'
is "its full refresh is not the fast one" "$(sim waveform)" otp-full
epdctl set refresh_mode=auto
is "it says when the card is taken" "$(recipe countdown 3<$LINKS/spi0.0 || echo "status $?")" \
	"$(printf 'countdown: another program is using %s\nstatus 1' $LINKS/spi0.0)"
echo busy=stuck >"$SIM/set"
is "and why a refresh failed" "$(recipe countdown || echo "status $?")" \
	"$(printf 'countdown: the refresh failed: busy-stuck\nstatus 1')"
echo busy=ok >"$SIM/set"

draws xorg Xorg
draws fbi fbi
epdctl console off
draws qt python3

blank
check "a member of video writes four rows to fbdev" as_kiosk sh -e /in/recipes/four-rows
appears "and the rest of the picture stays" four-rows.ppm

blank
modprobe vgem
udevadm settle
tail -c $((200 * 200 * 3)) picture.ppm >/tmp/picture.rgb
check "another device's dma-buf is imported" \
	sh -c "./show-dma-buf /dev/dri/by-path/*vgem-card $LINKS/spi0.0 </tmp/picture.rgb"
appears "and shown exactly" picture.ppm
tap_done
