// SPDX-License-Identifier: GPL-2.0-only
/* The everyday jobs on each panel of the rig, for bench/everyday. Prints PANEL KEY VALUE. */

#include <stdio.h>
#include <stdlib.h>
#include <sys/param.h>
#include <sys/wait.h>
#include <unistd.h>

#include "panel.h"

static struct cost digit_cost(struct panel *p)
{
	struct box cell = digit_cell(p);

	scribble(p, &cell);

	return show_cost(p, &cell);
}

/* The mean has all that is sent from the third tick on, but for the cleanings themselves. */
static void minute_clock(struct panel *p)
{
	int64_t burst, bytes = 0, extra = 0, total, full;
	int ticks = 60;

	scribble(p, NULL);
	full = show_cost(p, NULL).bytes;
	digit_cost(p);
	burst = digit_cost(p).busy;

	restart_with(p, "");
	show_new_picture(p);
	pause_for(MINUTES);
	digit_cost(p);
	pause_for(MINUTES);
	total = -sim_stat(p, "bytes");
	for (int n = 0; n < ticks; n++) {
		struct cost cost = digit_cost(p);

		bytes = MAX(bytes, cost.bytes);
		extra = MAX(extra, cost.elapsed - burst);
		pause_for(MINUTES - cost.elapsed);
	}
	total += sim_stat(p, "bytes") - (get_number(p, "full_refreshes") - 1) * full;

	report(p, "tick_bytes", bytes);
	report(p, "tick_us", extra);
	report(p, "mean_bytes", total / ticks);
}

static void boot(struct panel *p, bool remembering)
{
	if (remembering)
		epdctl(p, "glass save /tmp/record");
	restart_with(p, "lose_power=1");
	pause_for(10 * SECONDS);
	if (remembering)
		epdctl(p, "glass load /tmp/record");
}

static void battery_dashboard(struct panel *p)
{
	show_new_picture(p);
	boot(p, true);
	report(p, "same_bytes", show_cost(p, NULL).bytes);
	boot(p, true);
	report(p, "boot_us", digit_cost(p).elapsed);
	boot(p, false);
	report(p, "forgetful_us", digit_cost(p).elapsed);
}

static int cron_minute;

/* Exits with the seconds that it took. */
static void cron_job(struct panel *p)
{
	static const char *const inks[] = { "black", "red", "white", "yellow" };
	int64_t start = now();
	char arguments[32];

	snprintf(arguments, sizeof(arguments), "clear -q %s", inks[cron_minute % 4]);
	epdctl(p, arguments);
	_exit((int)MIN((now() - start) / SECONDS, 255));
}

static void cron(struct panel *p)
{
	int running = 0, most = 0, longest = 0, status;

	restart_with(p, "");
	close_card(p);
	fflush(stdout);
	for (cron_minute = 0; cron_minute < 20 || running; cron_minute++) {
		if (cron_minute < 20) {
			start_job(p, cron_job);
			running++;
			most = MAX(most, running);
		}
		pause_for(MINUTES);
		for (; waitpid(-1, &status, WNOHANG) > 0; running--) {
			if (!WIFEXITED(status))
				die("a run has failed");
			longest = MAX(longest, WEXITSTATUS(status));
		}
	}
	report(p, "cron_runs", most);
	report(p, "cron_us", longest * SECONDS);
}

static void letter_on_gray(struct panel *p)
{
	struct box cell = digit_cell(p);
	long long flashes;

	restart_with(p, "");
	set(p, "refresh_mode", "gray4");
	show_new_picture(p);
	pause_for(MINUTES);
	flashes = sim_stat(p, "flashes");
	fill(p, &cell, BLACK);
	report(p, "letter_us", show_cost(p, &cell).elapsed);
	report(p, "letter_flashes", sim_stat(p, "flashes") - flashes);
}

/* The last of three keys, each after @pause. */
static int64_t key_to_ink(struct panel *p, int64_t pause)
{
	int64_t typed = 0;

	for (int n = 0; n < 3; n++) {
		pause_for(pause);
		typed = now();
		write_text("/dev/tty1", "x");
		pause_for(2 * SECONDS);
	}

	return sim_stat(p, "last_ink_us") - typed;
}

static void console(struct panel *p)
{
	restart_with(p, "");
	close_card(p);
	epdctl(p, "console on -q");
	epdctl(p, "wait");
	report(p, "key_us", key_to_ink(p, 0));
	report(p, "late_key_us", key_to_ink(p, MINUTES));
	epdctl(p, "console off");
}

static void measure(struct panel *p, void *unused)
{
	battery_dashboard(p);
	restart_with(p, "");
	if (!p->colour && has_mode(p, "partial")) {
		minute_clock(p);
		console(p);
	}
	if (has_mode(p, "gray4"))
		letter_on_gray(p);
	if (has_word(get(p, "inks"), "yellow"))
		cron(p);
}

static bool any(struct panel *p)
{
	return true;
}

int main(void)
{
	on_each_panel(any, measure, NULL);

	return 0;
}
