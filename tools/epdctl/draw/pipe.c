// SPDX-License-Identifier: GPL-2.0-only
/* Streams on pipes, whose stalls count against --timeout. The time to decode does not. */
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <stdlib.h>
#include <sys/stat.h>

#include "pipe.h"

#define RETRY_MS	20

struct pipe {
	int fd;
	const char *name;
	struct timer *timer;
};

/* Waits for @events, or for a moment if there is no descriptor yet. */
static void await(const struct pipe *pipe, short events)
{
	struct pollfd file = { pipe->fd, events };
	struct timer *timer = pipe->timer;
	int ready;

	do {
		int64_t start = now_ms(), left = timer->timeout_ms - timer->stalled_ms;

		ready = poll(&file, 1, left < 0 ? 0 : left < RETRY_MS ? (int)left : RETRY_MS);
		timer->stalled_ms += now_ms() - start;
		if (!ready && left <= 0)
			die(STATUS_TIMEOUT,
			    "timed out after %g s waiting for %s; nothing was drawn",
			    (double)timer->timeout_ms / 1000, pipe->name);
	} while (ready <= 0 && pipe->fd >= 0);
}

static ssize_t pipe_read(void *cookie, char *data, size_t size)
{
	const struct pipe *pipe = cookie;

	await(pipe, POLLIN);
	return read(pipe->fd, data, size);
}

/* A pipe that is ready takes PIPE_BUF bytes without blocking. */
static ssize_t pipe_write(void *cookie, const char *data, size_t size)
{
	const struct pipe *pipe = cookie;

	for (size_t done = 0; done < size;) {
		size_t piece = size - done < PIPE_BUF ? size - done : PIPE_BUF;
		ssize_t taken;

		await(pipe, POLLOUT);
		taken = write(pipe->fd, data + done, piece);
		if (taken < 0)
			return 0;
		done += taken;
	}
	return (ssize_t)size;
}

static int pipe_close(void *cookie)
{
	int fd = ((struct pipe *)cookie)->fd;

	free(cookie);
	return close(fd);
}

FILE *pipe_open(const char *path, bool output, struct timer *timer)
{
	const cookie_io_functions_t calls = { pipe_read, pipe_write, NULL, pipe_close };
	int standard = output ? STDOUT_FILENO : STDIN_FILENO;
	bool is_standard = !strcmp(path, "-");
	struct stat file;
	struct pipe *pipe;

	if (timer->timeout_ms == NO_TIMEOUT ||
	    (is_standard ? fstat(standard, &file) : stat(path, &file)) ||
	    !(S_ISFIFO(file.st_mode) || S_ISSOCK(file.st_mode)))
		return NULL;

	pipe = xcalloc(1, sizeof(*pipe));
	*pipe = (struct pipe){ is_standard ? dup(standard) : -1, path, timer };
	if (is_standard)
		pipe->name = output ? "standard output" : "standard input";
	while (pipe->fd < 0) {
		pipe->fd = open(path, (output ? O_WRONLY : O_RDONLY) | O_NONBLOCK | O_CLOEXEC);
		/* A named pipe cannot be opened for writing until it has a reader. */
		if (pipe->fd < 0 && (errno != ENXIO || !S_ISFIFO(file.st_mode)))
			die(STATUS_FILE, "cannot open %s: %s", path, strerror(errno));
		if (pipe->fd < 0)
			await(pipe, 0);
	}
	return fopencookie(pipe, output ? "w" : "r", calls);
}
