/* SPDX-License-Identifier: GPL-2.0-only */
/* The trace recorder. It does nothing until the owner gives its @text a buffer. */
#ifndef SIM_RECORD_H
#define SIM_RECORD_H

#include "text.h"

#define SIM_RELEASE_RESET	"release_reset=1"

struct sim_chip;

struct sim_recorder {
	struct sim_text text;
	u64 last;			/* time of the last event */
	/* when BUSY last began and ended; @idle_at is 0 while busy */
	u64 busy_at, idle_at;
	int glitches;			/* glitches of BUSY since the last event */
	size_t line;			/* where the open line starts */
	bool open, has_data;
	u8 opcode;
	int reads;
};

void sim_record_start(struct sim_chip *chip);
void sim_record_pin(struct sim_chip *chip, const char *pin, bool level);
void sim_record_note(struct sim_chip *chip, const char *prefix, const char *note);
void sim_record_select(struct sim_chip *chip);
void sim_record_command(struct sim_chip *chip, u8 opcode);
void sim_record_data(struct sim_chip *chip, u8 byte);
void sim_record_read(struct sim_chip *chip);
void sim_record_report(const struct sim_chip *chip, struct sim_text *text);

#endif
