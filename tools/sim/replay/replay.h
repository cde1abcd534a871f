/* SPDX-License-Identifier: GPL-2.0-only */
/* epd-replay: runs a bus trace through the emulator on the host. */
#ifndef SIM_REPLAY_H
#define SIM_REPLAY_H

#include <stdnoreturn.h>

#include "sim.h"

/* The wire time of every trace is taken at this clock, so that traces can be compared. */
#define REPLAY_DEFAULT_HZ	4000000

enum { REPLAY_MATCH, REPLAY_MISMATCH, REPLAY_BAD_INPUT };

/* Running totals. --timing prints how much they grow from one mark to the next. */
struct replay_totals {
	u64 bits, transfers, refreshes, busy_ns, now;
};

struct replay {
	/* The command line */
	const char *path;
	const char *out;
	char **settings;
	int setting_count;
	bool registers, timing;

	/* The header */
	char panel[SIM_NAME_SIZE];
	char controller[SIM_NAME_SIZE];
	char size[SIM_NAME_SIZE];
	u32 hz;

	int line;
	bool started;
	char mark[128];
	struct replay_totals at_mark;
	int expects, mismatches;
	size_t log_printed;
	struct sim_chip chip;
};

/* replay.c */
SIM_PRINTF(2, 3)
noreturn void replay_fail(const struct replay *replay, const char *format, ...);
void replay_start(struct replay *replay);
void replay_set(struct replay *replay, const char *setting);
void replay_mark(struct replay *replay, const char *label);

/* trace.c */
void replay_line(struct replay *replay, char *line);

/* files.c */
void replay_expect(struct replay *replay, const char *name);
void replay_save(const struct replay *replay);

#endif
