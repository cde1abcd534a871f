// SPDX-License-Identifier: GPL-2.0-only
/* Detects a config.txt that the system regenerates, and finds the file for the user's lines. */
#include <stdlib.h>
#include <string.h>

#include "boot.h"

#define DEBIAN_FILE	"/etc/default/raspi-firmware-custom"

/* Looks only at the opening comment. A later "do not edit" covers just one program's lines. */
static bool starts_with_notice(const char *text)
{
	static const char *const notices[] = {
		"do not edit", "do not modify", "generated", "overwritten",
	};
	struct line line = { .start = text };

	while (line_next(&line) && (!*line.text || *line.text == '#'))
		for (size_t i = 0; i < ARRAY_SIZE(notices); i++)
			if (strcasestr(line.text, notices[i]))
				return true;
	return false;
}

static struct lasting recognise(const char *text, const char *directory)
{
	static const char *const owners[] = { "userconfig.txt", "usercfg.txt" };
	/* Older releases of Volumio have no notice. */
	bool generated = starts_with_notice(text) || strstr(text, "initramfs volumio");
	struct line line = { .start = text };

	while (line_next(&line)) {
		const char *included = after_prefix(line.text, "include ") ?: "";

		if (!strcmp(line.text, "upstream_kernel=1") || strstr(line.text, DEBIAN_FILE))
			return (struct lasting){ LASTS_COPIED, DEBIAN_FILE, rooted(DEBIAN_FILE) };
		for (size_t i = 0; generated && i < ARRAY_SIZE(owners); i++)
			if (!strcmp(included, owners[i]))
				return (struct lasting){ LASTS_INCLUDED, owners[i],
							 path_of("%s/%s", directory, owners[i]) };
	}
	return (struct lasting){ generated ? LASTS_UNKNOWN : LASTS_IN_PLACE };
}

struct lasting lasting_find(const char *config)
{
	char *text = text_read(config, NULL);
	struct lasting lasting = recognise(text, directory_of(config).s);

	free(text);
	return lasting;
}

void lasting_explain(const struct lasting *lasting, char text[ERROR_SIZE])
{
	if (lasting->name)
		fail_with(text, "will not last: updates write config.txt anew, and keep only %s",
			  lasting->name);
	else
		fail_with(text, "may not last: the comment at the top of config.txt says %s",
			  "that the system writes it; see there for a file of your own");
}
