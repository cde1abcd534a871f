// SPDX-License-Identifier: GPL-2.0-only
/* Hands a picture to the driver in one atomic commit. */
#include <drm_fourcc.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>
#include <xf86drm.h>
#include <xf86drmMode.h>

#include "device.h"

/* Long enough for a program that only looks at the card, or is just exiting. */
#define MASTER_WAIT_MS	500
#define MASTER_RETRY_MS	25

struct card {
	const struct device *device;
	int fd;
	uint32_t connector, crtc, plane;
	uint32_t framebuffer, mode_blob, pitch;
	drmModeModeInfo mode;
	uint8_t *memory;
	size_t size;
};

struct property {
	const char *name;
	uint64_t value;
};

static void check(const struct card *card, bool good, const char *what)
{
	if (!good)
		die_errno("cannot %s on %s", what, card->device->node);
}

/* Without privileges, only opening a card that has no master makes one its master. */
static int try_as_master(const struct device *device)
{
	int64_t deadline = now_ms() + MASTER_WAIT_MS;

	for (;;) {
		int fd = open(device->node, O_RDWR | O_CLOEXEC);

		if (fd < 0) {
			if (!device_should_retry(device))
				die_errno("cannot open %s", device->node);
			continue;
		}
		if (drmIsMaster(fd))
			return fd;
		close(fd);
		if (now_ms() >= deadline)
			return -1;
		sleep_ms(MASTER_RETRY_MS);
	}
}

static int open_as_master(const struct device *device)
{
	int fd = try_as_master(device);
	char holder[ERROR_SIZE];

	if (fd >= 0)
		return fd;
	describe_holder(device, holder);
	die(STATUS_CARD_HELD, "%s", holder);
}

bool card_is_held(const struct device *device)
{
	int fd = try_as_master(device);

	if (fd >= 0)
		close(fd);
	return fd < 0;
}

static void find_pipe(struct card *card)
{
	drmModeConnector *connector;
	drmModePlaneRes *planes;
	drmModeRes *resources;

	check(card, !drmSetClientCap(card->fd, DRM_CLIENT_CAP_ATOMIC, 1), "use atomic commits");
	resources = drmModeGetResources(card->fd);
	check(card, resources && resources->count_connectors && resources->count_crtcs,
	      "find the output");
	card->connector = resources->connectors[0];
	card->crtc = resources->crtcs[0];
	drmModeFreeResources(resources);

	planes = drmModeGetPlaneResources(card->fd);
	check(card, planes && planes->count_planes, "find the plane");
	card->plane = planes->planes[0];
	drmModeFreePlaneResources(planes);

	connector = drmModeGetConnector(card->fd, card->connector);
	check(card, connector && connector->count_modes, "find the mode");
	card->mode = connector->modes[0];
	drmModeFreeConnector(connector);
	check(card, !drmModeCreatePropertyBlob(card->fd, &card->mode, sizeof(card->mode),
					       &card->mode_blob), "describe the mode");
}

static void create_framebuffer(struct card *card)
{
	uint32_t width = card->mode.hdisplay, height = card->mode.vdisplay;
	uint32_t handles[4] = {}, pitches[4] = {}, offsets[4] = {};
	uint64_t size, offset;

	check(card, !drmModeCreateDumbBuffer(card->fd, width, height, 32, 0, handles, pitches,
					     &size), "create a buffer");
	check(card, !drmModeAddFB2(card->fd, width, height, DRM_FORMAT_XRGB8888, handles, pitches,
				   offsets, &card->framebuffer, 0), "create a framebuffer");
	check(card, !drmModeMapDumbBuffer(card->fd, handles[0], &offset), "map the buffer");
	card->pitch = pitches[0];
	card->size = size;
	card->memory = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, card->fd,
			    (off_t)offset);
	check(card, card->memory != MAP_FAILED, "map the buffer");
}

struct card *card_open(const struct device *device)
{
	struct card *card = xcalloc(1, sizeof(*card));

	card->device = device;
	card->fd = open_as_master(device);
	find_pipe(card);
	create_framebuffer(card);
	return card;
}

/* @wanted ends with an empty entry. */
static void add_properties(const struct card *card, drmModeAtomicReq *request, uint32_t object,
			   const struct property *wanted)
{
	drmModeObjectProperties *all;

	all = drmModeObjectGetProperties(card->fd, object, DRM_MODE_OBJECT_ANY);
	check(card, all, "list properties");
	for (uint32_t i = 0; i < all->count_props; i++) {
		drmModePropertyRes *property = drmModeGetProperty(card->fd, all->props[i]);

		check(card, property, "read a property");
		for (const struct property *p = wanted; p->name; p++)
			if (!strcmp(p->name, property->name))
				check(card, drmModeAtomicAddProperty(request, object, all->props[i],
								     p->value) >= 0,
				      "set a property");
		drmModeFreeProperty(property);
	}
	drmModeFreeObjectProperties(all);
}

static void atomic_commit(const struct card *card)
{
	uint64_t width = card->mode.hdisplay, height = card->mode.vdisplay;
	const struct property connector[] = { { "CRTC_ID", card->crtc }, {} };
	const struct property crtc[] = { { "MODE_ID", card->mode_blob }, { "ACTIVE", 1 }, {} };
	const struct property plane[] = {
		{ "FB_ID", card->framebuffer }, { "CRTC_ID", card->crtc },
		{ "SRC_X", 0 }, { "SRC_Y", 0 }, { "SRC_W", width << 16 }, { "SRC_H", height << 16 },
		{ "CRTC_X", 0 }, { "CRTC_Y", 0 }, { "CRTC_W", width }, { "CRTC_H", height },
		{}
	};
	drmModeAtomicReq *request = drmModeAtomicAlloc();

	check(card, request, "prepare the commit");
	add_properties(card, request, card->connector, connector);
	add_properties(card, request, card->crtc, crtc);
	add_properties(card, request, card->plane, plane);
	/* Blocking and without an event: it returns as soon as the driver has the frame. */
	check(card, !drmModeAtomicCommit(card->fd, request, DRM_MODE_ATOMIC_ALLOW_MODESET, NULL),
	      "commit the picture");
	drmModeAtomicFree(request);
}

void card_commit(struct card *card, const struct picture *picture)
{
	if (picture->width != card->mode.hdisplay || picture->height != card->mode.vdisplay)
		die(STATUS_NO_PANEL, "the panel on %s has been replaced", card->device->spi);
	for (int y = 0; y < picture->height; y++)
		memcpy(card->memory + (size_t)y * card->pitch, picture_row(picture, y),
		       picture->width * sizeof(*picture->pixels));
	atomic_commit(card);
}

void card_close(struct card *card)
{
	munmap(card->memory, card->size);
	close(card->fd);
	free(card);
}
