/* SPDX-License-Identifier: GPL-2.0-only */
/* The compiled form as it grows, with the line that each part of it came from. */
#ifndef PANELS_OUTPUT_H
#define PANELS_OUTPUT_H

#include "document.h"
#include "panels/format.h"

/* A record takes three bytes at least, and has two origins: its bytes and its member. */
#define MAX_ORIGINS	(DRM_EPD_FORMAT_MAX_SIZE * 2 / 3 + 2)

/* Where a byte of the output, or a member of the panel, was written in YAML. */
struct origin {
	const void *address;
	struct node node;
	const char *label;	/* to put before a message */
};

struct output {
	struct document document;
	const struct drm_epd_controller *controller;
	struct drm_epd_panel panel;
	u8 data[DRM_EPD_FORMAT_MAX_SIZE];
	size_t size;
	bool overflowed;
	struct origin origins[MAX_ORIGINS];
	int num_origins;
};

void output_put(struct output *output, const void *bytes, size_t size);
/* Fills in a 16-bit length at @offset, which counts the bytes after it. */
void output_end_length(struct output *output, size_t offset);
void output_note(struct output *output, const void *address, struct node node, const char *label);

/* Each of these parses a scalar, or fails with its line. */
bool parse_number(struct output *output, struct node node, int *number);
bool parse_byte(struct output *output, struct node node, u8 *byte);
bool parse_word(struct output *output, struct node node, const char *const *words, int count,
		int *index);

#endif
