// SPDX-License-Identifier: GPL-2.0-only
/* Any config.txt can be set up, set up again, and given back. */
#include "fuzz.h"
#include "setup/claim.h"

/* Every include is the file itself, which the "directory" holds. */
static char *include_itself(const char *directory, const char *name)
{
	return xasprintf("%s", directory);
}

static void check_parse(const char *text, const struct spec *spec)
{
	struct includer includer = { include_itself, text };
	char why[ERROR_SIZE];
	struct bootconf conf;

	bootconf_parse(&conf, "config.txt", text, &includer);
	for (int i = 0; i < conf.count; i++) {
		struct claim claim = claim_from_table(&conf.entries[i]);

		if (conflict_find(&conf.entries[i], &claim, spec, i % 2, why))
			assert(*why);
	}
	bootconf_setting(&conf, "os_prefix");
	free(conf.entries);
}

/* The lines of @before that are the user's are all in @after, in their order. */
static void check_lines_survive(const char *before, const char *after)
{
	struct line line = { .start = before };
	struct block block = {};

	while (line_next(&line)) {
		if (block_classify(&block, &line) != OWNER_USER)
			continue;
		after = memmem(after, strlen(after), line.start, line.length);
		assert(after);
		after += line.length;
	}
}

static void fuzz(const char *text)
{
	static struct spec spec;
	char error[ERROR_SIZE], *once, *twice, *removed;

	if (!spec.count)
		assert(spec_parse(&spec, "waveshare-2in9d,rotate=90", DIALECT_SETUP, error));
	check_parse(text, &spec);

	once = bootconf_edit(text, &spec, 1);
	twice = bootconf_edit(once, &spec, 1);
	removed = bootconf_edit(once, NULL, 0);
	assert(!strcmp(once, twice));
	check_lines_survive(text, once);
	check_lines_survive(text, removed);
	if (!strstr(text, "epdctl setup"))
		assert(!strcmp(removed, text));
	free(once);
	free(twice);
	free(removed);
}
