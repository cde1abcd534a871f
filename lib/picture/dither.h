/* SPDX-License-Identifier: GPL-2.0-only */
/* What the two ditherers share. */
#ifndef EPDCTL_DITHER_H
#define EPDCTL_DITHER_H

#include "gamut.h"

/* Error is passed up to two pixels to either side. */
#define MARGIN		2

/* The 8x8 Bayer matrix, spread evenly over linear light. */
static inline int bayer_threshold(int x, int y)
{
	int rank = 0;

	for (int bit = 0; bit < 3; bit++)
		rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);
	return (2 * rank + 1) * LINEAR_ONE / 128;
}

void dither_six(struct picture *picture, const struct inks *inks, enum dither dither);

#endif
