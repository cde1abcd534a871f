// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tells a UC81xx from a JD796xx, by a revision read that is harmless on both.
 */

#include <linux/string.h>

#include "controllers/signature.h"

/* Real chips differ from their datasheets here, so only the stable bits count. */
enum drm_epd_signature drm_epd_read_signature(struct drm_epd_bus *bus, u8 command,
					      u8 revision[DRM_EPD_REVISION_LEN])
{
	u8 again[DRM_EPD_REVISION_LEN], product;

	/* A floating line does not say the same thing twice. */
	drm_epd_bus_read(bus, command, revision, DRM_EPD_REVISION_LEN);
	if (drm_epd_bus_read(bus, command, again, sizeof(again)))
		return DRM_EPD_SIGNATURE_NONE;

	/* One sighting is enough for the answer that forbids. */
	product = revision[0] & 0x7f;
	if ((product == 0x03 || product == 0x05 || product == 0x09) &&
	    (revision[1] == 0x01 || revision[1] == 0x02) && revision[2] == 0x01)
		return DRM_EPD_SIGNATURE_JD796XX;

	if (revision[6] == 0x0c && !memcmp(revision, again, sizeof(again)))
		return DRM_EPD_SIGNATURE_UC8179;

	/* The UC8151c has no signature. */
	if ((revision[1] & 0x0f) == 0x0d && !memcmp(revision, again, 2))
		return DRM_EPD_SIGNATURE_UC8151D;

	return DRM_EPD_SIGNATURE_NONE;
}
