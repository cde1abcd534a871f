/* SPDX-License-Identifier: GPL-2.0-only */
/* The file that holds a record of the glass, which must never be used twice. */
#ifndef EPDCTL_RECORD_FILE_H
#define EPDCTL_RECORD_FILE_H

#include "util.h"

/*
 * Reads the record at @path, for the caller to free, and makes the file unusable for good. A
 * file that is not a record is left alone. A failure gives no record, and explains in @error.
 */
enum status record_file_take(const char *path, void **record, size_t *size, char error[ERROR_SIZE]);

/* These two end the program if they fail. The first discards an older record, and nothing else. */
void record_file_clear(const char *path);
void record_file_write(const char *path, const void *record, size_t size);

#endif
