// SPDX-License-Identifier: GPL-2.0-only
/* Binds the framebuffer console, and maps its terminals to framebuffers. */
#include <epd.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/fb.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "console.h"

/* Opens fbcon's directory in /sys/class/vtconsole, which appears with the first fbdev. */
static int open_driver(void)
{
	glob_t found = {};
	int dir = -1;

	glob("/sys/class/vtconsole/vtcon*", 0, NULL, &found);
	for (size_t i = 0; dir < 0 && i < found.gl_pathc; i++) {
		char name[NAME_SIZE];

		dir = open(found.gl_pathv[i], O_RDONLY | O_DIRECTORY | O_CLOEXEC);
		if (dir < 0)
			continue;
		if (!read_line(dir, "name", name, sizeof(name)) || !strstr(name, "frame buffer")) {
			close(dir);
			dir = -1;
		}
	}
	globfree(&found);
	return dir;
}

bool fbcon_exists(void)
{
	return !access("/sys/class/graphics/fbcon", F_OK);
}

bool fbcon_is_bound(void)
{
	int dir = open_driver();
	char value[8];

	if (dir < 0)
		return false;
	read_line(dir, "bind", value, sizeof(value));
	close(dir);
	return !strcmp(value, "1");
}

void fbcon_bind(bool bind)
{
	int dir = open_driver();

	if (dir < 0)
		return;
	if (!write_line(dir, "bind", bind ? "1" : "0"))
		die_errno("cannot %s the framebuffer console", bind ? "bind" : "unbind");
	close(dir);
}

/* The map of consoles is global, so the ioctl works on any framebuffer. */
static bool map_ioctl(int fb, unsigned long request, struct fb_con2fbmap *map)
{
	char path[NAME_SIZE];
	bool done;
	int fd;

	snprintf(path, sizeof(path), "/dev/fb%d", fb);
	fd = open(path, O_RDONLY | O_CLOEXEC);
	if (fd < 0)
		return false;
	done = !ioctl(fd, request, map);
	close(fd);
	return done;
}

/* The framebuffer of @console, or -1; @fb is any that exists. */
int fbcon_get_map(int fb, int console)
{
	struct fb_con2fbmap map = { .console = console };

	return map_ioctl(fb, FBIOGET_CON2FBMAP, &map) ? (int)map.framebuffer : -1;
}

void fbcon_set_map(int fb, int console)
{
	struct fb_con2fbmap map = { .console = console, .framebuffer = fb };

	if (!map_ioctl(fb, FBIOPUT_CON2FBMAP, &map))
		die_errno("cannot move tty%d to /dev/fb%d", console, fb);
}

bool console_is_on(const struct device *device)
{
	return epd_panel_has_console(device->handle);
}
