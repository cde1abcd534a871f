// SPDX-License-Identifier: GPL-2.0-only
/* What the emulator tells a test: violations, statistics and the picture. */
#include "sim.h"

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

/* Appends all of it or, from the first that does not fit, nothing. */
void sim_printf(struct sim_text *text, const char *format, ...)
{
	size_t room = text->size - text->len;
	va_list args;
	int len;

	if (text->cut || !text->buf)
		return;
	va_start(args, format);
	len = vsnprintf(text->buf + text->len, room, format, args);
	va_end(args);
	if (len < 0 || (size_t)len >= room)
		text->cut = true;
	else
		text->len += len;
}

void sim_violation(struct sim_chip *chip, enum sim_violation kind, const char *format, ...)
{
	struct sim_text *log = &chip->log;
	char detail[96];
	va_list args;

	if (kind < SIM_V_PROGRAMMING && (chip->key[SIM_BUSY] != SIM_BUSY_OK || chip->blameless))
		return;
	chip->stats.violations++;

	/* A flood of lesser ones must not hide the one that ruins a panel. */
	if (kind != SIM_V_PROGRAMMING && log->len > log->size / 4 * 3)
		return;
	va_start(args, format);
	vsnprintf(detail, sizeof(detail), format, args);
	va_end(args);
	sim_printf(log, "%s at %llu us: %s\n", violation_names[kind],
		   div_u64(chip->now, NSEC_PER_USEC), detail);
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

void sim_stats_report(const struct sim_chip *chip, struct sim_text *text)
{
	static const char * const vcom_sources[] = {
		[SIM_VCOM_NONE] = "none", [SIM_VCOM_OTP] = "otp",
		[SIM_VCOM_HOST] = "host", [SIM_VCOM_DEFAULT] = "default",
	};
	const struct sim_stats *stats = &chip->stats;

	sim_printf(text, "bytes %llu\n", (stats->bits + 7) / 8);
	sim_printf(text, "transfers %llu\n", stats->transfers);
	sim_printf(text, "resets %llu\n", stats->resets);
	sim_printf(text, "refreshes %llu\n", stats->refreshes);
	sim_printf(text, "flashes %llu\n", stats->flashes);
	sim_printf(text, "busy_us %llu\n", div_u64(sim_busy_ns(chip), NSEC_PER_USEC));
	sim_printf(text, "analog_on %d\n", chip->analog);
	sim_printf(text, "asleep %d\n", chip->asleep);
	sim_printf(text, "violations %llu\n", stats->violations);
	sim_printf(text, "last_ink_us %llu\n", div_u64(stats->last_ink, NSEC_PER_USEC));
	sim_printf(text, "border %s\n", sim_glass_border(&chip->glass));
	sim_printf(text, "reset_min_us %llu\n", div_u64(stats->reset_min_ns, NSEC_PER_USEC));
	sim_printf(text, "reset_max_us %llu\n", div_u64(stats->reset_max_ns, NSEC_PER_USEC));
	sim_printf(text, "reset_level %d\n", chip->reset_pin);
	sim_printf(text, "powered %d\n", chip->powered);
	sim_printf(text, "power_cycles %llu\n", stats->power_cycles);
	sim_printf(text, "interrupted %llu\n", stats->interrupted);
	sim_printf(text, "waveform %s\n", stats->refreshes ? chip->wave.name : "none");
	sim_printf(text, "waveform_temperature %d\n", stats->waveform_temperature);
	sim_printf(text, "power_ons %llu\n", stats->power_ons);
	sim_printf(text, "ghosts %llu\n", stats->ghosts);
	sim_printf(text, "vcom_source %s\n", vcom_sources[stats->vcom.source]);
	sim_printf(text, "vcom_code %d\n", stats->vcom.code);
	sim_printf(text, "vcom_mv %d\n", stats->vcom.mv);
	sim_printf(text, "now_us %llu\n", div_u64(chip->now, NSEC_PER_USEC));
}

void sim_ppm_report(const struct sim_chip *chip, struct sim_text *text)
{
	const struct sim_glass *glass = &chip->glass;
	size_t bytes = (size_t)glass->width * glass->height * 3;

	sim_printf(text, "P6\n%d %d\n255\n", glass->width, glass->height);
	text->cut |= bytes > text->size - text->len;
	if (text->cut)
		return;
	sim_glass_rgb(glass, (u8 *)text->buf + text->len);
	text->len += bytes;
}
