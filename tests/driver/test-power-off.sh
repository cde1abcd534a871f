#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Power-off at each stage of a refresh, as the emulator sees it after the driver's shutdown.
# shellcheck source=tests/driver/lib.sh
. tests/driver/lib.sh

log=$(mktemp)
trap 'rm -f "$log"' EXIT

# All commit at once. The driver shuts them down in turn, so each is at another stage.
# shellcheck disable=SC2016
for delay in 0 0.3 1; do
	# shellcheck disable=SC2046
	tools/vm/run --log "$log" --sim shutdown_log=1 $(with '' "${DATASHEET_PANELS[@]}") -- '
		for card in /dev/dri/card*; do epdctl -d $card test --no-wait; done; sleep '$delay
	is "after $delay s: the run ends well" $? 0

	for n in "${!DATASHEET_PANELS[@]}"; do
		build/epdctl test --panel "${DATASHEET_PANELS[n]}" --preview "$log.png"
		crc=$(pngtopam "$log.png" | ppmtoppm | crc_of)
		like "after $delay s: ${DATASHEET_PANELS[n]} is drawn and asleep" "$(cat "$log")" \
			"shutdown: panel $n crc32 $crc analog_on 0 asleep 1 violations 0"
	done
	rm "$log.png"
done

# shellcheck disable=SC2016
tools/vm/run --log "$log" --sim shutdown_log=1 --panel waveshare-2in13-v4 --powers-off -- '
	epdctl test
	for n in $(seq 60); do echo 1 >/sys/class/drm/card0/device/epd/refresh; sleep 1; done &
	sleep 2; poweroff -f'
is "a client that goes on asking does not stop power-off" $? 0
like "nor hold it up for more than two refreshes" "$(<"$log")" \
	'^\[ +1?[0-9]\.[0-9]+\] .*shutdown: .* analog_on 0 asleep 1 violations 0'

# shellcheck disable=SC2016
tools/vm/run --log "$log" --sim shutdown_log=1 --panel waveshare-2in13-v4 -- '
	for ink in white black white; do epdctl clear $ink --mode partial; sleep 60; done
	[ $(cat /sys/class/drm/card0/device/epd/state) = idle ]'
is "a clock keeps the chip awake" $? 0
like "until power-off" "$(<"$log")" 'shutdown: .* analog_on 0 asleep 1 violations 0'

tap_done
