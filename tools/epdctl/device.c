// SPDX-License-Identifier: GPL-2.0-only
/* Wraps libepd's panels for the commands, which end at the first failure. */
#include <epd.h>
#include <stdlib.h>

#include "device.h"
#include "file.h"

enum status status_of(int error)
{
	return error >= EPD_ERR_NO_DATA ? (enum status)-error : STATUS_FAILURE;
}

int must(int result)
{
	if (result >= 0)
		return result;
	die(status_of(result), "%s", epd_error_message());
}

static void device_init(struct device *device, struct epd_panel *handle)
{
	const char *node = epd_panel_get_card(handle);

	device->handle = handle;
	device->card = (int)strtol(basename(node) + strlen("card"), NULL, 10);
	snprintf(device->node, sizeof(device->node), "%s", node);
	snprintf(device->spi, sizeof(device->spi), "%s", epd_panel_get_device(handle));
	snprintf(device->panel, sizeof(device->panel), "%s", epd_panel_get_name(handle));
	device->dir = open(epd_panel_get_sysfs_path(handle), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
	if (device->dir < 0)
		die(STATUS_NO_PANEL, "the panel on %s has gone", device->spi);
}

int device_scan(struct device **devices)
{
	struct epd_panel **handles;
	int count = must(epd_panel_open_all(&handles));

	*devices = xcalloc(count, sizeof(**devices));
	for (int i = 0; i < count; i++)
		device_init(*devices + i, handles[i]);
	/* The handles stay open. */
	epd_panel_close_all(handles, 0);
	return count;
}

void device_open(struct device *device, const char *selector)
{
	struct epd_panel *handle;
	int error = epd_panel_open(selector, &handle);

	/* The library's message ends with a colon and the panels, but cannot name our option. */
	if (error == EPD_ERR_ARGUMENT)
		die(STATUS_USAGE, "choose one of several panels with -d%s",
		    strchrnul(epd_error_message(), ':'));
	must(error);
	device_init(device, handle);
}

void device_close(struct device *device)
{
	close(device->dir);
	epd_panel_close(device->handle);
}

void device_size(const struct device *device, int *width, int *height)
{
	must(epd_panel_get_size(device->handle, width, height));
}

int device_framebuffer(const struct device *device)
{
	return max_int(epd_panel_get_framebuffer(device->handle), -1);
}

void device_read(const struct device *device, const char *name, char value[VALUE_SIZE])
{
	must(epd_panel_read(device->handle, name, value, VALUE_SIZE));
}

void device_write(const struct device *device, const char *name, const char *value)
{
	must(epd_panel_write(device->handle, name, value));
}

uint64_t device_number(const struct device *device, const char *name)
{
	char value[VALUE_SIZE];

	device_read(device, name, value);
	return strtoull(value, NULL, 10);
}

/* Reads directly, because epd_panel_read() waits up to a second for a file that is missing. */
bool device_try_read(const struct device *device, const char *name, char value[VALUE_SIZE])
{
	return read_line(device->dir, name, value, VALUE_SIZE);
}

bool device_try_write(const struct device *device, const char *name, const char *value)
{
	return !epd_panel_write(device->handle, name, value);
}

bool device_is(const struct device *device, const char *name, const char *value)
{
	char actual[VALUE_SIZE];

	return device_try_read(device, name, actual) && !strcmp(actual, value);
}

void link_name(const char *dir, const char *name, char result[NAME_SIZE])
{
	char target[PATH_MAX] = "";

	if (readlink(path_of("%s/%s", dir, name).s, target, sizeof(target) - 1) < 0)
		target[0] = '\0';
	snprintf(result, NAME_SIZE, "%s", basename(target));
}
