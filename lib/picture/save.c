// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Writes a picture as PNG or PPM. */
#include <png.h>
#include <stdlib.h>

#include "picture.h"

#define MAX_COLOURS	256	/* of a PNG with a palette */
#define SLOT_BITS	10

static bool write_ppm(const struct epd_picture *picture, FILE *file)
{
	size_t size = (size_t)picture->width * picture->height;

	fprintf(file, "P6\n%d %d\n255\n", picture->width, picture->height);
	for (size_t i = 0; i < size; i++)
		for (int c = 0; c < 3; c++)
			putc_unlocked(rgb_channel(picture->pixels[i], c), file);
	return !ferror(file);
}

/* Numbers the colours as they appear. Returns their count, or 0 if there are too many. */
static int index_colours(const struct epd_picture *picture, uint8_t *indices,
			 uint8_t colours[MAX_COLOURS][3])
{
	/* A hash table with linear probing. An entry is a colour, and above it its index. */
	uint32_t entries[1 << SLOT_BITS];
	bool used[1 << SLOT_BITS] = {};
	uint32_t count = 0;

	for (size_t i = 0; i < (size_t)picture->width * picture->height; i++) {
		uint32_t rgb = picture->pixels[i] & WHITE;
		uint32_t slot = rgb * 0x9e3779b1 >> (32 - SLOT_BITS);

		while (used[slot] && (entries[slot] & WHITE) != rgb)
			slot = (slot + 1) % ARRAY_SIZE(entries);
		if (!used[slot]) {
			if (count == MAX_COLOURS)
				return 0;
			for (int c = 0; c < 3; c++)
				colours[count][c] = rgb_channel(rgb, c);
			entries[slot] = count++ << 24 | rgb;
			used[slot] = true;
		}
		indices[i] = entries[slot] >> 24;
	}
	return (int)count;
}

/* A dithered picture gets a palette, which makes its file far smaller. */
static bool write_png(const struct epd_picture *picture, FILE *file)
{
	size_t size = (size_t)picture->width * picture->height;
	png_image image = {
		.version = PNG_IMAGE_VERSION,
		.width = picture->width,
		.height = picture->height,
		.flags = PNG_IMAGE_FLAG_FAST,
	};
	uint8_t colours[MAX_COLOURS][3], *data = malloc(3 * size);
	bool written;

	if (!data)
		return false;
	image.colormap_entries = index_colours(picture, data, colours);
	image.format = image.colormap_entries ? PNG_FORMAT_RGB_COLORMAP : PNG_FORMAT_RGB;
	for (size_t i = 0; !image.colormap_entries && i < size; i++)
		for (int c = 0; c < 3; c++)
			data[3 * i + c] = rgb_channel(picture->pixels[i], c);
	written = png_image_write_to_stdio(&image, file, 0, data, 0, colours);
	free(data);
	return written;
}

int epd_picture_write(const struct epd_picture *picture, FILE *stream, enum epd_file_format format)
{
	bool written;

	if (format != EPD_FILE_PNG && format != EPD_FILE_PPM)
		return fail(EPD_ERR_ARGUMENT, "there is no file format %d", (int)format);
	flockfile(stream);
	written = format == EPD_FILE_PPM ? write_ppm(picture, stream) : write_png(picture, stream);
	funlockfile(stream);
	if (!written || fflush(stream))
		return fail(EPD_ERR_FILE, "cannot write the picture: %m");
	return 0;
}
