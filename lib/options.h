/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The inside of struct epd_options. */
#ifndef LIBEPD_OPTIONS_H
#define LIBEPD_OPTIONS_H

#include <epd.h>

struct epd_options {
	enum epd_fit fit;
	int rotation;		/* degrees counter-clockwise, or EPD_ROTATE_AUTO */
	enum epd_dither dither;
	double contrast, saturation;
	char *mode;		/* NULL for the driver's setting */
	bool now, wait;
};

/* @options, or the defaults if it is NULL. */
const struct epd_options *options_or_defaults(const struct epd_options *options);

#endif
