/* SPDX-License-Identifier: GPL-2.0-only */
/* Compiles a panel's YAML description, and has the driver's own checker read the result. */
#ifndef PANELS_COMPILE_H
#define PANELS_COMPILE_H

#include "output.h"

#define YAML_VERSION	1

/*
 * @output must be zeroes, and @shared is the directory of the files to include. On success it has
 * the data and the panel. Otherwise output->document.error names the file, the line and the cause.
 */
bool description_compile(struct output *output, const char *path, const char *shared);
/* The same for a file that has been read already. What it includes must be in @bundle. */
bool description_compile_text(struct output *output, const char *path, const void *text,
			      size_t size, const struct bundled *bundle);

#endif
