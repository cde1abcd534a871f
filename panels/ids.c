// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Written by tools/panels/update from the descriptions in panels/. */

#include <linux/module.h>

#include "panels/description.h"
#include "panels/ids.h"

const struct of_device_id drm_epd_of_match[] = {
	{ .compatible = "gooddisplay,gdey0266f51h", .data = &drm_epd_listed[0] },
	{ .compatible = "midas,mde029a128296bw", .data = &drm_epd_listed[1] },
	{ .compatible = "pimoroni,impression-4in0e", .data = &drm_epd_listed[2] },
	{ .compatible = "pimoroni,impression-7in3e", .data = &drm_epd_listed[3] },
	{ .compatible = "sid,js0266hnp16", .data = &drm_epd_listed[4] },
	{ .compatible = "waveshare,epd1in54-v2", .data = &drm_epd_listed[5] },
	{ .compatible = "waveshare,epd2in13-v3", .data = &drm_epd_listed[6] },
	{ .compatible = "waveshare,epd2in13-v4", .data = &drm_epd_listed[7] },
	{ .compatible = "waveshare,epd2in13b-v4", .data = &drm_epd_listed[8] },
	{ .compatible = "waveshare,epd2in13g", .data = &drm_epd_listed[9] },
	{ .compatible = "waveshare,epd2in7-v2", .data = &drm_epd_listed[10] },
	{ .compatible = "waveshare,epd2in9-v2", .data = &drm_epd_listed[11] },
	{ .compatible = "waveshare,epd2in9d", .data = &drm_epd_listed[12] },
	{ .compatible = "waveshare,epd4in0e", .data = &drm_epd_listed[13] },
	{ .compatible = "waveshare,epd4in2-v2", .data = &drm_epd_listed[14] },
	{ .compatible = "waveshare,epd4in26", .data = &drm_epd_listed[15] },
	{ .compatible = "waveshare,epd7in3e", .data = &drm_epd_listed[16] },
	{ .compatible = "waveshare,epd7in5-v2", .data = &drm_epd_listed[17] },
	{ .compatible = "waveshare,epd7in5-v2-old", .data = &drm_epd_listed[18] },
	{ .compatible = "waveshare,epd7in5b-v2", .data = &drm_epd_listed[19] },
	{ .compatible = "drm-epd,epd-generic" },
	{ }
};
MODULE_DEVICE_TABLE(of, drm_epd_of_match);

/* udev loads the module by these: an SPI device's alias is its compatible without the vendor. */
const struct spi_device_id drm_epd_spi_ids[] = {
	{ .name = "gdey0266f51h" },
	{ .name = "mde029a128296bw" },
	{ .name = "impression-4in0e" },
	{ .name = "impression-7in3e" },
	{ .name = "js0266hnp16" },
	{ .name = "epd1in54-v2" },
	{ .name = "epd2in13-v3" },
	{ .name = "epd2in13-v4" },
	{ .name = "epd2in13b-v4" },
	{ .name = "epd2in13g" },
	{ .name = "epd2in7-v2" },
	{ .name = "epd2in9-v2" },
	{ .name = "epd2in9d" },
	{ .name = "epd4in0e" },
	{ .name = "epd4in2-v2" },
	{ .name = "epd4in26" },
	{ .name = "epd7in3e" },
	{ .name = "epd7in5-v2" },
	{ .name = "epd7in5-v2-old" },
	{ .name = "epd7in5b-v2" },
	{ .name = "epd-generic" },
	{ }
};
MODULE_DEVICE_TABLE(spi, drm_epd_spi_ids);
