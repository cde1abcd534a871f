/* SPDX-License-Identifier: GPL-2.0-only */
/* Prints named values, as "key: value" lines or as one JSON object on a line. */
#ifndef EPDCTL_RECORD_H
#define EPDCTL_RECORD_H

#include "util.h"

struct record {
	bool json;
	int fields;
};

/* NULL stands for a value that is not available. */
void record_text(struct record *record, const char *key, const char *text);
void record_number(struct record *record, const char *key, const char *digits);
void record_int(struct record *record, const char *key, int number);
/* @words are separated by spaces. */
void record_words(struct record *record, const char *key, const char *words);
void record_end(const struct record *record);

#endif
