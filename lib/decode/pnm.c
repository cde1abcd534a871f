// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* PBM, PGM, PPM and PAM, through libnetpbm. */
#include <netpbm/pam.h>
#include <pthread.h>

#include "source.h"

struct decoder {
	FILE *file;
	struct pam pam;
	tuple *tuples;
};

/* libnetpbm's error hook and jump buffer are global, so one thread calls it at a time. */
static pthread_mutex_t netpbm_lock = PTHREAD_MUTEX_INITIALIZER;
static _Thread_local char netpbm_message[256];

static void on_error(const char *message)
{
	snprintf(netpbm_message, sizeof(netpbm_message), "%s", message);
}

/* Returns false if libnetpbm jumps to @failed. */
static bool try_step(jmp_buf failed, void (*step)(struct decoder *decoder), struct decoder *decoder)
{
	if (setjmp(failed))
		return false;
	step(decoder);
	return true;
}

/* Runs @step, and catches its errors: by default, libnetpbm prints them and exits. */
static void call_netpbm(struct epd_source *source, void (*step)(struct decoder *decoder))
{
	jmp_buf failed, *previous;
	bool done;

	pthread_mutex_lock(&netpbm_lock);
	pm_setusererrormsgfn(on_error);
	pm_setjmpbufsave(&failed, &previous);
	done = try_step(failed, step, source->decoder);
	pm_setjmpbuf(previous);
	pm_setusererrormsgfn(NULL);
	pthread_mutex_unlock(&netpbm_lock);
	if (!done)
		source_damaged(source, feof(source->file) ? NULL : netpbm_message);
}

static void read_header(struct decoder *decoder)
{
	/* This is PAM_STRUCT_SIZE(tuple_type), without that macro's use of a null pointer. */
	pnm_readpaminit(decoder->file, &decoder->pam,
			offsetof(struct pam, tuple_type) + sizeof(decoder->pam.tuple_type));
}

static void allocate_row(struct decoder *decoder)
{
	decoder->tuples = pnm_allocpamrow(&decoder->pam);
}

static void read_row(struct decoder *decoder)
{
	pnm_readpamrow(&decoder->pam, decoder->tuples);
}

static void clean_up(void *data)
{
	struct decoder *decoder = data;

	if (decoder->tuples)
		pnm_freepamrow(decoder->tuples);
}

void decode_pnm(struct epd_source *source)
{
	struct decoder *decoder = source_alloc(source, sizeof(*decoder));
	const struct pam *pam = &decoder->pam;
	uint8_t *row, *to_byte;
	bool colour, alpha;

	decoder->file = source->file;
	source->decoder = decoder;
	source->clean_up = clean_up;
	call_netpbm(source, read_header);
	source_begin(source, pam->width, pam->height, 1);
	if (pam->depth > 4)
		source_damaged(source, "more than four channels");
	colour = pam->depth >= 3;
	alpha = pam->depth % 2 == 0;

	/* libnetpbm refuses samples above maxval, so they cannot overrun this table. */
	to_byte = source_alloc(source, pam->maxval + 1);
	for (sample i = 0; i <= pam->maxval; i++)
		to_byte[i] = (i * 255 + pam->maxval / 2) / pam->maxval;

	call_netpbm(source, allocate_row);
	row = source_alloc(source, 4 * (size_t)pam->width);
	for (int y = 0; y < pam->height; y++) {
		const tuple *end = decoder->tuples + pam->width;
		unsigned int last = pam->depth - 1;
		uint8_t *out = row;

		call_netpbm(source, read_row);
		for (const tuple *pixel = decoder->tuples; pixel < end; pixel++) {
			for (int c = 0; c < 3; c++)
				*out++ = to_byte[(*pixel)[colour ? c : 0]];
			*out++ = alpha ? to_byte[(*pixel)[last]] : 0xff;
		}
		source_put(source, y, 0, 1, row);
	}
}
