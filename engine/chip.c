// SPDX-License-Identifier: GPL-2.0-only
/*
 * What all controllers have in common: the order of a family's hooks, and the
 * record of what the chip's RAM and supplies hold between them.
 */

#include <linux/spi/spi.h>

#include "engine/chip.h"

#define MONO_TIMEOUT_MS		20000
#define COLOUR_TIMEOUT_MS	60000

static const struct drm_epd_family *const families[] = {
	[DRM_EPD_SSD1608] = &drm_epd_ssd1608,
	[DRM_EPD_SSD1680] = &drm_epd_ssd168x,
	[DRM_EPD_SSD1681] = &drm_epd_ssd168x,
	[DRM_EPD_SSD1683] = &drm_epd_ssd168x,
	[DRM_EPD_SSD1677] = &drm_epd_ssd1677,
	[DRM_EPD_UC8151] = &drm_epd_uc81xx,
	[DRM_EPD_UC8179] = &drm_epd_uc81xx,
	[DRM_EPD_JD79661] = &drm_epd_jd796xx,
	[DRM_EPD_JD79667] = &drm_epd_jd796xx,
	[DRM_EPD_SPECTRA6] = &drm_epd_spectra6,
};

static bool can_be_asked(const struct drm_epd_chip *chip)
{
	return chip->readable && chip->family->kept_supply;
}

/* Helpers for the families */

int drm_epd_chip_reset(struct drm_epd_chip *chip, unsigned int settle_ms)
{
	chip->waveform = NULL;
	chip->powered = false;
	chip->ram_valid = false;
	chip->temperature_forced = false;

	return drm_epd_bus_reset(&chip->bus, chip->panel->reset_pulses, settle_ms);
}

int drm_epd_chip_write_plane(struct drm_epd_chip *chip, u8 command,
			     const struct drm_epd_update *update, unsigned int plane,
			     const struct drm_rect *window)
{
	size_t len;

	if (!update->planes[plane])
		return chip->bus.error;

	len = drm_epd_pack_plane(chip->scratch, update->planes[plane], window,
				 update->waveform->plane_inks[plane]);

	return drm_epd_bus_write_ram(&chip->bus, command, chip->scratch, len);
}

int drm_epd_chip_run_refresh(struct drm_epd_chip *chip, u8 command, const u8 *data, size_t len)
{
	bool colour = drm_epd_panel_is_colour(chip->panel);

	drm_epd_bus_run(&chip->bus, command, data, len,
			colour ? COLOUR_TIMEOUT_MS : MONO_TIMEOUT_MS);
	chip->refresh_us = ktime_us_delta(ktime_get(), chip->bus.busy_since);
	chip->kept_supply = can_be_asked(chip) ? chip->family->kept_supply(chip) :
						 DRM_EPD_CHECK_UNKNOWN;

	return chip->bus.error;
}

void drm_epd_id_set(struct drm_epd_id *id, const u8 *bytes, size_t len)
{
	id->len = min(len, sizeof(id->bytes));
	memcpy(id->bytes, bytes, id->len);
}

/* Steps for the worker */

static int reset_chip(struct drm_epd_chip *chip)
{
	int ret = chip->family->wake(chip);

	if (!ret && !chip->identified && chip->bus.can_read && chip->family->identify)
		ret = chip->family->identify(chip);
	if (ret)
		return ret;

	chip->awake = true;
	chip->identified = true;

	return 0;
}

/* A chip that is awake may have restarted since it was last used, and lost its set-up and RAM. */
static int wake_chip(struct drm_epd_chip *chip)
{
	if (!chip->awake)
		return reset_chip(chip);
	if (!can_be_asked(chip) || chip->family->kept_supply(chip) == DRM_EPD_CHECK_PASSED)
		return chip->bus.error;

	return chip->bus.error ?: reset_chip(chip);
}

/* Only a differential refresh builds on what the chip holds. Any other starts from a reset. */
int drm_epd_chip_prepare(struct drm_epd_chip *chip, const struct drm_epd_update *update)
{
	int ret;

	chip->reading.valid = false;
	chip->findings.cut_short_us = 0;

	if (update->waveform->differential && !(update->measure && chip->temperature_forced))
		ret = wake_chip(chip);
	else
		ret = drm_epd_chip_power_off(chip) ?: reset_chip(chip);
	if (ret)
		return ret;

	ret = chip->family->prepare(chip, update);
	chip->waveform = update->waveform;

	return ret;
}

static int write_windows(struct drm_epd_chip *chip, const struct drm_epd_update *update,
			 const struct drm_epd_region *windows)
{
	unsigned int i;
	int ret = 0;

	for (i = 0; i < windows->count && !ret; i++)
		ret = chip->family->write(chip, update, &windows->rects[i]);

	return ret;
}

/* Times are compared without the power-on, so that the margins are the waveform's own. */
static int refresh_and_judge(struct drm_epd_chip *chip, const struct drm_epd_update *update)
{
	s64 power_on_us = chip->family->power_on_ms * USEC_PER_MSEC;
	s64 typical_us = chip->panel->typical_ms[update->kind] * USEC_PER_MSEC;
	struct drm_epd_run run = {
		.kind = update->kind,
		.differential = update->waveform->differential,
		.fixed = update->waveform->origin != DRM_EPD_OTP,
		.was_powered = chip->powered,
		.usual_us = typical_us ? typical_us - power_on_us : 0,
	};
	int ret = chip->family->refresh(chip, update);

	if (ret)
		return ret;

	run.us = chip->refresh_us;
	if (!run.was_powered || chip->family->repeats_power_on)
		run.us -= power_on_us;
	run.kept_supply = chip->kept_supply;
	if (!drm_epd_pace_accept(&chip->pace, &run)) {
		chip->findings.cut_short_us = chip->refresh_us;
		return DRM_EPD_CUT_SHORT;
	}

	chip->findings.took_us[update->kind] = chip->refresh_us;

	return 0;
}

static bool leaves_picture_in_both_planes(const struct drm_epd_update *update)
{
	return update->planes[1]->palette == &drm_epd_palette_mono &&
	       update->waveform->plane_inks[0] == update->waveform->plane_inks[1];
}

/*
 * Follows drm_epd_chip_prepare().
 *
 * After a differential refresh a chip may swap its planes, copy one or do
 * nothing. Writing both over this change and the last is right in every case.
 */
int drm_epd_chip_draw(struct drm_epd_chip *chip, struct drm_epd_update *update,
		      const struct drm_epd_region *changes)
{
	const struct drm_epd_family *family = chip->family;
	struct drm_rect all = drm_epd_frame_rect(update->planes[1]);
	bool differential = update->waveform->differential;
	struct drm_epd_region *windows = &chip->stale;
	int ret;

	/* Some SSD168x are said to corrupt an old plane written just after a full refresh. */
	if (differential && chip->ram_valid && !chip->stale.count)
		update->planes[0] = NULL;

	if (differential && chip->ram_valid && (chip->bus.unguarded || !family->protocol.guarded))
		drm_epd_region_join(windows, changes);
	else
		drm_epd_region_set(windows, &all);

	ret = write_windows(chip, update, windows);
	if (ret)
		return ret;

	ret = refresh_and_judge(chip, update);
	if (ret)
		return ret;

	if (family->hidden_old_plane) {
		ret = write_windows(chip, update, windows);
		if (ret)
			return ret;
	}

	chip->ram_valid = leaves_picture_in_both_planes(update);
	if (differential && !family->hidden_old_plane)
		chip->stale = *changes;
	else
		chip->stale.count = 0;

	return 0;
}

int drm_epd_chip_power_off(struct drm_epd_chip *chip)
{
	int ret = chip->powered ? chip->family->power_off(chip) : 0;

	if (!ret)
		chip->powered = false;

	return ret;
}

int drm_epd_chip_sleep(struct drm_epd_chip *chip)
{
	int ret = chip->family->sleep(chip);

	chip->awake = false;
	chip->ram_valid = false;
	chip->bus.slept_at = ktime_get();

	return ret;
}

bool drm_epd_chip_sensor_needs_power(const struct drm_epd_chip *chip)
{
	return chip->bus.can_read && (chip->external_sensor ? chip->family->lm75_needs_power :
							      chip->family->sensor_needs_power);
}

/* A chip that is known to be mute is not woken. Either way, the caller looks at @readable. */
static int wake_to_read(struct drm_epd_chip *chip)
{
	chip->reading.valid = false;

	if (!chip->bus.can_read || !chip->family->identify || (chip->identified && !chip->readable))
		return 0;

	/* Clearing the bit that forced a temperature is reported not to be enough. */
	return chip->temperature_forced ? reset_chip(chip) : wake_chip(chip);
}

/* Not for a sensor that needs the analog supplies. */
int drm_epd_chip_read_temperature(struct drm_epd_chip *chip)
{
	int ret = wake_to_read(chip);

	return ret || !chip->readable ? ret : chip->family->read_temperature(chip);
}

/* Switches the analog supplies on, so a sensor that needs them is read as well. */
int drm_epd_chip_check_supply(struct drm_epd_chip *chip, struct drm_epd_supply *supply)
{
	int ret = wake_to_read(chip);

	if (ret || !chip->readable)
		return ret;

	ret = chip->family->check_supply(chip, supply);
	if (!ret && drm_epd_chip_sensor_needs_power(chip))
		ret = chip->family->read_temperature(chip);

	return ret ?: drm_epd_chip_power_off(chip);
}

/**
 * drm_epd_chip_abandon() - forget all that was known of a chip that has failed
 * @chip: the chip
 * @drawing: it failed in a refresh
 * @for_good: no other attempt follows at once
 *
 * Its voltages may be on, so its supply is cycled, and it is left asleep if it
 * answers. But anybody can ask for a measurement: that gets no more than it must.
 */
void drm_epd_chip_abandon(struct drm_epd_chip *chip, bool drawing, bool for_good)
{
	bool dangerous = drawing || chip->powered;
	bool stuck = chip->bus.error == DRM_EPD_BUSY_STUCK;

	chip->identified = false;
	chip->awake = false;
	chip->powered = false;
	chip->ram_valid = false;

	if (dangerous)
		drm_epd_bus_cut_supply(&chip->bus);
	if (for_good && (dangerous || !stuck) && !reset_chip(chip))
		drm_epd_chip_sleep(chip);

	/* Whoever repairs the wiring may also change the panel. */
	chip->identified = false;
	chip->readable = false;
	chip->bus.unguarded = false;
}

int drm_epd_chip_init(struct drm_epd_chip *chip, struct spi_device *spi,
		      const struct drm_epd_node *node, u8 *scratch)
{
	chip->panel = &node->panel;
	chip->family = families[node->panel.controller];
	chip->external_sensor = node->external_sensor;
	chip->vcom_mv = node->vcom_mv;
	chip->scratch = scratch;

	return drm_epd_bus_init(&chip->bus, spi, &chip->family->protocol, &node->wiring);
}
