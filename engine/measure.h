/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef DRM_EPD_MEASURE_H
#define DRM_EPD_MEASURE_H

struct drm_epd_engine;

/* For the worker, with the lock held. The first two drop it while they talk to the chip. */
int drm_epd_measure_temperature(struct drm_epd_engine *engine);
int drm_epd_measure_supply(struct drm_epd_engine *engine);
void drm_epd_record_reading(struct drm_epd_engine *engine, int error);

#endif /* DRM_EPD_MEASURE_H */
