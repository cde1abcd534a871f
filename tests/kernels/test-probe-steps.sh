#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Each step of probe fails in turn, under the debug kernel.
# shellcheck source=tests/kernels/lib.sh
. tests/kernels/lib.sh
# shellcheck source=tests/driver/lib.sh
. tests/driver/lib.sh

headers=$(tools/vm/fetch headers debug) || exit
cp tests/kernels/failing/* tests/driver/guest/{lib,probe-steps}.sh "$work"
silent "the module that fails them builds" make -s -C "$headers" M="$work" ARCH=arm64 \
	CROSS_COMPILE=aarch64-linux-gnu- modules

# shellcheck disable=SC2016
tools/vm/run --kernel debug --out "$work" -- 'cp /usr/lib/modules/*/updates/drm_epd.ko /out'
sed -n 's/^STEP(\([a-z_]*\),.*/\1 failing_\1/p' "$work/failing.c" >"$work/symbols"
aarch64-linux-gnu-objcopy --redefine-syms "$work/symbols" "$work/drm_epd.ko"

guest probe "--kernel debug --in $work --panel waveshare-2in13-v4" \
	'. /in/lib.sh; . /in/probe-steps.sh; tap_done'

tap_done
