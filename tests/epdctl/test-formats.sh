#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Every format and variant of a file gives the same picture as a plain PPM.
# shellcheck source=tests/epdctl/host.sh
. tests/epdctl/host.sh
# shellcheck source=tests/epdctl/formats.sh
. "$top/tests/epdctl/formats.sh"

six=black,white,red,yellow,blue,green
make_formats

for file in same-*; do
	gives "${file#same-} passes untouched" card.ppm "$file" --size 64x48 --inks $six
done
for file in mono-*; do
	gives "black and white ${file#mono-} passes untouched" mono.ppm "$file" --size 61x47
done
for file in lossy-*; do
	gives "${file#lossy-} has the right inks" card.ppm "$file" --size 64x48 --inks $six \
		--dither none
done
cjpeg -quality 100 -grayscale mono.ppm >gray.jpg
gives "a gray JPEG has the right inks" mono.ppm gray.jpg --size 61x47 --dither none

for file in same-rgb.png same-animated.gif same-rle8.bmp same-plain.ppm lossy-progressive.jpg; do
	rm -f got.ppm
	# shellcheck disable=SC2002 # it has to be a pipe
	cat "$file" | epdctl show - --size 64x48 --inks $six --dither none --preview got.ppm
	check "${file##*.} comes through a pipe" cmp got.ppm card.ppm
done
{ cat same-plain.gif && head -c 1000000 /dev/zero && touch written; } |
	epdctl show - --size 64x48 --preview got.ppm
check "the writer of a pipe can finish" test -e written

ppmmake rgb:bc/bc/bc 64 64 >gray.ppm
epdctl show gray.ppm --size 64x64 --preview want.ppm
gives "partial transparency is blended over white" want.ppm veil.png --size 64x64

# Error diffusion magnifies any difference, so these show that the scaled pixels are identical.
fixtures photo
pamtopng -interlace photo.ppm >photo-interlaced.png
ppmtobmp -quiet photo.ppm >photo-bottom-up.bmp
pamdepth 65535 photo.ppm | pamtopng >photo-16-bit.png
for fit in contain cover none; do
	epdctl show -q photo.ppm --size 90x111 --fit $fit --inks $six --preview want.ppm
	for file in photo-*; do
		gives "${file#photo-} is fitted alike with $fit" want.ppm "$file" --size 90x111 \
			--fit $fit --inks $six
	done
done
cjpeg photo.ppm >baseline.jpg
jpegtran -progressive baseline.jpg >progressive.jpg
epdctl show -q baseline.jpg --size 70x50 --inks $six --preview want.ppm
gives "a progressive JPEG is scaled alike" want.ppm progressive.jpg --size 70x50 --inks $six

epdctl show card.ppm --size 64x48 --inks $six --preview out.png
check "a preview is a PNG" sh -c 'pngtopam out.png | cmp - card.ppm'
epdctl show card.ppm --size 64x48 --inks $six --preview - >piped.png
check "a preview can go to standard output" cmp piped.png out.png
tap_done
