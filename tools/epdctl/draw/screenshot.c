// SPDX-License-Identifier: GPL-2.0-only
/* The screenshot command: the driver's copy of what the glass shows. */
#include <errno.h>
#include <unistd.h>

#include "command.h"

#define DEBUGFS_DRI	"/sys/kernel/debug/dri"

static noreturn void die_no_frame(const struct device *device, const char *path)
{
	if (errno == ENODATA)
		die(STATUS_NO_PICTURE, "what %s shows is unknown until a picture has been drawn",
		    device->panel);
	if (errno == EACCES || errno == EPERM)
		die(STATUS_PERMISSION, "only root can take a screenshot");
	if (errno == ENOENT && access(DEBUGFS_DRI, F_OK))
		die(STATUS_FAILURE,
		    "a screenshot needs debugfs: mount -t debugfs none /sys/kernel/debug");
	die_errno("cannot read %s", path);
}

void command_screenshot(const struct options *options)
{
	struct style as_is = { .fit = FIT_NONE, .contrast = 1, .saturation = 1 };
	struct picture picture;
	struct device device;
	char path[NAME_SIZE];
	int width, height;
	FILE *file;

	device_open(&device, options->device);
	device_size(&device, &width, &height);
	snprintf(path, sizeof(path), DEBUGFS_DRI "/%d/epd_frame", device.card);
	file = fopen(path, "rbe");
	if (!file || ungetc(getc(file), file) == EOF)
		die_no_frame(&device, path);

	picture_init(&picture, width, height, WHITE);
	picture_load(&picture, source_adopt(file, path), &as_is);
	picture_save(&picture, options->args[0]);
	picture_free(&picture);
}
