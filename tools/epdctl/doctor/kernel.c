// SPDX-License-Identifier: GPL-2.0-only
/* Reads the kernel's state for the doctor: debugfs, device tree properties and the log. */
#include <endian.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "doctor.h"

#define MAX_LOG_LINES	32
#define RECORD_SIZE	8192

struct path chip_path(const struct device *device)
{
	return path_of("/sys/kernel/debug/dri/%d/epd_chip", device->card);
}

bool chip_fact(const struct device *device, const char *key, char value[VALUE_SIZE])
{
	char *text = file_read(chip_path(device).s, NULL);
	struct line line = { .start = text ?: "" };

	*value = '\0';
	while (line_next(&line)) {
		const char *rest = after_prefix(line.text, key);

		if (rest && *rest == ' ')
			list_add(value, VALUE_SIZE, " ", rest + 1);
	}
	free(text);
	return *value;
}

int read_cells(const char *path, uint32_t *cells, int most)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC), count;

	if (fd < 0)
		return 0;
	count = max_int((int)read(fd, cells, most * sizeof(*cells)), 0) / (int)sizeof(*cells);
	close(fd);
	for (int i = 0; i < count; i++)
		cells[i] = be32toh(cells[i]);
	return count;
}

char *kernel_lines(const char *word, int count)
{
	int fd = open(rooted("/dev/kmsg").s, O_RDONLY | O_NONBLOCK | O_CLOEXEC), found = 0;
	char record[RECORD_SIZE], lines[MAX_LOG_LINES][VALUE_SIZE], *text;
	size_t size;
	FILE *out = xmemstream(&text, &size);

	count = min_int(count, MAX_LOG_LINES);
	while (fd >= 0) {
		ssize_t length = read(fd, record, sizeof(record) - 1);
		const char *message;

		/* EPIPE only means that the next record was overwritten. Read on. */
		if (!length || (length < 0 && errno != EPIPE))
			break;
		record[length < 0 ? 0 : length] = '\0';
		record[strcspn(record, "\n")] = '\0';
		message = strchr(record, ';');
		if (message && strstr(message, word))
			snprintf(lines[found++ % count], VALUE_SIZE, "%s", message + 1);
	}
	if (fd >= 0)
		close(fd);
	for (int i = max_int(found - count, 0); i < found; i++)
		fprintf(out, "%s\n", lines[i % count]);
	xmemclose(out);
	return text;
}
