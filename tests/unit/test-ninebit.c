// SPDX-License-Identifier: GPL-2.0-only

#include <kunit/test.h>

#include "bus/words.h"

static const u8 data[20] = { 0xa5, 0x00, 0xff, 0x12, 0x34, 0x56, 0x78, 0x9a, 0xbc, 0xde };

static void data_has_its_ninth_bit_set(struct kunit *test)
{
	struct drm_epd_words words = { .command = 0x07, .data = data, .len = 1 };
	u16 native[2];
	u8 packed[3];

	KUNIT_EXPECT_EQ(test, drm_epd_words_copy(native, &words, 0, 2), 4);
	KUNIT_EXPECT_EQ(test, native[0], 0x007);
	KUNIT_EXPECT_EQ(test, native[1], 0x1a5);

	/* 0 00000111 1 10100101, and six spare bits */
	KUNIT_EXPECT_EQ(test, drm_epd_words_pack(packed, &words, 0, 2), 3);
	KUNIT_EXPECT_MEMEQ(test, packed, "\x03\xe9\x40", 3);
}

static void padding_comes_first_and_fills_whole_bytes(struct kunit *test)
{
	for (size_t len = 0; len <= sizeof(data); len++) {
		struct drm_epd_words words = { .command = 0x20, .data = data, .len = len };
		size_t count;
		u16 out[32];

		drm_epd_words_pad(&words, 0x7f);
		count = drm_epd_words_count(&words);
		KUNIT_ASSERT_EQ(test, count, (len + 8) / 8 * 8);

		drm_epd_words_copy(out, &words, 0, count);
		for (size_t i = 0; i < count - len - 1; i++)
			KUNIT_ASSERT_EQ(test, out[i], 0x07f);
		KUNIT_ASSERT_EQ(test, out[count - len - 1], 0x020);
	}
}

static void packed_bits_are_the_words_from_any_start(struct kunit *test)
{
	struct drm_epd_words words = { .command = 0x24, .data = data, .len = sizeof(data) };

	for (size_t first = 0; first <= 16; first += 8) {
		for (size_t count = 1; first + count <= 1 + sizeof(data); count++) {
			u16 native[32];
			u8 packed[32];

			drm_epd_words_copy(native, &words, first, count);
			KUNIT_ASSERT_EQ(test, drm_epd_words_pack(packed, &words, first, count),
					(9 * count + 7) / 8);
			for (size_t bit = 0; bit < 9 * count; bit++)
				KUNIT_ASSERT_EQ(test, packed[bit / 8] >> (7 - bit % 8) & 1,
						native[bit / 9] >> (8 - bit % 9) & 1);
		}
	}
}

static struct kunit_case drm_epd_ninebit_cases[] = {
	KUNIT_CASE(data_has_its_ninth_bit_set),
	KUNIT_CASE(padding_comes_first_and_fills_whole_bytes),
	KUNIT_CASE(packed_bits_are_the_words_from_any_start),
	{}
};

static struct kunit_suite drm_epd_ninebit_suite = {
	.name = "drm_epd_ninebit",
	.test_cases = drm_epd_ninebit_cases,
};

kunit_test_suite(drm_epd_ninebit_suite);
