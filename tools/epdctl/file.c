// SPDX-License-Identifier: GPL-2.0-only
/* Reads files, and replaces them so that a power cut leaves the old one or the new. */
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <libgen.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "file.h"

#define MAX_FILE_SIZE	(4 << 20)

static const char *root = "";
/* The directories that file_prepare() has made. */
static char *made[16];
static int made_count;

void set_root(const char *directory)
{
	struct stat file;

	if (directory && (stat(directory, &file) || !S_ISDIR(file.st_mode)))
		die(STATUS_FILE, "--root: '%s' is not a directory", directory);
	root = directory ?: "";
}

static void __printf(2, 0) append(struct path *path, const char *fmt, va_list args)
{
	size_t used = strlen(path->s), left = sizeof(path->s) - used;

	/* Never truncate: the shorter path could name another file. */
	if ((size_t)vsnprintf(path->s + used, left, fmt, args) >= left)
		die(STATUS_FILE, "a file's name is too long: %.60s...", path->s);
}

struct path path_of(const char *fmt, ...)
{
	struct path path = {};
	va_list args;

	va_start(args, fmt);
	append(&path, fmt, args);
	va_end(args);
	return path;
}

struct path rooted(const char *fmt, ...)
{
	struct path path = path_of("%s", root);
	va_list args;

	va_start(args, fmt);
	append(&path, fmt, args);
	va_end(args);
	return path;
}

struct path directory_of(const char *path)
{
	struct path copy = path_of("%s", path);

	return path_of("%s", dirname(copy.s));
}

bool exists(const char *path)
{
	return !access(path, F_OK);
}

bool file_find(const char *pattern, struct path *path)
{
	glob_t found = {};
	bool any = !glob(pattern, 0, NULL, &found);

	if (any && path)
		*path = path_of("%s", found.gl_pathv[found.gl_pathc - 1]);
	globfree(&found);
	return any;
}

void file_die(const char *verb, const char *path)
{
	bool refused = (errno == EACCES || errno == EPERM) && geteuid();

	die(STATUS_FILE, "cannot %s %s: %s%s", verb, path,
	    errno == ESPIPE ? "not a regular file" : strerror(errno),
	    refused ? "; run this with sudo" : "");
}

/* Reads to the end of the file, because stat() gives no true size in proc and sysfs. */
static char *read_all(int fd, size_t *size)
{
	char *data = xcalloc(MAX_FILE_SIZE + 1, 1), *fitted;
	ssize_t length;

	while ((length = read(fd, data + *size, MAX_FILE_SIZE - *size)) > 0)
		*size += length;
	if (length < 0 || *size == MAX_FILE_SIZE) {
		errno = length < 0 ? errno : EFBIG;
		free(data);
		return NULL;
	}
	fitted = xcalloc(*size + 1, 1);
	memcpy(fitted, data, *size);
	free(data);
	return fitted;
}

char *file_read(const char *path, size_t *size)
{
	int fd = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
	char *data = NULL;
	struct stat file;
	size_t got = 0;

	if (fd < 0)
		return NULL;
	if (!fstat(fd, &file) && S_ISREG(file.st_mode))
		data = read_all(fd, &got);
	else
		errno = ESPIPE;
	close_keeping_errno(fd);
	if (size)
		*size = got;
	return data;
}

char *text_read(const char *path, const char *otherwise)
{
	size_t size;
	char *text = file_read(path, &size);

	if (!text && errno == ENOENT && otherwise)
		return xasprintf("%s", otherwise);
	if (!text)
		file_die("read", path);
	if (strlen(text) != size)
		die(STATUS_DAMAGED, "%s has NUL bytes: it is damaged, or saved as UTF-16", path);
	return text;
}

/* Follows symbolic links, so that a write replaces the target and keeps the link. */
static struct path resolve(const char *path)
{
	struct path real;

	return realpath(path, real.s) ? real : path_of("%s", path);
}

static bool write_all(int fd, const char *data, size_t size)
{
	while (size) {
		ssize_t length = write(fd, data, size);

		if (length < 0)
			return false;
		data += length;
		size -= length;
	}
	return !fsync(fd);
}

static bool keep_rights(int fd, const char *path)
{
	struct stat old = { .st_mode = 0644, .st_uid = -1, .st_gid = -1 };

	stat(path, &old);
	/* Ignore refusals: FAT has no owners or modes, and only root may change an owner. */
	if (fchown(fd, old.st_uid, old.st_gid) && errno != EPERM && errno != EINVAL)
		return false;
	return !fchmod(fd, old.st_mode & 0777) || errno == EPERM;
}

static void sync_directory(const char *path)
{
	int fd = open(directory_of(path).s, O_RDONLY | O_DIRECTORY | O_CLOEXEC);

	if (fd >= 0) {
		fsync(fd);
		close(fd);
	}
}

void draft_drop(struct draft *draft)
{
	int error = errno;

	unlink(draft->temporary.s);
	close(draft->fd);
	errno = error;
}

static bool draft_fill(struct draft *draft, const char *path, const char *data, size_t size,
		       bool private)
{
	draft->real = resolve(path);
	draft->temporary = path_of("%s.XXXXXX", draft->real.s);
	draft->fd = mkostemp(draft->temporary.s, O_CLOEXEC);
	if (draft->fd < 0)
		return false;
	if ((private || keep_rights(draft->fd, draft->real.s)) && write_all(draft->fd, data, size))
		return true;
	draft_drop(draft);
	return false;
}

bool draft_write(struct draft *draft, const char *path, const char *data, size_t size)
{
	return draft_fill(draft, path, data, size, false);
}

bool draft_publish(struct draft *draft)
{
	if (rename(draft->temporary.s, draft->real.s)) {
		draft_drop(draft);
		return false;
	}
	/* Sync the file again: on FAT, that writes the new directory entry with the size. */
	if (!fsync(draft->fd))
		sync_directory(draft->real.s);
	close(draft->fd);
	return true;
}

bool file_replace(const char *path, const char *data, size_t size)
{
	struct draft draft;

	return draft_write(&draft, path, data, size) && draft_publish(&draft);
}

bool file_replace_privately(const char *path, const char *data, size_t size)
{
	struct draft draft;

	return draft_fill(&draft, path, data, size, true) && draft_publish(&draft);
}

void text_write(const char *path, const char *text)
{
	if (!file_replace(path, text, strlen(text)))
		file_die("write", path);
}

static bool make_directory(const char *path)
{
	if (mkdir(path, 0755))
		return false;
	if (made_count < (int)ARRAY_SIZE(made))
		made[made_count++] = xasprintf("%s", path);
	return true;
}

void file_unprepare(void)
{
	int error = errno;

	while (made_count)
		rmdir(made[--made_count]);
	errno = error;
}

static noreturn void refuse(const char *verb, const char *path)
{
	file_unprepare();
	file_die(verb, path);
}

static void make_directories(struct path directory)
{
	mode_t mask = umask(022);

	for (char *at = directory.s; (at = strchr(at + 1, '/')); *at = '/') {
		*at = '\0';
		make_directory(directory.s);
	}
	if (!exists(directory.s) && !make_directory(directory.s))
		refuse("create", directory.s);
	umask(mask);
}

void file_prepare(const char *path)
{
	struct path directory = directory_of(resolve(path).s);
	int fd;

	make_directories(directory);
	if (exists(path) && access(path, W_OK))
		refuse("write", path);
	if (access(directory.s, W_OK))
		refuse("write in", directory.s);
	/* The lock is held until exit. Carry on if the file system has no locks. */
	fd = open(directory.s, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
	if (fd >= 0)
		flock(fd, LOCK_EX);
}
