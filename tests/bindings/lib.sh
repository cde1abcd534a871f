# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Every test here sources this. It builds device trees from the overlays and from --print-dts.

# shellcheck source=tests/epdctl/host.sh
. tests/epdctl/host.sh

# Take the build lock, since other tests and the rig may be running make too.
mkdir -p "$top/build"
MAKEFLAGS='' flock "$top/build/lock" make -s -C "$top" overlays build/apply-overlay build/epdctl >&2 || exit
dtc -q -@ -o board.dtb "$top/tests/bindings/board.dts" || exit
# shellcheck disable=SC2034
GENERIC=generic,controller=ssd1680,width=122,height=250 PANELS=$(epdctl list --root . | awk 'NR > 1 { print $1 }')
# shellcheck disable=SC2034
OWN='generic,controller=ssd1683,panel=mine generic,controller=spectra6,panel=six-inks'

# from_overlay NAME[,PARAM]... TREE
from_overlay() {
	cp board.dtb "$2"
	# shellcheck disable=SC2046
	"$top/build/apply-overlay" "$2" / "$top/build/overlays/epd-${1%%,*}.dtbo" \
		$(echo "$1," | cut -d , -f 2- | tr , ' ')
}

# from_dts NAME[,PARAM]... TREE [OPTION]...
from_dts() {
	dts_spec=$1 dts_tree=$2
	shift 2
	epdctl setup --print-dts "$dts_spec" "$@" >printed.dts &&
		dtc -@ -o printed.dtbo printed.dts &&
		fdtoverlay -i board.dtb -o "$dts_tree" printed.dtbo
}
