// SPDX-License-Identifier: GPL-2.0-only
/* Opens the picture to show, and writes previews and screenshots. */
#include <strings.h>

#include "device.h"
#include "files.h"

struct epd_source *input_open(const char *path)
{
	struct epd_source *source;

	if (strcmp(path, "-") != 0)
		must(epd_source_open(path, &source));
	else if (isatty(STDIN_FILENO))
		die(STATUS_USAGE, "standard input is a terminal; pipe a picture into it");
	else
		must(epd_source_open_stream(stdin, "standard input", &source));
	return source;
}

void input_close(struct epd_source *source, const char *path)
{
	char rest[BUFSIZ];

	epd_source_close(source);
	if (strcmp(path, "-") != 0 || lseek(STDIN_FILENO, 0, SEEK_CUR) >= 0)
		return;
	/* Drain the pipe, or its writer gets SIGPIPE: only an animation's first frame was read. */
	while (fread(rest, 1, sizeof(rest), stdin))
		;
}

void output_write(const struct epd_picture *picture, const char *path)
{
	const char *suffix = strrchr(path, '.') ?: "";
	bool ppm = !strcasecmp(suffix, ".ppm") || !strcasecmp(suffix, ".pnm");
	bool piped = !strcmp(path, "-");
	FILE *file;

	if (piped && isatty(STDOUT_FILENO))
		die(STATUS_USAGE, "standard output is a terminal; redirect it or name a file");
	file = piped ? stdout : fopen(path, "wbe");
	if (!file || epd_picture_write(picture, file, ppm ? EPD_FILE_PPM : EPD_FILE_PNG) ||
	    (!piped && fclose(file)))
		die(STATUS_FILE, "cannot write %s: %s", piped ? "standard output" : path,
		    strerror(errno));
}
