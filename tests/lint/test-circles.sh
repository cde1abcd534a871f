#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# tools/lint/circles, on small objects whose references are known.
cd "$(dirname "$0")/../.." || exit
# shellcheck source=tests/tap.sh
. tests/tap.sh

CIRCLES=$PWD/tools/lint/circles
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work" || exit

# object PATH [CALLEE]...: PATH.o defines a function named like the file, which calls the others
object() {
	local path=$1 callee calls=

	shift
	for callee; do
		calls+="void $callee(void); $callee();"
	done
	mkdir -p "$(dirname "$path")"
	echo "void ${path##*/}(void) { $calls }" | cc -c -x c -o "$path.o" -
}

# The lines are sorted, since a circle may be printed from any of its members.
circles() {
	{
		"$CIRCLES" "$@" 2>/dev/null
		echo "status $?"
	} | tr -d '\t' | LC_ALL=C sort | paste -sd ';'
}

object top left right elsewhere
object low/left leaf
object low/right leaf
object low/leaf
is "two ways to one file are no circle" "$(circles top.o low/*.o)" "status 0"
is "nor is a file that uses nothing" "$(circles low/leaf.o)" "status 0"

object ring/a b leaf
object ring/b c
object ring/c a
ring="ring/a.o uses b of ring/b.o;ring/b.o uses c of ring/c.o;ring/c.o uses a of ring/a.o"
is "a circle of three files is found" "$(circles ring/*.o low/*.o)" \
	"circle of files:;$ring;status 1"

object x y
object y x
is "two circles are both found" "$(circles ring/*.o x.o y.o)" \
	"circle of files:;circle of files:;$ring;status 1;x.o uses y of y.o;y.o uses x of x.o"

object low/back helper
object helper
is "a circle of directories is found where the files have none" \
	"$(circles top.o helper.o low/{back,left}.o)" \
	". uses left of low;circle of directories:;low uses helper of .;status 1"
is "paths may be absolute" "$(circles "$work"/{top,helper,low/back,low/left}.o | sed "s|$work|W|g")" \
	"W uses left of W/low;W/low uses helper of W;circle of directories:;status 1"

is "a missing object is an error" "$(circles top.o missing.o)" "status 2"
is "so is no object" "$(circles)" "status 2"
tap_done
