#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The overlays, their README and epdctl agree on the parameters and on what they do.
# shellcheck source=tests/bindings/lib.sh
. tests/bindings/lib.sh

readme=$top/overlays/README

known_to_epdctl() {
	epdctl setup --print-dts "$1,none" 2>&1 | sed 's/.*only: //' | xargs -n 1 | sort | xargs
}

known_to_overlay() {
	fdtget -p "$top/build/overlays/epd-$1.dtbo" /__overrides__ | sort | xargs
}

# node TREE: the panel's properties, with the pin of its supply in place of the phandle
node() {
	path=/spi/$(fdtget -l "$1" /spi | grep display)
	for property in $(fdtget -p "$1" "$path" | grep -vx 'phandle\|power-supply' | sort); do
		echo "$path $property $(fdtget -t x "$1" "$path" "$property")"
	done
	fdtget -p "$1" "$path" | grep -x power-supply &&
		fdtget "$1" "/$(fdtget -l "$1" / | grep epd)" gpio
	fdtget -d okay "$1" /spi/spidev@0 status /spi/spidev@1 status
}

differing=$(for name in $PANELS generic; do
	[ "$(known_to_epdctl "$name")" = "$(known_to_overlay "$name")" ] || echo "$name"
done)
is "epdctl knows exactly the parameters of each overlay" "$differing" ""
like "which has some" "$(known_to_epdctl generic)" '^adafruit bitbang busy-gpio controller '
is "the README has them all" \
	"$(sed -n 's/^\(Params:\|       \) \([a-z0-9-]*\)   .*/\2/p' "$readme" | grep . | sort | xargs)" \
	"$(known_to_overlay generic)"
is "in 80 columns, without tabs" "$(awk 'length > 80 || /\t| $/' "$readme")" ""
is "with their text in column 33" "$(awk '
	/^Params:/ { inside = 1 }
	!NF { inside = 0 }
	inside && substr($0, 32, 2) !~ /^ [^ ]/' "$readme")" ""

differing=$(for spec in $PANELS $OWN $GENERIC generic,controller=uc8179,width=648,height=480,red; do
	from_overlay "$spec" a.dtb && from_dts "$spec" b.dtb &&
		[ "$(node a.dtb)" = "$(node b.dtb)" ] || echo "$spec"
done)
is "--print-dts gives each overlay's node" "$differing" ""

# Apply the overlay with the line that setup writes, so that the parameters' order is tested too.
: >config.txt
for parameters in rotate=270,speed=2000000,spi0-1 dc-gpio=5,reset-gpio=6,busy-gpio=13,power-gpio=12 \
	no-power,write-only,external-sensor dc-gpio=5,adafruit power-gpio=4,inky nine-bit,dc-gpio=25 \
	thermal-zone=cpu-thermal,vcom-mv=-1500 reset-us=5000,max-transfer=64,spi0-0 \
	source-offset=16,mirror-x,mirror-y spi0-1=off,rotate=090; do
	epdctl setup -q --config config.txt "sid-js0266hnp16,$parameters"
	from_overlay "$(sed -n 's/^dtoverlay=epd-//p' config.txt)" a.dtb
	from_dts "sid-js0266hnp16,$parameters" b.dtb
	is "and with $parameters" "$(node b.dtb)" "$(node a.dtb)"
done

from_dts waveshare-2in9d,dc-gpio=2:6,reset-gpio=gpio:4,busy-gpio=2:9,no-power other.dtb \
	--spi spi1 --gpio pio
pio=$(fdtget other.dtb /pinctrl phandle) gpio=$(fdtget other.dtb /gpio phandle)
is "--spi and --gpio give the labels, and a pin may have its own" \
	"$(for pin in dc reset busy; do fdtget other.dtb /spi-1/display@0 $pin-gpios; done | xargs)" \
	"$pio 2 6 0 $gpio 4 1 $pio 2 9 33"
says "a label is checked" 2 "--spi takes a label" epdctl setup --print-dts epd2in9d --spi '&spi1'
says "and so is a pin" 2 "dc-gpio takes a pin such as" epdctl setup --print-dts epd2in9d,dc-gpio=PC6
tap_done
