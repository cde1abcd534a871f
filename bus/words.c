// SPDX-License-Identifier: GPL-2.0-only
/*
 * Turns a command into 9-bit words, whose first bit is D/C.
 */

#include <linux/bits.h>

#include "bus/words.h"

#define WORD_IS_DATA	BIT(8)

/* Fills whole bytes with @nop commands. They go first, as the chip may be busy or asleep after. */
void drm_epd_words_pad(struct drm_epd_words *words, u8 nop)
{
	words->nop = nop;
	words->padding = -(1 + words->len) % DRM_EPD_NINEBIT_GROUP;
}

size_t drm_epd_words_count(const struct drm_epd_words *words)
{
	return words->padding + 1 + words->len;
}

static u16 word(const struct drm_epd_words *words, size_t i)
{
	if (i > words->padding)
		return WORD_IS_DATA | words->data[i - words->padding - 1];

	return i == words->padding ? words->command : words->nop;
}

/* Stores @count words from @first on, for a host with 9-bit words. Returns the bytes. */
size_t drm_epd_words_copy(u16 *dst, const struct drm_epd_words *words, size_t first, size_t count)
{
	size_t i;

	for (i = 0; i < count; i++)
		dst[i] = word(words, first + i);

	return count * sizeof(*dst);
}

/* The same for a host with 8-bit words. The last spare bits are too few to make a word. */
size_t drm_epd_words_pack(u8 *dst, const struct drm_epd_words *words, size_t first, size_t count)
{
	unsigned int bits = 0, held = 0;
	size_t i, len = 0;

	for (i = 0; i < count; i++) {
		bits = bits << 9 | word(words, first + i);
		for (held += 9; held >= 8; held -= 8)
			dst[len++] = bits >> (held - 8);
	}

	if (held)
		dst[len++] = bits << (8 - held);

	return len;
}
