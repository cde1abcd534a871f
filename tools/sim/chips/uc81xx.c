// SPDX-License-Identifier: GPL-2.0-only
/* UltraChip UC81xx and their kin: what the commands do, power states and reads. */
#include "uc81xx.h"

#define PWR_VPP_BYTE		1	/* this and the next two are the UC8179's */
#define PWR_VPP			BIT(7)
#define CDI_N2OCP		BIT(3)	/* copy the new plane to the old after a refresh */
#define AMV_START		BIT(0)
#define REV_UC8151D		0x0d
#define REV_UC8179		0x0c

#define VDCS_FIRST_MV		(-100)
#define VDCS_STEP_MV		(-50)

/* One user reports a board that stays busy after power-on with this booster setting. */
#define BTST_HANG_BYTE		2
#define BTST_HANG_VALUE		0x28
#define HANG_US			(3600ULL * USEC_PER_SEC)

#define FLG_PARTIAL		BIT(6)
#define FLG_I2C_ERROR		BIT(5)
#define FLG_I2C_IDLE		BIT(4)
#define FLG_DATA		BIT(3)
#define FLG_ON			BIT(2)
#define FLG_OFF			BIT(1)
#define FLG_IDLE		BIT(0)

#define DEAF_US			1000
#define UC8151D_STATUS_US	200	/* FLG must not be read sooner into a refresh */
#define UC8151C_ON_US		37000
#define UC8151C_OFF_US		21000

static struct sim_rect window(const struct sim_chip *chip)
{
	struct sim_rect rect = {
		.x0 = sim_param(chip, UC_PTL, 0), .x1 = sim_param(chip, UC_PTL, 1)
	};

	if (sim_is(chip, SIM_UC8175)) {
		rect.y0 = sim_param(chip, UC_PTL, 2);
		rect.y1 = sim_param(chip, UC_PTL, 3);
	} else if (sim_is(chip, SIM_UC8151)) {
		rect.y0 = sim_param16(chip, UC_PTL, 2) & SHORT_ROW_MASK;
		rect.y1 = sim_param16(chip, UC_PTL, 4) & SHORT_ROW_MASK;
	} else {
		rect = sim_window(chip, UC_PTL);
	}
	return rect;
}

static void get_frame(struct sim_chip *chip, struct sim_frame *frame)
{
	sim_frame_preset(chip, frame, sim_uc_variant(chip)->presets, 8);
	if (chip->stream.partial)
		sim_frame_window(chip, frame, window(chip));
}

static struct sim_vcom vcom(const struct sim_chip *chip)
{
	bool written = sim_written(chip, CMD_VDCS);
	int most = sim_uc_variant(chip)->vcom_steps;
	u8 code = sim_param(chip, CMD_VDCS, 0);
	int steps = (int)sim_clamp(code & (most > 0x3f ? 0x7f : 0x3f), 0, most);

	if (!(sim_param(chip, CMD_PSR, 0) & PSR_REGISTER_LUT) &&
	    (!written || chip->key[SIM_OTP_OVERWRITES] == SIM_OVERWRITES_ALL))
		return sim_otp_vcom(chip);
	return (struct sim_vcom){
		written ? SIM_VCOM_HOST : SIM_VCOM_DEFAULT, code,
		most ? VDCS_FIRST_MV + VDCS_STEP_MV * steps : 0
	};
}

static void build_wave(struct sim_chip *chip)
{
	struct sim_frame frame;

	get_frame(chip, &frame);
	sim_stream_scan(chip, &frame);
	sim_uc_waveform(chip);
}

static void refresh(struct sim_chip *chip)
{
	if (!sim_stream_can_refresh(chip))
		return;
	sim_build_waves(chip, build_wave);
	sim_queue_refresh(chip, vcom(chip));
}

static void uc_refreshed(struct sim_chip *chip)
{
	int overwrites = chip->key[SIM_OTP_OVERWRITES];

	if (uc_kw_mode(chip) && sim_is(chip, SIM_UC8253))
		chip->front = !chip->front;
	else if (uc_kw_mode(chip) &&
		 (!sim_is(chip, SIM_UC8179) || sim_param(chip, CMD_CDI, 0) & CDI_N2OCP))
		sim_ram_after_refresh(chip);
	if (sim_param(chip, CMD_PSR, 0) & PSR_REGISTER_LUT || overwrites == SIM_OVERWRITES_NONE)
		return;

	for (int lut = UC_LUT_VCOM; lut <= UC_LUT_BORDER; lut++)
		sim_register_reset(chip, lut);
	if (overwrites == SIM_OVERWRITES_ALL) {
		sim_register_reset(chip, CMD_PWR);
		sim_register_reset(chip, CMD_PLL);
		sim_register_reset(chip, CMD_VDCS);
	}
}

static void sense(struct sim_chip *chip)
{
	int offset = sim_param(chip, CMD_TSE, 0) & 0xf;

	sim_stream_sense(chip, ((offset ^ 8) - 8) * 1000, 1);
}

static void power_on(struct sim_chip *chip)
{
	sense(chip);
	chip->stream.was_busy = true;
	if (chip->key[SIM_BOOSTER_HANGS] && sim_is(chip, SIM_UC8179) &&
	    sim_param(chip, CMD_BTST, BTST_HANG_BYTE) == BTST_HANG_VALUE)
		sim_queue(chip, SIM_STEP_WAIT, HANG_US);
	sim_queue(chip, SIM_STEP_ANALOG_ON,
		  uc_is_8151c(chip) ? UC8151C_ON_US : chip->panel.controller->on_us);
}

static void power_off(struct sim_chip *chip)
{
	chip->stream.measuring = false;
	sim_queue(chip, SIM_STEP_ANALOG_OFF,
		  uc_is_8151c(chip) ? UC8151C_OFF_US : chip->panel.controller->off_us);
}

static bool has_frame(const struct sim_chip *chip)
{
	return chip->stream.complete[0] && chip->stream.complete[1];
}

static void check_status_delay(struct sim_chip *chip)
{
	if (sim_is(chip, SIM_UC8151) && !uc_is_8151c(chip) && chip->steps &&
	    chip->step[0].kind == SIM_STEP_DISPLAY &&
	    chip->now - chip->step_start <= UC8151D_STATUS_US * NSEC_PER_USEC)
		sim_violation(chip, SIM_V_BUSY, "command %02x within %d us of a refresh's start",
			      UC_FLG, UC8151D_STATUS_US);
}

static void take_opcode(struct sim_chip *chip, u8 opcode)
{
	struct sim_frame frame;

	switch (opcode) {
	case CMD_PON:
		power_on(chip);
		break;
	case CMD_POF:
		power_off(chip);
		break;
	case UC_PMES:
		chip->stream.measuring = true;
		sim_queue(chip, SIM_STEP_WAIT, MEASURE_US);
		break;
	case CMD_DTM1:
	case UC_DTM2:
		get_frame(chip, &frame);
		sim_stream_begin(chip, &frame, chip->front ^ (opcode == CMD_DTM1));
		break;
	case CMD_DSP:
		if (has_frame(chip))
			refresh(chip);
		break;
	case CMD_DRF:
		refresh(chip);
		break;
	case CMD_TSC:
		if (chip->analog || chip->stream.measuring)
			sense(chip);
		sim_queue(chip, SIM_STEP_WAIT, MEASURE_US);
		break;
	case CMD_LPD:
		sim_stream_check_supply(chip);
		break;
	case UC_FLG:
		check_status_delay(chip);
		break;
	case UC_PTIN:
	case UC_PTOUT:
		chip->stream.partial = opcode == UC_PTIN;
		break;
	default:
		break;
	}
}

/* What a parameter does on every UltraChip part. @count includes it. */
void sim_uc_parameter(struct sim_chip *chip, u8 opcode, int count)
{
	u8 first = sim_param(chip, opcode, 0);

	if (opcode == CMD_PSR && count == 1 && !(first & PSR_RUN))
		sim_stream_reset(chip);
	else if (opcode == CMD_PSR && !(first & PSR_BOOSTER))
		chip->analog = false;
	else if (opcode == CMD_DSLP && first == DSLP_CHECK)
		sim_sleep(chip);
}

static void uc_command(struct sim_chip *chip, u8 opcode, int count)
{
	static const u8 vcom_seconds[] = { 3, 5, 8, 10 };
	u8 first = sim_param(chip, opcode, 0);

	if (!count) {
		take_opcode(chip, opcode);
	} else if (opcode == CMD_AMV && first & AMV_START) {
		sim_queue(chip, SIM_STEP_WAIT, vcom_seconds[first >> 4 & 3] * USEC_PER_SEC);
	} else if (opcode == CMD_AUTO && (first == AUTO_STAY || first == AUTO_SLEEP)) {
		power_on(chip);
		refresh(chip);
		power_off(chip);
		if (first == AUTO_SLEEP)
			sim_queue(chip, SIM_STEP_SLEEP, 0);
	} else {
		sim_uc_parameter(chip, opcode, count);
	}
}

static void uc_pixels(struct sim_chip *chip, u8 byte)
{
	if (sim_stream_write(chip, byte) && chip->key[SIM_DATA_REFRESHES] &&
	    chip->bus.command->opcode == CMD_DTM1 && has_frame(chip))
		refresh(chip);
}

u8 sim_uc_status(const struct sim_chip *chip, bool has_data)
{
	const struct sim_stream *stream = &chip->stream;
	u8 flags = chip->analog ? FLG_ON : FLG_OFF;

	/* The UC8151c's datasheet gives 02 after a reset, so its idle bits start clear. */
	if (!uc_is_8151c(chip) || stream->was_busy)
		flags |= FLG_I2C_IDLE | (chip->steps ? 0 : FLG_IDLE);
	if (stream->partial)
		flags |= FLG_PARTIAL;
	if (stream->sensor_missing)
		flags |= FLG_I2C_ERROR;
	if (has_data)
		flags |= FLG_DATA;
	return flags;
}

static int uc_read(struct sim_chip *chip, u8 opcode, int index)
{
	if (opcode == UC_FLG && !index)
		return sim_uc_status(chip, has_frame(chip));
	if (opcode == CMD_REV && !index)
		return chip->key[SIM_OTP_ID] & 0xff;
	if (opcode == CMD_REV && index == 1 && sim_is(chip, SIM_UC8151) && !uc_is_8151c(chip))
		return REV_UC8151D;
	if (opcode == CMD_DSP && !index)
		return has_frame(chip) ? DATA_FLAG : 0;
	return sim_stream_read(chip, opcode, index);
}

/* The UC8179's revision: three bytes of product ID, three of LUT revision, one of chip revision */
static int uc8179_read(struct sim_chip *chip, u8 opcode, int index)
{
	if (opcode != CMD_REV)
		return uc_read(chip, opcode, index);
	if (index >= 3 && index < 6)
		return chip->key[SIM_OTP_ID] >> (8 * (5 - index)) & 0xff;
	return index == 6 ? REV_UC8179 : SIM_UNDRIVEN;
}

static bool uc8179_burns(u8 opcode, int index, u8 byte)
{
	return opcode == CMD_PWR && index == PWR_VPP_BYTE && byte & PWR_VPP;
}

void sim_uc_reset(struct sim_chip *chip)
{
	if (chip->asleep && sim_is(chip, SIM_UC8151) &&
	    ++chip->wake_pulses < chip->key[SIM_WAKE_PULSES])
		return;
	sim_stream_reset(chip);
	if (sim_is(chip, SIM_UC8253))
		chip->front = 0;
	sim_queue(chip, SIM_STEP_DEAF, DEAF_US);
}

const struct sim_family sim_uc8151_family = {
	.min_reset_us = 50,
	.drops_part_words = true,
	.reset = sim_uc_reset,
	.command = uc_command,
	.pixels = uc_pixels,
	.read = uc_read,
	.refreshed = uc_refreshed,
};

const struct sim_family sim_uc8179_family = {
	.min_reset_us = 50,
	.drops_part_words = true,
	.burns = uc8179_burns,
	.burns_with = "programming voltage",
	.reset = sim_uc_reset,
	.command = uc_command,
	.pixels = uc_pixels,
	.read = uc8179_read,
	.refreshed = uc_refreshed,
};
