/* SPDX-License-Identifier: GPL-2.0-only */
/* Parses and edits the text of a Raspberry Pi's config.txt. No I/O. */
#ifndef EPDCTL_BOOTCONF_H
#define EPDCTL_BOOTCONF_H

#include "line.h"
#include "spec.h"

/* The firmware truncates lines at this many characters. */
#define FIRMWARE_LINE	98
#define WORD_SIZE	64

enum entry_kind { ENTRY_OVERLAY, ENTRY_PARAM, ENTRY_SETTING };

/* A line that the firmware may obey. Those under [none] are not entries. */
struct entry {
	enum entry_kind kind;
	char where[2 * WORD_SIZE];	/* FILE:LINE */
	char text[LINE_SIZE];
	char filter[WORD_SIZE];		/* the [filter] in force, or "" for [all] */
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
/* The last value of the setting @name outside any filter, or NULL. */
const char *bootconf_setting(const struct bootconf *conf, const char *name);
bool entry_is_panel(const struct entry *entry);
bool entry_spec(const struct entry *entry, struct spec *spec, char error[ERROR_SIZE]);

/* bootconf-edit.c */
/* Whose a line is: the user's, one of the block's two markers, or setup's inside the block. */
enum owner { OWNER_USER, OWNER_BEGIN, OWNER_SETUP, OWNER_END };

/* State for block_classify(), which is called on each line in turn. Initialise it with {}. */
struct block {
	bool open, closed_later;
	bool foreign;		/* the last overlay is the user's */
	enum owner previous;
};

enum owner block_classify(struct block *block, const struct line *line);
/* @text with these panels in place of those that setup wrote before. The caller frees it. */
char *bootconf_edit(const char *text, const struct spec *specs, int count);

#endif
