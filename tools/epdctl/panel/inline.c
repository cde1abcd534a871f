// SPDX-License-Identifier: GPL-2.0-only
/*
 * Replaces a description's includes by the lines of the shared files. It works on the text,
 * because libyaml drops comments. So it knows only block style, and its result must be checked.
 */
#include <stdlib.h>

#include "line.h"
#include "panel.h"

struct include {
	const char *line;
	int indent;
	bool step;		/* "- include", in a sequence */
	const char *text;	/* of the shared file */
};

static int length_of(const char *line)
{
	return (int)strcspn(line, "\n");
}

static const char *next_line(const char *line)
{
	line += length_of(line);
	return *line ? line + 1 : line;
}

static int indent_of(const char *line)
{
	return (int)strspn(line, " ");
}

/* Whether it has more than blanks and a comment. */
static bool has_content(const char *line)
{
	return !strchr("#\r\n", line[indent_of(line)]);
}

static bool find_include(const char *text, struct include *include)
{
	for (const char *line = text; *line; line = next_line(line)) {
		const char *key = line + indent_of(line), *item = after_prefix(key, "- ");
		const char *value = after_prefix(item ?: key, "include: ");
		char name[DRM_EPD_MAX_NAME + 1];

		if (!value || sscanf(value, " %48[a-z0-9-]", name) != 1)
			continue;
		*include = (struct include){ line, indent_of(line), item,
					     bundle_find_shared(bundle, name) };
		if (include->text)
			return true;
	}
	return false;
}

/* Whether the mapping that has @include gives the key that @entry starts with. */
static bool is_overridden(const char *text, const struct include *include, const char *entry)
{
	size_t length = strcspn(entry, ":") + 1;
	bool found = false;

	for (const char *line = text; *line; line = next_line(line)) {
		if (!has_content(line) || line == include->line)
			continue;
		if (indent_of(line) < include->indent && line > include->line)
			break;
		if (indent_of(line) < include->indent)
			found = false;
		else if (indent_of(line) == include->indent)
			found |= !strncmp(line + include->indent, entry, length);
	}
	return found;
}

/* The first line with content at or after @line. */
static const char *skip_comments(const char *line)
{
	while (*line && !has_content(line))
		line = next_line(line);
	return line;
}

static void put_line(FILE *out, int indent, const char *prefix, const char *line)
{
	if (length_of(line))
		fprintf(out, "%*s%s%.*s", indent, "", prefix, length_of(line), line);
	fputc('\n', out);
}

static void put_included(FILE *out, const char *text, const struct include *include)
{
	const char *entry = "", *comment = memchr(include->line, '#', length_of(include->line));
	int shift = 0;

	if (comment)
		put_line(out, include->indent, "", comment);

	for (const char *line = include->text; *line; line = next_line(line)) {
		const char *content = skip_comments(line);
		bool wanted;

		/* A comment belongs to what follows it. */
		if (!indent_of(content) && *content != '-')
			entry = content;
		wanted = include->step ? !!after_prefix(entry, "steps:") :
					 !is_overridden(text, include, entry);

		if (after_prefix(line, "# SPDX"))
			continue;
		if (wanted && include->step && line == entry)
			shift = indent_of(skip_comments(next_line(line)));
		else if (wanted)
			put_line(out, include->indent, "", line + min_int(shift, indent_of(line)));
		else if (after_prefix(entry, "source:"))
			put_line(out, include->indent, *line == '#' ? "" : "# ", line);
	}
}

char *inline_includes(const char *text)
{
	char *result = xasprintf("%s", text);
	struct include include;

	/* This ends, since no shared file includes itself. */
	while (find_include(result, &include)) {
		char *longer;
		size_t size;
		FILE *out = xmemstream(&longer, &size);

		fwrite(result, 1, include.line - result, out);
		put_included(out, result, &include);
		fputs(next_line(include.line), out);
		xmemclose(out);
		free(result);
		result = longer;
	}
	return result;
}
