// SPDX-License-Identifier: GPL-2.0-only
/*
 * The controller of E Ink's Spectra 6 glass. It has no datasheet, so the model
 * knows the commands that vendor code sends, and none of their defaults.
 */
#include "stream.h"

enum {
	SP_BTST1	= 0x05,	/* booster, like CMD_BTST */
	SP_BTST3	= 0x08,
	SP_T_VDCS	= 0x84,	/* Waveshare sends this where Pimoroni sends CMD_VDCS */
	SP_UNLOCK	= 0xaa,
};

#define CDI_BORDER_MASK		0xe0
#define CDI_VENDOR		0x3f	/* with a white border */
#define PLL_FASTEST_USUAL	0x08
#define PER_CELL		2
#define CODE_WHITE		1

/* Neither is published. These are the JD796xx's reset time, and the shortest pulse in use. */
#define RESET_US		32000
#define MIN_RESET_US		2000

static const struct sim_command spectra6_list[] = {
	{ CMD_PSR,	2, SIM_REG,	{ 0 } },
	{ CMD_PWR,	1, SIM_REG,	{ 0 } },
	{ CMD_POF,	1, 0,		{ 0 } },
	{ CMD_PFS,	4, SIM_REG,	{ 0 } },
	{ CMD_PON,	0, 0,		{ 0 } },
	{ SP_BTST1,	4, SIM_REG,	{ 0 } },
	{ CMD_BTST,	4, SIM_REG,	{ 0 } },
	{ CMD_DSLP,	1, 0,		{ 0 } },
	{ SP_BTST3,	4, SIM_REG,	{ 0 } },
	{ CMD_DTM1,	0, SIM_PIXELS,	{ 0 } },
	{ CMD_DRF,	1, SIM_SETTING,	{ 0 } },
	{ CMD_PLL,	1, SIM_REG,	{ 0 } },
	{ CMD_CDI,	1, SIM_REG,	{ 0 } },
	{ CMD_TCON,	2, SIM_REG,	{ 0 } },
	{ CMD_TRES,	4, SIM_REG,	{ 0 } },
	{ CMD_VDCS,	1, SIM_REG,	{ 0 } },
	{ SP_T_VDCS,	1, SIM_REG,	{ 0 } },
	{ SP_UNLOCK,	6, SIM_REG,	{ 0 } },
	{ CMD_PWS,	1, SIM_REG,	{ 0 } },
};

const struct sim_commands sim_spectra6_commands = {
	spectra6_list, ARRAY_SIZE(spectra6_list), NULL
};

static void get_frame(struct sim_chip *chip, struct sim_frame *frame)
{
	struct sim_point size = {
		sim_coordinate(chip, CMD_TRES, 0) & ~1, sim_coordinate(chip, CMD_TRES, 2)
	};

	sim_frame_init(chip, frame, size, PER_CELL);
}

/*
 * Returns true if the vendors' set-up has been sent. The analog settings differ from panel to
 * panel, so they must be written but may have any value.
 */
static bool is_set_up(const struct sim_chip *chip)
{
	static const u8 unlock[] = { 0x49, 0x55, 0x20, 0x08, 0x09, 0x18 };
	static const u8 psr[] = { 0x5f, 0x69 };
	static const u8 needed[] = {
		CMD_PWR, CMD_PFS, SP_BTST1, CMD_BTST, SP_BTST3, CMD_PLL, CMD_TCON, CMD_PWS
	};

	for (size_t i = 0; i < sizeof(needed); i++) {
		if (chip->reg[needed[i]].written < sim_command_find(chip, needed[i])->length)
			return false;
	}
	return !memcmp(chip->reg[SP_UNLOCK].data, unlock, sizeof(unlock)) &&
	       !memcmp(chip->reg[CMD_PSR].data, psr, sizeof(psr)) &&
	       !((sim_param(chip, CMD_CDI, 0) ^ CDI_VENDOR) & ~CDI_BORDER_MASK);
}

static void refresh(struct sim_chip *chip)
{
	static const enum sim_ink inks[SIM_CODES] = {
		SIM_BLACK, SIM_WHITE, SIM_YELLOW, SIM_RED,
		SIM_UNKNOWN, SIM_BLUE, SIM_GREEN, SIM_UNKNOWN
	};
	struct sim_waveform *wave = &chip->wave;
	struct sim_frame frame;

	if (!sim_stream_can_refresh(chip))
		return;
	get_frame(chip, &frame);
	sim_stream_colour_wave(chip, &frame, SIM_NIBBLES);
	if (sim_param(chip, CMD_PLL, 0) > PLL_FASTEST_USUAL)
		wave->us /= 2;
	chip->stats.waveform_temperature = chip->key[SIM_TEMPERATURE];

	for (int code = 0; code < SIM_CODES; code++)
		wave->drive[code] = sim_drive_to(inks[code]);
	if (!is_set_up(chip))
		sim_waveform_unknown(wave);
	wave->border = sim_drive_to(SIM_UNKNOWN);
	if (sim_param(chip, CMD_CDI, 0) == CDI_VENDOR)
		wave->border = wave->drive[CODE_WHITE];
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
