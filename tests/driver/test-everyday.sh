#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# A clock's ticks, a mode for each frame, and the record of the glass.
# shellcheck source=tests/driver/lib.sh
. tests/driver/lib.sh

guest everyday "$(with '' "${SELFTEST_PANELS[@]}" waveshare-2in13-v4) $(with rotate=90 waveshare-2in9d)" \
	"for t in awake modes record; do test-\$t $* || failed=1; done; exit \${failed-0}"
guest 'large glass' "$(with '' waveshare-7in5-v2 waveshare-7in5-v2-old)" \
	"test-awake -t ticks_cost_what_a_burst_does -t measuring_while_ticking_resends_no_planes &&
	test-modes -t new_gray_and_cleaning_take_the_gray_waveform"

tap_done
