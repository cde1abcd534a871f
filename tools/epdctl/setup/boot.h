/* SPDX-License-Identifier: GPL-2.0-only */
/* The Raspberry Pi's boot partition. */
#ifndef EPDCTL_BOOT_H
#define EPDCTL_BOOT_H

#include "bootconf.h"
#include "file.h"

enum overlay_state {
	OVERLAY_PRESENT,
	OVERLAY_STALE,		/* differs from the shipped one */
	OVERLAY_NOT_COPIED,
	OVERLAY_NOT_INSTALLED,
};

/* boot.c */
/* 5 for a Pi 5, 500 or CM5, and so on down to 2. It is 0 for older and unknown boards. */
int board_series(void);
/* The system's own config.txt. */
bool boot_find(struct path *config);
/* Whether the system starts from @config, so that its /etc goes with it. */
bool boot_is_own(const char *config);
/* Parses @text as the content of @config, with the files that it includes. */
void boot_parse(struct bootconf *conf, const char *config, const char *text);

/* Mainline's trees have other labels than Raspberry Pi's, and so a set of overlays of their own. */
enum tree_kind { TREE_VENDOR, TREE_MAINLINE, TREE_WITHOUT_BUS };

#define NO_BUS		"this kernel's device tree offers no SPI bus for the header"
#define NO_BUS_ADVICE	"use Raspberry Pi's own kernel, as Raspberry Pi OS does"

struct overlays {
	struct path prefix;	/* what the firmware puts before an overlay's name */
	struct path trees;	/* and before that of the board's tree */
	enum tree_kind tree;
	int series;		/* of the board that starts from them, or 0 */
};

struct overlays boot_overlays(const struct bootconf *conf, const char *config);
/* @name is as in dtoverlay=. */
struct path overlay_path(const struct overlays *overlays, const char *name);
enum overlay_state overlay_state(const struct overlays *overlays, const char *name);
/* Plans it in the batch. */
void overlay_copy(const struct overlays *overlays, const char *name);

/* generated.c: where the owner's lines last, if the system writes config.txt anew at updates */
enum lasting_kind {
	LASTS_IN_PLACE,
	LASTS_INCLUDED,		/* in a file that config.txt includes */
	LASTS_COPIED,		/* in one that the system copies into it */
	LASTS_UNKNOWN,
};

struct lasting {
	enum lasting_kind kind;
	const char *name;
	struct path path;
};

struct lasting lasting_find(const char *config);
/* The end of a warning that lines in config.txt will be lost. */
void lasting_explain(const struct lasting *lasting, char text[ERROR_SIZE]);

#endif
