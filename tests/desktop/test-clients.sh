#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Clients that need no compositor, and a buffer from another device.
# shellcheck source=tests/desktop/host.sh
. tests/desktop/host.sh

cc -I"$sysroot/usr/include/libdrm" -o show-dma-buf "$top/tests/desktop/show-dma-buf.c" -ldrm
compile countdown
digit=0
for dots in 111101101101111 010110010010111 111001111100111 111001111001111 101101111001001 \
	111100111001111 111100111101111 111001001001001 111101111101111 111101111001111; do
	echo "P1 3 5 $dots" | pamenlarge 28 | pnmpad -white -width 200 -height 200 | ppmtoppm >$digit.ppm
	digit=$((digit + 1))
done
noise picture 200 200 1
pamcut -top 4 picture.ppm | pnmpad -white -top 4 >four-rows.ppm
in_guest clients.sh --panel waveshare-1in54-v2
