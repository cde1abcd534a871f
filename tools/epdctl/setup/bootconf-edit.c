// SPDX-License-Identifier: GPL-2.0-only
/* Adds, replaces or removes setup's block in config.txt, and preserves every other byte. */
#include <stdlib.h>
#include <string.h>

#include "bootconf.h"

#define BEGIN		"# BEGIN epdctl setup"
#define END		"# END epdctl setup"
/* Records that setup added a newline to the file's last line, so that --remove can undo that. */
#define BEGIN_UNENDED	BEGIN " (added a line end)"

static bool begins(const struct line *line)
{
	return !strcmp(line->text, BEGIN) || !strcmp(line->text, BEGIN_UNENDED);
}

static bool end_follows(struct line line)
{
	while (line_next(&line) && !begins(&line))
		if (!strcmp(line.text, END))
			return true;
	return false;
}

static bool setup_wrote(const struct block *block, const char *text)
{
	const char *parameters = after_prefix(text, "dtparam=");

	if (!strcmp(text, "[all]"))
		return block->previous == OWNER_BEGIN;
	/* A dtparam= after the user's overlay belongs to it, even "speed" or "rotate". */
	if (parameters)
		return !block->foreign && param_find(parameters) != PARAM_COUNT;
	return after_prefix(text, "dtoverlay=epd-");
}

/*
 * Tells setup's lines from the user's, who may have added lines to the block or deleted a
 * marker.
 */
enum owner block_classify(struct block *block, const struct line *line)
{
	enum owner owner = OWNER_USER;

	if (begins(line)) {
		owner = OWNER_BEGIN;
		block->open = true;
		block->closed_later = end_follows(*line);
	} else if (!strcmp(line->text, END)) {
		owner = OWNER_END;
		block->open = false;
	} else if (block->open && setup_wrote(block, line->text)) {
		owner = OWNER_SETUP;
	} else if (!block->closed_later) {
		block->open = false;
	}
	if (owner == OWNER_BEGIN || after_prefix(line->text, "dtoverlay="))
		block->foreign = owner == OWNER_USER;
	block->previous = owner;
	return owner;
}

static void write_panel(FILE *out, const struct spec *spec, const char *eol)
{
	int column = fprintf(out, "dtoverlay=epd-%s", spec->model.name);

	for (int i = 0; i < spec->count; i++) {
		char parameter[2 * PARAM_SIZE];

		spec_format(spec, i, parameter);
		if (column + 1 + strlen(parameter) + strlen(eol) <= FIRMWARE_LINE) {
			column += fprintf(out, ",%s", parameter);
		} else {
			fputs(eol, out);
			column = fprintf(out, "dtparam=%s", parameter);
		}
	}
	fputs(eol, out);
}

/* The block always starts with [all], since an included file can leave a filter in force. */
static void write_block(FILE *out, const struct spec *specs, int count, bool unended,
			const char *eol)
{
	fprintf(out, "%s%s[all]%s", unended ? BEGIN_UNENDED : BEGIN, eol, eol);
	for (int i = 0; i < count; i++)
		write_panel(out, &specs[i], eol);
	fprintf(out, END "%s", eol);
}

/* Whether any of the user's lines after @line depend on it, the block's [all], to end a filter. */
static bool needs_all(struct line line, struct block block)
{
	while (line_next(&line) && !after_prefix(line.text, "[all]"))
		if (block_classify(&block, &line) == OWNER_USER && *line.text && *line.text != '#')
			return true;
	return false;
}

static bool only_block_follows(struct line line, struct block block)
{
	while (line_next(&line))
		if (block_classify(&block, &line) == OWNER_USER)
			return false;
	return true;
}

char *bootconf_edit(const char *text, const struct spec *specs, int count)
{
	bool placed = false, filtered = false, unended;
	struct line line = { .start = text };
	struct block block = {};
	size_t size, added = 0;
	char *result;
	FILE *out = xmemstream(&result, &size);

	while (line_next(&line)) {
		enum owner owner = block_classify(&block, &line);

		if (owner == OWNER_BEGIN && !placed) {
			/* Rewrite the block where it is, so that later lines keep their filter. */
			placed = true;
			unended = !strcmp(line.text, BEGIN_UNENDED);
			if (count) {
				write_block(out, specs, count, unended, line_end_of(line.start));
				filtered = false;
			} else if (unended && only_block_follows(line, block)) {
				added = line.size - line.length;
			}
		} else if (owner == OWNER_USER ||
			   (*line.text == '[' && filtered && needs_all(line, block))) {
			line_copy(&line, out);
			if (*line.text == '[')
				filtered = !after_prefix(line.text, "[all]");
		}
	}
	fflush(out);
	if (count && !placed) {
		const char *eol = line_end_of(result);

		/* End the last line first. The firmware may not accept a lone CR as its end. */
		unended = size && result[size - 1] != '\n';
		fputs(unended ? eol : "", out);
		write_block(out, specs, count, unended, eol);
	}
	xmemclose(out);

	if (added && size >= added && strspn(result + size - added, "\r\n") == added)
		result[size - added] = '\0';
	return result;
}
