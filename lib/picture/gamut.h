/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The colours that a palette can mix in linear light, if its inks are taken as pure. */
#ifndef LIBEPD_GAMUT_H
#define LIBEPD_GAMUT_H

#include "palette.h"

/* Rec. 709 luminance, in 256ths. */
#define SHARE_R		54
#define SHARE_G		183
#define SHARE_B		19

#define COLOUR_SHARES	5

/* The inks of gamut_shares(), in its order. */
static const uint32_t share_inks[COLOUR_SHARES] = { WHITE, YELLOW, GREEN, RED, BLUE };

struct light {
	int r, g, b;
};

struct gamut {
	const uint16_t *linear;
	bool red, yellow;
	bool wide;		/* both, and blue and green as well */
	bool gray;		/* neither */
};

static inline void gamut_init(struct gamut *gamut, const struct epd_palette *palette)
{
	gamut->linear = linear_table();
	gamut->red = palette_has(palette, RED);
	gamut->yellow = palette_has(palette, YELLOW);
	gamut->wide = gamut->red && gamut->yellow && palette_has(palette, BLUE) &&
		      palette_has(palette, GREEN);
	gamut->gray = !gamut->red && !gamut->yellow;
}

static inline struct light gamut_light(const struct gamut *gamut, uint32_t rgb)
{
	return (struct light){ gamut->linear[rgb_channel(rgb, 0)],
			       gamut->linear[rgb_channel(rgb, 1)],
			       gamut->linear[rgb_channel(rgb, 2)] };
}

static inline int luminance(struct light v)
{
	return (SHARE_R * v.r + SHARE_G * v.g + SHARE_B * v.b) >> 8;
}

/*
 * Black, white, red and yellow mix exactly the colours with r >= g >= b; without
 * yellow g = b, and without red r = g. Channels that break the rule are averaged.
 */
static inline struct light gamut_warm(const struct gamut *gamut, struct light v)
{
	int gray = luminance(v);

	if (!gamut->yellow || (gamut->red && v.b > v.g)) {
		v.g = (SHARE_G * v.g + SHARE_B * v.b) / (SHARE_G + SHARE_B);
		v.b = v.g;
	} else if (!gamut->red || v.g > v.r) {
		v.g = (SHARE_R * v.r + SHARE_G * v.g) / (SHARE_R + SHARE_G);
		v.r = v.g;
	}
	return v.g > v.r || v.b > v.g ? (struct light){ gray, gray, gray } : v;
}

/* A wide gamut lacks only the cyan and magenta corners. Colours near them fade towards gray. */
static inline struct light gamut_wide(struct light v)
{
	int reach = v.b + (v.r > v.g ? v.r - v.g : v.g - v.r);
	int gray, keep;

	if (reach <= LINEAR_ONE)
		return v;
	gray = luminance(v);
	keep = 4096 * (LINEAR_ONE - gray) / (reach - gray);
	return (struct light){ gray + (v.r - gray) * keep / 4096, gray + (v.g - gray) * keep / 4096,
			       gray + (v.b - gray) * keep / 4096 };
}

/*
 * Maps @rgb to a colour of the same brightness that the inks can mix. Diffusing a
 * colour outside the gamut would build up an error that smears over its neighbours.
 */
static inline struct light gamut_map(const struct gamut *gamut, uint32_t rgb)
{
	struct light v = gamut_light(gamut, rgb);

	return gamut->wide ? gamut_wide(v) : gamut_warm(gamut, v);
}

/* How much pure white, yellow, green, red and blue mix @v. The rest is black. */
static inline void gamut_shares(struct light v, int shares[COLOUR_SHARES])
{
	int both = min_int(v.r, v.g), white = min_int(both, v.b);

	shares[0] = white;
	shares[1] = both - white;
	shares[2] = v.g - both;
	shares[3] = v.r - both;
	shares[4] = v.b - white;
}

#endif
