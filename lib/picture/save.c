// SPDX-License-Identifier: GPL-2.0-only
/* Writes a picture of inks as PNG or PPM. */
#include <errno.h>
#include <png.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "picture.h"

#define UNSEEN	0xff

static bool write_ppm(const struct picture *picture, FILE *file)
{
	size_t size = (size_t)picture->width * picture->height;

	fprintf(file, "P6\n%d %d\n255\n", picture->width, picture->height);
	for (size_t i = 0; i < size; i++)
		for (int c = 0; c < 3; c++)
			putc_unlocked(rgb_channel(picture->pixels[i], c), file);
	return !ferror(file);
}

static bool write_png(const struct picture *picture, FILE *file)
{
	size_t size = (size_t)picture->width * picture->height;
	png_image image = {
		.version = PNG_IMAGE_VERSION,
		.width = picture->width,
		.height = picture->height,
		.format = PNG_FORMAT_RGB_COLORMAP,
		.flags = PNG_IMAGE_FLAG_FAST,
	};
	uint8_t *indices = xcalloc(size, 1);
	uint8_t colours[INK_KEYS][3], index_of[INK_KEYS];
	bool written;

	memset(index_of, UNSEEN, sizeof(index_of));
	for (size_t i = 0; i < size; i++) {
		uint8_t *index = &index_of[ink_key(picture->pixels[i])];

		if (*index == UNSEEN) {
			*index = image.colormap_entries++;
			for (int c = 0; c < 3; c++)
				colours[*index][c] = rgb_channel(picture->pixels[i], c);
		}
		indices[i] = *index;
	}
	written = png_image_write_to_stdio(&image, file, 0, indices, 0, colours);
	free(indices);
	return written;
}

void picture_save(const struct picture *picture, const char *path)
{
	const char *suffix = strrchr(path, '.') ?: "";
	bool ppm = !strcasecmp(suffix, ".ppm") || !strcasecmp(suffix, ".pnm");
	bool piped = !strcmp(path, "-");
	FILE *file;

	if (piped && isatty(STDOUT_FILENO))
		die(STATUS_USAGE, "standard output is a terminal; redirect it or name a file");
	file = piped ? stdout : fopen(path, "wbe");
	if (!file || !(ppm ? write_ppm(picture, file) : write_png(picture, file)) ||
	    (piped ? fflush(file) : fclose(file)))
		die(STATUS_FILE, "cannot write %s: %s", piped ? "standard output" : path,
		    strerror(errno));
}
