// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The options for fitting, dithering and refreshing, and their ranges. */
#include <stdlib.h>

#include "error.h"
#include "options.h"

#define MAX_FACTOR	10

static const struct epd_options defaults = {
	.fit = EPD_FIT_CONTAIN,
	.rotation = EPD_ROTATE_AUTO,
	.dither = EPD_DITHER_AUTO,
	.contrast = 1,
	.saturation = 1,
	.wait = true,
};

const struct epd_options *options_or_defaults(const struct epd_options *options)
{
	return options ?: &defaults;
}

int epd_options_new(struct epd_options **result)
{
	struct epd_options *options = malloc(sizeof(*options));

	if (!options)
		return fail_no_memory();
	*options = defaults;
	*result = options;
	return 0;
}

void epd_options_free(struct epd_options *options)
{
	if (!options)
		return;
	free(options->mode);
	free(options);
}

int epd_options_set_fit(struct epd_options *options, enum epd_fit fit)
{
	if ((unsigned int)fit > EPD_FIT_NONE)
		return fail(EPD_ERR_ARGUMENT, "there is no fit %d", (int)fit);
	options->fit = fit;
	return 0;
}

int epd_options_set_rotation(struct epd_options *options, int degrees)
{
	if (degrees != EPD_ROTATE_AUTO && (degrees < 0 || degrees > 270 || degrees % 90))
		return fail(EPD_ERR_ARGUMENT, "a rotation is 0, 90, 180 or 270, not %d", degrees);
	options->rotation = degrees;
	return 0;
}

int epd_options_set_dither(struct epd_options *options, enum epd_dither dither)
{
	if ((unsigned int)dither > EPD_DITHER_NONE)
		return fail(EPD_ERR_ARGUMENT, "there is no dither %d", (int)dither);
	options->dither = dither;
	return 0;
}

static int set_factor(double *field, const char *name, double factor)
{
	/* Written so that NaN fails too. */
	if (!(factor >= 0 && factor <= MAX_FACTOR))
		return fail(EPD_ERR_ARGUMENT, "%s takes a factor from 0 to %d, not %g", name,
			    MAX_FACTOR, factor);
	*field = factor;
	return 0;
}

int epd_options_set_contrast(struct epd_options *options, double factor)
{
	return set_factor(&options->contrast, "contrast", factor);
}

int epd_options_set_saturation(struct epd_options *options, double factor)
{
	return set_factor(&options->saturation, "saturation", factor);
}

int epd_options_set_mode(struct epd_options *options, const char *mode)
{
	char *copy = mode ? strdup(mode) : NULL;

	if (mode && !copy)
		return fail_no_memory();
	free(options->mode);
	options->mode = copy;
	return 0;
}

void epd_options_set_now(struct epd_options *options, bool now)
{
	options->now = now;
}

void epd_options_set_wait(struct epd_options *options, bool wait)
{
	options->wait = wait;
}
