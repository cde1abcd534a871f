/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef DRM_EPD_DURATION_H
#define DRM_EPD_DURATION_H

#include "panels/panel.h"

/**
 * struct drm_epd_history - the times of one chip's differential refreshes
 * @shortest_us: the shortest accepted one
 * @longest_us: the longest
 * @doubted_us: the last one that was refused as too quick
 * @doubts: how many in a row took that same time, with no sign of a weak supply between
 * @overrun_us: the last one that was refused as a little too slow, until the next flash
 */
struct drm_epd_history {
	s64 shortest_us;
	s64 longest_us;
	s64 doubted_us;
	unsigned int doubts;
	s64 overrun_us;
};

/**
 * struct drm_epd_pace - how quick one chip's waveforms are; starts as zeroes
 * @flash_us: the shortest accepted one of each kind that flashes
 * @differential: the others, with the analog supplies off before and with them on. What
 *	that saves is only inferred, so the two are not compared.
 */
struct drm_epd_pace {
	s64 flash_us[DRM_EPD_NUM_KINDS];
	struct drm_epd_history differential[2];
};

/**
 * struct drm_epd_run - one refresh, as it was seen from outside
 * @kind: its waveform
 * @differential: that drives only what differs
 * @fixed: it does not follow the temperature
 * @was_powered: the analog supplies were on already
 * @us: how long it ran
 * @usual_us: how long the panel's table says, or 0
 * @kept_supply: what the chip said afterwards
 */
struct drm_epd_run {
	enum drm_epd_kind kind;
	bool differential;
	bool fixed;
	bool was_powered;
	s64 us;
	s64 usual_us;
	enum drm_epd_check kept_supply;
};

bool drm_epd_pace_accept(struct drm_epd_pace *pace, const struct drm_epd_run *run);

#endif /* DRM_EPD_DURATION_H */
