/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef DRM_EPD_POLICY_H
#define DRM_EPD_POLICY_H

#include "engine/situation.h"

enum drm_epd_task {
	DRM_EPD_WAIT,		/* until the time given, or a new request */
	DRM_EPD_SKIP,		/* the frame equals the glass */
	DRM_EPD_REFRESH,	/* with the waveform given */
	DRM_EPD_PRIME,		/* do all that the next partial refresh needs beforehand */
	DRM_EPD_POWER_OFF,
	DRM_EPD_SLEEP,
	DRM_EPD_MEASURE,
	DRM_EPD_CHECK_SUPPLY,
};

struct drm_epd_action {
	enum drm_epd_task task;
	enum drm_epd_waveform_id waveform;
	enum drm_epd_waveform_id waveform_if_warm;
	s64 until;
};

struct drm_epd_action drm_epd_policy(const struct drm_epd_situation *s, s64 now);

bool drm_epd_may_skip(const struct drm_epd_situation *s, s64 now);
bool drm_epd_frame_is_tick(const struct drm_epd_situation *s, enum drm_epd_waveform_id id, s64 now);
s64 drm_epd_frame_due(const struct drm_epd_situation *s);
enum drm_epd_waveform_id drm_epd_cold_guard(const struct drm_epd_situation *s,
					    enum drm_epd_waveform_id id);
bool drm_epd_only_maintenance_is_due(const struct drm_epd_situation *s, s64 now);
bool drm_epd_reader_may_wake(const struct drm_epd_situation *s, s64 now);
bool drm_epd_reader_may_power(const struct drm_epd_situation *s, s64 now);
bool drm_epd_is_fresh(s64 measured_at, s64 now);
bool drm_epd_temperature_is_fresh(const struct drm_epd_temperature *t, s64 now);
bool drm_epd_temperature_alarm(const struct drm_epd_panel *panel,
			       const struct drm_epd_temperature *t);

#endif /* DRM_EPD_POLICY_H */
