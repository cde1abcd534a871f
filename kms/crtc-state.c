// SPDX-License-Identifier: GPL-2.0-only
/*
 * The CRTC's state, which adds the property "epaper_refresh": the refresh mode of each
 * frame. The name is the one proposed for the DRM core, whose version would replace this file.
 */

#include <linux/slab.h>

#include <drm/drm_atomic_state_helper.h>
#include <drm/drm_property.h>

#include "kms/device.h"

/* The property's values are each mode plus one, and this. */
#define REFRESH_DEFAULT	0

/**
 * struct drm_epd_crtc_state - the state of the CRTC
 * @base: DRM's part
 * @refresh: the value of the property
 * @setting: sysfs's mode when this state was made. A non-blocking commit is converted later.
 * @masters_gone: the device's count when this state was made
 *
 * The property goes back to its default when the master leaves. A commit to reset it could
 * fail or stall, and a change in place would alter a frame that is still queued. So a state
 * from before the master left is merely read as the default.
 */
struct drm_epd_crtc_state {
	struct drm_crtc_state base;
	unsigned int refresh;
	enum drm_epd_mode setting;
	int masters_gone;
};

static struct drm_epd_crtc_state *to_epd_state(const struct drm_crtc_state *state)
{
	return container_of(state, struct drm_epd_crtc_state, base);
}

static unsigned int refresh_in_force(const struct drm_crtc_state *state, int masters_gone)
{
	const struct drm_epd_crtc_state *own = to_epd_state(state);

	return own->masters_gone == masters_gone ? own->refresh : REFRESH_DEFAULT;
}

void drm_epd_master_drop(struct drm_device *drm, struct drm_file *file)
{
	atomic_inc(&to_drm_epd(drm)->masters_gone);
}

/* Gives a frame that is committed with @state its mode. The property is not for fbdev's. */
void drm_epd_crtc_state_choose_mode(const struct drm_crtc_state *state, struct drm_epd_draft *draft)
{
	const struct drm_epd_crtc_state *own = to_epd_state(state);

	if (own->refresh == REFRESH_DEFAULT || (draft->flags & DRM_EPD_FRAME_FBDEV)) {
		draft->mode = own->setting;
	} else {
		draft->mode = own->refresh - 1;
		draft->flags |= DRM_EPD_FRAME_OWN_MODE;
	}
}

void drm_epd_crtc_destroy_state(struct drm_crtc *crtc, struct drm_crtc_state *state)
{
	__drm_atomic_helper_crtc_destroy_state(state);
	kfree(to_epd_state(state));
}

void drm_epd_crtc_reset(struct drm_crtc *crtc)
{
	struct drm_epd_crtc_state *state = kzalloc(sizeof(*state), GFP_KERNEL);

	if (crtc->state)
		drm_epd_crtc_destroy_state(crtc, crtc->state);

	__drm_atomic_helper_crtc_reset(crtc, state ? &state->base : NULL);
}

struct drm_crtc_state *drm_epd_crtc_duplicate_state(struct drm_crtc *crtc)
{
	struct drm_epd_crtc_state *state = kmalloc(sizeof(*state), GFP_KERNEL);
	struct drm_epd *epd = to_drm_epd(crtc->dev);

	if (!state)
		return NULL;

	__drm_atomic_helper_crtc_duplicate_state(crtc, &state->base);
	state->setting = drm_epd_get_refresh_mode(&epd->engine);
	state->masters_gone = atomic_read(&epd->masters_gone);
	state->refresh = refresh_in_force(crtc->state, state->masters_gone);

	return &state->base;
}

/* The core has refused any value that the property does not list. */
int drm_epd_crtc_set_property(struct drm_crtc *crtc, struct drm_crtc_state *state,
			      struct drm_property *property, u64 value)
{
	if (property != to_drm_epd(crtc->dev)->refresh_property)
		return -EINVAL;

	to_epd_state(state)->refresh = value;

	return 0;
}

int drm_epd_crtc_get_property(struct drm_crtc *crtc, const struct drm_crtc_state *state,
			      struct drm_property *property, u64 *value)
{
	struct drm_epd *epd = to_drm_epd(crtc->dev);

	if (property != epd->refresh_property)
		return -EINVAL;

	*value = refresh_in_force(state, atomic_read(&epd->masters_gone));

	return 0;
}

int drm_epd_crtc_create_property(struct drm_epd *epd)
{
	struct drm_prop_enum_list words[1 + DRM_EPD_NUM_MODES] = { { REFRESH_DEFAULT, "default" } };
	int mode, count = 1;

	for (mode = 0; mode < DRM_EPD_NUM_MODES; mode++) {
		if (drm_epd_panel_has_mode(&epd->node.panel, mode)) {
			words[count].type = mode + 1;
			words[count++].name = drm_epd_mode_names[mode];
		}
	}

	epd->refresh_property = drm_property_create_enum(&epd->drm, 0, "epaper_refresh", words,
							 count);
	if (!epd->refresh_property)
		return -ENOMEM;

	drm_object_attach_property(&epd->crtc.base, epd->refresh_property, REFRESH_DEFAULT);

	return 0;
}
