// SPDX-License-Identifier: GPL-2.0-only
/*
 * The CRTC, encoder and connector, and the flip events, which never wait for the glass.
 */

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_drv.h>
#include <drm/drm_gem_atomic_helper.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_managed.h>
#include <drm/drm_modeset_helper_vtables.h>
#include <drm/drm_probe_helper.h>
#include <drm/drm_vblank.h>

#include "drm_epd_compat.h"
#include "kms/device.h"

#define FLIP_HZ		10

/* A client may bring timings of its own. They change nothing, but must make sense. */
#define MIN_MODE_HZ	1
#define MAX_MODE_HZ	1000

/* Flip events */

static void send_flip_locked(struct drm_epd *epd)
{
	if (epd->flip_event) {
		drm_crtc_send_vblank_event(&epd->crtc, epd->flip_event);
		epd->flip_event = NULL;
		epd->flipped_at = ktime_get();
	}
}

static enum hrtimer_restart drm_epd_flip_timer_expired(struct hrtimer *timer)
{
	struct drm_epd *epd = container_of(timer, struct drm_epd, flip_timer);
	unsigned long flags;

	spin_lock_irqsave(&epd->drm.event_lock, flags);
	send_flip_locked(epd);
	spin_unlock_irqrestore(&epd->drm.event_lock, flags);

	return HRTIMER_NORESTART;
}

/* Sends the event that is held back, now. */
void drm_epd_kms_send_flip(struct drm_epd *epd)
{
	hrtimer_cancel(&epd->flip_timer);
	drm_epd_flip_timer_expired(&epd->flip_timer);
}

/*
 * Holds the flip event back to FLIP_HZ. A compositor starts its next frame on the
 * event, so an immediate one would spin a core. At most one is held, since the next
 * commit waits for it. Events that no client sees are left to the helper, which
 * sends them at once and so keeps fbdev fast.
 */
static void drm_epd_crtc_atomic_flush(struct drm_crtc *crtc, struct drm_atomic_commit *commit)
{
	struct drm_crtc_state *state = drm_atomic_get_new_crtc_state(commit, crtc);
	struct drm_epd *epd = to_drm_epd(crtc->dev);
	int idx;

	if (!drm_dev_enter(crtc->dev, &idx))
		return;

	spin_lock_irq(&crtc->dev->event_lock);
	if (state->event && (state->event->base.file_priv || state->event->base.fence)) {
		send_flip_locked(epd);
		epd->flip_event = state->event;
		state->event = NULL;
		hrtimer_start(&epd->flip_timer,
			      ktime_add_ms(epd->flipped_at, MSEC_PER_SEC / FLIP_HZ),
			      HRTIMER_MODE_ABS);
	}
	spin_unlock_irq(&crtc->dev->event_lock);

	drm_dev_exit(idx);
}

/* CRTC */

static enum drm_mode_status drm_epd_crtc_mode_valid(struct drm_crtc *crtc,
						    const struct drm_display_mode *mode)
{
	u64 pixels = (u64)mode->htotal * mode->vtotal * max_t(u16, mode->vscan, 1);
	u64 clock_hz = (u64)mode->clock * 1000;

	if (clock_hz > (u64)mode->hdisplay * mode->vdisplay * MAX_MODE_HZ)
		return MODE_CLOCK_HIGH;
	if (clock_hz < pixels * MIN_MODE_HZ)
		return MODE_CLOCK_LOW;

	/* Frame packing would enlarge the plane, and the helper compares the size alone. */
	if (drm_mode_is_stereo(mode))
		return MODE_NO_STEREO;

	return drm_crtc_helper_mode_valid_fixed(crtc, mode, &to_drm_epd(crtc->dev)->mode);
}

static void drm_epd_crtc_atomic_enable(struct drm_crtc *crtc, struct drm_atomic_commit *commit)
{
	to_drm_epd(crtc->dev)->first = true;
}

static const struct drm_crtc_helper_funcs drm_epd_crtc_helper_funcs = {
	.mode_valid = drm_epd_crtc_mode_valid,
	.atomic_flush = drm_epd_crtc_atomic_flush,
	.atomic_enable = drm_epd_crtc_atomic_enable,
};

static const struct drm_crtc_funcs drm_epd_crtc_funcs = {
	.reset = drm_epd_crtc_reset,
	.destroy = drm_crtc_cleanup,
	.set_config = drm_atomic_helper_set_config,
	.page_flip = drm_atomic_helper_page_flip,
	.atomic_duplicate_state = drm_epd_crtc_duplicate_state,
	.atomic_destroy_state = drm_epd_crtc_destroy_state,
	.atomic_set_property = drm_epd_crtc_set_property,
	.atomic_get_property = drm_epd_crtc_get_property,
};

/* Encoder and connector */

static const struct drm_encoder_funcs drm_epd_encoder_funcs = {
	.destroy = drm_encoder_cleanup,
};

static int drm_epd_connector_get_modes(struct drm_connector *connector)
{
	return drm_connector_helper_get_modes_fixed(connector, &to_drm_epd(connector->dev)->mode);
}

static const struct drm_connector_helper_funcs drm_epd_connector_helper_funcs = {
	.get_modes = drm_epd_connector_get_modes,
};

static const struct drm_connector_funcs drm_epd_connector_funcs = {
	.reset = drm_atomic_helper_connector_reset,
	.fill_modes = drm_helper_probe_single_connector_modes,
	.destroy = drm_connector_cleanup,
	.atomic_duplicate_state = drm_atomic_helper_connector_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_connector_destroy_state,
};

static const struct drm_mode_config_funcs drm_epd_mode_config_funcs = {
	.fb_create = drm_gem_fb_create_with_dirty,
	.atomic_check = drm_atomic_helper_check,
	.atomic_commit = drm_atomic_helper_commit,
};

/*
 * Neither of the helper's commit tails fits. The default one updates the plane before
 * it enables the CRTC. Both wait for vblanks, which this device lacks, and in doing so
 * read a state that the next commit may have freed.
 *
 * A blocking commit must not return before its flip event and fence, or a
 * non-blocking one that follows would be refused. That waits only for the flip timer.
 */
static void drm_epd_atomic_commit_tail(struct drm_atomic_commit *commit)
{
	struct drm_device *drm = commit->dev;

	drm_atomic_helper_commit_modeset_disables(drm, commit);
	drm_atomic_helper_commit_modeset_enables(drm, commit);
	drm_atomic_helper_commit_planes(drm, commit, DRM_PLANE_COMMIT_ACTIVE_ONLY);
	drm_atomic_helper_fake_vblank(commit);
	drm_atomic_helper_commit_hw_done(commit);
	drm_atomic_helper_wait_for_flip_done(drm, commit);
	drm_atomic_helper_cleanup_planes(drm, commit);
}

static const struct drm_mode_config_helper_funcs drm_epd_mode_config_helper_funcs = {
	.atomic_commit_tail = drm_epd_atomic_commit_tail,
};

/* The mode is already turned. The orientation property would only ask clients to turn it. */
static void init_mode(struct drm_epd *epd)
{
	const struct drm_epd_panel *panel = &epd->node.panel;
	bool turned = drm_rotation_90_or_270(epd->node.rotation);

	epd->mode = (struct drm_display_mode){
		DRM_MODE_INIT(FLIP_HZ, turned ? panel->height : panel->width,
			      turned ? panel->width : panel->height,
			      turned ? panel->height_mm : panel->width_mm,
			      turned ? panel->width_mm : panel->height_mm)
	};
}

static int init_pipeline(struct drm_epd *epd)
{
	struct drm_device *drm = &epd->drm;
	int ret;

	ret = drm_epd_plane_init(epd);
	if (ret)
		return ret;

	ret = drm_crtc_init_with_planes(drm, &epd->crtc, &epd->plane, NULL, &drm_epd_crtc_funcs,
					NULL);
	if (ret)
		return ret;
	drm_crtc_helper_add(&epd->crtc, &drm_epd_crtc_helper_funcs);

	ret = drm_epd_crtc_create_property(epd);
	if (ret)
		return ret;

	ret = drm_encoder_init(drm, &epd->encoder, &drm_epd_encoder_funcs, DRM_MODE_ENCODER_NONE,
			       NULL);
	if (ret)
		return ret;
	epd->encoder.possible_crtcs = drm_crtc_mask(&epd->crtc);

	ret = drm_connector_init(drm, &epd->connector, &drm_epd_connector_funcs,
				 DRM_MODE_CONNECTOR_SPI);
	if (ret)
		return ret;
	drm_connector_helper_add(&epd->connector, &drm_epd_connector_helper_funcs);

	return drm_connector_attach_encoder(&epd->connector, &epd->encoder);
}

int drm_epd_kms_init(struct drm_epd *epd)
{
	struct drm_mode_config *config = &epd->drm.mode_config;
	int ret;

	init_mode(epd);
	hrtimer_setup(&epd->flip_timer, drm_epd_flip_timer_expired, CLOCK_MONOTONIC,
		      HRTIMER_MODE_ABS);

	epd->line = drmm_kcalloc(&epd->drm, ALIGN(epd->mode.hdisplay, DRM_EPD_ALIGN),
				 sizeof(*epd->line), GFP_KERNEL);
	if (!epd->line)
		return -ENOMEM;

	ret = drmm_mode_config_init(&epd->drm);
	if (ret)
		return ret;

	/*
	 * Larger buffers are for desktops that span several outputs. Smaller ones
	 * can be made, as on any card, and are refused only when put on the plane.
	 */
	config->min_width = 1;
	config->min_height = 1;
	config->max_width = DRM_SHADOW_PLANE_MAX_WIDTH;
	config->max_height = DRM_SHADOW_PLANE_MAX_HEIGHT;
	config->preferred_depth = 24;
	config->funcs = &drm_epd_mode_config_funcs;
	config->helper_private = &drm_epd_mode_config_helper_funcs;

	ret = init_pipeline(epd);
	if (ret)
		return ret;

	/* drm_mode_config_reset() returns no error. On failure it leaves a state NULL. */
	drm_mode_config_reset(&epd->drm);
	if (!epd->plane.state || !epd->crtc.state || !epd->connector.state)
		return -ENOMEM;

	/* Probing fills in the connector's files in sysfs, which tools read without the card. */
	mutex_lock(&config->mutex);
	drm_helper_probe_single_connector_modes(&epd->connector, config->max_width,
						config->max_height);
	mutex_unlock(&config->mutex);

	return 0;
}
