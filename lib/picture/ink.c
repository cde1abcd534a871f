// SPDX-License-Identifier: GPL-2.0-only
/* The driver's words for inks. */
#include <stdlib.h>
#include <string.h>

#include "picture.h"

static const struct {
	const char *name;
	uint32_t rgb;
} known[MAX_INKS] = {
	{ "black", BLACK },
	{ "white", WHITE },
	{ "red", RED },
	{ "yellow", YELLOW },
	{ "blue", BLUE },
	{ "green", GREEN },
	{ "dark-gray", DARK_GRAY },
	{ "light-gray", LIGHT_GRAY },
};

bool ink_from_name(const char *name, uint32_t *rgb)
{
	for (int i = 0; i < MAX_INKS; i++) {
		if (!strcmp(name, known[i].name)) {
			*rgb = known[i].rgb;
			return true;
		}
	}
	return false;
}

const char *ink_name(uint32_t rgb)
{
	for (int i = 0; i < MAX_INKS; i++)
		if (known[i].rgb == rgb)
			return known[i].name;
	return "unknown";
}

/*
 * The order of @words does not matter, so a preview dithers as the panel does.
 * Words from a newer driver are skipped: those inks just stay unused.
 */
void inks_parse(struct inks *inks, const char *words)
{
	inks->count = 0;
	for (int i = 0; i < MAX_INKS; i++)
		if (i < 2 || has_word(words, known[i].name))
			inks->rgb[inks->count++] = known[i].rgb;
}

void inks_format(const struct inks *inks, const char *separator, char *text, size_t size)
{
	text[0] = '\0';
	for (int i = 0; i < inks->count; i++)
		list_add(text, size, separator, ink_name(inks->rgb[i]));
}
