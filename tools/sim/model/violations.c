// SPDX-License-Identifier: GPL-2.0-only
/* Counts and logs what the host does wrong. */
#include "chip.h"

static const char * const violation_names[] = {
	[SIM_V_BUSY]		= "busy",
	[SIM_V_ASLEEP]		= "asleep",
	[SIM_V_UNPOWERED]	= "unpowered",
	[SIM_V_RESET]		= "reset",
	[SIM_V_SEQUENCE]	= "sequence",
	[SIM_V_ADDRESS]		= "address",
	[SIM_V_VOLTAGE]		= "voltage",
	[SIM_V_PROGRAMMING]	= "programming",
	[SIM_V_COMMAND]		= "command",
	[SIM_V_CLOCK]		= "clock",
	[SIM_V_BALANCE]		= "balance",
	[SIM_V_DMA]		= "dma",
	[SIM_V_BUS]		= "bus",
};

void sim_violation(struct sim_chip *chip, enum sim_violation kind, const char *format, ...)
{
	struct sim_text *log = &chip->log;
	char detail[96];
	va_list args;

	if (kind < SIM_V_PROGRAMMING && (chip->key[SIM_BUSY] != SIM_BUSY_OK || chip->blameless))
		return;
	chip->stats.violations++;

	/* Keep the last quarter of the log for programming, which would ruin a real panel. */
	if (kind != SIM_V_PROGRAMMING && log->len > log->size / 4 * 3)
		return;
	va_start(args, format);
	vsnprintf(detail, sizeof(detail), format, args);
	va_end(args);
	sim_printf(log, "%s at %llu us: %s\n", violation_names[kind],
		   div_u64(chip->now, NSEC_PER_USEC), detail);
}

/* Logs one address violation per command, however many of its bytes are affected. */
void sim_bad_address(struct sim_chip *chip, const char *why)
{
	if (!chip->bus.flagged_address)
		sim_violation(chip, SIM_V_ADDRESS, "%s", why);
	chip->bus.flagged_address = true;
}

void sim_violations_clear(struct sim_chip *chip)
{
	chip->log = (struct sim_text){ .buf = chip->log_buf, .size = sizeof(chip->log_buf) };
	chip->stats.violations = 0;
	chip->bus.flagged_hz = 0;
}

void sim_violations_report(const struct sim_chip *chip, struct sim_text *text)
{
	sim_printf(text, "%.*s", (int)chip->log.len, chip->log.buf);
}
