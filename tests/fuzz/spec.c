// SPDX-License-Identifier: GPL-2.0-only
/* Fuzzes panel specs: one that parses must survive a round trip through config.txt. */
#include "fuzz.h"
#include "setup/bootconf.h"

static void check_round_trip(const struct spec *spec)
{
	char *text = bootconf_edit("", spec, 1), error[ERROR_SIZE];
	struct line line = { .start = text };
	struct bootconf conf;
	struct spec again;

	while (line_next(&line))
		assert(line.size <= FIRMWARE_LINE);
	bootconf_parse(&conf, "config.txt", text, NULL);
	assert(conf.count && entry_spec(conf.entries, &again, error));
	assert(!strcmp(again.model.name, spec->model.name));
	for (int i = 0; i < PARAM_COUNT; i++)
		assert(!strcmp(again.values[i], spec->values[i]));
	assert(!specs_agree(spec, &again, error));
	free(conf.entries);
	free(text);
}

static void fuzz(const char *text)
{
	for (enum dialect dialect = DIALECT_SETUP; dialect <= DIALECT_DTS; dialect++) {
		char error[ERROR_SIZE] = "";
		struct spec spec;

		if (!spec_parse(&spec, text, dialect, error))
			assert(*error);
		else if (dialect == DIALECT_SETUP)
			check_round_trip(&spec);
	}
}
