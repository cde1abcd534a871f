// SPDX-License-Identifier: GPL-2.0-only
/* The judge of refreshes, as a table: each row is a chip's history and the verdicts on it. */

#include <kunit/test.h>

#include "engine/duration.h"

#define FULL_MS		3000
#define PARTIAL_MS	400

struct step {
	enum drm_epd_waveform_id waveform;
	int ms;
	bool accepted;
	enum drm_epd_check kept_supply;
	bool fixed;
	bool was_powered;
};

#define GOOD(id, ms, ...)	{ DRM_EPD_WAVEFORM_##id, ms, true, __VA_ARGS__ }
#define BAD(id, ms, ...)	{ DRM_EPD_WAVEFORM_##id, ms, false, __VA_ARGS__ }

struct duration_case {
	const char *name;
	struct step steps[8];
	bool unlisted;
};

static const struct duration_case duration_cases[] = {
	{ "usual times", { GOOD(FULL, 3000), GOOD(PARTIAL, 400), GOOD(PARTIAL, 360) } },
	{ "the cold is slow", { GOOD(FULL, 9000), GOOD(FULL, 3000) } },
	{ "failures teach nothing", { BAD(FULL, 700), BAD(FULL, 700), BAD(FULL, 700) } },
	{ "a quick batch", { GOOD(FULL, 750), GOOD(FULL, 750) } },
	{ "a known durations narrows the margin", { GOOD(FULL, 3000), BAD(FULL, 1499) } },
	{ "a warmer room", { GOOD(FULL, 3000), GOOD(FULL, 1500) } },
	{ "no flash is this short", { BAD(FULL, 499, DRM_EPD_CHECK_PASSED) } },
	{ "unlisted glass", { BAD(FULL, 499), GOOD(FULL, 20000), BAD(FULL, 4999) }, true },
	{ "the chip clears a short one", { GOOD(PARTIAL, 150, DRM_EPD_CHECK_PASSED) } },
	{ "the chip condemns a long one", { BAD(FULL, 3000, DRM_EPD_CHECK_FAILED) } },
	{ "a quick partial is believed the second time",
	  { BAD(PARTIAL, 300), GOOD(FULL, 3000), GOOD(PARTIAL, 301), GOOD(PARTIAL, 300) } },
	{ "a sudden one the third time",
	  { GOOD(PARTIAL, 400), BAD(PARTIAL, 300), BAD(PARTIAL, 300), GOOD(PARTIAL, 300) } },
	{ "not if the times differ",
	  { BAD(PARTIAL, 300), BAD(PARTIAL, 250), BAD(PARTIAL, 300) } },
	{ "not if the flash between fails",
	  { BAD(PARTIAL, 300), BAD(FULL, 300), BAD(PARTIAL, 300) } },
	{ "not if good ones come between",
	  { GOOD(PARTIAL, 400), BAD(PARTIAL, 300), BAD(PARTIAL, 300), GOOD(PARTIAL, 400),
	    BAD(PARTIAL, 300) } },
	{ "never under a third", { BAD(PARTIAL, 130), BAD(PARTIAL, 130), BAD(PARTIAL, 130) } },
	{ "a burst may have a durations of its own",
	  { GOOD(PARTIAL, 400), BAD(PARTIAL, 300, .was_powered = true), GOOD(FULL, 3000),
	    GOOD(PARTIAL, 400), GOOD(PARTIAL, 300, .was_powered = true) } },
	{ "an OTP partial may be slow", { GOOD(PARTIAL, 400), GOOD(PARTIAL, 3000) } },
	{ "a fixed one never",
	  { GOOD(PARTIAL, 400, .fixed = true), BAD(PARTIAL, 3000, .fixed = true), GOOD(FULL, 3000),
	    BAD(PARTIAL, 3000, .fixed = true) } },
	{ "but it may drift",
	  { GOOD(PARTIAL, 400, .fixed = true), GOOD(PARTIAL, 425, .fixed = true),
	    BAD(PARTIAL, 500, .fixed = true), GOOD(FULL, 3000),
	    GOOD(PARTIAL, 500, .fixed = true) } },
	{ "unless the flash fails too",
	  { GOOD(PARTIAL, 400, .fixed = true), BAD(PARTIAL, 430, .fixed = true), BAD(FULL, 430),
	    GOOD(FULL, 3000), BAD(PARTIAL, 430, .fixed = true) } },
};

KUNIT_ARRAY_PARAM_DESC(duration, duration_cases, name);

static void history_leads_to_verdicts(struct kunit *test)
{
	const struct duration_case *row = test->param_value;
	struct drm_epd_durations durations = {};
	const struct step *step;

	for (step = row->steps; step->ms; step++) {
		bool partial = step->waveform == DRM_EPD_WAVEFORM_PARTIAL;
		struct drm_epd_run run = {
			.waveform = step->waveform,
			.differential = partial,
			.fixed = step->fixed,
			.was_powered = step->was_powered,
			.us = step->ms * 1000LL,
			.usual_us = row->unlisted ? 0 : (partial ? PARTIAL_MS : FULL_MS) * 1000LL,
			.kept_supply = step->kept_supply,
		};

		KUNIT_EXPECT_EQ(test, drm_epd_duration_accept(&durations, &run), step->accepted);
	}
}

static struct kunit_case drm_epd_duration_cases[] = {
	KUNIT_CASE_PARAM(history_leads_to_verdicts, duration_gen_params),
	{}
};

static struct kunit_suite drm_epd_duration_suite = {
	.name = "drm_epd_duration",
	.test_cases = drm_epd_duration_cases,
};

kunit_test_suite(drm_epd_duration_suite);
