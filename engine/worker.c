// SPDX-License-Identifier: GPL-2.0-only
/*
 * The worker: asks the policy what to do, does it, and recovers from errors.
 *
 * Each step is entered and left with the lock held, and drops it for as long as
 * it talks to the chip.
 */

#include <linux/spi/spi.h>
#include <linux/sysfs.h>

#include "drm_epd_compat.h"
#include "engine/measure.h"
#include "engine/engine.h"

#define MAX_ATTEMPTS	3

/* Status */

bool drm_epd_engine_is_refreshing(struct drm_epd_engine *engine)
{
	return engine->step == DRM_EPD_REFRESH || engine->state.retry ||
	       engine->state.power == DRM_EPD_POWERED;
}

static enum drm_epd_status current_status(struct drm_epd_engine *engine)
{
	const struct drm_epd_state *s = &engine->state;

	if (drm_epd_engine_is_refreshing(engine))
		return DRM_EPD_STATUS_REFRESHING;
	if (s->pending)
		return drm_epd_frame_due(s) > drm_epd_now() ? DRM_EPD_STATUS_WAITING :
							      DRM_EPD_STATUS_REFRESHING;
	if (engine->error)
		return DRM_EPD_STATUS_ERROR;

	return s->power == DRM_EPD_ASLEEP ? DRM_EPD_STATUS_ASLEEP : DRM_EPD_STATUS_IDLE;
}

static void announce_status(struct drm_epd_engine *engine)
{
	enum drm_epd_status status = current_status(engine);

	if (status != engine->status) {
		engine->status = status;
		sysfs_notify(&engine->dev->kobj, "epd", "state");
	}
}

void drm_epd_engine_finish(struct drm_epd_engine *engine, u64 frame)
{
	lockdep_assert_held(&engine->lock);

	if (frame > engine->counters.frame_done) {
		engine->counters.frame_done = frame;
		sysfs_notify(&engine->dev->kobj, "epd", "frame_done");
	}
}

/* Has the worker look at a changed state. */
void drm_epd_engine_kick(struct drm_epd_engine *engine)
{
	lockdep_assert_held(&engine->lock);

	if (!engine->stopped) {
		announce_status(engine);
		queue_work(engine->wq, &engine->work);
	}
}

/* Steps */

static void take_damage(struct drm_epd_engine *engine)
{
	if (!drm_epd_store_take_damage(&engine->store))
		engine->state.glass_known = false;
	engine->state.changed = engine->store.changed;
}

static void take_request(struct drm_epd_engine *engine)
{
	engine->taken = engine->counters.frame_queued;
	engine->state.pending = false;
	engine->state.forced = false;
	engine->state.settle_until = 0;
	engine->starting = false;
	engine->state.closed = engine->state.closing;
}

static struct drm_epd_update describe_update(struct drm_epd_engine *engine, enum drm_epd_kind kind)
{
	const struct drm_epd_store *store = &engine->store;
	const struct drm_epd_state *s = &engine->state;
	const struct drm_epd_waveform *waveform = s->panel->waveforms[kind];

	return (struct drm_epd_update){
		.kind = kind,
		.waveform = waveform,
		.planes = { waveform->differential ? &store->shown : &store->target,
			    &store->target },
		.area = drm_epd_region_bounds(&store->changes),
		.border = s->settings.border,
		.measure = s->measure_in_refresh &&
			   s->temperature.source != DRM_EPD_SOURCE_OVERRIDE,
		.force_temperature = s->temperature.source == DRM_EPD_SOURCE_OVERRIDE ||
				     s->temperature.source == DRM_EPD_SOURCE_THERMAL_ZONE,
		/* Values above the rated range select hidden waveforms. */
		.temperature = clamp(s->temperature.millidegrees, s->panel->min_celsius * 1000,
				     s->panel->max_celsius * 1000),
	};
}

static int prepare_chip(struct drm_epd_engine *engine, const struct drm_epd_update *update)
{
	int ret;

	mutex_unlock(&engine->lock);
	ret = drm_epd_chip_prepare(&engine->chip, update);
	mutex_lock(&engine->lock);

	if (!ret && update->measure && engine->chip.reading.valid)
		drm_epd_record_reading(engine, 0);

	return ret;
}

/* A sensor that needs the analog supplies is read only now, and may call for another waveform. */
static int draw(struct drm_epd_engine *engine, struct drm_epd_update *update,
		enum drm_epd_kind kind_if_warm)
{
	int ret = prepare_chip(engine, update);
	enum drm_epd_kind kind = drm_epd_cold_guard(&engine->state, kind_if_warm);

	if (!ret && update->measure && kind != update->kind) {
		*update = describe_update(engine, kind);
		ret = prepare_chip(engine, update);
	}
	if (!ret) {
		mutex_unlock(&engine->lock);
		ret = drm_epd_chip_draw(&engine->chip, update, &engine->store.changes);
		mutex_lock(&engine->lock);
	}
	if (engine->state.measure_in_refresh)
		drm_epd_record_reading(engine, ret);

	return ret;
}

static int refresh_glass(struct drm_epd_engine *engine, const struct drm_epd_action *action)
{
	struct drm_epd_update update = describe_update(engine, action->kind);
	struct drm_epd_state *s = &engine->state;
	s64 start = drm_epd_now();
	enum drm_epd_kind kind;
	int ret;

	take_request(engine);
	engine->in_flight = true;
	s->retry = false;
	s->budget = drm_epd_budget_spend(s, start);
	if (s->power != DRM_EPD_POWERED)
		s->powered_at = start;

	ret = draw(engine, &update, action->kind_if_warm);

	kind = update.kind;
	if (kind != DRM_EPD_PARTIAL)
		s->full_at = start;
	s->refreshed_at = drm_epd_now();
	s->refresh_ms = s->refreshed_at - start;

	/* Not every batch of glass has every waveform. */
	if (ret == DRM_EPD_NO_WAVEFORM && kind != DRM_EPD_FULL) {
		dev_warn_once(engine->dev, "a quick waveform drew nothing; using the full one\n");
		s->lacked_at[kind] = start;
		s->glass_known = false;
		s->retry = true;
		return 0;
	}
	if (ret)
		return ret;

	drm_epd_store_record(&engine->store, kind);
	s->glass_known = true;
	if (kind == DRM_EPD_PARTIAL) {
		s->partials++;
		engine->counters.partial_refreshes++;
	} else {
		s->partials = 0;
		engine->counters.full_refreshes++;
	}

	return 0;
}

static int run_unlocked(struct drm_epd_engine *engine, int (*step)(struct drm_epd_chip *chip))
{
	int ret;

	mutex_unlock(&engine->lock);
	ret = step(&engine->chip);
	mutex_lock(&engine->lock);

	return ret;
}

static int carry_out(struct drm_epd_engine *engine, const struct drm_epd_action *action)
{
	switch (action->step) {
	case DRM_EPD_SKIP:
		take_request(engine);
		return 0;
	case DRM_EPD_REFRESH:
		return refresh_glass(engine, action);
	case DRM_EPD_POWER_OFF:
		return run_unlocked(engine, drm_epd_chip_power_off);
	case DRM_EPD_SLEEP:
		return run_unlocked(engine, drm_epd_chip_sleep);
	case DRM_EPD_MEASURE:
		return drm_epd_measure_temperature(engine);
	case DRM_EPD_CHECK_SUPPLY:
		return drm_epd_measure_supply(engine);
	default:
		return 0;
	}
}

/* Errors */

static const char *explain_error(int error)
{
	switch (error) {
	case DRM_EPD_BUSY_STUCK:
		return "BUSY is stuck: loose wire, no supply, or a panel of another family";
	case DRM_EPD_NO_RESPONSE:
		return "no response on BUSY: check the wiring and the ribbon";
	case DRM_EPD_WRONG_CONTROLLER:
		return "wrong controller: this is not the panel that the overlay names";
	case DRM_EPD_CUT_SHORT:
		return "refreshes end too soon: a weak supply, or too hot or cold";
	case DRM_EPD_NO_WAVEFORM:
		return "the panel has no waveform for this temperature";
	default:
		return "bus error";
	}
}

static void give_up(struct drm_epd_engine *engine, int error)
{
	struct drm_epd_state *s = &engine->state;

	engine->in_flight = false;
	engine->attempts = 0;
	engine->error = error;
	s->failures++;
	s->failed_at = drm_epd_now();

	if (engine->unmeasured)
		s->temperature.measured_at = DRM_EPD_LONG_AGO;
}

/* A failure outside a refresh, as for a reader or in going to sleep, leaves the glass as it was. */
static void recover_from(struct drm_epd_engine *engine, int error)
{
	struct drm_epd_state *s = &engine->state;
	bool drawing = engine->in_flight, last;

	/* After a refresh that was merely cut short, the supply checks are what a user needs. */
	if (!drawing || error == DRM_EPD_BUSY_STUCK)
		s->broken_at = drm_epd_now();
	engine->supply = (struct drm_epd_supply){};
	engine->supply_checked_at = DRM_EPD_LONG_AGO;

	if (drawing) {
		/* The fault may also be why a waveform seemed to be missing. */
		drm_epd_forget_lacks(s);
		s->glass_known = false;
		s->partials = 0;
		engine->counters.failed_refreshes++;
		s->retry = ++engine->attempts < MAX_ATTEMPTS && !s->closing;
	}
	last = !s->retry;

	mutex_unlock(&engine->lock);
	/* Once only: the log may be on this very panel. */
	if (last && !engine->logged) {
		dev_err(engine->dev, "%s\n", explain_error(error));
		engine->logged = true;
	}
	drm_epd_chip_abandon(&engine->chip, drawing, last);
	mutex_lock(&engine->lock);

	if (drawing && last)
		give_up(engine, error);
}

/* A frame is finished with once no attempt and no power-off is left of it. */
static void conclude_frame(struct drm_epd_engine *engine, const struct drm_epd_action *next)
{
	if (engine->state.retry || next->step == DRM_EPD_POWER_OFF || next->step == DRM_EPD_SKIP)
		return;

	if (engine->in_flight) {
		engine->in_flight = false;
		engine->attempts = 0;
		engine->error = 0;
		engine->logged = false;
		engine->state.failures = 0;
		engine->state.broken_at = DRM_EPD_LONG_AGO;
	}

	drm_epd_engine_finish(engine, engine->taken);
}

static void observe_chip(struct drm_epd_engine *engine)
{
	const struct drm_epd_chip *chip = &engine->chip;

	engine->state.power = chip->powered ? DRM_EPD_POWERED :
			      chip->awake ? DRM_EPD_AWAKE : DRM_EPD_ASLEEP;
	engine->state.ram_valid = chip->ram_valid;
	engine->findings = chip->findings;
}

static void drm_epd_worker(struct work_struct *work)
{
	struct drm_epd_engine *engine = container_of(work, struct drm_epd_engine, work);
	struct drm_epd_action action;
	int ret;

	mutex_lock(&engine->lock);

	while (!engine->stopped) {
		take_damage(engine);
		action = drm_epd_policy(&engine->state, drm_epd_now());
		conclude_frame(engine, &action);

		engine->step = action.step;
		announce_status(engine);
		wake_up_all(&engine->measured);

		if (action.step == DRM_EPD_WAIT) {
			engine->stopped = engine->state.closing;
			if (action.until == DRM_EPD_NEVER)
				hrtimer_try_to_cancel(&engine->timer);
			else
				hrtimer_start(&engine->timer, ms_to_ktime(action.until),
					      HRTIMER_MODE_ABS);
			break;
		}

		ret = carry_out(engine, &action);
		if (ret)
			recover_from(engine, ret);
		observe_chip(engine);
	}

	mutex_unlock(&engine->lock);
}

/* Not a delayed work: the timer wheel would be up to three hours late for the daily refresh. */
static enum hrtimer_restart drm_epd_timer_expired(struct hrtimer *timer)
{
	struct drm_epd_engine *engine = container_of(timer, struct drm_epd_engine, timer);

	queue_work(engine->wq, &engine->work);

	return HRTIMER_NORESTART;
}

/* Life cycle */

/* Draws what is pending, in one attempt, and leaves the chip asleep. */
void drm_epd_engine_stop(struct drm_epd_engine *engine)
{
	mutex_lock(&engine->lock);
	engine->state.closing = true;
	drm_epd_engine_kick(engine);
	mutex_unlock(&engine->lock);

	flush_work(&engine->work);
	hrtimer_cancel(&engine->timer);
	flush_work(&engine->work);
}

void drm_epd_engine_resume(struct drm_epd_engine *engine)
{
	/* The worker has stopped, so the bus is free. */
	drm_epd_bus_resume(&engine->chip.bus);

	mutex_lock(&engine->lock);
	engine->state.closing = false;
	engine->state.closed = false;
	engine->stopped = false;
	drm_epd_engine_kick(engine);
	mutex_unlock(&engine->lock);
}

static void drm_epd_release_worker(void *data)
{
	struct drm_epd_engine *engine = data;

	drm_epd_engine_stop(engine);
	destroy_workqueue(engine->wq);
}

/* @memory is for the store, and must last as long as @engine and @node. */
int drm_epd_engine_init(struct drm_epd_engine *engine, struct spi_device *spi,
			const struct drm_epd_node *node, u8 *memory)
{
	struct device *dev = &spi->dev;
	int ret;

	engine->dev = dev;
	engine->node = node;
	drm_epd_store_init(&engine->store, &node->panel, node->orientation, memory);

	ret = drm_epd_chip_init(&engine->chip, spi, node, engine->store.scratch);
	if (ret)
		return ret;

	drm_epd_state_init(&engine->state, &node->panel, engine->chip.family->hidden_old_plane);
	engine->supply_checked_at = DRM_EPD_LONG_AGO;
	engine->sensed.measured_at = DRM_EPD_LONG_AGO;

	mutex_init(&engine->lock);
	init_waitqueue_head(&engine->measured);
	INIT_WORK(&engine->work, drm_epd_worker);
	hrtimer_setup(&engine->timer, drm_epd_timer_expired, CLOCK_BOOTTIME, HRTIMER_MODE_ABS);

	/* Not freezable: the freezer gives up sooner than colour glass refreshes. */
	engine->wq = alloc_ordered_workqueue("epd-%s", 0, dev_name(dev));
	if (!engine->wq)
		return -ENOMEM;

	return devm_add_action_or_reset(dev, drm_epd_release_worker, engine);
}
