/* SPDX-License-Identifier: GPL-2.0-only */
/* Paths, whole-file reads and atomic writes. */
#ifndef EPDCTL_FILE_H
#define EPDCTL_FILE_H

#include <limits.h>

#include "util.h"

/* A path in a fixed buffer, so that it can be returned by value and needs no free(). */
struct path {
	char s[PATH_MAX];
};

struct path __printf(1, 2) path_of(const char *fmt, ...);
/* Like path_of(), with the directory of --root in front. */
struct path __printf(1, 2) rooted(const char *fmt, ...);
struct path directory_of(const char *path);
void set_root(const char *directory);
bool exists(const char *path);
/* Whether any file matches the glob @pattern. The last match goes to @path, unless NULL. */
bool file_find(const char *pattern, struct path *path);

/* Both return NULL or false and set errno on failure. file_read() appends a NUL to the data. */
char *file_read(const char *path, size_t *size);
bool file_replace(const char *path, const char *data, size_t size);
/* Like file_replace(), but only the caller may read the new file, whoever could read the old. */
bool file_replace_privately(const char *path, const char *data, size_t size);

/*
 * file_replace() in two steps: draft_write() fills a temporary file, and draft_publish()
 * renames it into place. Both drop the draft themselves if they fail.
 */
struct draft {
	struct path real, temporary;
	int fd;
};

bool draft_write(struct draft *draft, const char *path, const char *data, size_t size);
bool draft_publish(struct draft *draft);
void draft_drop(struct draft *draft);

/*
 * Returns a copy of @otherwise if the file is missing. Exits if that is NULL, or if the file is
 * unreadable or contains a NUL.
 */
char *text_read(const char *path, const char *otherwise);
/* Creates the directory of @path and locks it against other runs. Exits if it cannot write. */
void file_prepare(const char *path);
/* Removes the directories that file_prepare() created, if they are empty. */
void file_unprepare(void);
void text_write(const char *path, const char *text);
noreturn void file_die(const char *verb, const char *path);

#endif
