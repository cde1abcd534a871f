// SPDX-License-Identifier: GPL-2.0-only
/* Reads config.txt as the firmware does: with filters, includes and the scope of dtparam. */
#include <stdlib.h>
#include <string.h>

#include "bootconf.h"

/* The limit on includes, which also stops a file that includes itself. */
#define MAX_INCLUDES	16

struct parser {
	struct bootconf *conf;
	const struct includer *includer;
	char filter[WORD_SIZE];
	bool none;
	int overlay;		/* the entry that dtparam lines add to, or -1 */
	int capacity;
};

struct open_file {
	char name[LINE_SIZE];
	char *text;
	struct line line;
	struct block block;
};

bool entry_is_panel(const struct entry *entry)
{
	return entry->kind == ENTRY_OVERLAY && after_prefix(entry->name, "epd-");
}

bool entry_spec(const struct entry *entry, struct spec *spec, char error[ERROR_SIZE])
{
	char *text = xasprintf("%s%s%s", entry->name, *entry->value ? "," : "", entry->value);
	bool good = spec_parse(spec, text, DIALECT_FIRMWARE, error);

	free(text);
	return good;
}

const char *bootconf_setting(const struct bootconf *conf, const char *name)
{
	for (int i = conf->count - 1; i >= 0; i--) {
		const struct entry *entry = &conf->entries[i];

		if (entry->kind == ENTRY_SETTING && !*entry->filter && !strcmp(entry->name, name))
			return entry->value;
	}
	return NULL;
}

/* Only [all] ends [none], because the firmware combines filters of different kinds. */
static void set_filter(struct parser *parser, const char *text)
{
	bool all = after_prefix(text, "[all]");

	parser->none = !all && (parser->none || after_prefix(text, "[none]"));
	/* Hide a serial-number filter, since doctor's report quotes filters. */
	if (after_prefix(text, "[0x"))
		text = "[0x...]";
	snprintf(parser->filter, sizeof(parser->filter), "%.*s", WORD_SIZE - 1, all ? "" : text);
}

/*
 * Appends the parameters of a dtparam line to the overlay before it. Those that a panel's
 * overlay lacks, such as audio=on, are skipped: the firmware gives them to the base tree.
 */
static void add_parameters(struct entry *overlay, const struct entry *entry)
{
	char list[LINE_SIZE], *rest = list, *item;

	memcpy(list, entry->value, sizeof(list));
	while ((item = strsep(&rest, ","))) {
		if (entry_is_panel(overlay) && param_find(item) == PARAM_COUNT)
			continue;
		list_add(overlay->value, sizeof(overlay->value), ",", item);
		overlay->too_long |= entry->too_long;
	}
}

static void split_entry(struct entry *entry, const struct line *line)
{
	char text[LINE_SIZE], *value = text, *name;

	memcpy(text, line->text, sizeof(text));
	text[strcspn(text, "#")] = '\0';
	name = trim(strsep(&value, "="));
	value = trim(value ?: name + strlen(name));

	entry->kind = ENTRY_SETTING;
	if (has_word("dtparam dtparams device_tree_param device_tree_params", name)) {
		entry->kind = ENTRY_PARAM;
	} else if (has_word("dtoverlay device_tree_overlay", name)) {
		entry->kind = ENTRY_OVERLAY;
		name = trim(strsep(&value, ",:"));
	}
	snprintf(entry->name, sizeof(entry->name), "%.*s", WORD_SIZE - 1, name);
	snprintf(entry->value, sizeof(entry->value), "%s", value ?: "");
	memcpy(entry->text, line->text, sizeof(entry->text));
	entry->too_long = strcspn(line->text, "#") > FIRMWARE_LINE;
}

static void grow(struct parser *parser)
{
	struct bootconf *conf = parser->conf;
	struct entry *old = conf->entries;

	parser->capacity *= 2;
	conf->entries = xcalloc(parser->capacity, sizeof(*old));
	memcpy(conf->entries, old, conf->count * sizeof(*old));
	free(old);
}

static void add_entry(struct parser *parser, const char *file, const struct line *line, bool ours)
{
	struct bootconf *conf = parser->conf;
	struct entry entry = { .ours = ours };

	split_entry(&entry, line);
	snprintf(entry.where, sizeof(entry.where), "%.*s:%d", WORD_SIZE, file, line->number);
	memcpy(entry.filter, parser->filter, sizeof(entry.filter));
	if (parser->none && entry_is_panel(&entry) && !*conf->hidden)
		memcpy(conf->hidden, entry.where, sizeof(conf->hidden));
	if (parser->none)
		return;

	if (entry.kind == ENTRY_OVERLAY)
		parser->overlay = *entry.name ? conf->count : -1;
	else if (entry.kind == ENTRY_PARAM && parser->overlay >= 0)
		add_parameters(&conf->entries[parser->overlay], &entry);
	if (conf->count == parser->capacity)
		grow(parser);
	conf->entries[conf->count++] = entry;
}

/* Parses the current line of @file. Returns true if it is an include, now open in @next. */
static bool parse_line(struct parser *parser, struct open_file *file, struct open_file *next)
{
	enum owner owner = block_classify(&file->block, &file->line);
	const char *text = file->line.text;
	const char *name = after_prefix(text, "include ") ?: after_prefix(text, "include\t");

	if (*text == '[')
		set_filter(parser, text);
	else if (*text && *text != '#' && !name)
		add_entry(parser, file->name, &file->line, owner == OWNER_SETUP);
	if (!name || parser->none || !next)
		return false;

	*next = (struct open_file){};
	list_add(next->name, sizeof(next->name), "", name + strspn(name, " \t"));
	next->text = parser->includer->read(parser->includer->directory, next->name);
	next->line.start = next->text;
	return next->text;
}

void bootconf_parse(struct bootconf *conf, const char *name, const char *text,
		    const struct includer *includer)
{
	struct parser parser = { .conf = conf, .includer = includer, .overlay = -1, .capacity = 4 };
	struct open_file files[MAX_INCLUDES + 1];
	int depth = 0, included = 0;

	*conf = (struct bootconf){ .entries = xcalloc(parser.capacity, sizeof(*conf->entries)) };
	files[0] = (struct open_file){ .line.start = text };
	snprintf(files[0].name, sizeof(files[0].name), "%s", name);
	while (depth >= 0) {
		struct open_file *file = &files[depth];

		if (!line_next(&file->line)) {
			free(file->text);
			depth--;
		} else if (parse_line(&parser, file, included < MAX_INCLUDES ? file + 1 : NULL)) {
			included++;
			depth++;
		}
	}
}
