// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Pixels that the caller has in memory. */
#include <endian.h>

#include "source.h"

/* R, G, B and A in the order of memory. */
static inline uint32_t opaque(uint32_t rgb)
{
	return htobe32(rgb << 8 | 0xff);
}

static inline uint32_t opaque_gray(uint32_t gray)
{
	return gray * 0x01010101u | opaque(BLACK);
}

/* The eight pixels of each value of a byte. */
struct mono_table {
	uint32_t of[256][8];
};

static struct mono_table *mono_table_new(struct epd_source *source, bool dark)
{
	struct mono_table *table = source_alloc(source, sizeof(*table));

	for (int byte = 0; byte < 256; byte++)
		for (int x = 0; x < 8; x++)
			table->of[byte][x] = opaque((byte >> (7 - x) & 1) != dark ? WHITE : BLACK);
	return table;
}

/* Returns the row as RGBA: in @out, which has room for 7 more pixels, or as it came. */
static const void *expand(uint32_t *restrict out, const uint8_t *restrict in, int width,
			  enum epd_pixel_format format, const struct mono_table *mono)
{
	switch (format) {
	case EPD_PIXEL_MONO:
	case EPD_PIXEL_MONO_DARK:
		for (int x = 0; x < width; x += 8)
			memcpy(out + x, mono->of[*in++], sizeof(*mono->of));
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
	enum epd_pixel_format format = source->pixels.format;
	const struct mono_table *mono = NULL;
	int width = source->pixels.width;
	uint32_t *row;

	source_begin(source, width, source->pixels.height, 1);
	if (format == EPD_PIXEL_MONO || format == EPD_PIXEL_MONO_DARK)
		mono = mono_table_new(source, format == EPD_PIXEL_MONO_DARK);
	row = source_alloc(source, (width + 7) * sizeof(*row));
	for (int y = 0; y < source->pixels.height; y++) {
		const uint8_t *in = source->pixels.data + y * source->pixels.stride;

		source_put(source, y, 0, 1, expand(row, in, width, format, mono));
	}
}
