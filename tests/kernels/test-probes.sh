#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Differences between kernels are probed for, and live in the compat headers alone.
# shellcheck source=tests/kernels/lib.sh
. tests/kernels/lib.sh

mapfile -t sources < <(tools/driver-files | grep '\.[ch]$'; find tools/sim -name '*.[ch]')

# agree KBUILD HEADER
agree() {
	is "$1 probes for exactly what $2 asks" \
		"$(sed -n 's/^\t..call have,\([A-Z0-9_]*\),.*/HAVE_\1/p' "$1" | sort)" \
		"$(grep -oE '\bHAVE_[A-Z0-9_]+' "$2" | sort -u)"
}

is "nothing compares kernel versions" \
	"$(grep -lE 'LINUX_VERSION|KERNEL_VERSION|linux/version\.h' "${sources[@]}")" ''
is "only the compat headers use the probes" "$(grep -l '\bHAVE_' "${sources[@]}" | xargs)" \
	'drm_epd_compat.h tools/sim/compat.h'
agree Kbuild drm_epd_compat.h
agree tools/sim/Kbuild tools/sim/compat.h

tap_done
