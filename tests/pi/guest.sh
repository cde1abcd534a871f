# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# The checks that run in the guest. After "use N", they apply to the panel spi0.N.

use() {
	N=$1
	SPI=/sys/bus/spi/devices/spi0.$1
	PANEL=$(cat "$SPI/epd/panel")
}

epd() {
	epdctl -q -d "spi0.$N" "$@"
}

value() {
	cat "$SPI/epd/$1" 2>&1
}

# stat_of KEY [REPORT]
stat_of() {
	pi-sim "$N" "${2-stats}" | sed -n "s/^$1 //p"
}

# shows 1|2: that picture is on the glass
shows() {
	pi-sim "$N" glass.ppm | cmp - "/in/$PANEL-$1.ppm"
}

# on_host DRIVER
on_host() {
	is "the bus is $1's" "$(basename "$(readlink "$(realpath "$SPI")/../../../driver")")" "$1"
}

draws() {
	local n

	for n in 1 2; do
		check "$PANEL takes picture $n" epd show "/in/$PANEL-$n.ppm"
		check "which is exact on the glass" shows $n
	done
	is "no refresh has failed" "$(value failed_refreshes)" 0
}

# The driver keeps a reading for a minute, or for 15 if the sensor needs the high voltages.
reads_temperature() {
	local temperature

	for temperature in 31000 -6000 23000; do
		pi-sim "$N" temperature=$temperature
		sleep 901
		is "$PANEL reads $temperature" "$(value temperature) $(value temperature_source)" \
			"$temperature sensor"
	done
}

has_no_temperature() {
	like "$PANEL has no temperature" "$(value temperature)" "No data"
}

busy_interrupts() {
	# shellcheck disable=SC2016
	check "BUSY interrupts through pinctrl-bcm2835" awk -v name="spi0.$N" '
		$NF == name && /pinctrl-bcm2835/ { n = $2 + $3 + $4 + $5 } END { exit n < 2 }' /proc/interrupts
}

# With BUSY unconnected, the pin's bias must make it read as busy.
loose_busy_is_stuck() {
	epd test 2>/dev/null
	is "$PANEL is reported stuck, and sent nothing" "$(value error) $(stat_of bytes)" "busy-stuck 0"
}

# The SPI host unregisters its bus at shutdown, so the driver gets shutdown() and then remove().
reboots() {
	if [ "$(pi-sim boots)" = 1 ]; then
		use 0 && epd show --no-wait "/in/$PANEL-1.ppm"
		use 1 && epd show --no-wait "/in/$PANEL-1.ppm"
		reboot -f
	fi
	is "the machine has started again" "$(pi-sim boots)" 2
	for N in 0 1; do
		use "$N"
		check "$PANEL has the picture that was under way" shows 1
		is "its voltages were off, and PWR was low" \
			"$(stat_of analog_on stats-at-reboot) $(stat_of powered stats-at-reboot)" "0 0"
		is "no refresh was cut short" "$(stat_of interrupted)" 0
		epd clear
		draws
	done
}

use 0
