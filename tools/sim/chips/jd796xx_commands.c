// SPDX-License-Identifier: GPL-2.0-only
/* Jadard JD796xx, and other four-colour chips like them: the commands of each. */
#include "jd796xx.h"

#define UNLOCK_VALUE	0x78
#define ENABLE_VALUE	0x01
#define BANK_CLOSED	0xe3
#define IN_BANK		(SIM_PASSIVE | SIM_BANKED | SIM_REQUIRED)

/* Vendor code sends these, and no source says what they do. */
enum {
	JD_VENDOR_62	= 0x62,
	JD_VENDOR_66	= 0x66,
	JD_VENDOR_A8	= 0xa8,
	JD_VENDOR_AE	= 0xae,
	JD_VENDOR_B0	= 0xb0,
	JD_VENDOR_B4	= 0xb4,
	JD_VENDOR_B5	= 0xb5,
	JD_VENDOR_B6	= 0xb6,
	JD_VENDOR_BD	= 0xbd,
	JD_VENDOR_BE	= 0xbe,
	JD_VENDOR_C3	= 0xc3,
	JD_VENDOR_C9	= 0xc9,
	JD_VENDOR_DA	= 0xda,
	JD_VENDOR_DC	= 0xdc,
	JD_VENDOR_DD	= 0xdd,
	JD_VENDOR_DE	= 0xde,
	JD_VENDOR_E5	= 0xe5,
	JD_VENDOR_E7	= 0xe7,
	JD_VENDOR_E8	= 0xe8,
	JD_VENDOR_EF	= 0xef,
	JD_VENDOR_F6	= 0xf6,
	JD_VENDOR_FD	= 0xfd,
};

/* No known code draws without JD_UNLOCK and JD_ENABLE, so the model requires both. */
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
	{ JD_UNLOCK,	1, SIM_MAGIC,	{ UNLOCK_VALUE } },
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
	{ JD_ENABLE,	1, SIM_MAGIC,	{ ENABLE_VALUE } },
};

/* Some vendors' set-ups for those two chips have these as well. */
static const struct sim_command jd_b6_list[] = {
	{ JD_VENDOR_B6,	1, SIM_REG,	{ 0 } },
};

static const struct sim_command jd_66_list[] = {
	{ JD_VENDOR_66,	6, SIM_NEEDED,	{ 0 } },
};

/*
 * The rest have no datasheet. They share the commands that vendors send to several of them, with
 * the JD79667's defaults and its ways to burn.
 */
static const struct sim_command jd_kin_list[] = {
	{ CMD_PSR,	2, SIM_REG,	{ 0x0f, 0x09 } },
	{ CMD_POF,	1, 0,		{ 0 } },
	{ CMD_PON,	0, 0,		{ 0 } },
	{ CMD_BTST,	7, SIM_REG,	{ 0 } },
	{ CMD_DSLP,	1, 0,		{ 0 } },
	{ CMD_DTM1,	0, SIM_PIXELS,	{ 0 } },
	{ CMD_DRF,	1, SIM_SETTING,	{ 0 } },
	{ CMD_PLL,	1, SIM_REG,	{ 0x02 } },
	{ CMD_TSE,	1, SIM_SETTING,	{ 0 } },
	{ CMD_CDI,	1, SIM_REG,	{ 0x97 } },
	{ CMD_TCON,	2, SIM_REG,	{ 0 } },
	{ CMD_TRES,	4, SIM_NEEDED,	{ 0 } },
	{ CMD_GSST,	4, SIM_REG,	{ 0 } },
	{ JD_PGM,	0, SIM_BURNS,	{ 0 } },
	{ JD_APG,	0, SIM_BURNS,	{ 0 } },
	{ JD_PGM_ALIAS,	0, SIM_BURNS,	{ 0 } },
	{ JD_APG_ALIAS,	0, SIM_BURNS,	{ 0 } },
	{ JD_RELOAD,	0, 0,		{ 0 } },
	{ CMD_CCSET,	1, SIM_REG,	{ 0 } },
	{ CMD_PWS,	1, SIM_REG,	{ 0 } },
	{ JD_TSSET,	1, SIM_REG,	{ 0 } },
	{ JD_VENDOR_E7,	1, SIM_REG,	{ 0 } },
	{ JD_ENABLE,	1, SIM_MAGIC,	{ ENABLE_VALUE } },
};

static const struct sim_command jd79660_list[] = {
	{ JD_UNLOCK,	1, SIM_MAGIC,	{ UNLOCK_VALUE } },
};

/* Waveshare sends JD_UNLOCK to two of its three panels. */
static const struct sim_command jd79665_list[] = {
	{ JD_UNLOCK,	1, SIM_REG,	{ 0 } },
	{ JD_VENDOR_62,	8, SIM_REG,	{ 0 } },
	{ JD_VENDOR_E5,	1, SIM_REG,	{ 0 } },
};

static const struct sim_command jd79668_list[] = {
	{ JD_VENDOR_AE,	1, SIM_NEEDED,	{ 0 } },
	{ JD_VENDOR_B0,	1, SIM_NEEDED,	{ 0 } },
	{ JD_VENDOR_BD,	1, SIM_NEEDED,	{ 0 } },
	{ JD_VENDOR_BE,	1, SIM_NEEDED,	{ 0 } },
};

static const struct sim_command ssd2677_list[] = {
	{ JD_VENDOR_62,	8, SIM_NEEDED,	{ 0 } },
	{ JD_VENDOR_EF,	1, SIM_REG,	{ 0 } },
	{ JD_VENDOR_F6,	1, SIM_REG,	{ 0 } },
};

static const struct sim_command ist7163_list[] = {
	{ CMD_PWR,	6, SIM_NEEDED,	{ 0x07 } },
	{ CMD_PFS,	3, SIM_REG,	{ 0 } },
	{ JD_VENDOR_A8,	1, IN_BANK,	{ 0 } },
	{ JD_VENDOR_C3,	1, IN_BANK,	{ 0 } },
	{ JD_VENDOR_C9,	1, IN_BANK,	{ 0 } },
	{ JD_VENDOR_DA,	1, IN_BANK,	{ 0 } },
	{ JD_VENDOR_DC,	1, IN_BANK,	{ 0 } },
	{ JD_VENDOR_DD,	1, IN_BANK,	{ 0 } },
	{ JD_VENDOR_DE,	1, IN_BANK,	{ 0 } },
	{ JD_VENDOR_E8,	1, IN_BANK,	{ 0 } },
	{ JD_VENDOR_EF,	6, IN_BANK,	{ 0 } },
	{ JD_VENDOR_FD,	1, IN_BANK,	{ 0 } },
	{ SIM_BANK,	1, SIM_MAGIC,	{ BANK_CLOSED } },
};

static const struct sim_command hx8717_list[] = {
	{ HX8717_CHOOSE, 1, SIM_PASSIVE, { 0 } },
};

const struct sim_commands sim_jd796xx_commands = SIM_COMMANDS(jd796xx_list, NULL);
const struct sim_commands sim_jd_b6_commands = SIM_COMMANDS(jd_b6_list, NULL);
const struct sim_commands sim_jd_66_commands = SIM_COMMANDS(jd_66_list, &sim_jd_b6_commands);
const struct sim_commands sim_jd_kin_commands = SIM_COMMANDS(jd_kin_list, NULL);
const struct sim_commands sim_jd79660_commands = SIM_COMMANDS(jd79660_list, &sim_jd_kin_commands);
const struct sim_commands sim_jd79665_commands = SIM_COMMANDS(jd79665_list, &sim_jd_kin_commands);
const struct sim_commands sim_jd79668_commands = SIM_COMMANDS(jd79668_list, &sim_jd79660_commands);
const struct sim_commands sim_ssd2677_commands = SIM_COMMANDS(ssd2677_list, &sim_jd_kin_commands);
const struct sim_commands sim_ist7163_commands = SIM_COMMANDS(ist7163_list, &sim_jd_kin_commands);
const struct sim_commands sim_hx8717_commands = SIM_COMMANDS(hx8717_list, &sim_jd_kin_commands);
