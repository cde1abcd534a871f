/* SPDX-License-Identifier: GPL-2.0-only */
/* Solomon SSD16xx commands, shared by the command decoder and the waveforms. */
#ifndef SIM_SSD16XX_H
#define SIM_SSD16XX_H

#include "controllers.h"
#include "model/chip.h"

enum {
	SSD_GATES		= 0x01,
	SSD_GATE_VOLTAGE	= 0x03,
	SSD_SOURCE_VOLTAGE	= 0x04,
	SSD1608_GATE_LEVELS	= 0x07,
	SSD_BURN_INITIAL	= 0x08,
	SSD_WRITE_INITIAL	= 0x09,
	SSD_READ_INITIAL	= 0x0a,
	SSD1608_NON_OVERLAP	= 0x0b,
	SSD_SOFT_START		= 0x0c,
	SSD_FIRST_GATE		= 0x0f,
	SSD_DEEP_SLEEP		= 0x10,
	SSD_ENTRY_MODE		= 0x11,
	SSD_SW_RESET		= 0x12,
	SSD_DETECT_HV		= 0x14,
	SSD_DETECT_VCI		= 0x15,
	SSD_SENSOR		= 0x18,
	SSD_TEMPERATURE		= 0x1a,
	SSD_READ_TEMPERATURE	= 0x1b,
	SSD_SENSOR_COMMAND	= 0x1c,
	SSD1608_SENSE		= 0x1d,
	SSD_ACTIVATE		= 0x20,
	SSD_RAM_OPTIONS		= 0x21,
	SSD_STAGES		= 0x22,
	SSD_WRITE_NEW		= 0x24,
	SSD1608_READ_RAM	= 0x25,
	SSD1677_WRITE_DITHERED	= 0x25,
	SSD_WRITE_OLD		= 0x26,
	SSD_READ_RAM		= 0x27,
	SSD_SENSE_VCOM		= 0x28,
	SSD_SENSE_DURATION	= 0x29,
	SSD_BURN_VCOM		= 0x2a,
	SSD_VCOM_CONTROL	= 0x2b,
	SSD_VCOM		= 0x2c,
	SSD_READ_OPTION		= 0x2d,
	SSD_READ_USER_ID	= 0x2e,
	SSD_READ_STATUS		= 0x2f,
	SSD_BURN_WAVEFORM	= 0x30,
	SSD_LOAD_WAVEFORM	= 0x31,
	SSD_LUT			= 0x32,
	SSD1608_READ_LUT	= 0x33,
	SSD_CRC			= 0x34,
	SSD_READ_CRC		= 0x35,
	SSD_BURN_OPTION		= 0x36,
	SSD_OPTION		= 0x37,
	SSD_USER_ID		= 0x38,
	SSD_BURN_MODE		= 0x39,
	SSD_DUMMY_LINES		= 0x3a,
	SSD_LINE_WIDTH		= 0x3b,
	SSD_BORDER		= 0x3c,
	SSD_END_OPTION		= 0x3f,
	SSD_READ_RAM_OPTION	= 0x41,
	SSD_WINDOW_X		= 0x44,
	SSD_WINDOW_Y		= 0x45,
	SSD_FILL_OLD		= 0x46,
	SSD_FILL_NEW		= 0x47,
	SSD1677_DITHER		= 0x4d,
	SSD_COUNTER_X		= 0x4e,
	SSD_COUNTER_Y		= 0x4f,
	SSD_ANALOG_BLOCK	= 0x74,
	SSD_DIGITAL_BLOCK	= 0x7e,
	SSD_NOP			= 0x7f,
	SSD1608_NOP		= 0xff,
};

#define SSD1608_LUT_SIZE	30
#define IL3895_LUT_SIZE		29
#define SSD1675_LUT_SIZE	70
#define SSD168X_LUT_SIZE	153
#define SSD1683_LUT_SIZE	227
#define SSD1677_LUT_SIZE	105

/* These have one plane to write, and a table of levels by old and new colour. */
static inline bool ssd_is_gen1(const struct sim_chip *chip)
{
	return sim_is(chip, SIM_SSD1608) || sim_is(chip, SIM_SSD1607) || sim_is(chip, SIM_IL3895);
}

/* The first chips of gen 2 have a shorter table, and take their frame rate from registers. */
static inline bool ssd_is_early_gen2(const struct sim_chip *chip)
{
	return sim_is(chip, SIM_SSD1675) || sim_is(chip, SIM_SSD1619);
}

static inline bool ssd_otp_is_blank(const struct sim_chip *chip)
{
	return ssd_is_gen1(chip) && chip->key[SIM_SSD1608_OTP] == SIM_OTP_BLANK;
}

static inline int ssd_y_mask(const struct sim_chip *chip)
{
	if (sim_is(chip, SIM_IL3895))
		return 0xff;
	return sim_is(chip, SIM_SSD1677) ? 0x3ff : 0x1ff;
}

/* Returns two parameters as a row number, low byte first. The IL3895's rows have one byte. */
static inline int ssd_row(const struct sim_chip *chip, u8 opcode, int index)
{
	if (sim_is(chip, SIM_IL3895))
		return sim_param(chip, opcode, index / 2);
	return (sim_param(chip, opcode, index) | sim_param(chip, opcode, index + 1) << 8) &
	       ssd_y_mask(chip);
}

void sim_ssd_load_otp(struct sim_chip *chip, bool mode2);
void sim_ssd_waveform(struct sim_chip *chip, bool pattern);
struct sim_vcom sim_ssd_vcom(const struct sim_chip *chip);

#endif
