// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The inks that glass is made with, and sets of them. */
#include <stdlib.h>

#include "error.h"
#include "palette.h"

/*
 * A new ink needs only a row here. The shades of white and of the colours are those
 * of Spectra 6 glass, from Pimoroni's inky library. None is known for the grays.
 */
static const struct ink known_inks[] = {
	{ "black",	0x000000, 0x000000 },
	{ "white",	0xffffff, 0xa1a4a5 },
	{ "red",	0xff0000, 0x9c484b },
	{ "yellow",	0xffff00, 0xd0be47 },
	{ "blue",	0x0000ff, 0x3d3b5e },
	{ "green",	0x00ff00, 0x3a5b46 },
	{ "dark-gray",	0x555555, 0x555555 },
	{ "light-gray",	0xaaaaaa, 0xaaaaaa },
};

_Static_assert(ARRAY_SIZE(known_inks) <= MAX_INKS, "a palette must hold every ink");

/* The refresh modes that bring inks of their own. In any other mode, glass has no grays. */
static const struct {
	const char *mode, *inks;
} gray_modes[] = {
	{ "gray4", "dark-gray light-gray" },
};

/* Inks keep the order of the table, so that a preview dithers exactly as the panel does. */
int epd_palette_new(const char *inks, const char *mode, struct epd_palette **result)
{
	struct epd_palette *palette = calloc(1, sizeof(*palette));
	bool grays = !mode;

	if (!palette)
		return fail_no_memory();
	for (size_t i = 0; mode && i < ARRAY_SIZE(gray_modes); i++) {
		if (!strcmp(mode, gray_modes[i].mode)) {
			inks = gray_modes[i].inks;
			grays = true;
		}
	}
	for (size_t i = 0; i < ARRAY_SIZE(known_inks); i++) {
		const struct ink *ink = &known_inks[i];

		if (i <= INK_WHITE ||
		    (has_word(inks, ink->name) && (grays || !rgb_is_gray(ink->rgb))))
			palette->inks[palette->count++] = *ink;
	}
	*result = palette;
	return 0;
}

void epd_palette_free(struct epd_palette *palette)
{
	free(palette);
}

int epd_palette_get_count(const struct epd_palette *palette)
{
	return palette->count;
}

int epd_palette_find(const struct epd_palette *palette, const char *name)
{
	char names[MESSAGE_SIZE / 2] = "";

	for (int i = 0; i < palette->count; i++) {
		if (!strcmp(name, palette->inks[i].name))
			return i;
		list_add(names, sizeof(names), " ", palette->inks[i].name);
	}
	return fail(EPD_ERR_ARGUMENT, "no ink '%s', only: %s", name, names);
}

static struct ink ink_at(const struct epd_palette *palette, int index)
{
	return index >= 0 && index < palette->count ? palette->inks[index] : (struct ink){};
}

const char *epd_palette_get_name(const struct epd_palette *palette, int index)
{
	return ink_at(palette, index).name;
}

uint32_t epd_palette_get_rgb(const struct epd_palette *palette, int index)
{
	return ink_at(palette, index).rgb;
}

uint32_t epd_palette_get_shade(const struct epd_palette *palette, int index)
{
	return ink_at(palette, index).shade;
}
