// SPDX-License-Identifier: GPL-2.0-only
/* The commands that steer the driver through sysfs: refresh and wait. */
#include <errno.h>

#include "command.h"

void command_refresh(const struct options *options)
{
	struct patience patience = options_patience(options);
	struct device device;

	device_open(&device, options->device);
	if (!device_try_write(&device, "refresh", "full")) {
		if (errno == ENODATA)
			die(STATUS_NO_PICTURE,
			    "nothing to refresh: %s was given no picture since the driver started",
			    device.panel);
		device_die(&device, "write", "refresh");
	}
	if (!options->no_wait)
		wait_for_frame(&device, device_number(&device, "frame_queued"), &patience);
}

void command_wait(const struct options *options)
{
	struct patience patience = options_patience(options);
	struct device device;

	device_open(&device, options->device);
	/* Without an fbdev there is nothing to flush, and waiting needs no rights. */
	if (device_framebuffer(&device) >= 0)
		device_write(&device, "flush", "1");
	wait_for_frame(&device, device_number(&device, "frame_queued"), &patience);
}
