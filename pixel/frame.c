// SPDX-License-Identifier: GPL-2.0-only
/*
 * Pure functions on packed frames of 1, 2 or 4 bits a pixel: rotate, compare, pack.
 */

#include <linux/align.h>
#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "pixel/frame.h"

/* Changes in a row that are further apart than these pixels start separate windows. */
#define RUN_GAP		32

const struct drm_epd_ink_info drm_epd_inks[DRM_EPD_NUM_INKS] = {
	[DRM_EPD_BLACK] = { "black", 0x000000 },
	[DRM_EPD_WHITE] = { "white", 0xffffff },
	[DRM_EPD_RED] = { "red", 0xff0000 },
	[DRM_EPD_YELLOW] = { "yellow", 0xffff00 },
	[DRM_EPD_BLUE] = { "blue", 0x0000ff },
	[DRM_EPD_GREEN] = { "green", 0x00ff00 },
	[DRM_EPD_DARK_GRAY] = { "dark-gray", 0x555555 },
	[DRM_EPD_LIGHT_GRAY] = { "light-gray", 0xaaaaaa },
};

const struct drm_epd_palette drm_epd_palette_mono = {
	.bpp = 1,
	.num_inks = 2,
	.inks = { DRM_EPD_BLACK, DRM_EPD_WHITE },
};

const struct drm_epd_palette drm_epd_palette_gray4 = {
	.bpp = 2,
	.num_inks = 4,
	.inks = { DRM_EPD_BLACK, DRM_EPD_DARK_GRAY, DRM_EPD_LIGHT_GRAY, DRM_EPD_WHITE },
};

const struct drm_epd_palette drm_epd_palette_red = {
	.bpp = 2,
	.num_inks = 3,
	.inks = { DRM_EPD_BLACK, DRM_EPD_WHITE, DRM_EPD_RED },
};

/* In the order of the JD796xx's RAM codes. */
const struct drm_epd_palette drm_epd_palette_red_yellow = {
	.bpp = 2,
	.num_inks = 4,
	.inks = { DRM_EPD_BLACK, DRM_EPD_WHITE, DRM_EPD_YELLOW, DRM_EPD_RED },
};

const struct drm_epd_palette drm_epd_palette_six = {
	.bpp = 4,
	.num_inks = 6,
	.inks = { DRM_EPD_BLACK, DRM_EPD_WHITE, DRM_EPD_YELLOW, DRM_EPD_RED, DRM_EPD_BLUE,
		  DRM_EPD_GREEN },
};

/* Returns the code of @ink, or -1. */
int drm_epd_palette_find(const struct drm_epd_palette *palette, enum drm_epd_ink ink)
{
	int code;

	for (code = 0; code < palette->num_inks; code++)
		if (palette->inks[code] == ink)
			return code;

	return -1;
}

static unsigned int row_bytes(const struct drm_epd_frame *frame, const struct drm_rect *rect)
{
	return drm_rect_width(rect) * frame->palette->bpp / 8;
}

size_t drm_epd_frame_size(unsigned int width, unsigned int height, unsigned int bpp)
{
	return (size_t)ALIGN(width, DRM_EPD_ALIGN) * bpp / 8 * height;
}

/* Makes @frame white in @palette. Its memory must have room for that depth. */
void drm_epd_frame_reset(struct drm_epd_frame *frame, const struct drm_epd_palette *palette)
{
	int white = drm_epd_palette_find(palette, DRM_EPD_WHITE);

	frame->palette = palette;
	frame->pitch = drm_epd_frame_size(frame->width, 1, palette->bpp);
	memset(frame->data, 0xff / ((1 << palette->bpp) - 1) * white,
	       (size_t)frame->pitch * frame->height);
}

/* All of @frame, with its padding. */
struct drm_rect drm_epd_frame_rect(const struct drm_epd_frame *frame)
{
	return DRM_RECT_INIT(0, 0, ALIGN(frame->width, DRM_EPD_ALIGN), frame->height);
}

enum drm_epd_ink drm_epd_frame_ink(const struct drm_epd_frame *frame, unsigned int x,
				   unsigned int y)
{
	const struct drm_epd_palette *palette = frame->palette;

	return palette->inks[drm_epd_get_pixel(drm_epd_frame_at(frame, 0, y), x, palette->bpp)];
}

bool drm_epd_frame_is_black(const struct drm_epd_frame *frame)
{
	unsigned int x, y;

	for (y = 0; y < frame->height; y++)
		for (x = 0; x < frame->width; x++)
			if (drm_epd_frame_ink(frame, x, y) != DRM_EPD_BLACK)
				return false;

	return true;
}

/* Turns the grays of a four-gray frame into the nearer of black and white. */
void drm_epd_frame_drop_grays(struct drm_epd_frame *frame)
{
	size_t i;

	for (i = 0; i < (size_t)frame->pitch * frame->height; i++)
		frame->data[i] = (frame->data[i] & 0xaa) | (frame->data[i] & 0xaa) >> 1;
}

/* Rotate */

/* At 90 degrees the picture's top left is the glass's top right. */
unsigned int drm_epd_orientation(unsigned int degrees)
{
	static const u8 quarters[] = {
		0,
		DRM_EPD_TRANSPOSE | DRM_EPD_FLIP_X,
		DRM_EPD_FLIP_X | DRM_EPD_FLIP_Y,
		DRM_EPD_TRANSPOSE | DRM_EPD_FLIP_Y,
	};

	return quarters[degrees / 90 % 4];
}

unsigned int drm_epd_orientation_inverse(unsigned int orientation)
{
	if (!(orientation & DRM_EPD_TRANSPOSE))
		return orientation;

	return DRM_EPD_TRANSPOSE | (orientation & DRM_EPD_FLIP_X ? DRM_EPD_FLIP_Y : 0) |
	       (orientation & DRM_EPD_FLIP_Y ? DRM_EPD_FLIP_X : 0);
}

/**
 * drm_epd_rotate_rect() - find where a rectangle of the picture lands on the glass
 * @dst: a frame of the glass's size
 * @rect: a rectangle of the picture, which may reach into its padding
 * @orientation: how the picture lies on the glass
 *
 * Return: the rectangle on the glass, widened to DRM_EPD_ALIGN.
 */
struct drm_rect drm_epd_rotate_rect(const struct drm_epd_frame *dst, const struct drm_rect *rect,
				    unsigned int orientation)
{
	int w = (int)dst->width, h = (int)dst->height;
	struct drm_rect r = *rect;

	if (orientation & DRM_EPD_TRANSPOSE)
		r = (struct drm_rect){ r.y1, r.x1, r.y2, r.x2 };
	if (orientation & DRM_EPD_FLIP_X)
		r = (struct drm_rect){ w - r.x2, r.y1, w - r.x1, r.y2 };
	if (orientation & DRM_EPD_FLIP_Y)
		r = (struct drm_rect){ r.x1, h - r.y2, r.x2, h - r.y1 };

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

/**
 * drm_epd_frame_copy() - copy part of a frame, turning it
 * @dst: the destination
 * @src: a frame in the same palette that has the size of @dst once turned
 * @rect: the part of @dst to fill, aligned to DRM_EPD_ALIGN
 * @orientation: how @src lies on @dst
 */
void drm_epd_frame_copy(struct drm_epd_frame *dst, const struct drm_epd_frame *src,
			const struct drm_rect *rect, unsigned int orientation)
{
	unsigned int count = min_t(unsigned int, rect->x2, dst->width) - rect->x1;
	unsigned int bpp = dst->palette->bpp, x = rect->x1;
	bool flip_x = orientation & DRM_EPD_FLIP_X, transpose = orientation & DRM_EPD_TRANSPOSE;
	unsigned int from_x = flip_x ? dst->width - 1 - x : x;
	int y, dx = flip_x ? -1 : 1;

	for (y = rect->y1; y < rect->y2; y++) {
		unsigned int from_y = orientation & DRM_EPD_FLIP_Y ? (int)dst->height - 1 - y : y;
		u8 *out = drm_epd_frame_at(dst, x, y);

		if (!transpose && !flip_x)
			memcpy(out, drm_epd_frame_at(src, x, from_y), row_bytes(dst, rect));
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

/* Compare */

static unsigned int differing_pixels(u8 difference, unsigned int bpp)
{
	if (bpp == 4)
		return !!(difference & 0xf0) + !!(difference & 0x0f);

	return hweight8(bpp == 1 ? difference : (difference | difference >> 1) & 0x55);
}

static unsigned int compare_row(const u8 *a, const u8 *b, unsigned int len, unsigned int bpp,
				const struct drm_rect *row, struct drm_epd_region *changes)
{
	unsigned int i = 0, pixels = 0;

	while (i < len) {
		unsigned int first = i, last = i;
		struct drm_rect run = *row;

		if (a[i] == b[i]) {
			i++;
			continue;
		}

		for (; i < len && i - last <= RUN_GAP * bpp / 8; i++) {
			if (a[i] != b[i]) {
				pixels += differing_pixels(a[i] ^ b[i], bpp);
				last = i;
			}
		}

		run.x1 = row->x1 + (int)ALIGN_DOWN(first * 8 / bpp, DRM_EPD_ALIGN);
		run.x2 = row->x1 + (int)ALIGN((last + 1) * 8 / bpp, DRM_EPD_ALIGN);
		drm_epd_region_add(changes, &run);
	}

	return pixels;
}

/**
 * drm_epd_frame_compare() - find what differs between two frames of one palette
 * @a: one frame
 * @b: the other
 * @rect: where to look, aligned to DRM_EPD_ALIGN
 * @changes: gains windows that cover every difference
 *
 * Return: the number of pixels that differ.
 */
unsigned int drm_epd_frame_compare(const struct drm_epd_frame *a, const struct drm_epd_frame *b,
				   const struct drm_rect *rect, struct drm_epd_region *changes)
{
	unsigned int len = row_bytes(a, rect), pixels = 0;
	int y;

	for (y = rect->y1; y < rect->y2; y++) {
		const u8 *row_a = drm_epd_frame_at(a, rect->x1, y);
		const u8 *row_b = drm_epd_frame_at(b, rect->x1, y);
		struct drm_rect row = { rect->x1, y, rect->x2, y + 1 };

		if (memcmp(row_a, row_b, len) != 0)
			pixels += compare_row(row_a, row_b, len, a->palette->bpp, &row, changes);
	}

	return pixels;
}

/* Pack */

/* Copies the pixels of @rect as they are, row after row. Returns the bytes stored. */
size_t drm_epd_pack_pixels(u8 *dst, const struct drm_epd_frame *frame,
			   const struct drm_rect *rect)
{
	size_t len = row_bytes(frame, rect), total = 0;
	int y;

	for (y = rect->y1; y < rect->y2; y++, total += len)
		memcpy(dst + total, drm_epd_frame_at(frame, rect->x1, y), len);

	return total;
}

/* Stores a bit for each pixel of @rect, set if its ink is in the mask @inks. Not for 4 bits. */
size_t drm_epd_pack_plane(u8 *dst, const struct drm_epd_frame *frame,
			  const struct drm_rect *rect, unsigned int inks)
{
	const struct drm_epd_palette *palette = frame->palette;
	unsigned int i, len = drm_rect_width(rect) / 8;
	u8 set[4] = {}, pairs[16], *out = dst;
	int y;

	for (i = 0; i < palette->num_inks; i++)
		set[i] = inks & BIT(palette->inks[i]) ? 0xff : 0x00;
	for (i = 0; i < 16; i++)
		pairs[i] = (set[i >> 2] & 2) | (set[i & 3] & 1);

	for (y = rect->y1; y < rect->y2; y++) {
		const u8 *in = drm_epd_frame_at(frame, rect->x1, y);

		if (palette->bpp == 1) {
			for (i = 0; i < len; i++)
				*out++ = (in[i] & set[1]) | (~in[i] & set[0]);
			continue;
		}

		for (i = 0; i < len; i++, in += 2)
			*out++ = pairs[in[0] >> 4] << 6 | pairs[in[0] & 15] << 4 |
				 pairs[in[1] >> 4] << 2 | pairs[in[1] & 15];
	}

	return out - dst;
}
