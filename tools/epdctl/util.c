// SPDX-License-Identifier: GPL-2.0-only
/* Messages and small helpers. */
#include <ctype.h>
#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "util.h"

#define RIGHT_MARGIN	80

static bool quiet;
static bool progress_shown;

void be_quiet(void)
{
	quiet = true;
}

bool is_quiet(void)
{
	return quiet;
}

void progress_clear(void)
{
	if (progress_shown)
		fputs("\r\033[K", stderr);
	progress_shown = false;
}

static void __printf(2, 0) say(const char *reason, const char *fmt, va_list args)
{
	char line[2048];

	vsnprintf(line, sizeof(line), fmt, args);
	/* File names and library messages must not break the promise of one line. */
	for (char *c = line; *c; c++)
		if (iscntrl((unsigned char)*c))
			*c = ' ';
	progress_clear();
	fprintf(stderr, "epdctl: %s%s%s\n", line, reason ? ": " : "", reason ?: "");
}

void die(enum status status, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	say(NULL, fmt, args);
	va_end(args);
	exit(status);
}

void die_errno(const char *fmt, ...)
{
	enum status status = STATUS_FAILURE;
	const char *reason = strerror(errno);
	va_list args;

	if (errno == EACCES || errno == EPERM) {
		status = STATUS_PERMISSION;
		reason = "permission denied; run as root or as a member of the group video";
	} else if (errno == ENODEV) {
		status = STATUS_NO_PANEL;
		reason = "the panel has gone";
	}
	va_start(args, fmt);
	say(reason, fmt, args);
	va_end(args);
	exit(status);
}

void warning(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	say(NULL, fmt, args);
	va_end(args);
}

void note(const char *fmt, ...)
{
	va_list args;

	if (quiet)
		return;
	va_start(args, fmt);
	say(NULL, fmt, args);
	va_end(args);
}

void inform(const char *fmt, ...)
{
	va_list args;

	if (quiet)
		return;
	va_start(args, fmt);
	vprintf(fmt, args);
	va_end(args);
	putchar('\n');
}

bool fail_with(char error[ERROR_SIZE], const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	vsnprintf(error, ERROR_SIZE, fmt, args);
	va_end(args);
	return false;
}

void print_wrapped(FILE *out, int indent, int column, const char *text)
{
	for (; *text; text += strspn(text, " ")) {
		int length = (int)strcspn(text, " ");

		if (column > indent && column + 1 + length > RIGHT_MARGIN) {
			fputc('\n', out);
			column = 0;
		}
		column += fprintf(out, "%*s%.*s", column > indent ? 1 : indent - column, "", length,
				  text);
		text += length;
	}
	fputs(column ? "\n" : "", out);
}

void progress(const char *fmt, ...)
{
	char line[80];
	va_list args;

	if (quiet || !isatty(STDERR_FILENO))
		return;
	va_start(args, fmt);
	vsnprintf(line, sizeof(line), fmt, args);
	va_end(args);
	fprintf(stderr, "\r%s\033[K", line);
	progress_shown = true;
}

void *xcalloc(size_t count, size_t size)
{
	void *memory = calloc(count ?: 1, size);

	if (!memory)
		die(STATUS_FAILURE, "out of memory");
	return memory;
}

char *xasprintf(const char *fmt, ...)
{
	va_list args;
	char *text;
	int length;

	va_start(args, fmt);
	length = vasprintf(&text, fmt, args);
	va_end(args);
	if (length < 0)
		die(STATUS_FAILURE, "out of memory");
	return text;
}

FILE *xmemstream(char **text, size_t *size)
{
	FILE *stream = open_memstream(text, size);

	if (!stream)
		die(STATUS_FAILURE, "out of memory");
	return stream;
}

void xmemclose(FILE *stream)
{
	if (ferror(stream) || fclose(stream))
		die(STATUS_FAILURE, "out of memory");
}
