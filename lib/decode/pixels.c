// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Pixels that the caller has in memory. */
#include <endian.h>

#include "source.h"

#define PIXEL(set)	{ (set) ? 255 : 0, (set) ? 255 : 0, (set) ? 255 : 0, 255 }
#define NIBBLE(n)	{ PIXEL((n) & 8), PIXEL((n) & 4), PIXEL((n) & 2), PIXEL((n) & 1) }

/* R, G, B and A in the order of memory. */
static inline uint32_t opaque(uint32_t rgb)
{
	return htobe32(rgb << 8 | 0xff);
}

static inline uint32_t opaque_gray(uint32_t gray)
{
	return gray * 0x01010101u | opaque(BLACK);
}

/* @out has room for @width rounded up to a multiple of 8. */
static void expand_mono(uint32_t *restrict out, const uint8_t *restrict in, int width)
{
	/* The four pixels of each half of a byte. */
	static const uint8_t nibbles[16][4][4] = {
		NIBBLE(0), NIBBLE(1), NIBBLE(2), NIBBLE(3), NIBBLE(4), NIBBLE(5), NIBBLE(6),
		NIBBLE(7), NIBBLE(8), NIBBLE(9), NIBBLE(10), NIBBLE(11), NIBBLE(12), NIBBLE(13),
		NIBBLE(14), NIBBLE(15),
	};

	for (int x = 0; x < width; x += 8, in++) {
		memcpy(out + x, nibbles[*in >> 4], sizeof(*nibbles));
		memcpy(out + x + 4, nibbles[*in & 15], sizeof(*nibbles));
	}
}

/* Returns the row as RGBA, which is in @out unless it was so already. */
static const void *expand(uint32_t *restrict out, const uint8_t *restrict in, int width,
			  enum epd_pixel_format format)
{
	switch (format) {
	case EPD_PIXEL_MONO:
		expand_mono(out, in, width);
		break;
	case EPD_PIXEL_GRAY8:
		for (int x = 0; x < width; x++)
			out[x] = opaque_gray(in[x]);
		break;
	case EPD_PIXEL_GRAY16:
		for (int x = 0; x < width; x++, in += 2)
			out[x] = opaque_gray(((in[0] << 8 | in[1]) * 255 + 32767) / 65535);
		break;
	case EPD_PIXEL_RGB:
		for (int x = 0; x < width; x++, in += 3)
			out[x] = opaque(rgb_pack(in[0], in[1], in[2]));
		break;
	case EPD_PIXEL_RGBA:
		return in;
	}
	return out;
}

void decode_pixels(struct epd_source *source)
{
	int width = source->pixels.width;
	uint32_t *row;

	source_begin(source, width, source->pixels.height, 1);
	row = source_alloc(source, (width + 7) * sizeof(*row));
	for (int y = 0; y < source->pixels.height; y++) {
		const uint8_t *in = source->pixels.data + y * source->pixels.stride;

		source_put(source, y, 0, 1, expand(row, in, width, source->pixels.format));
	}
}
