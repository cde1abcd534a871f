// SPDX-License-Identifier: GPL-2.0-only
/*
 * The controllers of E Ink's Spectra 6 glass, and those of Spectra 3100 and ACeP glass that are
 * driven like them. None has a datasheet, so the model knows only what vendor code does.
 */
#include "stream.h"

#define CDI_BORDER_SHIFT	5
#define CDI_VENDOR		0x1f	/* below the border's code */
#define CDI_COMMON		0x10	/* the only one of those bits that every vendor sets */
#define PLL_FASTEST_USUAL	0x08
#define CODE_WHITE		1

/* Neither is published. These are the JD796xx's reset time, and the shortest pulse in use. */
#define RESET_US		32000
#define MIN_RESET_US		2000

static bool has_four_inks(const struct sim_chip *chip)
{
	return chip->panel.inks == 4;
}

static void get_frame(struct sim_chip *chip, struct sim_frame *frame)
{
	int per_cell = has_four_inks(chip) ? 4 : 2;
	struct sim_point size = sim_resolution(chip);

	/* The NT61522 is told of rows twice as long as those on the glass, and half as many. */
	if (sim_is(chip, SIM_NT61522))
		size = (struct sim_point){ sim_param16(chip, CMD_TRES, 0) / 2, size.y * 2 };
	size.x &= ~(per_cell - 1);
	sim_frame_init(chip, frame, size, per_cell);
}

static bool is_set_up(const struct sim_chip *chip)
{
	bool vendors_agree = sim_is(chip, SIM_SPECTRA6) || sim_is(chip, SIM_AC073TC1A);
	u8 bits = vendors_agree ? CDI_VENDOR : CDI_COMMON;

	return sim_registers_set_up(chip) && (sim_param(chip, CMD_CDI, 0) & bits) == bits;
}

static void build_wave(struct sim_chip *chip)
{
	/* The first four are also the codes of four-colour glass. */
	static const enum sim_ink inks[SIM_CODES] = {
		SIM_BLACK, SIM_WHITE, SIM_YELLOW, SIM_RED,
		SIM_UNKNOWN, SIM_BLUE, SIM_GREEN, SIM_UNKNOWN
	};
	struct sim_waveform *wave = &chip->wave;
	struct sim_frame frame;

	get_frame(chip, &frame);
	sim_stream_colour_wave(chip, &frame, has_four_inks(chip) ? SIM_PAIRS : SIM_NIBBLES);
	if (sim_is(chip, SIM_SPECTRA6) && sim_param(chip, CMD_PLL, 0) > PLL_FASTEST_USUAL)
		wave->us /= 2;

	for (int value = 0; value < SIM_CLASSES; value++)
		wave->class_of[value] = value;
	for (int code = 0; code < SIM_CODES; code++)
		wave->drive[code] = sim_drive_to(sim_is(chip, SIM_AC073TC1A) ? sim_acep_ink(code) :
									      inks[code]);
	if (!is_set_up(chip))
		sim_waveform_unknown(wave);
	wave->border = sim_drive_to(SIM_UNKNOWN);
	if (sim_param(chip, CMD_CDI, 0) >> CDI_BORDER_SHIFT == CODE_WHITE)
		wave->border = wave->drive[CODE_WHITE];
}

static void refresh(struct sim_chip *chip)
{
	if (!sim_stream_can_refresh(chip))
		return;
	chip->stats.waveform_temperature = chip->key[SIM_TEMPERATURE];
	sim_build_waves(chip, build_wave);
	sim_queue_refresh(chip, sim_otp_vcom(chip));
}

static void spectra6_command(struct sim_chip *chip, u8 opcode, int count)
{
	const struct sim_controller *controller = chip->panel.controller;
	struct sim_frame frame;

	if (opcode == CMD_PON) {
		sim_queue(chip, SIM_STEP_ANALOG_ON, controller->on_us);
	} else if (opcode == CMD_DTM1) {
		get_frame(chip, &frame);
		sim_stream_begin(chip, &frame, 0);
	} else if (opcode == CMD_DRF && count) {
		refresh(chip);
	} else if (opcode == CMD_POF && count) {
		chip->stream.was_off = true;
		sim_queue(chip, SIM_STEP_ANALOG_OFF, controller->off_us);
	} else if (opcode == CMD_DSLP && count && sim_param(chip, opcode, 0) == DSLP_CHECK) {
		sim_sleep(chip);
	}
}

static void spectra6_reset(struct sim_chip *chip)
{
	sim_stream_reset(chip);
	sim_queue(chip, SIM_STEP_WAIT, RESET_US);
}

const struct sim_family sim_spectra6_family = {
	.min_reset_us = MIN_RESET_US,
	.drops_part_words = true,
	.reset = spectra6_reset,
	.command = spectra6_command,
	.pixels = sim_stream_pixels,
};
