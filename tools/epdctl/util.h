/* SPDX-License-Identifier: GPL-2.0-only */
/* Exit statuses, messages and small helpers that every file uses. */
#ifndef EPDCTL_UTIL_H
#define EPDCTL_UTIL_H

#include <stdnoreturn.h>

#include "../../lib/helpers.h"

#define ERROR_SIZE	1024

/* Scripts depend on these numbers: add to the list, never change it. */
enum status {
	STATUS_OK		= 0,
	STATUS_FAILURE		= 1,
	STATUS_USAGE		= 2,
	STATUS_NO_PANEL		= 3,
	STATUS_FILE		= 4,
	STATUS_DAMAGED		= 5,
	STATUS_TOO_LARGE	= 6,
	STATUS_CARD_HELD	= 7,
	STATUS_PERMISSION	= 8,
	STATUS_TIMEOUT		= 9,
	STATUS_PANEL_FAILED	= 10,
	STATUS_NO_PICTURE	= 11,
	STATUS_CHECK_FAILED	= 12,
};

noreturn void __printf(2, 3) die(enum status status, const char *fmt, ...);
/* For a failed call on a device; errno picks the status. */
noreturn void __printf(1, 2) die_errno(const char *fmt, ...);
void __printf(1, 2) warning(const char *fmt, ...);
/* Like warning(), but --quiet hides it. */
void __printf(1, 2) note(const char *fmt, ...);
/* A line that the next one replaces, on terminals only. */
void __printf(1, 2) progress(const char *fmt, ...);
void progress_clear(void);
/* A line on standard output, which --quiet hides. */
void __printf(1, 2) inform(const char *fmt, ...);
void be_quiet(void);
bool is_quiet(void);
/* For functions that leave it to their caller to complain. Returns false. */
bool __printf(2, 3) fail_with(char error[ERROR_SIZE], const char *fmt, ...);
/* Prints @text from @indent to the right margin. Its first line has reached @column. */
void print_wrapped(FILE *out, int indent, int column, const char *text);

void *xcalloc(size_t count, size_t size);
char *__printf(1, 2) xasprintf(const char *fmt, ...);
/* As open_memstream() and fclose(). */
FILE *xmemstream(char **text, size_t *size);
void xmemclose(FILE *stream);

#endif
