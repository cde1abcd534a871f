// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: show-dma-buf EXPORTER CARD <RGB
 * Shows raw pixels on CARD from a buffer that EXPORTER owns, as a GPU's would be.
 */
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/mman.h>

#include <xf86drm.h>
#include <xf86drmMode.h>

/* Pad each row, as a GPU does. */
#define PADDING 24

static int open_card(const char *path)
{
	int fd = open(path, O_RDWR | O_CLOEXEC);

	if (fd < 0)
		err(1, "%s", path);
	return fd;
}

/* Returns a dma-buf that holds the picture on standard input. */
static int export_picture(int fd, const drmModeModeInfo *mode, __u32 *pitch)
{
	struct drm_mode_create_dumb dumb = {
		.width = mode->hdisplay + PADDING,
		.height = mode->vdisplay,
		.bpp = 32,
	};
	__u32 *pixels;
	__u8 rgb[3];
	int buffer;

	if (drmIoctl(fd, DRM_IOCTL_MODE_CREATE_DUMB, &dumb) ||
	    drmPrimeHandleToFD(fd, dumb.handle, DRM_RDWR, &buffer))
		err(1, "cannot export a buffer");
	pixels = mmap(NULL, dumb.size, PROT_WRITE, MAP_SHARED, buffer, 0);
	if (pixels == MAP_FAILED)
		err(1, "cannot map the buffer");

	for (int y = 0; y < mode->vdisplay; y++) {
		for (int x = 0; x < mode->hdisplay; x++) {
			if (fread(rgb, sizeof(rgb), 1, stdin) != 1)
				errx(1, "too few pixels");
			pixels[y * dumb.pitch / 4 + x] = rgb[0] << 16 | rgb[1] << 8 | rgb[2];
		}
	}

	*pitch = dumb.pitch;
	return buffer;
}

int main(int argc, char **argv)
{
	drmModeConnector *connector;
	__u32 handle, pitch, fb;
	drmModeModeInfo *mode;
	drmModeRes *resources;
	int card, buffer;

	if (argc != 3)
		errx(2, "usage: show-dma-buf EXPORTER CARD <RGB");

	card = open_card(argv[2]);
	resources = drmModeGetResources(card);
	connector = resources ? drmModeGetConnector(card, resources->connectors[0]) : NULL;
	if (!connector || !connector->count_modes)
		errx(1, "%s has no mode", argv[2]);
	mode = connector->modes;

	buffer = export_picture(open_card(argv[1]), mode, &pitch);
	if (drmPrimeFDToHandle(card, buffer, &handle))
		err(1, "cannot import the buffer");
	if (drmModeAddFB(card, mode->hdisplay, mode->vdisplay, 24, 32, pitch, handle, &fb) ||
	    drmModeSetCrtc(card, resources->crtcs[0], fb, 0, 0, resources->connectors, 1, mode))
		err(1, "cannot show the buffer");

	return 0;
}
