# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Builds QEMU 10 from Debian's source, patched to load the Pi's header from a library.

# unpack_qemu DIR: unpacks QEMU's source, and a newer meson than Debian 12's, which it needs
unpack_qemu() {
	local suite=bookworm-backports version

	apt_open "$HOST_ARCH" "$suite"
	apt_unpack "$1/meson" "meson/$suite"
	version=$(apt-cache showsrc --only-source qemu |
		sed -n 's/^Version: \(1:10\.0\..*\)/\1/p' | sort -V | tail -n 1)
	[ -n "$version" ] || die "$suite no longer has the source of QEMU 10.0"
	(cd "$1" && quietly apt-get source --download-only --tar-only --only-source "qemu=$version")
	mkdir "$1/source"
	tar -x -f "$1"/qemu_*.orig.tar.xz -C "$1/source" --strip-components=1
}

make_pi_qemu() {
	local dir=$1 work=$1/work

	"$TOP/tools/install-packages" "$VM/packages" "$VM/pi/packages"
	say "building QEMU 10 for a Raspberry Pi in $CACHE; this takes some minutes"
	unpack_qemu "$work"
	quietly patch -d "$work/source" -p 1 -i "$VM/pi/qemu.patch"
	cp "$VM/pi/plug.h" "$work/source/include/hw/arm/pi_plug.h"

	mkdir "$work/build"
	(
		cd "$work/build" || exit
		export PYTHONPATH=$work/meson/usr/lib/python3/dist-packages
		quietly ../source/configure --python=/usr/bin/python3 --target-list=aarch64-softmmu \
			--without-default-features --without-default-devices --with-devices-aarch64=pi \
			--enable-tcg --enable-fdt=system --disable-download --disable-debug-info \
			--disable-werror --disable-install-blobs
		quietly nice ninja -j "$(nproc)" qemu-system-aarch64
	)
	mv "$work/build/qemu-system-aarch64" "$dir/"
	rm -r "$work"
}
