// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * Tells a UC81xx from a JD796xx, by a revision read that is harmless on both.
 */

#include <linux/string.h>

#include "controllers/controller.h"

/**
 * drm_epd_signature() - recognise a controller
 * @first: its answer to the revision read
 * @second: its answer to the same read again
 *
 * Real chips differ from their datasheets in these bytes, so only the bits that
 * are known to be stable are compared.
 *
 * Return: the controller, or DRM_EPD_SIGNATURE_NONE.
 */
enum drm_epd_signature drm_epd_signature(const u8 first[DRM_EPD_REVISION_LEN],
					 const u8 second[DRM_EPD_REVISION_LEN])
{
	u8 product = first[0] & 0x7f;

	/* A JD796xx never gets the window commands, so a false match is safe: one read will do. */
	if ((product == 0x03 || product == 0x05 || product == 0x09) &&
	    (first[1] == 0x01 || first[1] == 0x02) && first[2] == 0x01)
		return DRM_EPD_SIGNATURE_JD796XX;

	/* These unlock those commands, so both reads must agree. Noise would not. */
	if (first[6] == 0x0c && !memcmp(first, second, DRM_EPD_REVISION_LEN))
		return DRM_EPD_SIGNATURE_UC8179;
	if ((first[1] & 0x0f) == 0x0d && !memcmp(first, second, 2))
		return DRM_EPD_SIGNATURE_UC8151D;

	/* The UC8151c has no signature. */
	return DRM_EPD_SIGNATURE_NONE;
}
