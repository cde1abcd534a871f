/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef DRM_EPD_FIRMWARE_H
#define DRM_EPD_FIRMWARE_H

struct drm_device;
struct drm_epd_panel;

int drm_epd_firmware_panel(struct drm_epd_panel *panel, struct drm_device *drm, const char *name,
			   const char *controller);

#endif /* DRM_EPD_FIRMWARE_H */
