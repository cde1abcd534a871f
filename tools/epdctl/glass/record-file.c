// SPDX-License-Identifier: GPL-2.0-only
/* Reads, discards and writes a record's file, so that no crash brings an old record back. */
#include <epd.h>
#include <linux/magic.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/vfs.h>

#include "file.h"
#include "record-file.h"

#define NOT_REGULAR	"a record must be a regular file, so that it can be used only once"
#define ON_OVERLAY	"is on an overlay file system, where a used record can come back"

struct record_file {
	const char *path;
	int fd;
	int unwritable;		/* the errno of opening it to write, or 0 */
	char *data;
	size_t size;		/* over EPD_MAX_RECORD_SIZE if data is only the start */
};

static bool is_link(const char *path)
{
	struct stat file;

	return !lstat(path, &file) && S_ISLNK(file.st_mode);
}

/* Asked before opening, since that alone can start a device or wake a pipe's writer. */
static bool is_special(const char *path)
{
	struct stat file;

	return !strcmp(path, "-") || (!stat(path, &file) && !S_ISREG(file.st_mode));
}

static bool is_on_overlay(const char *path)
{
	struct statfs system;

	return !statfs(path, &system) && system.f_type == OVERLAYFS_SUPER_MAGIC;
}

/* One descriptor reads and discards, so that both happen to the same file. Sets errno. */
static bool read_file(struct record_file *file, int flags)
{
	ssize_t length;

	flags |= O_NONBLOCK | O_NOCTTY | O_CLOEXEC;
	file->fd = open(file->path, O_RDWR | flags, 0600);
	if (file->fd < 0) {
		file->unwritable = errno;
		file->fd = open(file->path, O_RDONLY | flags, 0600);
	}
	if (file->fd < 0)
		return false;
	file->data = xcalloc(EPD_MAX_RECORD_SIZE + 1, 1);
	while ((length = read(file->fd, file->data + file->size,
			      EPD_MAX_RECORD_SIZE + 1 - file->size)) > 0)
		file->size += length;
	return !length;
}

static void close_file(struct record_file *file)
{
	if (file->fd >= 0)
		close(file->fd);
	free(file->data);
}

/* Emptying the file is what counts: that reaches its hard links too. Sets errno. */
static bool discard(const struct record_file *file)
{
	char byte;

	errno = file->unwritable;
	if (errno || ftruncate(file->fd, 0) || fsync(file->fd))
		return false;
	/* sysfs, for one, accepts both calls and keeps its content. */
	if (pread(file->fd, &byte, 1, 0)) {
		errno = EOPNOTSUPP;
		return false;
	}
	/* A symbolic link stays, with its empty target, so that the next record goes there too. */
	if (!is_link(file->path))
		unlink(file->path);
	return true;
}

static enum status take(struct record_file *file, char error[ERROR_SIZE])
{
	enum status status = STATUS_FILE;
	const char *path = file->path;
	bool on_overlay = is_on_overlay(path);

	if (is_special(path)) {
		fail_with(error, "cannot load %s: " NOT_REGULAR, path);
	} else if (!read_file(file, 0)) {
		fail_with(error, "cannot read %s: %s", path, strerror(errno));
	} else if (!epd_is_record(file->data, file->size)) {
		status = STATUS_DAMAGED;
		fail_with(error, "%s is %s", path, file->size ? "not a record of the glass" :
			  "empty, as a record is once it has been used");
	} else if (!discard(file)) {
		fail_with(error, "%s is not loaded, because it cannot be discarded: %s", path,
			  strerror(errno));
	} else if (on_overlay) {
		fail_with(error, "%s is not loaded, because it " ON_OVERLAY, path);
	} else if (file->size > EPD_MAX_RECORD_SIZE) {
		status = STATUS_DAMAGED;
		fail_with(error, "%s is larger than any record", path);
	} else {
		status = STATUS_OK;
	}
	return status;
}

enum status record_file_take(const char *path, void **record, size_t *size, char error[ERROR_SIZE])
{
	struct record_file file = { .path = path, .fd = -1 };
	enum status status = take(&file, error);

	if (status == STATUS_OK) {
		*record = file.data;
		*size = file.size;
		file.data = NULL;
	}
	close_file(&file);
	return status;
}

void record_file_clear(const char *path)
{
	struct record_file file = { .path = path, .fd = -1 };

	if (is_special(path))
		die(STATUS_FILE, "cannot write %s: " NOT_REGULAR, path);
	if (!exists(path) && !is_link(path))
		return;
	/* Create a link's missing target, or the record would replace the link. */
	if (!read_file(&file, exists(path) ? 0 : O_CREAT))
		file_die("replace", path);
	if (file.size && !epd_is_record(file.data, file.size))
		die(STATUS_FILE, "%s is not a record of the glass, so it is not replaced", path);
	if (!discard(&file))
		file_die("discard the older record in", path);
	close_file(&file);
}

void record_file_write(const char *path, const void *record, size_t size)
{
	if (!file_replace_privately(path, record, size))
		file_die("write", path);
	if (is_on_overlay(path))
		warning("%s " ON_OVERLAY ", so glass load will refuse it", path);
}
