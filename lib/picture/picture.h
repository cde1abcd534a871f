/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The inside of struct epd_picture. */
#ifndef LIBEPD_PICTURE_H
#define LIBEPD_PICTURE_H

#include "color.h"
#include "error.h"
#include "options.h"

struct rect {
	int x, y, width, height;
};

struct epd_picture {
	int width, height;
	uint32_t *pixels;	/* 0x00RRGGBB in sRGB, row by row */
	/* These describe the last load. */
	struct rect content;	/* the part that is not margin */
	bool scaled;		/* if so, the pixels on an edge are blends in linear light */
	char fit_note[MESSAGE_SIZE];
};

static inline uint32_t *picture_row(const struct epd_picture *picture, int y)
{
	return picture->pixels + (ptrdiff_t)y * picture->width;
}

/* Applies the contrast and saturation of @options to the content. */
void picture_adjust(struct epd_picture *picture, const struct epd_options *options);

#endif
