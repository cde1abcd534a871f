// SPDX-License-Identifier: GPL-2.0-only
/* Jadard JD796xx and chips like them: four inks in one plane. The waveform cannot be uploaded. */
#include "jd796xx.h"

#define PSR2_LUT_EN		BIT(7)
#define PSR2_TS_AUTO		BIT(3)
#define PWR_INTERNAL		0x07
#define POF_DISCHARGE		BIT(0)
#define CCSET_FORCED		BIT(1)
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

static void get_frame(struct sim_chip *chip, struct sim_frame *frame)
{
	static const struct sim_point jd79661[] = {
		{ 176, 296 }, { 128, 296 }, { 128, 250 }, { 112, 204 }
	};
	static const struct sim_point jd79667[] = {
		{ 200, 384 }, { 184, 384 }, { 168, 384 }, { 200, 200 }
	};
	const struct sim_point *presets = sim_is(chip, SIM_JD79661) ? jd79661 : NULL;

	sim_frame_preset(chip, frame, sim_is(chip, SIM_JD79667) ? jd79667 : presets, 4);
	if (sim_param(chip, JD_PTLW, PTLW_MODE_BYTE) & PTLW_ON)
		sim_frame_window(chip, frame, sim_window(chip, JD_PTLW));
}

static bool is_set_up(const struct sim_chip *chip)
{
	bool internal = !sim_written(chip, CMD_PWR) ||
			(sim_param(chip, CMD_PWR, 0) & PWR_INTERNAL) == PWR_INTERNAL;

	return sim_registers_set_up(chip) && internal &&
	       !(sim_param(chip, CMD_PSR, 1) & PSR2_LUT_EN);
}

static bool outside_fades(struct sim_chip *chip, const struct sim_rect *window)
{
	int quirk = chip->key[SIM_JD_OUTSIDE], first = sim_first_source(chip);

	if (window->x0 <= first && !window->y0 && window->x1 >= first + sim_columns(chip) - 1 &&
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

/* On glass with a fast waveform, a forced temperature must be the one that selects it. */
static void choose_waveform(struct sim_chip *chip, struct sim_waveform *wave)
{
	int key = chip->stream.hidden_key;

	if (!key || !chip->panel.fast_key)
		return;
	chip->stats.waveform_temperature = key * 1000;
	if (key != chip->panel.fast_key) {
		sim_waveform_unknown(wave);
		return;
	}
	wave->name = "otp-fast";
	wave->us = (u64)chip->panel.otp.fast_ms * USEC_PER_MSEC;
}

static void build_wave(struct sim_chip *chip)
{
	static const enum sim_ink inks[] = { SIM_BLACK, SIM_WHITE, SIM_YELLOW, SIM_RED };
	struct sim_waveform *wave = &chip->wave;
	u8 cdi = sim_param(chip, CMD_CDI, 0);
	int border = cdi >> CDI_BORDER_SHIFT;
	struct sim_frame frame;

	get_frame(chip, &frame);
	sim_stream_colour_wave(chip, &frame, SIM_PAIRS);
	wave->outside_fades = outside_fades(chip, &frame.window);
	chip->stats.waveform_temperature = chip->stream.millidegrees;

	sim_waveform_inks(wave, inks);
	choose_waveform(chip, wave);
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
}

static void refresh(struct sim_chip *chip)
{
	if (!sim_stream_can_refresh(chip))
		return;
	sim_build_waves(chip, build_wave);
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
		chip->stream.hidden_key = sim_param(chip, CMD_CCSET, 0) & CCSET_FORCED ?
					  sim_param(chip, JD_TSSET, 0) : 0;
		sim_queue(chip, SIM_STEP_WAIT, MEASURE_US);
		break;
	default:
		break;
	}
}

/* Code 1 is the chip on the right, and 2 the one on the left. No source mentions 3. */
static void choose_chip(struct sim_chip *chip, u8 code)
{
	static const u8 chips[] = { SIM_SELECT_BOTH, SIM_SELECT_SECOND, SIM_SELECT_FIRST };

	if (code >= sizeof(chips))
		sim_bad_address(chip, "there is no such chip");
	else if (chip->panel.wiring == SIM_BY_REGISTER)
		chip->bus.selected = chips[code];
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
	} else if (opcode == HX8717_CHOOSE) {
		choose_chip(chip, first);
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
	choose_chip(chip, 0);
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

/* Those without a datasheet answer no reads, and take the shortest reset pulse in use. */
const struct sim_family sim_jd_kin_family = {
	.min_reset_us = 1000,
	.drops_part_words = true,
	.reset = jd_reset,
	.command = jd_command,
	.pixels = sim_stream_pixels,
	.refreshed = jd_refreshed,
};
