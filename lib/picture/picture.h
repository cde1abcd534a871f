/* SPDX-License-Identifier: GPL-2.0-only */
/* Pictures of the panel's size, and the steps that turn a file into inks. */
#ifndef EPDCTL_PICTURE_H
#define EPDCTL_PICTURE_H

#include <stdio.h>

#include "util.h"

#define BLACK		0x000000u
#define WHITE		0xffffffu
#define RED		0xff0000u
#define YELLOW		0xffff00u
#define BLUE		0x0000ffu
#define GREEN		0x00ff00u
#define DARK_GRAY	0x555555u
#define LIGHT_GRAY	0xaaaaaau
#define MAX_INKS	8
#define INK_KEYS	64

/* Full intensity in linear light. 14 bits keep the darkest sRGB values apart. */
#define LINEAR_ONE	16383

struct rect {
	int x, y, width, height;
};

struct picture {
	int width, height;
	uint32_t *pixels;	/* 0x00RRGGBB in sRGB, row by row */
	struct rect content;	/* the part that is not margin */
	bool scaled;		/* so that pixels on an edge are blends in linear light */
};

/* Black and white always come first, so that they win ties. */
struct inks {
	int count;
	uint32_t rgb[MAX_INKS];
};

enum fit { FIT_CONTAIN, FIT_COVER, FIT_NONE };

enum dither {
	DITHER_AUTO,
	DITHER_FLOYD_STEINBERG,
	DITHER_ATKINSON,
	DITHER_ORDERED,
	DITHER_NONE,
};

#define ROTATE_AUTO	(-1)

/* How a file is to become a picture. */
struct style {
	enum fit fit;
	int quarter_turns;	/* counter-clockwise, or ROTATE_AUTO */
	enum dither dither;
	double contrast, saturation;
};

static inline uint32_t rgb_pack(uint32_t r, uint32_t g, uint32_t b)
{
	return r << 16 | g << 8 | b;
}

/* Channel 0 is red. */
static inline int rgb_channel(uint32_t rgb, int channel)
{
	return (int)(rgb >> (16 - 8 * channel) & 0xff);
}

/* The driver's weights, so that both agree on what is dark. */
static inline int rgb_luma(uint32_t rgb)
{
	return (77 * rgb_channel(rgb, 0) + 150 * rgb_channel(rgb, 1) +
		29 * rgb_channel(rgb, 2)) >> 8;
}

static inline uint32_t *picture_row(const struct picture *picture, int y)
{
	return picture->pixels + (ptrdiff_t)y * picture->width;
}

/* The top two bits of each channel tell all inks apart. */
static inline unsigned int ink_key(uint32_t rgb)
{
	return (rgb >> 18 & 0x30) | (rgb >> 12 & 0x0c) | (rgb >> 6 & 0x03);
}

static inline bool inks_have(const struct inks *inks, uint32_t rgb)
{
	for (int i = 0; i < inks->count; i++)
		if (inks->rgb[i] == rgb)
			return true;
	return false;
}

/* picture.c */
void picture_init(struct picture *picture, int width, int height, uint32_t rgb);
void picture_free(struct picture *picture);
void picture_fill(struct picture *picture, struct rect area, uint32_t rgb);
bool picture_is_black(const struct picture *picture);
void picture_adjust(struct picture *picture, const struct style *style);
const uint16_t *linear_table(void);

/* ink.c */
bool ink_from_name(const char *name, uint32_t *rgb);
const char *ink_name(uint32_t rgb);
void inks_parse(struct inks *inks, const char *words);
void inks_format(const struct inks *inks, const char *separator, char *text, size_t size);

/* load.c; these end the program if the file is bad */
struct source *source_open(const char *path);
struct source *source_adopt(FILE *file, const char *name);
void picture_load(struct picture *picture, struct source *source, const struct style *style);

/* dither.c */
void picture_dither(struct picture *picture, const struct inks *inks, enum dither dither);

/* pattern.c */
void picture_test_pattern(struct picture *picture, const struct inks *inks, const char *name);

/* save.c */
void picture_save(const struct picture *picture, const char *path);

#endif
