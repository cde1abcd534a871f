/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What a file format implements. A decoder calls source_begin() once it has the
 * header, and then hands over each row as soon as it has it, in any order. So a
 * file is never whole in memory. Any error ends the program.
 */
#ifndef EPDCTL_DECODE_H
#define EPDCTL_DECODE_H

#include "picture/layout.h"

#define MAX_MEGAPIXELS	250
#define MAX_SIDE	65500	/* libjpeg's limit */

struct source {
	FILE *file;
	const char *name;
	const struct format *format;
	struct picture *picture;
	const struct style *style;
	struct layout layout;
	struct scaler *scaler;
};

void decode_bmp(struct source *source);
void decode_gif(struct source *source);
void decode_jpeg(struct source *source);
void decode_png(struct source *source);
void decode_pnm(struct source *source);

/* @orientation is the EXIF number, 1 for an upright picture. */
void source_begin(struct source *source, int64_t width, int64_t height, int orientation);
void source_check_size(const struct source *source, int64_t width, int64_t height);
/* The decoder will deliver the same picture with fewer pixels than announced. */
void source_shrink(struct source *source, int width, int height);
/* Pixels @x, @x + @step, ... of row @y, as R, G, B, A. Each pixel must come once. */
void source_put(struct source *source, int y, int x, int step, const uint8_t *rgba);
/* Reads exactly @size bytes. */
void source_read(struct source *source, void *data, size_t size);
noreturn void source_damaged(const struct source *source, const char *reason);
noreturn void source_no_memory(const struct source *source);

/* exif.c; @tiff is what follows "Exif\0\0". Returns 0 if it gives no orientation. */
int exif_orientation(const uint8_t *tiff, size_t size);

#endif
