# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash source=tests/desktop/guest/lib.sh
. ./lib.sh

order=$1
SCREEN=$(echo /dev/dri/by-path/*pci*-card)

# on_seat [NAME=VALUE]... COMMAND...: starts a compositor the way that a desktop session does
on_seat() {
	install -d -o kiosk -m 700 /run/desktop
	as_kiosk XDG_RUNTIME_DIR=/run/desktop "$@" >/tmp/desktop.log 2>&1 &
	within 10 sh -c 'ls /run/desktop/wayland-? >/dev/null 2>&1'
	sleep 1
}

# longest_gap DIRECTORY: prints the longest pause, in ms, of an animation on that compositor
longest_gap() {
	client "$1" WAYLAND_DEBUG=client timeout 1 weston-simple-shm 2>&1 | tr -d '[' | awk '
		/\.attach\(/ && n++ > 2 { if ($1 - last > gap) gap = $1 - last }
		/\.attach\(/ { last = $1 }
		END { print (n > 20 ? int(gap) : 1000) }'
}

# test_stalls NAME DIRECTORY CLIENT...: while CLIENT draws on a slow or broken panel, the other
# output must not stall
test_stalls() {
	local name=$1 directory=$2 fault frames
	shift 2

	animate "$directory" "$@"
	sleep 1
	for fault in refresh_ms=8000 busy=stuck; do
		echo $fault >"$SIM/set"
		sleep 2
		frames=$(cat $EPD/frame_queued)
		between "$name, $fault: the other output's longest pause (ms)" \
			"$(longest_gap /run/desktop)" 0 50
		between "$name, $fault: the panel's frames meanwhile" \
			$(($(cat $EPD/frame_queued) - frames)) 5 20
	done
	killall "$1"
	epdctl -q wait 2>/dev/null
	is "$name: the panel was broken" "$(cat $EPD/error)" busy-stuck
	echo busy=ok >"$SIM/set"
	echo refresh_ms=0 >"$SIM/set"
}

test_sdl() {
	local flashes partial frames

	cp examples/c/sdl-progress picture.bmp /home/kiosk/
	mkfifo /tmp/percent
	blank
	INPUT=/tmp/percent as_kiosk sh -e /in/recipes/sdl >/tmp/sdl.log 2>&1 &
	exec 3>/tmp/percent
	appears "SDL shows the picture exactly" picture.ppm 10 /tmp/sdl.log
	settle
	is "SDL paints nothing before it" "$(refreshes_since_blank)" 1

	flashes=$(sim flashes) partial=$(cat $EPD/partial_refreshes) frames=$(cat $EPD/frame_queued)
	(echo 25 >&3)
	appears "SDL adds the bar" progress.ppm 10 /tmp/sdl.log
	settle
	is "by one frame and a partial refresh" \
		"$(cat $EPD/frame_queued) $(cat $EPD/partial_refreshes) $(sim flashes)" \
		"$((frames + 1)) $((partial + 1)) $flashes"
	exec 3>&-
	wait $!
	is "SDL ends with its input" $? 0
	stays "the picture outlasts SDL" progress.ppm
}

follow kiosk xorg-config
cp picture.png /etc/kiosk/
epdctl set ghost_limit=0 fbdev=1
udevadm settle

card=card0
[ "$order" = after ] || card=card1
is "the other card comes $order the panel, and the links lead to the panel" \
	"$(realpath $LINKS/spi0.0) $(realpath $LINKS/waveshare-1in54-v2)" "/dev/dri/$card /dev/dri/$card"
is "so does the framebuffer's" \
	"$(cat "/sys/class/graphics/$(basename "$(realpath $LINKS/spi0.0-fb)")/name")" drm_epddrmfb
is "the other card has none" "$(find $LINKS -type l | wc -l)" 4

# Left to itself, SDL takes the other card in this order.
[ "$order" = before ] || test_sdl

sed -i 's/^app-ids=.*/&,org.freedesktop.weston.simple-damage/' /etc/kiosk/weston.ini
printf '%s\n' '[output]' name=Virtual-1 app-ids=org.freedesktop.weston.simple-shm \
	>>/etc/kiosk/weston.ini
blank
on_seat CARD=$LINKS/spi0.0 SCREEN="$SCREEN" sh -e /in/recipes/weston-both
client /run/desktop sh /etc/kiosk/app.sh 2>/dev/null &
appears "one Weston on both cards shows the picture" picture.ppm 10 /tmp/desktop.log
test_stalls "one Weston" /run/desktop weston-simple-damage --width=200 --height=200
killall weston
sleep 1

follow beside-hdmi
udevadm control --reload
udevadm trigger --action=add --settle -s drm
blank
on_seat WLR_RENDERER=pixman WLR_LIBINPUT_NO_DEVICES=1 sway --config /dev/null
is "a desktop leaves the hidden panel alone" \
	"$(realpath "/proc/$(pidof sway)/fd/"* 2>/dev/null | grep /dev/dri/ | sort -u)" \
	"$(realpath "$SCREEN")"
killall sway
sleep 1

on_seat weston --config=/etc/kiosk/weston.ini
for compositor in weston sway cage labwc; do
	starts $compositor
	systemctl stop kiosk@$compositor
	stays "the picture outlasts $compositor's service" picture.ppm
done
systemctl start kiosk@sway
settle
test_stalls "two compositors" /run/kiosk weston-simple-shm
systemctl stop kiosk@sway

draws xorg Xorg
tap_done
