// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The first frame of a GIF, through giflib. */
#include <gif_lib.h>
#include <stdlib.h>
#include <string.h>

#include "source.h"

struct input {
	struct epd_source *source;
	bool short_read;
};

/* This must return even on failure, or DGifOpen() would leak its memory. */
static int on_read(GifFileType *gif, GifByteType *data, int size)
{
	struct input *input = gif->UserData;
	int got = (int)fread(data, 1, size, input->source->file);

	input->short_read |= got != size;
	return got;
}

static struct epd_source *source_of(const GifFileType *gif)
{
	return ((const struct input *)gif->UserData)->source;
}

static void check(const GifFileType *gif, int result)
{
	const struct input *input = gif->UserData;

	if (input->short_read)
		source_damaged(input->source, NULL);
	if (result == GIF_ERROR)
		source_damaged(input->source, GifErrorString(gif->Error));
}

static void clean_up(void *gif)
{
	int error;

	DGifCloseFile(gif, &error);
}

/* Reads up to the first frame's pixels. Returns its transparent index. */
static int find_frame(GifFileType *gif)
{
	GraphicsControlBlock control = { .TransparentColor = NO_TRANSPARENT_COLOR };

	for (;;) {
		GifRecordType type;
		GifByteType *block;
		int code;

		check(gif, DGifGetRecordType(gif, &type));
		if (type == IMAGE_DESC_RECORD_TYPE)
			break;
		if (type != EXTENSION_RECORD_TYPE)
			source_damaged(source_of(gif), "it has no frame");
		check(gif, DGifGetExtension(gif, &code, &block));
		if (block && code == GRAPHICS_EXT_FUNC_CODE)
			DGifExtensionToGCB(block[0], block + 1, &control);
		while (block)
			check(gif, DGifGetExtensionNext(gif, &block));
	}
	check(gif, DGifGetImageDesc(gif));
	return control.TransparentColor;
}

static void read_frame(GifFileType *gif, int transparent, uint8_t *row)
{
	static const struct pass {
		int first, step;
	} plain[] = { { 0, 1 }, {} }, interlaced[] = { { 0, 8 }, { 4, 8 }, { 2, 4 }, { 1, 2 }, {} };
	const GifImageDesc *frame = &gif->Image;
	const ColorMapObject *map = frame->ColorMap ?: gif->SColorMap;
	uint8_t palette[256][4] = {};
	uint8_t *indices;

	if (!map)
		source_damaged(source_of(gif), "it has no palette");
	for (int i = 0; i < map->ColorCount; i++) {
		palette[i][0] = map->Colors[i].Red;
		palette[i][1] = map->Colors[i].Green;
		palette[i][2] = map->Colors[i].Blue;
		palette[i][3] = i == transparent ? 0 : 0xff;
	}

	indices = source_alloc(source_of(gif), frame->Width);
	for (const struct pass *pass = frame->Interlace ? interlaced : plain; pass->step; pass++) {
		for (int y = pass->first; y < frame->Height; y += pass->step) {
			check(gif, DGifGetLine(gif, indices, frame->Width));
			for (size_t x = 0; x < (size_t)frame->Width; x++)
				memcpy(row + 4 * (frame->Left + x), palette[indices[x]], 4);
			source_put(source_of(gif), frame->Top + y, 0, 1, row);
		}
	}
}

void decode_gif(struct epd_source *source)
{
	struct input *input = source_alloc(source, sizeof(*input));
	int error, transparent, width, height;
	const GifImageDesc *frame;
	GifFileType *gif;
	uint8_t *row;

	input->source = source;
	gif = DGifOpen(input, on_read, &error);
	if (!gif)
		source_damaged(source, input->short_read ? NULL : GifErrorString(error));
	source->decoder = gif;
	source->clean_up = clean_up;
	transparent = find_frame(gif);
	frame = &gif->Image;
	source_check_size(source, frame->Width, frame->Height);
	/* As in browsers, the screen grows to hold the frame and is transparent around it. */
	width = max_int(gif->SWidth, frame->Left + frame->Width);
	height = max_int(gif->SHeight, frame->Top + frame->Height);
	source_begin(source, width, height, 1);

	row = source_alloc(source, 4 * (size_t)width);
	for (int y = 0; y < height; y++)
		if (y < frame->Top || y >= frame->Top + frame->Height)
			source_put(source, y, 0, 1, row);
	read_frame(gif, transparent, row);
}
