// SPDX-License-Identifier: GPL-2.0-only
/*
 * Jadard JD79661 and JD79667: four inks in one plane, with the waveform in the chip.
 *
 * It senses the temperature as it leaves reset, and may forget its set-up in a
 * refresh. So every update is a reset, the set-up and a whole frame.
 */

#include <linux/kernel.h>

#include "engine/chip.h"
#include "controllers/jd796xx.h"
#include "controllers/signature.h"

#define RESET_SETTLE_MS		50
#define BEFORE_SLEEP_MS		100
#define POWER_OFF_TIMEOUT_MS	10000

#define MIN_WINDOW_WIDTH	8
#define MIN_WINDOW_HEIGHT	2

static int jd796xx_wake(struct drm_epd_chip *chip)
{
	return drm_epd_chip_reset(chip, RESET_SETTLE_MS);
}

static int jd796xx_identify(struct drm_epd_chip *chip)
{
	u8 revision[DRM_EPD_REVISION_LEN];
	enum drm_epd_signature signature;

	signature = drm_epd_read_signature(&chip->bus, JD_READ_REVISION, revision);
	if (signature == DRM_EPD_SIGNATURE_UC8151D || signature == DRM_EPD_SIGNATURE_UC8179)
		return DRM_EPD_WRONG_CONTROLLER;

	chip->readable = signature == DRM_EPD_SIGNATURE_JD796XX;
	if (chip->readable)
		drm_epd_id_set(&chip->findings.revision, revision, 3);

	return chip->bus.error;
}

static int jd796xx_set_up(struct drm_epd_chip *chip)
{
	unsigned int width = ALIGN(chip->panel->width, DRM_EPD_ALIGN), height = chip->panel->height;

	drm_epd_bus_sequence(&chip->bus, chip->panel->setup);
	if (chip->vcom_mv)
		drm_epd_bus_send(&chip->bus, JD_VCOM_DC, JD_VCOM(chip->vcom_mv));

	return drm_epd_bus_send(&chip->bus, JD_RESOLUTION, width >> 8, width & 0xff,
				height >> 8, height & 0xff);
}

static int jd796xx_power_on(struct drm_epd_chip *chip)
{
	chip->powered = true;
	drm_epd_bus_run(&chip->bus, JD_POWER_ON, NULL, 0, DRM_EPD_SHORT_TIMEOUT_MS);

	/* This takes effect only with the supplies on. */
	if (chip->external_sensor)
		drm_epd_bus_send(&chip->bus, JD_SENSOR, JD_SENSOR_EXTERNAL);

	return chip->bus.error;
}

static int jd796xx_read_temperature(struct drm_epd_chip *chip)
{
	u8 data[2];

	drm_epd_bus_query(&chip->bus, JD_READ_TEMPERATURE, data, sizeof(data));
	chip->reading.millidegrees = (s8)data[0] * 1000 + (data[1] >> 6) * 250;
	chip->reading.valid = true;

	return chip->bus.error;
}

static int jd796xx_prepare(struct drm_epd_chip *chip, const struct drm_epd_update *update)
{
	const struct drm_epd_waveform *waveform = update->waveform;

	jd796xx_set_up(chip);
	if (waveform->border)
		drm_epd_bus_send(&chip->bus, JD_DATA_INTERVAL, waveform->border[update->border]);

	return drm_epd_bus_sequence(&chip->bus, waveform->setup);
}

static int jd796xx_write(struct drm_epd_chip *chip, const struct drm_epd_update *update,
			 const struct drm_rect *window)
{
	size_t len = drm_epd_pack_pixels(chip->scratch, update->planes[1], window);

	return drm_epd_bus_write_ram(&chip->bus, JD_WRITE_RAM, chip->scratch, len);
}

static void jd796xx_limit_refresh(struct drm_epd_bus *bus, const struct drm_rect *area)
{
	struct drm_rect r = drm_epd_window_grow(area, MIN_WINDOW_WIDTH, MIN_WINDOW_HEIGHT);
	unsigned int right = r.x2 - 1, bottom = r.y2 - 1;

	drm_epd_bus_send(bus, JD_WINDOW, r.x1 >> 8, r.x1 & 0xff, right >> 8, right & 0xff,
			 r.y1 >> 8, r.y1 & 0xff, bottom >> 8, bottom & 0xff, JD_WINDOW_ON);
}

static int jd796xx_refresh(struct drm_epd_chip *chip, const struct drm_epd_update *update)
{
	static const u8 vcom = JD_REFRESH_AC_VCOM;

	if (update->kind == DRM_EPD_PARTIAL)
		jd796xx_limit_refresh(&chip->bus, &update->area);

	jd796xx_power_on(chip);
	if (update->measure && chip->readable)
		jd796xx_read_temperature(chip);

	return drm_epd_chip_run_refresh(chip, JD_REFRESH, &vcom, 1);
}

static int jd796xx_power_off(struct drm_epd_chip *chip)
{
	static const u8 how = JD_POWER_OFF_NO_DISCHARGE;

	return drm_epd_bus_run(&chip->bus, JD_POWER_OFF, &how, 1, POWER_OFF_TIMEOUT_MS);
}

static int jd796xx_sleep(struct drm_epd_chip *chip)
{
	drm_epd_bus_delay(&chip->bus, BEFORE_SLEEP_MS);

	return drm_epd_bus_send(&chip->bus, JD_DEEP_SLEEP, JD_DEEP_SLEEP_CHECK);
}

static int jd796xx_check_supply(struct drm_epd_chip *chip, struct drm_epd_supply *supply)
{
	u8 status;

	/* The booster must not start on its reset values, which suit other glass. */
	jd796xx_set_up(chip);
	jd796xx_power_on(chip);
	drm_epd_bus_query(&chip->bus, JD_READ_LOW_POWER, &status, 1);
	supply->logic = status & JD_SUPPLY_OK ? DRM_EPD_CHECK_PASSED : DRM_EPD_CHECK_FAILED;

	return chip->bus.error;
}

static const u8 jd796xx_commands[] = {
	JD_PANEL_SETTING, JD_POWER_SETTING, JD_POWER_OFF, JD_POWER_OFF_TIMING, JD_POWER_ON,
	JD_BOOSTER, JD_DEEP_SLEEP, JD_WRITE_RAM, JD_REFRESH, JD_PLL, JD_READ_TEMPERATURE,
	JD_SENSOR, JD_DATA_INTERVAL, JD_READ_LOW_POWER, JD_NON_OVERLAP, JD_RESOLUTION,
	JD_READ_REVISION, JD_WINDOW, JD_POWER_SAVING, JD_VENDOR_4D, JD_VENDOR_B4, JD_VENDOR_B5,
	JD_VENDOR_E7, JD_VENDOR_E9, JD_VCOM_DC,
};

const struct drm_epd_family drm_epd_jd796xx = {
	.protocol = {
		.allowed = jd796xx_commands,
		.num_allowed = ARRAY_SIZE(jd796xx_commands),
		/* No limit is published. This is the fastest that a vendor uses. */
		.max_write_hz = 10000000,
		.busy_level = 0,
		.single_parameters = true,
	},
	.lm75_needs_power = true,
	.wake = jd796xx_wake,
	.identify = jd796xx_identify,
	.prepare = jd796xx_prepare,
	.write = jd796xx_write,
	.refresh = jd796xx_refresh,
	.power_off = jd796xx_power_off,
	.sleep = jd796xx_sleep,
	.read_temperature = jd796xx_read_temperature,
	.check_supply = jd796xx_check_supply,
};
