// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Becomes the card's master, and hands pictures to the driver in atomic commits. */
#include <drm_fourcc.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <xf86drm.h>
#include <xf86drmMode.h>

#include "panel.h"
#include "picture/picture.h"

/* How long to wait for a master that only looks at the card, or is just exiting. */
#define MASTER_WAIT_MS	500
#define MASTER_RETRY_MS	25

struct card {
	const struct epd_panel *panel;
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
	const char *word;	/* of an enum, in place of the value */
};

static int card_error(const struct card *card, const char *action)
{
	return fail_device("cannot %s on %s", action, card->panel->card);
}

int open_card_file(const struct epd_panel *panel)
{
	int fd;

	while ((fd = open(panel->card, O_RDWR | O_CLOEXEC)) < 0)
		if (!should_retry(panel))
			return fail_device("cannot open %s", panel->card);
	return fd;
}

/* Without privileges, the only way to become master is to open the card while it has none. */
static int open_as_master(const struct epd_panel *panel)
{
	int64_t deadline = now_ms() + MASTER_WAIT_MS;

	for (;;) {
		int fd = open_card_file(panel);

		if (fd < 0 || drmIsMaster(fd))
			return fd;
		close(fd);
		if (now_ms() >= deadline)
			return EPD_ERR_BUSY;
		sleep_ms(MASTER_RETRY_MS);
	}
}

/* The driver has one connector, one CRTC, one plane and one mode. IDs are never 0. */
static int find_pipe(struct card *card)
{
	drmModeConnector *connector;
	drmModePlaneRes *planes;
	drmModeRes *resources;

	if (drmSetClientCap(card->fd, DRM_CLIENT_CAP_ATOMIC, 1))
		return card_error(card, "use atomic commits");
	resources = drmModeGetResources(card->fd);
	if (resources && resources->count_connectors && resources->count_crtcs) {
		card->connector = resources->connectors[0];
		card->crtc = resources->crtcs[0];
	}
	drmModeFreeResources(resources);
	if (!card->crtc)
		return card_error(card, "find the output");

	planes = drmModeGetPlaneResources(card->fd);
	if (planes && planes->count_planes)
		card->plane = planes->planes[0];
	drmModeFreePlaneResources(planes);
	if (!card->plane)
		return card_error(card, "find the plane");

	connector = drmModeGetConnector(card->fd, card->connector);
	if (connector && connector->count_modes)
		card->mode = connector->modes[0];
	drmModeFreeConnector(connector);
	if (!card->mode.hdisplay)
		return card_error(card, "find the mode");
	if (drmModeCreatePropertyBlob(card->fd, &card->mode, sizeof(card->mode), &card->mode_blob))
		return card_error(card, "describe the mode");
	return 0;
}

static int create_framebuffer(struct card *card)
{
	uint32_t width = card->mode.hdisplay, height = card->mode.vdisplay;
	uint32_t handles[4] = {}, pitches[4] = {}, offsets[4] = {};
	uint64_t size, offset;
	void *memory;

	if (drmModeCreateDumbBuffer(card->fd, width, height, 32, 0, handles, pitches, &size))
		return card_error(card, "create a buffer");
	if (drmModeAddFB2(card->fd, width, height, DRM_FORMAT_XRGB8888, handles, pitches, offsets,
			  &card->framebuffer, 0))
		return card_error(card, "create a framebuffer");
	if (drmModeMapDumbBuffer(card->fd, handles[0], &offset))
		return card_error(card, "map the buffer");
	memory = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, card->fd, (off_t)offset);
	if (memory == MAP_FAILED)
		return card_error(card, "map the buffer");
	card->memory = memory;
	card->pitch = pitches[0];
	card->size = size;
	return 0;
}

void card_close(struct card *card, bool owned)
{
	int saved = errno;

	if (card->memory)
		munmap(card->memory, card->size);
	/* Closing is not enough while a forked child has a copy of the descriptor. */
	if (owned)
		drmDropMaster(card->fd);
	close(card->fd);
	free(card);
	errno = saved;
}

int card_open(const struct epd_panel *panel, struct card **result)
{
	int fd = open_as_master(panel), error;
	struct card *card;

	if (fd < 0)
		return fd;
	card = malloc(sizeof(*card));
	if (!card) {
		close(fd);
		return fail_no_memory();
	}
	*card = (struct card){ .panel = panel, .fd = fd };
	error = check_present(panel) ?: find_pipe(card) ?: create_framebuffer(card);
	if (error)
		card_close(card, true);
	else
		*result = card;
	return error;
}

static uint64_t value_of(const struct property *wanted, const drmModePropertyRes *property)
{
	for (int i = 0; wanted->word && i < property->count_enums; i++)
		if (!strcmp(property->enums[i].name, wanted->word))
			return property->enums[i].value;
	return wanted->value;
}

/* @wanted ends with an empty entry. */
static int add_properties(const struct card *card, drmModeAtomicReq *request, uint32_t object,
			  const struct property *wanted)
{
	drmModeObjectProperties *all;
	int error = 0;

	all = drmModeObjectGetProperties(card->fd, object, DRM_MODE_OBJECT_ANY);
	if (!all)
		return card_error(card, "list properties");
	for (uint32_t i = 0; !error && i < all->count_props; i++) {
		drmModePropertyRes *property = drmModeGetProperty(card->fd, all->props[i]);

		if (!property)
			error = card_error(card, "read a property");
		for (const struct property *p = wanted; property && p->name; p++)
			if (!strcmp(p->name, property->name) &&
			    drmModeAtomicAddProperty(request, object, all->props[i],
						     value_of(p, property)) < 0)
				error = card_error(card, "set a property");
		drmModeFreeProperty(property);
	}
	drmModeFreeObjectProperties(all);
	return error;
}

static int atomic_commit(const struct card *card, const char *mode)
{
	uint64_t width = card->mode.hdisplay, height = card->mode.vdisplay;
	const struct property connector[] = { { "CRTC_ID", card->crtc }, {} };
	const struct property crtc[] = {
		{ "MODE_ID", card->mode_blob }, { "ACTIVE", 1 }, { "epaper_refresh", .word = mode },
		{}
	};
	const struct property plane[] = {
		{ "FB_ID", card->framebuffer }, { "CRTC_ID", card->crtc },
		{ "SRC_X", 0 }, { "SRC_Y", 0 }, { "SRC_W", width << 16 }, { "SRC_H", height << 16 },
		{ "CRTC_X", 0 }, { "CRTC_Y", 0 }, { "CRTC_W", width }, { "CRTC_H", height },
		{}
	};
	drmModeAtomicReq *request = drmModeAtomicAlloc();
	int error;

	if (!request)
		return card_error(card, "prepare the commit");
	error = add_properties(card, request, card->connector, connector) ?:
		add_properties(card, request, card->crtc, crtc) ?:
		add_properties(card, request, card->plane, plane);
	/* A blocking commit returns as soon as the driver has counted the frame. */
	if (!error && drmModeAtomicCommit(card->fd, request, DRM_MODE_ATOMIC_ALLOW_MODESET, NULL))
		error = card_error(card, "commit the picture");
	drmModeAtomicFree(request);
	return error;
}

/* Reports a picture of the wrong size, or that another panel now has this card. */
static int size_error(const struct card *card, const struct epd_picture *picture)
{
	if (faccessat(card->panel->dir, "panel", F_OK, 0))
		return fail(EPD_ERR_NO_PANEL, "the panel on %s has been replaced",
			    card->panel->device);
	return fail(EPD_ERR_ARGUMENT, "the picture is %dx%d, but the panel is %dx%d",
		    picture->width, picture->height, card->mode.hdisplay, card->mode.vdisplay);
}

int card_commit(struct card *card, const struct epd_picture *picture, const char *mode)
{
	if (picture->width != card->mode.hdisplay || picture->height != card->mode.vdisplay)
		return size_error(card, picture);
	for (int y = 0; y < picture->height; y++)
		memcpy(card->memory + (size_t)y * card->pitch, picture_row(picture, y),
		       picture->width * sizeof(*picture->pixels));
	return atomic_commit(card, mode);
}
