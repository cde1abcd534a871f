// SPDX-License-Identifier: GPL-2.0-only

#include <kunit/test.h>

#include "pixel/region.h"

#define EXPECT_RECT(test, rect, ...) \
	KUNIT_EXPECT_MEMEQ(test, &(rect), (&(struct drm_rect){ __VA_ARGS__ }), \
			   sizeof(struct drm_rect))

static const struct merge_case {
	const char *name;
	struct drm_rect other;
	unsigned int count;
} merge_cases[] = {
	{ "touching", { 0, 16, 16, 32 }, 1 },
	{ "a gap that costs as much as a window", { 0, 24, 16, 32 }, 1 },
	{ "a gap that costs more", { 0, 25, 16, 32 }, 2 },
	{ "far to the side", { 96, 0, 112, 16 }, 2 },
	{ "overlapping, whatever it costs", { 8, 15, 400, 16 }, 1 },
};

KUNIT_ARRAY_PARAM_DESC(merge, merge_cases, name);

static void windows_merge_only_where_that_is_cheaper(struct kunit *test)
{
	struct drm_epd_region region = { 1, { { 0, 0, 16, 16 } } };
	const struct merge_case *row = test->param_value;

	drm_epd_region_add(&region, &row->other);
	KUNIT_EXPECT_EQ(test, region.count, row->count);
}

static void first_rows_of_distant_glyphs_stay_apart(struct kunit *test)
{
	struct drm_epd_region region = {};

	for (int y = 0; y < 16; y++) {
		drm_epd_region_add(&region, &DRM_RECT_INIT(0, y, 16, 1));
		drm_epd_region_add(&region, &DRM_RECT_INIT(112, y, 16, 1));
	}
	KUNIT_EXPECT_EQ(test, region.count, 2);
}

static void full_region_merges_the_nearest(struct kunit *test)
{
	struct drm_epd_region region = {};
	struct drm_rect bounds;

	for (int i = 0; i < 100; i++)
		drm_epd_region_add(&region, &DRM_RECT_INIT(i * 64, i * 64, 8, 8));

	bounds = drm_epd_region_bounds(&region);
	KUNIT_EXPECT_EQ(test, region.count, DRM_EPD_MAX_WINDOWS);
	EXPECT_RECT(test, bounds, 0, 0, 99 * 64 + 8, 99 * 64 + 8);
}

/* No two of these are worth merging, but all together are. */
static void join_never_costs_more_than_one_window(struct kunit *test)
{
	struct drm_epd_region region = { 2, { { 0, 0, 32, 8 }, { 32, 0, 40, 32 } } };
	struct drm_epd_region other = { 2, { { 8, 32, 40, 40 }, { 0, 8, 8, 40 } } };
	struct drm_epd_region middle = { 1, { { 8, 8, 32, 32 } } };

	drm_epd_region_join(&region, &other);
	drm_epd_region_join(&region, &middle);
	KUNIT_EXPECT_EQ(test, region.count, 1);
	EXPECT_RECT(test, region.rects[0], 0, 0, 40, 40);
}

static void small_windows_grow_within_the_glass(struct kunit *test)
{
	struct drm_rect corner = drm_epd_window_grow(&DRM_RECT_INIT(0, 0, 8, 1), 16, 2);
	struct drm_rect edge = drm_epd_window_grow(&DRM_RECT_INIT(120, 295, 8, 1), 16, 2);
	struct drm_rect large = drm_epd_window_grow(&DRM_RECT_INIT(8, 8, 24, 32), 16, 2);

	EXPECT_RECT(test, corner, 0, 0, 16, 2);
	EXPECT_RECT(test, edge, 112, 294, 128, 296);
	EXPECT_RECT(test, large, 8, 8, 32, 40);
}

static struct kunit_case drm_epd_region_cases[] = {
	KUNIT_CASE_PARAM(windows_merge_only_where_that_is_cheaper, merge_gen_params),
	KUNIT_CASE(first_rows_of_distant_glyphs_stay_apart),
	KUNIT_CASE(full_region_merges_the_nearest),
	KUNIT_CASE(join_never_costs_more_than_one_window),
	KUNIT_CASE(small_windows_grow_within_the_glass),
	{}
};

static struct kunit_suite drm_epd_region_suite = {
	.name = "drm_epd_region",
	.test_cases = drm_epd_region_cases,
};

kunit_test_suite(drm_epd_region_suite);
