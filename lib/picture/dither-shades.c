// SPDX-License-Identifier: GPL-2.0-only
/*
 * Dithers for six-colour glass, whose inks are far from the pure colours that stand
 * for them. Each colour is split into the shares of real ink that mix it.
 */
#include <stdlib.h>
#include <string.h>

#include "dither.h"

/* Round the colour wheel, then the two that have no hue. */
enum ink { SIX_RED, SIX_YELLOW, SIX_GREEN, SIX_BLUE, HUES, SIX_WHITE = HUES, SIX_BLACK, SIX };

static const uint32_t codes[SIX] = { RED, YELLOW, GREEN, BLUE, WHITE, BLACK };
/* How Spectra 6 inks look, in sRGB, as Pimoroni's inky library gives them. */
static const uint32_t looks[SIX] = { 0x9c484b, 0xd0be47, 0x3a5b46, 0x3d3b5e, 0xa1a4a5, 0 };

/* Brightness, and a place on the colour wheel, in linear light with white at 1. */
struct tone {
	float y, u, v;
};

struct shares {
	float of[SIX];
};

struct mixer {
	struct gamut gamut;
	struct tone inks[HUES];
};

static float larger(float a, float b)
{
	return a > b ? a : b;
}

static float smaller(float a, float b)
{
	return a < b ? a : b;
}

static struct tone tone_of(float r, float g, float b)
{
	return (struct tone){ (SHARE_R * r + SHARE_G * g + SHARE_B * b) / 256, r - g, g - b };
}

/* The eye takes the glass's white for white, and nothing can be brighter. */
static void mixer_init(struct mixer *mixer, const struct inks *inks)
{
	struct light white;

	gamut_init(&mixer->gamut, inks);
	white = gamut_light(&mixer->gamut, looks[SIX_WHITE]);
	for (int i = 0; i < HUES; i++) {
		struct light ink = gamut_light(&mixer->gamut, looks[i]);
		float r = (float)ink.r / (float)white.r, g = (float)ink.g / (float)white.g;
		float b = (float)ink.b / (float)white.b, top = larger(larger(r, g), larger(b, 1));

		mixer->inks[i] = tone_of(r / top, g / top, b / top);
	}
}

static float cross(struct tone a, struct tone b)
{
	return a.u * b.v - a.v * b.u;
}

/*
 * The two inks on either side of a hue mix it, and white makes up the brightness.
 * Returns the part of the saturation that they reach.
 */
static float mix_real(const struct mixer *mixer, struct tone tone, struct shares *shares)
{
	float a, b, light, keep = 1;
	int first = 0, second = 1;

	while (second && (cross(mixer->inks[first], tone) < 0 ||
			  cross(tone, mixer->inks[second]) < 0)) {
		first++;
		second = (first + 1) % HUES;
	}
	a = cross(tone, mixer->inks[second]) / cross(mixer->inks[first], mixer->inks[second]);
	b = cross(mixer->inks[first], tone) / cross(mixer->inks[first], mixer->inks[second]);
	light = a * mixer->inks[first].y + b * mixer->inks[second].y;
	if (light > tone.y)
		keep = tone.y / light;
	if (keep * (a + b - light) > 1 - tone.y)
		keep = (1 - tone.y) / (a + b - light);

	shares->of[first] = keep * a;
	shares->of[second] = keep * b;
	shares->of[SIX_WHITE] = tone.y - keep * light;
	return keep;
}

/*
 * A vivid colour that the inks cannot reach would only turn gray. It tends to the
 * mix of pure inks instead, so that nearly pure red is nearly all red ink.
 */
static struct shares mix(const struct mixer *mixer, uint32_t rgb)
{
	static const enum ink order[] = { SIX_WHITE, SIX_YELLOW, SIX_GREEN, SIX_RED, SIX_BLUE };
	const float unit = 1.0f / LINEAR_ONE;
	struct light v = gamut_light(&mixer->gamut, rgb);
	int chroma = max_int(max_int(v.r, v.g), v.b) - min_int(min_int(v.r, v.g), v.b);
	struct tone tone = tone_of(unit * (float)v.r, unit * (float)v.g, unit * (float)v.b);
	struct shares shares = {};
	float lost = 1 - mix_real(mixer, tone, &shares);
	float pure = smaller(2 * lost, 1) * unit * (float)chroma;
	int ideal[COLOUR_SHARES];

	gamut_shares(gamut_six(v), ideal);
	shares.of[SIX_BLACK] = 1;
	for (int i = 0; i < COLOUR_SHARES; i++) {
		float *share = &shares.of[order[i]];

		*share += pure * (unit * (float)ideal[i] - *share);
		shares.of[SIX_BLACK] -= *share;
	}
	return shares;
}

static bool is_ink(uint32_t rgb)
{
	return rgb == WHITE || rgb == BLACK || rgb == RED || rgb == YELLOW || rgb == BLUE ||
	       rgb == GREEN;
}

static uint32_t ordered_ink(struct shares shares, int x, int y)
{
	float threshold = (float)bayer_threshold(x % 8, y) / LINEAR_ONE;

	for (int i = 0; i < SIX_BLACK; i++) {
		threshold -= shares.of[i];
		if (threshold < 0)
			return codes[i];
	}
	return BLACK;
}

static void owe(struct shares *debt, const struct shares *error, float sixteenths)
{
	for (int i = 0; i < SIX; i++)
		debt->of[i] += error->of[i] * sixteenths / 16;
}

/* Takes the ink that is owed most. @rows point at this pixel's column in three rows of debt. */
static uint32_t diffused_ink(struct shares shares, struct shares *const rows[3], int ahead,
			     bool atkinson)
{
	int ink = SIX_BLACK;

	owe(&shares, rows[0], 16);
	for (int i = SIX_WHITE; i >= 0; i--)
		ink = shares.of[i] > shares.of[ink] ? i : ink;
	shares.of[ink] -= 1;

	owe(rows[0] + ahead, &shares, atkinson ? 2 : 7);
	owe(rows[1] - ahead, &shares, atkinson ? 2 : 3);
	owe(rows[1], &shares, atkinson ? 2 : 5);
	owe(rows[1] + ahead, &shares, atkinson ? 2 : 1);
	if (atkinson) {
		owe(rows[0] + ahead + ahead, &shares, 2);
		owe(rows[2], &shares, 2);
	}
	return codes[ink];
}

void dither_six(struct picture *picture, const struct inks *inks, enum dither dither)
{
	size_t length = (size_t)picture->width + MARGIN + MARGIN;
	struct shares *debt = xcalloc(3 * length, sizeof(*debt));
	struct mixer mixer;

	mixer_init(&mixer, inks);
	for (int y = 0; y < picture->height; y++) {
		uint32_t *row = picture_row(picture, y);
		int ahead = y % 2 ? -1 : 1;
		int x = y % 2 ? picture->width - 1 : 0;

		for (int left = picture->width; left; left--, x += ahead) {
			struct shares *const rows[] = {
				debt + y % 3 * length + MARGIN + x,
				debt + (y + 1) % 3 * length + MARGIN + x,
				debt + (y + 2) % 3 * length + MARGIN + x,
			};

			if (is_ink(row[x]))
				continue;
			if (dither == DITHER_ORDERED)
				row[x] = ordered_ink(mix(&mixer, row[x]), x, y);
			else
				row[x] = diffused_ink(mix(&mixer, row[x]), rows, ahead,
						      dither == DITHER_ATKINSON);
		}
		memset(debt + y % 3 * length, 0, length * sizeof(*debt));
	}
	free(debt);
}
