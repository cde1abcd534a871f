/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef DRM_EPD_PANELS_H
#define DRM_EPD_PANELS_H

#include "panels/panel.h"
#include "ids.h"

/* For the masks of struct drm_epd_waveform. */
#define INK(name)	BIT(DRM_EPD_##name)

/*
 * On black/white glass 1 is white in both planes. Light gray is there for the
 * gray picture that must be drawn without its own waveform.
 */
#define MONO_PLANES	{ INK(WHITE) | INK(LIGHT_GRAY), INK(WHITE) | INK(LIGHT_GRAY) }

/* What a panel's figures rest on. None has been confirmed on hardware. */
#define DATASHEET_AND_TRACE	"datasheet, vendor trace"
#define DATASHEET_AND_SIMILAR	"datasheet, trace of similar glass"
#define TRACE			"vendor trace"

/* How a controller drives unlisted glass: without a red ink, and with one if it can. */
struct drm_epd_generic {
	const struct drm_epd_command *setup;
	const struct drm_epd_waveform *plain;
	const struct drm_epd_waveform *red;
};

extern const struct drm_epd_generic drm_epd_generic_ssd1608;
extern const struct drm_epd_generic drm_epd_generic_ssd168x;
extern const struct drm_epd_generic drm_epd_generic_ssd_large;
extern const struct drm_epd_generic drm_epd_generic_uc8151;
extern const struct drm_epd_generic drm_epd_generic_uc8179;
extern const struct drm_epd_generic drm_epd_generic_jd796xx;

#endif /* DRM_EPD_PANELS_H */
