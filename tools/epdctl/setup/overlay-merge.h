/* SPDX-License-Identifier: GPL-2.0-only */
/* Applies an overlay to a device tree in memory, as a Raspberry Pi's firmware does. */
#ifndef EPDCTL_MERGE_H
#define EPDCTL_MERGE_H

#include "util.h"

/* Raspberry Pi's largest tree has under 100 KiB. */
#define BLOB_SIZE	(512 << 10)

/* merge.c */
/* A checked copy with room to grow, for the caller to free, or NULL if @data is no tree. */
void *blob_open(const void *data, size_t size);
/* The node that has @label, or a negative number. */
int blob_labelled(const void *blob, const char *label);
/* Adds an empty node for a label that the tree lacks. Returns its offset, or a negative number. */
int blob_invent(void *blob, const char *label);
/*
 * Uses up @overlay. Labels that @tree lacks are invented, and paths are skipped, since an
 * earlier overlay may bring them. Returns false if the overlay makes no sense.
 */
bool blob_merge(void *tree, void *overlay, const char *parameters);

/* override.c: applies NAME[=VALUE],... by the blob's __overrides__, and skips unknown names */
bool blob_override(void *blob, const char *parameters);

#endif
