/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef DRM_EPD_NODE_H
#define DRM_EPD_NODE_H

#include "panels/panel.h"

struct device;

/**
 * struct drm_epd_wiring - what a board asks of the bus
 * @max_hz: the fastest clock that its wires carry
 * @max_transfer: the longest transfer in bytes
 * @reset_us: the length of a reset pulse
 * @nine_bit: the chip is strapped for 3-wire mode
 * @write_only: the data line must not be turned round
 */
struct drm_epd_wiring {
	u32 max_hz;
	u32 max_transfer;
	u32 reset_us;
	bool nine_bit;
	bool write_only;
};

/**
 * struct drm_epd_node - all that a device tree node says; constant after probe
 * @panel: its entry in the tables, with what the node overrides
 * @orientation: how clients' pictures lie in the chip's RAM
 * @vcom_mv: VCOM from the panel's label, without its sign, or 0
 * @external_sensor: a thermometer is fitted to the panel's I2C pins
 * @thermal_zone: the name of the zone that gives the temperature, or NULL. It
 *	points into the node, so only the worker, which ends at unbind, may use it.
 * @wiring: for the bus
 */
struct drm_epd_node {
	struct drm_epd_panel panel;
	unsigned int orientation;
	unsigned int vcom_mv;
	bool external_sensor;
	const char *thermal_zone;
	struct drm_epd_wiring wiring;
};

int drm_epd_node_read(struct drm_epd_node *node, struct device *dev);

#endif /* DRM_EPD_NODE_H */
