// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * Copies between packed frames, turning and mirroring them.
 */

#include <linux/align.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "pixel/rotate.h"

/* With the glass as the destination, 90 degrees puts the picture's top left at its top right. */
unsigned int drm_epd_rotation(unsigned int degrees)
{
	return DRM_MODE_ROTATE_0 << degrees / 90 % 4;
}

unsigned int drm_epd_rotation_inverse(unsigned int rotation)
{
	unsigned int reflect = rotation & DRM_MODE_REFLECT_MASK;

	/* Half a turn undoes itself, and so does any turn that includes a single mirror. */
	if (!drm_rotation_90_or_270(rotation) || reflect == DRM_MODE_REFLECT_X ||
	    reflect == DRM_MODE_REFLECT_Y)
		return rotation;

	return rotation ^ (DRM_MODE_ROTATE_90 | DRM_MODE_ROTATE_270);
}

/**
 * drm_epd_rotate_rect() - find where a rectangle of the source lands in the destination
 * @dst: the destination
 * @rect: a rectangle of the source, which may reach into its padding
 * @rotation: from @dst to the source
 *
 * Return: the rectangle in @dst, widened to DRM_EPD_ALIGN.
 */
struct drm_rect drm_epd_rotate_rect(const struct drm_epd_frame *dst, const struct drm_rect *rect,
				    unsigned int rotation)
{
	int w = (int)dst->width, h = (int)dst->height;
	struct drm_rect r = *rect;

	drm_rect_rotate_inv(&r, w, h, rotation);

	r.x1 = ALIGN_DOWN(max(r.x1, 0), DRM_EPD_ALIGN);
	r.x2 = ALIGN(min(r.x2, w), DRM_EPD_ALIGN);
	r.y1 = max(r.y1, 0);
	r.y2 = min(r.y2, h);

	return r;
}

static __always_inline unsigned int gather_two(const u8 *in, long step, unsigned int mask,
					       const unsigned int bpp)
{
	return (in[0] & mask) << bpp | (in[step] & mask);
}

static __always_inline unsigned int gather_four(const u8 *in, long step, unsigned int mask,
						const unsigned int bpp)
{
	return gather_two(in, step, mask, bpp) << 2 * bpp |
	       gather_two(in + 2 * step, step, mask, bpp);
}

/* Fills @out with @count pixels from column @x of @src, from row @y on, @dy rows at a step. */
static __always_inline void gather_column(u8 *out, const struct drm_epd_frame *src,
					  unsigned int x, unsigned int y, int dy,
					  unsigned int count, const unsigned int bpp)
{
	const unsigned int shift = 8 - bpp - x * bpp % 8, mask = (BIT(bpp) - 1) << shift;
	const long step = (long)src->pitch * dy;
	const u8 *column = drm_epd_frame_at(src, x, y);
	long at = 0;

	for (; count >= 8 / bpp; count -= 8 / bpp, at += 8 / bpp * step) {
		unsigned int bits = bpp == 4 ? gather_two(column + at, step, mask, bpp) :
					       gather_four(column + at, step, mask, bpp);

		if (bpp == 1)
			bits = bits << 4 | gather_four(column + at + 4 * step, step, mask, bpp);
		*out++ = bits >> shift;
	}

	/* The rest of the last byte is padding, and stays. */
	for (x = 8 - bpp; count--; x -= bpp, at += step)
		*out = (*out & ~(mask >> shift << x)) | (column[at] & mask) >> shift << x;
}

static u8 reverse_pixels(u8 byte, unsigned int bpp)
{
	if (bpp == 1)
		byte = (byte & 0xaa) >> 1 | (byte & 0x55) << 1;
	if (bpp <= 2)
		byte = (byte & 0xcc) >> 2 | (byte & 0x33) << 2;

	return byte >> 4 | byte << 4;
}

/* Fills @out with the @count pixels of @row that end before column @end, last first. */
static void gather_reversed(u8 *out, const u8 *row, unsigned int end, unsigned int count,
			    unsigned int bpp)
{
	unsigned int bits = count * bpp, odd = end * bpp % 8;
	const u8 *in = row + end * bpp / 8;

	for (; bits >= 8; bits -= 8, in--)
		*out++ = reverse_pixels(odd ? in[-1] << odd | in[0] >> (8 - odd) : in[-1], bpp);

	/* What is left is the start of @row, and the rest of the byte is padding. */
	if (bits)
		*out = reverse_pixels(*in >> (8 - bits), bpp) | (*out & 0xff >> bits);
}

/* The usual case. The two frames have the same pitch. */
static void copy_rows(struct drm_epd_frame *dst, const struct drm_epd_frame *src,
		      const struct drm_rect *rect)
{
	size_t at = drm_epd_frame_at(dst, rect->x1, rect->y1) - dst->data;
	unsigned int len = drm_epd_row_bytes(dst, rect);
	int y;

	for (y = rect->y1; y < rect->y2; y++, at += dst->pitch)
		memcpy(dst->data + at, src->data + at, len);
}

/* Finds which axes of the destination run backwards, by following one corner of a 2x2 square. */
static void find_flips(unsigned int rotation, bool *flip_x, bool *flip_y)
{
	struct drm_rect corner = DRM_RECT_INIT(0, 0, 1, 1);

	drm_rect_rotate_inv(&corner, 2, 2, rotation);
	*flip_x = corner.x1;
	*flip_y = corner.y1;
}

/**
 * drm_epd_frame_copy() - copy part of a frame, turning it
 * @dst: the destination
 * @src: a frame in the same palette that has the size of @dst once turned
 * @rect: the part of @dst to fill, aligned to DRM_EPD_ALIGN
 * @rotation: from @dst to @src
 */
void drm_epd_frame_copy(struct drm_epd_frame *dst, const struct drm_epd_frame *src,
			const struct drm_rect *rect, unsigned int rotation)
{
	unsigned int count = min_t(unsigned int, rect->x2, dst->width) - rect->x1;
	unsigned int bpp = dst->palette->bpp, x = rect->x1;
	bool flip_x, flip_y, transpose = drm_rotation_90_or_270(rotation);
	unsigned int from_x;
	int y, dx;

	if (rotation == DRM_MODE_ROTATE_0) {
		copy_rows(dst, src, rect);
		return;
	}

	find_flips(rotation, &flip_x, &flip_y);
	from_x = flip_x ? dst->width - 1 - x : x;
	dx = flip_x ? -1 : 1;

	for (y = rect->y1; y < rect->y2; y++) {
		unsigned int from_y = flip_y ? (int)dst->height - 1 - y : y;
		u8 *out = drm_epd_frame_at(dst, x, y);

		if (!transpose && !flip_x)
			memcpy(out, drm_epd_frame_at(src, x, from_y), drm_epd_row_bytes(dst, rect));
		else if (!transpose)
			gather_reversed(out, drm_epd_frame_at(src, 0, from_y), from_x + 1, count,
					bpp);
		else if (bpp == 1)
			gather_column(out, src, from_y, from_x, dx, count, 1);
		else if (bpp == 2)
			gather_column(out, src, from_y, from_x, dx, count, 2);
		else
			gather_column(out, src, from_y, from_x, dx, count, 4);
	}
}
