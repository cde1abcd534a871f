#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The driver mistreated under KASAN, UBSAN, lockdep and kmemleak, briefly.
# stress-hardening.sh does all of it, on every family.
# shellcheck source=tests/driver/lib.sh
. tests/driver/lib.sh

guest debug "--kernel debug --panel waveshare-2in13-v4" \
	'test-storm && test-teardown && EPD_STRIDE=9 test-injection -T each_allocation_of_probe_fails_in_turn'
powers_off waveshare-2in9d 5

tap_done
