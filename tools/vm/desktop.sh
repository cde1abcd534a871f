# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2154
# What --userland desktop and --second-card add to a run: devices, modules and files.

RAM_MIB=768
RAM_START=0x40000000

# The image is memory behind the RAM and not a disk: while the guest waited for a disk,
# its clock would leap to the next timer. The mapping is private, so the file never changes.
desktop_hardware() {
	local image size start=$((RAM_START + (RAM_MIB << 20)))

	image=$("$VM/desktop-image")
	size=$(stat -c %s "$image")
	machine+=(-m "$((RAM_MIB + (size >> 20)))"
		-object "memory-backend-ram,id=ram,size=${RAM_MIB}M" -numa 'node,memdev=ram'
		-object "memory-backend-file,id=image,size=$size,share=off,mem-path=${image//,/,,}"
		-numa 'node,memdev=image')
	cmdline+=("mem=${RAM_MIB}M" numa=off)
	extra_nodes="/ { image { compatible = \"pmem-region\"; reg = <0 $start 0 $size>; volatile; }; };"
	extra_modules+=(of_pmem nd_pmem erofs overlay evdev uinput vgem)
}

second_card_hardware() {
	machine+=(-device 'bochs-display,xres=640,yres=480,xmax=640,ymax=480,romfile=')
	extra_modules+=(bochs)
}

# add_desktop_files DIR: DIR/desktop is laid over the image
add_desktop_files() {
	local root=$1/desktop

	mkdir -p "$root/usr/lib/udev/rules.d" "$root/usr/lib/systemd/system"
	cp -R "$VM/desktop-root/." "$root"
	cp "$TOP"/tools/epdctl/udev/*.rules "$root/usr/lib/udev/rules.d/"
	cp "$TOP"/tools/epdctl/systemd/* "$root/usr/lib/systemd/system/"
	if [ -d "$TOP/python" ]; then
		mkdir -p "$root/usr/lib/python3"
		cp -RL "$TOP/python" "$root/usr/lib/python3/dist-packages"
	fi
	chmod -R u=rwX,go=rX "$root"
	cp "$VM/desktop-init" "$1/run.d/"
}
