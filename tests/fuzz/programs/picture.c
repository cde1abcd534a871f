// SPDX-License-Identifier: GPL-2.0-only
/* A file's way from decoder to dither. The input is struct choices, then the file. */
#include <assert.h>
#include <sanitizer/allocator_interface.h>
#include <string.h>

#include "decode/decode.h"
#include "exit.h"

/* Enough for the longest side. More would only be slow. */
#define MAX_PIXELS	(4L * MAX_SIDE)

/* No colour, so it shows which pixels were never drawn. */
#define UNDRAWN		0xff000000u

struct choices {
	unsigned char width, height, fit, turns, dither, inks, contrast, saturation;
};

/* epdctl leaves its memory to the system when it refuses a file, so here that is swept up. */
static void *blocks[4096];
static size_t block_count;
static _Thread_local bool tracking;

static void on_malloc(void *block, size_t size)
{
	if (!tracking)
		return;
	assert(block_count < ARRAY_SIZE(blocks));
	blocks[block_count++] = block;
}

static void on_free(void *block)
{
	for (size_t i = block_count; tracking && i--;) {
		if (blocks[i] == block) {
			blocks[i] = blocks[--block_count];
			return;
		}
	}
}

/* NOLINTBEGIN(bugprone-reserved-identifier): the linker's names for --wrap */
typeof(source_begin) __real_source_begin;
typeof(exif_orientation) __real_exif_orientation;

void __wrap_source_begin(struct source *source, int64_t width, int64_t height, int orientation)
{
	__real_source_begin(source, width, height, orientation);
	if (width * height > MAX_PIXELS)
		fuzz_exit(STATUS_TOO_LARGE);
}

/* libexif has gettext keep memory for later calls, which must not be swept. */
int __wrap_exif_orientation(const unsigned char *tiff, size_t size)
{
	int orientation;

	tracking = false;
	orientation = __real_exif_orientation(tiff, size);
	tracking = true;
	return orientation;
}

/* NOLINTEND(bugprone-reserved-identifier) */

static bool load(struct picture *picture, const struct style *style, const unsigned char *data,
		 size_t size)
{
	FILE *file = fmemopen((void *)data, size, "r");

	assert(file);
	block_count = 0;
	tracking = true;
	switch (setjmp(exited)) {
	case 0:
		picture_load(picture, source_adopt(file, "input"), style);
		tracking = false;
		return true;
	case STATUS_DAMAGED:
	case STATUS_TOO_LARGE:
		fclose(file);
		tracking = false;
		while (block_count)
			free(blocks[--block_count]);
		return false;
	default:
		abort();
	}
}

/* The file covers its area and nothing else. The margin then becomes white. */
static void check_area(struct picture *picture)
{
	const struct rect *r = &picture->content;

	for (int y = 0; y < picture->height; y++) {
		unsigned int *row = picture_row(picture, y);

		for (int x = 0; x < picture->width; x++) {
			bool inside = x >= r->x && x < r->x + r->width &&
				      y >= r->y && y < r->y + r->height;

			assert(inside ? row[x] <= WHITE : row[x] == UNDRAWN);
			if (!inside)
				row[x] = WHITE;
		}
	}
}

int LLVMFuzzerInitialize(int *argc, char ***argv)
{
	__sanitizer_install_malloc_and_free_hooks((void *)on_malloc, (void *)on_free);
	be_quiet();
	return 0;
}

int LLVMFuzzerTestOneInput(const unsigned char *data, size_t size)
{
	static const char *const palettes[] = {
		"", "dark-gray light-gray", "red", "red yellow", "red yellow blue green",
	};
	struct picture picture;
	struct choices choose;
	struct style style;
	struct inks inks;

	if (size <= sizeof(choose))
		return 0;
	memcpy(&choose, data, sizeof(choose));
	style = (struct style){
		.fit = choose.fit % (FIT_NONE + 1),
		.quarter_turns = choose.turns % 5 + ROTATE_AUTO,
		.dither = choose.dither % (DITHER_NONE + 1),
		.contrast = choose.contrast <= 100 ? choose.contrast / 10.0 : 1,
		.saturation = choose.saturation <= 100 ? choose.saturation / 10.0 : 1,
	};
	inks_parse(&inks, palettes[choose.inks % ARRAY_SIZE(palettes)]);
	picture_init(&picture, 1 + choose.width % 48, 1 + choose.height % 48, UNDRAWN);

	if (load(&picture, &style, data + sizeof(choose), size - sizeof(choose))) {
		check_area(&picture);
		picture_dither(&picture, &inks, style.dither);
		for (int i = 0; i < picture.width * picture.height; i++)
			assert(inks_have(&inks, picture.pixels[i]));
	}
	picture_free(&picture);
	return 0;
}
