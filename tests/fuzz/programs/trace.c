// SPDX-License-Identifier: GPL-2.0-only
/* Fuzzes epd-replay's trace parser, the emulator and its reports. */
#include <assert.h>

#include "exit.h"
#include "replay/replay.h"

static struct replay replay;

/* Replaces the one in replay/files.c, so that no input can open a file. */
void replay_expect(struct replay *unused, const char *name)
{
}

static void report(void (*print)(const struct sim_chip *chip, struct sim_text *text),
		   bool must_fit)
{
	static char buf[SIM_REPORT_SIZE];
	struct sim_text text = { .buf = buf, .size = sizeof(buf) };

	print(&replay.chip, &text);
	assert(!must_fit || !text.cut);
}

static void play(char *lines)
{
	/* The recorder's buffer is small, so that inputs also test a full one. */
	static char recording[1024];
	struct sim_text *text = &replay.chip.recorder.text;

	if (setjmp(exited))
		return;
	while (lines) {
		replay_line(&replay, strsep(&lines, "\n"));
		if (replay.started && !text->buf) {
			*text = (struct sim_text){ .buf = recording, .size = sizeof(recording) };
			sim_record_start(&replay.chip);
		}
	}
}

int LLVMFuzzerTestOneInput(const unsigned char *data, size_t size)
{
	char *lines = strndup((const char *)data, size);

	memset(&replay, 0, sizeof(replay));
	replay.hz = REPLAY_DEFAULT_HZ;
	replay.timing = true;
	play(lines);
	free(lines);

	if (replay.chip.family) {
		report(sim_keys_report, true);
		report(sim_stats_report, true);
		report(sim_violations_report, false);
		report(sim_ppm_report, false);
	}
	if (replay.chip.recorder.text.buf)
		report(sim_record_report, false);
	return 0;
}
