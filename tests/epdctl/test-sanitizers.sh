#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The decoders under ASan and UBSan, with good, cut and scrambled files.
# shellcheck source=tests/epdctl/host.sh
. tests/epdctl/host.sh
# shellcheck source=tests/epdctl/formats.sh
. "$top/tests/epdctl/formats.sh"

# Raise this for a longer search.
per_file=${DAMAGED_PER_FILE:-8}
flags="-g -fsanitize=address,undefined -fno-sanitize-recover=all"
MAKEFLAGS='' make -s -j 2 -C "$top" -f tools/epdctl/epdctl.mk BUILD=build/sanitize \
	CFLAGS="$flags" build/sanitize/epdctl >&2 || exit
EPDCTL=$top/build/sanitize/epdctl
export ASAN_OPTIONS=exitcode=99:allocator_may_return_null=1 UBSAN_OPTIONS=exitcode=99

# survives NAME STATUSES FILE...
survives() {
	name=$1 statuses=$2 faults='' round=0
	shift 2
	for file; do
		case $((round % 3)) in
		0) options="--size 64x48" ;;
		1) options="--size 23x31 --fit cover --inks black,white,red,yellow,blue,green" ;;
		2) options="--size 99x70 --rotate 90 --mode gray4 --dither atkinson" ;;
		esac
		round=$((round + 1))
		# shellcheck disable=SC2086
		run epdctl show -q "$file" $options --preview got.png
		case " $statuses " in
		*" $status "*) [ "$(wc -l <"$work/said")" -eq $((status != 0)) ] && continue ;;
		esac
		faults="$faults$file $options: status $status, $said
"
	done
	is "$name ($# files)" "$faults" ""
}

make_formats
survives "good files" 0 same-* mono-* lossy-*
fixtures damage "$per_file" same-* mono-* lossy-*
for kind in png jpg gif bmp 'p?m'; do
	# shellcheck disable=SC2086
	survives "damaged $kind" "0 5 6" damaged-*.$kind
done
for size in 1x1 3x200 200x3 4096x16; do
	silent "the test pattern at $size" epdctl test --size $size --preview got.png
done
tap_done
