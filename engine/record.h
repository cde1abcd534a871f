/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/*
 * The record of the glass, which users store across a power-off: a header, then the packed
 * rows of the shown frame. It has no padding, and its numbers are little-endian.
 */

#ifndef DRM_EPD_RECORD_H
#define DRM_EPD_RECORD_H

#include "pixel/frame.h"

#define DRM_EPD_GLASS_MAGIC	"EPDG"
#define DRM_EPD_GLASS_VERSION	1

/**
 * struct drm_epd_glass_identity - which glass a record is of; names are padded with NULs
 * @panel: the product's name
 * @controller: its chip's, which tells generic panels apart
 * @width: unrotated
 * @height: likewise
 * @source_offset: the source line of the first column
 */
struct drm_epd_glass_identity {
	char panel[52];
	char controller[16];
	__le16 width;
	__le16 height;
	__le16 source_offset;
} __packed;

/**
 * struct drm_epd_glass_header - the start of a record
 * @magic: DRM_EPD_GLASS_MAGIC, without its NUL
 * @version: DRM_EPD_GLASS_VERSION
 * @crc: the CRC-32 of the rest of the header, as zlib computes it
 * @pixels_crc: that of the rows. It stands apart, so that they can be read piece by piece.
 * @identity: the glass
 * @rotation: the DRM_MODE_ROTATE_* and DRM_MODE_REFLECT_* bits from the glass to clients
 * @unfinished: 1 if a frame was on its way to the glass, so that the picture will not last
 * @palette: the name of the picture's
 * @partials: partial refreshes since the last full one
 * @budget: the refreshes that counted against the minimum interval, times 2^20
 * @budget_age_ms: the time since that was so
 * @full_age_ms: the time since the last full refresh
 * @saved_at_ms: the time since 1970, by a clock that may be wrong
 */
struct drm_epd_glass_header {
	u8 magic[4];
	__le32 version;
	__le32 crc;
	__le32 pixels_crc;
	struct drm_epd_glass_identity identity;
	u8 rotation;
	u8 unfinished;
	char palette[16];
	__le32 partials;
	__le32 budget;
	__le64 budget_age_ms;
	__le64 full_age_ms;
	__le64 saved_at_ms;
} __packed;

size_t drm_epd_glass_pixels_size(const struct drm_epd_frame *frame);
void drm_epd_glass_seal(struct drm_epd_glass_header *header, const struct drm_epd_frame *frame);
int drm_epd_glass_open(const struct drm_epd_glass_header *header, struct drm_epd_frame *frame);
bool drm_epd_glass_is_whole(const struct drm_epd_glass_header *header,
			    const struct drm_epd_frame *frame);

#endif /* DRM_EPD_RECORD_H */
