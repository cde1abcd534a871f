// SPDX-License-Identifier: GPL-2.0-only
/* Fuzzes settings.conf: setting or dropping a key takes effect, and changes no other value. */
#include "fuzz.h"
#include "saved.h"

#define OURS	"spi0.0 waveshare-2in9d"
#define OTHER	"spi0.1 waveshare-2in9d"

static void check_same(const char *a, const char *b, const char *names, const char *key)
{
	char before[LINE_SIZE], after[LINE_SIZE];

	saved_get(a, names, key, before);
	saved_get(b, names, key, after);
	assert(!strcmp(before, after));
}

static void fuzz(const char *text)
{
	char *set = saved_edit(text, OURS, "dither", "new");
	char *dropped = saved_edit(text, OURS, "dither", NULL);
	struct saved_item item = { .line.start = dropped };
	char value[LINE_SIZE];

	assert(saved_get(set, OURS, "dither", value) && !strcmp(value, "new"));
	while (saved_next(&item)) {
		assert(item.key || *item.problem);
		assert(!item.key || strcmp(item.key, "dither") != 0 ||
		       strcmp(item.section, OURS) != 0);
	}
	check_same(text, set, OURS, "use");
	check_same(text, set, OTHER, "dither");
	check_same(text, dropped, OURS, "use");
	check_same(text, dropped, OTHER, "dither");
	free(set);
	free(dropped);
}
