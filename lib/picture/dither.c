// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Reduces a picture to inks, by the way that suits it. A pixel that is an ink always keeps it. */
#include "dither.h"

/* The commonest picture needs no dithering, and this loop finds that out in vectors. */
static bool is_black_and_white(const struct epd_picture *picture)
{
	for (int y = 0; y < picture->height; y++) {
		const uint32_t *row = picture_row(picture, y);
		uint32_t other = 0;

		/* Adding 1 turns black into 0x000001 and white into 0x1000000. */
		for (int x = 0; x < picture->width; x++)
			other |= (row[x] + 1) & 0xfffffe;
		if (other)
			return false;
	}
	return true;
}

static size_t count_inked(const struct epd_picture *picture, const struct epd_palette *palette)
{
	struct rect area = picture->content;
	struct ink_set set;
	size_t count = 0;

	ink_set_init(&set, palette);
	for (int y = area.y; y < area.y + area.height; y++) {
		const uint32_t *row = picture_row(picture, y) + area.x;

		for (int x = 0; x < area.width; x++)
			count += is_ink(&set, row[x]);
	}
	return count;
}

int epd_picture_dither(struct epd_picture *picture, const struct epd_palette *palette,
		       const struct epd_options *options)
{
	size_t size = (size_t)picture->content.width * picture->content.height;
	enum epd_dither dither = options_or_defaults(options)->dither;

	if (is_black_and_white(picture))
		return 0;
	/* Callers such as Cairo put alpha in the top byte. */
	for (size_t i = 0; i < (size_t)picture->width * picture->height; i++)
		picture->pixels[i] &= WHITE;
	if (dither == EPD_DITHER_AUTO) {
		size_t inked = count_inked(picture, palette);

		/* With margins, go on: the caller may have drawn on them. */
		if (inked == (size_t)picture->width * picture->height)
			return 0;
		/* A picture that is mostly pure ink is a drawing, not a photograph. */
		if (inked > size / 2 && inked < size && sharpen_edges(picture, palette))
			return EPD_ERR_SYSTEM;
	}
	if (dither != EPD_DITHER_NONE && shades_cover_all_hues(palette))
		return dither_shades(picture, palette, dither);
	return dither_pure(picture, palette, dither);
}
