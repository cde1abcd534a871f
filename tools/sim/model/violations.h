/* SPDX-License-Identifier: GPL-2.0-only */
/* The log of what the host did wrong. */
#ifndef SIM_VIOLATIONS_H
#define SIM_VIOLATIONS_H

#include "text.h"

#define SIM_LOG_SIZE	16384

struct sim_chip;

enum sim_violation {
	SIM_V_BUSY,
	SIM_V_ASLEEP,
	SIM_V_UNPOWERED,
	SIM_V_RESET,
	SIM_V_SEQUENCE,
	SIM_V_ADDRESS,
	SIM_V_VOLTAGE,
	/* The kinds from here on count even while a fault is injected. */
	SIM_V_PROGRAMMING,
	SIM_V_COMMAND,
	SIM_V_CLOCK,
	SIM_V_BALANCE,
	SIM_V_DMA,
	SIM_V_BUS,
};

SIM_PRINTF(3, 4)
void sim_violation(struct sim_chip *chip, enum sim_violation kind, const char *format, ...);
void sim_bad_address(struct sim_chip *chip, const char *why);
void sim_violations_clear(struct sim_chip *chip);
void sim_violations_report(const struct sim_chip *chip, struct sim_text *text);

#endif
