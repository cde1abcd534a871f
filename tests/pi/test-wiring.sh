#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Other wirings and SPI hosts, a loose BUSY wire, and a reboot.
# shellcheck source=tests/pi/lib.sh
. tests/pi/lib.sh

on_pi nine-bit "--panel $SSD,nine-bit --panel $UC,$SECOND,nine-bit,cs-gpio=4" \
	'draws; has_no_temperature; use 1; draws'

on_pi bitbang "--panel $SSD,bitbang --panel $UC,$SECOND,bitbang" \
	'on_host spi_gpio; draws; reads_temperature; use 1; draws; reads_temperature'

# GPIO 24 starts pulled down and GPIO 4 pulled up. On these chips that reads as idle, so the
# overlay's own bias has to expose the loose wire.
on_pi "loose BUSY" "--panel $SSD --wired busy-gpio=20
	--panel $UC,$SECOND,busy-gpio=4 --wired busy-gpio=21" \
	'loose_busy_is_stuck; use 1; loose_busy_is_stuck'

on_pi reboot "--panel $SSD --panel $JD,$SECOND" reboots

# The runs above use Debian's tree and the overlays in upstream/. These use Raspberry Pi's tree.
tree=${EPD_PI_TREES:-../shared/pi-trees}/bcm2710-rpi-zero-2-w.dtb
if [ -e "$tree" ]; then
	on_pi "Raspberry Pi's tree" "--tree $tree --panel $SSD" \
		'on_host spi-bcm2835; draws; reads_temperature'
	on_pi "Raspberry Pi's tree, bitbang" "--tree $tree --panel $JD,bitbang" \
		'on_host spi_gpio; draws; reads_temperature'
else
	skip "Raspberry Pi's tree" "there is no $tree"
fi
tap_done
