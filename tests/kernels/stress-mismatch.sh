#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Every overlay on the glass of every other family, under the debug kernel.
# shellcheck source=tests/driver/lib.sh
. tests/driver/lib.sh

guest mismatch "--kernel debug $(with '' "${ALL_PANELS[@]}")" test-mismatch

tap_done
