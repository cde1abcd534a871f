// SPDX-License-Identifier: GPL-2.0-only
/* The picture in memory, and its tone. */
#include <math.h>
#include <stdlib.h>

#include "picture.h"

void picture_init(struct picture *picture, int width, int height, uint32_t rgb)
{
	*picture = (struct picture){ width, height, .content = { 0, 0, width, height } };
	picture->pixels = xcalloc((size_t)width * height, sizeof(*picture->pixels));
	picture_fill(picture, picture->content, rgb);
}

void picture_free(struct picture *picture)
{
	free(picture->pixels);
	picture->pixels = NULL;
}

/* Whatever part of @area is outside the picture is left out. */
void picture_fill(struct picture *picture, struct rect area, uint32_t rgb)
{
	int right = min_int(area.x + area.width, picture->width);
	int bottom = min_int(area.y + area.height, picture->height);

	for (int y = max_int(area.y, 0); y < bottom; y++) {
		uint32_t *row = picture_row(picture, y);

		for (int x = max_int(area.x, 0); x < right; x++)
			row[x] = rgb;
	}
}

bool picture_is_black(const struct picture *picture)
{
	for (size_t i = 0; i < (size_t)picture->width * picture->height; i++)
		if (picture->pixels[i] != BLACK)
			return false;
	return true;
}

/* Saturation stretches a pixel about its own gray, contrast about the middle gray. */
void picture_adjust(struct picture *picture, const struct style *style)
{
	int saturation = (int)lround(style->saturation * 256);
	struct rect area = picture->content;
	uint8_t curve[256];

	if (style->contrast == 1 && style->saturation == 1)
		return;
	for (int i = 0; i < 256; i++)
		curve[i] = clamp_int((int)lround(127.5 + (i - 127.5) * style->contrast), 0, 255);

	for (int y = area.y; y < area.y + area.height; y++) {
		uint32_t *row = picture_row(picture, y);

		for (int x = area.x; x < area.x + area.width; x++) {
			int gray = rgb_luma(row[x]);
			uint32_t rgb = 0;

			for (int c = 0; c < 3; c++) {
				int chroma = (rgb_channel(row[x], c) - gray) * saturation / 256;

				rgb = rgb << 8 | curve[clamp_int(gray + chroma, 0, 255)];
			}
			row[x] = rgb;
		}
	}
}

/* From each sRGB value to linear light. */
const uint16_t *linear_table(void)
{
	static uint16_t table[256];

	if (table[255])
		return table;
	for (int i = 0; i < 256; i++) {
		double v = i / 255.0;

		v = v <= 0.04045 ? v / 12.92 : pow((v + 0.055) / 1.055, 2.4);
		table[i] = lround(v * LINEAR_ONE);
	}
	return table;
}
