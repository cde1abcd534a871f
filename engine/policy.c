// SPDX-License-Identifier: GPL-2.0-only
/*
 * The policy: a pure function from the state and the time to the next action.
 * docs/refresh.md gives the reasons for its figures.
 */

#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/time64.h>

#include "engine/policy.h"

#define SECOND			((s64)MSEC_PER_SEC)
#define HOUR			(3600 * SECOND)

#define MEASUREMENT_LIFE	(60 * SECOND)
#define COLD_MILLIDEGREES	10000
#define HARD_GHOST_FACTOR	10
#define COLOUR_BURST		3
#define MAX_POWERED		(10 * SECOND)
#define POWER_OFF_MARGIN	SECOND
#define SLEEP_AFTER		(5 * SECOND)
#define HIDDEN_SLEEP_AFTER	(600 * SECOND)
#define MAX_BACK_OFF		(180 * SECOND)
#define OUT_OF_RANGE_RECHECK	HOUR
#define READER_PAUSE		(900 * SECOND)

/* The OTP may have a waveform for some temperatures only, so its lack is not for ever. */
#define LACK_RECHECK		HOUR

/* Qt and Xorg show a black frame before their first real one. */
#define BLACK_FRAME_WAIT	(2 * SECOND)

/* A frame that comes in pieces is complete after a pause. Half a one costs colour glass dear. */
#define SETTLE			20
#define COLOUR_SETTLE		200

/* A writer that never pauses is shown after this many times the pause. */
#define MAX_SETTLES		10

/* One refresh, in the budget's fixed point. */
#define ONE_REFRESH		((s64)1 << 20)

void drm_epd_state_init(struct drm_epd_state *s, const struct drm_epd_panel *panel,
			bool hidden_old_plane)
{
	bool colour = drm_epd_panel_is_colour(panel);

	*s = (struct drm_epd_state){
		.panel = panel,
		.hidden_old_plane = hidden_old_plane,
		.settings = {
			.refresh_mode = DRM_EPD_MODE_AUTO,
			.dither = colour,
			.threshold = 128,
			.border = DRM_EPD_WHITE,
			.ghost_limit = 30,
			.ghost_idle_ms = 10000,
			.min_interval_ms = colour ? 180000 : 0,
			.maintenance_interval_s = 24 * 3600,
		},
		.temperature.measured_at = DRM_EPD_LONG_AGO,
		.reader_powered_at = DRM_EPD_LONG_AGO,
		.broken_at = DRM_EPD_LONG_AGO,
		.refreshed_at = DRM_EPD_LONG_AGO,
	};
	drm_epd_forget_lacks(s);
}

void drm_epd_forget_lacks(struct drm_epd_state *s)
{
	unsigned int kind;

	for (kind = 0; kind < DRM_EPD_NUM_KINDS; kind++)
		s->lacked_at[kind] = DRM_EPD_LONG_AGO;
}

/* Readers: the files are open to all, and monitors read them every few seconds. */

bool drm_epd_reader_may_wake(const struct drm_epd_state *s, s64 now)
{
	return now - s->broken_at >= READER_PAUSE;
}

bool drm_epd_reader_may_power(const struct drm_epd_state *s, s64 now)
{
	return drm_epd_reader_may_wake(s, now) && now - s->reader_powered_at >= READER_PAUSE;
}

/* Temperature */

bool drm_epd_is_fresh(s64 measured_at, s64 now)
{
	return now - measured_at <= MEASUREMENT_LIFE;
}

bool drm_epd_temperature_is_fresh(const struct drm_epd_temperature *t, s64 now)
{
	return t->source == DRM_EPD_SOURCE_OVERRIDE || drm_epd_is_fresh(t->measured_at, now);
}

bool drm_epd_temperature_alarm(const struct drm_epd_panel *panel,
			       const struct drm_epd_temperature *t)
{
	return t->source != DRM_EPD_SOURCE_NONE && (t->millidegrees < panel->min_celsius * 1000 ||
						    t->millidegrees > panel->max_celsius * 1000);
}

static bool is_cold(const struct drm_epd_temperature *t)
{
	return t->source != DRM_EPD_SOURCE_NONE && t->millidegrees < COLD_MILLIDEGREES;
}

/* In the cold, only a waveform that follows the temperature will do. */
enum drm_epd_kind drm_epd_cold_guard(const struct drm_epd_state *s, enum drm_epd_kind kind)
{
	if (s->panel->waveforms[kind]->origin != DRM_EPD_OTP && is_cold(&s->temperature))
		return DRM_EPD_FULL;

	return kind;
}

/* When */

static s64 burst(const struct drm_epd_state *s)
{
	return (drm_epd_panel_is_colour(s->panel) ? COLOUR_BURST : 1) * ONE_REFRESH;
}

/* Returns the budget after one more refresh. Forced ones run up no debt beyond the burst. */
struct drm_epd_budget drm_epd_budget_spend(const struct drm_epd_state *s, s64 now)
{
	s64 interval = s->settings.min_interval_ms, spent = 0;

	if (interval)
		spent = s->budget.spent - div64_s64((now - s->budget.at) * ONE_REFRESH, interval);

	return (struct drm_epd_budget){
		.spent = min_t(s64, max_t(s64, spent, 0) + ONE_REFRESH, burst(s)),
		.at = now,
	};
}

/* The earliest time that the minimum interval and the back-off allow. */
static s64 allowed_at(const struct drm_epd_state *s)
{
	s64 debt = s->budget.spent + ONE_REFRESH - burst(s), at = 0, pause;

	if (debt > 0)
		at = s->budget.at + div64_s64(debt * s->settings.min_interval_ms, ONE_REFRESH);

	if (!s->failures)
		return at;

	pause = SECOND << min(s->failures - 1, 8U);

	return max_t(s64, at, s->failed_at + min_t(s64, pause, MAX_BACK_OFF));
}

/**
 * drm_epd_frame_settle() - decide how long a new frame waits for more of itself
 * @s: the state, before the frame is marked as pending
 * @in_pieces: it is fbdev's
 * @black_start: it is a client's first, and all black
 * @now: the time
 */
void drm_epd_frame_settle(struct drm_epd_state *s, bool in_pieces, bool black_start, s64 now)
{
	s64 pause = drm_epd_panel_is_colour(s->panel) ? COLOUR_SETTLE : SETTLE;

	if (!s->pending)
		s->settling_since = now;

	if (black_start) {
		s->settle_until = now + BLACK_FRAME_WAIT;
		/* This wait is not charged to the picture that ends it. */
		s->settling_since = s->settle_until;
	} else if (in_pieces) {
		s->settle_until = min_t(s64, now + pause, s->settling_since + MAX_SETTLES * pause);
	} else {
		s->settle_until = 0;
	}
}

/* The time from which a pending frame may be drawn. */
s64 drm_epd_frame_due(const struct drm_epd_state *s)
{
	if (s->forced || s->retry || s->closing)
		return 0;

	return max_t(s64, allowed_at(s), s->settle_until);
}

static bool at_hard_ghost_limit(const struct drm_epd_state *s)
{
	return s->settings.ghost_limit &&
	       s->partials >= (u64)s->settings.ghost_limit * HARD_GHOST_FACTOR;
}

static s64 cleaning_due(const struct drm_epd_state *s)
{
	const struct drm_epd_settings *set = &s->settings;

	if (at_hard_ghost_limit(s))
		return 0;
	if (!set->ghost_limit || !set->ghost_idle_ms || s->partials < set->ghost_limit)
		return DRM_EPD_NEVER;

	return s->refreshed_at + set->ghost_idle_ms;
}

static s64 maintenance_due(const struct drm_epd_state *s)
{
	const struct drm_epd_temperature *t = &s->temperature;
	s64 interval = s->settings.maintenance_interval_s * SECOND;

	if (!interval || !s->has_picture)
		return DRM_EPD_NEVER;
	if (!drm_epd_temperature_alarm(s->panel, t))
		return s->full_at + interval;
	if (t->source == DRM_EPD_SOURCE_OVERRIDE)
		return DRM_EPD_NEVER;

	return max_t(s64, s->full_at + interval, t->measured_at + OUT_OF_RANGE_RECHECK);
}

/* The temperature then decides whether there is a refresh at all, and not only which. */
bool drm_epd_only_maintenance_is_due(const struct drm_epd_state *s, s64 now)
{
	return !s->pending && !s->retry && cleaning_due(s) > now;
}

static s64 refresh_due(const struct drm_epd_state *s)
{
	s64 chore;

	if ((s->pending && !s->closed) || s->retry)
		return drm_epd_frame_due(s);
	if (s->closing)
		return DRM_EPD_NEVER;

	chore = min_t(s64, cleaning_due(s), maintenance_due(s));

	return max_t(s64, chore, allowed_at(s));
}

static s64 sleep_due(const struct drm_epd_state *s)
{
	if (s->power == DRM_EPD_ASLEEP)
		return DRM_EPD_NEVER;
	if (s->closing || drm_epd_panel_is_colour(s->panel))
		return 0;

	return s->refreshed_at +
	       (s->hidden_old_plane && s->ram_valid ? HIDDEN_SLEEP_AFTER : SLEEP_AFTER);
}

/* Which */

static bool partial_suits(const struct drm_epd_state *s)
{
	const struct drm_epd_waveform *partial = s->panel->waveforms[DRM_EPD_PARTIAL];

	if (!partial || at_hard_ghost_limit(s) || (s->hidden_old_plane && !s->ram_valid) ||
	    (partial->max_run && s->partials >= partial->max_run))
		return false;

	if (s->mode == DRM_EPD_MODE_PARTIAL)
		return true;

	return s->mode == DRM_EPD_MODE_AUTO && partial->differential &&
	       s->changed * 3 <= (unsigned int)s->panel->width * s->panel->height;
}

static enum drm_epd_kind kind_if_warm(const struct drm_epd_state *s, s64 now)
{
	enum drm_epd_kind kind = DRM_EPD_FULL;

	/* The gray waveform drives every pixel from scratch, so it is its own full refresh. */
	if (s->mode == DRM_EPD_MODE_GRAY4)
		kind = DRM_EPD_GRAY;
	else if (!s->pending || s->forced || !s->glass_known)
		kind = DRM_EPD_FULL;
	else if (s->mode == DRM_EPD_MODE_FAST)
		kind = DRM_EPD_FAST;
	else if (partial_suits(s))
		kind = DRM_EPD_PARTIAL;

	return now - s->lacked_at[kind] < LACK_RECHECK ? DRM_EPD_FULL : kind;
}

/* Whether a refresh that starts at @start may find the supplies still on. */
static bool may_stay_powered(const struct drm_epd_state *s, s64 start)
{
	enum drm_epd_kind kind = drm_epd_cold_guard(s, kind_if_warm(s, start));

	return s->panel->waveforms[kind]->differential &&
	       start + s->refresh_ms + POWER_OFF_MARGIN <= s->powered_at + MAX_POWERED;
}

static struct drm_epd_action act(enum drm_epd_step step)
{
	return (struct drm_epd_action){ .step = step };
}

static struct drm_epd_action act_refresh(const struct drm_epd_state *s, s64 now)
{
	enum drm_epd_kind kind = kind_if_warm(s, now);

	return (struct drm_epd_action){
		.step = DRM_EPD_REFRESH,
		.kind = drm_epd_cold_guard(s, kind),
		.kind_if_warm = kind,
	};
}

/**
 * drm_epd_policy() - decide what the worker does next
 * @s: the state
 * @now: the time
 *
 * Return: the action. The worker carries it out, records it in @s and asks again.
 */
struct drm_epd_action drm_epd_policy(const struct drm_epd_state *s, s64 now)
{
	s64 refresh = refresh_due(s), sleep = sleep_due(s);

	if (s->pending && !s->forced && s->glass_known && !s->changed)
		return act(DRM_EPD_SKIP);

	if (s->power == DRM_EPD_POWERED) {
		/* Switching off and on takes longer than a frame that is settling. */
		if (refresh > now + SETTLE ||
		    !may_stay_powered(s, max_t(s64, refresh, now)))
			return act(DRM_EPD_POWER_OFF);
		sleep = DRM_EPD_NEVER;
	} else if (s->want_temperature ||
		   (refresh <= now && !s->measure_in_refresh &&
		    !drm_epd_temperature_is_fresh(&s->temperature, now))) {
		return act(DRM_EPD_MEASURE);
	} else if (s->want_supply) {
		return act(DRM_EPD_CHECK_SUPPLY);
	}

	if (refresh <= now)
		return act_refresh(s, now);
	if (sleep <= now)
		return act(DRM_EPD_SLEEP);

	return (struct drm_epd_action){ .step = DRM_EPD_WAIT, .until = min_t(s64, refresh, sleep) };
}
