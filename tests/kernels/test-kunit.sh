#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The suites of tests/unit, as a module of the debug kernel.
set -uo pipefail
# shellcheck source=tools/vm/lib.sh
. tools/vm/lib.sh
. tests/tap.sh

# Percent of the random rounds. The host runs them all.
EFFORT=10

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

headers=$(tools/vm/fetch headers debug) || exit
mkdir "$work/in"
cp tests/unit/{Kbuild,*.[ch]} "$work"
# shellcheck disable=SC2046 # The list has patterns.
cp --parents $(<tests/unit/sources) $(tools/driver-files | grep '\.h$') "$work"
check "the module builds without a warning" make -s -j "$(nproc)" -C "$headers" M="$work" \
	ARCH=arm64 CROSS_COMPILE="$CROSS" W=1 KCFLAGS=-Werror modules
cp "$work/drm_epd_test.ko" "$work/in" || { tap_done; exit; }

tools/vm/run --kernel debug --in "$work/in" -- \
	"modprobe drm && insmod /in/drm_epd_test.ko effort=$EFFORT &&
	cat /sys/kernel/debug/kunit/drm_epd_*/results" \
	>"$work/results"
is "the kernel reports no fault" $? 0

# KTAP indents a case once and its parameters twice, after what they logged.
suites=0 details=()
while IFS= read -r line; do
	case $line in
	'    ok '*) pass "${line#*ok * }" && details=() ;;
	'    not ok '*) fail "${line#*ok * }" "${details[@]}" && details=() ;;
	'ok '*) suites=$((suites + 1)) ;;
	'        ok '*) ;;
	*) details+=("$line") ;;
	esac
done <"$work/results"
is "every suite ran and passed" $suites "$(cat tests/unit/*.c | grep -c '^kunit_test_suite')"
tap_done
