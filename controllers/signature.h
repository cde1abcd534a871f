/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef DRM_EPD_SIGNATURE_H
#define DRM_EPD_SIGNATURE_H

#include "bus/bus.h"

#define DRM_EPD_REVISION_LEN	7

enum drm_epd_signature {
	DRM_EPD_SIGNATURE_NONE,
	DRM_EPD_SIGNATURE_UC8151D,
	DRM_EPD_SIGNATURE_UC8179,
	DRM_EPD_SIGNATURE_JD796XX,
};

enum drm_epd_signature drm_epd_read_signature(struct drm_epd_bus *bus, u8 command,
					      u8 revision[DRM_EPD_REVISION_LEN]);

#endif /* DRM_EPD_SIGNATURE_H */
