/* SPDX-License-Identifier: GPL-2.0-only */
/* Iterates over the lines of a text, whether they end with LF, CRLF or CR. */
#ifndef EPDCTL_LINE_H
#define EPDCTL_LINE_H

#include "util.h"

#define LINE_SIZE	512

/* The iterator. Initialise it with { .start = text }, then call line_next(). */
struct line {
	const char *start;
	size_t length;		/* without the line ending */
	size_t size;		/* with the line ending */
	int number;
	char text[LINE_SIZE];	/* trimmed, and truncated if too long */
};

bool line_next(struct line *line);
void line_copy(const struct line *line, FILE *out);
/* The line ending that the first line of @text uses: CRLF, or else LF. */
const char *line_end_of(const char *text);
/* Cuts the blanks off both ends, in place. */
char *trim(char *text);
/* What follows @prefix, in any letter case, or NULL if @text does not start with it. */
const char *after_prefix(const char *text, const char *prefix);

#endif
