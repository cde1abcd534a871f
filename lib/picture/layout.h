/* SPDX-License-Identifier: GPL-2.0-only */
/* Where the pixels of a file go in the picture, and the scaler that takes them there. */
#ifndef EPDCTL_LAYOUT_H
#define EPDCTL_LAYOUT_H

#include "picture.h"

/* One direction of the file, as it is stored. */
struct axis {
	int source;		/* pixels that the decoder delivers */
	int scaled;		/* what they are scaled to */
	int first, count;	/* the scaled pixels that are visible */
	ptrdiff_t stride;	/* from one of those to the next, in the picture */
};

struct layout {
	struct axis x, y;
	ptrdiff_t origin;	/* where the first visible pixel goes */
	struct rect area;	/* the part of the picture that is covered */
	int width, height;	/* of the file, held upright */
	bool turned;		/* by itself, because its sides were swapped */
};

void layout_plan(struct layout *layout, int width, int height, int orientation,
		 const struct picture *picture, const struct style *style);
void layout_announce(const struct layout *layout, const char *name,
		     const struct picture *picture, const struct style *style);

struct scaler *scaler_new(const struct layout *layout, struct picture *picture, bool linear);
void scaler_put(struct scaler *scaler, int y, int x, int step, const uint8_t *rgba);
void scaler_free(struct scaler *scaler);

#endif
