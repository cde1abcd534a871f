# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Debian's packaged kernels and headers, unpacked so that they work without being installed.

HOST_ARCH=$(dpkg --print-architecture)
declare -A TRIPLET=([arm64]=aarch64-linux-gnu [armhf]=arm-linux-gnueabihf [amd64]=x86_64-linux-gnu)

# choose_kernel NAME ARCH: sets suite, and flavour to the end of its meta-packages' names
choose_kernel() {
	[[ $HOST_SUITE =~ ^(bookworm|trixie)$ ]] || die "this needs Debian 12 or 13"

	flavour=${2/armhf/armmp}
	[ "$1" != 16k ] || flavour+=-16k
	case $1 in
	6.1) suite=bookworm ;;
	7) suite=trixie-backports ;;
	*)
		suite=$HOST_SUITE
		# Debian 13's stock kernel is 6.12; Debian 12 has it under a name of its own.
		[ "$suite" != bookworm ] || flavour=6.12-$flavour
		;;
	esac
}

# relocate ROOT: makes the programs there run on ROOT's own libraries, not this machine's
relocate() {
	local libs=$1/usr/lib/${TRIPLET[$HOST_ARCH]} program loader

	find "$1"/usr/{bin,libexec,lib/gcc*,lib/linux-kbuild-*} -type f -perm -u+x 2>/dev/null |
		while read -r program; do
			loader=$(patchelf --print-interpreter "$program" 2>/dev/null) || continue
			patchelf --set-interpreter "$libs/${loader##*/}" "$program"
			patchelf --force-rpath --set-rpath "$libs" "$program"
		done
}

# add_build_tools ROOT ARCH HEADERS: Kbuild's programs, and the compiler that built the kernel.
# Those of another release need its C library, and this machine may have neither.
add_build_tools() {
	local root=$1 triplet=${TRIPLET[$2]} variables=$1/usr/src/$3/.kernelvariables
	local kbuild gcc packages prefix=''

	kbuild=$(apt_depends "$3" '^linux-kbuild-')
	gcc=$(grep -o -m 1 'gcc-[0-9]\+' "$variables")
	apt_open "$HOST_ARCH" "$suite"
	if [ "$suite" = "$HOST_SUITE" ] && command -v "$triplet-$gcc" >/dev/null; then
		apt_unpack "$root" "$kbuild"
	else
		"$TOP/tools/install-packages" "$VM/packages"
		[ "$2" = "$HOST_ARCH" ] || gcc+=-${triplet/_/-}
		packages=$(apt_closure "$kbuild" "$gcc")
		# shellcheck disable=SC2086
		apt_unpack "$root" $packages
		mkdir -p "$root"/usr/{libexec,lib/gcc}
		relocate "$root"
		prefix=$root/usr/bin/
		[ ! -e "${prefix}pahole" ] || echo "override PAHOLE = ${prefix}pahole" >>"$variables"
	fi
	echo "override CROSS_COMPILE = $prefix$triplet-" >>"$variables"
}

# add_armhf_modpost DIR HEADERS: Debian's modpost for 64-bit machines takes a 32-bit module's
# device tables to hold 64-bit pointers, and refuses them. So armhf's own is emulated.
add_armhf_modpost() {
	local native=$1/armhf kbuild modpost

	"$TOP/tools/install-packages" "$VM/kernel-armhf-packages"
	apt_open armhf "$suite"
	kbuild=$(apt_depends "$2" '^linux-kbuild-')
	merged_usr "$native"
	apt_unpack "$native" "$kbuild" libc6
	modpost=usr/lib/$kbuild/scripts/mod/modpost.real-lsb-32
	printf '#!/bin/sh\nexec qemu-arm -L "%s" "%s" "$@"\n' "$native" "$native/$modpost" \
		>"$1/root/$modpost"
}

# add_headers DIR ARCH RELEASE
add_headers() {
	local headers=linux-headers-$3 common

	common=$(apt_depends "$headers" '^linux-headers-.*-common')
	apt_unpack "$1/root" "$headers" "$common"
	add_build_tools "$1/root" "$2" "$headers"
	sed -i "s|/usr/src/|$1/root/usr/src/|" "$1/root/usr/src/$headers/Makefile"
	ln -s "root/usr/src/$headers" "$1/build"
	echo "$3" >"$1/release"
}

# make_debian_headers DIR NAME ARCH
make_debian_headers() {
	local suite flavour headers

	say "fetching the headers of Debian's kernel $2 for $3 into $CACHE"
	choose_kernel "$2" "$3"
	apt_open "$3" "$suite"
	headers=$(apt_depends "linux-headers-$flavour" '^linux-headers-')
	merged_usr "$1/root"
	add_headers "$1" "$3" "${headers#linux-headers-}"
	[ "$3" != armhf ] || add_armhf_modpost "$1" "$headers"
}

# make_debian_kernel DIR NAME
make_debian_kernel() {
	local dir=$1 suite flavour image release parts file

	say "fetching Debian's arm64 kernel $2 and its headers into $CACHE"
	choose_kernel "$2" arm64
	apt_open arm64 "$suite"
	image=$(apt_depends "linux-image-$flavour" '^linux-image-')
	release=${image#linux-image-}
	# Newer images come in several packages.
	parts=$(apt_depends "$image" . | grep -F -- "-$release") || true
	merged_usr "$dir/root"
	# shellcheck disable=SC2086
	apt_unpack "$dir/root" "$image" $parts
	add_headers "$dir" arm64 "$release"
	quietly depmod -b "$dir/root" "$release"

	for file in "root/boot/vmlinuz-$release" "root/lib/modules/$release/vmlinuz"; do
		[ ! -f "$dir/$file" ] || ln -sf "$file" "$dir/Image"
	done
	[ -e "$dir/Image" ] || die "$image holds no kernel"
}
