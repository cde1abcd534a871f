// SPDX-License-Identifier: GPL-2.0-only
/* Recognises a file by its content and leads its rows from the decoder to the scaler. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "decode.h"

/* A pipe cannot be rewound, but glibc and musl take back this many bytes. */
#define MAGIC_SIZE	8

struct format {
	const char *name;
	const char *magic;	/* '?' matches any byte, '#' a digit from 1 to 7 */
	void (*decode)(struct source *source);
};

static const struct format formats[] = {
	{ "PNG", "\x89PNG", decode_png },
	{ "JPEG", "\xff\xd8\xff", decode_jpeg },
	{ "GIF", "GIF8", decode_gif },
	{ "BMP", "BM", decode_bmp },
	{ "PNM", "P#", decode_pnm },
	/* Known only so that the message can name them. */
	{ "WebP", "RIFF", NULL },
	{ "HEIF or AVIF", "????ftyp", NULL },
	{ "TIFF", "II*", NULL },
	{ "TIFF", "MM?*", NULL },
	{ "PDF", "%PDF", NULL },
	{ "SVG or HTML", "<", NULL },
};

static bool matches(const char *magic, const uint8_t *data, size_t size)
{
	if (size < strlen(magic))
		return false;
	for (; *magic; magic++, data++) {
		bool digit = *data >= '1' && *data <= '7';

		if (*magic == '#' ? !digit : *magic != '?' && *data != (uint8_t)*magic)
			return false;
	}
	return true;
}

static void check_read_error(const struct source *source)
{
	if (ferror(source->file))
		die(STATUS_FILE, "cannot read %s: %s", source->name, strerror(errno));
}

static const struct format *recognise(const struct source *source)
{
	static const char *const supported = "PNG, JPEG, GIF, BMP or PNM";
	uint8_t magic[MAGIC_SIZE];
	size_t size = fread(magic, 1, sizeof(magic), source->file);

	check_read_error(source);
	if (!size)
		die(STATUS_DAMAGED, "%s is empty", source->name);
	for (size_t i = size; i; i--)
		ungetc(magic[i - 1], source->file);

	for (size_t i = 0; i < ARRAY_SIZE(formats); i++) {
		if (!matches(formats[i].magic, magic, size))
			continue;
		if (!formats[i].decode)
			die(STATUS_DAMAGED, "%s looks like %s; convert it to %s", source->name,
			    formats[i].name, supported);
		return &formats[i];
	}
	die(STATUS_DAMAGED, "%s is not a %s picture", source->name, supported);
}

struct source *source_adopt(FILE *file, const char *name)
{
	struct source *source = xcalloc(1, sizeof(*source));

	source->file = file;
	source->name = name;
	source->format = recognise(source);
	return source;
}

struct source *source_open(const char *path)
{
	FILE *file;

	if (!strcmp(path, "-")) {
		if (isatty(STDIN_FILENO))
			die(STATUS_USAGE, "standard input is a terminal; pipe a picture into it");
		return source_adopt(stdin, "standard input");
	}
	file = fopen(path, "rbe");
	if (!file)
		die(STATUS_FILE, "cannot open %s: %s", path, strerror(errno));
	return source_adopt(file, path);
}

void source_damaged(const struct source *source, const char *reason)
{
	check_read_error(source);
	die(STATUS_DAMAGED, "%s is a damaged %s file: %s", source->name, source->format->name,
	    feof(source->file) && !reason ? "it ends too soon" : reason ?: "bad data");
}

void source_no_memory(const struct source *source)
{
	die(STATUS_TOO_LARGE, "%s is too large for this machine's memory", source->name);
}

void source_read(struct source *source, void *data, size_t size)
{
	if (fread(data, 1, size, source->file) != size)
		source_damaged(source, NULL);
}

void source_check_size(const struct source *source, int64_t width, int64_t height)
{
	if (width < 1 || height < 1)
		source_damaged(source, "it has no pixels");
	if (width > MAX_SIDE || height > MAX_SIDE || width * height > MAX_MEGAPIXELS * 1000000LL)
		die(STATUS_TOO_LARGE,
		    "%s is too large at %jdx%jd; the limit is %d megapixels and %d pixels a side",
		    source->name, (intmax_t)width, (intmax_t)height, MAX_MEGAPIXELS, MAX_SIDE);
}

void source_begin(struct source *source, int64_t width, int64_t height, int orientation)
{
	source_check_size(source, width, height);
	layout_plan(&source->layout, (int)width, (int)height, orientation, source->picture,
		    source->style);
}

void source_shrink(struct source *source, int width, int height)
{
	source->layout.x.source = width;
	source->layout.y.source = height;
}

void source_put(struct source *source, int y, int x, int step, const uint8_t *rgba)
{
	/* The nearest ink is chosen in sRGB, where a linear blend would thin black text. */
	if (!source->scaler)
		source->scaler = scaler_new(&source->layout, source->picture,
					    source->style->dither != DITHER_NONE);
	scaler_put(source->scaler, y, x, step, rgba);
}

/* Draws the file over @picture, which has its size already, and closes @source. */
void picture_load(struct picture *picture, struct source *source, const struct style *style)
{
	source->picture = picture;
	source->style = style;
	source->format->decode(source);
	scaler_free(source->scaler);
	picture->content = source->layout.area;
	picture_adjust(picture, style);
	/* Only now, so that a bad file gives its one line and no other. */
	layout_announce(&source->layout, source->name, picture, style);

	/* Spare the writer of a pipe its SIGPIPE: an animation goes on after its first frame. */
	if (source->file == stdin && lseek(STDIN_FILENO, 0, SEEK_CUR) < 0) {
		char rest[BUFSIZ];

		while (fread(rest, 1, sizeof(rest), stdin))
			;
	}
	fclose(source->file);
	free(source);
}
