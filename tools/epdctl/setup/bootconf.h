/* SPDX-License-Identifier: GPL-2.0-only */
/* The Raspberry Pi's config.txt, as text. Pure functions. */
#ifndef EPDCTL_BOOTCONF_H
#define EPDCTL_BOOTCONF_H

#include "line.h"
#include "spec.h"

/* The firmware ignores what a line has beyond this. */
#define FIRMWARE_LINE	98
#define WORD_SIZE	64

enum entry_kind { ENTRY_OVERLAY, ENTRY_PARAM, ENTRY_SETTING };

/* A line that the firmware may obey. Those under [none] are not entries. */
struct entry {
	enum entry_kind kind;
	char where[2 * WORD_SIZE];	/* FILE:LINE */
	char text[LINE_SIZE];
	char filter[WORD_SIZE];		/* the last one before it, or "" for [all] */
	char name[WORD_SIZE];		/* of the overlay or the setting */
	/* For an overlay, its parameters with those of the dtparam lines that follow. */
	char value[LINE_SIZE];
	bool too_long;
	bool ours;			/* written by setup */
};

struct bootconf {
	struct entry *entries;
	int count;
	/* The first panel that [none] hides, as FILE:LINE. */
	char hidden[2 * WORD_SIZE];
};

/* Returns the text of an included file for the caller to free, or NULL. */
struct includer {
	char *(*read)(const char *directory, const char *name);
	const char *directory;
};

/* bootconf.c; the caller frees conf->entries */
void bootconf_parse(struct bootconf *conf, const char *name, const char *text,
		    const struct includer *includer);
/* The last value that holds for every board, or NULL. */
const char *bootconf_setting(const struct bootconf *conf, const char *name);
bool entry_is_panel(const struct entry *entry);
bool entry_spec(const struct entry *entry, struct spec *spec, char error[ERROR_SIZE]);

/* bootconf-edit.c */
enum owner { OWNER_USER, OWNER_BEGIN, OWNER_SETUP, OWNER_END };

/* Follows setup's block through a text, a line at a time. Start with {}. */
struct block {
	bool open, closed_later;
	bool foreign;		/* the last overlay is the user's */
	enum owner previous;
};

enum owner block_classify(struct block *block, const struct line *line);
/* @text with these panels in place of those that setup wrote before. The caller frees it. */
char *bootconf_edit(const char *text, const struct spec *specs, int count);

#endif
