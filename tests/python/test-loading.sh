#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# How drm_epd finds libepd, and what it says if it cannot.
# shellcheck source=tests/python/host.sh
. tests/python/host.sh

# loaded PYTHONPATH PATH: the file that drm_epd loads, or the last line of its error
loaded() {
	env -i PYTHONPATH="$1" PATH="$2" /usr/bin/python3 -B -c '
import drm_epd
drm_epd.list_panels()
print(next(line.split()[-1] for line in open("/proc/self/maps") if "libepd" in line))' 2>&1 |
		tail -n 1
}

prefix=$(realpath "$work")/prefix
packages=$prefix/lib/python3/dist-packages
install -D -t "$prefix/bin" build/epdctl
install -D -t "$prefix/lib" build/libepd.so.0
install -D -t "$packages/drm_epd" python/drm_epd/*.py
is "make install's package takes the library of its prefix" "$(loaded "$packages" /none)" \
	"$prefix/lib/libepd.so.0"

if /sbin/ldconfig -p | grep -q libepd || [ -e /usr/local/bin/epdctl ]; then
	skip "pip's package" "this machine has libepd installed"
	tap_done
	exit
fi
is "pip's package takes that of the epdctl on the PATH" "$(loaded python "$prefix/bin")" \
	"$prefix/lib/libepd.so.0"
is "also in a build directory" "$(loaded python "$PWD/build")" "$(realpath build/libepd.so.0)"
like "a missing library is a drm_epd.Error that says where it comes from" "$(loaded python /none)" \
	'^drm_epd.*Error: libepd.so.0 is not installed; it comes with the drm_epd driver'
cc -shared -x c -o "$prefix/lib/libepd.so.0" /dev/null
like "one that lacks a function is named" "$(loaded python "$prefix/bin")" \
	'^drm_epd.*Error: libepd.so.0 cannot be used: .*/prefix/.*undefined symbol: epd_'
tap_done
