/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef DRM_EPD_NODE_H
#define DRM_EPD_NODE_H

#include "bus/bus.h"
#include "panels/panel.h"

struct drm_device;

/**
 * struct drm_epd_node - all that a device tree node says; constant after probe
 * @panel: from its description, with what the node overrides
 * @rotation: from the chip's RAM to clients' pictures; see pixel/rotate.h
 * @vcom_mv: VCOM from the panel's label, without its sign, or 0
 * @external_sensor: a thermometer is fitted to the panel's I2C pins
 * @thermal_zone: the name of the zone that gives the temperature, or NULL. It
 *	points into the node, so only the worker, which ends at unbind, may use it.
 * @wiring: for the bus
 */
struct drm_epd_node {
	struct drm_epd_panel panel;
	unsigned int rotation;
	unsigned int vcom_mv;
	bool external_sensor;
	const char *thermal_zone;
	struct drm_epd_wiring wiring;
};

int drm_epd_node_read(struct drm_epd_node *node, struct drm_device *drm);

#endif /* DRM_EPD_NODE_H */
