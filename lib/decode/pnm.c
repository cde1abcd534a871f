// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * PBM, PGM, PPM and PAM. libnetpbm does not suit a library: it reports errors through
 * global state, and part of it is under the GPL.
 */
#include <ctype.h>
#include <limits.h>

#include "source.h"

#define MAX_DEPTH	4

struct header {
	int width, height, depth, maxval;
	bool plain;	/* the samples are decimal text */
	bool bitmap;	/* a PBM: one bit a pixel, and 1 is black */
};

static int next_byte(struct epd_source *source)
{
	int c = getc_unlocked(source->file);

	if (c == EOF)
		source_damaged(source, NULL);
	return c;
}

/* A comment reads as the end of its line. */
static int next_char(struct epd_source *source)
{
	int c = next_byte(source);

	if (c == '#')
		do
			c = next_byte(source);
		while (c != '\n' && c != '\r');
	return c;
}

static int next_visible(struct epd_source *source)
{
	int c;

	do
		c = next_char(source);
	while (isspace(c));
	return c;
}

/* Also takes the character after the number, which in a raw file is the last of the header. */
static int read_number(struct epd_source *source)
{
	int c = next_visible(source), number = 0;

	if (!isdigit(c))
		source_damaged(source, "a number is missing");
	for (; isdigit(c); c = next_char(source)) {
		if (number > (INT_MAX - 9) / 10)
			source_damaged(source, "a number is too large");
		number = 10 * number + c - '0';
	}
	return number;
}

static void skip_line(struct epd_source *source, int c)
{
	while (c != '\n')
		c = next_byte(source);
}

static int *pam_field(struct header *header, const char *key)
{
	return !strcmp(key, "WIDTH") ? &header->width :
	       !strcmp(key, "HEIGHT") ? &header->height :
	       !strcmp(key, "DEPTH") ? &header->depth :
	       !strcmp(key, "MAXVAL") ? &header->maxval : NULL;
}

/* The depth alone tells the channels, so TUPLTYPE is skipped. */
static void read_pam_header(struct epd_source *source, struct header *header)
{
	skip_line(source, next_byte(source));
	for (;;) {
		char key[sizeof("TUPLTYPE")] = "";
		int c = next_visible(source);

		for (size_t i = 0; i < sizeof(key) - 1 && !isspace(c); i++) {
			key[i] = (char)c;
			c = next_byte(source);
		}

		if (pam_field(header, key))
			*pam_field(header, key) = read_number(source);
		else if (!strcmp(key, "TUPLTYPE") || !strcmp(key, "ENDHDR"))
			skip_line(source, c);
		else
			source_damaged(source, "the header has an unknown line");
		if (!strcmp(key, "ENDHDR"))
			return;
	}
}

/* P1 to P3 are plain PBM, PGM and PPM. P4 to P6 are the same in raw form, and P7 is PAM. */
static struct header read_header(struct epd_source *source)
{
	struct header header = {};
	char magic[2];
	int kind;

	source_read(source, magic, sizeof(magic));
	kind = magic[1] - '0';
	if (kind == 7) {
		read_pam_header(source, &header);
	} else {
		header.plain = kind <= 3;
		header.bitmap = kind % 3 == 1;
		header.depth = kind % 3 ? 1 : 3;
		header.width = read_number(source);
		header.height = read_number(source);
		header.maxval = header.bitmap ? 1 : read_number(source);
	}

	if (header.maxval < 1 || header.maxval > UINT16_MAX)
		source_damaged(source, "the maximum value is not from 1 to 65535");
	if (header.depth < 1)
		source_damaged(source, "it has no channels");
	return header;
}

static int read_plain_bit(struct epd_source *source)
{
	int c = next_visible(source);

	if (c != '0' && c != '1')
		source_damaged(source, "a pixel is neither 0 nor 1");
	return c == '0';
}

/* @raw has room for two bytes a sample. */
static void read_samples(struct epd_source *source, const struct header *header, int *samples,
			 uint8_t *raw)
{
	size_t count = (size_t)header->width * header->depth;

	if (header->plain) {
		for (size_t i = 0; i < count; i++)
			samples[i] = header->bitmap ? read_plain_bit(source) : read_number(source);
	} else if (header->bitmap) {
		source_read(source, raw, (count + 7) / 8);
		for (size_t i = 0; i < count; i++)
			samples[i] = !(raw[i / 8] & 0x80 >> i % 8);
	} else if (header->maxval > UINT8_MAX) {
		source_read(source, raw, 2 * count);
		for (size_t i = 0; i < count; i++)
			samples[i] = raw[2 * i] << 8 | raw[2 * i + 1];
	} else {
		source_read(source, raw, count);
		for (size_t i = 0; i < count; i++)
			samples[i] = raw[i];
	}

	for (size_t i = 0; i < count; i++)
		if (samples[i] > header->maxval)
			source_damaged(source, "a sample is above the maximum value");
}

void decode_pnm(struct epd_source *source)
{
	struct header header = read_header(source);
	bool colour = header.depth >= 3, alpha = header.depth % 2 == 0;
	uint8_t *row, *raw, *to_byte;
	int *samples;

	source_begin(source, header.width, header.height, 1);
	if (header.depth > MAX_DEPTH)
		source_damaged(source, "more than four channels");

	to_byte = source_alloc(source, header.maxval + 1);
	for (int i = 0; i <= header.maxval; i++)
		to_byte[i] = (i * 255 + header.maxval / 2) / header.maxval;

	samples = source_alloc(source, sizeof(*samples) * header.width * header.depth);
	raw = source_alloc(source, sizeof(uint16_t) * header.width * header.depth);
	row = source_alloc(source, 4 * (size_t)header.width);
	for (int y = 0; y < header.height; y++) {
		const int *pixel = samples;
		uint8_t *out = row;

		read_samples(source, &header, samples, raw);
		for (int x = 0; x < header.width; x++, pixel += header.depth) {
			for (int c = 0; c < 3; c++)
				*out++ = to_byte[pixel[colour ? c : 0]];
			*out++ = alpha ? to_byte[pixel[header.depth - 1]] : 0xff;
		}
		source_put(source, y, 0, 1, row);
	}
}
