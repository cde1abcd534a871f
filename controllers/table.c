// SPDX-License-Identifier: GPL-2.0-only
/*
 * The controllers and their limits, and the refresh modes, by name.
 */

#include "panels/panel.h"

const struct drm_epd_controller_info drm_epd_controllers[DRM_EPD_NUM_CONTROLLERS] = {
	[DRM_EPD_SSD1608] = { "SSD1608", 240, 320, .offsets_sources = true, .min_vcom_mv = 200 },
	[DRM_EPD_SSD1680] = { "SSD1680", 176, 296, .offsets_sources = true, .min_vcom_mv = 200 },
	[DRM_EPD_SSD1681] = { "SSD1681", 200, 200, .offsets_sources = true, .min_vcom_mv = 200 },
	[DRM_EPD_SSD1683] = { "SSD1683", 400, 300, .offsets_sources = true, .min_vcom_mv = 200 },
	[DRM_EPD_SSD1677] = { "SSD1677", 960, 680, .offsets_sources = true, .min_vcom_mv = 200 },
	[DRM_EPD_UC8151] = { "UC8151", 160, 296, .min_vcom_mv = 100 },
	[DRM_EPD_UC8179] = { "UC8179", 800, 600, .min_vcom_mv = 100 },
	[DRM_EPD_JD79661] = { "JD79661", 176, 296 },
	[DRM_EPD_JD79667] = { "JD79667", 200, 384, .min_vcom_mv = 100 },
	/* Not published: enough for the panels that are known. */
	[DRM_EPD_SPECTRA6] = { "Spectra6", 800, 600 },
};

const char *const drm_epd_mode_names[DRM_EPD_NUM_MODES] = {
	[DRM_EPD_MODE_AUTO] = "auto",
	[DRM_EPD_MODE_PARTIAL] = "partial",
	[DRM_EPD_MODE_FULL] = "full",
	[DRM_EPD_MODE_FAST] = "fast",
	[DRM_EPD_MODE_GRAY4] = "gray4",
};
