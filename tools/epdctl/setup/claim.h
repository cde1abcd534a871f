/* SPDX-License-Identifier: GPL-2.0-only */
/* What a line of config.txt takes on a Raspberry Pi's header. */
#ifndef EPDCTL_CLAIM_H
#define EPDCTL_CLAIM_H

#include "bootconf.h"

#define BUSES		2
#define MAX_SELECTS	3

/* The clock and data pins of SPI0 and SPI1 can be shared, and so are not among the pins. */
struct bus_claim {
	bool on;
	uint32_t pins;
	uint32_t devices;		/* a bit for each chip select */
	bool sets_selects;
	int count, selects[MAX_SELECTS];	/* their GPIOs */
};

struct claim {
	uint32_t pins;
	struct bus_claim buses[BUSES];
	bool damaged;			/* the overlay's file is, so this is a guess */
};

#define DAMAGED_OVERLAY	"%s: the file of the overlay %s is damaged, so its pins are unknown"

struct overlays;

/* claim-files.c: from the boot partition, or else from the table */
struct claim claim_find(const struct entry *entry, const struct overlays *overlays);

/* claim-tree.c; @overlay is NULL for parameters of the tree. It changes both blobs. */
bool claim_from_tree(struct claim *claim, void *tree, void *overlay, const char *parameters);
/* As much of a board's tree as can stand in for it. The caller frees it. */
void *claim_stand_in(void);

/* claim-table.c */
struct claim claim_from_table(const struct entry *entry);
/* The last that @list says of the switch @name: 1, 0, or -1 for nothing. */
int switch_in(const char *list, const char *name);

/* conflict.c */
enum conflict { CONFLICT_NONE, CONFLICT_POSSIBLE, CONFLICT_CERTAIN };

/* @later says that @entry comes after the panel's line. */
enum conflict conflict_find(const struct entry *entry, const struct claim *claim,
			    const struct spec *spec, bool later, char why[ERROR_SIZE]);

#endif
