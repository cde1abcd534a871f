// SPDX-License-Identifier: GPL-2.0-only
/*
 * Spectra 6 and its kin: the commands that vendor code sends. Their defaults are not known. The
 * analog settings differ from panel to panel, so they must be written but may have any value.
 */
#include "stream.h"

#define IN_FIRST	(SIM_NEEDED | SIM_FIRST_ONLY)

enum {
	SP_BTST1	= 0x05,	/* booster, like CMD_BTST */
	SP_BTST3	= 0x08,
	SP_UNLOCK_66	= 0x66,
	SP_T_VDCS	= 0x84,	/* Waveshare sends this where Pimoroni sends CMD_VDCS */
	SP_PGM		= 0x90,	/* these four program the JD79667, so perhaps these chips too */
	SP_APG		= 0x91,
	SP_PGM_ALIAS	= 0xa0,
	SP_APG_ALIAS	= 0xa1,
	SP_UNLOCK	= 0xaa,
};

/* No source says what these do. */
enum {
	SP_VENDOR_13	= 0x13,
	SP_VENDOR_68	= 0x68,
	SP_VENDOR_74	= 0x74,
	SP_VENDOR_86	= 0x86,
	SP_VENDOR_A4	= 0xa4,
	SP_VENDOR_A5	= 0xa5,
	SP_VENDOR_B0	= 0xb0,
	SP_VENDOR_B1	= 0xb1,
	SP_VENDOR_B6	= 0xb6,
	SP_VENDOR_B7	= 0xb7,
	SP_VENDOR_E6	= 0xe6,
	SP_VENDOR_F0	= 0xf0,
};

static const struct sim_command spectra_list[] = {
	{ CMD_POF,	1, 0,		{ 0 } },
	{ CMD_PON,	0, 0,		{ 0 } },
	{ CMD_DSLP,	1, 0,		{ 0 } },
	{ CMD_DTM1,	0, SIM_PIXELS,	{ 0 } },
	{ CMD_DRF,	1, SIM_SETTING,	{ 0 } },
	{ CMD_CDI,	1, SIM_REG,	{ 0 } },
	{ CMD_TCON,	2, SIM_NEEDED,	{ 0 } },
	{ CMD_TRES,	4, SIM_REG,	{ 0 } },
};

static const struct sim_command spectra6_list[] = {
	{ CMD_PSR,	2, SIM_MAGIC,	{ 0x5f, 0x69 } },
	{ CMD_PWR,	1, SIM_NEEDED,	{ 0 } },
	{ CMD_PFS,	4, SIM_NEEDED,	{ 0 } },
	{ SP_BTST1,	4, SIM_NEEDED,	{ 0 } },
	{ CMD_BTST,	4, SIM_NEEDED,	{ 0 } },
	{ SP_BTST3,	4, SIM_NEEDED,	{ 0 } },
	{ CMD_PLL,	1, SIM_NEEDED,	{ 0 } },
	{ CMD_VDCS,	1, SIM_REG,	{ 0 } },
	{ SP_T_VDCS,	1, SIM_REG,	{ 0 } },
	{ SP_UNLOCK,	6, SIM_MAGIC,	{ 0x49, 0x55, 0x20, 0x08, 0x09, 0x18 } },
	{ CMD_PWS,	1, SIM_NEEDED,	{ 0 } },
};

static const struct sim_command ac073tc1a_list[] = {
	{ CMD_PWR,	6, SIM_NEEDED,	{ 0 } },
	{ SP_VENDOR_13,	2, SIM_NEEDED,	{ 0 } },
	{ CMD_TSE,	1, SIM_REG,	{ 0 } },
	{ SP_VENDOR_86,	1, SIM_REG,	{ 0 } },
	{ CMD_CCSET,	1, SIM_REG,	{ 0 } },
	{ SP_VENDOR_E6,	1, SIM_REG,	{ 0 } },
};

/* The first of its two chips makes the voltages for both. The vendors differ in the rest. */
static const struct sim_command nt61522_list[] = {
	{ CMD_PSR,	2, SIM_NEEDED,	{ 0 } },
	{ CMD_PWR,	6, IN_FIRST,	{ 0 } },
	{ CMD_PFS,	4, SIM_REG,	{ 0 } },
	{ SP_BTST1,	2, IN_FIRST,	{ 0 } },
	{ CMD_BTST,	2, IN_FIRST,	{ 0 } },
	{ CMD_PLL,	1, SIM_REG,	{ 0 } },
	{ SP_VENDOR_74,	9, IN_FIRST,	{ 0 } },
	{ SP_VENDOR_86,	1, SIM_NEEDED,	{ 0 } },
	{ SP_VENDOR_A4,	9, SIM_REG,	{ 0 } },
	{ SP_VENDOR_A5,	3, SIM_REG,	{ 0 } },
	{ SP_VENDOR_B0,	1, IN_FIRST,	{ 0 } },
	{ SP_VENDOR_B1,	1, IN_FIRST,	{ 0 } },
	{ SP_VENDOR_B6,	1, IN_FIRST,	{ 0 } },
	{ SP_VENDOR_B7,	1, IN_FIRST,	{ 0 } },
	{ CMD_CCSET,	1, SIM_NEEDED,	{ 0 } },
	{ CMD_PWS,	1, SIM_NEEDED,	{ 0 } },
	{ SP_VENDOR_F0,	6, SIM_MAGIC,	{ 0x49, 0x55, 0x13, 0x5d, 0x05, 0x10 } },
};

static const struct sim_command spectra3100_list[] = {
	{ CMD_PSR,	2, SIM_MAGIC,	{ 0x4f, 0x69 } },
	{ SP_PGM,	0, SIM_BURNS,	{ 0 } },
	{ SP_APG,	0, SIM_BURNS,	{ 0 } },
	{ SP_PGM_ALIAS,	0, SIM_BURNS,	{ 0 } },
	{ SP_APG_ALIAS,	0, SIM_BURNS,	{ 0 } },
};

static const struct sim_command spectra3100_66_list[] = {
	{ CMD_PSR,	2, SIM_NEEDED,	{ 0 } },
	{ CMD_PWR,	2, SIM_REG,	{ 0 } },
	{ CMD_BTST,	3, SIM_NEEDED,	{ 0 } },
	{ SP_UNLOCK_66,	6, SIM_MAGIC,	{ 0x49, 0x55, 0x13, 0x5d, 0x05, 0x10 } },
	{ SP_T_VDCS,	1, SIM_REG,	{ 0 } },
	{ SP_PGM,	0, SIM_BURNS,	{ 0 } },
	{ SP_APG,	0, SIM_BURNS,	{ 0 } },
	{ SP_PGM_ALIAS,	0, SIM_BURNS,	{ 0 } },
	{ SP_APG_ALIAS,	0, SIM_BURNS,	{ 0 } },
	{ SP_VENDOR_B0,	1, SIM_NEEDED,	{ 0 } },
	{ CMD_PWS,	1, SIM_REG,	{ 0 } },
};

static const struct sim_command spectra3100_68_list[] = {
	{ CMD_PFS,	1, SIM_REG,	{ 0 } },
	{ CMD_TSE,	1, SIM_REG,	{ 0 } },
	{ CMD_TRES,	3, SIM_REG,	{ 0 } },
	{ SP_UNLOCK_66,	4, SIM_MAGIC,	{ 0x49, 0x55, 0x13, 0x5d } },
	{ SP_VENDOR_68,	1, SIM_NEEDED,	{ 0 } },
	{ SP_VENDOR_F0,	5, SIM_NEEDED,	{ 0 } },
};

static const struct sim_commands sim_spectra_commands = SIM_COMMANDS(spectra_list, NULL);
const struct sim_commands sim_spectra6_commands =
	SIM_COMMANDS(spectra6_list, &sim_spectra_commands);
const struct sim_commands sim_ac073tc1a_commands =
	SIM_COMMANDS(ac073tc1a_list, &sim_spectra6_commands);
const struct sim_commands sim_nt61522_commands = SIM_COMMANDS(nt61522_list, &sim_spectra_commands);
const struct sim_commands sim_spectra3100_commands =
	SIM_COMMANDS(spectra3100_list, &sim_spectra6_commands);
const struct sim_commands sim_spectra3100_66_commands =
	SIM_COMMANDS(spectra3100_66_list, &sim_spectra_commands);
const struct sim_commands sim_spectra3100_68_commands =
	SIM_COMMANDS(spectra3100_68_list, &sim_spectra3100_66_commands);
