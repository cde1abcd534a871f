// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * Decodes BMP. No library is used, because those that read it either bring a whole
 * toolkit along, or lack run-length coding and accept truncated files.
 */
#include <stdlib.h>
#include <string.h>

#include "source.h"

#define FILE_HEADER	14
#define CORE_HEADER	12	/* OS/2 1.x */
#define INFO_HEADER	40
#define V5_HEADER	124

enum compression { PLAIN, RLE8, RLE4, BITFIELDS, ALPHA_BITFIELDS = 6 };
enum escape { END_OF_ROW, END_OF_PICTURE, JUMP };

struct bmp {
	struct epd_source *source;
	uint32_t position;
	int width, height, bits;
	bool top_down;
	uint32_t compression;
	uint32_t masks[4];
	uint8_t palette[256][4];
	uint8_t *row;
	int rows_done;
};

static uint32_t little_endian(const uint8_t *bytes, int count)
{
	uint32_t value = 0;

	while (count--)
		value = value << 8 | bytes[count];
	return value;
}

static uint32_t take(struct bmp *bmp, int count)
{
	uint8_t bytes[4];

	source_read(bmp->source, bytes, count);
	bmp->position += count;
	return little_endian(bytes, count);
}

static void skip_to(struct bmp *bmp, uint32_t position)
{
	if (position < bmp->position)
		source_damaged(bmp->source, "its pixels overlap its header");
	while (bmp->position < position)
		take(bmp, 1);
}

static bool is_supported(const struct bmp *bmp)
{
	switch (bmp->compression) {
	case PLAIN:
		return bmp->bits == 1 || bmp->bits == 2 || bmp->bits == 4 || bmp->bits == 8 ||
		       bmp->bits == 16 || bmp->bits == 24 || bmp->bits == 32;
	case RLE8:
		return bmp->bits == 8;
	case RLE4:
		return bmp->bits == 4;
	case BITFIELDS:
	case ALPHA_BITFIELDS:
		return bmp->bits == 16 || bmp->bits == 32;
	default:
		return false;
	}
}

static void read_masks(struct bmp *bmp, uint32_t header)
{
	static const uint32_t rgb555[4] = { 0x7c00, 0x03e0, 0x001f };
	static const uint32_t rgb888[4] = { 0xff0000, 0x00ff00, 0x0000ff };
	bool alpha = bmp->compression == ALPHA_BITFIELDS || header >= INFO_HEADER + 16;

	if (bmp->compression < BITFIELDS) {
		memcpy(bmp->masks, bmp->bits == 16 ? rgb555 : rgb888, sizeof(bmp->masks));
		return;
	}
	for (int c = 0; c < (alpha ? 4 : 3); c++)
		bmp->masks[c] = take(bmp, 4);
}

static void read_header(struct bmp *bmp)
{
	uint32_t pixels_at, header, colours = 0;
	int64_t width, height;
	int entry;

	skip_to(bmp, FILE_HEADER - 4);
	pixels_at = take(bmp, 4);
	header = take(bmp, 4);
	if (header != CORE_HEADER && (header < INFO_HEADER || header > V5_HEADER))
		source_damaged(bmp->source, "unknown header");
	width = (int32_t)take(bmp, header == CORE_HEADER ? 2 : 4);
	height = (int32_t)take(bmp, header == CORE_HEADER ? 2 : 4);
	take(bmp, 2);		/* planes */
	bmp->bits = (int)take(bmp, 2);
	if (header != CORE_HEADER) {
		bmp->compression = take(bmp, 4);
		skip_to(bmp, bmp->position + 12);	/* data size and resolution */
		colours = take(bmp, 4);
		take(bmp, 4);	/* important colours */
	}
	if (!is_supported(bmp))
		source_damaged(bmp->source, "unknown depth or compression");
	source_begin(bmp->source, width, llabs(height), 1);
	bmp->width = (int)width;
	bmp->height = (int)llabs(height);
	bmp->top_down = height < 0;

	read_masks(bmp, header);
	if (bmp->position < FILE_HEADER + header)
		skip_to(bmp, FILE_HEADER + header);

	if (bmp->bits > 8)
		colours = 0;
	else if (!colours || colours > 1u << bmp->bits)
		colours = 1u << bmp->bits;
	entry = header == CORE_HEADER ? 3 : 4;
	for (uint32_t i = 0; i < ARRAY_SIZE(bmp->palette); i++) {
		uint32_t rgb = i < colours && bmp->position < pixels_at ? take(bmp, entry) : BLACK;

		for (int c = 0; c < 3; c++)
			bmp->palette[i][c] = rgb_channel(rgb, c);
		bmp->palette[i][3] = 0xff;
	}
	skip_to(bmp, pixels_at);
}

static void put_row(struct bmp *bmp)
{
	int y = bmp->rows_done++;

	source_put(bmp->source, bmp->top_down ? y : bmp->height - 1 - y, 0, 1, bmp->row);
}

static void put_index(struct bmp *bmp, size_t x, const uint8_t *packed, size_t n)
{
	size_t bit = n * bmp->bits;
	int index = packed[bit / 8] >> (8 - bmp->bits - bit % 8) & ((1 << bmp->bits) - 1);

	memcpy(bmp->row + 4 * x, bmp->palette[index], 4);
}

static void unpack_channel(struct bmp *bmp, int channel, const uint8_t *packed)
{
	uint32_t mask = bmp->masks[channel];
	int shift = mask ? __builtin_ctz(mask) : 0;
	uint64_t top = mask >> shift;
	uint8_t *out = bmp->row + channel;
	int size = bmp->bits / 8;

	for (int x = 0; x < bmp->width; x++, packed += size, out += 4) {
		uint64_t value = (little_endian(packed, size) & mask) >> shift;

		if (!top)
			*out = channel == 3 ? 0xff : 0;
		else
			*out = top == 0xff ? value : (value * 0xff + top / 2) / top;
	}
}

static void read_plain(struct bmp *bmp)
{
	size_t size = ((size_t)bmp->width * bmp->bits + 31) / 32 * 4;
	uint8_t *packed = source_alloc(bmp->source, size);

	while (bmp->rows_done < bmp->height) {
		source_read(bmp->source, packed, size);
		if (bmp->bits > 8)
			for (int c = 0; c < 4; c++)
				unpack_channel(bmp, c, packed);
		else
			for (int x = 0; x < bmp->width; x++)
				put_index(bmp, x, packed, x);
		put_row(bmp);
	}
}

/* Pixels that the runs skip stay transparent. */
static void advance_rows(struct bmp *bmp, int count)
{
	for (; count && bmp->rows_done < bmp->height; count--) {
		put_row(bmp);
		memset(bmp->row, 0, 4 * (size_t)bmp->width);
	}
}

static void read_runs(struct bmp *bmp)
{
	int x = 0;

	while (bmp->rows_done < bmp->height) {
		int count = (int)take(bmp, 1);
		int code = (int)take(bmp, 1);
		uint8_t packed[256];

		if (count) {
			memset(packed, code, count);
		} else if (code == END_OF_ROW) {
			advance_rows(bmp, 1);
			x = 0;
		} else if (code == END_OF_PICTURE) {
			advance_rows(bmp, bmp->height);
		} else if (code == JUMP) {
			x = min_int(x + (int)take(bmp, 1), bmp->width);
			advance_rows(bmp, (int)take(bmp, 1));
		} else {
			count = code;
			source_read(bmp->source, packed, ((size_t)count * bmp->bits + 15) / 16 * 2);
		}
		/* Some encoders include the padding of a row in its runs. */
		if (x + count > bmp->width + 7)
			source_damaged(bmp->source, "a run leaves its row");
		for (int i = 0; i < count; i++, x++)
			if (x < bmp->width)
				put_index(bmp, x, packed, i);
	}
}

void decode_bmp(struct epd_source *source)
{
	struct bmp bmp = { .source = source };

	read_header(&bmp);
	bmp.row = source_alloc(source, 4 * (size_t)bmp.width);
	if (bmp.compression == RLE8 || bmp.compression == RLE4)
		read_runs(&bmp);
	else
		read_plain(&bmp);
}
