#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Unloading, suspend and the daily refresh.
# shellcheck source=tests/driver/lib.sh
. tests/driver/lib.sh

guest_script lifecycle "$(with '' waveshare-2in9d sid-js0266hnp16)"

tap_done
