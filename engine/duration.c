// SPDX-License-Identifier: GPL-2.0-only
/*
 * Whether a waveform ran to its end. A chip that loses its supply comes back
 * idle, as if it had finished; unless it can be asked, only the time tells.
 */

#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/time64.h>

#include "engine/duration.h"

/* No glass drives all its pixels in less. The quickest datasheet says 680 ms. */
#define LEAST_FLASH_US	(500 * USEC_PER_MSEC)

/* The lesser of two times, of which 0 is unknown. */
static s64 quicker(s64 a, s64 b)
{
	return a && b ? min(a, b) : a + b;
}

/* Refusing a flash ends in an error, so batches and warm rooms get a wide margin. */
static bool flash_is_plausible(const struct drm_epd_run *run, s64 shortest)
{
	if (run->us < LEAST_FLASH_US)
		return false;
	if (run->kept_supply != DRM_EPD_CHECK_UNKNOWN)
		return run->kept_supply == DRM_EPD_CHECK_PASSED;

	return run->us * (run->usual_us && shortest ? 2 : 4) >= quicker(run->usual_us, shortest);
}

static bool accept_flash(struct drm_epd_pace *pace, const struct drm_epd_run *run)
{
	s64 *shortest = &pace->flash_us[run->kind];
	bool accepted = flash_is_plausible(run, *shortest);
	unsigned int i;

	if (accepted)
		*shortest = quicker(*shortest, run->us);

	/* A bad flash bears out all doubts. A good one shows that no overrun was cut off. */
	for (i = 0; i < ARRAY_SIZE(pace->differential); i++) {
		struct drm_epd_history *history = &pace->differential[i];

		if (accepted)
			history->longest_us = max(history->longest_us, history->overrun_us);
		else
			history->doubts = 0;
		history->overrun_us = 0;
	}

	return accepted;
}

/*
 * Refusing a differential refresh only costs a flash, so the margin is a tenth.
 * A supply that bears those flashes would not fail the lighter load at the very
 * same moment again: a time that recurs is this glass's own.
 */
static bool is_too_quick(struct drm_epd_history *history, const struct drm_epd_run *run)
{
	s64 reference = quicker(run->usual_us, history->shortest_us);
	s64 gap = max(run->us, history->doubted_us) - min(run->us, history->doubted_us);

	if (10 * run->us >= 9 * reference)
		return false;

	history->doubts = 32 * gap < run->us ? history->doubts + 1 : 1;
	history->doubted_us = run->us;

	return 3 * run->us < reference || history->doubts <= (history->shortest_us ? 2 : 1);
}

/*
 * A chip that has restarted runs its OTP's full waveform in place of ours. That
 * takes many times as long, or as long as a weak supply lasts.
 */
static bool is_too_slow(struct drm_epd_history *history, const struct drm_epd_run *run)
{
	if (!run->fixed || !history->longest_us || 16 * run->us <= 17 * history->longest_us)
		return false;

	if (run->us < 2 * history->longest_us)
		history->overrun_us = run->us;

	return true;
}

static bool accept_differential(struct drm_epd_history *history, const struct drm_epd_run *run)
{
	if (run->kept_supply == DRM_EPD_CHECK_FAILED)
		return false;
	if (run->kept_supply == DRM_EPD_CHECK_UNKNOWN &&
	    (is_too_quick(history, run) || is_too_slow(history, run)))
		return false;

	history->shortest_us = quicker(history->shortest_us, run->us);
	history->longest_us = max(history->longest_us, run->us);
	history->doubts = 0;

	return true;
}

/* Returns whether the glass may be taken to show the picture, and learns only if so. */
bool drm_epd_pace_accept(struct drm_epd_pace *pace, const struct drm_epd_run *run)
{
	if (run->differential)
		return accept_differential(&pace->differential[run->was_powered], run);

	return accept_flash(pace, run);
}
