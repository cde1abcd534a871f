// SPDX-License-Identifier: GPL-2.0-only
/* A plain client of atomic KMS and of fbdev. */

#include <fcntl.h>
#include <glob.h>
#include <linux/fb.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

#include <drm_fourcc.h>
#include <xf86drm.h>
#include <xf86drmMode.h>

#include "panel.h"

#define MAX_CLIPS	16

/* Creates a buffer. Its memory is requested in bytes, so any @pitch that holds a row works. */
struct buffer create_buffer(struct panel *p, uint32_t format, int width, int height,
			    uint32_t pitch)
{
	uint32_t handles[4] = {}, pitches[4] = { pitch }, offsets[4] = {}, unused;
	struct buffer b = { .pitch = pitch };
	uint64_t size, offset;

	if (drmModeCreateDumbBuffer(p->fd, pitch, height, 8, 0, &b.handle, &unused, &size) ||
	    drmModeMapDumbBuffer(p->fd, b.handle, &offset))
		die("cannot create a buffer");

	handles[0] = b.handle;
	b.size = size;
	b.map = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, p->fd, (off_t)offset);
	if (b.map == MAP_FAILED ||
	    drmModeAddFB2(p->fd, width, height, format, handles, pitches, offsets, &b.id, 0))
		die("cannot add a framebuffer of %.4s", (char *)&format);

	return b;
}

void open_card(struct panel *p)
{
	drmModeConnector *connector;
	drmModePlaneRes *planes;
	drmModeRes *resources;
	char path[64];

	snprintf(path, sizeof(path), "/dev/dri/%s", card_name(p));
	p->fd = open(path, O_RDWR);
	if (p->fd < 0 || drmSetClientCap(p->fd, DRM_CLIENT_CAP_ATOMIC, 1))
		die("cannot open %s", path);

	resources = drmModeGetResources(p->fd);
	planes = drmModeGetPlaneResources(p->fd);
	if (resources->count_connectors != 1 || resources->count_crtcs != 1 ||
	    planes->count_planes != 1)
		die("the card has not one connector, CRTC and plane");
	p->connector = resources->connectors[0];
	p->crtc = resources->crtcs[0];
	p->plane = planes->planes[0];

	connector = drmModeGetConnector(p->fd, p->connector);
	if (connector->count_modes != 1 ||
	    drmModeCreatePropertyBlob(p->fd, connector->modes, sizeof(*connector->modes), &p->mode))
		die("the connector has not one mode");
	p->width = connector->modes->hdisplay;
	p->height = connector->modes->vdisplay;

	drmModeFreeConnector(connector);
	drmModeFreePlaneResources(planes);
	drmModeFreeResources(resources);

	p->buffer = create_buffer(p, DRM_FORMAT_XRGB8888, p->width, p->height, p->width * 4);
	p->picture = (uint32_t *)p->buffer.map;
	if (!p->expected)
		p->expected = calloc(p->width, sizeof(*p->expected) * p->height);
	memcpy(p->picture, p->expected, sizeof(*p->expected) * p->width * p->height);
}

void close_card(struct panel *p)
{
	if (p->fd >= 0) {
		munmap(p->buffer.map, p->buffer.size);
		close(p->fd);
	}
	p->fd = -1;
	p->picture = NULL;
	p->mode_word = NULL;
}

uint32_t property(struct panel *p, uint32_t object, const char *name)
{
	drmModeObjectProperties *all = drmModeObjectGetProperties(p->fd, object, 0);
	uint32_t id = 0;

	for (uint32_t i = 0; all && i < all->count_props && !id; i++) {
		drmModePropertyRes *one = drmModeGetProperty(p->fd, all->props[i]);

		if (!strcmp(one->name, name))
			id = one->prop_id;
		drmModeFreeProperty(one);
	}
	drmModeFreeObjectProperties(all);
	if (!id)
		die("object %u has no property %s", object, name);

	return id;
}

static void add(struct panel *p, drmModeAtomicReq *request, uint32_t object, const char *name,
		uint64_t value)
{
	/* Cache the IDs: looking them up each time would cost more than the commit. */
	static struct known {
		uint32_t object, id;
		const char *name;
	} known[32];
	struct known *k = known;

	while (k->name && (k->name != name || k->object != object))
		k++;
	if (!k->name)
		*k = (struct known){ object, property(p, object, name), name };

	drmModeAtomicAddProperty(request, object, k->id, value);
}

drmModePropertyRes *refresh_property(struct panel *p)
{
	return drmModeGetProperty(p->fd, property(p, p->crtc, "epaper_refresh"));
}

static uint64_t refresh_value(struct panel *p, const char *word)
{
	drmModePropertyRes *words = refresh_property(p);
	uint64_t value = UINT64_MAX;

	for (int i = 0; i < words->count_enums; i++)
		if (!strcmp(words->enums[i].name, word))
			value = words->enums[i].value;
	drmModeFreeProperty(words);

	return value;
}

/* Shows @buffer from (@x, @y) on, or switches the display off if it is NULL. */
int commit_buffer(struct panel *p, const struct buffer *buffer, int x, int y,
		  const struct box *clips, int num_clips, uint32_t flags)
{
	drmModeAtomicReq *request = drmModeAtomicAlloc();
	struct drm_mode_rect rects[MAX_CLIPS];
	uint32_t damage = 0;
	int ret;

	for (int i = 0; i < num_clips; i++)
		rects[i] = (struct drm_mode_rect){ x + clips[i].x, y + clips[i].y,
						   x + clips[i].x + clips[i].width,
						   y + clips[i].y + clips[i].height };
	if (num_clips)
		drmModeCreatePropertyBlob(p->fd, rects, num_clips * sizeof(*rects), &damage);

	add(p, request, p->connector, "CRTC_ID", p->crtc);
	add(p, request, p->crtc, "MODE_ID", p->mode);
	add(p, request, p->crtc, "ACTIVE", !!buffer);
	if (p->mode_word)
		add(p, request, p->crtc, "epaper_refresh", refresh_value(p, p->mode_word));
	add(p, request, p->plane, "CRTC_ID", buffer ? p->crtc : 0);
	add(p, request, p->plane, "FB_ID", buffer ? buffer->id : 0);
	add(p, request, p->plane, "SRC_X", (uint64_t)x << 16);
	add(p, request, p->plane, "SRC_Y", (uint64_t)y << 16);
	add(p, request, p->plane, "SRC_W", (uint64_t)p->width << 16);
	add(p, request, p->plane, "SRC_H", (uint64_t)p->height << 16);
	add(p, request, p->plane, "CRTC_W", p->width);
	add(p, request, p->plane, "CRTC_H", p->height);
	add(p, request, p->plane, "FB_DAMAGE_CLIPS", damage);

	ret = drmModeAtomicCommit(p->fd, request, flags | DRM_MODE_ATOMIC_ALLOW_MODESET, NULL);
	drmModeAtomicFree(request);
	if (damage)
		drmModeDestroyPropertyBlob(p->fd, damage);

	return ret;
}

static void expect_picture(struct panel *p, const struct box *clip)
{
	struct box b = clip ? *clip : (struct box){ 0, 0, p->width, p->height };

	for (int y = b.y; y < b.y + b.height; y++) {
		size_t at = (size_t)y * p->width + b.x;

		memcpy(p->expected + at, p->picture + at, sizeof(*p->picture) * b.width);
	}
}

/* Commits the picture, which has changed within @clip, or anywhere if that is NULL. */
void commit(struct panel *p, const struct box *clip)
{
	expect_picture(p, clip);
	if (commit_buffer(p, &p->buffer, 0, 0, clip, !!clip, 0))
		die("the commit failed");
}

void show(struct panel *p, const struct box *clip)
{
	commit(p, clip);
	wait_done(p);
}

struct cost show_cost(struct panel *p, const struct box *clip)
{
	struct cost cost = { .busy = -sim_stat(p, "busy_us"), .bytes = -sim_stat(p, "bytes") };

	expect_picture(p, clip);
	cost.elapsed = -now();
	if (commit_buffer(p, &p->buffer, 0, 0, clip, !!clip, 0))
		die("the commit failed");
	wait_done(p);
	cost.elapsed += now();
	cost.busy += sim_stat(p, "busy_us");
	cost.bytes += sim_stat(p, "bytes");

	return cost;
}

bool find_fb(struct panel *p, char *path, size_t size)
{
	glob_t found;

	snprintf(path, size, "/sys/bus/spi/devices/%s/graphics/fb*", p->spi);
	if (glob(path, 0, NULL, &found))
		return false;
	snprintf(path, size, "/dev/%s", strrchr(found.gl_pathv[0], '/') + 1);
	globfree(&found);

	return true;
}

/* Closes the card, and opens fbdev with no console on it, as after "epdctl console off". */
struct fb open_fb(struct panel *p)
{
	struct fb_fix_screeninfo fix;
	char path[128];
	struct fb fb;

	close_card(p);
	epdctl(p, "console off");
	set(p, "min_interval_ms", "0");
	set(p, "fbdev", "1");

	fb.fd = find_fb(p, path, sizeof(path)) ? open(path, O_RDWR) : -1;
	if (fb.fd < 0 || ioctl(fb.fd, FBIOGET_FSCREENINFO, &fix))
		die("cannot open %s", path);
	fb.pitch = fix.line_length;

	/* fbdev has no commit, so from now on draw straight into the expected picture. */
	p->picture = p->expected;

	return fb;
}
