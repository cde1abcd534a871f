/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Reads the driver's record of the glass. */
#ifndef LIBEPD_RECORD_H
#define LIBEPD_RECORD_H

#include <epd.h>

/* What the header of a sound record says. */
struct record {
	char panel[64];
	int width, height;	/* as clients see the picture */
	bool unfinished;	/* a frame was still on its way to the glass */
};

/* Fails with EPD_ERR_DAMAGED unless all of the record is sound. */
int record_check(const void *data, size_t size, struct record *record);
/* The picture of a record, as clients see it. */
int record_decode(const void *data, size_t size, struct epd_picture **picture);

#endif
