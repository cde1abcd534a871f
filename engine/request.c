// SPDX-License-Identifier: GPL-2.0-only
/*
 * All that the rest of the driver asks of the engine: frames, settings and measurements.
 * Nothing here touches the bus, and only a measurement waits.
 */

#include <linux/sched.h>

#include "engine/remember.h"
#include "engine/request.h"
#include "pixel/rotate.h"

/* Frames */

/* Opens the wanted frame to a commit. The lock is held until drm_epd_frame_end(). */
void drm_epd_frame_begin(struct drm_epd_engine *engine, struct drm_epd_draft *draft)
{
	struct drm_epd_situation *s = &engine->situation;
	struct drm_epd_store *store = &engine->store;

	mutex_lock(&engine->lock);

	if (drm_epd_store_set_palette(store, drm_epd_panel_palette(s->panel, draft->mode)))
		engine->reconvert = true;

	draft->how.dither = s->settings.dither;
	draft->how.threshold = s->settings.threshold;
	draft->how.invert = (draft->flags & DRM_EPD_FRAME_FBDEV) && s->settings.fbdev_invert;
	draft->frame = &store->wanted;
	draft->damage = &store->damage;
	draft->whole = engine->reconvert || (draft->flags & DRM_EPD_FRAME_FIRST);
	engine->reconvert = false;
}

/*
 * Whether a client's first frame is all black. fbdev's comes in pieces, so each
 * piece counts as the first until the picture is all black or the worker takes it.
 * A client that chooses a mode knows e-paper, and means what it draws.
 */
static bool note_black_start(struct drm_epd_engine *engine, const struct drm_epd_draft *draft)
{
	bool first = (draft->flags & DRM_EPD_FRAME_FIRST) ||
		     ((draft->flags & DRM_EPD_FRAME_FBDEV) && engine->starting);
	bool black = first && !(draft->flags & DRM_EPD_FRAME_OWN_MODE) &&
		     drm_epd_frame_is_black(draft->frame);

	engine->starting = first && !black;

	return black;
}

/* Queues the frame that drm_epd_frame_begin() opened. */
void drm_epd_frame_end(struct drm_epd_engine *engine, const struct drm_epd_draft *draft)
{
	struct drm_epd_situation *s = &engine->situation;
	bool black_start = note_black_start(engine, draft);
	u64 frame = ++engine->counters.frame_queued;
	s64 now = drm_epd_now();

	engine->counters.last_commit = frame;
	drm_epd_recall_past(engine);
	drm_epd_frame_merge_mode(s, draft->mode);

	/* Finish an unchanged frame here, so that it is done by the time the commit returns. */
	if (!engine->store.damage.count && !s->pending && drm_epd_may_skip(s, now) &&
	    !drm_epd_engine_is_refreshing(engine)) {
		drm_epd_engine_finish(engine, frame);
	} else {
		/* A client that repeats its black first frame must not cut the wait short. */
		if (draft->changed || !s->pending || (draft->flags & DRM_EPD_FRAME_OWN_MODE))
			drm_epd_frame_settle(s, draft->flags & DRM_EPD_FRAME_FBDEV,
					     black_start, now);
		s->has_picture = true;
		s->pending = true;
		drm_epd_engine_kick(engine);
	}

	mutex_unlock(&engine->lock);
}

int drm_epd_force_refresh(struct drm_epd_engine *engine)
{
	struct drm_epd_situation *s = &engine->situation;
	int ret = -ENODATA;

	mutex_lock(&engine->lock);
	if (s->has_picture) {
		engine->counters.frame_queued++;
		s->pending = true;
		s->forced = true;
		drm_epd_engine_kick(engine);
		ret = 0;
	}
	mutex_unlock(&engine->lock);

	return ret;
}

/* Ends the wait of a pending frame, and leaves its kind of refresh as it is. */
void drm_epd_hurry(struct drm_epd_engine *engine)
{
	mutex_lock(&engine->lock);
	engine->situation.hurried = engine->situation.pending;
	drm_epd_engine_kick(engine);
	mutex_unlock(&engine->lock);
}

/* Freezing returns once the pending frame is drawn and the chip sleeps. Later frames wait. */
void drm_epd_freeze(struct drm_epd_engine *engine, bool frozen)
{
	struct drm_epd_situation *s = &engine->situation;

	mutex_lock(&engine->lock);
	if (s->frozen != frozen && !s->closing)
		s->closed = frozen && !s->pending;
	s->frozen = frozen;
	drm_epd_engine_kick(engine);
	mutex_unlock(&engine->lock);

	if (frozen)
		flush_work(&engine->work);
}

/* See drm_epd_store_read_shown(). */
int drm_epd_get_shown(struct drm_epd_engine *engine, struct drm_epd_frame *frame)
{
	bool known;

	mutex_lock(&engine->lock);
	known = engine->situation.glass_known;
	if (known)
		drm_epd_store_read_shown(&engine->store, frame);
	mutex_unlock(&engine->lock);

	return known ? 0 : -ENODATA;
}

/* Copies the newest frame, which is white until one is given. @frame has its size. */
void drm_epd_get_wanted(struct drm_epd_engine *engine, struct drm_epd_frame *frame)
{
	struct drm_rect all = drm_epd_frame_rect(frame);

	mutex_lock(&engine->lock);
	drm_epd_frame_reset(frame, engine->store.wanted.palette);
	drm_epd_frame_copy(frame, &engine->store.wanted, &all, DRM_MODE_ROTATE_0);
	mutex_unlock(&engine->lock);
}

/* Settings */

void drm_epd_get_report(struct drm_epd_engine *engine, struct drm_epd_report *report)
{
	mutex_lock(&engine->lock);
	report->settings = engine->situation.settings;
	report->counters = engine->counters;
	report->temperature = engine->situation.temperature;
	report->findings = engine->findings;
	report->state = engine->state;
	report->error = engine->error;
	mutex_unlock(&engine->lock);
}

/* Takes no lock, or a non-blocking commit would wait for the conversion of the one before. */
enum drm_epd_mode drm_epd_get_refresh_mode(struct drm_epd_engine *engine)
{
	return READ_ONCE(engine->situation.settings.refresh_mode);
}

/* @offset is that of a field in struct drm_epd_settings. */
void drm_epd_set_setting(struct drm_epd_engine *engine, size_t offset, unsigned int value)
{
	unsigned int *setting = (void *)&engine->situation.settings + offset;

	mutex_lock(&engine->lock);
	WRITE_ONCE(*setting, value);
	engine->reconvert = true;
	drm_epd_engine_kick(engine);
	mutex_unlock(&engine->lock);
}

/* Measurements */

/* Asks the worker to measure, and waits. During a refresh, the cached value stands instead. */
static int await_measurement(struct drm_epd_engine *engine, bool *want)
{
	int ret;

	if (engine->situation.closing || drm_epd_engine_is_refreshing(engine))
		return 0;

	*want = true;
	drm_epd_engine_kick(engine);

	mutex_unlock(&engine->lock);
	ret = wait_event_interruptible(engine->measured, !READ_ONCE(*want));
	mutex_lock(&engine->lock);

	return ret;
}

/* Fails only if interrupted. With no value, the source in @t is DRM_EPD_SOURCE_NONE. */
int drm_epd_get_temperature(struct drm_epd_engine *engine, struct drm_epd_temperature *t)
{
	struct drm_epd_situation *s = &engine->situation;
	int ret = 0;

	mutex_lock(&engine->lock);
	s->read_at = drm_epd_now();
	if (!drm_epd_temperature_is_fresh(&s->temperature, drm_epd_now()) ||
	    (engine->unmeasured && s->temperature.source == DRM_EPD_SOURCE_NONE))
		ret = await_measurement(engine, &s->want_temperature);
	*t = s->temperature;
	mutex_unlock(&engine->lock);

	return ret;
}

/* NULL removes the override. */
void drm_epd_override_temperature(struct drm_epd_engine *engine, const int *millidegrees)
{
	struct drm_epd_temperature *t = &engine->situation.temperature;

	mutex_lock(&engine->lock);
	if (millidegrees || t->source == DRM_EPD_SOURCE_OVERRIDE) {
		t->source = millidegrees ? DRM_EPD_SOURCE_OVERRIDE : DRM_EPD_SOURCE_NONE;
		t->millidegrees = millidegrees ? *millidegrees : 0;
		t->measured_at = DRM_EPD_LONG_AGO;
		drm_epd_engine_kick(engine);
	}
	mutex_unlock(&engine->lock);
}

int drm_epd_get_supply(struct drm_epd_engine *engine, struct drm_epd_supply *supply)
{
	int ret = 0;

	mutex_lock(&engine->lock);
	if (!drm_epd_is_fresh(engine->supply_checked_at, drm_epd_now()))
		ret = await_measurement(engine, &engine->situation.want_supply);
	*supply = engine->supply;
	mutex_unlock(&engine->lock);

	return ret;
}
