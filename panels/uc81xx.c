// SPDX-License-Identifier: GPL-2.0-only
/*
 * Panels on UltraChip UC81xx controllers.
 *
 * The figures of the uploaded waveforms are Waveshare's; see NOTICE.
 */

#include "controllers/uc81xx.h"
#include "panels.h"

#define PSR_OTP		(UC_PSR_BLACK_WHITE | UC_PSR_NORMAL)
#define PSR_UPLOADED	(UC_PSR_LUT_FROM_REGISTERS | PSR_OTP)

/*
 * A full refresh picks each pixel's table by its old and new bit too. With equal
 * planes only those for unchanged pixels would run, so vendors pretend a change.
 */
#define FROM_BLACK	{ 0, INK(WHITE) | INK(LIGHT_GRAY) }
#define FROM_INVERSE	{ INK(BLACK) | INK(DARK_GRAY), INK(WHITE) | INK(LIGHT_GRAY) }

#define GRAY_PLANES	{ INK(WHITE) | INK(LIGHT_GRAY), INK(WHITE) | INK(DARK_GRAY) }
#define RED_PLANES	{ INK(WHITE) | INK(RED), INK(RED) }

/* Waveshare 2.9inch e-Paper (D) */

static const u8 uc8151_border[DRM_EPD_NUM_BORDERS] = {
	[DRM_EPD_BLACK] = UC_BORDER_BLACK,
	[DRM_EPD_WHITE] = UC_BORDER_WHITE,
	[DRM_EPD_BORDER_FLOATING] = UC_BORDER_FLOATING,
};

static const struct drm_epd_waveform epd2in9d_full = {
	.setup = (const struct drm_epd_command[]) {
		DRM_EPD_COMMAND(UC_PANEL_SETTING, PSR_OTP),
		{ }
	},
	.border = uc8151_border,
	.plane_inks = FROM_BLACK,
};

static const u8 partial_vcom[UC8151_VCOM_LUT_SIZE] = { 0x00, 0x19, 0x01, 0x00, 0x00, 0x01 };
static const u8 partial_stay[UC_LUT_SIZE] = { 0x00, 0x19, 0x01, 0x00, 0x00, 0x01 };
static const u8 partial_to_white[UC_LUT_SIZE] = { 0x80, 0x19, 0x01, 0x00, 0x00, 0x01 };
static const u8 partial_to_black[UC_LUT_SIZE] = { 0x40, 0x19, 0x01, 0x00, 0x00, 0x01 };

static const struct drm_epd_waveform epd2in9d_partial = {
	.setup = (const struct drm_epd_command[]) {
		DRM_EPD_COMMAND(UC_POWER_SETTING, 0x03, 0x00, 0x2b, 0x2b, 0x03),
		DRM_EPD_COMMAND(UC_BOOSTER, 0x17, 0x17, 0x17),
		DRM_EPD_COMMAND(UC_PANEL_SETTING, UC_PSR_128X296 | PSR_UPLOADED),
		DRM_EPD_COMMAND(UC_PLL, UC_PLL_100_HZ),
		DRM_EPD_COMMAND(UC_VCOM_DC, 0x12),
		DRM_EPD_COMMAND(UC_DATA_INTERVAL, UC_BORDER_UNDRIVEN),
		DRM_EPD_TABLE(UC_LUT_VCOM, partial_vcom),
		DRM_EPD_TABLE(UC_LUT_WHITE_WHITE, partial_stay),
		DRM_EPD_TABLE(UC_LUT_BLACK_WHITE, partial_to_white),
		DRM_EPD_TABLE(UC_LUT_WHITE_BLACK, partial_to_black),
		DRM_EPD_TABLE(UC_LUT_BLACK_BLACK, partial_stay),
		{ }
	},
	.plane_inks = MONO_PLANES,
	.origin = DRM_EPD_UPLOADED,
	.differential = true,
};

/* The second group keeps VCOM still: swinging it would double the field on flexible glass. */
static const u8 gray_vcom[UC8151_VCOM_LUT_SIZE] = {
	0x00, 0x0a, 0x00, 0x00, 0x00, 0x01,
	0x00, 0x14, 0x14, 0x00, 0x00, 0x01,
	0x00, 0x14, 0x00, 0x00, 0x00, 0x01,
	0x00, 0x13, 0x0a, 0x01, 0x00, 0x01,
};

static const u8 gray_white[UC_LUT_SIZE] = {
	0x40, 0x0a, 0x00, 0x00, 0x00, 0x01,
	0x90, 0x14, 0x14, 0x00, 0x00, 0x01,
	0x10, 0x14, 0x0a, 0x00, 0x00, 0x01,
	0xa0, 0x13, 0x01, 0x00, 0x00, 0x01,
};

static const u8 gray_dark[UC_LUT_SIZE] = {
	0x40, 0x0a, 0x00, 0x00, 0x00, 0x01,
	0x90, 0x14, 0x14, 0x00, 0x00, 0x01,
	0x00, 0x14, 0x0a, 0x00, 0x00, 0x01,
	0x99, 0x0c, 0x01, 0x03, 0x04, 0x01,
};

static const u8 gray_light[UC_LUT_SIZE] = {
	0x40, 0x0a, 0x00, 0x00, 0x00, 0x01,
	0x90, 0x14, 0x14, 0x00, 0x00, 0x01,
	0x00, 0x14, 0x0a, 0x00, 0x00, 0x01,
	0x99, 0x0b, 0x04, 0x04, 0x01, 0x01,
};

static const u8 gray_black[UC_LUT_SIZE] = {
	0x80, 0x0a, 0x00, 0x00, 0x00, 0x01,
	0x90, 0x14, 0x14, 0x00, 0x00, 0x01,
	0x20, 0x14, 0x0a, 0x00, 0x00, 0x01,
	0x50, 0x13, 0x01, 0x00, 0x00, 0x01,
};

/* The border can only follow the two gray tables, so it is left alone. */
static const struct drm_epd_waveform epd2in9d_gray = {
	.setup = (const struct drm_epd_command[]) {
		DRM_EPD_COMMAND(UC_POWER_SETTING, 0x03, 0x00, 0x26, 0x26, 0x03),
		DRM_EPD_COMMAND(UC_BOOSTER, 0x17, 0x17, 0x17),
		DRM_EPD_COMMAND(UC_PANEL_SETTING, UC_PSR_128X296 | PSR_UPLOADED),
		DRM_EPD_COMMAND(UC_PLL, UC_PLL_50_HZ),
		DRM_EPD_COMMAND(UC_VCOM_DC, 0x12),
		DRM_EPD_COMMAND(UC_DATA_INTERVAL, UC_BORDER_UNDRIVEN),
		DRM_EPD_TABLE(UC_LUT_VCOM, gray_vcom),
		DRM_EPD_TABLE(UC_LUT_WHITE_WHITE, gray_white),
		DRM_EPD_TABLE(UC_LUT_BLACK_WHITE, gray_dark),
		DRM_EPD_TABLE(UC_LUT_WHITE_BLACK, gray_light),
		DRM_EPD_TABLE(UC_LUT_BLACK_BLACK, gray_black),
		{ }
	},
	.plane_inks = GRAY_PLANES,
	.origin = DRM_EPD_UPLOADED,
};

const struct drm_epd_panel drm_epd_waveshare_2in9d = {
	.name = "waveshare-2in9d",
	.compatible = "waveshare,epd2in9d",
	.aliases = "epd2in9d 2.9inch-D GDEW029I6FD",
	.evidence = DATASHEET_AND_TRACE,
	.controller = DRM_EPD_UC8151,
	.width = 128,
	.height = 296,
	.width_mm = 29,
	.height_mm = 67,
	.palette = &drm_epd_palette_mono,
	.min_celsius = 0,
	.max_celsius = 50,
	.reset_pulses = 3,
	.waveforms = {
		[DRM_EPD_FULL] = &epd2in9d_full,
		[DRM_EPD_GRAY] = &epd2in9d_gray,
		[DRM_EPD_PARTIAL] = &epd2in9d_partial,
	},
	.typical_ms = { 3550, 0, 2040, 280 },
};

/* Waveshare 7.5inch e-Paper V2 and 7.5inch (B) V2 */

#define SOURCES_15V	0x3f
#define SOURCES_14V	0x3a

static const struct drm_epd_command uc8179_common[] = {
	DRM_EPD_COMMAND(UC8179_DUAL_SPI, 0x00),
	DRM_EPD_COMMAND(UC_NON_OVERLAP, 0x22),
	{ }
};

#define BOOSTER_NEW		DRM_EPD_COMMAND(UC_BOOSTER, 0x17, 0x17, 0x28, 0x17)
#define BOOSTER_OLD		DRM_EPD_COMMAND(UC_BOOSTER, 0x27, 0x27, 0x2f, 0x17)
#define BOOSTER_OLD_QUICK	DRM_EPD_COMMAND(UC_BOOSTER, 0x17, 0x17, 0x28, 0x18)

/* Without the booster and power-saving bytes, newer glass fades on dithered pictures. */
static const struct drm_epd_command uc8179_setup[] = {
	BOOSTER_NEW,
	DRM_EPD_INCLUDE(uc8179_common),
	DRM_EPD_COMMAND(UC_POWER_SAVING, 0x22),
	{ }
};

static const struct drm_epd_command select_fast[] = {
	DRM_EPD_COMMAND(UC_CASCADE, UC_CASCADE_FORCE_TEMPERATURE),
	DRM_EPD_COMMAND(UC_FORCE_TEMPERATURE, 0x5a),
	{ }
};

#define CDI_MONO(lut)	(UC8179_BORDER_LUT(lut) | UC8179_COPY_NEW_TO_OLD | UC8179_ONE_IS_WHITE)
#define CDI_RED(lut)	(UC8179_BORDER_LUT(lut) | UC8179_ONE_IS_WHITE)
#define CDI_FLOATING	(UC8179_BORDER_FLOATING | CDI_MONO(2))

static const u8 uc8179_border[DRM_EPD_NUM_BORDERS] = {
	[DRM_EPD_BLACK] = CDI_MONO(1),
	[DRM_EPD_WHITE] = CDI_MONO(2),
	[DRM_EPD_BORDER_FLOATING] = CDI_FLOATING,
};

static const u8 uc8179_red_border[DRM_EPD_NUM_BORDERS] = {
	[DRM_EPD_BLACK] = CDI_RED(0),
	[DRM_EPD_WHITE] = CDI_RED(1),
	[DRM_EPD_RED] = CDI_RED(2),
	[DRM_EPD_BORDER_FLOATING] = UC8179_BORDER_FLOATING | CDI_RED(1),
};

static const struct drm_epd_waveform epd7in5_full = {
	.setup = (const struct drm_epd_command[]) {
		DRM_EPD_COMMAND(UC_POWER_SETTING, 0x07, 0x07, SOURCES_15V, SOURCES_15V),
		DRM_EPD_INCLUDE(uc8179_setup),
		DRM_EPD_COMMAND(UC_PANEL_SETTING, PSR_OTP),
		{ }
	},
	.border = uc8179_border,
	.plane_inks = FROM_INVERSE,
};

static const struct drm_epd_waveform epd7in5_fast = {
	.setup = (const struct drm_epd_command[]) {
		DRM_EPD_COMMAND(UC_POWER_SETTING, 0x07, 0x07, SOURCES_15V, SOURCES_15V),
		DRM_EPD_INCLUDE(uc8179_setup),
		DRM_EPD_COMMAND(UC_PANEL_SETTING, PSR_OTP),
		{ }
	},
	.border = uc8179_border,
	.plane_inks = FROM_INVERSE,
	.origin = DRM_EPD_HIDDEN,
	.select = select_fast,
};

static const struct drm_epd_waveform epd7in5_partial = {
	.setup = (const struct drm_epd_command[]) {
		DRM_EPD_COMMAND(UC_POWER_SETTING, 0x07, 0x07, SOURCES_15V, SOURCES_15V),
		DRM_EPD_INCLUDE(uc8179_setup),
		DRM_EPD_COMMAND(UC_PANEL_SETTING, PSR_OTP),
		DRM_EPD_COMMAND(UC_DATA_INTERVAL, CDI_FLOATING, UC8179_INTERVAL),
		{ }
	},
	.plane_inks = MONO_PLANES,
	.origin = DRM_EPD_HIDDEN,
	.select = (const struct drm_epd_command[]) {
		DRM_EPD_COMMAND(UC_CASCADE, UC_CASCADE_FORCE_TEMPERATURE),
		DRM_EPD_COMMAND(UC_FORCE_TEMPERATURE, 0x6e),
		{ }
	},
	.differential = true,
};

/* It leans on the defaults in OTP, and its planes are no inverse of the others. */
static const struct drm_epd_waveform epd7in5_gray = {
	.setup = (const struct drm_epd_command[]) {
		DRM_EPD_COMMAND(UC_PANEL_SETTING, PSR_OTP),
		DRM_EPD_COMMAND(UC_DATA_INTERVAL, UC8179_BORDER_LUT(1), UC8179_INTERVAL),
		{ }
	},
	.select = (const struct drm_epd_command[]) {
		DRM_EPD_COMMAND(UC_BOOSTER, 0x27, 0x27, 0x18, 0x17),
		DRM_EPD_COMMAND(UC_CASCADE, UC_CASCADE_FORCE_TEMPERATURE),
		DRM_EPD_COMMAND(UC_FORCE_TEMPERATURE, 0x5f),
		{ }
	},
	.plane_inks = { INK(BLACK) | INK(LIGHT_GRAY), INK(BLACK) | INK(DARK_GRAY) },
	.origin = DRM_EPD_HIDDEN,
};

const struct drm_epd_panel drm_epd_waveshare_7in5_v2 = {
	.name = "waveshare-7in5-v2",
	.compatible = "waveshare,epd7in5-v2",
	.aliases = "epd7in5_V2 7.5inch-V2 GDEY075T7",
	.note =
		"For glass sold since September 2023; gray4 needs glass sold since November 2024. If partial refreshes come out faint, use waveshare-7in5-v2-old.",
	.evidence = DATASHEET_AND_TRACE,
	.controller = DRM_EPD_UC8179,
	.width = 800,
	.height = 480,
	.width_mm = 163,
	.height_mm = 98,
	.palette = &drm_epd_palette_mono,
	.min_celsius = 0,
	.max_celsius = 50,
	.waveforms = {
		[DRM_EPD_FULL] = &epd7in5_full,
		[DRM_EPD_FAST] = &epd7in5_fast,
		[DRM_EPD_GRAY] = &epd7in5_gray,
		[DRM_EPD_PARTIAL] = &epd7in5_partial,
	},
	.typical_ms = { 4500, 1170, 2000, 440 },
};

static const struct drm_epd_waveform epd7in5_old_full = {
	.setup = (const struct drm_epd_command[]) {
		DRM_EPD_COMMAND(UC_POWER_SETTING, 0x07, 0x07, SOURCES_15V, SOURCES_15V),
		BOOSTER_OLD,
		DRM_EPD_INCLUDE(uc8179_common),
		DRM_EPD_COMMAND(UC_PANEL_SETTING, PSR_OTP),
		{ }
	},
	.border = uc8179_border,
	.plane_inks = FROM_INVERSE,
};

static const u8 old_fast_vcom[UC_LUT_SIZE] = { 0x00, 0x32, 0x32, 0x00, 0x00, 0x01 };
static const u8 old_fast_white[UC_LUT_SIZE] = { 0x60, 0x32, 0x32, 0x00, 0x00, 0x01 };
static const u8 old_fast_black[UC_LUT_SIZE] = { 0x90, 0x32, 0x32, 0x00, 0x00, 0x01 };

static const struct drm_epd_waveform epd7in5_old_fast = {
	.setup = (const struct drm_epd_command[]) {
		DRM_EPD_COMMAND(UC_POWER_SETTING, 0x07, 0x07, SOURCES_15V, SOURCES_15V),
		BOOSTER_OLD_QUICK,
		DRM_EPD_INCLUDE(uc8179_common),
		DRM_EPD_COMMAND(UC_PANEL_SETTING, PSR_UPLOADED),
		DRM_EPD_COMMAND(UC_PLL, UC8179_PLL_50_HZ),
		DRM_EPD_COMMAND(UC_VCOM_DC, 0x1c),
		DRM_EPD_TABLE(UC_LUT_VCOM, old_fast_vcom),
		DRM_EPD_TABLE(UC_LUT_WHITE_WHITE, old_fast_white),
		DRM_EPD_TABLE(UC_LUT_BLACK_WHITE, old_fast_white),
		DRM_EPD_TABLE(UC_LUT_WHITE_BLACK, old_fast_black),
		DRM_EPD_TABLE(UC_LUT_BLACK_BLACK, old_fast_black),
		{ }
	},
	.border = uc8179_border,
	.plane_inks = FROM_INVERSE,
	.origin = DRM_EPD_UPLOADED,
};

static const u8 old_stay[UC_LUT_SIZE] = { 0x00, 0x14, 0x02, 0x00, 0x00, 0x01 };
static const u8 old_stay_white[UC_LUT_SIZE] = { 0x20, 0x14, 0x02, 0x00, 0x00, 0x01 };
static const u8 old_to_white[UC_LUT_SIZE] = { 0x80, 0x14, 0x02, 0x00, 0x00, 0x01 };
static const u8 old_to_black[UC_LUT_SIZE] = { 0x40, 0x14, 0x02, 0x00, 0x00, 0x01 };

static const struct drm_epd_waveform epd7in5_old_partial = {
	.setup = (const struct drm_epd_command[]) {
		DRM_EPD_COMMAND(UC_POWER_SETTING, 0x07, 0x07, SOURCES_15V, SOURCES_15V),
		BOOSTER_OLD_QUICK,
		DRM_EPD_INCLUDE(uc8179_common),
		DRM_EPD_COMMAND(UC_PANEL_SETTING, PSR_UPLOADED),
		DRM_EPD_COMMAND(UC_PLL, UC8179_PLL_50_HZ),
		DRM_EPD_COMMAND(UC_VCOM_DC, 0x1c),
		DRM_EPD_COMMAND(UC_DATA_INTERVAL, CDI_FLOATING, UC8179_INTERVAL),
		DRM_EPD_TABLE(UC_LUT_VCOM, old_stay),
		DRM_EPD_TABLE(UC_LUT_WHITE_WHITE, old_stay_white),
		DRM_EPD_TABLE(UC_LUT_BLACK_WHITE, old_to_white),
		DRM_EPD_TABLE(UC_LUT_WHITE_BLACK, old_to_black),
		DRM_EPD_TABLE(UC_LUT_BLACK_BLACK, old_stay),
		{ }
	},
	.plane_inks = MONO_PLANES,
	.origin = DRM_EPD_UPLOADED,
	.differential = true,
};

static const u8 old_gray_vcom[UC_LUT_SIZE] = {
	0x00, 0x0a, 0x00, 0x00, 0x00, 0x01,
	0x60, 0x14, 0x14, 0x00, 0x00, 0x01,
	0x00, 0x14, 0x00, 0x00, 0x00, 0x01,
	0x00, 0x13, 0x0a, 0x01, 0x00, 0x01,
};

/* 15 V is reported to spoil these grays in time. */
static const struct drm_epd_waveform epd7in5_old_gray = {
	.setup = (const struct drm_epd_command[]) {
		DRM_EPD_COMMAND(UC_POWER_SETTING, 0x07, 0x07, SOURCES_14V, SOURCES_14V),
		BOOSTER_OLD,
		DRM_EPD_INCLUDE(uc8179_common),
		DRM_EPD_COMMAND(UC_PANEL_SETTING, PSR_UPLOADED),
		DRM_EPD_COMMAND(UC_PLL, UC8179_PLL_50_HZ),
		DRM_EPD_COMMAND(UC_VCOM_DC, 0x26),
		DRM_EPD_COMMAND(UC_DATA_INTERVAL, CDI_FLOATING, UC8179_INTERVAL),
		DRM_EPD_TABLE(UC_LUT_VCOM, old_gray_vcom),
		DRM_EPD_TABLE(UC_LUT_WHITE_WHITE, gray_white),
		DRM_EPD_TABLE(UC_LUT_BLACK_WHITE, gray_dark),
		DRM_EPD_TABLE(UC_LUT_WHITE_BLACK, gray_light),
		DRM_EPD_TABLE(UC_LUT_BLACK_BLACK, gray_black),
		{ }
	},
	.plane_inks = GRAY_PLANES,
	.origin = DRM_EPD_UPLOADED,
	.experimental = true,
};

const struct drm_epd_panel drm_epd_waveshare_7in5_v2_old = {
	.name = "waveshare-7in5-v2-old",
	.compatible = "waveshare,epd7in5-v2-old",
	.aliases = "epd7in5_V2_old 7.5inch-V2-old GDEW075T7",
	.note =
		"For glass sold before September 2023. No read tells it from waveshare-7in5-v2; go by the date of purchase.",
	.evidence = TRACE,
	.controller = DRM_EPD_UC8179,
	.width = 800,
	.height = 480,
	.width_mm = 163,
	.height_mm = 98,
	.palette = &drm_epd_palette_mono,
	.min_celsius = 0,
	.max_celsius = 50,
	.waveforms = {
		[DRM_EPD_FULL] = &epd7in5_old_full,
		[DRM_EPD_FAST] = &epd7in5_old_fast,
		[DRM_EPD_GRAY] = &epd7in5_old_gray,
		[DRM_EPD_PARTIAL] = &epd7in5_old_partial,
	},
	.typical_ms = { 4100, 2040, 2300, 480 },
};

static const struct drm_epd_waveform epd7in5b_full = {
	.setup = (const struct drm_epd_command[]) {
		DRM_EPD_COMMAND(UC_POWER_SETTING, 0x07, 0x07, SOURCES_15V, SOURCES_15V),
		BOOSTER_NEW,
		DRM_EPD_INCLUDE(uc8179_common),
		DRM_EPD_COMMAND(UC_PANEL_SETTING, UC_PSR_NORMAL),
		{ }
	},
	.border = uc8179_red_border,
	.plane_inks = RED_PLANES,
};

static const struct drm_epd_waveform epd7in5b_fast = {
	.setup = (const struct drm_epd_command[]) {
		DRM_EPD_COMMAND(UC_POWER_SETTING, 0x07, 0x07, SOURCES_15V, SOURCES_15V),
		BOOSTER_NEW,
		DRM_EPD_INCLUDE(uc8179_common),
		DRM_EPD_COMMAND(UC_PANEL_SETTING, UC_PSR_NORMAL),
		{ }
	},
	.border = uc8179_red_border,
	.plane_inks = RED_PLANES,
	.origin = DRM_EPD_HIDDEN,
	.select = select_fast,
};

const struct drm_epd_panel drm_epd_waveshare_7in5b_v2 = {
	.name = "waveshare-7in5b-v2",
	.compatible = "waveshare,epd7in5b-v2",
	.aliases = "epd7in5b_V2 7.5inch-B-V2 GDEY075Z08 GDEW075Z08",
	.note = "Only newer glass (GDEY075Z08) has the fast mode.",
	.evidence = TRACE,
	.controller = DRM_EPD_UC8179,
	.width = 800,
	.height = 480,
	.width_mm = 163,
	.height_mm = 98,
	.palette = &drm_epd_palette_red,
	.min_celsius = 0,
	.max_celsius = 40,
	.waveforms = {
		[DRM_EPD_FULL] = &epd7in5b_full,
		[DRM_EPD_FAST] = &epd7in5b_fast,
	},
	.typical_ms = { 26300, 16800 },
};

/* Unlisted glass */

static const u8 uc8151_red_border[DRM_EPD_NUM_BORDERS] = {
	[DRM_EPD_BLACK] = UC_RED_GLASS_BORDER_BLACK,
	[DRM_EPD_WHITE] = UC_RED_GLASS_BORDER_WHITE,
	[DRM_EPD_RED] = UC_RED_GLASS_BORDER_RED,
	[DRM_EPD_BORDER_FLOATING] = UC_BORDER_FLOATING,
};

static const struct drm_epd_waveform uc8151_red = {
	.setup = (const struct drm_epd_command[]) {
		DRM_EPD_COMMAND(UC_PANEL_SETTING, UC_PSR_NORMAL),
		{ }
	},
	.border = uc8151_red_border,
	.plane_inks = RED_PLANES,
};

/* At the chip's own default voltage. */
static const struct drm_epd_waveform uc8179_mono = {
	.setup = (const struct drm_epd_command[]) {
		DRM_EPD_COMMAND(UC_POWER_SETTING, 0x07, 0x07, SOURCES_14V, SOURCES_14V),
		DRM_EPD_INCLUDE(uc8179_setup),
		DRM_EPD_COMMAND(UC_PANEL_SETTING, PSR_OTP),
		{ }
	},
	.border = uc8179_border,
	.plane_inks = FROM_INVERSE,
};

static const struct drm_epd_waveform uc8179_red = {
	.setup = (const struct drm_epd_command[]) {
		DRM_EPD_COMMAND(UC_POWER_SETTING, 0x07, 0x07, SOURCES_14V, SOURCES_14V),
		DRM_EPD_INCLUDE(uc8179_setup),
		DRM_EPD_COMMAND(UC_PANEL_SETTING, UC_PSR_NORMAL),
		{ }
	},
	.border = uc8179_red_border,
	.plane_inks = RED_PLANES,
};

const struct drm_epd_generic drm_epd_generic_uc8151 = {
	.plain = &epd2in9d_full,
	.red = &uc8151_red,
};

const struct drm_epd_generic drm_epd_generic_uc8179 = {
	.plain = &uc8179_mono,
	.red = &uc8179_red,
};
