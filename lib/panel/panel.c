// SPDX-License-Identifier: GPL-2.0-only
/* Finds panels, and reads and writes their sysfs files. Never opens the card. */
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "device.h"
#include "file.h"

/* The driver's files appear after its card, and udev grants them later still. */
#define SETTLE_MS	1000
#define RETRY_MS	20

bool device_should_retry(const struct device *device)
{
	if ((errno != ENOENT && errno != EACCES) || now_ms() >= device->settled_ms)
		return false;
	sleep_ms(RETRY_MS);
	return true;
}

bool device_try_read(const struct device *device, const char *name, char value[VALUE_SIZE])
{
	return read_line(device->dir, name, value, VALUE_SIZE);
}

bool device_try_write(const struct device *device, const char *name, const char *value)
{
	while (!write_line(device->dir, name, value))
		if (!device_should_retry(device))
			return false;
	return true;
}

void device_die(const struct device *device, const char *verb, const char *name)
{
	int error = errno;

	if (error == ENODEV || (error == ENOENT && faccessat(device->dir, "panel", F_OK, 0)))
		die(STATUS_NO_PANEL, "the panel on %s has gone", device->spi);
	errno = error;
	die_errno("cannot %s /sys/class/drm/card%d/device/epd/%s", verb, device->card, name);
}

void device_read(const struct device *device, const char *name, char value[VALUE_SIZE])
{
	while (!device_try_read(device, name, value))
		if (!device_should_retry(device))
			device_die(device, "read", name);
}

void device_write(const struct device *device, const char *name, const char *value)
{
	if (!device_try_write(device, name, value))
		device_die(device, "write", name);
}

uint64_t device_number(const struct device *device, const char *name)
{
	char value[VALUE_SIZE];

	device_read(device, name, value);
	return strtoull(value, NULL, 10);
}

/* A file that is missing has no value at all. */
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

static bool device_init(struct device *device, const char *card)
{
	struct path path = path_of("%s/device/epd", card);
	char value[VALUE_SIZE], *end;

	device->card = (int)strtol(basename(card) + strlen("card"), &end, 10);
	link_name(card, "device/driver", value);
	if (*end || strcmp(value, "drm_epd") != 0)
		return false;

	device->settled_ms = now_ms() + SETTLE_MS;
	do {
		device->dir = open(path.s, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
	} while (device->dir < 0 && device_should_retry(device));
	if (device->dir < 0)
		return false;

	snprintf(device->node, sizeof(device->node), "/dev/dri/card%d", device->card);
	link_name(card, "device", device->spi);
	device_read(device, "panel", value);
	snprintf(device->panel, sizeof(device->panel), "%.*s", NAME_SIZE - 1, value);
	return true;
}

/* Returns how many panels are attached. The caller frees @devices. */
int device_scan(struct device **devices)
{
	glob_t cards = {};
	int count = 0;

	glob("/sys/class/drm/card[0-9]*", 0, NULL, &cards);
	*devices = xcalloc(cards.gl_pathc, sizeof(**devices));
	for (size_t i = 0; i < cards.gl_pathc; i++)
		count += device_init(*devices + count, cards.gl_pathv[i]);
	globfree(&cards);
	return count;
}

/* The N of this panel's /dev/fbN, or -1. */
int device_framebuffer(const struct device *device)
{
	struct path fb;

	if (!file_find(path_of("/sys/class/drm/card%d/device/graphics/fb[0-9]*", device->card).s,
		       &fb))
		return -1;
	return (int)strtol(basename(fb.s) + strlen("fb"), NULL, 10);
}

void device_size(const struct device *device, int *width, int *height)
{
	struct path modes = path_of("/sys/class/drm/card%d-SPI-*/modes", device->card), file;
	char mode[NAME_SIZE] = "", *end;

	if (file_find(modes.s, &file))
		read_line(AT_FDCWD, file.s, mode, sizeof(mode));
	*width = (int)strtol(mode, &end, 10);
	*height = *end == 'x' ? (int)strtol(end + 1, NULL, 10) : 0;
	if (*width < 1 || *height < 1)
		die(STATUS_NO_PANEL, "the panel on %s reports no size in %s", device->spi, modes.s);
}

static bool is_selected(const struct device *device, const char *selector)
{
	char path[PATH_MAX], name[NAME_SIZE];

	if (!selector)
		return true;
	/* Stable links lead to the card or the framebuffer. */
	if (strchr(selector, '/')) {
		if (!realpath(selector, path) || strncmp(path, "/dev/", 5) != 0)
			return false;
		selector = basename(path);
	}
	if (!strcmp(selector, device->spi) || !strcmp(selector, device->panel) ||
	    !strcmp(selector, basename(device->node)))
		return true;
	snprintf(name, sizeof(name), "fb%d", device_framebuffer(device));
	return !strcmp(selector, name);
}

void device_open(struct device *device, const char *selector)
{
	struct device *all;
	int count = device_scan(&all), matches = 0;
	char attached[1024] = "";

	for (int i = 0; i < count; i++) {
		char entry[3 * NAME_SIZE];

		snprintf(entry, sizeof(entry), "%s (card%d, %s)", all[i].spi, all[i].card,
			 all[i].panel);
		list_add(attached, sizeof(attached), ", ", entry);
		if (is_selected(&all[i], selector) && !matches++)
			*device = all[i];
		else
			close(all[i].dir);
	}
	free(all);

	if (!count)
		die(STATUS_NO_PANEL, "no e-paper panel found; epdctl doctor can tell why");
	if (!matches)
		die(STATUS_NO_PANEL, "no panel matches '%s'; attached: %s", selector, attached);
	if (matches > 1)
		die(STATUS_USAGE, "choose one of several panels with -d: %s", attached);
}
