#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The selftests and the quirks on all the other panels.
# shellcheck source=tests/driver/lib.sh
. tests/driver/lib.sh

mapfile -t others < <(printf '%s\n' "${ALL_PANELS[@]}" |
	grep -vxFf <(printf '%s\n' "${DATASHEET_PANELS[@]}"))

for program in draw kms inks refresh faults sysfs fbdev quirks awake; do
	guest "$program" "$(with '' "${others[@]}")" "test-$program"
done
guest honesty "$(with '' "${ALL_PANELS[@]}")" test-honesty
for angle in 90 180 270; do
	guest "rotate=$angle" "$(with rotate=$angle "${ALL_PANELS[@]}")" test-draw
done

tap_done
