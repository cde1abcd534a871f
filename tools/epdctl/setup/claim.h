/* SPDX-License-Identifier: GPL-2.0-only */
/* A claim: the GPIOs, SPI buses and chip selects that one line of config.txt uses on a Pi. */
#ifndef EPDCTL_CLAIM_H
#define EPDCTL_CLAIM_H

#include "bootconf.h"

#define BUSES		2
#define MAX_SELECTS	3

/*
 * A line's use of SPI0 or SPI1. The bus's pins are kept apart from claim.pins, because devices
 * on one bus share them.
 */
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
	bool damaged;			/* the overlay's file is damaged: this is a guess */
};

#define DAMAGED_OVERLAY	"%s: the file of the overlay %s is damaged, so its pins are unknown"

struct overlays;

/* claim-files.c: works it out from the boot partition's files, or else from the table */
struct claim claim_find(const struct entry *entry, const struct overlays *overlays);

/* claim-tree.c. With a NULL @overlay, @parameters are the tree's. Both blobs are modified. */
bool claim_from_tree(struct claim *claim, void *tree, void *overlay, const char *parameters);
/* A minimal tree, for when the board's own is missing. The caller frees it. */
void *claim_stand_in(void);

/* claim-table.c */
struct claim claim_from_table(const struct entry *entry);
/* The last value of the boolean @name in the parameters @list: 1, 0, or -1 if it is absent. */
int switch_in(const char *list, const char *name);

/* conflict.c */
enum conflict { CONFLICT_NONE, CONFLICT_POSSIBLE, CONFLICT_CERTAIN };

/* @later says that @entry comes after the panel's line. */
enum conflict conflict_find(const struct entry *entry, const struct claim *claim,
			    const struct spec *spec, bool later, char why[ERROR_SIZE]);

#endif
