// SPDX-License-Identifier: GPL-2.0-only
/*
 * What all controllers have in common: the order of a family's hooks, and the
 * record of what the chip's RAM and supplies hold between them.
 */

#include <linux/spi/spi.h>

#include "drm_epd_chip.h"

#define MONO_TIMEOUT_MS		20000
#define COLOUR_TIMEOUT_MS	60000

/* With no waveform for the temperature, a chip runs its power stages and nothing else. */
#define IMPLAUSIBLE_US		(500 * USEC_PER_MSEC)

static const struct drm_epd_family *const families[] = {
	[DRM_EPD_SSD1608] = &drm_epd_ssd1608,
	[DRM_EPD_SSD1680] = &drm_epd_ssd168x,
	[DRM_EPD_SSD1681] = &drm_epd_ssd168x,
	[DRM_EPD_SSD1683] = &drm_epd_ssd1683,
	[DRM_EPD_SSD1677] = &drm_epd_ssd1677,
	[DRM_EPD_UC8151] = &drm_epd_uc81xx,
	[DRM_EPD_UC8179] = &drm_epd_uc81xx,
	[DRM_EPD_JD79661] = &drm_epd_jd796xx,
	[DRM_EPD_JD79667] = &drm_epd_jd796xx,
	[DRM_EPD_SPECTRA6] = &drm_epd_spectra6,
};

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
	ktime_t start = ktime_get();

	drm_epd_bus_run(&chip->bus, command, data, len,
			colour ? COLOUR_TIMEOUT_MS : MONO_TIMEOUT_MS);
	chip->refresh_us = ktime_us_delta(ktime_get(), start);
	chip->restarted = chip->readable && chip->family->has_restarted &&
			  chip->family->has_restarted(chip);

	return chip->bus.error;
}

void drm_epd_id_set(struct drm_epd_id *id, const u8 *bytes, size_t len)
{
	id->len = min(len, sizeof(id->bytes));
	memcpy(id->bytes, bytes, id->len);
}

/* Steps for the worker */

static int wake_chip(struct drm_epd_chip *chip)
{
	int ret;

	if (chip->awake)
		return 0;

	ret = chip->family->wake(chip);
	if (!ret && !chip->identified && chip->bus.can_read && chip->family->identify)
		ret = chip->family->identify(chip);
	if (ret)
		return ret;

	chip->awake = true;
	chip->identified = true;

	return 0;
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

/*
 * A chip that loses its supply comes back idle, as if it had finished. It may
 * say so, or the time gives it away: under half of both the last and the usual
 * one. Neither sign counts twice in a row, so a chip that differs from its
 * datasheet costs one refresh and no more.
 */
static int check_completion(struct drm_epd_chip *chip, const struct drm_epd_update *update)
{
	s64 usual = chip->panel->typical_ms[update->kind] * USEC_PER_MSEC;
	s64 *last = &chip->findings.took_us[update->kind];
	bool *said = &chip->said_restarted[update->kind];
	bool first = !*last;
	bool cut_short = 2 * chip->refresh_us < min(*last, usual ?: S64_MAX) ||
			 (chip->restarted && !*said);

	*last = chip->refresh_us;
	*said = chip->restarted;
	if (cut_short)
		return DRM_EPD_NO_RESPONSE;

	if (update->kind == DRM_EPD_FULL && first && *last < max_t(s64, IMPLAUSIBLE_US, usual / 3))
		dev_warn(&chip->bus.spi->dev,
			 "a full refresh took only %lld us: wrong panel, or too hot or cold\n",
			 *last);

	return 0;
}

/*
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

	ret = wake_chip(chip);
	if (ret)
		return ret;

	ret = family->prepare(chip, update);
	if (ret)
		return ret;
	chip->waveform = update->waveform;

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

	ret = family->refresh(chip, update);
	if (ret)
		return ret;

	ret = check_completion(chip, update);
	if (ret)
		return ret;

	if (family->hidden_old_plane) {
		ret = write_windows(chip, update, windows);
		if (ret)
			return ret;
	}

	chip->ram_valid = update->planes[1]->palette == &drm_epd_palette_mono;
	if (differential && !family->hidden_old_plane)
		chip->stale = *changes;
	else
		chip->stale.count = 0;

	return 0;
}

int drm_epd_chip_power_off(struct drm_epd_chip *chip)
{
	if (!chip->powered)
		return 0;

	chip->powered = false;

	return chip->family->power_off(chip);
}

int drm_epd_chip_sleep(struct drm_epd_chip *chip)
{
	int ret = chip->family->sleep(chip);

	chip->awake = false;
	chip->ram_valid = false;
	chip->bus.slept_at = ktime_get();

	return ret;
}

/* Returns -ENODATA, which is no failure, without waking a chip that is known to be mute. */
static int wake_to_read(struct drm_epd_chip *chip, bool supported)
{
	int ret;

	if (!supported || !chip->bus.can_read || (chip->identified && !chip->readable))
		return -ENODATA;

	ret = wake_chip(chip);
	if (ret)
		return ret;

	return chip->readable ? 0 : -ENODATA;
}

/* A reading may have needed the analog supplies, whether or not it gave a value. */
static int finish_reading(struct drm_epd_chip *chip, int result)
{
	if (result && result != -ENODATA)
		return result;

	return drm_epd_chip_power_off(chip) ?: result;
}

int drm_epd_chip_read_temperature(struct drm_epd_chip *chip, int *temperature)
{
	int ret = wake_to_read(chip, chip->family->read_temperature);

	if (ret)
		return ret;

	return finish_reading(chip, chip->family->read_temperature(chip, temperature));
}

int drm_epd_chip_check_supply(struct drm_epd_chip *chip, struct drm_epd_supply *supply)
{
	int ret = wake_to_read(chip, chip->family->check_supply);

	if (ret)
		return ret;

	return finish_reading(chip, chip->family->check_supply(chip, supply));
}

/*
 * Forgets all that was known of the chip. Its voltages may be on, so unless
 * another attempt follows at once, it is reset and put to sleep if it answers.
 */
void drm_epd_chip_abandon(struct drm_epd_chip *chip, bool for_good)
{
	chip->identified = false;
	chip->awake = false;
	chip->powered = false;
	chip->ram_valid = false;

	drm_epd_bus_cut_supply(&chip->bus);
	if (for_good && !wake_chip(chip))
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
