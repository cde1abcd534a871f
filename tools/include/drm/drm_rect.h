/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
#ifndef SHIM_DRM_RECT_H
#define SHIM_DRM_RECT_H

#include <drm/drm_blend.h>

struct drm_rect {
	int x1, y1, x2, y2;
};

#define DRM_RECT_INIT(x, y, w, h) ((struct drm_rect){ (x), (y), (x) + (w), (y) + (h) })

static inline int drm_rect_width(const struct drm_rect *r)
{
	return r->x2 - r->x1;
}

static inline int drm_rect_height(const struct drm_rect *r)
{
	return r->y2 - r->y1;
}

/* Undoes a quarter turn at a time, and then the mirrors. */
static inline void drm_rect_rotate_inv(struct drm_rect *r, int width, int height,
				       unsigned int rotation)
{
	for (int turns = __builtin_ctz(rotation | DRM_MODE_REFLECT_X) % 4; turns; turns--) {
		int side = turns % 2 ? width : height;

		*r = (struct drm_rect){ side - r->y2, r->x1, side - r->y1, r->x2 };
	}
	if (rotation & DRM_MODE_REFLECT_X)
		*r = (struct drm_rect){ width - r->x2, r->y1, width - r->x1, r->y2 };
	if (rotation & DRM_MODE_REFLECT_Y)
		*r = (struct drm_rect){ r->x1, height - r->y2, r->x2, height - r->y1 };
}

#endif
