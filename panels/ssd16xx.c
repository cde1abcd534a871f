// SPDX-License-Identifier: GPL-2.0-only
/*
 * Panels on Solomon SSD16xx controllers.
 *
 * The figures of the uploaded waveforms are Waveshare's; see NOTICE.
 */

#include "controllers/ssd16xx.h"
#include "panels.h"

#define PARTIAL_LEVELS							\
	[SSD168X_LUT_LEVELS(0)] = 0x00, 0x40,				\
	[SSD168X_LUT_LEVELS(1)] = 0x80, 0x80,				\
	[SSD168X_LUT_LEVELS(2)] = 0x40, 0x40,				\
	[SSD168X_LUT_LEVELS(3)] = 0x00, 0x80

#define GRAY_PLANES	{ INK(BLACK) | INK(DARK_GRAY), INK(BLACK) | INK(LIGHT_GRAY) }

static const u8 mono_border[DRM_EPD_NUM_BORDERS] = {
	[DRM_EPD_BLACK] = SSD_BORDER_LUT(0),
	[DRM_EPD_WHITE] = SSD_BORDER_LUT(1) | SSD_BORDER_DRIVE_IN_RED,
	[DRM_EPD_BORDER_FLOATING] = SSD_BORDER_FLOATING,
};

static const u8 gray_border[DRM_EPD_NUM_BORDERS] = {
	[DRM_EPD_BLACK] = SSD_BORDER_LUT(3),
	[DRM_EPD_WHITE] = SSD_BORDER_LUT(0),
	[DRM_EPD_BORDER_FLOATING] = SSD_BORDER_FLOATING,
};

static const u8 red_border[DRM_EPD_NUM_BORDERS] = {
	[DRM_EPD_BLACK] = SSD_BORDER_LUT(0),
	[DRM_EPD_WHITE] = SSD_BORDER_LUT(1) | SSD_BORDER_DRIVE_IN_RED,
	[DRM_EPD_RED] = SSD_BORDER_LUT(2),
	[DRM_EPD_BORDER_FLOATING] = SSD_BORDER_FLOATING,
};

static const struct drm_epd_waveform otp_mono = {
	.border = mono_border,
	.plane_inks = MONO_PLANES,
};

static const struct drm_epd_waveform otp_red = {
	.border = red_border,
	.plane_inks = { INK(RED), INK(WHITE) | INK(RED) },
};

/* Waveshare 1.54inch e-Paper V2 */

static const u8 epd1in54_fast_lut[SSD168X_LUT_SIZE] = {
	[SSD168X_LUT_LEVELS(0)] = 0x80, 0x48, 0x40,
	[SSD168X_LUT_LEVELS(1)] = 0x40, 0x48, 0x80,
	[SSD168X_LUT_LEVELS(2)] = 0x80, 0x48, 0x40,
	[SSD168X_LUT_LEVELS(3)] = 0x40, 0x48, 0x80,
	[SSD168X_LUT_GROUP(0)] = 0x0a,
	[SSD168X_LUT_GROUP(1)] = 0x08, 0x01, 0x00, 0x08, 0x01, 0x00, 0x02,
	[SSD168X_LUT_GROUP(2)] = 0x0a,
	[SSD168X_LUT_RATES] = 0x22, 0x22, 0x22, 0x22, 0x22, 0x22,
};

/* The vendor's own full waveform. Only newer glass has a short one in OTP. */
static const struct drm_epd_waveform epd1in54_fast = {
	.setup = (const struct drm_epd_command[]) {
		DRM_EPD_TABLE(SSD_WRITE_LUT, epd1in54_fast_lut),
		DRM_EPD_COMMAND(SSD_END_OPTION, 0x22),
		DRM_EPD_COMMAND(SSD_GATE_VOLTAGE, 0x17),
		DRM_EPD_COMMAND(SSD_SOURCE_VOLTAGE, 0x41, 0x00, 0x32),
		DRM_EPD_COMMAND(SSD_VCOM, 0x20),
		{ }
	},
	.border = mono_border,
	.plane_inks = MONO_PLANES,
	.origin = DRM_EPD_UPLOADED,
};

static const u8 epd1in54_partial_lut[SSD168X_LUT_SIZE] = {
	PARTIAL_LEVELS,
	[SSD168X_LUT_GROUP(0)] = 0x0f,
	[SSD168X_LUT_GROUP(1)] = 0x01, 0x01,
	[SSD168X_LUT_RATES] = 0x22, 0x22, 0x22, 0x22, 0x22, 0x22,
};

static const struct drm_epd_waveform epd1in54_partial = {
	.setup = (const struct drm_epd_command[]) {
		DRM_EPD_TABLE(SSD_WRITE_LUT, epd1in54_partial_lut),
		DRM_EPD_COMMAND(SSD_END_OPTION, 0x02),
		DRM_EPD_COMMAND(SSD_GATE_VOLTAGE, 0x17),
		DRM_EPD_COMMAND(SSD_SOURCE_VOLTAGE, 0x41, 0xb0, 0x32),
		DRM_EPD_COMMAND(SSD_VCOM, 0x28),
		DRM_EPD_COMMAND(SSD_BORDER, SSD_BORDER_VCOM),
		{ }
	},
	.plane_inks = MONO_PLANES,
	.origin = DRM_EPD_UPLOADED,
	.differential = true,
};

static const u8 gray4_lut[SSD168X_LUT_SIZE] = {
	[SSD168X_LUT_LEVELS(0)] = 0x40, 0x48, 0x80,
	[SSD168X_LUT_LEVELS(1)] = 0x08, 0x48, 0x10,
	[SSD168X_LUT_LEVELS(2)] = 0x02, 0x48, 0x04,
	[SSD168X_LUT_LEVELS(3)] = 0x20, 0x48, 0x01,
	[SSD168X_LUT_GROUP(0)] = 0x0a, 0x19, 0x00, 0x03, 0x08,
	[SSD168X_LUT_GROUP(1)] = 0x14, 0x01, 0x00, 0x14, 0x01, 0x00, 0x03,
	[SSD168X_LUT_GROUP(2)] = 0x0a, 0x03, 0x00, 0x08, 0x19,
	[SSD168X_LUT_GROUP(3)] = 0x01, 0x00, 0x00, 0x00, 0x00, 0x00, 0x01,
	[SSD168X_LUT_RATES] = 0x22, 0x22, 0x22, 0x22, 0x22, 0x22,
};

/* The table of the 2.7inch V2, without its voltages, which are blamed for speckle here. */
static const struct drm_epd_waveform epd1in54_gray = {
	.setup = (const struct drm_epd_command[]) {
		DRM_EPD_TABLE(SSD_WRITE_LUT, gray4_lut),
		{ }
	},
	.border = gray_border,
	.plane_inks = GRAY_PLANES,
	.origin = DRM_EPD_UPLOADED,
	.experimental = true,
};

const struct drm_epd_panel drm_epd_waveshare_1in54_v2 = {
	.name = "waveshare-1in54-v2",
	.compatible = "waveshare,epd1in54-v2",
	.aliases = "epd1in54_V2 1.54inch-V2 GDEH0154D67 GDEY0154D67",
	.evidence = DATASHEET_AND_TRACE,
	.controller = DRM_EPD_SSD1681,
	.width = 200,
	.height = 200,
	.width_mm = 27,
	.height_mm = 27,
	.palette = &drm_epd_palette_mono,
	.min_celsius = 0,
	.max_celsius = 50,
	.waveforms = {
		[DRM_EPD_FULL] = &otp_mono,
		[DRM_EPD_FAST] = &epd1in54_fast,
		[DRM_EPD_GRAY] = &epd1in54_gray,
		[DRM_EPD_PARTIAL] = &epd1in54_partial,
	},
	.typical_ms = { 2510, 1720, 5520, 440 },
};

/* Midas MDE029A128296BW, with the waveforms of Waveshare's first 2.9inch */

static const u8 ssd1608_border[DRM_EPD_NUM_BORDERS] = {
	[DRM_EPD_BLACK] = SSD1608_BORDER_BLACK,
	[DRM_EPD_WHITE] = SSD1608_BORDER_WHITE,
	[DRM_EPD_BORDER_FLOATING] = SSD1608_BORDER_FLOATING,
};

static const u8 epd2in9_full_lut[SSD1608_LUT_SIZE] = {
	0x50, 0xaa, 0x55, 0xaa, 0x11,
	[SSD1608_LUT_LENGTHS] = 0xff, 0xff, 0x1f,
};

static const struct drm_epd_waveform epd2in9_full = {
	.setup = (const struct drm_epd_command[]) {
		DRM_EPD_TABLE(SSD_WRITE_LUT, epd2in9_full_lut),
		{ }
	},
	.border = ssd1608_border,
	.plane_inks = MONO_PLANES,
	.origin = DRM_EPD_UPLOADED,
};

static const u8 epd2in9_partial_lut[SSD1608_LUT_SIZE] = {
	0x10, 0x18, 0x18, 0x08, 0x18, 0x18, 0x08,
	[SSD1608_LUT_LENGTHS] = 0x13, 0x14, 0x44, 0x12,
};

/* It drives no pixel that stays, so it leaves the border as the full one set it. */
static const struct drm_epd_waveform epd2in9_partial = {
	.setup = (const struct drm_epd_command[]) {
		DRM_EPD_TABLE(SSD_WRITE_LUT, epd2in9_partial_lut),
		{ }
	},
	.plane_inks = MONO_PLANES,
	.origin = DRM_EPD_UPLOADED,
	.differential = true,
};

/* No VCOM: the Midas has its own in OTP. */
static const struct drm_epd_command ssd1608_setup[] = {
	DRM_EPD_COMMAND(SSD_SOFT_START, 0xcf, 0xce, 0x8d),
	DRM_EPD_COMMAND(SSD1608_DUMMY_LINES, 0x1a),
	DRM_EPD_COMMAND(SSD1608_GATE_TIME, 0x08),
	{ }
};

const struct drm_epd_panel drm_epd_midas_mde029a128296bw = {
	.name = "midas-mde029a128296bw",
	.compatible = "midas,mde029a128296bw",
	.aliases = "MDE029A128296BW",
	.evidence = DATASHEET_AND_SIMILAR,
	.controller = DRM_EPD_SSD1608,
	.width = 128,
	.height = 296,
	.width_mm = 29,
	.height_mm = 67,
	.palette = &drm_epd_palette_mono,
	.min_celsius = 0,
	.max_celsius = 50,
	.setup = ssd1608_setup,
	.waveforms = {
		[DRM_EPD_FULL] = &epd2in9_full,
		[DRM_EPD_PARTIAL] = &epd2in9_partial,
	},
	.typical_ms = { 1740, 0, 0, 480 },
};

/* SID JS0266HNP16 */

const struct drm_epd_panel drm_epd_sid_js0266hnp16 = {
	.name = "sid-js0266hnp16",
	.compatible = "sid,js0266hnp16",
	.aliases = "JS0266HNP16 SE0266HNP16",
	.evidence = DATASHEET_AND_SIMILAR,
	.controller = DRM_EPD_SSD1680,
	.width = 152,
	.height = 296,
	.width_mm = 31,
	.height_mm = 60,
	.source_offset = 8,
	.palette = &drm_epd_palette_red,
	.min_celsius = 0,
	.max_celsius = 40,
	.waveforms = {
		[DRM_EPD_FULL] = &otp_red,
	},
	.typical_ms = { 16880 },
};

/* Waveshare 2.13inch e-Paper V3 */

static const u8 epd2in13_full_lut[SSD168X_LUT_SIZE] = {
	[SSD168X_LUT_LEVELS(0)] = 0x80, 0x4a, 0x40,
	[SSD168X_LUT_LEVELS(1)] = 0x40, 0x4a, 0x80,
	[SSD168X_LUT_LEVELS(2)] = 0x80, 0x4a, 0x40,
	[SSD168X_LUT_LEVELS(3)] = 0x40, 0x4a, 0x80,
	[SSD168X_LUT_GROUP(0)] = 0x0f,
	[SSD168X_LUT_GROUP(1)] = 0x0f, 0x00, 0x00, 0x0f, 0x00, 0x00, 0x02,
	[SSD168X_LUT_GROUP(2)] = 0x0f,
	[SSD168X_LUT_GROUP(3)] = 0x01,
	[SSD168X_LUT_RATES] = 0x22, 0x22, 0x22, 0x22, 0x22, 0x22,
};

/* No vendor trusts the OTP of this glass. */
static const struct drm_epd_waveform epd2in13_full = {
	.setup = (const struct drm_epd_command[]) {
		DRM_EPD_TABLE(SSD_WRITE_LUT, epd2in13_full_lut),
		DRM_EPD_COMMAND(SSD_END_OPTION, 0x22),
		DRM_EPD_COMMAND(SSD_GATE_VOLTAGE, 0x17),
		DRM_EPD_COMMAND(SSD_SOURCE_VOLTAGE, 0x41, 0x00, 0x32),
		DRM_EPD_COMMAND(SSD_VCOM, 0x36),
		{ }
	},
	.border = mono_border,
	.plane_inks = MONO_PLANES,
	.origin = DRM_EPD_UPLOADED,
};

static const u8 epd2in13_partial_lut[SSD168X_LUT_SIZE] = {
	PARTIAL_LEVELS,
	[SSD168X_LUT_GROUP(0)] = 0x14,
	[SSD168X_LUT_GROUP(1)] = 0x01,
	[SSD168X_LUT_GROUP(2)] = 0x01,
	[SSD168X_LUT_RATES] = 0x22, 0x22, 0x22, 0x22, 0x22, 0x22,
};

static const struct drm_epd_waveform epd2in13_partial = {
	.setup = (const struct drm_epd_command[]) {
		DRM_EPD_TABLE(SSD_WRITE_LUT, epd2in13_partial_lut),
		DRM_EPD_COMMAND(SSD_END_OPTION, 0x22),
		DRM_EPD_COMMAND(SSD_GATE_VOLTAGE, 0x17),
		DRM_EPD_COMMAND(SSD_SOURCE_VOLTAGE, 0x41, 0x00, 0x32),
		DRM_EPD_COMMAND(SSD_VCOM, 0x36),
		DRM_EPD_COMMAND(SSD_BORDER, SSD_BORDER_VCOM),
		{ }
	},
	.plane_inks = MONO_PLANES,
	.origin = DRM_EPD_UPLOADED,
	.differential = true,
};

const struct drm_epd_panel drm_epd_waveshare_2in13_v3 = {
	.name = "waveshare-2in13-v3",
	.compatible = "waveshare,epd2in13-v3",
	.aliases = "epd2in13_V3 2.13inch-V3",
	.evidence = TRACE,
	.controller = DRM_EPD_SSD1680,
	.width = 122,
	.height = 250,
	.width_mm = 24,
	.height_mm = 49,
	.palette = &drm_epd_palette_mono,
	.min_celsius = 0,
	.max_celsius = 50,
	.source_offset = 8,
	.waveforms = {
		[DRM_EPD_FULL] = &epd2in13_full,
		[DRM_EPD_PARTIAL] = &epd2in13_partial,
	},
	.typical_ms = { 2660, 0, 0, 540 },
};

/* Waveshare 2.13inch e-Paper V4, 2.13inch (B) V4 and 2.7inch V2 */

static const struct drm_epd_waveform otp_partial = {
	.setup = (const struct drm_epd_command[]) {
		DRM_EPD_COMMAND(SSD_BORDER, SSD_BORDER_VCOM),
		{ }
	},
	.plane_inks = MONO_PLANES,
	.differential = true,
};

static const struct drm_epd_waveform ssd1680_fast = {
	.setup = (const struct drm_epd_command[]) {
		DRM_EPD_COMMAND(SSD_WRITE_TEMPERATURE, 0x64, 0x00),
		{ }
	},
	.border = mono_border,
	.plane_inks = MONO_PLANES,
	.origin = DRM_EPD_HIDDEN,
};

static const struct drm_epd_command gray4_setup[] = {
	DRM_EPD_TABLE(SSD_WRITE_LUT, gray4_lut),
	DRM_EPD_COMMAND(SSD_END_OPTION, 0x22),
	DRM_EPD_COMMAND(SSD_GATE_VOLTAGE, 0x17),
	DRM_EPD_COMMAND(SSD_SOURCE_VOLTAGE, 0x41, 0x00, 0x32),
	DRM_EPD_COMMAND(SSD_VCOM, 0x1c),
	{ }
};

static const struct drm_epd_waveform epd2in7_gray = {
	.setup = gray4_setup,
	.border = gray_border,
	.plane_inks = GRAY_PLANES,
	.origin = DRM_EPD_UPLOADED,
};

static const struct drm_epd_waveform epd2in13_gray = {
	.setup = gray4_setup,
	.border = gray_border,
	.plane_inks = GRAY_PLANES,
	.origin = DRM_EPD_UPLOADED,
	.experimental = true,
};

const struct drm_epd_panel drm_epd_waveshare_2in13_v4 = {
	.name = "waveshare-2in13-v4",
	.compatible = "waveshare,epd2in13-v4",
	.aliases = "epd2in13_V4 2.13inch-V4 GDEY0213B74",
	.evidence = TRACE,
	.controller = DRM_EPD_SSD1680,
	.width = 122,
	.height = 250,
	.width_mm = 24,
	.height_mm = 49,
	.palette = &drm_epd_palette_mono,
	.min_celsius = 0,
	.max_celsius = 50,
	.source_offset = 8,
	.waveforms = {
		[DRM_EPD_FULL] = &otp_mono,
		[DRM_EPD_FAST] = &ssd1680_fast,
		[DRM_EPD_GRAY] = &epd2in13_gray,
		[DRM_EPD_PARTIAL] = &otp_partial,
	},
	.typical_ms = { 3500, 1620, 5390, 460 },
};

const struct drm_epd_panel drm_epd_waveshare_2in13b_v4 = {
	.name = "waveshare-2in13b-v4",
	.compatible = "waveshare,epd2in13b-v4",
	.aliases = "epd2in13b_V4 2.13inch-B-V4 GDEY0213Z98",
	.evidence = TRACE,
	.controller = DRM_EPD_SSD1680,
	.width = 122,
	.height = 250,
	.width_mm = 24,
	.height_mm = 49,
	.palette = &drm_epd_palette_red,
	.min_celsius = 0,
	.max_celsius = 40,
	.source_offset = 8,
	.waveforms = {
		[DRM_EPD_FULL] = &otp_red,
	},
	.typical_ms = { 14590 },
};

const struct drm_epd_panel drm_epd_waveshare_2in7_v2 = {
	.name = "waveshare-2in7-v2",
	.compatible = "waveshare,epd2in7-v2",
	.aliases = "epd2in7_V2 2.7inch-V2 GDEY027T91",
	.evidence = TRACE,
	.controller = DRM_EPD_SSD1680,
	.width = 176,
	.height = 264,
	.width_mm = 38,
	.height_mm = 57,
	.palette = &drm_epd_palette_mono,
	.min_celsius = 0,
	.max_celsius = 50,
	.waveforms = {
		[DRM_EPD_FULL] = &otp_mono,
		[DRM_EPD_FAST] = &ssd1680_fast,
		[DRM_EPD_GRAY] = &epd2in7_gray,
		[DRM_EPD_PARTIAL] = &otp_partial,
	},
	.typical_ms = { 0, 1630, 5480, 460 },
};

/* Waveshare 2.9inch e-Paper V2 */

static const u8 epd2in9_v2_fast_lut[SSD168X_LUT_SIZE] = {
	[SSD168X_LUT_LEVELS(0)] = 0x90,
	[SSD168X_LUT_LEVELS(1)] = 0x60,
	[SSD168X_LUT_LEVELS(2)] = 0x90,
	[SSD168X_LUT_LEVELS(3)] = 0x60,
	[SSD168X_LUT_GROUP(0)] = 0x19, 0x19,
	[SSD168X_LUT_RATES] = 0x24, 0x42, 0x22, 0x22, 0x23, 0x32,
};

static const struct drm_epd_waveform epd2in9_v2_fast = {
	.setup = (const struct drm_epd_command[]) {
		DRM_EPD_TABLE(SSD_WRITE_LUT, epd2in9_v2_fast_lut),
		DRM_EPD_COMMAND(SSD_END_OPTION, 0x22),
		DRM_EPD_COMMAND(SSD_GATE_VOLTAGE, 0x17),
		DRM_EPD_COMMAND(SSD_SOURCE_VOLTAGE, 0x41, 0xae, 0x32),
		DRM_EPD_COMMAND(SSD_VCOM, 0x38),
		{ }
	},
	.border = mono_border,
	.plane_inks = MONO_PLANES,
	.origin = DRM_EPD_UPLOADED,
};

static const u8 epd2in9_v2_gray_lut[SSD168X_LUT_SIZE] = {
	[SSD168X_LUT_LEVELS(0)] = 0x00, 0x60,
	[SSD168X_LUT_LEVELS(1)] = 0x20, 0x60, 0x10,
	[SSD168X_LUT_LEVELS(2)] = 0x28, 0x60, 0x14,
	[SSD168X_LUT_LEVELS(3)] = 0x2a, 0x60, 0x15,
	[SSD168X_LUT_LEVELS(4)] = 0x00, 0x90,
	[SSD168X_LUT_GROUP(0)] = 0x00, 0x02, 0x00, 0x05, 0x14,
	[SSD168X_LUT_GROUP(1)] = 0x1e, 0x1e, 0x00, 0x00, 0x00, 0x00, 0x01,
	[SSD168X_LUT_GROUP(2)] = 0x00, 0x02, 0x00, 0x05, 0x14,
	[SSD168X_LUT_RATES] = 0x24, 0x22, 0x22, 0x22, 0x23, 0x32,
};

static const struct drm_epd_waveform epd2in9_v2_gray = {
	.setup = (const struct drm_epd_command[]) {
		DRM_EPD_TABLE(SSD_WRITE_LUT, epd2in9_v2_gray_lut),
		DRM_EPD_COMMAND(SSD_END_OPTION, 0x22),
		DRM_EPD_COMMAND(SSD_GATE_VOLTAGE, 0x17),
		DRM_EPD_COMMAND(SSD_SOURCE_VOLTAGE, 0x41, 0xae, 0x32),
		DRM_EPD_COMMAND(SSD_VCOM, 0x28),
		{ }
	},
	.border = gray_border,
	.plane_inks = GRAY_PLANES,
	.origin = DRM_EPD_UPLOADED,
};

static const u8 epd2in9_v2_partial_lut[SSD168X_LUT_SIZE] = {
	PARTIAL_LEVELS,
	[SSD168X_LUT_GROUP(0)] = 0x0a, 0x00, 0x00, 0x00, 0x00, 0x00, 0x02,
	[SSD168X_LUT_GROUP(1)] = 0x01,
	[SSD168X_LUT_GROUP(2)] = 0x01,
	[SSD168X_LUT_RATES] = 0x22, 0x22, 0x22, 0x22, 0x22, 0x22,
};

static const struct drm_epd_waveform epd2in9_v2_partial = {
	.setup = (const struct drm_epd_command[]) {
		DRM_EPD_TABLE(SSD_WRITE_LUT, epd2in9_v2_partial_lut),
		DRM_EPD_COMMAND(SSD_END_OPTION, 0x22),
		DRM_EPD_COMMAND(SSD_GATE_VOLTAGE, 0x17),
		DRM_EPD_COMMAND(SSD_SOURCE_VOLTAGE, 0x41, 0xb0, 0x32),
		DRM_EPD_COMMAND(SSD_VCOM, 0x36),
		DRM_EPD_COMMAND(SSD_BORDER, SSD_BORDER_VCOM),
		{ }
	},
	.plane_inks = MONO_PLANES,
	.origin = DRM_EPD_UPLOADED,
	.differential = true,
};

const struct drm_epd_panel drm_epd_waveshare_2in9_v2 = {
	.name = "waveshare-2in9-v2",
	.compatible = "waveshare,epd2in9-v2",
	.aliases = "epd2in9_V2 2.9inch-V2 GDEM029T94",
	.evidence = TRACE,
	.controller = DRM_EPD_SSD1680,
	.width = 128,
	.height = 296,
	.width_mm = 29,
	.height_mm = 67,
	.palette = &drm_epd_palette_mono,
	.min_celsius = 0,
	.max_celsius = 50,
	.source_offset = 8,
	.waveforms = {
		[DRM_EPD_FULL] = &otp_mono,
		[DRM_EPD_FAST] = &epd2in9_v2_fast,
		[DRM_EPD_GRAY] = &epd2in9_v2_gray,
		[DRM_EPD_PARTIAL] = &epd2in9_v2_partial,
	},
	.typical_ms = { 4010, 1240, 2520, 740 },
};

/* Waveshare 4.2inch e-Paper V2. In mode 1 the larger chips must not see the red plane. */

/* The SSD1677's border register has no bit for the red phases. */
static const u8 large_border[DRM_EPD_NUM_BORDERS] = {
	[DRM_EPD_BLACK] = SSD_BORDER_LUT(0),
	[DRM_EPD_WHITE] = SSD_BORDER_LUT(1),
	[DRM_EPD_BORDER_FLOATING] = SSD_BORDER_FLOATING,
};

static const struct drm_epd_waveform large_full = {
	.setup = (const struct drm_epd_command[]) {
		DRM_EPD_COMMAND(SSD_RAM_OPTIONS, SSD_RED_RAM_AS_ZEROS, 0x00),
		{ }
	},
	.border = large_border,
	.plane_inks = MONO_PLANES,
};

static const struct drm_epd_waveform large_partial = {
	.setup = (const struct drm_epd_command[]) {
		DRM_EPD_COMMAND(SSD_RAM_OPTIONS, 0x00, 0x00),
		DRM_EPD_COMMAND(SSD_BORDER, SSD_BORDER_VCOM),
		{ }
	},
	.plane_inks = MONO_PLANES,
	.differential = true,
};

static const struct drm_epd_waveform epd4in2_fast = {
	.setup = (const struct drm_epd_command[]) {
		DRM_EPD_COMMAND(SSD_RAM_OPTIONS, SSD_RED_RAM_AS_ZEROS, 0x00),
		DRM_EPD_COMMAND(SSD_WRITE_TEMPERATURE, 0x6e),
		{ }
	},
	.border = large_border,
	.plane_inks = MONO_PLANES,
	.origin = DRM_EPD_HIDDEN,
};

static const u8 epd4in2_gray_lut[SSD1683_LUT_SIZE] = {
	[SSD1683_LUT_TABLE(0)] =
		0x01, 0x0a, 0x1b, 0x0f, 0x03, 0x01, 0x01, 0x05, 0x0a, 0x01, 0x0a, 0x01, 0x01, 0x01,
		0x05, 0x08, 0x03, 0x02, 0x04, 0x01, 0x01, 0x01, 0x04, 0x04, 0x02, 0x00, 0x01, 0x01,
		0x01, 0x00, 0x00, 0x00, 0x00, 0x01, 0x01, 0x01, 0x00, 0x00, 0x00, 0x00, 0x01, 0x01,
	[SSD1683_LUT_TABLE(1)] =
		0x01, 0x0a, 0x1b, 0x0f, 0x03, 0x01, 0x01, 0x05, 0x4a, 0x01, 0x8a, 0x01, 0x01, 0x01,
		0x05, 0x48, 0x03, 0x82, 0x84, 0x01, 0x01, 0x01, 0x84, 0x84, 0x82, 0x00, 0x01, 0x01,
		0x01, 0x00, 0x00, 0x00, 0x00, 0x01, 0x01, 0x01, 0x00, 0x00, 0x00, 0x00, 0x01, 0x01,
	[SSD1683_LUT_TABLE(2)] =
		0x01, 0x0a, 0x1b, 0x8f, 0x03, 0x01, 0x01, 0x05, 0x4a, 0x01, 0x8a, 0x01, 0x01, 0x01,
		0x05, 0x48, 0x83, 0x82, 0x04, 0x01, 0x01, 0x01, 0x04, 0x04, 0x02, 0x00, 0x01, 0x01,
		0x01, 0x00, 0x00, 0x00, 0x00, 0x01, 0x01, 0x01, 0x00, 0x00, 0x00, 0x00, 0x01, 0x01,
	[SSD1683_LUT_TABLE(3)] =
		0x01, 0x8a, 0x1b, 0x8f, 0x03, 0x01, 0x01, 0x05, 0x4a, 0x01, 0x8a, 0x01, 0x01, 0x01,
		0x05, 0x48, 0x83, 0x02, 0x04, 0x01, 0x01, 0x01, 0x04, 0x04, 0x02, 0x00, 0x01, 0x01,
		0x01, 0x00, 0x00, 0x00, 0x00, 0x01, 0x01, 0x01, 0x00, 0x00, 0x00, 0x00, 0x01, 0x01,
	[SSD1683_LUT_TABLE(4)] =
		0x01, 0x8a, 0x9b, 0x8f, 0x03, 0x01, 0x01, 0x05, 0x4a, 0x01, 0x8a, 0x01, 0x01, 0x01,
		0x05, 0x48, 0x03, 0x42, 0x04, 0x01, 0x01, 0x01, 0x04, 0x04, 0x42, 0x00, 0x01, 0x01,
		0x01, 0x00, 0x00, 0x00, 0x00, 0x01, 0x01, 0x01, 0x00, 0x00, 0x00, 0x00, 0x01, 0x01,
	[SSD1683_LUT_RATE] = 0x02,
};

static const u8 epd4in2_gray_border[DRM_EPD_NUM_BORDERS] = {
	[DRM_EPD_BLACK] = SSD_BORDER_LUT(0),
	[DRM_EPD_WHITE] = SSD_BORDER_LUT(3),
	[DRM_EPD_BORDER_FLOATING] = SSD_BORDER_FLOATING,
};

static const struct drm_epd_waveform epd4in2_gray = {
	.setup = (const struct drm_epd_command[]) {
		DRM_EPD_COMMAND(SSD_RAM_OPTIONS, 0x00, 0x00),
		DRM_EPD_COMMAND(SSD_SOFT_START, 0x8b, 0x9c, 0xa4, 0x0f),
		DRM_EPD_TABLE(SSD_WRITE_LUT, epd4in2_gray_lut),
		DRM_EPD_COMMAND(SSD_END_OPTION, 0x07),
		DRM_EPD_COMMAND(SSD_GATE_VOLTAGE, 0x17),
		DRM_EPD_COMMAND(SSD_SOURCE_VOLTAGE, 0x41, 0xa8, 0x32),
		DRM_EPD_COMMAND(SSD_VCOM, 0x30),
		{ }
	},
	.border = epd4in2_gray_border,
	.plane_inks = { INK(WHITE) | INK(LIGHT_GRAY), INK(WHITE) | INK(DARK_GRAY) },
	.origin = DRM_EPD_UPLOADED,
	.mode_2 = true,
};

const struct drm_epd_panel drm_epd_waveshare_4in2_v2 = {
	.name = "waveshare-4in2-v2",
	.compatible = "waveshare,epd4in2-v2",
	.aliases = "epd4in2_V2 4.2inch-V2 GDEY042T81",
	.evidence = TRACE,
	.controller = DRM_EPD_SSD1683,
	.width = 400,
	.height = 300,
	.width_mm = 85,
	.height_mm = 64,
	.palette = &drm_epd_palette_mono,
	.min_celsius = 0,
	.max_celsius = 50,
	.waveforms = {
		[DRM_EPD_FULL] = &large_full,
		[DRM_EPD_FAST] = &epd4in2_fast,
		[DRM_EPD_GRAY] = &epd4in2_gray,
		[DRM_EPD_PARTIAL] = &large_partial,
	},
	.typical_ms = { 0, 1140, 5400, 360 },
};

/* Waveshare 4.26inch e-Paper */

static const struct drm_epd_waveform epd4in26_fast = {
	.setup = (const struct drm_epd_command[]) {
		DRM_EPD_COMMAND(SSD_RAM_OPTIONS, SSD_RED_RAM_AS_ZEROS, 0x00),
		DRM_EPD_COMMAND(SSD_WRITE_TEMPERATURE, 0x5a),
		{ }
	},
	.border = large_border,
	.plane_inks = MONO_PLANES,
	.origin = DRM_EPD_HIDDEN,
};

static const u8 epd4in26_gray_lut[SSD1677_LUT_SIZE] = {
	[SSD1677_LUT_LEVELS(0)] = 0x80, 0x48, 0x4a, 0x22,
	[SSD1677_LUT_LEVELS(1)] = 0x0a, 0x48, 0x68,
	[SSD1677_LUT_LEVELS(2)] = 0x88, 0x48, 0x60,
	[SSD1677_LUT_LEVELS(3)] = 0xa8, 0x48, 0x45,
	[SSD1677_LUT_GROUP(0)] = 0x07, 0x1e, 0x1c, 0x02,
	[SSD1677_LUT_GROUP(1)] = 0x05, 0x01, 0x05, 0x01, 0x02,
	[SSD1677_LUT_GROUP(2)] = 0x08, 0x01, 0x01, 0x04, 0x04,
	[SSD1677_LUT_GROUP(3)] = 0x00, 0x02, 0x00, 0x02, 0x01,
	[SSD1677_LUT_GROUP(9)] = 0x00, 0x00, 0x00, 0x00, 0x01,
	[SSD1677_LUT_RATES] = 0x22, 0x22, 0x22, 0x22, 0x22,
};

static const struct drm_epd_waveform epd4in26_gray = {
	.setup = (const struct drm_epd_command[]) {
		DRM_EPD_COMMAND(SSD_RAM_OPTIONS, 0x00, 0x00),
		DRM_EPD_TABLE(SSD_WRITE_LUT, epd4in26_gray_lut),
		DRM_EPD_COMMAND(SSD_GATE_VOLTAGE, 0x17),
		DRM_EPD_COMMAND(SSD_SOURCE_VOLTAGE, 0x41, 0xa8, 0x32),
		DRM_EPD_COMMAND(SSD_VCOM, 0x30),
		{ }
	},
	.border = gray_border,
	.plane_inks = GRAY_PLANES,
	.origin = DRM_EPD_UPLOADED,
};

const struct drm_epd_panel drm_epd_waveshare_4in26 = {
	.name = "waveshare-4in26",
	.compatible = "waveshare,epd4in26",
	.aliases = "epd4in26 4.26inch GDEQ0426T82",
	.evidence = TRACE,
	.controller = DRM_EPD_SSD1677,
	.width = 800,
	.height = 480,
	.width_mm = 93,
	.height_mm = 56,
	.palette = &drm_epd_palette_mono,
	.min_celsius = 0,
	.max_celsius = 50,
	.mirror = DRM_EPD_FLIP_Y,
	.setup = (const struct drm_epd_command[]) {
		DRM_EPD_COMMAND(SSD_SOFT_START, 0xae, 0xc7, 0xc3, 0xc0, 0x80),
		DRM_EPD_COMMAND(SSD_DRIVER_OUTPUT, 0xdf, 0x01, SSD_GATES_EVEN_THEN_ODD),
		{ }
	},
	.waveforms = {
		[DRM_EPD_FULL] = &large_full,
		[DRM_EPD_FAST] = &epd4in26_fast,
		[DRM_EPD_GRAY] = &epd4in26_gray,
		[DRM_EPD_PARTIAL] = &large_partial,
	},
	.typical_ms = { 0, 1570, 3940, 500 },
};

/* Unlisted glass */

/* Its OTP may be blank, so it gets the VCOM that all working code writes. */
static const struct drm_epd_waveform unlisted_ssd1608_full = {
	.setup = (const struct drm_epd_command[]) {
		DRM_EPD_COMMAND(SSD_VCOM, 0xa8),
		DRM_EPD_TABLE(SSD_WRITE_LUT, epd2in9_full_lut),
		{ }
	},
	.border = ssd1608_border,
	.plane_inks = MONO_PLANES,
	.origin = DRM_EPD_UPLOADED,
};

const struct drm_epd_generic drm_epd_generic_ssd1608 = {
	.setup = ssd1608_setup,
	.plain = &unlisted_ssd1608_full,
};

const struct drm_epd_generic drm_epd_generic_ssd168x = {
	.plain = &otp_mono,
	.red = &otp_red,
};

const struct drm_epd_generic drm_epd_generic_ssd_large = {
	.plain = &large_full,
	.red = &otp_red,
};
