// SPDX-License-Identifier: GPL-2.0-only
/* PBM, PGM, PPM and PAM, through libnetpbm. */
#include <netpbm/pam.h>
#include <stdlib.h>

#include "decode.h"

/* libnetpbm's error hook takes no context. */
static const struct source *current;

static void on_error(const char *message)
{
	source_damaged(current, feof(current->file) ? NULL : message);
}

void decode_pnm(struct source *source)
{
	uint8_t *row, *to_byte;
	bool colour, alpha;
	tuple *tuples;
	struct pam pam;

	current = source;
	pm_init("epdctl", 0);
	pm_setusererrormsgfn(on_error);
	/* PAM_STRUCT_SIZE() gives the same, but by way of a null pointer. */
	pnm_readpaminit(source->file, &pam,
			offsetof(struct pam, tuple_type) + sizeof(pam.tuple_type));
	source_begin(source, pam.width, pam.height, 1);
	if (pam.depth > 4)
		source_damaged(source, "more than four channels");
	colour = pam.depth >= 3;
	alpha = pam.depth % 2 == 0;

	/* The library refuses samples above maxval. */
	to_byte = xcalloc(pam.maxval + 1, 1);
	for (sample i = 0; i <= pam.maxval; i++)
		to_byte[i] = (i * 255 + pam.maxval / 2) / pam.maxval;

	tuples = pnm_allocpamrow(&pam);
	row = xcalloc(pam.width, 4);
	for (int y = 0; y < pam.height; y++) {
		uint8_t *out = row;

		pnm_readpamrow(&pam, tuples);
		for (int x = 0; x < pam.width; x++) {
			for (int c = 0; c < 3; c++)
				*out++ = to_byte[tuples[x][colour ? c : 0]];
			*out++ = alpha ? to_byte[tuples[x][pam.depth - 1]] : 0xff;
		}
		source_put(source, y, 0, 1, row);
	}
	pnm_freepamrow(tuples);
	free(to_byte);
	free(row);
}
