/* SPDX-License-Identifier: GPL-2.0-only */
/* Where a picture goes: to a panel, or with --preview to a file. */
#ifndef EPDCTL_TARGET_H
#define EPDCTL_TARGET_H

#include "command.h"

struct target {
	const struct options *options;
	const char *mode;	/* for these pictures only, or NULL */
	char name[NAME_SIZE];
	int width, height;
	struct inks inks;	/* final after target_acquire() */
	struct device device;
	struct card *card;
	struct patience patience;
};

/* Finds the size. Disturbs nobody, so slow decoding belongs after this call. */
void target_open(struct target *target, const struct options *options, const char *mode);
/* Waits for this run's turn and takes the card. */
void target_acquire(struct target *target);
/* @picture is in the target's inks. Only the @last one may be left unfinished. */
void target_draw(struct target *target, const struct picture *picture, bool last);
/* Draws the test pattern. Bit N of @notches whitens the first pixel of row N. */
void target_draw_pattern(struct target *target, unsigned int notches);
/* Waits until the driver is finished with every frame, even if the last one fails. */
void target_settle(struct target *target);
/* Whether another program has the card. If so, @holder names it. */
bool target_is_held(struct target *target, char holder[ERROR_SIZE]);
void target_close(struct target *target);

#endif
