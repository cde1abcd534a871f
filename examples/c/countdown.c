// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * Counts from 9 to 0 on an e-paper panel, with libdrm alone. Each frame names its refresh,
 * and its digit is printed once the ink is on the glass.
 *
 *	cc countdown.c -o countdown $(pkg-config --cflags --libs libdrm)
 */
#include <err.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include <xf86drm.h>
#include <xf86drmMode.h>

static int card;
static uint32_t connector, crtc, plane, mode_blob, framebuffer;
static struct drm_mode_create_dumb buffer = { .bpp = 32 };
static uint32_t *pixels;

static void open_card(const char *path)
{
	drmModeConnector *output;
	drmModePlaneRes *planes;
	drmModeRes *resources;
	uint64_t offset;

	card = open(path, O_RDWR | O_CLOEXEC);
	if (card < 0 || drmSetClientCap(card, DRM_CLIENT_CAP_ATOMIC, 1))
		err(1, "%s", path);
	if (!drmIsMaster(card))
		errx(1, "another program is using %s", path);

	/* A panel has one connector, CRTC, plane and mode. */
	resources = drmModeGetResources(card);
	planes = drmModeGetPlaneResources(card);
	if (!resources || !resources->count_connectors || !planes || !planes->count_planes)
		errx(1, "%s has no output", path);
	connector = resources->connectors[0];
	crtc = resources->crtcs[0];
	plane = planes->planes[0];
	output = drmModeGetConnector(card, connector);
	if (!output || !output->count_modes)
		errx(1, "%s has no mode", path);

	buffer.width = output->modes->hdisplay;
	buffer.height = output->modes->vdisplay;
	if (drmModeCreatePropertyBlob(card, output->modes, sizeof(*output->modes), &mode_blob) ||
	    drmIoctl(card, DRM_IOCTL_MODE_CREATE_DUMB, &buffer) ||
	    drmModeAddFB(card, buffer.width, buffer.height, 24, 32, buffer.pitch, buffer.handle,
			 &framebuffer) ||
	    drmModeMapDumbBuffer(card, buffer.handle, &offset))
		err(1, "cannot make a framebuffer");
	pixels = mmap(NULL, buffer.size, PROT_WRITE, MAP_SHARED, card, (off_t)offset);
	if (pixels == MAP_FAILED)
		err(1, "cannot map the framebuffer");

	drmModeFreeConnector(output);
	drmModeFreePlaneResources(planes);
	drmModeFreeResources(resources);
}

static drmModePropertyRes *find_property(uint32_t object, const char *name)
{
	drmModeObjectProperties *all;

	all = drmModeObjectGetProperties(card, object, DRM_MODE_OBJECT_ANY);
	for (uint32_t i = 0; all && i < all->count_props; i++) {
		drmModePropertyRes *property = drmModeGetProperty(card, all->props[i]);

		if (property && !strcmp(property->name, name)) {
			drmModeFreeObjectProperties(all);
			return property;
		}
		drmModeFreeProperty(property);
	}
	errx(1, "the card has no property %s", name);
}

/* Only the names are fixed, and each panel has its own list. */
static uint64_t find_refresh(const char *name)
{
	drmModePropertyRes *property = find_property(crtc, "epaper_refresh");

	for (int i = 0; i < property->count_enums; i++) {
		uint64_t value = property->enums[i].value;

		if (!strcmp(property->enums[i].name, name)) {
			drmModeFreeProperty(property);
			return value;
		}
	}
	errx(1, "this panel has no %s refresh", name);
}

static void set(drmModeAtomicReq *request, uint32_t object, const char *name, uint64_t value)
{
	drmModePropertyRes *property = find_property(object, name);

	if (drmModeAtomicAddProperty(request, object, property->prop_id, value) < 0)
		errx(1, "cannot set %s", name);
	drmModeFreeProperty(property);
}

/* The driver has copied the pixels when this returns, so one buffer is enough. */
static void commit(uint64_t refresh)
{
	drmModeAtomicReq *request = drmModeAtomicAlloc();

	set(request, connector, "CRTC_ID", crtc);
	set(request, crtc, "MODE_ID", mode_blob);
	set(request, crtc, "ACTIVE", 1);
	set(request, crtc, "epaper_refresh", refresh);
	set(request, plane, "CRTC_ID", crtc);
	set(request, plane, "FB_ID", framebuffer);
	set(request, plane, "SRC_X", 0);
	set(request, plane, "SRC_Y", 0);
	set(request, plane, "SRC_W", buffer.width << 16);
	set(request, plane, "SRC_H", buffer.height << 16);
	set(request, plane, "CRTC_W", buffer.width);
	set(request, plane, "CRTC_H", buffer.height);
	if (drmModeAtomicCommit(card, request, DRM_MODE_ATOMIC_ALLOW_MODESET, NULL))
		err(1, "cannot commit the frame");
	drmModeAtomicFree(request);
}

static int open_attribute(const char *name)
{
	struct stat node;
	char path[80];
	int fd;

	if (fstat(card, &node))
		err(1, "cannot identify the card");
	snprintf(path, sizeof(path), "/sys/dev/char/%u:%u/device/epd/%s", major(node.st_rdev),
		 minor(node.st_rdev), name);
	fd = open(path, O_RDONLY | O_CLOEXEC);
	if (fd < 0)
		err(1, "%s", path);
	return fd;
}

static const char *read_attribute(int fd)
{
	static char text[32];
	ssize_t length = pread(fd, text, sizeof(text), 0);

	if (length <= 0)
		err(1, "cannot read the panel's state");
	text[length - 1] = '\0';
	return text;
}

static void wait_for_ink(void)
{
	struct pollfd done = { .fd = open_attribute("frame_done"), .events = POLLPRI };
	int queued = open_attribute("frame_queued"), error = open_attribute("error");
	unsigned long long frame = strtoull(read_attribute(queued), NULL, 10);
	const char *result;

	/* A panel that goes away does not end the poll, but fails the next read. */
	while (strtoull(read_attribute(done.fd), NULL, 10) < frame)
		poll(&done, 1, 1000);
	result = read_attribute(error);
	if (strcmp(result, "none") != 0)
		errx(1, "the refresh failed: %s", result);

	close(done.fd);
	close(queued);
	close(error);
}

static void draw(int digit)
{
	/* Five rows of three dots, an octal digit for each row. */
	static const unsigned int font[] = {
		075557, 026227, 071747, 071717, 055711, 074717, 074757, 071111, 075757, 075717,
	};
	uint32_t dot = (buffer.width < buffer.height ? buffer.width : buffer.height) / 7;
	uint32_t left = (buffer.width - 3 * dot) / 2, top = (buffer.height - 5 * dot) / 2;

	memset(pixels, 0xff, buffer.size);
	for (uint32_t y = 0; y < 5 * dot; y++)
		for (uint32_t x = 0; x < 3 * dot; x++)
			if (font[digit] & (040000 >> (y / dot * 3 + x / dot)))
				pixels[(top + y) * (buffer.pitch / 4) + left + x] = 0;
}

int main(int argc, char **argv)
{
	uint64_t full, partial;

	if (argc != 2)
		errx(2, "usage: countdown CARD");
	open_card(argv[1]);
	full = find_refresh("full");
	partial = find_refresh("partial");

	for (int digit = 9; digit >= 0; digit--) {
		draw(digit);
		/* Flash away the ghosts of the old picture first, and those of the digits last. */
		commit(digit == 9 || digit == 0 ? full : partial);
		wait_for_ink();
		printf("%d\n", digit);
		fflush(stdout);
		if (digit)
			sleep(1);
	}
	return 0;
}
