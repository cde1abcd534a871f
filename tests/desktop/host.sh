# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Every test here sources this. It changes to a directory that becomes the guest's /in.

set -eu
top=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
"$top/tools/install-packages" "$top/tools/vm/packages"
sysroot=$("$top/tools/vm/fetch" sysroot)
sdl=$("$top/tools/vm/fetch" sdl)
cd "$work"

# Each block of docs/clients.md that opens with "```sh NAME" becomes the script recipes/NAME.
mkdir recipes
awk '/^```/ { file = $2; next } file { print >("recipes/" file) }' "$top/docs/clients.md"
cp -R "$top/examples" .

# noise NAME WIDTH HEIGHT SEED: writes noise, in which any shift or scaling shows, to NAME.png and
# NAME.ppm
noise() {
	pgmnoise -randomseed "$4" "$2" "$3" | pgmtopbm -threshold | ppmtoppm >"$1.ppm"
	pnmtopng -force "$1.ppm" >"$1.png"
}

# cc ARGUMENT...: compiles for the guest
cc() {
	aarch64-linux-gnu-gcc --sysroot="$sysroot" -O2 -Wall -Wextra -Werror \
		-isystem "$sdl/usr/include" -isystem "$sdl/usr/include/aarch64-linux-gnu" \
		-L"$sysroot/usr/lib/aarch64-linux-gnu" -L"$sdl/usr/lib/aarch64-linux-gnu" \
		-Wl,--allow-shlib-undefined "$@"
}

# compile NAME: follows the recipe NAME-build here, because the guest has no compiler
compile() (
	export PKG_CONFIG_SYSROOT_DIR="$sysroot"
	export PKG_CONFIG_LIBDIR="$sysroot/usr/lib/aarch64-linux-gnu/pkgconfig"
	cd examples/c
	# shellcheck source=/dev/null
	. "$work/recipes/$1-build"
)

# in_guest 'SCRIPT [ARGUMENT]...' OPTION...: runs guest/SCRIPT in the desktop userland
in_guest() {
	cp "$top/tests/desktop/guest/"*.sh .
	guest_command=$1
	shift
	"$top/tools/vm/run" --userland desktop --timeout 900 --in "$work" "$@" -- \
		"cd /in && busybox sh $guest_command"
}
