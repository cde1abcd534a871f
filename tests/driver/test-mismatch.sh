#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The overlays that send the opcodes which program other chips, each on every controller: 90 and 91,
# 08, 2A, 30, 65, AA with B0 and B6, and an IT8951's words. And a JD79667, which reads the revision.
# The pHAT's long reset restarts an IT8951. stress-mismatch.sh has every overlay.
# shellcheck source=tests/driver/lib.sh
. tests/driver/lib.sh

guest mismatch "$(with '' waveshare-{2in9d,5in79b,4in37g,1in02,2in15g,6in} \
	pimoroni-phat-{jd79661,black} gooddisplay-gdey0266f51h)" test-mismatch

tap_done
