// SPDX-License-Identifier: GPL-2.0-only
/* Reduces a picture to inks. A pixel that is exactly an ink always keeps it. */
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "dither.h"

/* The difference in luma that makes an edge in a drawing; linear blends are lighter. */
#define EDGE		128
#define SCALED_EDGE	80

/* Red, green and blue in linear light, as one vector where the processor has them. */
struct lanes {
	__attribute__((__vector_size__(16))) int32_t v;
};

/* The corners of the colour cube that are inks somewhere. The first wins a tie. */
enum corner { AT_BLACK, AT_WHITE, AT_RED, AT_YELLOW, AT_BLUE, AT_GREEN, CORNERS };

static const uint32_t corner_inks[CORNERS] = { BLACK, WHITE, RED, YELLOW, BLUE, GREEN };

struct palette {
	struct inks inks;
	struct gamut gamut;
	uint32_t by_key[INK_KEYS];
	/* For colour glass. A handicap holds the corner's number, and rules out a missing ink. */
	struct lanes corners[CORNERS];
	int handicaps[CORNERS];
	/* For gray glass: the luminance of each ink. */
	int levels[MAX_INKS];
};

static inline bool is_ink(const struct palette *palette, uint32_t rgb)
{
	return palette->by_key[ink_key(rgb)] == rgb;
}

static inline struct lanes to_lanes(struct light light)
{
	return (struct lanes){ { light.r, light.g, light.b, 0 } };
}

static void palette_init(struct palette *palette, const struct inks *inks)
{
	*palette = (struct palette){ .inks = *inks };
	gamut_init(&palette->gamut, inks);
	for (int i = 0; i < inks->count; i++) {
		palette->levels[i] = luminance(gamut_light(&palette->gamut, inks->rgb[i]));
		palette->by_key[ink_key(inks->rgb[i])] = inks->rgb[i];
	}
	for (int i = 0; i < CORNERS; i++) {
		palette->corners[i] = to_lanes(gamut_light(&palette->gamut, corner_inks[i]));
		palette->handicaps[i] = i + (is_ink(palette, corner_inks[i]) ? 0 : 1 << 30);
	}
}

/*
 * Lighting a channel changes the squared distance by the same amount for every
 * corner. Costs are multiples of eight, which leaves room for the corner's number.
 */
static inline enum corner nearest_corner(const struct palette *palette, struct lanes light)
{
	struct lanes cost = { 8 * LINEAR_ONE - light.v * 16 };
	int r = cost.v[0], g = cost.v[1], b = cost.v[2];
	const int *handicap = palette->handicaps;
	int least = min_int(AT_BLACK, r + g + b + AT_WHITE);

	least = min_int(least, min_int(r + handicap[AT_RED], r + g + handicap[AT_YELLOW]));
	least = min_int(least, min_int(b + handicap[AT_BLUE], g + handicap[AT_GREEN]));
	return least & 7;
}

static inline int nearest_level(const struct palette *palette, int level)
{
	int best = level > LINEAR_ONE / 2;

	for (int i = 2; i < palette->inks.count; i++)
		if (abs(level - palette->levels[i]) < abs(level - palette->levels[best]))
			best = i;
	return best;
}

static int squared_distance(uint32_t a, uint32_t b)
{
	int sum = 0;

	for (int c = 0; c < 3; c++) {
		int difference = rgb_channel(a, c) - rgb_channel(b, c);

		sum += difference * difference;
	}
	return sum;
}

/* The ink that looks closest, so in sRGB. */
static uint32_t nearest_ink(const struct palette *palette, uint32_t rgb)
{
	uint32_t best = BLACK;
	int least = INT_MAX;

	if (palette->gamut.gray)
		rgb = rgb_luma(rgb) * 0x010101u;
	for (int i = 0; i < palette->inks.count; i++) {
		int distance = squared_distance(rgb, palette->inks.rgb[i]);

		if (distance < least) {
			least = distance;
			best = palette->inks.rgb[i];
		}
	}
	return best;
}

static uint32_t ordered_gray(const struct palette *palette, uint32_t rgb, int threshold)
{
	int level = luminance(gamut_light(&palette->gamut, rgb));
	const int *levels = palette->levels;
	int below = 0, above = 1, step;

	for (int i = 2; i < palette->inks.count; i++) {
		if (levels[i] <= level && levels[i] > levels[below])
			below = i;
		if (levels[i] > level && levels[i] < levels[above])
			above = i;
	}
	step = levels[above] - levels[below];
	return palette->inks.rgb[(level - levels[below]) * LINEAR_ONE > threshold * step ?
				 above : below];
}

/* Splits the colour into shares of each ink; the threshold falls into one of them. */
static uint32_t ordered_colour(const struct palette *palette, uint32_t rgb, int threshold)
{
	static const uint32_t order[] = { WHITE, YELLOW, GREEN, RED, BLUE };
	int shares[COLOUR_SHARES];

	gamut_shares(gamut_map(&palette->gamut, rgb), shares);
	for (size_t i = 0; i < ARRAY_SIZE(order); i++) {
		threshold -= shares[i];
		if (threshold < 0)
			return order[i];
	}
	return BLACK;
}

static void dither_by_position(struct picture *picture, const struct palette *palette,
			       bool ordered)
{
	for (int y = 0; y < picture->height; y++) {
		uint32_t *row = picture_row(picture, y);
		int thresholds[8];

		for (int x = 0; x < 8; x++)
			thresholds[x] = bayer_threshold(x, y);
		for (int x = 0; x < picture->width; x++) {
			if (is_ink(palette, row[x]))
				continue;
			if (!ordered)
				row[x] = nearest_ink(palette, row[x]);
			else if (palette->gamut.gray)
				row[x] = ordered_gray(palette, row[x], thresholds[x % 8]);
			else
				row[x] = ordered_colour(palette, row[x], thresholds[x % 8]);
		}
	}
}

/* The error owed to this row and the next two, in 16ths. */
struct debt {
	struct lanes *here, *below, *further;
};

/* @ahead is the direction in which this row is walked. */
static inline void spread(struct debt debt, int x, int ahead, struct lanes error, bool atkinson)
{
	if (atkinson) {
		debt.here[x + ahead].v += 2 * error.v;
		debt.here[x + ahead + ahead].v += 2 * error.v;
		debt.below[x - ahead].v += 2 * error.v;
		debt.below[x].v += 2 * error.v;
		debt.below[x + ahead].v += 2 * error.v;
		debt.further[x].v += 2 * error.v;
	} else {
		debt.here[x + ahead].v += 7 * error.v;
		debt.below[x - ahead].v += 3 * error.v;
		debt.below[x].v += 5 * error.v;
		debt.below[x + ahead].v += error.v;
	}
}

/* Replaces @pixel with an ink. Returns the error that this leaves. */
static inline struct lanes settle(const struct palette *palette, uint32_t *pixel, struct lanes owed)
{
	struct lanes light = { (owed.v + 8) >> 4 };
	int ink;

	if (palette->gamut.gray) {
		int level = light.v[0] + luminance(gamut_light(&palette->gamut, *pixel));

		ink = nearest_level(palette, level);
		*pixel = palette->inks.rgb[ink];
		return (struct lanes){ { level - palette->levels[ink] } };
	}
	light.v += to_lanes(gamut_map(&palette->gamut, *pixel)).v;
	ink = nearest_corner(palette, light);
	*pixel = corner_inks[ink];
	light.v -= palette->corners[ink].v;
	return light;
}

static void dither_by_diffusion(struct picture *picture, const struct palette *palette,
				bool atkinson)
{
	size_t length = (size_t)picture->width + MARGIN + MARGIN;
	struct lanes *memory = xcalloc(3 * length, sizeof(*memory));
	struct debt debt = { memory + MARGIN, memory + length + MARGIN,
			     memory + 2 * length + MARGIN };

	for (int y = 0; y < picture->height; y++) {
		uint32_t *row = picture_row(picture, y);
		/* Going back and forth avoids diagonal streaks. */
		int ahead = y % 2 ? -1 : 1;
		int x = y % 2 ? picture->width - 1 : 0;

		for (int left = picture->width; left; left--, x += ahead)
			if (!is_ink(palette, row[x]))
				spread(debt, x, ahead, settle(palette, &row[x], debt.here[x]),
				       atkinson);
		memset(debt.here - MARGIN, 0, length * sizeof(*memory));
		debt = (struct debt){ debt.below, debt.further, debt.here };
	}
	free(memory);
}

/* The range of luma around a pixel. */
static int local_contrast(const uint8_t *luma, int width, int height, int x, int y)
{
	int darkest = 255, lightest = 0;

	for (int j = max_int(y - 1, 0); j <= min_int(y + 1, height - 1); j++) {
		for (int i = max_int(x - 1, 0); i <= min_int(x + 1, width - 1); i++) {
			darkest = min_int(darkest, luma[j * width + i]);
			lightest = max_int(lightest, luma[j * width + i]);
		}
	}
	return lightest - darkest;
}

/* The ink that covers most of a pixel that the scaler blended. */
static uint32_t dominant_ink(const struct palette *palette, uint32_t rgb)
{
	settle(palette, &rgb, (struct lanes){});
	return rgb;
}

/* Diffusion frays anti-aliased text and lines, so settle their pixels beforehand. */
static void sharpen_edges(struct picture *picture, const struct palette *palette)
{
	size_t size = (size_t)picture->width * picture->height;
	int edge = picture->scaled ? SCALED_EDGE : EDGE;
	uint8_t *luma = xcalloc(size, 1);

	for (size_t i = 0; i < size; i++)
		luma[i] = rgb_luma(picture->pixels[i]);
	for (int y = 0; y < picture->height; y++) {
		uint32_t *row = picture_row(picture, y);

		for (int x = 0; x < picture->width; x++) {
			if (is_ink(palette, row[x]) ||
			    local_contrast(luma, picture->width, picture->height, x, y) < edge)
				continue;
			row[x] = picture->scaled ? dominant_ink(palette, row[x]) :
						   nearest_ink(palette, row[x]);
		}
	}
	free(luma);
}

static size_t count_inked(const struct picture *picture, const struct palette *palette)
{
	struct rect area = picture->content;
	size_t count = 0;

	for (int y = area.y; y < area.y + area.height; y++) {
		const uint32_t *row = picture_row(picture, y) + area.x;

		for (int x = 0; x < area.width; x++)
			count += is_ink(palette, row[x]);
	}
	return count;
}

void picture_dither(struct picture *picture, const struct inks *inks, enum dither dither)
{
	size_t size = (size_t)picture->content.width * picture->content.height;
	struct palette palette;

	palette_init(&palette, inks);
	if (dither == DITHER_AUTO) {
		size_t inked = count_inked(picture, &palette);

		if (inked == size)
			return;
		/* Mostly pure ink: a drawing, not a photograph. */
		if (inked > size / 2)
			sharpen_edges(picture, &palette);
	}
	if (palette.gamut.six && dither != DITHER_NONE)
		dither_six(picture, inks, dither);
	else if (dither == DITHER_NONE || dither == DITHER_ORDERED)
		dither_by_position(picture, &palette, dither == DITHER_ORDERED);
	else
		dither_by_diffusion(picture, &palette, dither == DITHER_ATKINSON);
}
