// SPDX-License-Identifier: GPL-2.0-only
/* The doctor's steps on wear, and on settings.conf, whose errors at boot only udev logs. */
#include <stdlib.h>
#include <string.h>

#include "doctor.h"
#include "setup/setup.h"
#include "wear.h"

static void check_lines(struct doctor *doctor, const char *text)
{
	char why[ERROR_SIZE];

	for (struct saved_item item = { .line.start = text }; saved_next(&item);) {
		if (!*item.problem)
			continue;
		saved_explain(&item, item.problem, why);
		finding(doctor, VERDICT_WARN, "%s", why);
	}
}

void check_saved(struct doctor *doctor)
{
	size_t size;
	char *text = file_read(rooted(SAVED_PATH).s, &size), why[ERROR_SIZE];

	if (text && strlen(text) != size)
		finding(doctor, VERDICT_WARN,
			SAVED_PATH " has NUL bytes: it is damaged, or saved as UTF-16");
	else if (text)
		check_lines(doctor, text);
	for (int i = 0; i < doctor->node_count; i++)
		if (use_lacks_rule(doctor->nodes[i].spi, doctor->nodes[i].panel, why))
			finding(doctor, VERDICT_WARN, "%s", why);
	free(text);
}

void check_wear(struct doctor *doctor)
{
	struct wear wear = wear_find(&doctor->target.device);

	for (int i = 0; i < wear.count; i++)
		finding(doctor, VERDICT_WARN, "%s", wear.warnings[i]);
}
