// SPDX-License-Identifier: GPL-2.0-only
/* Calls libepd's waits in short slices, and reports between them. */
#include "wait.h"

#define SLICE_MS	100

static int64_t time_left(const struct timer *timer)
{
	if (timer->timeout_ms == NO_TIMEOUT)
		return INT64_MAX;
	return timer->start_ms + timer->timeout_ms - now_ms();
}

static int next_slice(const struct timer *timer)
{
	int64_t left = time_left(timer);

	return left < 0 ? 0 : left < SLICE_MS ? (int)left : SLICE_MS;
}

static bool is_unfinished(int result)
{
	return result == EPD_ERR_TIMEOUT || result == EPD_ERR_INTERRUPTED;
}

static void end_if_late(const struct timer *timer, const char *what, const char *outcome)
{
	if (time_left(timer) <= 0)
		die(STATUS_TIMEOUT, "timed out after %g s waiting for %s; %s",
		    (double)timer->timeout_ms / 1000, what, outcome);
}

/* Once a second. */
static void show_progress(struct timer *timer, const char *what)
{
	int64_t second = (now_ms() - timer->start_ms) / 1000;

	if (second != timer->second_shown) {
		timer->second_shown = second;
		progress("Waiting for %s: %d s", what, (int)second);
	}
}

int wait_for_turn(const struct device *device, struct timer *timer)
{
	int result;

	while (is_unfinished(result = epd_panel_acquire(device->handle, next_slice(timer)))) {
		const char *holder = epd_panel_get_turn_holder(device->handle);
		bool ours = has_word(holder, "epdctl");
		char outcome[VALUE_SIZE];

		snprintf(outcome, sizeof(outcome), "nothing was drawn: %s has the turn", holder);
		end_if_late(timer, ours ? "another epdctl" : "another program", outcome);
		show_progress(timer, holder);
	}
	progress_clear();
	return result;
}

bool announce_delay(const struct device *device)
{
	const char *delay = epd_panel_get_delay_note(device->handle);

	if (delay)
		note("%s; --now skips that", delay);
	return delay;
}

int wait_for_frame(const struct device *device, const struct epd_options *how, struct timer *timer)
{
	bool announced = false;

	for (;;) {
		int result = epd_panel_wait(device->handle, how, next_slice(timer));
		const char *what;

		announced = announced || announce_delay(device);
		if (!is_unfinished(result)) {
			progress_clear();
			return result;
		}
		what = device_is(device, "state", "waiting") ? "the refresh to start" :
							       "the refresh to end";
		end_if_late(timer, what, "the driver carries on");
		show_progress(timer, what);
	}
}
