/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef DRM_EPD_CHIP_H
#define DRM_EPD_CHIP_H

#include "drm_epd.h"
#include "drm_epd_bus.h"
#include "drm_epd_node.h"

struct drm_epd_id {
	u8 len;
	u8 bytes[10];
};

/* What the chip has said of itself, and how long its last refresh of each kind took, or zeroes. */
struct drm_epd_findings {
	struct drm_epd_id revision;
	struct drm_epd_id user_id;
	struct drm_epd_id waveform_version;
	s64 took_us[DRM_EPD_NUM_KINDS];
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
 * @refresh_us: how long BUSY lasted in the last refresh
 * @restarted: the chip said after that refresh that it had lost its supply
 * @said_restarted: the same for the one before, of each kind
 * @awake: reset since it last slept or failed
 * @powered: the analog supplies are on
 * @identified: the identify hook has run since the last failure
 * @readable: that hook has proven reads
 * @ram_valid: outside @stale, both planes hold the black/white picture on the glass
 * @temperature_forced: the chip ignores its sensor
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
	s64 refresh_us;
	bool restarted;
	bool said_restarted[DRM_EPD_NUM_KINDS];
	bool awake;
	bool powered;
	bool identified;
	bool readable;
	bool ram_valid;
	bool temperature_forced;
};

int drm_epd_chip_init(struct drm_epd_chip *chip, struct spi_device *spi,
		      const struct drm_epd_node *node, u8 *scratch);

/* For the worker. After a failure only drm_epd_chip_abandon() may follow. */
int drm_epd_chip_draw(struct drm_epd_chip *chip, struct drm_epd_update *update,
		      const struct drm_epd_region *changes);
int drm_epd_chip_power_off(struct drm_epd_chip *chip);
int drm_epd_chip_sleep(struct drm_epd_chip *chip);
int drm_epd_chip_read_temperature(struct drm_epd_chip *chip, int *temperature);
int drm_epd_chip_check_supply(struct drm_epd_chip *chip, struct drm_epd_supply *supply);
void drm_epd_chip_abandon(struct drm_epd_chip *chip, bool for_good);

/* For the families. */
int drm_epd_chip_reset(struct drm_epd_chip *chip, unsigned int settle_ms);
int drm_epd_chip_write_plane(struct drm_epd_chip *chip, u8 command,
			     const struct drm_epd_update *update, unsigned int plane,
			     const struct drm_rect *window);
int drm_epd_chip_run_refresh(struct drm_epd_chip *chip, u8 command, const u8 *data, size_t len);
void drm_epd_id_set(struct drm_epd_id *id, const u8 *bytes, size_t len);

#endif /* DRM_EPD_CHIP_H */
