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

	/* A path that was cut would name another file. */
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

/* Files in proc and sysfs do not know their size. */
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

/* A link stays a link. */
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
	/* FAT has no owners or modes, and only root can give a file away. */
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

bool file_replace(const char *path, const char *data, size_t size)
{
	struct path real = resolve(path), temporary = path_of("%s.XXXXXX", real.s);
	int fd = mkostemp(temporary.s, O_CLOEXEC), error;
	bool done;

	if (fd < 0)
		return false;
	done = keep_rights(fd, real.s) && write_all(fd, data, size) && !rename(temporary.s, real.s);
	error = errno;
	/* On FAT the new name's entry holds the size, and is written with the file. */
	if (done && !fsync(fd))
		sync_directory(real.s);
	if (!done)
		unlink(temporary.s);
	close(fd);
	errno = error;
	return done;
}

void text_write(const char *path, const char *text)
{
	if (!file_replace(path, text, strlen(text)))
		file_die("write", path);
}

static void make_directories(struct path directory)
{
	mode_t mask = umask(022);

	for (char *at = directory.s; (at = strchr(at + 1, '/')); *at = '/') {
		*at = '\0';
		mkdir(directory.s, 0755);
	}
	if (!exists(directory.s) && mkdir(directory.s, 0755))
		file_die("create", directory.s);
	umask(mask);
}

void file_prepare(const char *path)
{
	struct path directory = directory_of(resolve(path).s);
	int fd;

	make_directories(directory);
	if (exists(path) && access(path, W_OK))
		file_die("write", path);
	if (access(directory.s, W_OK))
		file_die("write in", directory.s);
	/* The lock ends with the process. A file system without locks goes without. */
	fd = open(directory.s, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
	if (fd >= 0)
		flock(fd, LOCK_EX);
}
