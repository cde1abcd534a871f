// SPDX-License-Identifier: GPL-2.0-only
/*
 * Loads a description that was installed as firmware. It passes the same
 * reader and checker as a built-in one.
 */

#include <linux/device.h>
#include <linux/firmware.h>
#include <linux/slab.h>
#include <linux/string.h>

#include <drm/drm_device.h>
#include <drm/drm_managed.h>

#include "drm_epd_firmware.h"
#include "panels/description.h"
#include "panels/format.h"

/* The panel points into the bytes, and an open card outlives unbind. */
static int keep(struct drm_epd_description *description, struct drm_device *drm,
		const struct firmware *firmware)
{
	u8 *data = drmm_kmalloc(drm, firmware->size, GFP_KERNEL);

	if (!data)
		return -ENOMEM;

	memcpy(data, firmware->data, firmware->size);
	*description = (struct drm_epd_description){ data, firmware->size };

	return 0;
}

/* A buffer of our own keeps the loader from reading a file of any size into memory. */
static int load(struct drm_epd_description *description, struct drm_device *drm, const char *path)
{
	void *buffer = kvmalloc(DRM_EPD_FORMAT_MAX_SIZE, GFP_KERNEL);
	const struct firmware *firmware;
	int ret;

	if (!buffer)
		return -ENOMEM;

	ret = request_firmware_into_buf(&firmware, path, drm->dev, buffer, DRM_EPD_FORMAT_MAX_SIZE);
	if (!ret) {
		ret = keep(description, drm, firmware);
		release_firmware(firmware);
	}
	kvfree(buffer);

	return ret;
}

static const char *explain(int error)
{
	switch (error) {
	case -ENOENT:
		return "not found: run epdctl panel install, and renew any initramfs with drm_epd";
	case -EFBIG:
		return "the description is too large";
	default:
		return "the file is empty, or cannot be read";
	}
}

/* Fills in @panel from the description called @name, which must be for @controller. */
int drm_epd_firmware_panel(struct drm_epd_panel *panel, struct drm_device *drm, const char *name,
			   const char *controller)
{
	char path[sizeof(DRM_EPD_FIRMWARE_PATH) + DRM_EPD_MAX_NAME];
	struct drm_epd_description description;
	struct device *dev = drm->dev;
	const char *problem;
	int ret;

	if (!drm_epd_is_name(name))
		return dev_err_probe(dev, -EINVAL,
				     "panel-name must be 1 to %d of a-z, 0-9 and '-', and no path\n",
				     DRM_EPD_MAX_NAME);
	snprintf(path, sizeof(path), DRM_EPD_FIRMWARE_PATH, name);

	ret = load(&description, drm, path);
	if (ret)
		return dev_err_probe(dev, ret, "%s: %s\n", path, explain(ret));

	problem = drm_epd_panel_read(panel, &description).reason;
	if (problem)
		return dev_err_probe(dev, -EINVAL, "%s: %s\n", path, problem);

	/* The node's controller sets BUSY's polarity, which keeps the families apart. */
	if (panel->controller != drm_epd_controller_by_name(controller))
		return dev_err_probe(dev, -EINVAL, "%s: it is for the %s, but the node says %s\n",
				     path, panel->controller->name, controller);
	if (strcmp(panel->name, name))
		return dev_err_probe(dev, -EINVAL, "%s: it describes another panel, %s\n", path,
				     panel->name);

	return 0;
}
