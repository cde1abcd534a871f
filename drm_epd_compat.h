/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Every difference between kernels. The driver uses the newest names, and this
 * maps them back. Stable kernels take backports, so Kbuild probes the headers
 * for each HAVE_* and no version is compared. Include it after the kernel's.
 */

#ifndef DRM_EPD_COMPAT_H
#define DRM_EPD_COMPAT_H

#include <linux/fb.h>
#include <linux/hrtimer.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_managed.h>

#ifdef HAVE_DRM_FB_HELPER_H
#include <drm/drm_fb_helper.h>
#else
#include <drm/clients/drm_fbdev_helper.h>
#endif

#ifndef HAVE_HRTIMER_SETUP
static inline void hrtimer_setup(struct hrtimer *timer,
				 enum hrtimer_restart (*function)(struct hrtimer *),
				 clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}
#endif

/* Binary sysfs attributes became const, in their callbacks and their groups. */
#ifdef HAVE_CONST_BIN_ATTRIBUTE
#define drm_epd_const			const
#else
#define drm_epd_const
#endif

#if defined(HAVE_DRM_FBDEV_SHMEM_H)
#include <drm/drm_fbdev_shmem.h>
#elif defined(HAVE_DRM_FBDEV_GENERIC_H)
#include <drm/drm_fbdev_generic.h>
#endif

/* The test is for the macro: 6.12 has drm_client_setup(), but no shmem fbdev behind it. */
#ifdef DRM_FBDEV_SHMEM_DRIVER_OPS

#ifdef HAVE_DRM_CLIENTS_DIRECTORY
#include <drm/clients/drm_client_setup.h>
#else
#include <drm/drm_client_setup.h>
#endif

#else

/* These kernels take no fbdev hook, but a date: the oldest warn when asked for a missing one. */
#define DRM_FBDEV_SHMEM_DRIVER_OPS	.date = "0"

#ifdef HAVE_DRM_FBDEV_SHMEM_H
#define DRM_EPD_EARLY_SHMEM_FBDEV
#else
#define drm_fbdev_shmem_setup		drm_fbdev_generic_setup
#endif

#define drm_client_setup		drm_epd_client_setup

static inline void drm_client_setup(struct drm_device *drm, const struct drm_format_info *format)
{
	drm_fbdev_shmem_setup(drm, 32);
}

#endif /* DRM_FBDEV_SHMEM_DRIVER_OPS */

static inline struct fb_info *drm_epd_fb_info(struct drm_fb_helper *helper)
{
#ifdef HAVE_DRM_FB_HELPER_FBDEV
	return helper->fbdev;
#else
	return helper->info;
#endif
}

/* Turns writes through mmap() into damage. The fields exist only where a driver selects them. */
static inline void drm_epd_flush_deferred_io(struct fb_info *info)
{
#ifdef CONFIG_FB_DEFERRED_IO
	if (info->fbdefio)
		flush_delayed_work(&info->deferred_work);
#endif
}

/* In 6.1 all of DRM's framebuffers share one handler, so ours needs a structure of its own. */
static inline int drm_epd_set_deferred_io(struct fb_info *info,
					  void (*handler)(struct fb_info *, struct list_head *))
{
#ifdef CONFIG_FB_DEFERRED_IO
#if defined(HAVE_DRM_FB_HELPER_H) && !defined(HAVE_DRM_FB_HELPER_FBDEFIO)
	struct drm_fb_helper *helper = info->par;
	struct fb_deferred_io *own = drmm_kzalloc(helper->dev, sizeof(*own), GFP_KERNEL);

	if (!own)
		return -ENOMEM;

	own->delay = info->fbdefio->delay;
	own->deferred_io = handler;
	INIT_LIST_HEAD(&own->pagereflist);
#ifndef HAVE_FB_DEFERRED_IO_STATE
	mutex_init(&own->lock);
#endif
	/* A file that is already open must find it complete. */
	smp_store_release(&info->fbdefio, own);
#else
	WRITE_ONCE(info->fbdefio->deferred_io, handler);
#endif
#endif
	return 0;
}

/*
 * In 6.12, deferred I/O overwrites the mapping of each page that a client has
 * touched. On shmem pages that makes the kernel spin for ever as it frees the
 * buffer, so the mapping is put back in between.
 */
#ifdef DRM_EPD_EARLY_SHMEM_FBDEV
#include <drm/drm_drv.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_shmem_helper.h>

static inline void drm_epd_destroy_fb(struct fb_info *info, void (*destroy)(struct fb_info *info))
{
	struct drm_fb_helper *helper = info->par;
	struct drm_gem_object *gem = helper->fb->obj[0];
	struct drm_gem_shmem_object *shmem = to_drm_gem_shmem_obj(gem);
	struct drm_device *drm = helper->dev;
	size_t i;

	/* This cannot fail: the helper's own mapping holds the pages. */
	drm_gem_shmem_pin(shmem);
	drm_gem_object_get(gem);
	drm_dev_get(drm);

	destroy(info);

	for (i = 0; i < gem->size >> PAGE_SHIFT; i++)
		page_folio(shmem->pages[i])->mapping = gem->filp->f_mapping;

	drm_gem_shmem_unpin(shmem);
	drm_gem_object_put(gem);
	drm_dev_put(drm);
}
#else
static inline void drm_epd_destroy_fb(struct fb_info *info, void (*destroy)(struct fb_info *info))
{
	destroy(info);
}
#endif

/* The name is also a function's, so this comes after the headers that declare that. */
#ifndef HAVE_STRUCT_DRM_ATOMIC_COMMIT
#define drm_atomic_commit		drm_atomic_state
#endif

#endif /* DRM_EPD_COMPAT_H */
