/* SPDX-License-Identifier: GPL-2.0-only */
/* Waits for a turn and for the glass, with progress on a terminal and --timeout. */
#ifndef EPDCTL_WAIT_H
#define EPDCTL_WAIT_H

#include <epd.h>

#include "command.h"

/* One --timeout covers all the waits of a command. */
struct timer {
	int64_t start_ms;
	int64_t timeout_ms;	/* or NO_TIMEOUT */
	int64_t stalled_ms;	/* how long pipes have made the command wait */
	int64_t second_shown;
};

static inline struct timer timer_start(const struct options *options)
{
	return (struct timer){ now_ms(), options->timeout_ms };
}

/* These two end the program at the timeout, and return libepd's result otherwise. */
int wait_for_turn(const struct device *device, struct timer *timer);
int wait_for_frame(const struct device *device, const struct epd_options *how, struct timer *timer);
/* Tells the user if the frame waits for the minimum interval or after a failure. */
bool announce_delay(const struct device *device);

#endif
