// SPDX-License-Identifier: GPL-2.0-only
/* UltraChip UC8159, also under ACeP glass: four bits a pixel, and its waveform in a flash chip. */
#include "uc81xx.h"

enum {
	UC8159_IPC	= 0x13,	/* image processing */
	UC8159_LUT	= 0x20,	/* the first of ten tables */
	UC8159_DAM	= 0x65,	/* direct access to the flash */
	UC8159_VENDOR_E5 = 0xe5,
};

#define DAM_ON		BIT(0)
#define PWR_INTERNAL	0x07
#define CDI_DDX		BIT(4)
#define BORDER_SHIFT	5
#define BORDER_FLOATING	7
#define CODE_MASK	0x77	/* of two pixels */
#define INVERTED_CODE	3	/* without CDI_DDX, these bits of a code are flipped */
#define VDCS_MASK	0x7f
#define VDCS_STEP_MV	(-50)
#define PER_CELL	2

/* No vendor uploads tables or processes images, so neither is modelled. */
#define UNMODELLED	(SIM_PASSIVE | SIM_OPAQUE)

static const struct sim_command acep_list[] = {
	{ CMD_PSR,	2, SIM_SETTING,	{ 0x07 } },
	{ CMD_PWR,	4, SIM_REG,	{ 0x08, 0x01, 0x05, 0x05 } },
	{ CMD_POF,	0, 0,		{ 0 } },
	{ CMD_PFS,	1, SIM_REG,	{ 0 } },
	{ CMD_PON,	0, 0,		{ 0 } },
	{ CMD_BTST,	3, SIM_REG,	{ 0x17, 0x17, 0x17 } },
	{ CMD_DSLP,	1, 0,		{ 0 } },
	{ CMD_DTM1,	0, SIM_PIXELS,	{ 0 } },
	{ CMD_DSP,	0, 0,		{ 0 } },
	{ CMD_DRF,	0, 0,		{ 0 } },
	{ UC8159_IPC,	1, UNMODELLED,	{ 0 } },
	{ UC8159_LUT + 0, 9, UNMODELLED, { 0 } },
	{ UC8159_LUT + 1, 9, UNMODELLED, { 0 } },
	{ UC8159_LUT + 2, 9, UNMODELLED, { 0 } },
	{ UC8159_LUT + 3, 9, UNMODELLED, { 0 } },
	{ UC8159_LUT + 4, 9, UNMODELLED, { 0 } },
	{ UC8159_LUT + 5, 9, UNMODELLED, { 0 } },
	{ UC8159_LUT + 6, 9, UNMODELLED, { 0 } },
	{ UC8159_LUT + 7, 9, UNMODELLED, { 0 } },
	{ UC8159_LUT + 8, 9, UNMODELLED, { 0 } },
	{ UC8159_LUT + 9, 9, UNMODELLED, { 0 } },
	{ CMD_PLL,	1, SIM_REG,	{ 0x3c } },
	{ CMD_TSC,	0, 0,		{ 0 } },
	{ CMD_TSE,	1, SIM_REG,	{ 0 } },
	{ CMD_TSW,	3, SIM_PASSIVE,	{ 0 } },
	{ CMD_TSR,	0, 0,		{ 0 } },
	{ CMD_CDI,	1, SIM_REG,	{ 0xf7 } },
	{ CMD_LPD,	0, 0,		{ 0 } },
	{ CMD_TCON,	1, SIM_REG,	{ 0x22 } },
	{ CMD_TRES,	4, SIM_REG,	{ 0 } },
	{ UC8159_DAM,	1, SIM_REG,	{ 0 } },
	{ CMD_REV,	0, SIM_STATUS,	{ 0 } },
	{ UC_FLG,	0, SIM_STATUS,	{ 0 } },
	{ CMD_AMV,	1, SIM_PASSIVE,	{ 0x10 } },
	{ CMD_VV,	0, SIM_STATUS,	{ 0 } },
	{ CMD_VDCS,	1, SIM_REG,	{ 0x02 } },
	{ CMD_PWS,	1, SIM_REG,	{ 0 } },
};

/* All known code for glass with two or three inks sends this. The datasheet lacks it. */
static const struct sim_command uc8159_list[] = {
	{ UC8159_VENDOR_E5, 1, SIM_MAGIC, { 0x03 } },
};

const struct sim_commands sim_acep_commands = SIM_COMMANDS(acep_list, NULL);
const struct sim_commands sim_uc8159_commands = SIM_COMMANDS(uc8159_list, &sim_acep_commands);

static void get_frame(struct sim_chip *chip, struct sim_frame *frame)
{
	static const struct sim_point presets[] = {
		{ 640, 480 }, { 600, 450 }, { 640, 448 }, { 600, 448 }
	};

	sim_frame_preset(chip, frame, presets, PER_CELL);
}

/* The other codes select two grays and three more reds, which no known glass has. */
static enum sim_ink ink_of(const struct sim_chip *chip, int code)
{
	enum { CODE_BLACK, CODE_WHITE = 3, CODE_RED };

	if (sim_is(chip, SIM_ACEP))
		return sim_acep_ink(code);
	if (code == CODE_BLACK || code == CODE_WHITE)
		return code == CODE_BLACK ? SIM_BLACK : SIM_WHITE;
	return code == CODE_RED && chip->panel.inks > 2 ? SIM_RED : SIM_UNKNOWN;
}

static struct sim_vcom vcom(const struct sim_chip *chip)
{
	u8 code = sim_param(chip, CMD_VDCS, 0);

	if (!sim_written(chip, CMD_VDCS))
		return sim_otp_vcom(chip);
	return (struct sim_vcom){ SIM_VCOM_HOST, code, VDCS_STEP_MV * (code & VDCS_MASK) };
}

static void refresh(struct sim_chip *chip)
{
	u8 cdi = sim_param(chip, CMD_CDI, 0);
	int invert = cdi & CDI_DDX ? 0 : INVERTED_CODE, border = cdi >> BORDER_SHIFT;
	struct sim_waveform *wave = &chip->wave;
	struct sim_frame frame;

	if (!sim_stream_can_refresh(chip))
		return;
	get_frame(chip, &frame);
	sim_stream_colour_wave(chip, &frame, SIM_NIBBLES);
	chip->stats.waveform_temperature = chip->stream.millidegrees;

	/* The last code also stands for undetermined RAM, so it must stay unknown. */
	sim_waveform_unknown(wave);
	for (int code = 0; code < SIM_CODES - 1; code++)
		wave->drive[code] = sim_drive_to(ink_of(chip, code ^ invert));
	if (!sim_registers_set_up(chip) ||
	    (sim_param(chip, CMD_PWR, 0) & PWR_INTERNAL) != PWR_INTERNAL)
		sim_waveform_unknown(wave);
	if ((border ^ invert) != BORDER_FLOATING)
		wave->border = wave->drive[border];
	sim_queue_refresh(chip, vcom(chip));
}

static void sense(struct sim_chip *chip)
{
	sim_stream_sense(chip, 0, 2);
}

static void take_opcode(struct sim_chip *chip, u8 opcode)
{
	const struct sim_controller *controller = chip->panel.controller;
	struct sim_frame frame;

	if (opcode == CMD_PON) {
		sense(chip);
		sim_queue(chip, SIM_STEP_ANALOG_ON, controller->on_us);
	} else if (opcode == CMD_POF) {
		chip->stream.was_off = true;
		sim_queue(chip, SIM_STEP_ANALOG_OFF, controller->off_us);
	} else if (opcode == CMD_DTM1) {
		get_frame(chip, &frame);
		sim_stream_begin(chip, &frame, 0);
	} else if (opcode == CMD_DRF || (opcode == CMD_DSP && chip->stream.complete[0])) {
		refresh(chip);
	} else if (opcode == CMD_TSC) {
		if (chip->analog)
			sense(chip);
		sim_queue(chip, SIM_STEP_WAIT, MEASURE_US);
	}
}

static void uc8159_command(struct sim_chip *chip, u8 opcode, int count)
{
	if (count)
		sim_uc_parameter(chip, opcode, count);
	else
		take_opcode(chip, opcode);
}

static void uc8159_pixels(struct sim_chip *chip, u8 byte)
{
	sim_stream_write(chip, byte & CODE_MASK);
}

static int uc8159_read(struct sim_chip *chip, u8 opcode, int index)
{
	if (opcode == CMD_REV && index < 2)
		return chip->key[SIM_OTP_ID] >> (8 * index) & 0xff;
	if (opcode == UC_FLG && !index)
		return sim_uc_status(chip, chip->stream.complete[0]);
	if (opcode == CMD_DSP && !index)
		return chip->stream.complete[0] ? DATA_FLAG : 0;
	return sim_stream_read(chip, opcode, index);
}

/* From then on, the host's bytes are commands to the flash that holds the waveform. */
static bool uc8159_burns(u8 opcode, int index, u8 byte)
{
	return opcode == UC8159_DAM && !index && byte & DAM_ON;
}

const struct sim_family sim_uc8159_family = {
	.min_reset_us = 50,
	.drops_part_words = true,
	.burns = uc8159_burns,
	.burns_with = "access to its flash",
	.reset = sim_uc_reset,
	.command = uc8159_command,
	.pixels = uc8159_pixels,
	.read = uc8159_read,
};
