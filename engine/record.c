// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * Seals and checks a record of the glass. libepd uses this file too.
 */

#include <linux/crc32.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "engine/record.h"

size_t drm_epd_glass_pixels_size(const struct drm_epd_frame *frame)
{
	return (size_t)frame->pitch * frame->height;
}

static __le32 checksum(const void *data, size_t size)
{
	return cpu_to_le32(~crc32_le(~0U, data, size));
}

static __le32 header_checksum(const struct drm_epd_glass_header *header)
{
	const size_t start = offsetof(struct drm_epd_glass_header, pixels_crc);

	return checksum((const u8 *)header + start, sizeof(*header) - start);
}

/* Completes a header whose other fields are set, and whose palette is still all NULs. */
void drm_epd_glass_seal(struct drm_epd_glass_header *header, const struct drm_epd_frame *frame)
{
	memcpy(header->magic, DRM_EPD_GLASS_MAGIC, sizeof(header->magic));
	header->version = cpu_to_le32(DRM_EPD_GLASS_VERSION);
	strscpy(header->palette, frame->palette->name, sizeof(header->palette));
	header->pixels_crc = checksum(frame->data, drm_epd_glass_pixels_size(frame));
	header->crc = header_checksum(header);
}

/**
 * drm_epd_glass_open() - check a header
 * @header: from anywhere
 * @frame: describes the record's picture afterwards, but for its data
 *
 * Return: 0, -EPROTO for another version, or -EBADMSG for damage.
 */
int drm_epd_glass_open(const struct drm_epd_glass_header *header, struct drm_epd_frame *frame)
{
	if (memcmp(header->magic, DRM_EPD_GLASS_MAGIC, sizeof(header->magic)) != 0)
		return -EBADMSG;
	if (le32_to_cpu(header->version) != DRM_EPD_GLASS_VERSION)
		return -EPROTO;
	if (header->crc != header_checksum(header) || header->palette[sizeof(header->palette) - 1])
		return -EBADMSG;

	frame->palette = drm_epd_palette_by_name(header->palette);
	if (!frame->palette)
		return -EPROTO;

	frame->width = le16_to_cpu(header->identity.width);
	frame->height = le16_to_cpu(header->identity.height);
	frame->pitch = drm_epd_frame_size(frame->width, 1, frame->palette->bpp);

	return 0;
}

/* Whether @frame, from drm_epd_glass_open(), has the pixels that @header was sealed with. */
bool drm_epd_glass_is_whole(const struct drm_epd_glass_header *header,
			    const struct drm_epd_frame *frame)
{
	return header->pixels_crc == checksum(frame->data, drm_epd_glass_pixels_size(frame));
}
