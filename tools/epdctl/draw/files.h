/* SPDX-License-Identifier: GPL-2.0-only */
/* Picture files as the command line names them, where "-" is standard input or output. */
#ifndef EPDCTL_FILES_H
#define EPDCTL_FILES_H

#include <epd.h>

struct epd_source *input_open(const char *path);
void input_close(struct epd_source *source, const char *path);
/* Writes a PPM if @path ends in .ppm or .pnm, and otherwise a PNG. */
void output_write(const struct epd_picture *picture, const char *path);

#endif
