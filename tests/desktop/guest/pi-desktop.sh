# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash source=tests/desktop/guest/lib.sh
. ./lib.sh

SCREEN=$(realpath /dev/dri/by-path/*pci*-card)
PANEL=$(realpath $LINKS/spi0.0)
LOG=/tmp/desktop.log

# use_for USE
use_for() {
	epdctl setup -q --use "$1" -d spi0.0 || bail_out "setup --use $1 fails"
	udevadm control --reload
	udevadm trigger --action=add --settle -s drm
}

# desktop [NAME=VALUE]...: starts labwc as on a Pi 3 or older, without OpenGL
desktop() {
	as_kiosk XDG_RUNTIME_DIR=/run/desktop XCURSOR_PATH=/etc/kiosk WLR_LIBINPUT_NO_DEVICES=1 \
		WLR_DRM_FORCE_LIBLIFTOFF=1 WLR_RENDERER=pixman "$@" labwc --verbose >$LOG 2>&1 &
	within 10 sh -c 'ls /run/desktop/wayland-? >/dev/null 2>&1' || bail_out "$(tail $LOG)"
	settle
}

end_desktop() {
	killall labwc
	within 10 sh -c '! pidof labwc >/dev/null'
}

# How many cards labwc has opened for libliftoff, and the outputs that it drives
outputs() {
	grep -c 'forcing libliftoff' $LOG | tr '\n' ' '
	sed -n 's/.*connector \(.*\): Modesetting with.*/\1/p' $LOG | sort -u | xargs
}

follow kiosk
cp picture.png /etc/kiosk/
install -d -o kiosk -m 700 /run/desktop

use_for picture
desktop
is "--use picture: labwc has the screen, and does not see the panel" "$(outputs)" "1 Virtual-1"
end_desktop

# Without OpenGL, wlroots cannot copy frames to a second card, and stops using that card.
use_for desktop
desktop
is "--use desktop: it opens both cards, and drives the first" "$(outputs)" "2 Virtual-1"
check "so epdctl can still draw" epdctl -d spi0.0 show picture.png
end_desktop

blank
desktop WLR_DRM_DEVICES="$PANEL:$SCREEN"
is "it drives the panel if that is the first" "$(outputs)" "2 SPI-1"
client /run/desktop sh /etc/kiosk/app.sh 2>/dev/null &
appears "a window there is exact" picture.ppm 20 $LOG
stays "and causes no further refresh" picture.ppm
end_desktop
tap_done
