#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# A short, seeded run on descriptions in both forms. Raise FUZZ_RUNS for a longer search.
# shellcheck source=tests/tap.sh
. tests/tap.sh
shopt -s extglob

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
MAKEFLAGS='' make -s -j 2 -f tests/panels/fuzz.mk >&2 || exit

mkdir "$work/compiled" "$work/yaml"
for path in panels/!(shared)/*.yaml; do
	cp "$path" "$work/yaml/${path//\//-}"
done
sed 's/^width: .*/width: 792\ntiles:\n- {&, height: 300}\n- {x: 392, &, height: 300, cascaded: true}/' \
	panels/waveshare/4in2-v2.yaml >"$work/yaml/tiled"
for path in "$work"/yaml/*; do
	build/fuzz/panels/epd-panels compile "$path" >"$work/compiled/${path##*/}" || exit
done

for target in compiled:50000 yaml:5000; do
	name=${target%:*}
	"build/fuzz/panels/$name" -seed="${FUZZ_SEED:-1}" -runs="${FUZZ_RUNS:-${target#*:}}" -reload=0 \
		-timeout=60 -artifact_prefix=build/fuzz/panels/ "$work/$name" 2>"$work/log"
	is "$name" "$? $(grep -A 30 -E 'ERROR|Assertion|runtime error' "$work/log")" "0 "
done
tap_done
