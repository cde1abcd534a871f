// SPDX-License-Identifier: GPL-2.0-only
/* Splits text into lines and trims blanks. */
#include <string.h>
#include <strings.h>

#include "line.h"

#define BLANKS		" \t"
#define BYTE_ORDER_MARK	"\xef\xbb\xbf"

bool line_next(struct line *line)
{
	const char *from, *end;

	line->start += line->size;
	line->length = strcspn(line->start, "\r\n");
	end = line->start + line->length;
	line->size = line->length + (after_prefix(end, "\r\n") ? 2 : !!*end);

	from = line->start;
	if (!line->number++)
		from = after_prefix(from, BYTE_ORDER_MARK) ?: from;
	from += strspn(from, BLANKS);
	snprintf(line->text, sizeof(line->text), "%.*s", (int)(end - from), from);
	trim(line->text);
	return line->size;
}

void line_copy(const struct line *line, FILE *out)
{
	fwrite(line->start, 1, line->size, out);
}

const char *line_end_of(const char *text)
{
	return after_prefix(text + strcspn(text, "\r\n"), "\r\n") ? "\r\n" : "\n";
}

char *trim(char *text)
{
	size_t length = strlen(text);

	while (length && strchr(BLANKS, text[length - 1]))
		text[--length] = '\0';
	return text + strspn(text, BLANKS);
}

const char *after_prefix(const char *text, const char *prefix)
{
	return strncasecmp(text, prefix, strlen(prefix)) ? NULL : text + strlen(prefix);
}
