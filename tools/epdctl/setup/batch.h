/* SPDX-License-Identifier: GPL-2.0-only */
/* Changes to several files, of which all are made or none. */
#ifndef EPDCTL_BATCH_H
#define EPDCTL_BATCH_H

#include "file.h"

/* Plans the file's new content, or with NULL its removal. */
void batch_put(const char *path, const char *data, size_t size);
/* The text that is planned for @path, for the caller to free, or NULL. */
char *batch_planned(const char *path);
/* As text_read(), after the changes that are planned. */
char *batch_read(const char *path, const char *otherwise);
/* Plans @text, and says so. An empty one is no file at all. Returns whether it changes. */
bool batch_update(const char *path, const char *text);
/* As inform(), once the changes are made. */
void __printf(1, 2) batch_inform(const char *fmt, ...);
/* Makes the changes in the order of their planning, or ends the program with none made. */
void batch_commit(bool dry_run);

#endif
