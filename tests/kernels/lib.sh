# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Shared by the tests of other kernels. Source it from the top of the repository.

# shellcheck source=tests/tap.sh
. tests/tap.sh

PATH=$PATH:/usr/sbin:/sbin
unset MAKEFLAGS MAKELEVEL

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# copy_driver DIR: what a kernel's build needs of this repository
copy_driver() {
	mkdir -p "$1"
	tools/driver-files | xargs cp --parents -t "$1" Kconfig
}

# silent NAME COMMAND...: passes if the command succeeds and prints nothing
silent() {
	local name=$1 output
	shift

	output=$("$@" 2>&1) || output+=$'\n'"status $?"
	is "$name" "$output" ''
}

# relay KERNEL TEST [ARGUMENT]...: runs a test on that kernel, and reports its results as ours
relay() {
	local line status=0

	DRM_EPD_KERNEL=$1 "${@:2}" >"$work/tap" 2>&1 || status=$?
	while IFS= read -r line; do
		case $line in
		'ok '*) pass "$1: ${line#ok * }" ;;
		'not ok '*) fail "$1: ${line#not ok * }" ;;
		1..*) ;;
		*) echo "# ${line#\# }" ;;
		esac
	done <"$work/tap"
	is "$1: $2 succeeds" "$status" 0
}

# These tests only repeat for hours what others do once, so other kernels skip them.
LONG_TESTS=(thousand_updates_keep_the_ghost_budget pause_after_failures_doubles_up_to_a_limit
	readers_seldom_switch_the_high_voltages_on)

# test_kernel KERNEL PATTERN: the pattern is for the guest's release and page size in KiB
test_kernel() {
	# shellcheck disable=SC2016
	like "$1: the guest runs that kernel" "$(tools/vm/run --kernel "$1" -- \
		'echo $(uname -r) $(grep -m 1 KernelPageSize /proc/self/smaps | tr -cd 0-9)' 2>&1)" "$2"
	relay "$1" tests/driver/test-selftests.sh "${LONG_TESTS[@]/#/-T }"
	relay "$1" tests/driver/test-fbdev.sh
}
