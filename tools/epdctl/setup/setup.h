/* SPDX-License-Identifier: GPL-2.0-only */
/* The parts of the setup command. */
#ifndef EPDCTL_SETUP_H
#define EPDCTL_SETUP_H

#include "command.h"
#include "saved.h"
#include "spec.h"

/* use.c; @spi names a device, such as spi0.0, and @panel its glass, or is "" */
void use_prepare(void);
/* Returns the number of its line, or 0. */
int use_get(const char *spi, const char *panel, char use[LINE_SIZE]);
/* Whether the use was changed by hand, so that the desktop does not follow it. */
bool use_lacks_rule(const char *spi, const char *panel, char why[ERROR_SIZE]);
/* Plans it in the batch; NULL removes it. Returns whether anything changes. */
bool use_set(const char *spi, const char *panel, const char *use);

/* choose.c; asks on the terminal, and returns NAME[,PARAM] for the caller to free */
char *choose_panel(const char *suggestion);

/* inky.c */
struct inky {
	int width, height, variant;
	const char *panel;	/* NULL if the driver has no entry for it */
};

bool inky_detect(struct inky *inky);

/* dts.c */
void dts_print(const struct spec *spec, const char *spi, const char *gpio);

#endif
