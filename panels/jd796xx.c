// SPDX-License-Identifier: GPL-2.0-only
/*
 * Panels on Jadard JD796xx controllers. Their waveforms live in the chip.
 */

#include "controllers/jd796xx.h"
#include "panels.h"

static const u8 border[DRM_EPD_NUM_BORDERS] = {
	[DRM_EPD_BLACK] = JD_BORDER_BLACK,
	[DRM_EPD_WHITE] = JD_BORDER_WHITE,
	[DRM_EPD_RED] = JD_BORDER_RED,
	[DRM_EPD_YELLOW] = JD_BORDER_YELLOW,
	[DRM_EPD_BORDER_FLOATING] = JD_BORDER_FLOATING,
};

static const struct drm_epd_waveform full = {
	.border = border,
};

/* The full waveform in a window. What lies outside may bleed, hence the short run. */
static const struct drm_epd_waveform window = {
	.setup = (const struct drm_epd_command[]) {
		DRM_EPD_COMMAND(JD_DATA_INTERVAL, JD_BORDER_FLOATING),
		{ }
	},
	.max_run = 5,
};

static const struct drm_epd_command setup[] = {
	DRM_EPD_COMMAND(JD_VENDOR_4D, 0x78),
	DRM_EPD_COMMAND(JD_PANEL_SETTING, 0x0f, 0x29),
	DRM_EPD_COMMAND(JD_POWER_SETTING, 0x07, 0x00),
	DRM_EPD_COMMAND(JD_POWER_OFF_TIMING, 0x10, 0x54, 0x44),
	DRM_EPD_COMMAND(JD_BOOSTER, 0x05, 0x00, 0x3f, 0x0a, 0x25, 0x12, 0x1a),
	DRM_EPD_COMMAND(JD_NON_OVERLAP, 0x02, 0x02),
	DRM_EPD_COMMAND(JD_VENDOR_E7, 0x1c),
	DRM_EPD_COMMAND(JD_POWER_SAVING, 0x22),
	DRM_EPD_COMMAND(JD_VENDOR_B4, 0xd0),
	DRM_EPD_COMMAND(JD_VENDOR_B5, 0x03),
	DRM_EPD_COMMAND(JD_VENDOR_E9, 0x01),
	DRM_EPD_COMMAND(JD_PLL, JD_PLL_DYNAMIC),
	{ }
};

const struct drm_epd_panel drm_epd_gooddisplay_gdey0266f51h = {
	.name = "gooddisplay-gdey0266f51h",
	.compatible = "gooddisplay,gdey0266f51h",
	.aliases = "GDEY0266F51H epd2in66g 2.66inch-G",
	.evidence = DATASHEET_AND_TRACE,
	.controller = DRM_EPD_JD79667,
	.width = 184,
	.height = 360,
	.width_mm = 31,
	.height_mm = 60,
	.palette = &drm_epd_palette_red_yellow,
	.min_celsius = 0,
	.max_celsius = 40,
	.setup = setup,
	.waveforms = {
		[DRM_EPD_FULL] = &full,
		[DRM_EPD_PARTIAL] = &window,
	},
	.typical_ms = { 26000, 0, 0, 26000 },
};

const struct drm_epd_panel drm_epd_waveshare_2in13g = {
	.name = "waveshare-2in13g",
	.compatible = "waveshare,epd2in13g",
	.aliases = "epd2in13g 2.13inch-G GDEY0213F51",
	.note = "For the first version. A sticker that says V2 means another chip.",
	.evidence = TRACE,
	.controller = DRM_EPD_JD79661,
	.width = 122,
	.height = 250,
	.width_mm = 24,
	.height_mm = 49,
	.palette = &drm_epd_palette_red_yellow,
	.min_celsius = 0,
	.max_celsius = 40,
	.setup = setup,
	.waveforms = {
		[DRM_EPD_FULL] = &full,
		[DRM_EPD_PARTIAL] = &window,
	},
	.typical_ms = { 21400, 0, 0, 21400 },
};

const struct drm_epd_generic drm_epd_generic_jd796xx = {
	.setup = setup,
	.plain = &full,
};
