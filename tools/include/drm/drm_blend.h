/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
#ifndef SHIM_DRM_BLEND_H
#define SHIM_DRM_BLEND_H

#include <kernel-shim.h>

#define DRM_MODE_ROTATE_0	0x01
#define DRM_MODE_ROTATE_90	0x02
#define DRM_MODE_ROTATE_180	0x04
#define DRM_MODE_ROTATE_270	0x08
#define DRM_MODE_REFLECT_X	0x10
#define DRM_MODE_REFLECT_Y	0x20
#define DRM_MODE_REFLECT_MASK	0x30

#define drm_rotation_90_or_270(r)	((bool)((r) & (DRM_MODE_ROTATE_90 | DRM_MODE_ROTATE_270)))

#endif
