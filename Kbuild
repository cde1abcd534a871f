# SPDX-License-Identifier: GPL-2.0-only

# Outside a kernel's tree, nothing reads Kconfig.
ifneq ($(KBUILD_EXTMOD),)
CONFIG_DRM_EPD := m
endif

obj-$(CONFIG_DRM_EPD) += drm_epd.o

drm_epd-y := \
	drm_epd_core.o \
	drm_epd_node.o \
	kms/pipeline.o \
	kms/fbdev.o \
	kms/sysfs.o \
	kms/hwmon.o \
	kms/debugfs.o \
	engine/request.o \
	engine/worker.o \
	engine/measure.o \
	engine/policy.o \
	engine/store.o \
	pixel/convert.o \
	pixel/frame.o \
	pixel/region.o \
	engine/chip.o \
	engine/duration.o \
	drm_epd_ssd16xx.o \
	drm_epd_uc81xx.o \
	drm_epd_jd796xx.o \
	drm_epd_spectra6.o \
	controllers/signature.o \
	bus/bus.o \
	bus/words.o \
	panels/ids.o \
	controllers/table.o \
	panels/generic.o \
	panels/ssd16xx.o \
	panels/uc81xx.o \
	panels/jd796xx.o \
	panels/spectra6.o

# $(call have,NAME,HEADER,PATTERN) defines HAVE_NAME, for drm_epd_compat.h.
have = $(shell grep -sqE '$(3)' $(srctree)/include/$(2) && echo -DHAVE_$(1))

ccflags-y := -I$(src) \
	$(call have,DRM_CLIENTS_DIRECTORY,drm/clients/drm_client_setup.h,.) \
	$(call have,DRM_FB_HELPER_FBDEFIO,drm/drm_fb_helper.h,fb_deferred_io fbdefio;) \
	$(call have,DRM_FB_HELPER_FBDEV,drm/drm_fb_helper.h,struct fb_info \*fbdev;) \
	$(call have,DRM_FB_HELPER_H,drm/drm_fb_helper.h,.) \
	$(call have,DRM_FBDEV_GENERIC_H,drm/drm_fbdev_generic.h,.) \
	$(call have,DRM_FBDEV_SHMEM_H,drm/drm_fbdev_shmem.h,.) \
	$(call have,FB_DEFERRED_IO_STATE,linux/fb.h,fbdefio_state;) \
	$(call have,HRTIMER_SETUP,linux/hrtimer.h,hrtimer_setup\b) \
	$(call have,STRUCT_DRM_ATOMIC_COMMIT,drm/drm_atomic.h,^struct drm_atomic_commit )
