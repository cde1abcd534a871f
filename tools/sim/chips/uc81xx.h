/* SPDX-License-Identifier: GPL-2.0-only */
/* UltraChip UC81xx commands, shared by the command decoder and the waveforms. */
#ifndef SIM_UC81XX_H
#define SIM_UC81XX_H

#include "stream.h"

enum {
	UC_PMES		= 0x05,	/* power on for a measurement */
	UC_DTM2		= 0x13,	/* the new or the red plane */
	UC_DUSPI	= 0x15,	/* two data lines */
	UC_LUT_VCOM	= 0x20,
	UC_LUT_WW	= 0x21,
	UC_LUT_KW	= 0x22,
	UC_LUT_WK	= 0x23,
	UC_LUT_KK	= 0x24,
	UC_LUT_BORDER	= 0x25,
	UC_LUTOPT	= 0x2a,	/* all gates on in chosen groups */
	UC_KWOPT	= 0x2b,	/* black/white tables in red mode */
	UC_PBC		= 0x44,	/* check for broken glass */
	UC_EVS		= 0x52,	/* levels after a refresh */
	UC_FLG		= 0x71,	/* status */
	UC_PTL		= 0x90,	/* window */
	UC_PTIN		= 0x91,
	UC_PTOUT	= 0x92,
	UC_PGM		= 0xa0,	/* program mode */
	UC_APG		= 0xa1,	/* burn */
	UC_ROTP		= 0xa2,	/* read OTP */
	UC_TSSET	= 0xe5,	/* forced temperature */
	UC_TSBDRY	= 0xe7,	/* temperature of the booster's second setting */
};

#define PSR_KW			BIT(4)
#define PSR_REGISTER_LUT	BIT(5)

#define UC_LUT_SIZE		42
#define UC8179_KWR_LUT_SIZE	60
#define UC8253_LONG_LUT_SIZE	56

/**
 * struct uc_variant - the figures in which the chips differ
 * @presets: the four resolutions of CMD_PSR; NULL where vendor code relies on the glass's own
 * @lowest_mv: the source voltage of code 0
 * @default_code: the code of the nominal source voltage
 * @highest_code: the last code that raises it
 * @internal: the bits of CMD_PWR that select the internal supplies
 * @vcom_steps: the last code that lowers VCOM, or 0 if no scale is published
 */
struct uc_variant {
	const struct sim_point *presets;
	int lowest_mv;
	int default_code, highest_code;
	u8 internal;
	int vcom_steps;
};

static inline bool uc_is_8151c(const struct sim_chip *chip)
{
	return sim_is(chip, SIM_UC8151) && chip->key[SIM_UC8151_VARIANT] == SIM_UC8151C;
}

static inline bool uc_kw_mode(const struct sim_chip *chip)
{
	return sim_is(chip, SIM_UC8175) || sim_param(chip, CMD_PSR, 0) & PSR_KW;
}

const struct uc_variant *sim_uc_variant(const struct sim_chip *chip);
void sim_uc_waveform(struct sim_chip *chip);
void sim_uc_reset(struct sim_chip *chip);
void sim_uc_parameter(struct sim_chip *chip, u8 opcode, int count);
u8 sim_uc_status(const struct sim_chip *chip, bool has_data);

#endif
