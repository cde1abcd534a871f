/* SPDX-License-Identifier: GPL-2.0-only */
/* Applies an overlay to a device tree in memory, as a Raspberry Pi's firmware does. */
#ifndef EPDCTL_MERGE_H
#define EPDCTL_MERGE_H

#include "util.h"

/* Raspberry Pi's largest tree has under 100 KiB. */
#define BLOB_SIZE	(512 << 10)

/* overlay-merge.c */
/* Returns a validated copy of BLOB_SIZE bytes for the caller to free, or NULL if invalid. */
void *blob_open(const void *data, size_t size);
/* The node that has @label, or a negative number. */
int blob_labelled(const void *blob, const char *label);
/* Adds an empty node for a label that the tree lacks. Returns its offset, or a negative number. */
int blob_invent(void *blob, const char *label);
/*
 * Applies @overlay to @tree, and modifies both. An earlier overlay may supply what @tree lacks,
 * so a missing label gets an empty node and a fragment with a missing path is skipped. Returns
 * false if the overlay is malformed.
 */
bool blob_merge(void *tree, void *overlay, const char *parameters);

/* overlay-params.c: applies NAME[=VALUE],... through __overrides__, skipping unknown names */
bool blob_override(void *blob, const char *parameters);

#endif
