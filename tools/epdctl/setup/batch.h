/* SPDX-License-Identifier: GPL-2.0-only */
/* A transaction on files: changes are queued, then made all together or not at all. */
#ifndef EPDCTL_BATCH_H
#define EPDCTL_BATCH_H

#include "file.h"

/* Queues new content for @path, or its removal if @data is NULL. */
void batch_put(const char *path, const char *data, size_t size);
/* Returns a copy of the content queued for @path, for the caller to free, or NULL. */
char *batch_planned(const char *path);
/* Like text_read(), but sees the queued changes. */
char *batch_read(const char *path, const char *otherwise);
/* Queues @text and a message if the file differs, and returns whether it does. "" removes it. */
bool batch_update(const char *path, const char *text);
/* Like inform(), but printed only after batch_commit() has succeeded. */
void __printf(1, 2) batch_inform(const char *fmt, ...);
/* Makes the changes in the order of the queue. On failure it undoes them and exits. */
void batch_commit(bool dry_run);

#endif
