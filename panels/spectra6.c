// SPDX-License-Identifier: GPL-2.0-only
/*
 * E Ink Spectra 6 panels. With no datasheet to go by, each keeps its vendor's
 * values in its vendor's order. The waveform's set-up follows the power-on.
 */

#include "controllers/spectra6.h"
#include "panels.h"

#define UNLOCK		DRM_EPD_COMMAND(SPECTRA_UNLOCK, 0x49, 0x55, 0x20, 0x08, 0x09, 0x18)
#define BOOSTER(last)	DRM_EPD_COMMAND(SPECTRA_BOOSTER_2, 0x6f, 0x1f, 0x17, last)

/* All but the 7.3inch of Waveshare start so. */
static const struct drm_epd_command common_setup[] = {
	UNLOCK,
	DRM_EPD_COMMAND(SPECTRA_POWER_SETTING, 0x3f),
	DRM_EPD_COMMAND(SPECTRA_PANEL_SETTING, 0x5f, 0x69),
	DRM_EPD_COMMAND(SPECTRA_BOOSTER_1, 0x40, 0x1f, 0x1f, 0x2c),
	DRM_EPD_COMMAND(SPECTRA_BOOSTER_3, 0x6f, 0x1f, 0x1f, 0x22),
	BOOSTER(0x17),
	DRM_EPD_COMMAND(SPECTRA_POWER_OFF_TIMING, 0x00, 0x54, 0x00, 0x44),
	DRM_EPD_COMMAND(SPECTRA_NON_OVERLAP, 0x02, 0x00),
	DRM_EPD_COMMAND(SPECTRA_PLL, 0x08),
	DRM_EPD_COMMAND(SPECTRA_DATA_INTERVAL, 0x3f),
	{ }
};

static const struct drm_epd_waveform epd7in3e = { };

const struct drm_epd_panel drm_epd_waveshare_7in3e = {
	.name = "waveshare-7in3e",
	.compatible = "waveshare,epd7in3e",
	.aliases = "epd7in3e 7.3inch-E GDEP073E01",
	.evidence = TRACE,
	.controller = DRM_EPD_SPECTRA6,
	.width = 800,
	.height = 480,
	.width_mm = 160,
	.height_mm = 96,
	.palette = &drm_epd_palette_six,
	.min_celsius = 0,
	.max_celsius = 50,
	.setup = (const struct drm_epd_command[]) {
		UNLOCK,
		DRM_EPD_COMMAND(SPECTRA_POWER_SETTING, 0x3f),
		DRM_EPD_COMMAND(SPECTRA_PANEL_SETTING, 0x5f, 0x69),
		DRM_EPD_COMMAND(SPECTRA_POWER_OFF_TIMING, 0x00, 0x54, 0x00, 0x44),
		DRM_EPD_COMMAND(SPECTRA_BOOSTER_1, 0x40, 0x1f, 0x1f, 0x2c),
		BOOSTER(0x49),
		DRM_EPD_COMMAND(SPECTRA_BOOSTER_3, 0x6f, 0x1f, 0x1f, 0x22),
		DRM_EPD_COMMAND(SPECTRA_PLL, 0x03),
		DRM_EPD_COMMAND(SPECTRA_DATA_INTERVAL, 0x3f),
		DRM_EPD_COMMAND(SPECTRA_NON_OVERLAP, 0x02, 0x00),
		DRM_EPD_COMMAND(SPECTRA_RESOLUTION, 0x03, 0x20, 0x01, 0xe0),
		DRM_EPD_COMMAND(SPECTRA_VENDOR_84, 0x01),
		DRM_EPD_COMMAND(SPECTRA_POWER_SAVING, 0x2f),
		{ }
	},
	.waveforms = {
		[DRM_EPD_FULL] = &epd7in3e,
	},
	.typical_ms = { 12500 },
};

static const struct drm_epd_waveform epd4in0e = {
	.setup = (const struct drm_epd_command[]) {
		BOOSTER(0x27),
		DRM_EPD_DELAY(200),
		{ }
	},
};

const struct drm_epd_panel drm_epd_waveshare_4in0e = {
	.name = "waveshare-4in0e",
	.compatible = "waveshare,epd4in0e",
	.aliases = "epd4in0e 4inch-E",
	.evidence = TRACE,
	.controller = DRM_EPD_SPECTRA6,
	.width = 400,
	.height = 600,
	.width_mm = 56,
	.height_mm = 85,
	.palette = &drm_epd_palette_six,
	.min_celsius = 0,
	.max_celsius = 50,
	.setup = (const struct drm_epd_command[]) {
		DRM_EPD_INCLUDE(common_setup),
		DRM_EPD_COMMAND(SPECTRA_RESOLUTION, 0x01, 0x90, 0x02, 0x58),
		DRM_EPD_COMMAND(SPECTRA_POWER_SAVING, 0x2f),
		DRM_EPD_COMMAND(SPECTRA_VENDOR_84, 0x01),
		DRM_EPD_DELAY(200),
		{ }
	},
	.pause_ms = 200,
	.waveforms = {
		[DRM_EPD_FULL] = &epd4in0e,
	},
	.typical_ms = { 19000 },
};

static const struct drm_epd_waveform impression_7in3e = {
	.setup = (const struct drm_epd_command[]) {
		BOOSTER(0x49),
		DRM_EPD_DELAY(300),
		{ }
	},
};

const struct drm_epd_panel drm_epd_pimoroni_impression_7in3e = {
	.name = "pimoroni-impression-7in3e",
	.compatible = "pimoroni,impression-7in3e",
	.aliases = "inky_e673 Inky-Impression-7.3",
	.note = "For the six-colour board of 2025 and later, not the seven-colour one.",
	.evidence = TRACE,
	.controller = DRM_EPD_SPECTRA6,
	.width = 800,
	.height = 480,
	.width_mm = 160,
	.height_mm = 96,
	.palette = &drm_epd_palette_six,
	.min_celsius = 0,
	.max_celsius = 50,
	.setup = (const struct drm_epd_command[]) {
		DRM_EPD_INCLUDE(common_setup),
		DRM_EPD_COMMAND(SPECTRA_RESOLUTION, 0x03, 0x20, 0x01, 0xe0),
		DRM_EPD_COMMAND(SPECTRA_POWER_SAVING, 0x2f),
		DRM_EPD_COMMAND(SPECTRA_VCOM_DC, 0x01),
		{ }
	},
	.pause_ms = 300,
	.blind_ms = 32000,
	.finish = (const struct drm_epd_command[]) {
		DRM_EPD_COMMAND(SPECTRA_PANEL_SETTING, 0x4f, 0x6e),
		DRM_EPD_DELAY(600),
		{ }
	},
	.waveforms = {
		[DRM_EPD_FULL] = &impression_7in3e,
	},
	.typical_ms = { 12500 },
};

static const struct drm_epd_waveform impression_4in0e = {
	.setup = (const struct drm_epd_command[]) {
		BOOSTER(0x47),
		DRM_EPD_DELAY(300),
		{ }
	},
};

const struct drm_epd_panel drm_epd_pimoroni_impression_4in0e = {
	.name = "pimoroni-impression-4in0e",
	.compatible = "pimoroni,impression-4in0e",
	.aliases = "inky_e640 Inky-Impression-4.0",
	.note = "For the six-colour board. Add rotate=90 to have it as Pimoroni's library does.",
	.evidence = TRACE,
	.controller = DRM_EPD_SPECTRA6,
	.width = 400,
	.height = 600,
	.width_mm = 56,
	.height_mm = 85,
	.palette = &drm_epd_palette_six,
	.min_celsius = 0,
	.max_celsius = 50,
	.setup = (const struct drm_epd_command[]) {
		DRM_EPD_INCLUDE(common_setup),
		DRM_EPD_COMMAND(SPECTRA_RESOLUTION, 0x01, 0x90, 0x02, 0x58),
		DRM_EPD_COMMAND(SPECTRA_POWER_SAVING, 0x2f),
		DRM_EPD_COMMAND(SPECTRA_VCOM_DC, 0x01),
		{ }
	},
	.pause_ms = 300,
	.blind_ms = 40000,
	.waveforms = {
		[DRM_EPD_FULL] = &impression_4in0e,
	},
	.typical_ms = { 19000 },
};
