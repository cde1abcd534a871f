// SPDX-License-Identifier: GPL-2.0-only
/* Finds a line's claim by loading its overlay and the board's tree from the boot partition. */
#include <libfdt.h>
#include <stdlib.h>

#include "boot.h"
#include "claim.h"
#include "overlay-merge.h"

/*
 * The SoCs, as overlay_map.dtb names them. For an unknown board, the first one that supports
 * the overlay is used.
 */
static const struct platform {
	const char *name;
	int oldest, newest;	/* series */
	const char *trees[2];	/* Raspberry Pi's, and the kernel's own */
} platforms[] = {
	{ "bcm2711", 4, 4, { "bcm2711-rpi-4*.dtb", "bcm2711-rpi-4*.dtb" } },
	{ "bcm2712", 5, 5, { "bcm2712-rpi-5*.dtb", "bcm2712-rpi-5*.dtb" } },
	{ "bcm2835", 2, 3, { "bcm27[01][089]-rpi-[23z]*.dtb", "bcm283?-rpi-[23z]*.dtb" } },
};

static void *load(const char *path)
{
	size_t size;
	char *data = file_read(path, &size);
	void *blob = data ? blob_open(data, size) : NULL;

	free(data);
	return blob;
}

static void *load_tree(const struct overlays *overlays, const struct platform *platform)
{
	const char *pattern = platform->trees[overlays->tree != TREE_VENDOR];
	struct path path;

	if (file_find(path_of("%s%s", overlays->trees.s, pattern).s, &path))
		return load(path.s);
	/* If the board is unknown, take any tree: an image built for one board has only one. */
	if (!overlays->series &&
	    file_find(path_of("%sbcm2*-rpi-*.dtb", overlays->trees.s).s, &path))
		return load(path.s);
	return NULL;
}

/*
 * Translates @name through overlay_map.dtb to "NAME[,PARAMETERS]". Returns false if the overlay
 * does not support @platform.
 */
static bool map_name(const struct overlays *overlays, const struct platform *platform,
		     char name[LINE_SIZE])
{
	void *map = load(path_of("%soverlay_map.dtb", overlays->prefix.s).s);
	int node = map ? fdt_subnode_offset(map, 0, name) : -1;
	bool served = true;

	if (node >= 0) {
		const char *other = fdt_stringlist_get(map, node, platform->name, 0, NULL) ?:
				    fdt_stringlist_get(map, node, "renamed", 0, NULL);

		served = other || fdt_getprop(map, node, platform->name, NULL);
		if (other && *other)
			snprintf(name, LINE_SIZE, "%s", other);
	}
	free(map);
	return served;
}

static bool is_empty(const struct claim *claim)
{
	uint32_t used = claim->pins;

	for (const struct bus_claim *bus = claim->buses; bus < claim->buses + BUSES; bus++)
		used |= bus->pins | bus->devices | bus->sets_selects;
	return !used;
}

/* Applies the overlay @mapped to @tree, modifying it, or to a stand-in if @tree is NULL. */
static struct claim read_overlay(const struct entry *entry, const struct overlays *overlays,
				 void *tree, char *mapped)
{
	struct path file = overlay_path(overlays, strsep(&mapped, ","));
	char *parameters = xasprintf("%s,%s", mapped ?: "", entry->value);
	void *overlay = load(file.s), *stand_in = tree ? NULL : claim_stand_in();
	struct claim claim;
	bool good = overlay && claim_from_tree(&claim, tree ?: stand_in, overlay, parameters);

	/*
	 * Fall back on the table if the overlay did not apply, or claims nothing on the
	 * stand-in, which lacks the pins of most devices that an overlay may enable.
	 */
	if (!good || (!tree && is_empty(&claim)))
		claim = claim_from_table(entry);
	claim.damaged = !overlay && exists(file.s);
	free(parameters);
	free(stand_in);
	free(overlay);
	return claim;
}

struct claim claim_find(const struct entry *entry, const struct overlays *overlays)
{
	if (entry->kind == ENTRY_SETTING || entry_is_panel(entry) || !*entry->name)
		return claim_from_table(entry);

	for (const struct platform *p = platforms; p < platforms + ARRAY_SIZE(platforms); p++) {
		char name[LINE_SIZE];
		struct claim claim;
		void *tree;

		snprintf(name, sizeof(name), "%s", entry->name);
		if (overlays->series && (overlays->series < p->oldest ||
					 min_int(overlays->series, 5) > p->newest))
			continue;
		if (entry->kind == ENTRY_OVERLAY && !map_name(overlays, p, name))
			continue;
		tree = load_tree(overlays, p);
		if (entry->kind == ENTRY_OVERLAY)
			claim = read_overlay(entry, overlays, tree, name);
		else if (!tree || !claim_from_tree(&claim, tree, NULL, entry->value))
			claim = claim_from_table(entry);
		free(tree);
		return claim;
	}
	return (struct claim){};
}
