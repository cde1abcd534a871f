/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef DRM_EPD_STORE_H
#define DRM_EPD_STORE_H

#include "panels/panel.h"
#include "pixel/frame.h"

/**
 * struct drm_epd_store - a panel's pictures, in the order that a frame passes them
 * @rotation: from the other frames to @wanted
 * @wanted: the newest frame, as clients see it
 * @damage: where @wanted has changed since it was copied to @target
 * @target: @wanted as the worker last saw it, turned like the glass
 * @changes: where @target differs from @shown. After a cold refresh has turned grays
 *	to black and white, those are not included.
 * @changed: how many pixels do
 * @to_gray: one of them is to become a gray, or grays were dropped
 * @grays_dropped: the last refresh of a gray frame was a black and white one
 * @scratch: room to pack a frame for the wire
 * @shown: what the glass shows
 */
struct drm_epd_store {
	unsigned int rotation;
	struct drm_epd_frame wanted;
	struct drm_epd_region damage;
	struct drm_epd_frame target;
	struct drm_epd_region changes;
	unsigned int changed;
	bool to_gray;
	bool grays_dropped;
	u8 *scratch;
	struct drm_epd_frame shown;
};

size_t drm_epd_store_size(const struct drm_epd_panel *panel);
void drm_epd_store_init(struct drm_epd_store *store, const struct drm_epd_panel *panel,
			unsigned int rotation, u8 *memory);
bool drm_epd_store_set_palette(struct drm_epd_store *store, const struct drm_epd_palette *palette);
bool drm_epd_store_take_damage(struct drm_epd_store *store);
void drm_epd_store_record(struct drm_epd_store *store, enum drm_epd_waveform_id waveform);
void drm_epd_store_adopt(struct drm_epd_store *store, const struct drm_epd_frame *picture);
void drm_epd_store_read_shown(const struct drm_epd_store *store, struct drm_epd_frame *frame);

#endif /* DRM_EPD_STORE_H */
