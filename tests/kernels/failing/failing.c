// SPDX-License-Identifier: GPL-2.0-only
/*
 * Stands between the driver and each kernel function that its probe calls, and
 * fails one call. test-probe-steps.sh points the driver's symbols at these.
 */

#include <linux/err.h>
#include <linux/module.h>

static int countdown;
module_param(countdown, int, 0644);
MODULE_PARM_DESC(countdown, "Which call from now fails");

static char failed[64];
module_param_string(failed, failed, sizeof(failed), 0644);
MODULE_PARM_DESC(failed, "The function of the call that did");

static bool fails(const char *name)
{
	return countdown && !--countdown && strscpy(failed, name) > 0;
}

/* On arm64, this passes on the arguments and the result of any of them. */
#define TEN	long a, long b, long c, long d, long e, long f, long g, long h, long i, long j

#define STEP(name, result)								\
	typeof(long (TEN)) failing_##name, real_##name asm(#name);			\
	long failing_##name(TEN)							\
	{										\
		return fails(#name) ? (result) : real_##name(a, b, c, d, e, f, g, h, i, j); \
	}										\
	EXPORT_SYMBOL_GPL(failing_##name)

STEP(dma_set_mask, -EIO);
STEP(__devm_drm_dev_alloc, -ENOMEM);
STEP(vmalloc_noprof, 0);
STEP(devm_gpiod_get_optional, -EBUSY);
STEP(devm_gpiod_get, -EBUSY);
STEP(gpiod_to_irq, -ENXIO);
STEP(devm_request_any_context_irq, -EBUSY);
STEP(spi_setup, -EINVAL);
STEP(devm_kmalloc, 0);
STEP(devm_regulator_get_optional, -EBUSY);
STEP(regulator_enable, -EIO);
STEP(__devm_add_action, -ENOMEM);
STEP(alloc_workqueue_noprof, 0);
STEP(drmm_kmalloc, 0);
STEP(drmm_mode_config_init, -ENOMEM);
STEP(drm_universal_plane_init, -ENOMEM);
STEP(drm_plane_create_blend_mode_property, -ENOMEM);
STEP(drm_crtc_init_with_planes, -ENOMEM);
STEP(drm_encoder_init, -ENOMEM);
STEP(drm_connector_init, -ENOMEM);
STEP(drm_connector_attach_encoder, -ENOMEM);
STEP(drm_mode_config_reset, 0);
STEP(devm_hwmon_device_register_with_info, -ENOMEM);
STEP(drm_dev_register, -ENOMEM);
STEP(debugfs_create_file_full, -ENOMEM);
STEP(drm_client_setup, 0);

MODULE_DESCRIPTION("Fails one step of the e-paper driver's probe");
MODULE_LICENSE("GPL");
