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
/* Finds the config.txt that the system boots from. */
bool boot_find(struct path *config);
/* Whether the system boots from @config. Only then may setup change /etc as well. */
bool boot_is_own(const char *config);
/* Parses @text as the content of @config, with the files that it includes. */
void boot_parse(struct bootconf *conf, const char *config, const char *text);

/* Mainline device trees use other labels than Raspberry Pi's, so they need their own overlays. */
enum tree_kind { TREE_VENDOR, TREE_MAINLINE, TREE_WITHOUT_BUS };

#define NO_BUS		"this kernel's device tree offers no SPI bus for the header"
#define NO_BUS_ADVICE	"use Raspberry Pi's own kernel, as Raspberry Pi OS does"

/* Where the firmware looks for overlays, and what it applies them to. */
struct overlays {
	struct path prefix;	/* the path up to an overlay's name */
	struct path trees;	/* the path up to the board's .dtb name */
	enum tree_kind tree;
	int series;		/* board_series() if it boots from here, or 0 */
};

struct overlays boot_overlays(const struct bootconf *conf, const char *config);
/* @name is as in dtoverlay=. */
struct path overlay_path(const struct overlays *overlays, const char *name);
enum overlay_state overlay_state(const struct overlays *overlays, const char *name);
/* Queues a copy of the installed overlay to the boot partition; see batch.h. */
void overlay_copy(const struct overlays *overlays, const char *name);

/*
 * generated-config.c: some systems regenerate config.txt at updates. This says where the user's
 * lines must go to survive that.
 */
enum lasting_kind {
	LASTS_IN_PLACE,
	LASTS_INCLUDED,		/* in a file that config.txt includes */
	LASTS_COPIED,		/* in a file that the system copies into config.txt */
	LASTS_UNKNOWN,
};

struct lasting {
	enum lasting_kind kind;
	const char *name;
	struct path path;
};

struct lasting lasting_find(const char *config);
/* Formats the end of the warning that lines in config.txt will be lost. */
void lasting_explain(const struct lasting *lasting, char text[ERROR_SIZE]);

#endif
