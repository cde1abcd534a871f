// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* JPEG, through libjpeg-turbo. */
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "source.h"

#include <jpeglib.h>
#include <jerror.h>

/* Each scan walks the whole image, so limit them. Encoders write about ten. */
#define MAX_SCANS	100
/* Stray bytes before a marker. Some cameras write a few; more mean that the data is corrupt. */
#define MAX_PADDING	16

static void on_error(j_common_ptr jpeg)
{
	struct epd_source *source = jpeg->client_data;
	char message[JMSG_LENGTH_MAX];

	switch (jpeg->err->msg_code) {
	case JERR_IMAGE_TOO_BIG:
		source_check_size(source, ((j_decompress_ptr)jpeg)->image_width,
				  ((j_decompress_ptr)jpeg)->image_height);
		break;
	case JERR_OUT_OF_MEMORY:
	case JERR_NO_BACKING_STORE:
		source_no_memory(source);
	default:
		break;
	}
	jpeg->err->format_message(jpeg, message);
	source_damaged(source, message);
}

/* libjpeg only warns of missing or corrupt data, and paints it gray. Make those warnings errors. */
static void on_message(j_common_ptr jpeg, int level)
{
	if (level >= 0)
		return;
	switch (jpeg->err->msg_code) {
	case JWRN_ADOBE_XFORM:
	case JWRN_JFIF_MAJOR:
	case JWRN_NOT_SEQUENTIAL:
		return;
	case JWRN_EXTRANEOUS_DATA:
		if (!((j_decompress_ptr)jpeg)->input_scan_number ||
		    jpeg->err->msg_parm.i[0] <= MAX_PADDING)
			return;
		break;
	default:
		break;
	}
	on_error(jpeg);
}

static void on_progress(j_common_ptr jpeg)
{
	if (((j_decompress_ptr)jpeg)->input_scan_number > MAX_SCANS)
		source_damaged(jpeg->client_data, "too many scans");
}

/* libjpeg's own reader has a buffer too small for its fast Huffman decoder. */
struct reader {
	struct jpeg_source_mgr manager;
	JOCTET buffer[1 << 17];
};

static void do_nothing(j_decompress_ptr jpeg)
{
}

static boolean refill(j_decompress_ptr jpeg)
{
	struct reader *reader = (struct reader *)jpeg->src;
	struct epd_source *source = jpeg->client_data;

	jpeg->src->next_input_byte = reader->buffer;
	jpeg->src->bytes_in_buffer = fread(reader->buffer, 1, sizeof(reader->buffer), source->file);
	if (!jpeg->src->bytes_in_buffer)
		source_damaged(source, NULL);
	return TRUE;
}

static void skip(j_decompress_ptr jpeg, long count)
{
	while (count > (long)jpeg->src->bytes_in_buffer) {
		count -= (long)jpeg->src->bytes_in_buffer;
		refill(jpeg);
	}
	if (count > 0) {
		jpeg->src->next_input_byte += count;
		jpeg->src->bytes_in_buffer -= count;
	}
}

static struct jpeg_source_mgr *reader_new(struct epd_source *source)
{
	struct reader *reader = source_alloc(source, sizeof(*reader));

	reader->manager = (struct jpeg_source_mgr){
		.init_source = do_nothing,
		.fill_input_buffer = refill,
		.skip_input_data = skip,
		.resync_to_restart = jpeg_resync_to_restart,
		.term_source = do_nothing,
	};
	return &reader->manager;
}

static int orientation(const struct jpeg_decompress_struct *jpeg)
{
	for (jpeg_saved_marker_ptr marker = jpeg->marker_list; marker; marker = marker->next)
		if (marker->data_length > 6 && !memcmp(marker->data, "Exif\0", 6))
			return exif_orientation(jpeg->client_data, marker->data + 6,
						marker->data_length - 6);
	return 1;
}

/* Dropping the fine DCT coefficients is much cheaper than decoding and scaling them. */
static unsigned int reduction(const struct layout *layout)
{
	int by = 8;

	while (by > 1 && (layout->x.source / by < layout->x.scaled ||
			  layout->y.source / by < layout->y.scaled))
		by /= 2;
	return by;
}

/* libjpeg holds a progressive file whole. Refuse one that would bring the out-of-memory killer. */
static long memory_limit(void)
{
	int64_t limit = (int64_t)sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE) / 4 * 3;

	return limit > 0 && limit < LONG_MAX ? (long)limit : LONG_MAX;
}

/* Adobe's files, which are nearly all, store the inks inverted. */
static void cmyk_to_rgba(uint8_t *pixel, unsigned int count, bool inverted)
{
	int flip = inverted ? 0 : 0xff;

	for (; count; count--, pixel += 4) {
		for (int c = 0; c < 3; c++)
			pixel[c] = ((pixel[c] ^ flip) * (pixel[3] ^ flip) + 127) / 255;
		pixel[3] = 0xff;
	}
}

struct decoder {
	struct jpeg_decompress_struct jpeg;
	struct jpeg_error_mgr errors;
	struct jpeg_progress_mgr monitor;
};

static void clean_up(void *jpeg)
{
	jpeg_destroy_decompress(jpeg);
}

void decode_jpeg(struct epd_source *source)
{
	struct decoder *decoder = source_alloc(source, sizeof(*decoder));
	j_decompress_ptr jpeg = &decoder->jpeg;
	uint8_t *row;
	bool cmyk;

	jpeg->client_data = source;
	jpeg->err = jpeg_std_error(&decoder->errors);
	decoder->errors.error_exit = on_error;
	decoder->errors.emit_message = on_message;
	decoder->monitor.progress_monitor = on_progress;
	source->decoder = jpeg;
	source->clean_up = clean_up;
	jpeg_create_decompress(jpeg);
	jpeg->mem->max_memory_to_use = memory_limit();
	jpeg->progress = &decoder->monitor;
	jpeg->src = reader_new(source);
	jpeg_save_markers(jpeg, JPEG_APP0 + 1, 0xffff);
	jpeg_read_header(jpeg, TRUE);
	source_begin(source, jpeg->image_width, jpeg->image_height, orientation(jpeg));

	cmyk = jpeg->jpeg_color_space == JCS_CMYK || jpeg->jpeg_color_space == JCS_YCCK;
	jpeg->out_color_space = cmyk ? JCS_CMYK : JCS_EXT_RGBA;
	jpeg->scale_num = 1;
	jpeg->scale_denom = reduction(&source->layout);
	jpeg_start_decompress(jpeg);
	source_shrink(source, (int)jpeg->output_width, (int)jpeg->output_height);

	row = source_alloc(source, 4 * (size_t)jpeg->output_width);
	for (int y = 0; y < (int)jpeg->output_height; y++) {
		jpeg_read_scanlines(jpeg, &row, 1);
		if (cmyk)
			cmyk_to_rgba(row, jpeg->output_width, jpeg->saw_Adobe_marker);
		source_put(source, y, 0, 1, row);
	}
	jpeg_finish_decompress(jpeg);
}
