/* SPDX-License-Identifier: GPL-2.0-only */
/* The test pattern. */
#ifndef EPDCTL_PATTERN_H
#define EPDCTL_PATTERN_H

#include <epd.h>

#define BLACK	0x000000u
#define WHITE	0xffffffu

/* Covers the whole of @picture. */
void draw_test_pattern(struct epd_picture *picture, const struct epd_palette *palette,
		       const char *name);

#endif
