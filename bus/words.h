/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef DRM_EPD_WORDS_H
#define DRM_EPD_WORDS_H

#include <linux/types.h>

/* This many 9-bit words fill whole bytes. */
#define DRM_EPD_NINEBIT_GROUP	8

/* A command and its data as 9-bit words, after @padding commands of @nop. */
struct drm_epd_words {
	unsigned int padding;
	u8 nop;
	u8 command;
	const u8 *data;
	size_t len;
};

void drm_epd_words_pad(struct drm_epd_words *words, u8 nop);
size_t drm_epd_words_count(const struct drm_epd_words *words);
size_t drm_epd_words_copy(u16 *dst, const struct drm_epd_words *words, size_t first, size_t count);
size_t drm_epd_words_pack(u8 *dst, const struct drm_epd_words *words, size_t first, size_t count);

#endif /* DRM_EPD_WORDS_H */
