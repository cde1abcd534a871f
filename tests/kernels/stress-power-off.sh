#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Power-off at every stage of a refresh, under the debug kernel. Each takes a boot.
# shellcheck source=tests/driver/lib.sh
. tests/driver/lib.sh

for panel in waveshare-2in13-v4 waveshare-2in9d gooddisplay-gdey0266f51h; do
	for stage in {0..9}; do
		powers_off $panel "$stage"
	done
done

tap_done
