#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The driver compiles as drivers/gpu/drm/epd of Linux 6.18, as docs/kernels.md describes.
# shellcheck source=tests/kernels/lib.sh
. tests/kernels/lib.sh

source=$(tools/vm/fetch kernel debug)/source || exit
tree=$work/linux
drm=$tree/drivers/gpu/drm
objects=$work/build/drivers/gpu/drm/epd

# A tree of links, which leaves the cached source as it is.
for dir in '' /drivers /drivers/gpu /drivers/gpu/drm; do
	rm -f "$tree$dir"
	mkdir "$tree$dir"
	ln -s "$source$dir"/* "$tree$dir"
done
cp --remove-destination "$source/Makefile" "$tree"
cp --remove-destination "$source"/drivers/gpu/drm/{Kconfig,Makefile} "$drm"

copy_driver "$drm/epd"
echo 'source "drivers/gpu/drm/epd/Kconfig"' >>"$drm/Kconfig"
echo 'obj-y += epd/' >>"$drm/Makefile"

kmake() {
	make -s -j "$(nproc)" -C "$tree" O="$work/build" ARCH=arm64 \
		CROSS_COMPILE=aarch64-linux-gnu- "$@"
}

# configure OPTION=VALUE...: on top of tinyconfig
configure() {
	printf 'CONFIG_%s\n' "$@" | cat "$source/kernel/configs/tiny.config" - >"$work/options"
	kmake KCONFIG_ALLCONFIG="$work/options" allnoconfig
}

# options NAME...: their values
options() {
	local name

	for name; do
		sed -n "s/^CONFIG_$name=//p" "$work/build/.config"
	done | xargs
}

# needs OBJECT...: the symbols that they use
needs() {
	aarch64-linux-gnu-nm -u "$@" 2>&1 | awk '{ print $NF }'
}

configure EXPERT=y DRM=y GPIOLIB=y DRM_EPD=y
is "it is not offered without SPI" "$(options DRM DRM_EPD)" y

configure EXPERT=y DRM=y SPI=y GPIOLIB=y DRM_EPD=y
is "built in, it selects its helpers" \
	"$(options DRM_EPD DRM_KMS_HELPER DRM_GEM_SHMEM_HELPER DRM_CLIENT_SELECTION)" 'y y y y'
silent "it compiles without fbdev, hwmon, thermal zones, regulators and suspend" \
	kmake W=1 drivers/gpu/drm/epd/
like "its objects join the kernel's" "$(ar t "$objects/built-in.a")" 'drm_epd_core\.o$'
is "they call nothing of what is left out" "$(needs "$objects"/{,*/}*.o |
	grep -E '^(drm_client_|drm_fb|fb_|(devm_)?(hwmon|thermal|regulator)_)')" ''

configure EXPERT=y MODULES=y DRM=m SPI=y GPIOLIB=y DRM_EPD=m DRM_FBDEV_EMULATION=y HWMON=m \
	THERMAL=y REGULATOR=y SUSPEND=y
silent "it compiles as a module with all of those" kmake W=1 drivers/gpu/drm/epd/
like "the probes find this tree's fbdev set-up" "$(needs "$objects/drm_epd.o")" '^drm_client_setup$'

tap_done
