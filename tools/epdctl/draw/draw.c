// SPDX-License-Identifier: GPL-2.0-only
/* The commands that draw: show, clear and test. */
#include "target.h"

static void finish(struct target *target, struct picture *picture)
{
	target_draw(target, picture, true);
	target_close(target);
	picture_free(picture);
}

void command_show(const struct options *options)
{
	struct source *source = source_open(options->args[0]);
	struct picture picture;
	struct target target;

	target_open(&target, options, options->mode);
	picture_init(&picture, target.width, target.height, WHITE);
	picture_load(&picture, source, &options->style);
	target_acquire(&target);
	picture_dither(&picture, &target.inks, options->style.dither);
	finish(&target, &picture);
}

static uint32_t panel_ink(const struct target *target, const char *name)
{
	char inks[VALUE_SIZE];
	uint32_t rgb;

	if (ink_from_name(name, &rgb) && inks_have(&target->inks, rgb))
		return rgb;
	inks_format(&target->inks, " ", inks, sizeof(inks));
	die(STATUS_USAGE, "%s has no ink '%s', only: %s", target->name, name, inks);
}

void command_clear(const struct options *options)
{
	struct picture picture;
	struct target target;
	uint32_t ink;

	if (options->flush && options->mode)
		die(STATUS_USAGE, "--flush always refreshes fully; leave out --mode");
	target_open(&target, options, options->flush ? "full" : options->mode);
	ink = panel_ink(&target, options->args[0] ?: "white");
	picture_init(&picture, target.width, target.height, ink);
	target_acquire(&target);

	for (int i = 0; options->flush && i < target.inks.count; i++) {
		if (target.inks.rgb[i] == ink)
			continue;
		picture_fill(&picture, picture.content, target.inks.rgb[i]);
		target_draw(&target, &picture, false);
	}
	picture_fill(&picture, picture.content, ink);
	finish(&target, &picture);
}

void command_test(const struct options *options)
{
	struct picture picture;
	struct target target;

	target_open(&target, options, options->mode);
	picture_init(&picture, target.width, target.height, WHITE);
	target_acquire(&target);
	picture_test_pattern(&picture, &target.inks, target.name);
	finish(&target, &picture);
}
