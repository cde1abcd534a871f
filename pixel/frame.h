/* SPDX-License-Identifier: GPL-2.0-only OR MIT */

#ifndef DRM_EPD_FRAME_H
#define DRM_EPD_FRAME_H

#include <linux/bits.h>
#include <linux/types.h>

#include "pixel/palette.h"
#include "pixel/region.h"

/*
 * A packed picture: rows from the top, the leftmost pixel in the high bits.
 * Rows are padded with white to DRM_EPD_ALIGN pixels.
 */
struct drm_epd_frame {
	const struct drm_epd_palette *palette;
	unsigned int width;
	unsigned int height;
	unsigned int pitch;
	u8 *data;
};

static inline u8 *drm_epd_frame_at(const struct drm_epd_frame *frame, unsigned int x,
				   unsigned int y)
{
	return frame->data + (size_t)y * frame->pitch + x * frame->palette->bpp / 8;
}

static inline unsigned int drm_epd_get_pixel(const u8 *row, unsigned int x, unsigned int bpp)
{
	return row[x * bpp / 8] >> (8 - bpp - x * bpp % 8) & (BIT(bpp) - 1);
}

/* The bytes in one row of @rect, which is aligned to DRM_EPD_ALIGN. */
static inline unsigned int drm_epd_row_bytes(const struct drm_epd_frame *frame,
					     const struct drm_rect *rect)
{
	return drm_rect_width(rect) * frame->palette->bpp / 8;
}

size_t drm_epd_frame_size(unsigned int width, unsigned int height, unsigned int bpp);
void drm_epd_frame_reset(struct drm_epd_frame *frame, const struct drm_epd_palette *palette);
struct drm_rect drm_epd_frame_rect(const struct drm_epd_frame *frame);
struct drm_epd_frame drm_epd_frame_view(const struct drm_epd_frame *frame,
					const struct drm_rect *rect);
enum drm_epd_ink drm_epd_frame_ink(const struct drm_epd_frame *frame, unsigned int x,
				   unsigned int y);
bool drm_epd_frame_is_black(const struct drm_epd_frame *frame);
void drm_epd_frame_drop_grays(struct drm_epd_frame *frame);
bool drm_epd_frame_gains_gray(const struct drm_epd_frame *new, const struct drm_epd_frame *old,
			      const struct drm_rect *rect);
unsigned int drm_epd_frame_compare(const struct drm_epd_frame *a, const struct drm_epd_frame *b,
				   const struct drm_rect *rect, struct drm_epd_region *changes);

#endif /* DRM_EPD_FRAME_H */
