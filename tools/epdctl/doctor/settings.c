// SPDX-License-Identifier: GPL-2.0-only
/* The doctor's step on settings.conf, whose errors at boot appear only in udev's log. */
#include <stdlib.h>
#include <string.h>

#include "doctor.h"
#include "setup/setup.h"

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
		if (use_lacks_rule(doctor->nodes[i].spi, doctor->nodes[i].model.name, why))
			finding(doctor, VERDICT_WARN, "%s", why);
	free(text);
}
