/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Small helpers for text, files and time. They are inline so that epdctl can share them. */
#ifndef LIBEPD_HELPERS_H
#define LIBEPD_HELPERS_H

#include <errno.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#define ARRAY_SIZE(a)	(sizeof(a) / sizeof(*(a)))

/* NOLINTNEXTLINE(bugprone-reserved-identifier): the kernel's name for it */
#define __printf(a, b)	__attribute((format(printf, a, b)))

static inline int min_int(int a, int b)
{
	return a < b ? a : b;
}

static inline int max_int(int a, int b)
{
	return a > b ? a : b;
}

static inline int clamp_int(int value, int low, int high)
{
	return min_int(max_int(value, low), high);
}

/* Appends as much of @text as fits to the string in @buffer. */
static inline void text_append(char *buffer, size_t size, const char *text)
{
	size_t used = strlen(buffer), length = strlen(text);

	if (length > size - 1 - used)
		length = size - 1 - used;
	memcpy(buffer + used, text, length);
	buffer[used + length] = '\0';
}

/* Appends @word to the string in @list, after @separator unless it is the first. */
static inline void list_add(char *list, size_t size, const char *separator, const char *word)
{
	if (*list)
		text_append(list, size, separator);
	text_append(list, size, word);
}

/* Whether @word is one of @words, which are separated by spaces. */
static inline bool has_word(const char *words, const char *word)
{
	while (*words) {
		size_t length = strcspn(words, " ");

		if (length == strlen(word) && !strncmp(words, word, length))
			return true;
		words += length + strspn(words + length, " ");
	}
	return false;
}

static inline void close_keeping_errno(int fd)
{
	int saved = errno;

	close(fd);
	errno = saved;
}

/* These two are for one-line files, as in sysfs. They return false and set errno on failure. */
static inline bool read_line(int dir, const char *path, char *line, size_t size)
{
	int fd = openat(dir, path, O_RDONLY | O_CLOEXEC);
	ssize_t length;

	line[0] = '\0';
	if (fd < 0)
		return false;
	length = read(fd, line, size - 1);
	close_keeping_errno(fd);
	if (length < 0)
		return false;
	line[length] = '\0';
	line[strcspn(line, "\n")] = '\0';
	return true;
}

static inline bool write_line(int dir, const char *path, const char *line)
{
	int fd = openat(dir, path, O_WRONLY | O_CLOEXEC);
	ssize_t length;

	if (fd < 0)
		return false;
	length = write(fd, line, strlen(line));
	close_keeping_errno(fd);
	return length >= 0;
}

static inline int64_t now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

/* Returns false if a signal handler cut the sleep short. */
static inline bool sleep_ms(int ms)
{
	struct timespec time = { ms / 1000, ms % 1000 * 1000000L };

	return !nanosleep(&time, NULL);
}

#endif
