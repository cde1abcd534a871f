// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * Lets one handle at a time draw on a panel.
 *
 * A turn is a lock on the panel's sysfs directory. Every user can reach that, it needs
 * no writable file system, and the lock ends with its process.
 */
#include <sys/file.h>

#include "panel.h"

#define RETRY_MS	20

static int take_turn(struct epd_panel *panel, int64_t deadline)
{
	panel->owner = getpid();
	panel->turn = openat(panel->dir, ".", O_RDONLY | O_DIRECTORY | O_CLOEXEC);
	if (panel->turn < 0)
		return attribute_error(panel, "open", "");
	while (flock(panel->turn, LOCK_EX | LOCK_NB)) {
		int ms;

		if (errno != EWOULDBLOCK)
			return fail_device("cannot lock the panel on %s", panel->device);
		ms = next_sleep(deadline, RETRY_MS);
		if (!ms)
			return fail(EPD_ERR_TIMEOUT,
				    "timed out waiting for another program; nothing was drawn");
		if (!sleep_ms(ms))
			return fail(EPD_ERR_INTERRUPTED, "interrupted; nothing was drawn");
	}
	return 0;
}

int epd_panel_acquire(struct epd_panel *panel, int timeout_ms)
{
	int error;

	if (panel->kms && panel->owner == getpid())
		return 0;
	/* A child process needs a turn of its own. */
	epd_panel_release(panel);
	error = take_turn(panel, deadline_after(timeout_ms)) ?: card_open(panel, &panel->kms);
	if (error)
		epd_panel_release(panel);
	return error;
}

/* The card goes first, so that whoever has the next turn finds it free. */
void epd_panel_release(struct epd_panel *panel)
{
	bool owned = panel->owner == getpid();
	struct card *card = panel->kms;
	int turn = panel->turn, saved = errno;

	panel->kms = NULL;
	panel->turn = -1;
	if (card)
		card_close(card, owned);
	if (turn >= 0) {
		/* Closing is not enough while a forked child has a copy of the descriptor. */
		if (owned)
			flock(turn, LOCK_UN);
		close(turn);
	}
	errno = saved;
}
