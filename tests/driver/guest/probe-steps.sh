# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2153
# tests/kernels/test-probe-steps.sh brings a driver whose calls pass through failing.ko.

DRIVER=/sys/bus/spi/drivers/drm_epd
FAILING=/sys/module/failing/parameters

use 0
epd console off
rmmod drm_epd
insmod /in/failing.ko
insmod /in/drm_epd.ko fbdev=1
echo "$SPI" >$DRIVER/unbind

n=0 spared=''
while echo $((n += 1)) >$FAILING/countdown; do
	echo "$SPI" 2>/dev/null >$DRIVER/bind
	[ "$(cat $FAILING/countdown)" -eq 0 ] || break
	step=$(cat $FAILING/failed)
	echo "$step" >>/tmp/steps

	if [ -d "$EPD" ]; then
		spared="$spared $step"
		use 0
		check "$n: the panel draws without $step" epd test
		echo "$SPI" >$DRIVER/unbind
	fi
	is "$n: after $step, nothing is left and the supply is off" \
		"$(find /sys/class/drm/ /sys/class/hwmon/ /sys/class/graphics/ -lname "*/$SPI/*"
		grep "$SPI" /proc/interrupts
		stat_of powered)" 0
done

echo 0 >$FAILING/countdown
use 0
check "then the panel draws" draws
is "every function has failed" "$(sort -u /tmp/steps)" "$(cut -d ' ' -f 1 /in/symbols | sort)"
is "probe goes on only without the interrupt, debugfs or fbdev" "$spared" "$(printf ' %s' \
	gpiod_to_irq devm_request_any_context_irq debugfs_create_file_full \
	debugfs_create_file_full drmm_kmalloc drm_client_setup)"
