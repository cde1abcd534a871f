// SPDX-License-Identifier: GPL-2.0-only
/*
 * IL0376F: two bits a pixel for black and white, one for red, and only uploaded tables. The
 * UC8157c's datasheet has all but the red plane and its three tables, which are Waveshare's.
 */
#include "uc81xx.h"

#define LUT_SIZE	15
#define PWR_INTERNAL	0x03
#define CDI_DDX		BIT(4)
#define BORDER_FLOATS	BIT(5)
#define LOW_BITS	0x55	/* of each of four pixels */

static const struct sim_command il0376f_list[] = {
	{ CMD_PSR,	1, SIM_SETTING,	{ 0x1f } },
	{ CMD_PWR,	4, SIM_REG,	{ 0x03 } },
	{ CMD_POF,	0, 0,		{ 0 } },
	{ CMD_PFS,	1, SIM_REG,	{ 0 } },
	{ CMD_PON,	0, 0,		{ 0 } },
	{ CMD_BTST,	3, SIM_REG,	{ 0x0f, 0x0e, 0x0d } },
	{ CMD_DTM1,	0, SIM_PIXELS,	{ 0 } },
	{ CMD_DRF,	0, 0,		{ 0 } },
	{ UC_DTM2,	0, SIM_PIXELS,	{ 0 } },
	{ UC_LUT_VCOM + 0, LUT_SIZE, SIM_NEEDED, { 0 } },
	{ UC_LUT_VCOM + 1, LUT_SIZE, SIM_NEEDED, { 0 } },
	{ UC_LUT_VCOM + 2, LUT_SIZE, SIM_NEEDED, { 0 } },
	{ UC_LUT_VCOM + 3, LUT_SIZE, SIM_NEEDED, { 0 } },
	{ UC_LUT_VCOM + 4, LUT_SIZE, SIM_NEEDED, { 0 } },
	{ UC_LUT_VCOM + 5, LUT_SIZE, SIM_NEEDED, { 0 } },
	{ UC_LUT_VCOM + 6, LUT_SIZE, SIM_NEEDED, { 0 } },
	{ UC_LUT_VCOM + 7, LUT_SIZE, SIM_NEEDED, { 0 } },
	{ CMD_PLL,	1, SIM_REG,	{ 0x2a } },
	{ CMD_TSE,	1, SIM_REG,	{ 0 } },
	{ CMD_CDI,	1, SIM_REG,	{ 0x17 } },
	{ CMD_TCON,	1, SIM_REG,	{ 0x22 } },
	{ CMD_TRES,	3, SIM_REG,	{ 0 } },
	{ UC_FLG,	0, SIM_STATUS,	{ 0 } },
	{ CMD_VDCS,	1, SIM_REG,	{ 0 } },
};

const struct sim_commands sim_il0376f_commands = SIM_COMMANDS(il0376f_list, NULL);

static void get_frame(struct sim_chip *chip, struct sim_frame *frame)
{
	static const struct sim_point presets[] = {
		{ 94, 230 }, { 94, 252 }, { 128, 296 }, { 200, 300 }
	};

	sim_frame_preset(chip, frame, presets, 8);
}

static void refresh(struct sim_chip *chip)
{
	/* By red bit, then white bit */
	static const enum sim_ink inks[] = { SIM_RED, SIM_RED, SIM_BLACK, SIM_WHITE };
	struct sim_vcom vcom = { SIM_VCOM_DEFAULT, sim_param(chip, CMD_VDCS, 0), 0 };
	u8 cdi = sim_param(chip, CMD_CDI, 0);
	struct sim_waveform *wave = &chip->wave;
	struct sim_frame frame;

	if (!sim_stream_can_refresh(chip))
		return;
	get_frame(chip, &frame);
	sim_stream_colour_wave(chip, &frame, SIM_TWO_PLANES);
	wave->name = "uploaded";
	wave->plane[1] = sim_plane(chip, 1);
	for (int value = 0; value < SIM_CLASSES; value++)
		wave->class_of[value] = cdi & CDI_DDX ? value : value ^ 1;

	sim_waveform_inks(wave, inks);
	if (!sim_registers_set_up(chip) ||
	    (sim_param(chip, CMD_PWR, 0) & PWR_INTERNAL) != PWR_INTERNAL)
		sim_waveform_unknown(wave);
	if (!(cdi & BORDER_FLOATS))
		wave->border = sim_drive_to(SIM_UNKNOWN);
	if (sim_written(chip, CMD_VDCS))
		vcom.source = SIM_VCOM_HOST;
	sim_queue_refresh(chip, vcom);
}

static void il0376f_command(struct sim_chip *chip, u8 opcode, int count)
{
	const struct sim_controller *controller = chip->panel.controller;
	struct sim_frame frame;

	if (count) {
		sim_uc_parameter(chip, opcode, count);
	} else if (opcode == CMD_PON) {
		sim_queue(chip, SIM_STEP_ANALOG_ON, controller->on_us);
	} else if (opcode == CMD_POF) {
		sim_queue(chip, SIM_STEP_ANALOG_OFF, controller->off_us);
	} else if (opcode == CMD_DTM1 || opcode == UC_DTM2) {
		get_frame(chip, &frame);
		sim_stream_begin(chip, &frame, opcode == UC_DTM2);
		chip->stream.has_byte = false;
	} else if (opcode == CMD_DRF) {
		refresh(chip);
	}
}

/* Keeps one bit of each pixel. Grays are not modelled, so one makes its whole cell unknown. */
static u16 pack(u8 first, u8 second)
{
	unsigned int pairs = first << 8 | second;
	u16 cell = 0;

	if ((pairs ^ pairs >> 1) & (LOW_BITS << 8 | LOW_BITS))
		return SIM_CELL_UNKNOWN;
	for (int i = 0; i < 8; i++)
		cell |= (pairs >> (2 * i) & 1) << i;
	return cell;
}

static void il0376f_pixels(struct sim_chip *chip, u8 byte)
{
	struct sim_stream *stream = &chip->stream;

	if (chip->bus.command->opcode == UC_DTM2) {
		sim_stream_write(chip, byte);
		return;
	}
	if (stream->has_byte)
		sim_stream_write(chip, pack(stream->byte, byte));
	stream->has_byte = !stream->has_byte;
	stream->byte = byte;
}

static int il0376f_read(struct sim_chip *chip, u8 opcode, int index)
{
	return opcode == UC_FLG && !index ? sim_uc_status(chip, chip->stream.complete[0]) :
					    SIM_UNDRIVEN;
}

const struct sim_family sim_il0376f_family = {
	.min_reset_us = 50,
	.drops_part_words = true,
	.reset = sim_uc_reset,
	.command = il0376f_command,
	.pixels = il0376f_pixels,
	.read = il0376f_read,
};
