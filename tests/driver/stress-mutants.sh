#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: stress-mutants.sh [PATTERN]
# Tests the tests: breaks a copy of the tree in each way that "mutants" lists, or that matches.
# shellcheck source=tests/tap.sh
. tests/tap.sh

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
git ls-files -z | xargs -0 cp -p --parents -t "$work"
mutants=$(grep '^[^#]' tests/driver/mutants | grep -E -- "${1-}")

# A test that fails anyway, as for want of a package, would seem to notice every fault.
while read -r test; do
	said=$(cd "$work" && $test 2>&1 </dev/null)
	is "$test passes without a fault" "$? $(grep '^not ok' <<<"$said")" "0 "
done < <(sed -n 's/.* | host | //p' <<<"$mutants" | sort -u)

while IFS=$'\n' read -r line; do
	mapfile -t field <<<"${line// | /$'\n'}"
	file=${field[0]} name="${field[0]}: ${field[1]}"

	sed "${field[1]}" "$file" >"$work/$file"
	if cmp -s "$file" "$work/$file"; then
		fail "$name" "the expression changes nothing"
	elif [ "${field[2]}" = host ]; then
		like "$name" "$(cd "$work" && ${field[3]} 2>&1)" '^not ok'
	else
		like "$name" "$("$work/tools/vm/run" --panel "${field[2]}" -- "${field[3]}" 2>&1)" '^not ok'
	fi
	cp "$file" "$work/$file"
done < <(grep . <<<"$mutants")

tap_done
