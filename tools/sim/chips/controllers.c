// SPDX-License-Identifier: GPL-2.0-only
/* Each controller's RAM size, clock limits and times. */
#include "controllers.h"
#include "model/chip.h"

#define MHZ	1000000

/* Known tables end 20, 40 or 60 ms from white for light gray, and 80, 140 or 160 for dark. */
static const struct sim_grays usual_grays = { 15, 65, 70, 170 };
/*
 * Only one gray table is known for each of these. It drives back from black, and ends 90 and 130 ms
 * from white on the SSD1683, and 150 and 170 ms on the SSD1677.
 */
static const struct sim_grays ssd1683_grays = { 75, 105, 115, 145 };
static const struct sim_grays ssd1677_grays = { 140, 158, 162, 180 };

static void no_chip_reset(struct sim_chip *chip)
{
	chip->asleep = false;
}

static const struct sim_family no_family = {
	.busy_level = true,
	.drops_part_words = true,
	.reset = no_chip_reset,
};

/*
 * Where a datasheet gives no clock limit, the write limit is the fastest that known code uses, and
 * the read limit is a related chip's. Unlisted glass gets the times of common panels.
 */
const struct sim_controller sim_controllers[SIM_NO_CHIP] = {
	[SIM_SSD1608] = {
		.name = "ssd1608", .model = SIM_SSD1608,
		.family = &sim_ssd1608_family, .commands = &sim_ssd1608_commands,
		.sources = 240, .gates = 320, .bits = 2, .min_inks = 2, .max_inks = 2,
		.write_hz = 4 * MHZ, .read_hz = 4 * MHZ, .on_us = 72000, .off_us = 93000,
		.grays = &usual_grays,
		.plain = { .full_ms = 680 },
	},
	[SIM_SSD1680] = {
		.name = "ssd1680", .model = SIM_SSD1680,
		.family = &sim_ssd168x_family, .commands = &sim_ssd168x_commands,
		.sources = 176, .gates = 296, .bits = 2, .min_inks = 2, .max_inks = 3,
		.write_hz = 20 * MHZ, .read_hz = 2500000, .on_us = 96000, .off_us = 141000,
		.grays = &usual_grays,
		.plain = { .full_ms = 3265, .fast_ms = 1380, .partial_ms = 361 },
		.red = { .full_ms = 16647, .fast_ms = 16647, .partial_ms = 361 },
	},
	[SIM_SSD1681] = {
		.name = "ssd1681", .model = SIM_SSD1681,
		.family = &sim_ssd168x_family, .commands = &sim_ssd168x_commands,
		.sources = 200, .gates = 200, .bits = 2, .min_inks = 2, .max_inks = 3,
		.write_hz = 20 * MHZ, .read_hz = 2500000, .on_us = 96000, .off_us = 141000,
		.grays = &usual_grays,
		.plain = { .full_ms = 3265, .fast_ms = 1380, .partial_ms = 361 },
		.red = { .full_ms = 16647, .fast_ms = 16647, .partial_ms = 361 },
	},
	[SIM_SSD1683] = {
		.name = "ssd1683", .model = SIM_SSD1683,
		.family = &sim_ssd168x_family, .commands = &sim_ssd1683_commands,
		.sources = 400, .gates = 300, .bits = 2, .min_inks = 2, .max_inks = 3,
		.write_hz = 20 * MHZ, .read_hz = 2500000, .on_us = 96000, .off_us = 268000,
		.grays = &ssd1683_grays,
		.plain = { .full_ms = 3265, .fast_ms = 776, .partial_ms = 262 },
		.red = { .full_ms = 16647, .fast_ms = 16647, .partial_ms = 361 },
	},
	[SIM_SSD1677] = {
		.name = "ssd1677", .model = SIM_SSD1677,
		.family = &sim_ssd168x_family, .commands = &sim_ssd1677_commands,
		.sources = 960, .gates = 680, .bits = 2, .min_inks = 2, .max_inks = 3,
		.write_hz = 20 * MHZ, .read_hz = 2500000, .on_us = 84000, .off_us = 139000,
		.grays = &ssd1677_grays,
		.plain = { .full_ms = 3265, .fast_ms = 1344, .partial_ms = 416 },
		.red = { .full_ms = 16647, .fast_ms = 16647, .partial_ms = 361 },
	},
	/* These times are the UC8151d's. */
	[SIM_UC8151] = {
		.name = "uc8151", .model = SIM_UC8151,
		.family = &sim_uc8151_family, .commands = &sim_uc8151_commands,
		.sources = 160, .gates = 296, .bits = 2, .min_inks = 2, .max_inks = 3,
		.write_hz = 10 * MHZ, .read_hz = 6600000, .on_us = 84000, .off_us = 40000,
		.grays = &usual_grays,
		.plain = { .full_ms = 3550 },
		.red = { .full_ms = 16647 },
	},
	[SIM_UC8179] = {
		.name = "uc8179", .model = SIM_UC8179,
		.family = &sim_uc8179_family, .commands = &sim_uc8179_commands,
		.sources = 800, .gates = 600, .bits = 2, .min_inks = 2, .max_inks = 3,
		.write_hz = 10 * MHZ, .read_hz = 5 * MHZ, .on_us = 129000, .off_us = 40000,
		.grays = &usual_grays,
		.plain = { .full_ms = 4500, .fast_ms = 1170, .partial_ms = 435, .gray_ms = 2000 },
		.red = { .full_ms = 26300, .fast_ms = 16800 },
	},
	[SIM_JD79661] = {
		.name = "jd79661", .model = SIM_JD79661,
		.family = &sim_jd796xx_family, .commands = &sim_jd796xx_commands,
		.sources = 176, .gates = 296, .bits = 2, .min_inks = 4, .max_inks = 4,
		.write_hz = 10 * MHZ, .read_hz = 6600000, .on_us = 157000, .off_us = 81000,
		.grays = &usual_grays,
		.plain = { .full_ms = 21400 },
	},
	[SIM_JD79667] = {
		.name = "jd79667", .model = SIM_JD79667,
		.family = &sim_jd796xx_family, .commands = &sim_jd796xx_commands,
		.sources = 200, .gates = 384, .bits = 2, .min_inks = 4, .max_inks = 4,
		.write_hz = 10 * MHZ, .read_hz = 6600000, .on_us = 159000, .off_us = 81000,
		.grays = &usual_grays,
		.plain = { .full_ms = 26000 },
	},
	/* The size of its RAM is not published; this holds all known glass. */
	[SIM_SPECTRA6] = {
		.name = "spectra6", .model = SIM_SPECTRA6,
		.family = &sim_spectra6_family, .commands = &sim_spectra6_commands,
		.sources = 800, .gates = 600, .bits = 4, .min_inks = 6, .max_inks = 6,
		.write_hz = 4 * MHZ, .read_hz = 4 * MHZ, .on_us = 172000, .off_us = 145000,
		.grays = &usual_grays,
		.plain = { .full_ms = 19000 },
	},
};

const struct sim_controller sim_no_controller = {
	.name = "none", .model = SIM_NO_CHIP, .family = &no_family,
	.write_hz = ~0U, .read_hz = ~0U,
};
