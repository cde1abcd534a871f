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

tap_done
