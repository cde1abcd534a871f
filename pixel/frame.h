/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef DRM_EPD_FRAME_H
#define DRM_EPD_FRAME_H

#include <linux/bits.h>
#include <linux/types.h>

#include "pixel/region.h"

enum drm_epd_ink {
	DRM_EPD_BLACK,
	DRM_EPD_WHITE,
	DRM_EPD_RED,
	DRM_EPD_YELLOW,
	DRM_EPD_BLUE,
	DRM_EPD_GREEN,
	DRM_EPD_DARK_GRAY,
	DRM_EPD_LIGHT_GRAY,
	DRM_EPD_NUM_INKS
};

struct drm_epd_ink_info {
	const char *name;
	u32 rgb;
};

extern const struct drm_epd_ink_info drm_epd_inks[DRM_EPD_NUM_INKS];

/* The inks of a frame. A pixel is an index into @inks. */
struct drm_epd_palette {
	u8 bpp;
	u8 num_inks;
	u8 inks[DRM_EPD_NUM_INKS];
};

extern const struct drm_epd_palette drm_epd_palette_mono;
extern const struct drm_epd_palette drm_epd_palette_gray4;
extern const struct drm_epd_palette drm_epd_palette_red;
extern const struct drm_epd_palette drm_epd_palette_red_yellow;
extern const struct drm_epd_palette drm_epd_palette_six;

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

/* How one frame lies on another: first transposed, then flipped along the result's axes. */
#define DRM_EPD_TRANSPOSE	BIT(0)
#define DRM_EPD_FLIP_X		BIT(1)
#define DRM_EPD_FLIP_Y		BIT(2)

enum drm_epd_format {
	DRM_EPD_XRGB8888,
	DRM_EPD_RGB565,
	DRM_EPD_R8,
	DRM_EPD_R2,
	DRM_EPD_R1,
};

/**
 * struct drm_epd_conversion - how a client's pixels become inks
 * @format: the client's
 * @dither: use the ordered dither rather than the nearest ink
 * @threshold: the least luma that is white, undithered on black/white glass
 * @invert: after the choice of ink, swap black with white and dark with light
 */
struct drm_epd_conversion {
	enum drm_epd_format format;
	bool dither;
	u8 threshold;
	bool invert;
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

int drm_epd_palette_find(const struct drm_epd_palette *palette, enum drm_epd_ink ink);

size_t drm_epd_frame_size(unsigned int width, unsigned int height, unsigned int bpp);
void drm_epd_frame_reset(struct drm_epd_frame *frame, const struct drm_epd_palette *palette);
struct drm_rect drm_epd_frame_rect(const struct drm_epd_frame *frame);
enum drm_epd_ink drm_epd_frame_ink(const struct drm_epd_frame *frame, unsigned int x,
				   unsigned int y);
bool drm_epd_frame_is_black(const struct drm_epd_frame *frame);
void drm_epd_frame_drop_grays(struct drm_epd_frame *frame);

bool drm_epd_convert_line(struct drm_epd_frame *frame, const struct drm_epd_conversion *how,
			  __le32 *line, unsigned int skip, unsigned int x, unsigned int y,
			  unsigned int count);
void drm_epd_unconvert_line(const struct drm_epd_frame *frame,
			    const struct drm_epd_conversion *how, void *line, unsigned int y);

unsigned int drm_epd_orientation(unsigned int degrees);
unsigned int drm_epd_orientation_inverse(unsigned int orientation);
struct drm_rect drm_epd_rotate_rect(const struct drm_epd_frame *dst, const struct drm_rect *rect,
				    unsigned int orientation);
void drm_epd_frame_copy(struct drm_epd_frame *dst, const struct drm_epd_frame *src,
			const struct drm_rect *rect, unsigned int orientation);
unsigned int drm_epd_frame_compare(const struct drm_epd_frame *a, const struct drm_epd_frame *b,
				   const struct drm_rect *rect, struct drm_epd_region *changes);

size_t drm_epd_pack_pixels(u8 *dst, const struct drm_epd_frame *frame,
			   const struct drm_rect *rect);
size_t drm_epd_pack_plane(u8 *dst, const struct drm_epd_frame *frame,
			  const struct drm_rect *rect, unsigned int inks);

#endif /* DRM_EPD_FRAME_H */
