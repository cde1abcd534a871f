// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * One descriptor for each controller, and the commands that it may be sent.
 */

#include <linux/kernel.h>
#include <linux/string.h>

#include "controllers/controller.h"
#include "controllers/jd796xx.h"
#include "controllers/spectra6.h"
#include "controllers/ssd16xx.h"
#include "controllers/uc81xx.h"

#define SETTING(_opcode, _name, _min_len, _max_len) \
	{ .opcode = (_opcode), .name = (_name), .min_len = (_min_len), .max_len = (_max_len) }

#define UC_TABLE(_opcode, _name) \
	{ .opcode = (_opcode), .flags = DRM_EPD_COMMAND_LUT, .name = (_name), \
	  .min_len = UC_MIN_LUT_SIZE, .max_len = UC_MAX_LUT_SIZE }

/*
 * Command 01 is the power setting on all families but the SSD16xx. BUSY does not tell
 * those apart, so none may set the bit that makes a UC8179's programming voltage.
 */
#define POWER_SETTING(_opcode, _max_len) \
	{ .opcode = (_opcode), .name = "power-setting", .min_len = 1, .max_len = (_max_len), \
	  .forbidden[1] = UC8179_PROGRAMMING_VOLTAGE }

static const struct drm_epd_command ssd1608_commands[] = {
	SETTING(SSD_DRIVER_OUTPUT, "driver-output", 3, 3),
	SETTING(SSD_SOFT_START, "soft-start", 3, 3),
	SETTING(SSD_VCOM, "vcom", 1, 1),
	SETTING(SSD1608_DUMMY_LINES, "dummy-lines", 1, 1),
	SETTING(SSD1608_GATE_TIME, "gate-time", 1, 1),
	SETTING(SSD_BORDER, "border", 1, 1),
	{ SSD_WRITE_LUT, DRM_EPD_COMMAND_LUT, .name = "lut" },
	{ SSD_DEEP_SLEEP },
	{ SSD_ENTRY_MODE },
	{ SSD_ACTIVATE },
	{ SSD_STAGES },
	{ SSD_WRITE_BW_RAM },
	{ SSD_RAM_X_WINDOW },
	{ SSD_RAM_Y_WINDOW },
	{ SSD_RAM_X_COUNTER },
	{ SSD_RAM_Y_COUNTER },
};

static const struct drm_epd_command ssd168x_commands[] = {
	SETTING(SSD_DRIVER_OUTPUT, "driver-output", 3, 3),
	SETTING(SSD_GATE_VOLTAGE, "gate-voltage", 1, 1),
	SETTING(SSD_SOURCE_VOLTAGE, "source-voltage", 3, 3),
	SETTING(SSD_SOFT_START, "soft-start", 3, 5),
	SETTING(SSD_WRITE_TEMPERATURE, "temperature", 1, 2),
	SETTING(SSD_RAM_OPTIONS, "ram-options", 1, 2),
	SETTING(SSD_VCOM, "vcom", 1, 1),
	SETTING(SSD_BORDER, "border", 1, 1),
	SETTING(SSD_END_OPTION, "end-option", 1, 1),
	{ SSD_WRITE_LUT, DRM_EPD_COMMAND_LUT, .name = "lut" },
	{ SSD_DEEP_SLEEP },
	{ SSD_SW_RESET },
	{ SSD_HV_DETECT },
	{ SSD_VCI_DETECT },
	{ SSD_SENSOR },
	{ SSD_READ_TEMPERATURE },
	{ SSD_ACTIVATE },
	{ SSD_STAGES },
	{ SSD_READ_DISPLAY_OPTION },
	{ SSD_READ_USER_ID },
	{ SSD_READ_STATUS },
	{ SSD_ENTRY_MODE, DRM_EPD_COMMAND_PER_CHIP },
	{ SSD_WRITE_BW_RAM, DRM_EPD_COMMAND_PER_CHIP },
	{ SSD_WRITE_RED_RAM, DRM_EPD_COMMAND_PER_CHIP },
	{ SSD_RAM_X_WINDOW, DRM_EPD_COMMAND_PER_CHIP },
	{ SSD_RAM_Y_WINDOW, DRM_EPD_COMMAND_PER_CHIP },
	{ SSD_RAM_X_COUNTER, DRM_EPD_COMMAND_PER_CHIP },
	{ SSD_RAM_Y_COUNTER, DRM_EPD_COMMAND_PER_CHIP },
};

static const struct drm_epd_command uc81xx_commands[] = {
	SETTING(UC_PANEL_SETTING, "panel-setting", 1, 1),
	POWER_SETTING(UC_POWER_SETTING, 5),
	SETTING(UC_BOOSTER, "booster", 3, 4),
	SETTING(UC8179_DUAL_SPI, "dual-spi", 1, 1),
	UC_TABLE(UC_LUT_VCOM, "lut-vcom"),
	UC_TABLE(UC_LUT_WHITE_WHITE, "lut-white-white"),
	UC_TABLE(UC_LUT_BLACK_WHITE, "lut-black-white"),
	UC_TABLE(UC_LUT_WHITE_BLACK, "lut-white-black"),
	UC_TABLE(UC_LUT_BLACK_BLACK, "lut-black-black"),
	{ UC_PLL, DRM_EPD_COMMAND_FRAME_RATE, .name = "pll", .min_len = 1, .max_len = 1 },
	SETTING(UC_DATA_INTERVAL, "data-interval", 1, 2),
	SETTING(UC_NON_OVERLAP, "non-overlap", 1, 1),
	SETTING(UC_VCOM_DC, "vcom", 1, 1),
	SETTING(UC_CASCADE, "cascade", 1, 1),
	SETTING(UC_POWER_SAVING, "power-saving", 1, 1),
	SETTING(UC_FORCE_TEMPERATURE, "force-temperature", 1, 1),
	{ UC_POWER_OFF },
	{ UC_POWER_ON },
	{ UC_DEEP_SLEEP },
	{ UC_WRITE_OLD },
	{ UC_REFRESH },
	{ UC_WRITE_NEW },
	{ UC_READ_TEMPERATURE },
	{ UC_SENSOR },
	{ UC_READ_LOW_POWER },
	{ UC_RESOLUTION },
	{ UC_READ_REVISION },
	{ UC_READ_FLAGS },
	{ UC_WINDOW, DRM_EPD_COMMAND_GUARDED },
	{ UC_WINDOW_IN, DRM_EPD_COMMAND_GUARDED },
	{ UC_WINDOW_OUT, DRM_EPD_COMMAND_GUARDED },
};

static const struct drm_epd_command jd796xx_commands[] = {
	SETTING(JD_PANEL_SETTING, "panel-setting", 2, 2),
	POWER_SETTING(JD_POWER_SETTING, 6),
	SETTING(JD_POWER_OFF_TIMING, "power-off-timing", 3, 3),
	SETTING(JD_BOOSTER, "booster", 1, 7),
	SETTING(JD_PLL, "pll", 1, 1),
	SETTING(JD_DATA_INTERVAL, "data-interval", 1, 1),
	SETTING(JD_NON_OVERLAP, "non-overlap", 2, 2),
	SETTING(JD_VCOM_DC, "vcom", 1, 1),
	SETTING(JD_POWER_SAVING, "power-saving", 1, 1),
	SETTING(JD_VENDOR_4D, "vendor-4d", 1, 1),
	SETTING(JD_VENDOR_B4, "vendor-b4", 1, 1),
	SETTING(JD_VENDOR_B5, "vendor-b5", 1, 1),
	SETTING(JD_VENDOR_E7, "vendor-e7", 1, 1),
	SETTING(JD_VENDOR_E9, "vendor-e9", 1, 1),
	{ JD_POWER_OFF },
	{ JD_POWER_ON },
	{ JD_DEEP_SLEEP },
	{ JD_WRITE_RAM },
	{ JD_REFRESH },
	{ JD_READ_TEMPERATURE },
	{ JD_SENSOR },
	{ JD_READ_LOW_POWER },
	{ JD_RESOLUTION },
	{ JD_READ_REVISION },
	{ JD_WINDOW },
};

/* With no datasheet, the lengths are those that the vendors send. */
static const struct drm_epd_command spectra6_commands[] = {
	SETTING(SPECTRA_PANEL_SETTING, "panel-setting", 2, 2),
	POWER_SETTING(SPECTRA_POWER_SETTING, 1),
	SETTING(SPECTRA_POWER_OFF_TIMING, "power-off-timing", 4, 4),
	SETTING(SPECTRA_BOOSTER_1, "booster-1", 4, 4),
	SETTING(SPECTRA_BOOSTER_2, "booster-2", 4, 4),
	SETTING(SPECTRA_BOOSTER_3, "booster-3", 4, 4),
	SETTING(SPECTRA_PLL, "pll", 1, 1),
	SETTING(SPECTRA_DATA_INTERVAL, "data-interval", 1, 1),
	SETTING(SPECTRA_NON_OVERLAP, "non-overlap", 2, 2),
	SETTING(SPECTRA_RESOLUTION, "resolution", 4, 4),
	SETTING(SPECTRA_VCOM_DC, "vcom", 1, 1),
	SETTING(SPECTRA_VENDOR_84, "vendor-84", 1, 1),
	SETTING(SPECTRA_UNLOCK, "unlock", 6, 6),
	SETTING(SPECTRA_POWER_SAVING, "power-saving", 1, 1),
	{ SPECTRA_POWER_OFF },
	{ SPECTRA_POWER_ON },
	{ SPECTRA_DEEP_SLEEP },
	{ SPECTRA_WRITE_RAM },
	{ SPECTRA_REFRESH },
};

#define USUAL_LIMITS						\
	.busy_timeout_ms = 2000,				\
	.refresh_timeout_ms = 20000,				\
	.slow_refresh_timeout_ms = 60000

/*
 * After a reset a JD796xx holds BUSY low for 32 ms, and so looks like an idle SSD16xx.
 * The first reset waits that out. The power-on time was measured on an SSD1681.
 */
#define SSD16XX							\
	USUAL_LIMITS,						\
	.offsets_sources = true,				\
	.busy_level = 1,					\
	.reset_ms = 20,						\
	.first_reset_ms = 50,					\
	.power_on_ms = 92,					\
	.min_vcom_mv = 200

/* The datasheets say 20 MHz, but in mode 0 their 40 ns hold time allows only 12.5. */
#define SSD168X							\
	SSD16XX,						\
	.commands = ssd168x_commands,				\
	.num_commands = ARRAY_SIZE(ssd168x_commands),		\
	.family = DRM_EPD_FAMILY_SSD168X,			\
	.planes = 2,						\
	.max_write_hz = 12500000,				\
	.max_read_hz = 1000000,					\
	.nop = SSD_NOP,						\
	.read_holds_cs = true,					\
	.repeats_power_on = true

#define UC81XX							\
	USUAL_LIMITS,						\
	.commands = uc81xx_commands,				\
	.num_commands = ARRAY_SIZE(uc81xx_commands),		\
	.family = DRM_EPD_FAMILY_UC81XX,			\
	.planes = 2,						\
	.guards_windows = true,					\
	.max_write_hz = 10000000,				\
	.max_read_hz = 1000000,					\
	.reset_ms = 20,						\
	.min_vcom_mv = 100,					\
	.deep_sleep = UC_DEEP_SLEEP_CHECK,			\
	.sensor_needs_power = true,				\
	.lm75_needs_power = true

/* No clock limit is published. This is the fastest that a vendor uses. */
#define JD796XX							\
	USUAL_LIMITS,						\
	.commands = jd796xx_commands,				\
	.num_commands = ARRAY_SIZE(jd796xx_commands),		\
	.family = DRM_EPD_FAMILY_JD796XX,			\
	.column_bytes = 2,					\
	.pixel_bits = 2,					\
	.refreshes_window = true,				\
	.max_write_hz = 10000000,				\
	.max_read_hz = 1000000,					\
	.single_parameters = true,				\
	.reset_ms = 50,						\
	.power_off_timeout_ms = 10000,				\
	.deep_sleep = JD_DEEP_SLEEP_CHECK,			\
	.lm75_needs_power = true,				\
	.signature = DRM_EPD_SIGNATURE_JD796XX,			\
	.revision = { 0, 3 }

const struct drm_epd_controller drm_epd_controllers[] = {
	{
		/* The Midas datasheet inverts BUSY, but all working code waits for low. */
		.name = "SSD1608",
		SSD16XX,
		.commands = ssd1608_commands,
		.num_commands = ARRAY_SIZE(ssd1608_commands),
		.family = DRM_EPD_FAMILY_SSD1608,
		.sources = 240,
		.gates = 320,
		.column_bytes = 1,
		.planes = 1,
		.hidden_old_plane = true,
		.max_write_hz = 4000000,
		.nop = SSD1608_NOP,
		.lut_size = 30,
		.deep_sleep = SSD_DEEP_SLEEP_MODE_1,
	}, {
		.name = "SSD1680",
		SSD168X,
		.sources = 176,
		.gates = 296,
		.short_sources = 160,
		.short_offset = 8,
		.column_bytes = 1,
		.lut_size = 153,
		.deep_sleep = SSD_DEEP_SLEEP_MODE_1,
		.temperature_bytes = 2,
	}, {
		.name = "SSD1681",
		SSD168X,
		.sources = 200,
		.gates = 200,
		.column_bytes = 1,
		.lut_size = 153,
		.deep_sleep = SSD_DEEP_SLEEP_MODE_1,
		.temperature_bytes = 2,
	}, {
		.name = "SSD1683",
		SSD168X,
		.sources = 400,
		.gates = 300,
		.column_bytes = 1,
		.cascade_bit = SSD_SECOND_CHIP,
		.lut_size = 227,
		.deep_sleep = SSD_DEEP_SLEEP_MODE_1,
		.temperature_bytes = 1,
	}, {
		.name = "SSD1677",
		SSD168X,
		.sources = 960,
		.gates = 680,
		.min_gates = 300,
		.column_bytes = 2,
		.lut_size = 105,
		.deep_sleep = SSD_DEEP_SLEEP_MODE_2,
		.temperature_bytes = 2,
	}, {
		.name = "UC8151",
		UC81XX,
		.sources = 160,
		.gates = 296,
		.column_bytes = 1,
		.border_bytes = 1,
		.floats_border = true,
		.signature = DRM_EPD_SIGNATURE_UC8151D,
		.revision = { 1, 1 },
		.waveform_version = { 0, 1 },
	}, {
		.name = "UC8179",
		UC81XX,
		.sources = 800,
		.gates = 600,
		.column_bytes = 2,
		.border_bytes = 2,
		.signature = DRM_EPD_SIGNATURE_UC8179,
		.revision = { 6, 1 },
		.waveform_version = { 3, 3 },
	}, {
		.name = "JD79661",
		JD796XX,
		.sources = 176,
		.gates = 296,
	}, {
		.name = "JD79667",
		JD796XX,
		.sources = 200,
		.gates = 384,
		.width_gap = { 184, 192, "the controller has no width between 184 and 200" },
		.min_vcom_mv = 100,
	}, {
		/* Nothing is published. The size and the clock cover the vendors' panels. */
		.name = "Spectra6",
		USUAL_LIMITS,
		.commands = spectra6_commands,
		.num_commands = ARRAY_SIZE(spectra6_commands),
		.family = DRM_EPD_FAMILY_SPECTRA6,
		.sources = 800,
		.gates = 600,
		.pixel_bits = 4,
		.max_write_hz = 4000000,
		.reset_ms = 30,
		.power_off_timeout_ms = 10000,
		.deep_sleep = SPECTRA_DEEP_SLEEP_CHECK,
	},
	{ }
};

/* Ignores letter case. Returns NULL if there is no such controller. */
const struct drm_epd_controller *drm_epd_controller_by_name(const char *name)
{
	const struct drm_epd_controller *controller;

	for (controller = drm_epd_controllers; controller->name; controller++)
		if (!strcasecmp(controller->name, name))
			return controller;

	return NULL;
}
