#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The advice that check-headers gives on each kind of system.
# shellcheck source=tests/packaging/root.sh
. tests/packaging/root.sh

CHECK=/usr/libexec/drm-epd/check-headers

# system ARCH RUNNING OTHER...: fakes a system with these kernels, none of which has headers
system() {
	local release

	printf '#!/bin/sh\necho %s\n' "$1" >"$root/usr/local/bin/dpkg"
	chmod +x "$root/usr/local/bin/dpkg"
	rm -rf "$root"/usr/lib/modules/*
	for release in "${@:2}"; do
		add_image "$release"
	done
	runs "$2"
}

# names PACKAGES ARCH RUNNING OTHER...: checks that check-headers fails and names just PACKAGES
names() {
	system "${@:2}"
	run inside $CHECK
	is "$3 on $2: ${1:-no package}" "$status $(grep -o 'linux-headers-[^ ]*' <<<"$said" | xargs)" "1 $1"
}

# board CHIP IMAGE...: fakes a board with this SoC and these kernel images
board() {
	mkdir -p "$root/sys/firmware/devicetree/base"
	printf 'raspberrypi,board\0brcm,%s\0' "$1" >"$root/sys/firmware/devicetree/base/compatible"
	rm -f "$boot"/*.img
	(cd "$boot" && touch "${@:2}")
}

# stays NAME RUNNING OTHER...: checks that this 32-bit system is not advised to set arm_64bit=0
stays() {
	system armhf "${@:2}"
	run inside $CHECK
	is "$1 is sent to the 64-bit system alone" \
		"$(grep -oE 'arm_64bit|linux-headers|Install the 64-bit' <<<"$said")" "Install the 64-bit"
}

make_root
packaging/stage "$root" dkms || exit

for flavour in arm64/v8 arm64/2712 arm64/v8-rt armhf/v6 armhf/v7 armhf/v7l; do
	release=6.12.25+rpt-rpi-${flavour#*/}
	names "linux-headers-rpi-${flavour#*/} linux-headers-$release" "${flavour%/*}" "$release" \
		6.12.25+rpt-rpi-{v6,v7,v7l,v8,2712}
done
names "linux-headers-rpi-v8 linux-headers-6.1.0-rpi7-rpi-v8" arm64 6.1.0-rpi7-rpi-v8
board bcm2711 kernel{7,7l,8}.img
names "linux-headers-rpi-v7l" armhf 6.12.25+rpt-rpi-{v8,v7,v7l}
like "it explains the 64-bit kernel" "$said" '64-bit kernel, and this 32-bit system'
like "and how a Pi 4 on Bookworm leaves it" "$said" 'arm_64bit=0'
stays "a Pi 4 that has only the image left" 6.18.34+rpt-rpi-{v8,v7}
board bcm2711 kernel{7,8}.img
stays "a Pi 4 on Trixie" 6.18.34+rpt-rpi-{v8,v7}
stays "a Pi 4 that has only the modules left" 6.18.34+rpt-rpi-{v8,v7} 6.12.25+rpt-rpi-v7l
board bcm2712 kernel{7,7l,8}.img
stays "a Pi 5" 6.12.25+rpt-rpi-{v8,v7,v7l}
board bcm2837 kernel{7,8}.img
names "linux-headers-rpi-v7" armhf 6.18.34+rpt-rpi-{v8,v7}
echo kernel=kernel8.img >"$boot/extra.txt"
stays "a Zero 2 W whose kernel is named" 6.18.34+rpt-rpi-{v8,v7}
rm -r "$boot/extra.txt" "$root/sys/firmware"
stays "an unknown board" 6.12.25+rpt-rpi-{v8,v7,v7l}
names "" arm64 6.12.30-v8+
like "it blames rpi-update" "$said" rpi-update
names "linux-headers-arm64 linux-headers-6.1.0-37-arm64" arm64 6.1.0-37-arm64
names "linux-headers-rt-arm64 linux-headers-6.1.0-37-rt-arm64" arm64 6.1.0-37-rt-arm64
names "linux-headers-armmp linux-headers-6.12.48+deb13-armmp" armhf 6.12.48+deb13-armmp
names "linux-headers-6.12-arm64 linux-headers-6.12.95+deb12-arm64" arm64 6.12.95+deb12-arm64

system arm64 6.12.25+rpt-rpi-v8 6.12.9+rpt-rpi-v8 6.12.25+rpt-rpi-2712
mkdir -p "$root/usr/lib/modules/6.12.25+rpt-rpi-v8/build/include"
run inside $CHECK
is "older kernels and other models' do not matter" "$status $said" "0 "
add_image 6.18.34+rpt-rpi-v8
succeeds "a new kernel without headers installs" kernel_hooks postinst.d 6.18.34+rpt-rpi-v8
like "with a warning" "$said" 'apt install linux-headers-rpi-v8 linux-headers-6.18.34'
runs 6.1.0-37-amd64
refuses "in a chroot, every kernel matters" linux-headers-rpi-2712 inside $CHECK
tap_done
