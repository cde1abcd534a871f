/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef DRM_EPD_SITUATION_H
#define DRM_EPD_SITUATION_H

#include <linux/limits.h>

#include "panels/panel.h"

/* Times are milliseconds since boot, in 64 bits on every machine. */
#define DRM_EPD_NEVER		S64_MAX
#define DRM_EPD_LONG_AGO	(-S64_MAX / 2)

/* fbdev sends a frame in pieces, so it counts as complete after this pause. */
#define DRM_EPD_SETTLE		20

/* What sysfs sets. For the five limits, 0 is off. */
struct drm_epd_settings {
	unsigned int refresh_mode;
	unsigned int dither;
	unsigned int threshold;
	unsigned int fbdev_invert;
	unsigned int border;
	unsigned int ghost_limit;
	unsigned int ghost_idle_ms;
	unsigned int min_interval_ms;
	unsigned int maintenance_interval_s;
	unsigned int keep_awake_s;
};

enum drm_epd_source {
	DRM_EPD_SOURCE_NONE,
	DRM_EPD_SOURCE_SENSOR,
	DRM_EPD_SOURCE_THERMAL_ZONE,
	DRM_EPD_SOURCE_OVERRIDE,
};

struct drm_epd_temperature {
	enum drm_epd_source source;
	int millidegrees;
	s64 measured_at;
};

enum drm_epd_power {
	DRM_EPD_ASLEEP,
	DRM_EPD_AWAKE,
	DRM_EPD_POWERED,
};

/* A leaky bucket: each refresh adds one, and one drains in each minimum interval. */
struct drm_epd_budget {
	s64 spent;	/* in fixed point */
	s64 at;
};

/* What a record of the glass says of its refreshes. @saved_at is by the wall clock. */
struct drm_epd_past {
	u32 partials;
	u32 budget;
	u64 budget_age;
	u64 full_age;
	u64 saved_at;
};

/**
 * struct drm_epd_situation - all that the policy decides by
 * @panel: the product
 * @settings: the user's
 * @has_picture: a frame or a record was given since probe
 * @pending: a frame or a forced refresh has not been started on
 * @forced: it is to be a full refresh, at once
 * @flash: whatever @mode, the next refresh is to be a full one
 * @hurried: it waits for nothing
 * @retry: the last attempt failed and gets another
 * @closing: the device is going down
 * @frozen: the glass is to stay as it is
 * @closed: the last frame before either has been taken, and later ones wait
 * @mode: that of the newest frame, or a cleaner one of a frame that it replaced
 * @changed: pixels of that frame that differ from the glass
 * @to_gray: the frame has grays that the glass lacks
 * @settle_until: more of that frame may come until then
 * @settling_since: when the oldest of what is pending came
 * @want_temperature: a reader waits for it
 * @want_supply: a reader waits for the supply checks
 * @measure_in_refresh: the sensor needs the high voltages, so the next refresh reads it
 * @read_at: when a reader last asked for the temperature
 * @reader_powered_at: when a reader last had those voltages switched on
 * @broken_at: when the chip last hung or failed to measure, unless it has drawn since
 * @found_missing_at: when each waveform last turned out to be missing from the OTP
 * @glass_known: the shown frame is what the glass shows
 * @ram_valid: the chip still holds it
 * @primed: it is also set up for a differential refresh
 * @tried_priming: it is not to be primed again until it has been used
 * @slept: it has slept since the last refresh
 * @ticked_at: when the last frame of a series that keeps it awake was drawn
 * @flashed_ticks: how many of the last ticks in a row were not partial refreshes
 * @power: the chip's
 * @powered_at: when the high voltages came on
 * @temperature: the one cached value
 * @partials: partial refreshes since the last full one
 * @refreshed_at: when the last refresh ended
 * @refresh_ms: how long it took
 * @full_at: when a full refresh was last attempted
 * @budget: for the minimum interval
 * @recalled_at: when a record of the glass was loaded, until the first refresh
 * @failures: frames in a row that have failed
 * @failed_at: when the last of them did
 */
struct drm_epd_situation {
	const struct drm_epd_panel *panel;
	struct drm_epd_settings settings;

	bool has_picture;
	bool pending;
	bool forced;
	bool flash;
	bool hurried;
	bool retry;
	bool closing;
	bool frozen;
	bool closed;
	enum drm_epd_mode mode;
	unsigned int changed;
	bool to_gray;
	s64 settle_until;
	s64 settling_since;
	bool want_temperature;
	bool want_supply;
	bool measure_in_refresh;
	s64 read_at;
	s64 reader_powered_at;
	s64 broken_at;
	s64 found_missing_at[DRM_EPD_NUM_WAVEFORMS];

	bool glass_known;
	bool ram_valid;
	bool primed;
	bool tried_priming;
	bool slept;
	s64 ticked_at;
	unsigned int flashed_ticks;
	enum drm_epd_power power;
	s64 powered_at;
	struct drm_epd_temperature temperature;

	u64 partials;
	s64 refreshed_at;
	s64 refresh_ms;
	s64 full_at;
	struct drm_epd_budget budget;
	s64 recalled_at;
	unsigned int failures;
	s64 failed_at;
};

void drm_epd_situation_init(struct drm_epd_situation *s, const struct drm_epd_panel *panel);
void drm_epd_situation_recall(struct drm_epd_situation *s, const struct drm_epd_past *past,
			      s64 wall_clock, s64 now);
void drm_epd_frame_merge_mode(struct drm_epd_situation *s, enum drm_epd_mode mode);
void drm_epd_frame_settle(struct drm_epd_situation *s, bool in_pieces, bool black_start, s64 now);
struct drm_epd_budget drm_epd_budget_spend(const struct drm_epd_situation *s, s64 now);
void drm_epd_forget_missing_waveforms(struct drm_epd_situation *s);
s64 drm_epd_allowed_at(const struct drm_epd_situation *s);

#endif /* DRM_EPD_SITUATION_H */
