// SPDX-License-Identifier: GPL-2.0-only
/*
 * UltraChip UC8151c, UC8151d and UC8179.
 *
 * The window commands are, byte for byte, what makes a JD796xx burn its only
 * waveform, and the two fit the same connector. So they stay guarded until the
 * chip has shown what it is; until then every refresh sends whole planes.
 */

#include <linux/delay.h>
#include <linux/kernel.h>

#include "engine/chip.h"
#include "controllers/signature.h"
#include "controllers/uc81xx.h"

#define RESET_SETTLE_MS		20
#define BUSY_TO_FLAGS_US	200

/* Black/white glass refreshes in this time from its OTP. Four-colour glass takes longer. */
#define MIN_MONO_REFRESH_US	(500 * USEC_PER_MSEC)
#define MAX_MONO_REFRESH_US	(9 * USEC_PER_SEC)

/* The end of a window must be greater than its start, in bytes and in rows. */
#define MIN_WINDOW_WIDTH	16
#define MIN_WINDOW_HEIGHT	2

/* The UC8179 has two bytes for each column and for the border, where the UC8151 has one. */
static bool is_uc8179(struct drm_epd_chip *chip)
{
	return chip->panel->controller == DRM_EPD_UC8179;
}

static int uc81xx_wake(struct drm_epd_chip *chip)
{
	return drm_epd_chip_reset(chip, RESET_SETTLE_MS);
}

static bool uc81xx_flags_show(u8 flags, u8 power)
{
	return (flags & (UC_FLAG_POWERED_ON | UC_FLAG_POWERED_OFF)) == power;
}

static u8 uc81xx_read_flags(struct drm_epd_chip *chip)
{
	u8 flags;

	fsleep(BUSY_TO_FLAGS_US);
	drm_epd_bus_read(&chip->bus, UC_READ_FLAGS, &flags, 1);

	return flags;
}

static int uc81xx_identify(struct drm_epd_chip *chip)
{
	struct drm_epd_bus *bus = &chip->bus;
	u8 revision[DRM_EPD_REVISION_LEN];
	enum drm_epd_signature signature;

	signature = drm_epd_read_signature(bus, UC_READ_REVISION, revision);
	if (signature == DRM_EPD_SIGNATURE_JD796XX)
		return DRM_EPD_WRONG_CONTROLLER;
	bus->unguarded = signature == (is_uc8179(chip) ? DRM_EPD_SIGNATURE_UC8179 :
							 DRM_EPD_SIGNATURE_UC8151D);

	chip->readable = uc81xx_flags_show(uc81xx_read_flags(chip), UC_FLAG_POWERED_OFF);
	if (chip->readable && is_uc8179(chip))
		drm_epd_id_set(&chip->findings.waveform_version, revision + 3, 3);
	else if (chip->readable)
		drm_epd_id_set(&chip->findings.waveform_version, revision, 1);
	if (bus->unguarded)
		drm_epd_id_set(&chip->findings.revision, revision + (is_uc8179(chip) ? 6 : 1), 1);

	return bus->error;
}

static int uc81xx_set_up(struct drm_epd_chip *chip, const struct drm_epd_waveform *waveform,
			 unsigned int border)
{
	unsigned int width = ALIGN(chip->panel->width, 8), height = chip->panel->height;
	struct drm_epd_bus *bus = &chip->bus;

	drm_epd_bus_sequence(bus, chip->panel->setup);
	drm_epd_bus_sequence(bus, waveform->setup);
	if (is_uc8179(chip))
		drm_epd_bus_send(bus, UC_RESOLUTION, width >> 8, width & 0xff,
				 height >> 8, height & 0xff);
	else
		drm_epd_bus_send(bus, UC_RESOLUTION, width, height >> 8, height & 0xff);

	if (waveform->border && is_uc8179(chip))
		drm_epd_bus_send(bus, UC_DATA_INTERVAL, waveform->border[border], UC8179_INTERVAL);
	else if (waveform->border)
		drm_epd_bus_send(bus, UC_DATA_INTERVAL, waveform->border[border]);

	if (chip->vcom_mv)
		drm_epd_bus_send(bus, UC_VCOM_DC, UC_VCOM(chip->vcom_mv));
	if (chip->external_sensor)
		drm_epd_bus_send(bus, UC_SENSOR, UC_SENSOR_EXTERNAL);

	return bus->error;
}

/* Only after the set-up. The chip senses the temperature as it powers on. */
static int uc81xx_power_on(struct drm_epd_chip *chip)
{
	u8 flags;

	if (chip->powered)
		return chip->bus.error;

	chip->powered = true;
	drm_epd_bus_run(&chip->bus, UC_POWER_ON, NULL, 0, DRM_EPD_SHORT_TIMEOUT_MS);
	flags = chip->readable ? uc81xx_read_flags(chip) : 0;

	/* From a chip that has said "on" before, "off" is the sign of a restart. */
	if (!uc81xx_flags_show(flags, UC_FLAG_POWERED_OFF))
		chip->shows_power = uc81xx_flags_show(flags, UC_FLAG_POWERED_ON);

	return chip->bus.error;
}

static int uc81xx_force_temperature(struct drm_epd_chip *chip, int celsius)
{
	chip->temperature_forced = true;
	drm_epd_bus_send(&chip->bus, UC_CASCADE, UC_CASCADE_FORCE_TEMPERATURE);

	return drm_epd_bus_send(&chip->bus, UC_FORCE_TEMPERATURE, celsius);
}

/* With the supplies on: the sensor stops with them. */
static int uc81xx_read_temperature(struct drm_epd_chip *chip)
{
	u8 data[2], flags;

	drm_epd_bus_query(&chip->bus, UC_READ_TEMPERATURE, data, sizeof(data));
	flags = uc81xx_read_flags(chip);
	chip->reading.valid = uc81xx_flags_show(flags, UC_FLAG_POWERED_ON) &&
			      !(chip->external_sensor && (flags & UC_FLAG_I2C_ERROR));

	/* Only an external sensor gives eighths. */
	chip->reading.millidegrees = (s8)data[0] * 1000 +
				     (chip->external_sensor ? (data[1] >> 5) * 125 : 0);

	return chip->bus.error;
}

/* The supplies come on before RAM is written, so that their flag vouches for it too. */
static int uc81xx_prepare(struct drm_epd_chip *chip, const struct drm_epd_update *update)
{
	const struct drm_epd_waveform *waveform = update->waveform;
	bool changes = chip->waveform != waveform;

	if (changes) {
		/* A waveform's voltages take effect only as the chip powers on. */
		drm_epd_chip_power_off(chip);
		uc81xx_set_up(chip, waveform, update->border);
	}
	if (waveform->origin == DRM_EPD_OTP && update->force_temperature)
		uc81xx_force_temperature(chip, update->temperature / 1000);

	uc81xx_power_on(chip);
	if (update->measure && chip->readable)
		uc81xx_read_temperature(chip);
	if (changes && waveform->select) {
		chip->temperature_forced = true;
		drm_epd_bus_sequence(&chip->bus, waveform->select);
	}

	return chip->bus.error;
}

static int uc81xx_write_planes(struct drm_epd_chip *chip, const struct drm_epd_update *update,
			       const struct drm_rect *window)
{
	drm_epd_chip_write_plane(chip, UC_WRITE_OLD, update, 0, window);

	return drm_epd_chip_write_plane(chip, UC_WRITE_NEW, update, 1, window);
}

/* The window only addresses RAM. The refresh runs outside it, so that several can share one. */
static int uc81xx_write(struct drm_epd_chip *chip, const struct drm_epd_update *update,
			const struct drm_rect *window)
{
	struct drm_rect r = drm_epd_window_grow(window, MIN_WINDOW_WIDTH, MIN_WINDOW_HEIGHT);
	struct drm_rect all = drm_epd_frame_rect(update->planes[1]);
	unsigned int right = r.x2 - 1, bottom = r.y2 - 1;
	struct drm_epd_bus *bus = &chip->bus;

	if (drm_rect_equals(&r, &all))
		return uc81xx_write_planes(chip, update, &all);

	drm_epd_bus_send(bus, UC_WINDOW_IN);
	if (is_uc8179(chip))
		drm_epd_bus_send(bus, UC_WINDOW, r.x1 >> 8, r.x1 & 0xff, right >> 8, right & 0xff,
				 r.y1 >> 8, r.y1 & 0xff, bottom >> 8, bottom & 0xff,
				 UC_WINDOW_SCAN_ALL);
	else
		drm_epd_bus_send(bus, UC_WINDOW, r.x1, right, r.y1 >> 8, r.y1 & 0xff,
				 bottom >> 8, bottom & 0xff, UC_WINDOW_SCAN_ALL);
	uc81xx_write_planes(chip, update, &r);

	return drm_epd_bus_send(bus, UC_WINDOW_OUT);
}

static int uc81xx_refresh(struct drm_epd_chip *chip, const struct drm_epd_update *update)
{
	const struct drm_epd_waveform *waveform = update->waveform;
	struct drm_epd_bus *bus = &chip->bus;

	if (drm_epd_chip_run_refresh(chip, UC_REFRESH, NULL, 0))
		return bus->error;

	/* No frame rate has been set since the reset, so the time is the glass's own. */
	if (waveform->origin == DRM_EPD_OTP && chip->kept_supply != DRM_EPD_CHECK_FAILED &&
	    chip->refresh_us >= MIN_MONO_REFRESH_US && chip->refresh_us <= MAX_MONO_REFRESH_US)
		bus->unguarded = true;

	if (!waveform->differential && !is_uc8179(chip))
		drm_epd_bus_send(bus, UC_DATA_INTERVAL, UC_BORDER_FLOATING);

	return bus->error;
}

/*
 * No setting can be read back, but a restart clears two flags: that of the
 * supplies and, while they are off, that of the window mode.
 */
static enum drm_epd_check uc81xx_kept_supply(struct drm_epd_chip *chip)
{
	u8 flags = uc81xx_read_flags(chip);

	if (chip->powered && chip->shows_power)
		return uc81xx_flags_show(flags, UC_FLAG_POWERED_ON) ? DRM_EPD_CHECK_PASSED :
								      DRM_EPD_CHECK_FAILED;
	if (chip->powered || !chip->bus.unguarded || !(flags & UC_FLAG_WINDOW_MODE) ||
	    !uc81xx_flags_show(flags, UC_FLAG_POWERED_OFF))
		return DRM_EPD_CHECK_UNKNOWN;

	drm_epd_bus_send(&chip->bus, UC_WINDOW_OUT);

	return DRM_EPD_CHECK_PASSED;
}

static int uc81xx_power_off(struct drm_epd_chip *chip)
{
	struct drm_epd_bus *bus = &chip->bus;

	/* Sent before the supplies go off, so that one flag or the other is always set. */
	if (chip->ram_valid && chip->readable && bus->unguarded)
		drm_epd_bus_send(bus, UC_WINDOW_IN);

	drm_epd_bus_send(bus, UC_POWER_OFF);

	return drm_epd_bus_wait(bus);
}

static int uc81xx_sleep(struct drm_epd_chip *chip)
{
	return drm_epd_bus_send(&chip->bus, UC_DEEP_SLEEP, UC_DEEP_SLEEP_CHECK);
}

static int uc81xx_check_supply(struct drm_epd_chip *chip, struct drm_epd_supply *supply)
{
	u8 status;

	if (!chip->waveform)
		uc81xx_set_up(chip, chip->panel->waveforms[DRM_EPD_FULL], DRM_EPD_WHITE);

	uc81xx_power_on(chip);
	drm_epd_bus_query(&chip->bus, UC_READ_LOW_POWER, &status, 1);
	supply->logic = status & UC_SUPPLY_OK ? DRM_EPD_CHECK_PASSED : DRM_EPD_CHECK_FAILED;

	return chip->bus.error;
}

static const u8 uc81xx_commands[] = {
	UC_PANEL_SETTING, UC_POWER_SETTING, UC_POWER_OFF, UC_POWER_ON, UC_BOOSTER, UC_DEEP_SLEEP,
	UC_WRITE_OLD, UC_REFRESH, UC_WRITE_NEW, UC_LUT_VCOM, UC_LUT_WHITE_WHITE,
	UC_LUT_BLACK_WHITE, UC_LUT_WHITE_BLACK, UC_LUT_BLACK_BLACK, UC_PLL, UC_READ_TEMPERATURE,
	UC_SENSOR, UC_DATA_INTERVAL, UC_READ_LOW_POWER, UC_RESOLUTION, UC_READ_REVISION,
	UC_READ_FLAGS, UC_VCOM_DC, UC_CASCADE, UC_FORCE_TEMPERATURE, UC8179_DUAL_SPI,
	UC_NON_OVERLAP, UC_POWER_SAVING,
};

static const u8 uc81xx_window_commands[] = { UC_WINDOW, UC_WINDOW_IN, UC_WINDOW_OUT };

const struct drm_epd_family drm_epd_uc81xx = {
	.protocol = {
		.allowed = uc81xx_commands,
		.num_allowed = ARRAY_SIZE(uc81xx_commands),
		.guarded = uc81xx_window_commands,
		.num_guarded = ARRAY_SIZE(uc81xx_window_commands),
		.max_write_hz = 10000000,
		.busy_level = 0,
	},
	.sensor_needs_power = true,
	.lm75_needs_power = true,
	.wake = uc81xx_wake,
	.identify = uc81xx_identify,
	.prepare = uc81xx_prepare,
	.write = uc81xx_write,
	.refresh = uc81xx_refresh,
	.kept_supply = uc81xx_kept_supply,
	.power_off = uc81xx_power_off,
	.sleep = uc81xx_sleep,
	.read_temperature = uc81xx_read_temperature,
	.check_supply = uc81xx_check_supply,
};
