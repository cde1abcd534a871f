// SPDX-License-Identifier: GPL-2.0-only
/*
 * The pauses that a chip's datasheet or its vendor asks for.
 */

#include <linux/delay.h>
#include <linux/spi/spi.h>

#include "bus/internal.h"
#include "bus/trace.h"

#define SLACK_US	100

/* Sleeps with little slack. fsleep() may take twice as long, and so slow each refresh. */
void drm_epd_sleep_exactly(unsigned long us)
{
	usleep_range(us, us + SLACK_US);
}

void drm_epd_bus_delay(struct drm_epd_bus *bus, unsigned int ms)
{
	if (bus->error)
		return;

	trace_drm_epd_delay(&bus->spi->dev, ms * USEC_PER_MSEC);
	drm_epd_sleep_exactly(ms * USEC_PER_MSEC);
}
