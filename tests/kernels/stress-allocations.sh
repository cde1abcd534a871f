#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Each allocation of probe fails in turn. That trips three faults of Linux 6.18's own, so
# the rig fails the run, and this reads its log for any other report.
# shellcheck source=tests/kernels/lib.sh
. tests/kernels/lib.sh

like "probe survives, and the panel then draws" "$(tools/vm/run --kernel debug --timeout 3600 \
	--log "$work/log" --panel waveshare-2in13-v4 -- \
	'test-injection -t each_allocation_of_probe_fails_in_turn' 2>/dev/null)" '^ok 1 '
check "the guest ends in order" grep -q 'Power down' "$work/log"

# A failed drm_dev_register() leaves the device marked as registered.
is "only DRM's clean-up warns" "$(grep -E 'WARNING:|BUG:|Oops|UBSAN|blocked for more' "$work/log" |
	grep -v 'drm_mode_object_unregister+')" ''
is "the only other traces are of a failed vmalloc()" "$(grep -c 'Call trace:' "$work/log")" \
	"$(grep -cE 'WARNING:|vmalloc error' "$work/log")"
is "only alloc_workqueue() leaks, as it fails" "$(grep -c '^unreferenced object' "$work/log")" \
	"$(grep -A 1 '^ *pcpu_alloc' "$work/log" | grep -c ' __alloc_workqueue+')"

tap_done
