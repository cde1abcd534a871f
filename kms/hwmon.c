// SPDX-License-Identifier: GPL-2.0-only
/*
 * The panel's temperature through hwmon, with its rated range and an alarm.
 */

#include <linux/hwmon.h>

#include "kms/device.h"

static int drm_epd_hwmon_read(struct device *dev, enum hwmon_sensor_types type, u32 attr,
			      int channel, long *value)
{
	struct drm_epd_engine *engine = dev_get_drvdata(dev);
	const struct drm_epd_panel *panel = &engine->node->panel;
	struct drm_epd_temperature t;
	int ret;

	switch (attr) {
	case hwmon_temp_min:
	case hwmon_temp_rated_min:
		*value = panel->min_celsius * 1000L;
		return 0;
	case hwmon_temp_max:
	case hwmon_temp_rated_max:
		*value = panel->max_celsius * 1000L;
		return 0;
	}

	ret = drm_epd_get_temperature(engine, &t);
	if (ret)
		return ret;

	if (attr == hwmon_temp_alarm) {
		*value = drm_epd_temperature_alarm(panel, &t);
		return 0;
	}

	*value = t.millidegrees;

	return t.source == DRM_EPD_SOURCE_NONE ? -ENODATA : 0;
}

static umode_t drm_epd_hwmon_is_visible(const void *data, enum hwmon_sensor_types type, u32 attr,
					int channel)
{
	return 0444;
}

static const struct hwmon_ops drm_epd_hwmon_ops = {
	.is_visible = drm_epd_hwmon_is_visible,
	.read = drm_epd_hwmon_read,
};

/* lm-sensors shows the limits, and knows nothing of the rated range. */
static const struct hwmon_channel_info *drm_epd_hwmon_channels[] = {
	HWMON_CHANNEL_INFO(temp, HWMON_T_INPUT | HWMON_T_MIN | HWMON_T_MAX | HWMON_T_RATED_MIN |
				 HWMON_T_RATED_MAX | HWMON_T_ALARM),
	NULL
};

static const struct hwmon_chip_info drm_epd_hwmon_chip = {
	.ops = &drm_epd_hwmon_ops,
	.info = drm_epd_hwmon_channels,
};

/* The hwmon device outlasts remove. By then the engine has stopped and gives the last value. */
int drm_epd_hwmon_init(struct drm_epd_engine *engine)
{
	if (!IS_REACHABLE(CONFIG_HWMON))
		return 0;

	return PTR_ERR_OR_ZERO(devm_hwmon_device_register_with_info(engine->dev, "drm_epd", engine,
								    &drm_epd_hwmon_chip, NULL));
}
