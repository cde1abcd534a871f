/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef DRM_EPD_CHIP_H
#define DRM_EPD_CHIP_H

#include "panels/panel.h"
#include "bus/bus.h"
#include "drm_epd_node.h"
#include "engine/duration.h"

struct drm_epd_id {
	u8 len;
	u8 bytes[10];
};

/**
 * struct drm_epd_findings - what the chip has shown of itself, or zeroes
 * @revision: of the silicon
 * @user_id: the panel maker's
 * @waveform_version: of its OTP
 * @took_us: the length of its last good refresh of each kind
 * @cut_short_us: that of its very last one, if it was refused
 */
struct drm_epd_findings {
	struct drm_epd_id revision;
	struct drm_epd_id user_id;
	struct drm_epd_id waveform_version;
	s64 took_us[DRM_EPD_NUM_KINDS];
	s64 cut_short_us;
};

/* What the sensor said when it was asked. */
struct drm_epd_reading {
	bool valid;
	int millidegrees;
};

/**
 * struct drm_epd_chip - one controller; only the refresh worker uses it
 * @panel: the product
 * @family: its controller's code
 * @bus: the wires
 * @external_sensor: see struct drm_epd_node
 * @vcom_mv: likewise
 * @scratch: room for one packed frame
 * @findings: its IDs are filled in by the family's identify hook
 * @waveform: what has been set up since the last reset, or NULL
 * @stale: where the RAM planes may differ from the glass, if @ram_valid
 * @reading: from the last step that was to measure
 * @pace: what the accepted refreshes have taught
 * @refresh_us: how long BUSY lasted in the last refresh
 * @kept_supply: what the chip said after that refresh
 * @loaded_at: the forced temperature for which @waveform was loaded
 * @awake: reset since it last slept or failed
 * @powered: the analog supplies are on
 * @identified: the identify hook has run since the last failure
 * @readable: that hook has proven reads
 * @ram_valid: outside @stale, both planes hold the black/white picture on the glass
 * @temperature_forced: the chip ignores its sensor
 * @shows_power: its flags tell whether the analog supplies are on
 * @shows_busy: BUSY has answered a power-on since probe
 */
struct drm_epd_chip {
	const struct drm_epd_panel *panel;
	const struct drm_epd_family *family;
	struct drm_epd_bus bus;
	bool external_sensor;
	unsigned int vcom_mv;
	u8 *scratch;

	struct drm_epd_findings findings;
	const struct drm_epd_waveform *waveform;
	struct drm_epd_region stale;
	struct drm_epd_reading reading;
	struct drm_epd_pace pace;
	s64 refresh_us;
	enum drm_epd_check kept_supply;
	int loaded_at;
	bool awake;
	bool powered;
	bool identified;
	bool readable;
	bool ram_valid;
	bool temperature_forced;
	bool shows_power;
	bool shows_busy;
};

int drm_epd_chip_init(struct drm_epd_chip *chip, struct spi_device *spi,
		      const struct drm_epd_node *node, u8 *scratch);

bool drm_epd_chip_sensor_needs_power(const struct drm_epd_chip *chip);

/* For the worker. After a failure only drm_epd_chip_abandon() may follow. */
int drm_epd_chip_prepare(struct drm_epd_chip *chip, const struct drm_epd_update *update);
int drm_epd_chip_draw(struct drm_epd_chip *chip, struct drm_epd_update *update,
		      const struct drm_epd_region *changes);
int drm_epd_chip_power_off(struct drm_epd_chip *chip);
int drm_epd_chip_sleep(struct drm_epd_chip *chip);
int drm_epd_chip_read_temperature(struct drm_epd_chip *chip);
int drm_epd_chip_check_supply(struct drm_epd_chip *chip, struct drm_epd_supply *supply);
void drm_epd_chip_abandon(struct drm_epd_chip *chip, bool drawing, bool for_good);

/* For the families. */
int drm_epd_chip_reset(struct drm_epd_chip *chip, unsigned int settle_ms);
int drm_epd_chip_write_plane(struct drm_epd_chip *chip, u8 command,
			     const struct drm_epd_update *update, unsigned int plane,
			     const struct drm_rect *window);
int drm_epd_chip_run_refresh(struct drm_epd_chip *chip, u8 command, const u8 *data, size_t len);
void drm_epd_id_set(struct drm_epd_id *id, const u8 *bytes, size_t len);

#endif /* DRM_EPD_CHIP_H */
