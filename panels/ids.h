/* SPDX-License-Identifier: GPL-2.0-only OR MIT */

#ifndef DRM_EPD_IDS_H
#define DRM_EPD_IDS_H

#include <linux/mod_devicetable.h>

/* The data of an entry is its struct drm_epd_description. The generic entry has none. */
extern const struct of_device_id drm_epd_of_match[];
extern const struct spi_device_id drm_epd_spi_ids[];

#endif /* DRM_EPD_IDS_H */
