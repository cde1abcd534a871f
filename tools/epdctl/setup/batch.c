// SPDX-License-Identifier: GPL-2.0-only
/*
 * Changes several files as one transaction. All new contents go to temporary files before any
 * is renamed into place, so a full disk changes nothing.
 */
#include <errno.h>
#include <signal.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/queue.h>
#include <unistd.h>

#include "batch.h"

struct change {
	STAILQ_ENTRY(change) link;
	struct path path;
	char *data, *old;	/* NULL for no file */
	size_t size, old_size;
	struct draft draft;
	bool drafted, made;
};

static STAILQ_HEAD(, change) changes = STAILQ_HEAD_INITIALIZER(changes);
static char *messages;

static struct change *find(const char *path)
{
	struct change *change;

	STAILQ_FOREACH(change, &changes, link)
		if (!strcmp(change->path.s, path))
			break;
	return change;
}

void batch_put(const char *path, const char *data, size_t size)
{
	struct change *change = find(path);

	if (!change) {
		change = xcalloc(1, sizeof(*change));
		change->path = path_of("%s", path);
		STAILQ_INSERT_TAIL(&changes, change, link);
	}
	free(change->data);
	change->data = data ? memcpy(xcalloc(size + 1, 1), data, size) : NULL;
	change->size = size;
}

char *batch_planned(const char *path)
{
	const struct change *change = find(path);

	return change ? xasprintf("%s", change->data ?: "") : NULL;
}

char *batch_read(const char *path, const char *otherwise)
{
	return batch_planned(path) ?: text_read(path, otherwise);
}

bool batch_update(const char *path, const char *text)
{
	char *before = batch_read(path, "");
	bool differs = strcmp(before, text) != 0;

	if (differs) {
		batch_put(path, *text ? text : NULL, strlen(text));
		batch_inform("%s: %s", path, !*text ? "removed" : *before ? "changed" : "created");
	}
	free(before);
	return differs;
}

void batch_inform(const char *fmt, ...)
{
	char line[2 * PATH_MAX], *before = messages;
	va_list args;

	va_start(args, fmt);
	vsnprintf(line, sizeof(line), fmt, args);
	va_end(args);
	messages = xasprintf("%s%s%s", before ?: "", before ? "\n" : "", line);
	free(before);
}

static bool restore(const struct change *change)
{
	if (change->old)
		return file_replace(change->path.s, change->old, change->old_size);
	return !unlink(change->path.s) || errno == ENOENT;
}

static noreturn void roll_back(const struct change *failed)
{
	struct change *change;
	int error = errno;

	/* Delete the temporary files first: restoring the old contents needs the space. */
	STAILQ_FOREACH(change, &changes, link)
		if (change->drafted)
			draft_drop(&change->draft);
	STAILQ_FOREACH(change, &changes, link)
		if (change->made && !restore(change))
			warning("%s stays changed: %s", change->path.s, strerror(errno));
	file_unprepare();
	errno = error;
	file_die(failed->data ? "write" : "remove", failed->path.s);
}

static void make_changes(void)
{
	struct change *change;

	STAILQ_FOREACH(change, &changes, link) {
		change->old = file_read(change->path.s, &change->old_size);
		if (!change->old && errno != ENOENT)
			roll_back(change);
		if (change->data &&
		    !draft_write(&change->draft, change->path.s, change->data, change->size))
			roll_back(change);
		change->drafted = change->data;
	}
	STAILQ_FOREACH(change, &changes, link) {
		change->drafted = false;
		if (change->data)
			change->made = draft_publish(&change->draft);
		else
			change->made = !unlink(change->path.s) || errno == ENOENT;
		if (!change->made)
			roll_back(change);
	}
}

void batch_commit(bool dry_run)
{
	sigset_t all, before;

	/* Block signals, so that Ctrl-C or a dropped connection cannot stop it halfway. */
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	if (!dry_run)
		make_changes();
	sigprocmask(SIG_SETMASK, &before, NULL);
	if (messages)
		inform("%s", messages);
}
