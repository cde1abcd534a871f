// SPDX-License-Identifier: GPL-2.0-only
/* Jadard JD79661 and JD79667: four inks in one plane. The waveform cannot be uploaded. */
#include "stream.h"

enum {
	JD_UNLOCK	= 0x4d,	/* undocumented; vendor code sends it first */
	JD_PTLW		= 0x83,	/* window */
	JD_PGM		= 0x90,	/* program mode */
	JD_APG		= 0x91,	/* burn */
	JD_RMTP		= 0x92,	/* read MTP */
	JD_REV2		= 0x9e,
	JD_RMRB		= 0x9f,	/* read MTP's reserved bytes */
	JD_PGM_ALIAS	= 0xa0,	/* the datasheet prints this for JD_PGM once */
	JD_APG_ALIAS	= 0xa1,
	JD_RELOAD	= 0xa5,	/* undocumented, like all that follow */
	JD_VENDOR_B4	= 0xb4,
	JD_VENDOR_B5	= 0xb5,
	JD_TSSET	= 0xe6,
	JD_VENDOR_E7	= 0xe7,
	JD_ENABLE	= 0xe9,
};

#define UNLOCK_VALUE		0x78
#define ENABLE_VALUE		0x01
#define PSR2_LUT_EN		BIT(7)
#define PSR2_TS_AUTO		BIT(3)
#define PWR_INTERNAL		0x07
#define POF_DISCHARGE		BIT(0)
#define CDI_DDX			BIT(4)
#define CDI_BORDER_SHIFT	5
#define BORDER_FLOATING		4
#define TSE_QUARTER		BIT(4)
#define VDCS_FROM_REGISTER	BIT(7)
#define VDCS_MASK		0x7f
#define VDCS_STEP_MV		(-50)
#define PTLW_MODE_BYTE		8
#define PTLW_ON			BIT(0)

#define RESET_US		32000
#define DISCHARGE_US		5000000	/* a guess: the source says only "seconds" */
#define SAFE_WINDOWS		5	/* windows after a full refresh that do not bleed */

static const struct sim_command jd796xx_list[] = {
	{ CMD_PSR,	2, SIM_SETTING,	{ 0x0f, 0x09 } },
	{ CMD_PWR,	6, SIM_REG,	{ 0x07 } },
	{ CMD_POF,	1, 0,		{ 0 } },
	{ CMD_PFS,	3, SIM_REG,	{ 0 } },
	{ CMD_PON,	0, 0,		{ 0 } },
	{ CMD_BTST,	7, SIM_REG,	{ 0 } },
	{ CMD_DSLP,	1, 0,		{ 0 } },
	{ CMD_DTM1,	0, SIM_PIXELS,	{ 0 } },
	{ CMD_DSP,	0, 0,		{ 0 } },
	{ CMD_DRF,	1, SIM_SETTING,	{ 0 } },
	{ CMD_AUTO,	1, 0,		{ 0 } },
	{ CMD_PLL,	1, SIM_REG,	{ 0x02 } },
	{ CMD_TSC,	0, 0,		{ 0 } },
	{ CMD_TSE,	1, SIM_SETTING,	{ 0 } },
	{ CMD_TSW,	3, SIM_PASSIVE,	{ 0 } },
	{ CMD_TSR,	0, 0,		{ 0 } },
	{ JD_UNLOCK,	1, SIM_REG,	{ 0 } },
	{ CMD_CDI,	1, SIM_REG,	{ 0x97 } },
	{ CMD_LPD,	0, 0,		{ 0 } },
	{ CMD_TCON,	2, SIM_REG,	{ 0 } },
	{ CMD_TRES,	4, SIM_REG,	{ 0 } },
	{ CMD_GSST,	4, SIM_REG,	{ 0 } },
	{ CMD_REV,	0, 0,		{ 0 } },
	{ CMD_AMV,	1, SIM_PASSIVE,	{ 0 } },
	{ CMD_VV,	0, 0,		{ 0 } },
	{ CMD_VDCS,	1, SIM_REG,	{ 0 } },
	{ JD_PTLW,	9, SIM_REG,	{ 0 } },
	{ JD_PGM,	0, SIM_BURNS,	{ 0 } },
	{ JD_APG,	0, SIM_BURNS,	{ 0 } },
	{ JD_RMTP,	0, 0,		{ 0 } },
	{ JD_REV2,	0, 0,		{ 0 } },
	{ JD_RMRB,	0, 0,		{ 0 } },
	{ JD_PGM_ALIAS,	0, SIM_BURNS,	{ 0 } },
	{ JD_APG_ALIAS,	0, SIM_BURNS,	{ 0 } },
	{ JD_RELOAD,	0, 0,		{ 0 } },
	{ JD_VENDOR_B4,	1, SIM_REG,	{ 0 } },
	{ JD_VENDOR_B5,	1, SIM_REG,	{ 0 } },
	{ CMD_CCSET,	1, SIM_REG,	{ 0 } },
	{ CMD_PWS,	1, SIM_REG,	{ 0 } },
	{ CMD_LVSEL,	1, SIM_PASSIVE,	{ 0x03 } },
	{ JD_TSSET,	1, SIM_REG,	{ 0 } },
	{ JD_VENDOR_E7,	1, SIM_REG,	{ 0 } },
	{ JD_ENABLE,	1, SIM_REG,	{ 0 } },
};

const struct sim_commands sim_jd796xx_commands = { jd796xx_list, ARRAY_SIZE(jd796xx_list), NULL };

static void get_frame(struct sim_chip *chip, struct sim_frame *frame)
{
	static const struct sim_point jd79661[] = {
		{ 176, 296 }, { 128, 296 }, { 128, 250 }, { 112, 204 }
	};
	static const struct sim_point jd79667[] = {
		{ 200, 384 }, { 184, 384 }, { 168, 384 }, { 200, 200 }
	};
	const struct sim_point *presets = sim_is(chip, SIM_JD79661) ? jd79661 : jd79667;
	struct sim_point size = presets[sim_param(chip, CMD_PSR, 0) >> PSR_RES_SHIFT];

	if (sim_written(chip, CMD_TRES)) {
		size.x = sim_coordinate(chip, CMD_TRES, 0) & ~3;
		size.y = sim_coordinate(chip, CMD_TRES, 2);
	}
	sim_frame_init(chip, frame, size, 4);
	if (sim_param(chip, JD_PTLW, PTLW_MODE_BYTE) & PTLW_ON)
		sim_frame_window(chip, frame, sim_window(chip, JD_PTLW));
}

/* No known code draws without JD_UNLOCK and JD_ENABLE, so the model requires both. */
static bool is_set_up(const struct sim_chip *chip)
{
	return sim_param(chip, JD_UNLOCK, 0) == UNLOCK_VALUE &&
	       sim_param(chip, JD_ENABLE, 0) == ENABLE_VALUE &&
	       (sim_param(chip, CMD_PWR, 0) & PWR_INTERNAL) == PWR_INTERNAL &&
	       !(sim_param(chip, CMD_PSR, 1) & PSR2_LUT_EN);
}

static bool outside_fades(struct sim_chip *chip, const struct sim_rect *window)
{
	int quirk = chip->key[SIM_JD_OUTSIDE], first = sim_first_source(chip);

	if (window->x0 <= first && !window->y0 && window->x1 >= first + chip->panel.width - 1 &&
	    window->y1 >= chip->panel.height - 1) {
		chip->windows_since_full = 0;
		return false;
	}
	if (chip->windows_since_full < 0 || chip->windows_since_full == SAFE_WINDOWS)
		return quirk != SIM_OUTSIDE_KEEP;
	chip->windows_since_full++;
	return quirk == SIM_OUTSIDE_FADE;
}

static struct sim_vcom vcom(const struct sim_chip *chip)
{
	u8 code = sim_param(chip, CMD_VDCS, 0);

	if (!(code & VDCS_FROM_REGISTER))
		return sim_otp_vcom(chip);
	return (struct sim_vcom){ SIM_VCOM_HOST, code, VDCS_STEP_MV * (code & VDCS_MASK) };
}

static void refresh(struct sim_chip *chip)
{
	static const enum sim_ink inks[] = { SIM_BLACK, SIM_WHITE, SIM_YELLOW, SIM_RED };
	struct sim_waveform *wave = &chip->wave;
	u8 cdi = sim_param(chip, CMD_CDI, 0);
	int border = cdi >> CDI_BORDER_SHIFT;
	struct sim_frame frame;

	if (!sim_stream_can_refresh(chip))
		return;
	get_frame(chip, &frame);
	sim_stream_colour_wave(chip, &frame, SIM_PAIRS);
	wave->outside_fades = outside_fades(chip, &frame.window);
	chip->stats.waveform_temperature = chip->stream.millidegrees;

	sim_waveform_inks(wave, inks);
	if (!is_set_up(chip))
		sim_waveform_unknown(wave);
	for (int value = 0; value < SIM_CLASSES; value++)
		wave->class_of[value] = cdi & CDI_DDX ? value : SIM_CLASSES - 1 - value;

	if (border > BORDER_FLOATING)
		wave->border = sim_drive_to(SIM_UNKNOWN);
	else if (cdi & CDI_DDX && border != BORDER_FLOATING)
		wave->border = wave->drive[border];
	else if (!(cdi & CDI_DDX) && border)
		wave->border = wave->drive[BORDER_FLOATING - border];
	sim_queue_refresh(chip, vcom(chip));
}

static void jd_refreshed(struct sim_chip *chip)
{
	if (chip->key[SIM_JD_SETUP] == SIM_LOST)
		sim_registers_reset(chip);
	if (chip->key[SIM_JD_RAM] == SIM_LOST)
		sim_ram_forget(chip);
}

static void sense(struct sim_chip *chip)
{
	u8 tse = sim_param(chip, CMD_TSE, 0);

	sim_stream_sense(chip, (((tse & 0xf) ^ 8) - 8) * 500 + (tse & TSE_QUARTER ? 250 : 0), 4);
}

static void power_on(struct sim_chip *chip)
{
	if (!(sim_param(chip, CMD_PSR, 1) & PSR2_TS_AUTO))
		sense(chip);
	sim_queue(chip, SIM_STEP_ANALOG_ON, chip->panel.controller->on_us);
}

static void take_opcode(struct sim_chip *chip, u8 opcode)
{
	struct sim_frame frame;

	switch (opcode) {
	case CMD_PON:
		power_on(chip);
		break;
	case CMD_DTM1:
		get_frame(chip, &frame);
		sim_stream_begin(chip, &frame, 0);
		break;
	case CMD_DSP:
		if (chip->stream.complete[0])
			refresh(chip);
		break;
	case CMD_TSC:
		if (chip->analog)
			sense(chip);
		sim_queue(chip, SIM_STEP_WAIT, MEASURE_US);
		break;
	case CMD_LPD:
		sim_stream_check_supply(chip);
		break;
	case JD_RELOAD:
		sim_queue(chip, SIM_STEP_WAIT, MEASURE_US);
		break;
	default:
		break;
	}
}

static void jd_command(struct sim_chip *chip, u8 opcode, int count)
{
	int trigger = chip->key[SIM_JD_PARAMETER] == SIM_PARAMETER_NEEDED;
	u8 first = count ? sim_param(chip, opcode, 0) : 0;

	if (opcode == CMD_DRF && count == trigger) {
		refresh(chip);
	} else if (opcode == CMD_POF && count == trigger) {
		sim_queue(chip, SIM_STEP_ANALOG_OFF,
			  first & POF_DISCHARGE ? DISCHARGE_US : chip->panel.controller->off_us);
	} else if (!count) {
		take_opcode(chip, opcode);
	} else if (opcode == CMD_PSR && count == 1 && !(first & PSR_RUN)) {
		sim_stream_reset(chip);
		chip->bus.command = NULL;
	} else if (opcode == CMD_PSR && !(first & PSR_BOOSTER)) {
		chip->analog = false;
	} else if (opcode == CMD_TSE && !chip->analog) {
		/* CMD_TSE works only after power-on, so discard it. */
		sim_register_reset(chip, opcode);
	} else if (opcode == CMD_DSLP && first == DSLP_CHECK) {
		sim_sleep(chip);
	} else if (opcode == CMD_AUTO && (first == AUTO_STAY || first == AUTO_SLEEP)) {
		power_on(chip);
		refresh(chip);
		sim_queue(chip, SIM_STEP_ANALOG_OFF, chip->panel.controller->off_us);
		if (first == AUTO_SLEEP)
			sim_queue(chip, SIM_STEP_SLEEP, 0);
	}
}

static int jd_read(struct sim_chip *chip, u8 opcode, int index)
{
	const u8 own = sim_is(chip, SIM_JD79661) ? 0x03 : 0x05;
	const u8 products[] = { own, 0x05, 0x03, 0x85, 0x83, 0x09, 0x89 };
	const u8 revision[] = { products[chip->key[SIM_JD_REVISION]], 0x02, 0x01 };

	if (opcode == CMD_REV && index < (int)sizeof(revision))
		return revision[index];
	if (opcode == JD_REV2 && !index)
		return 0x01;
	if (opcode == CMD_DSP && !index)
		return chip->stream.complete[0] ? DATA_FLAG : 0;
	return sim_stream_read(chip, opcode, index);
}

static void jd_reset(struct sim_chip *chip)
{
	sim_stream_reset(chip);
	sense(chip);
	sim_queue(chip, SIM_STEP_WAIT, RESET_US);
}

const struct sim_family sim_jd796xx_family = {
	.min_reset_us = 1500,
	.drops_part_words = true,
	.reset = jd_reset,
	.command = jd_command,
	.pixels = sim_stream_pixels,
	.read = jd_read,
	.refreshed = jd_refreshed,
};
