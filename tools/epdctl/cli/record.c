// SPDX-License-Identifier: GPL-2.0-only
/* Prints records as text or as JSON. */
#include <stdio.h>
#include <string.h>

#include "record.h"

static void put_key(struct record *record, const char *key)
{
	if (record->json)
		printf("%s\"%s\": ", record->fields ? ", " : "{", key);
	else
		printf("%s%s: ", record->fields ? "\n" : "", key);
	record->fields++;
}

static void put_string(const struct record *record, const char *text, size_t length)
{
	if (!record->json) {
		fwrite(text, 1, length, stdout);
		return;
	}
	putchar('"');
	for (; length; length--, text++) {
		if (*text == '"' || *text == '\\')
			printf("\\%c", *text);
		else if ((unsigned char)*text < ' ')
			printf("\\u%04x", *text);
		else
			putchar(*text);
	}
	putchar('"');
}

static void put_bare(struct record *record, const char *key, const char *value)
{
	put_key(record, key);
	fputs(value ?: record->json ? "null" : "none", stdout);
}

void record_text(struct record *record, const char *key, const char *text)
{
	put_bare(record, key, text ? "" : NULL);
	if (text)
		put_string(record, text, strlen(text));
}

void record_number(struct record *record, const char *key, const char *digits)
{
	put_bare(record, key, digits);
}

void record_int(struct record *record, const char *key, int number)
{
	put_key(record, key);
	printf("%d", number);
}

void record_words(struct record *record, const char *key, const char *words)
{
	if (!record->json || !words) {
		record_text(record, key, words);
		return;
	}
	put_bare(record, key, "[");
	while (*words) {
		size_t length = strcspn(words, " ");

		put_string(record, words, length);
		words += length + strspn(words + length, " ");
		fputs(*words ? ", " : "", stdout);
	}
	putchar(']');
}

void record_end(const struct record *record)
{
	fputs(record->json ? "}" : "", stdout);
}
