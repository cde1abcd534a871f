#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# renew-initramfs and the hook: which images are rebuilt, what they load, and how failures show.
# shellcheck source=tests/packaging/root.sh
. tests/packaging/root.sh

RENEW=/usr/libexec/drm-epd/renew-initramfs
OURS=6.12.25+rpt-rpi-v8
OTHER=6.12.25+rpt-rpi-2712

# install_driver WORD: installs a fake module, with just a description and an alias
install_driver() {
	local dir=$root/usr/lib/modules/$OURS/updates

	mkdir -p "$dir"
	printf 'char info[] __attribute__((section(".modinfo"))) = "%s";' \
		"description=$1\\0alias=spi:epd2in9d" | cc -x c -c -o "$dir/drm_epd.ko" -
	quietly inside depmod "$OURS"
}

# loads NAME: what modprobe in the initramfs would load. Its init gives -b to every call.
loads() {
	unpack_initramfs "$OURS"
	inside modprobe -b -d /tmp/initramfs -C /tmp/initramfs/etc/modprobe.d -S "$OURS" \
		--show-depends "$1" | grep -o 'drm_epd\.ko'
}

make_root
packaging/stage "$root" dkms || exit
succeeds "a system without initramfs-tools has nothing to do" inside $RENEW
rm "$root/usr/share/initramfs-tools/hooks/drm-epd"
add_initramfs_tools
add_image "$OURS"
add_image "$OTHER"
install_driver first
make_initramfs "$OURS"
is "without our hook, the panel gets its driver from the initramfs" "$(loads spi:epd2in9d)" drm_epd.ko

packaging/stage "$root" dkms || exit
make_initramfs "$OTHER"
other=$(stat -c %y "$root/boot/initrd.img-$OTHER")
install_driver second
succeeds "that initramfs is made anew" inside $RENEW
is "with the new driver" "$(early_driver "$OURS")" second
is "which waits for the real system's udev rules" "$(loads spi:epd2in9d)" ""
is "one without the driver is not touched" "$(stat -c %y "$root/boot/initrd.img-$OTHER")" "$other"
is "and has nothing of ours" "$(inside lsinitramfs "/boot/initrd.img-$OTHER" | grep epd)" ""
echo drm_epd >"$root/etc/initramfs-tools/modules"
install -D tests/epdctl/samples/version-1.bin "$root/usr/lib/firmware/drm-epd/version-1.bin"
quietly inside $RENEW
is "an owner who asks for it there gets it" "$(loads drm_epd)" drm_epd.ko
succeeds "with the installed descriptions" \
	inside cmp {/tmp/initramfs,}/lib/firmware/drm-epd/version-1.bin

install_driver third
echo update_initramfs=no >"$root/etc/initramfs-tools/update-initramfs.conf"
refuses "updates that are switched off are reported" 'sudo update-initramfs -u -k 6.12.25.*v8' inside $RENEW
rm "$root/etc/initramfs-tools/update-initramfs.conf"
mount -o remount,size="$(($(du -skx "$root/boot" | cut -f1) + 16))k" "$root/boot"
refuses "so is a full partition" 'still has the earlier driver' inside $RENEW
is "where the image stays whole" "$(early_driver "$OURS")" second
tap_done
