// SPDX-License-Identifier: GPL-2.0-only
/* Implements --use: a key in settings.conf, and a udev rule that hides the card from desktops. */
#include <stdlib.h>
#include <string.h>

#include "batch.h"
#include "setup.h"

/*
 * The rule must run after 71-seat.rules, which tags the card for a seat, and before
 * 73-seat-late.rules.
 */
#define RULE_PATH	"/etc/udev/rules.d/72-drm-epd-%s.rules"

void use_prepare(void)
{
	char why[ERROR_SIZE], *text;

	file_prepare(rooted(SAVED_PATH).s);
	text = text_read(rooted(SAVED_PATH).s, "");
	for (struct saved_item item = { .line.start = text }; saved_next(&item);) {
		if (*item.problem && item.key && !strcmp(item.key, SAVED_USE)) {
			saved_explain(&item, item.problem, why);
			warning("%s", why);
		}
	}
	free(text);
	file_prepare(rooted(RULE_PATH, "").s);
}

int use_get(const char *spi, const char *panel, char use[LINE_SIZE])
{
	char *text = file_read(rooted(SAVED_PATH).s, NULL);
	int line = saved_get(text ?: "", path_of("%s %s", spi, panel).s, SAVED_USE, use);

	free(text);
	return line;
}

bool use_lacks_rule(const char *spi, const char *panel, char why[ERROR_SIZE])
{
	char use[LINE_SIZE];
	int line = use_get(spi, panel, use);
	bool hidden = exists(rooted(RULE_PATH, spi).s);

	if (!line || hidden == (strcmp(use, "desktop") != 0))
		return false;
	fail_with(why, SAVED_PATH ":%d: use is %s, but %s %s; run sudo epdctl setup --use %s -d %s",
		  line, use, hidden ? "a udev rule keeps desktops off" : "a desktop can still take",
		  spi, use, spi);
	return true;
}

/*
 * Writes a rule that sets both ID_SEAT and mutter's tag, as desktops differ in which they
 * check. It assigns with TAG=, because TAG-= would leave the seat tags in the TAGS list.
 */
static void hide(FILE *out, const char *spi, const char *type)
{
	fprintf(out, "SUBSYSTEM==\"drm\", KERNEL==\"card*\", KERNELS==\"%s\", ", spi);
	fprintf(out, "DRIVERS==\"drm_epd\", ENV{DEVTYPE}==\"%s\", \\\n", type);
	fputs("\tENV{ID_SEAT}=\"seat-epd\", TAG=\"mutter-device-ignore\"", out);
}

static char *make_rule(const char *spi, const char *use)
{
	size_t size;
	char *rule;
	FILE *out = xmemstream(&rule, &size);

	if (use && strcmp(use, "desktop") != 0) {
		fprintf(out, "# From epdctl setup --use %s: no desktop takes this panel.\n", use);
		fputs("# TAG= drops the tags seat and master-of-seat.\n", out);
		/* Hide the connector too, or logind would offer seat-epd for logins. */
		hide(out, spi, "drm_connector");
		fputs("\n", out);
		hide(out, spi, "drm_minor");
		fputs(", TAG+=\"systemd\"", out);
		if (!strcmp(use, "console"))
			fprintf(out, ", \\\n\tENV{SYSTEMD_WANTS}+=\"epdctl-restore@%s.service\"",
				spi);
		fputs("\n", out);
	}
	xmemclose(out);
	return rule;
}

static bool use_is(const char *text, const char *names, const char *use)
{
	char present[LINE_SIZE];

	saved_get(text, names, SAVED_USE, present);
	return !strcmp(present, use);
}

static void edit_use(char **text, const char *section, const char *use)
{
	char *before = *text;

	*text = saved_edit(before, section, SAVED_USE, use);
	free(before);
}

bool use_set(const char *spi, const char *panel, const char *use)
{
	struct path saved = rooted(SAVED_PATH), both = path_of("%s %s", spi, panel);
	char *text = batch_read(saved.s, ""), *rule = make_rule(spi, use);
	bool changes;

	if (!use || !use_is(text, spi, use))
		edit_use(&text, spi, use);
	/* A section that also names the panel may override that, so update it too. */
	if (use && *panel && !use_is(text, both.s, use))
		edit_use(&text, both.s, use);
	changes = batch_update(saved.s, text);
	changes |= batch_update(rooted(RULE_PATH, spi).s, rule);
	free(text);
	free(rule);
	return changes;
}
