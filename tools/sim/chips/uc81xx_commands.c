// SPDX-License-Identifier: GPL-2.0-only
/* UltraChip UC81xx and their kin: the commands of each controller, its sizes and its voltages. */
#include "uc81xx.h"

/* Vendor code sends these, and no datasheet has them. */
enum {
	JD79686_VENDOR_4D	= 0x4d,
	JD79686_VENDOR_A6	= 0xa6,
	JD79686_VENDOR_AE	= 0xae,
	JD79686_VENDOR_B4	= 0xb4,
	JD79686_VENDOR_B6	= 0xb6,
	JD79686_VENDOR_B7	= 0xb7,
	UC8175_VENDOR_D2	= 0xd2,
	JD79686_VENDOR_E8	= 0xe8,
	JD79686_VENDOR_F7	= 0xf7,
	IL91874_VENDOR_F8	= 0xf8,
};

enum {
	IL91874_PDTM1		= 0x14,	/* a window of each plane */
	IL91874_PDTM2		= 0x15,
	IL91874_PDRF		= 0x16,	/* refresh a window */
	IL91874_START		= 0x62,	/* first source and gate */
	UC8175_CRC		= 0x72,
};

static const struct sim_command uc8151_list[] = {
	{ CMD_PSR,	1, SIM_SETTING,	{ 0x0f } },
	{ CMD_PWR,	5, SIM_REG,	{ 0x03, 0x00, 0x26, 0x26, 0x03 } },
	{ CMD_POF,	0, 0,		{ 0 } },
	{ CMD_PFS,	1, SIM_REG,	{ 0 } },
	{ CMD_PON,	0, 0,		{ 0 } },
	{ UC_PMES,	0, 0,		{ 0 } },
	{ CMD_BTST,	3, SIM_REG,	{ 0x17, 0x17, 0x17 } },
	{ CMD_DSLP,	1, 0,		{ 0 } },
	{ CMD_DTM1,	0, SIM_PIXELS,	{ 0 } },
	{ CMD_DSP,	0, 0,		{ 0 } },
	{ CMD_DRF,	0, 0,		{ 0 } },
	{ UC_DTM2,	0, SIM_PIXELS,	{ 0 } },
	{ CMD_AUTO,	1, SIM_NOT_8151C, { 0 } },
	{ UC_LUT_VCOM,	UC_LUT_SIZE + 2, SIM_REG, { 0 } },
	{ UC_LUT_WW,	UC_LUT_SIZE, SIM_REG, { 0 } },
	{ UC_LUT_KW,	UC_LUT_SIZE, SIM_REG, { 0 } },
	{ UC_LUT_WK,	UC_LUT_SIZE, SIM_REG, { 0 } },
	{ UC_LUT_KK,	UC_LUT_SIZE, SIM_REG, { 0 } },
	{ UC_LUTOPT,	2, SIM_PASSIVE | SIM_OPAQUE | SIM_NOT_8151C, { 0 } },
	{ CMD_PLL,	1, SIM_REG,	{ 0x3c } },
	{ CMD_TSC,	0, 0,		{ 0 } },
	{ CMD_TSE,	1, SIM_REG,	{ 0 } },
	{ CMD_TSW,	3, SIM_PASSIVE,	{ 0 } },
	{ CMD_TSR,	0, 0,		{ 0 } },
	{ UC_PBC,	0, SIM_NOT_8151C, { 0 } },
	{ CMD_CDI,	1, SIM_REG,	{ 0xd7 } },
	{ CMD_LPD,	0, 0,		{ 0 } },
	{ CMD_TCON,	1, SIM_REG,	{ 0x22 } },
	{ CMD_TRES,	3, SIM_REG,	{ 0 } },
	{ CMD_GSST,	3, SIM_PASSIVE | SIM_NOT_8151C, { 0 } },
	{ CMD_REV,	0, SIM_STATUS,	{ 0 } },
	{ UC_FLG,	0, SIM_STATUS,	{ 0 } },
	{ CMD_AMV,	1, 0,		{ 0 } },
	{ CMD_VV,	0, SIM_STATUS,	{ 0 } },
	{ CMD_VDCS,	1, SIM_REG,	{ 0 } },
	{ UC_PTL,	7, SIM_REG,	{ 0x00, 0x07, 0x00, 0x00, 0x00, 0x00, 0x01 } },
	{ UC_PTIN,	0, 0,		{ 0 } },
	{ UC_PTOUT,	0, 0,		{ 0 } },
	{ UC_PGM,	0, SIM_BURNS,	{ 0 } },
	{ UC_APG,	0, SIM_BURNS,	{ 0 } },
	{ UC_ROTP,	0, 0,		{ 0 } },
	{ CMD_CCSET,	1, SIM_REG,	{ 0 } },
	{ CMD_PWS,	1, SIM_REG | SIM_NOT_8151C, { 0 } },
	{ CMD_LVSEL,	1, SIM_PASSIVE | SIM_NOT_8151C, { 0x03 } },
	{ UC_TSSET,	1, SIM_REG,	{ 0 } },
};

static const struct sim_command uc8179_list[] = {
	{ CMD_PWR,	5, SIM_REG,	{ 0x07, 0x17, 0x3a, 0x3a, 0x03 } },
	{ CMD_BTST,	4, SIM_REG,	{ 0x17, 0x17, 0x17, 0x17 } },
	{ UC_DUSPI,	1, SIM_REG,	{ 0 } },
	{ UC_LUT_VCOM,	UC8179_KWR_LUT_SIZE, SIM_REG, { 0 } },
	{ UC_LUT_KW,	UC8179_KWR_LUT_SIZE, SIM_REG, { 0 } },
	{ UC_LUT_WK,	UC8179_KWR_LUT_SIZE, SIM_REG, { 0 } },
	{ UC_LUT_KK,	UC8179_KWR_LUT_SIZE, SIM_REG, { 0 } },
	{ UC_LUT_BORDER, UC_LUT_SIZE, SIM_REG, { 0 } },
	{ UC_KWOPT,	3, SIM_PASSIVE | SIM_OPAQUE, { 0 } },
	{ CMD_PLL,	1, SIM_REG,	{ 0x06 } },
	{ CMD_CDI,	2, SIM_REG,	{ 0x31, 0x07 } },
	{ UC_EVS,	1, SIM_REG,	{ 0x02 } },
	{ CMD_TRES,	4, SIM_REG,	{ 0 } },
	{ CMD_GSST,	4, SIM_PASSIVE,	{ 0 } },
	{ UC_PTL,	9, SIM_REG,	{ 0x00, 0x00, 0x03, 0x1f, 0x00, 0x00, 0x02, 0x57, 0x01 } },
	{ UC_TSBDRY,	1, SIM_PASSIVE,	{ 0 } },
};

static const struct sim_command uc8175_list[] = {
	{ CMD_PWR,	4, SIM_REG,	{ 0x03, 0x00, 0x26, 0x26 } },
	{ CMD_BTST,	1, SIM_REG,	{ 0x0f } },
	{ UC_LUT_VCOM,	0, SIM_ABSENT,	{ 0 } },
	{ UC_LUT_WW,	0, SIM_ABSENT,	{ 0 } },
	{ UC_LUT_KW,	0, SIM_ABSENT,	{ 0 } },
	{ UC_LUTOPT,	1, SIM_PASSIVE | SIM_OPAQUE, { 0 } },
	{ CMD_PLL,	1, SIM_REG,	{ 0x13 } },
	{ CMD_TSW,	0, SIM_ABSENT,	{ 0 } },
	{ CMD_TSR,	0, SIM_ABSENT,	{ 0 } },
	{ CMD_CDI,	1, SIM_REG,	{ 0xd2 } },
	{ CMD_TRES,	2, SIM_REG,	{ 0 } },
	{ CMD_GSST,	2, SIM_PASSIVE,	{ 0 } },
	{ UC8175_CRC,	0, 0,		{ 0 } },
	{ UC_PTL,	5, SIM_REG,	{ 0x00, 0x07, 0x00, 0x00, 0x01 } },
	{ UC8175_VENDOR_D2, 1, SIM_REG,	{ 0 } },
	{ CMD_PWS,	1, SIM_REG,	{ 0x33 } },
};

/* Its datasheet leaves the tables out. Waveshare sends the UC8151's, and one more to no effect. */
static const struct sim_command uc8176_list[] = {
	{ CMD_AUTO,	0, SIM_ABSENT,	{ 0 } },
	{ UC_LUT_BORDER, UC_LUT_SIZE, SIM_REG, { 0 } },
	{ UC_LUTOPT,	0, SIM_ABSENT,	{ 0 } },
	{ UC_PBC,	0, SIM_ABSENT,	{ 0 } },
	{ CMD_TRES,	4, SIM_REG,	{ 0 } },
	{ CMD_GSST,	4, SIM_PASSIVE,	{ 0 } },
	{ UC_PTL,	9, SIM_REG,	{ 0x00, 0x00, 0x00, 0x07, 0x00, 0x00, 0x00, 0x00, 0x01 } },
	{ CMD_LVSEL,	0, SIM_ABSENT,	{ 0x03 } },
};

/* No trace uses its windows, so they are not modelled. */
static const struct sim_command il91874_list[] = {
	{ CMD_PSR,	1, SIM_SETTING,	{ 0x07 } },
	{ CMD_BTST,	3, SIM_REG,	{ 0x03, 0x00, 0x26 } },
	{ IL91874_PDTM1, 8, SIM_PASSIVE | SIM_OPAQUE, { 0 } },
	{ IL91874_PDTM2, 8, SIM_PASSIVE | SIM_OPAQUE, { 0 } },
	{ IL91874_PDRF,	8, SIM_PASSIVE | SIM_OPAQUE, { 0 } },
	{ IL91874_START, 4, SIM_PASSIVE | SIM_OPAQUE, { 0 } },
	{ CMD_GSST,	0, SIM_ABSENT,	{ 0 } },
	{ UC_PTL,	0, SIM_ABSENT,	{ 0 } },
	{ UC_PTIN,	0, SIM_ABSENT,	{ 0 } },
	{ UC_PTOUT,	0, SIM_ABSENT,	{ 0 } },
	{ CMD_PWS,	0, SIM_ABSENT,	{ 0 } },
	{ IL91874_VENDOR_F8, 2, SIM_NEEDED, { 0 } },
};

/* The rest have no datasheet. They have what vendors send, and their relatives' ways to burn. */
static const struct sim_command uc8276_list[] = {
	{ CMD_PSR,	2, SIM_REG,	{ 0x0f } },
	{ CMD_POF,	0, 0,		{ 0 } },
	{ CMD_PON,	0, 0,		{ 0 } },
	{ CMD_DSLP,	1, 0,		{ 0 } },
	{ CMD_DTM1,	0, SIM_PIXELS,	{ 0 } },
	{ CMD_DRF,	0, 0,		{ 0 } },
	{ UC_DTM2,	0, SIM_PIXELS,	{ 0 } },
	{ CMD_CDI,	1, SIM_REG,	{ 0xd7 } },
	{ UC_PGM,	0, SIM_BURNS,	{ 0 } },
	{ UC_APG,	0, SIM_BURNS,	{ 0 } },
};

static const struct sim_command uc8253_list[] = {
	{ CMD_PWR,	5, SIM_REG,	{ 0 } },
	{ CMD_BTST,	4, SIM_REG,	{ 0 } },
	{ CMD_AUTO,	1, 0,		{ 0 } },
	{ UC_LUT_VCOM,	UC8253_LONG_LUT_SIZE, SIM_REG, { 0 } },
	{ UC_LUT_WW,	UC_LUT_SIZE, SIM_REG, { 0 } },
	{ UC_LUT_KW,	UC8253_LONG_LUT_SIZE, SIM_REG, { 0 } },
	{ UC_LUT_WK,	UC_LUT_SIZE, SIM_REG, { 0 } },
	{ UC_LUT_KK,	UC_LUT_SIZE, SIM_REG, { 0 } },
	{ CMD_PLL,	1, SIM_REG,	{ 0 } },
	{ CMD_TCON,	1, SIM_REG,	{ 0 } },
	{ CMD_TRES,	3, SIM_NEEDED,	{ 0 } },
	{ CMD_VDCS,	1, SIM_REG,	{ 0 } },
	{ CMD_PWS,	1, SIM_REG,	{ 0 } },
};

/* It is a Jadard chip, so the opcodes that program the JD79667 count as programming too. */
static const struct sim_command jd79686_list[] = {
	{ CMD_BTST,	6, SIM_NEEDED,	{ 0 } },
	{ JD79686_VENDOR_4D, 1, SIM_MAGIC, { 0x55 } },
	{ CMD_TCON,	1, SIM_REG,	{ 0 } },
	{ CMD_TRES,	4, SIM_NEEDED,	{ 0 } },
	{ IL91874_START, 4, SIM_PASSIVE | SIM_OPAQUE, { 0 } },
	{ CMD_VDCS,	1, SIM_REG,	{ 0 } },
	{ UC_PTL,	0, SIM_BURNS,	{ 0 } },
	{ UC_PTIN,	0, SIM_BURNS,	{ 0 } },
	{ JD79686_VENDOR_A6, 1, SIM_NEEDED, { 0 } },
	{ JD79686_VENDOR_AE, 1, SIM_NEEDED, { 0 } },
	{ JD79686_VENDOR_B4, 1, SIM_NEEDED, { 0 } },
	{ JD79686_VENDOR_B6, 1, SIM_NEEDED, { 0 } },
	{ JD79686_VENDOR_B7, 1, SIM_NEEDED, { 0 } },
	{ CMD_CCSET,	1, SIM_NEEDED,	{ 0 } },
	{ UC_TSSET,	1, SIM_REG,	{ 0 } },
	{ JD79686_VENDOR_E8, 1, SIM_NEEDED, { 0 } },
	{ JD79686_VENDOR_F7, 1, SIM_NEEDED, { 0 } },
};

/* Polarities that vendor code relies on without sending them. The border floats in both. */
static const struct sim_command zero_is_red_list[] = {
	{ CMD_CDI,	1, SIM_REG,	{ 0xf7 } },
};

static const struct sim_command one_is_black_list[] = {
	{ CMD_CDI,	1, SIM_REG,	{ 0x07 } },
};

const struct sim_commands sim_uc8151_commands = SIM_COMMANDS(uc8151_list, NULL);
const struct sim_commands sim_uc8179_commands = SIM_COMMANDS(uc8179_list, &sim_uc8151_commands);
const struct sim_commands sim_uc8175_commands = SIM_COMMANDS(uc8175_list, &sim_uc8151_commands);
const struct sim_commands sim_uc8176_commands = SIM_COMMANDS(uc8176_list, &sim_uc8151_commands);
const struct sim_commands sim_il91874_commands = SIM_COMMANDS(il91874_list, &sim_uc8176_commands);
const struct sim_commands sim_uc8276_commands = SIM_COMMANDS(uc8276_list, NULL);
const struct sim_commands sim_uc8253_commands = SIM_COMMANDS(uc8253_list, &sim_uc8276_commands);
const struct sim_commands sim_jd79686_commands = SIM_COMMANDS(jd79686_list, &sim_uc8276_commands);
const struct sim_commands sim_zero_is_red_commands = SIM_COMMANDS(zero_is_red_list, NULL);
const struct sim_commands sim_one_is_black_commands = SIM_COMMANDS(one_is_black_list, NULL);

const struct uc_variant *sim_uc_variant(const struct sim_chip *chip)
{
	static const struct sim_point uc8151_sizes[] = {
		{ 96, 230 }, { 96, 252 }, { 128, 296 }, { 160, 296 }
	};
	static const struct sim_point uc8175_sizes[] = {
		{ 80, 160 }, { 80, 128 }, { 64, 128 }, { 64, 96 }
	};
	static const struct sim_point uc8176_sizes[] = {
		{ 400, 300 }, { 320, 300 }, { 320, 240 }, { 200, 300 }
	};
	static const struct uc_variant uc8151c = { uc8151_sizes, 2400, 0x26, 0x2b, 0x03, 0x3a };
	static const struct uc_variant variants[SIM_NO_CHIP] = {
		[SIM_UC8151]	= { uc8151_sizes, 6400, 0x26, 0x2b, 0x03, 0x3a },
		[SIM_UC8175]	= { uc8175_sizes, 2400, 0x26, 0x2b, 0x03, 0x3a },
		[SIM_UC8176]	= { uc8176_sizes, 2400, 0x26, 0x2b, 0x03, 0x3a },
		[SIM_UC8179]	= { NULL, 2400, 0x3a, 0x3f, 0x07, 0x4f },
		[SIM_IL91874]	= { NULL, 2400, 0x26, 0x2b, 0x03, 0x4e },
		/* Its voltages are not published, so every code counts as the nominal one. */
		[SIM_UC8253]	= { .lowest_mv = 15000 },
	};

	return uc_is_8151c(chip) ? &uc8151c : &variants[chip->panel.controller->model];
}
