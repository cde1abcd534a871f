// SPDX-License-Identifier: GPL-2.0-only
/*
 * All that touches drm_fb_helper.
 *
 * fbdev is opt-in, because the console binds to the first framebuffer whatever
 * the driver wants, and a headless machine would paint its log over the picture.
 */

#include <linux/fb.h>

#include <drm/drm_client.h>
#include <drm/drm_managed.h>

#include "drm_epd_compat.h"
#include "drm_epd_device.h"

static const struct fb_ops *helper_ops(struct fb_info *info)
{
	struct drm_fb_helper *helper = info->par;

	return to_drm_epd(helper->dev)->helper_fb_ops;
}

/*
 * The helper turns a write that stays within one line and reaches its end into
 * empty damage, so a program that writes line by line would never be shown.
 * Copying the line onto itself reports it, in a way that every kernel has.
 */
static ssize_t drm_epd_fb_write(struct fb_info *info, const char __user *buf, size_t count,
				loff_t *ppos)
{
	ssize_t ret = helper_ops(info)->fb_write(info, buf, count, ppos);
	u32 end = *ppos, pitch = info->fix.line_length;

	if (ret > 0 && ret <= pitch && end % pitch == 0 && end / pitch <= info->var.yres_virtual) {
		struct fb_copyarea line = { .width = info->var.xres, .height = 1 };

		line.sy = end / pitch - 1;
		line.dy = line.sy;
		info->fbops->fb_copyarea(info, &line);
	}

	return ret;
}

static void drm_epd_fb_destroy(struct fb_info *info)
{
	drm_epd_destroy_fb(info, helper_ops(info)->fb_destroy);
}

/* A copy, not a table of our own: the console may already hold a reference on their owner. */
static const struct fb_ops *wrap_ops(struct fb_ops *copy, const struct fb_ops *ops)
{
	*copy = *ops;
	copy->fb_write = drm_epd_fb_write;
	copy->fb_destroy = drm_epd_fb_destroy;

	return copy;
}

static int create_locked(struct drm_epd *epd)
{
	struct drm_fb_helper *helper;
	struct fb_info *info;
	void *copy;

	copy = drmm_kmalloc(&epd->drm, sizeof(*info->fbops), GFP_KERNEL);
	if (!copy)
		return -ENOMEM;

	/* The set-up reports nothing, and must not be repeated while its helper exists. */
	if (!epd->drm.fb_helper)
		drm_client_setup(&epd->drm, NULL);

	helper = epd->drm.fb_helper;
	info = helper ? drm_epd_fb_info(helper) : NULL;
	if (!info) {
		drmm_kfree(&epd->drm, copy);
		return -ENODEV;
	}

	epd->helper_fb_ops = info->fbops;
	/* The device is already open to callers, who take no lock to reach its operations. */
	smp_store_release(&info->fbops, wrap_ops(copy, info->fbops));

	/*
	 * Without a console nothing else sets the mode, and writes would not show.
	 * This draws nothing. If a client is master, its last close does the same.
	 */
	drm_client_modeset_commit(&helper->client);

	return 0;
}

int drm_epd_fbdev_create(struct drm_epd *epd)
{
	int ret = 0;

	if (!IS_ENABLED(CONFIG_DRM_FBDEV_EMULATION))
		return -ENODEV;

	mutex_lock(&epd->fbdev_lock);
	if (!epd->helper_fb_ops)
		ret = create_locked(epd);
	mutex_unlock(&epd->fbdev_lock);

	return ret;
}

bool drm_epd_fbdev_exists(struct drm_epd *epd)
{
	bool exists;

	mutex_lock(&epd->fbdev_lock);
	exists = epd->helper_fb_ops;
	mutex_unlock(&epd->fbdev_lock);

	return exists;
}

/* Commits what has been drawn so far. Even fsync() only queues that. */
void drm_epd_fbdev_flush(struct drm_epd *epd)
{
	if (IS_ENABLED(CONFIG_DRM_FBDEV_EMULATION) && drm_epd_fbdev_exists(epd)) {
		struct drm_fb_helper *helper = epd->drm.fb_helper;

		drm_epd_flush_deferred_io(drm_epd_fb_info(helper));
		flush_work(&helper->damage_work);
	}
}

bool drm_epd_fbdev_owns(struct drm_epd *epd, const struct drm_framebuffer *fb)
{
	return epd->drm.fb_helper && epd->drm.fb_helper->fb == fb;
}
