#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Copying the overlays to a boot partition that is elsewhere, absent, read-only or full.
# shellcheck source=tests/packaging/root.sh
. tests/packaging/root.sh

overlays() {
	inside /usr/libexec/drm-epd/boot-overlays "$@"
}

quietly make BUILD="$work/build" overlays
make_root
BUILD=$work/build packaging/stage "$root" overlays || exit
shipped=$root/usr/share/drm-epd/overlays
one=epd-waveshare-2in9d.dtbo
remember_state

quietly overlays copy
is "the firmware's README is not replaced by ours" "$(<"$boot/overlays/README")" "the firmware's"
mount -o remount,ro "$boot"
succeeds "copies that are current are not written again" overlays copy
cp "$shipped/$one" "$work/before"
head -c 100000 /dev/zero >>"$shipped/$one"
refuses "a read-only partition is reported, with what to run" 'sudo .*/boot-overlays copy' overlays copy
succeeds "and does not fail a kernel's upgrade" kernel_hooks postinst.d 6.12.0
refuses "removal reports it too" 'still on the boot partition' overlays remove

mount -o remount,rw,size="$(($(du -sk "$boot" | cut -f1) + 16))k" "$boot"
refuses "a full partition is reported" 'read-only or full' overlays copy
check "the overlay there is still whole" cmp "$work/before" "$boot/overlays/$one"
succeeds "removal works once it is writable" overlays remove
nothing_left "and leaves nothing"
mount -o remount,size=10m "$boot"

rm -r "$boot/overlays"
quietly overlays copy
overlays_are_current "a partition without an overlays directory gets one"
quietly overlays remove

printf '\nupstream_kernel=1\n' >>"$boot/config.txt"
quietly overlays copy
check "Debian's kernel gets the set for its trees" diff -r "$shipped/upstream" "$boot/overlays"
tree=$root/sys/firmware/devicetree/base
mkdir -p "$tree/__symbols__"
printf 'Raspberry Pi 4 Model B\0' >"$tree/model"
touch "$tree"/__symbols__/{spi,spi0,spidev0}
quietly overlays copy
overlays_are_current "but not if Raspberry Pi's tree is running"
sed -i /upstream_kernel/d "$boot/config.txt"
rm "$tree"/__symbols__/{spi0,spidev0}
quietly overlays copy
check "and the other way round" diff -r "$shipped/upstream" "$boot/overlays"
rm -r "$tree"
quietly overlays remove

umount "$boot"
echo "This file has moved." >"$root/boot/config.txt"
ln -s firmware/overlays "$root/boot/overlays"
succeeds "a partition that is not mounted is no failure" overlays copy
like "it is reported" "$said" 'no Raspberry Pi boot partition'
is "and nothing is written in its place" "$(find "$root/boot" -name '*.dtbo')" ""

rm "$root/boot/overlays"
mkdir "$root/boot/overlays"
quietly overlays copy
boot=$root/boot overlays_are_current "an older system has them in /boot/overlays"
tap_done
