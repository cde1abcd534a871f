/* SPDX-License-Identifier: GPL-2.0-only OR MIT */

#ifndef DRM_EPD_SEQUENCE_H
#define DRM_EPD_SEQUENCE_H

#include <linux/kernel.h>
#include <linux/types.h>

/* The numbers are stored. */
enum drm_epd_step_type {
	DRM_EPD_STEP_COMMAND,
	DRM_EPD_STEP_DELAY,
	DRM_EPD_STEP_WAIT,
};

#define DRM_EPD_ALL_TILES	0xff

/**
 * struct drm_epd_step - one step of a sequence, as it is stored
 * @type: an enum drm_epd_step_type
 * @tile: the index of the only tile that gets a command, or DRM_EPD_ALL_TILES
 * @value: the opcode of a command, or the milliseconds of a delay
 * @len: the length of @data
 * @data: the parameters of a command
 */
struct drm_epd_step {
	u8 type;
	u8 tile;
	__le16 value;
	__le16 len;
	u8 data[];
} __packed;

/* Steps, one after the other. */
struct drm_epd_sequence {
	const u8 *steps;
	size_t size;
};

/* Takes the first step off @rest. Returns NULL if no whole step is left. */
static inline const struct drm_epd_step *drm_epd_sequence_next(struct drm_epd_sequence *rest)
{
	const struct drm_epd_step *step = (const void *)rest->steps;
	size_t size;

	if (rest->size < sizeof(*step))
		return NULL;

	size = sizeof(*step) + le16_to_cpu(step->len);
	if (rest->size < size)
		return NULL;

	rest->steps += size;
	rest->size -= size;

	return step;
}

#endif /* DRM_EPD_SEQUENCE_H */
