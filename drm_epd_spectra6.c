// SPDX-License-Identifier: GPL-2.0-only
/*
 * E Ink Spectra 6: six inks in one 4-bit plane, with the waveform in the panel.
 *
 * No datasheet is public, so it gets the vendors' commands and no others: no
 * window, no border, no read. Every update is a reset, the set-up and a frame.
 *
 * On some of Pimoroni's boards BUSY stays high, or stays low after the power-off.
 * Their library then goes by the clock, and for those boards so does this.
 */

#include <linux/kernel.h>
#include <linux/spi/spi.h>

#include "engine/chip.h"
#include "controllers/spectra6.h"

#define RESET_SETTLE_MS		30
#define AFTER_RESET_MS		30
#define POWER_OFF_TIMEOUT_MS	10000

/* What Pimoroni allows for a reset or a power stage, in place of BUSY. */
#define BLIND_STAGE_MS		300

/* What both vendors send after the refresh and power-off commands. */
static const u8 spectra6_zero;

static void spectra6_pause(struct drm_epd_chip *chip)
{
	if (chip->panel->pause_ms)
		drm_epd_bus_delay(&chip->bus, chip->panel->pause_ms);
}

static int spectra6_wake(struct drm_epd_chip *chip)
{
	drm_epd_chip_reset(chip, RESET_SETTLE_MS);
	drm_epd_bus_delay(&chip->bus, chip->panel->blind_ms ? BLIND_STAGE_MS : AFTER_RESET_MS);
	spectra6_pause(chip);

	return chip->bus.error;
}

static int spectra6_prepare(struct drm_epd_chip *chip, const struct drm_epd_update *update)
{
	return drm_epd_bus_sequence(&chip->bus, chip->panel->setup);
}

static int spectra6_write(struct drm_epd_chip *chip, const struct drm_epd_update *update,
			  const struct drm_rect *window)
{
	size_t i, len = drm_epd_pack_pixels(chip->scratch, update->planes[1], window);

	/* The chip has no ink 4: its blue and green are 5 and 6. */
	for (i = 0; i < len; i++)
		chip->scratch[i] += (chip->scratch[i] & 0x44) >> 2;

	return drm_epd_bus_write_ram(&chip->bus, SPECTRA_WRITE_RAM, chip->scratch, len);
}

static int spectra6_refresh_blindly(struct drm_epd_chip *chip)
{
	struct drm_epd_bus *bus = &chip->bus;

	dev_warn_once(&bus->spi->dev, "BUSY stays high: refreshes go by the clock, unchecked\n");

	drm_epd_bus_write(bus, SPECTRA_REFRESH, &spectra6_zero, 1);
	drm_epd_bus_delay(bus, chip->panel->blind_ms);
	chip->refresh_us = chip->panel->blind_ms * USEC_PER_MSEC;

	return drm_epd_bus_wait(bus);
}

static int spectra6_refresh(struct drm_epd_chip *chip, const struct drm_epd_update *update)
{
	struct drm_epd_bus *bus = &chip->bus;
	bool blind;

	chip->powered = true;
	drm_epd_bus_run(bus, SPECTRA_POWER_ON, NULL, 0, DRM_EPD_SHORT_TIMEOUT_MS);
	chip->shows_busy |= !bus->error;
	blind = chip->panel->blind_ms && !chip->shows_busy &&
		drm_epd_bus_overlook(bus, DRM_EPD_NO_RESPONSE);
	if (blind)
		drm_epd_bus_delay(bus, BLIND_STAGE_MS);

	spectra6_pause(chip);
	drm_epd_bus_sequence(bus, update->waveform->setup);
	if (blind)
		return spectra6_refresh_blindly(chip);

	return drm_epd_chip_run_refresh(chip, SPECTRA_REFRESH, &spectra6_zero, 1);
}

static int spectra6_power_off(struct drm_epd_chip *chip)
{
	struct drm_epd_bus *bus = &chip->bus;

	spectra6_pause(chip);
	if (chip->panel->blind_ms) {
		/* From here on, BUSY may be at either level. */
		drm_epd_bus_write(bus, SPECTRA_POWER_OFF, &spectra6_zero, 1);
		drm_epd_bus_delay(bus, BLIND_STAGE_MS);
	} else {
		drm_epd_bus_run(bus, SPECTRA_POWER_OFF, &spectra6_zero, 1, POWER_OFF_TIMEOUT_MS);
	}
	spectra6_pause(chip);

	return drm_epd_bus_sequence(bus, chip->panel->finish);
}

static int spectra6_sleep(struct drm_epd_chip *chip)
{
	return drm_epd_bus_send(&chip->bus, SPECTRA_DEEP_SLEEP, SPECTRA_DEEP_SLEEP_CHECK);
}

static const u8 spectra6_commands[] = {
	SPECTRA_PANEL_SETTING, SPECTRA_POWER_SETTING, SPECTRA_POWER_OFF, SPECTRA_POWER_OFF_TIMING,
	SPECTRA_POWER_ON, SPECTRA_BOOSTER_1, SPECTRA_BOOSTER_2, SPECTRA_DEEP_SLEEP,
	SPECTRA_BOOSTER_3, SPECTRA_WRITE_RAM, SPECTRA_REFRESH, SPECTRA_PLL, SPECTRA_DATA_INTERVAL,
	SPECTRA_NON_OVERLAP, SPECTRA_RESOLUTION, SPECTRA_VCOM_DC, SPECTRA_VENDOR_84,
	SPECTRA_UNLOCK, SPECTRA_POWER_SAVING,
};

const struct drm_epd_family drm_epd_spectra6 = {
	.protocol = {
		.allowed = spectra6_commands,
		.num_allowed = ARRAY_SIZE(spectra6_commands),
		/* No limit is published. This is the fastest in the vendors' traces. */
		.max_write_hz = 4000000,
		.busy_level = 0,
	},
	.wake = spectra6_wake,
	.prepare = spectra6_prepare,
	.write = spectra6_write,
	.refresh = spectra6_refresh,
	.power_off = spectra6_power_off,
	.sleep = spectra6_sleep,
};
