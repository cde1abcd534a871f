/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef DRM_EPD_REQUEST_H
#define DRM_EPD_REQUEST_H

#include "engine/engine.h"
#include "pixel/convert.h"

#define DRM_EPD_FRAME_FBDEV	BIT(0)	/* it comes from fbdev */
#define DRM_EPD_FRAME_FIRST	BIT(1)	/* it is a client's first */
#define DRM_EPD_FRAME_OWN_MODE	BIT(2)	/* the client has chosen its mode */

/**
 * struct drm_epd_draft - a frame that a commit is converting
 * @flags: DRM_EPD_FRAME_*; set by the caller
 * @mode: how it is to be refreshed; set by the caller
 * @how: the conversion; the caller sets its format
 * @frame: what to convert into
 * @damage: where to add the lines that change
 * @whole: all of the frame must be converted, whatever its clips
 * @changed: a pixel has changed; set by the caller
 */
struct drm_epd_draft {
	unsigned int flags;
	enum drm_epd_mode mode;
	struct drm_epd_conversion how;
	struct drm_epd_frame *frame;
	struct drm_epd_region *damage;
	bool whole;
	bool changed;
};

/* The engine at one moment. The fields are those of the engine and of its situation. */
struct drm_epd_report {
	struct drm_epd_settings settings;
	struct drm_epd_counters counters;
	struct drm_epd_temperature temperature;
	struct drm_epd_findings findings;
	enum drm_epd_state state;
	int error;
};

void drm_epd_frame_begin(struct drm_epd_engine *engine, struct drm_epd_draft *draft);
void drm_epd_frame_end(struct drm_epd_engine *engine, const struct drm_epd_draft *draft);
int drm_epd_force_refresh(struct drm_epd_engine *engine);
void drm_epd_hurry(struct drm_epd_engine *engine);
void drm_epd_freeze(struct drm_epd_engine *engine, bool frozen);
int drm_epd_get_shown(struct drm_epd_engine *engine, struct drm_epd_frame *frame);
void drm_epd_get_wanted(struct drm_epd_engine *engine, struct drm_epd_frame *frame);

void drm_epd_get_report(struct drm_epd_engine *engine, struct drm_epd_report *report);
enum drm_epd_mode drm_epd_get_refresh_mode(struct drm_epd_engine *engine);
void drm_epd_set_setting(struct drm_epd_engine *engine, size_t offset, unsigned int value);

int drm_epd_get_temperature(struct drm_epd_engine *engine, struct drm_epd_temperature *t);
void drm_epd_override_temperature(struct drm_epd_engine *engine, const int *millidegrees);
int drm_epd_get_supply(struct drm_epd_engine *engine, struct drm_epd_supply *supply);

#endif /* DRM_EPD_REQUEST_H */
