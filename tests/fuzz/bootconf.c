// SPDX-License-Identifier: GPL-2.0-only
/* Fuzzes config.txt: adding the block is idempotent, and removing it restores the user's text. */
#include "fuzz.h"
#include "setup/claim.h"

/* Resolves every include to the input itself, which is passed as @directory. */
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

/* Checks that all of the user's lines in @before are in @after, in the same order. */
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
