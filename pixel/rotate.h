/* SPDX-License-Identifier: GPL-2.0-only OR MIT */

#ifndef DRM_EPD_ROTATE_H
#define DRM_EPD_ROTATE_H

#include <drm/drm_blend.h>

#include "pixel/frame.h"

/*
 * A rotation is a DRM_MODE_ROTATE_* with any DRM_MODE_REFLECT_*. It is what
 * drm_rect_rotate() takes to find a part of the destination in the source.
 */

unsigned int drm_epd_rotation(unsigned int degrees);
unsigned int drm_epd_rotation_inverse(unsigned int rotation);
struct drm_rect drm_epd_rotate_rect(const struct drm_epd_frame *dst, const struct drm_rect *rect,
				    unsigned int rotation);
void drm_epd_frame_copy(struct drm_epd_frame *dst, const struct drm_epd_frame *src,
			const struct drm_rect *rect, unsigned int rotation);

#endif /* DRM_EPD_ROTATE_H */
