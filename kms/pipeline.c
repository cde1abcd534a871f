// SPDX-License-Identifier: GPL-2.0-only
/*
 * One plane, CRTC and connector, and their flip events.
 *
 * The glass takes up to half a minute and the atomic helpers give up after ten
 * seconds, so a commit only converts its damage into the wanted frame. Nothing
 * else draws: disabling the plane or the CRTC leaves the picture alone.
 */

#include <linux/iosys-map.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_blend.h>
#include <drm/drm_damage_helper.h>
#include <drm/drm_drv.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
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

/* Plane */

static const u32 drm_epd_formats[] = {
	DRM_FORMAT_XRGB8888,
	DRM_FORMAT_ARGB8888,
	DRM_FORMAT_RGB565,
	DRM_FORMAT_R8,
	DRM_FORMAT_R2,
	DRM_FORMAT_R1,
};

static const u64 drm_epd_modifiers[] = {
	DRM_FORMAT_MOD_LINEAR,
	DRM_FORMAT_MOD_INVALID,
};

enum drm_epd_format drm_epd_source_format(u32 fourcc)
{
	switch (fourcc) {
	case DRM_FORMAT_RGB565:
		return DRM_EPD_RGB565;
	case DRM_FORMAT_R8:
		return DRM_EPD_R8;
	case DRM_FORMAT_R2:
		return DRM_EPD_R2;
	case DRM_FORMAT_R1:
		return DRM_EPD_R1;
	default:
		return DRM_EPD_XRGB8888;
	}
}

/* @clip is in the mode's coordinates. */
static void convert_clip(struct drm_epd *epd, struct drm_plane_state *state,
			 struct drm_epd_draft *draft, struct drm_rect clip)
{
	struct iosys_map map = to_drm_shadow_plane_state(state)->data[0];
	unsigned int bpp = drm_format_info_bpp(state->fb->format, 0);
	unsigned int count, first_bit, len;
	struct drm_rect all = drm_epd_frame_rect(draft->frame), changed = {};
	int y;

	/* A source that starts within a pixel has one more column and row. */
	if (!drm_rect_intersect(&clip, &all))
		return;

	if (epd->from_fbdev)
		iosys_map_set_vaddr(&map, drm_epd_fbdev_memory(epd));

	clip.x1 = ALIGN_DOWN(clip.x1, DRM_EPD_ALIGN);
	clip.x2 = ALIGN(clip.x2, DRM_EPD_ALIGN);
	count = min_t(unsigned int, clip.x2, draft->frame->width) - clip.x1;
	first_bit = ((state->src.x1 >> 16) + clip.x1) * bpp;
	len = DIV_ROUND_UP(first_bit % 8 + count * bpp, 8);

	for (y = clip.y1; y < clip.y2; y++) {
		size_t row = (size_t)((state->src.y1 >> 16) + y) * state->fb->pitches[0];

		/* An imported buffer may be write-combined or I/O memory, and of any pitch. */
		iosys_map_memcpy_from(epd->line, &map, row + first_bit / 8, len);
		if (drm_epd_convert_line(draft->frame, &draft->how, epd->line, first_bit % 8 / bpp,
					 clip.x1, y, count))
			changed = (struct drm_rect){ clip.x1, changed.y2 ? changed.y1 : y,
						     clip.x2, y + 1 };
	}

	if (changed.y2) {
		drm_epd_region_add(draft->damage, &changed);
		draft->changed = true;
	}
}

static void convert_frame(struct drm_epd *epd, struct drm_plane_state *old,
			  struct drm_plane_state *new)
{
	struct drm_epd_draft draft = {
		.flags = (epd->from_fbdev ? DRM_EPD_FRAME_FBDEV : 0) |
			 (epd->first ? DRM_EPD_FRAME_FIRST : 0),
		.how.format = drm_epd_source_format(new->fb->format->format),
	};
	struct drm_atomic_helper_damage_iter iter;
	struct drm_rect clip;

	drm_epd_frame_begin(&epd->engine, &draft);

	if (draft.whole) {
		convert_clip(epd, new, &draft, new->dst);
	} else {
		drm_atomic_helper_damage_iter_init(&iter, old, new);
		drm_atomic_for_each_plane_damage(&iter, &clip) {
			drm_rect_translate(&clip, -(new->src.x1 >> 16), -(new->src.y1 >> 16));
			convert_clip(epd, new, &draft, clip);
		}
	}

	drm_epd_fbdev_note_frame(epd, epd->from_fbdev);
	drm_epd_frame_end(&epd->engine, &draft);
}

static bool shows_damage(struct drm_plane_state *old, struct drm_plane_state *new)
{
	struct drm_atomic_helper_damage_iter iter;
	struct drm_rect clip;

	drm_atomic_helper_damage_iter_init(&iter, old, new);

	return drm_atomic_helper_damage_iter_next(&iter, &clip);
}

static void drm_epd_plane_atomic_update(struct drm_plane *plane, struct drm_atomic_commit *commit)
{
	struct drm_plane_state *old = drm_atomic_get_old_plane_state(commit, plane);
	struct drm_plane_state *new = drm_atomic_get_new_plane_state(commit, plane);
	struct drm_epd *epd = to_drm_epd(plane->dev);
	bool from_fbdev, restore, hidden;
	int idx;

	if (!new->visible || !drm_dev_enter(plane->dev, &idx))
		return;

	from_fbdev = drm_epd_fbdev_owns(epd, new->fb);
	if (from_fbdev != epd->from_fbdev || !old->visible)
		epd->first = true;
	epd->from_fbdev = from_fbdev;

	/* Drawing on fbdev brings clips, or pans. Its restore would wipe the glass. */
	restore = from_fbdev && !drm_plane_get_damage_clips_count(new) &&
		  !READ_ONCE(epd->fbdev_panning);
	/* So would drawing on a page that is not shown. */
	hidden = from_fbdev && !shows_damage(old, new);

	if (restore || (!hidden && drm_gem_fb_begin_cpu_access(new->fb, DMA_FROM_DEVICE))) {
		epd->first = true;
	} else if (!hidden) {
		convert_frame(epd, old, new);
		drm_gem_fb_end_cpu_access(new->fb, DMA_FROM_DEVICE);
		epd->first = false;
	}

	drm_dev_exit(idx);
}

static int drm_epd_plane_atomic_check(struct drm_plane *plane, struct drm_atomic_commit *commit)
{
	struct drm_plane_state *state = drm_atomic_get_new_plane_state(commit, plane);
	struct drm_crtc_state *crtc_state = NULL;

	if (state->crtc)
		crtc_state = drm_atomic_get_new_crtc_state(commit, state->crtc);

	return drm_atomic_helper_check_plane_state(state, crtc_state, DRM_PLANE_NO_SCALING,
						   DRM_PLANE_NO_SCALING, false, false);
}

static const struct drm_plane_helper_funcs drm_epd_plane_helper_funcs = {
	DRM_GEM_SHADOW_PLANE_HELPER_FUNCS,
	.atomic_check = drm_epd_plane_atomic_check,
	.atomic_update = drm_epd_plane_atomic_update,
};

static const struct drm_plane_funcs drm_epd_plane_funcs = {
	.update_plane = drm_atomic_helper_update_plane,
	.disable_plane = drm_atomic_helper_disable_plane,
	.destroy = drm_plane_cleanup,
	DRM_GEM_SHADOW_PLANE_FUNCS,
};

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
 * A compositor starts its next frame on the event, so an immediate one would
 * spin a core. The next commit waits for it, so one at most is held. Events that
 * only the kernel waits for are left to the helper, which keeps fbdev fast.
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
	.reset = drm_atomic_helper_crtc_reset,
	.destroy = drm_crtc_cleanup,
	.set_config = drm_atomic_helper_set_config,
	.page_flip = drm_atomic_helper_page_flip,
	.atomic_duplicate_state = drm_atomic_helper_crtc_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_crtc_destroy_state,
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
 * The default tail would update the plane before it enables the CRTC. Both of the
 * helper's also wait for vblanks, of which there are none, and to do so read a
 * state that the next commit may have freed.
 *
 * A blocking commit must not return before its flip event and fence, or a
 * non-blocking one that follows would be refused. That wait is for the timer alone.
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

/* The driver turns the picture itself: the orientation property only asks others to. */
static void init_mode(struct drm_epd *epd)
{
	const struct drm_epd_panel *panel = &epd->node.panel;
	bool turned = epd->node.orientation & DRM_EPD_TRANSPOSE;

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

	ret = drm_universal_plane_init(drm, &epd->plane, 0, &drm_epd_plane_funcs, drm_epd_formats,
				       ARRAY_SIZE(drm_epd_formats), drm_epd_modifiers,
				       DRM_PLANE_TYPE_PRIMARY, NULL);
	if (ret)
		return ret;
	drm_plane_helper_add(&epd->plane, &drm_epd_plane_helper_funcs);
	drm_plane_enable_fb_damage_clips(&epd->plane);

	/* With nothing but black below, either way comes to ignoring alpha. */
	ret = drm_plane_create_blend_mode_property(&epd->plane, BIT(DRM_MODE_BLEND_PREMULTI) |
								BIT(DRM_MODE_BLEND_PIXEL_NONE));
	if (ret)
		return ret;

	ret = drm_crtc_init_with_planes(drm, &epd->crtc, &epd->plane, NULL, &drm_epd_crtc_funcs,
					NULL);
	if (ret)
		return ret;
	drm_crtc_helper_add(&epd->crtc, &drm_epd_crtc_helper_funcs);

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

	/* This reports no failure; it just leaves a state out. */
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
