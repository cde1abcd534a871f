// SPDX-License-Identifier: GPL-2.0-only
/*
 * Merges an overlay into a tree. libfdt's fdt_overlay_apply() cannot be used, because the
 * overlay's parameters must be applied between its fixups and its merge.
 */
#include <libfdt.h>
#include <stdlib.h>

#include "overlay-merge.h"

#define MAX_DEPTH	32
#define PATH_SIZE	512

static bool is_shallow(const void *blob)
{
	int depth = 0, node = 0;

	while (node >= 0 && depth >= 0 && depth < MAX_DEPTH)
		node = fdt_next_node(blob, node, &depth);
	return depth < 0;
}

void *blob_open(const void *data, size_t size)
{
	void *blob;

	/* Accept only version 17, dtc's since 2007: libfdt does not check names in older ones. */
	if (size < sizeof(struct fdt_header) || size > BLOB_SIZE || fdt_version(data) != 17)
		return NULL;
	blob = memcpy(xcalloc(1, BLOB_SIZE), data, size);
	if (!(fdt_off_dt_struct(blob) % FDT_TAGSIZE) && !(fdt_off_mem_rsvmap(blob) % 8) &&
	    !fdt_check_full(blob, size) && !fdt_open_into(blob, blob, BLOB_SIZE) &&
	    is_shallow(blob))
		return blob;
	free(blob);
	return NULL;
}

static int find_path(const void *blob, const char *path)
{
	size_t length;
	int node;

	if (!path)
		return -FDT_ERR_NOTFOUND;
	if (*path == '/')
		return fdt_path_offset(blob, path);
	/* Require an alias to be an absolute path: libfdt loops on one that names itself. */
	length = strcspn(path, "/");
	node = fdt_path_offset(blob, "/aliases");
	for (int at = fdt_first_property_offset(blob, node); at >= 0;
	     at = fdt_next_property_offset(blob, at)) {
		const char *name, *value;
		int size;

		value = fdt_getprop_by_offset(blob, at, &name, &size);
		if (value && strlen(name) == length && !strncmp(name, path, length))
			return size > 1 && *value == '/' && !value[size - 1] ?
			       fdt_path_offset(blob, path) : -FDT_ERR_BADPATH;
	}
	return -FDT_ERR_NOTFOUND;
}

int blob_labelled(const void *blob, const char *label)
{
	int symbols = fdt_path_offset(blob, "/__symbols__");

	return find_path(blob, fdt_stringlist_get(blob, symbols, label, 0, NULL));
}

static int provide_child(void *blob, int parent, const char *name)
{
	int child = fdt_subnode_offset(blob, parent, name);

	return child == -FDT_ERR_NOTFOUND ? fdt_add_subnode(blob, parent, name) : child;
}

int blob_invent(void *blob, const char *label)
{
	char path[PATH_SIZE];
	uint32_t phandle;
	int node;

	snprintf(path, sizeof(path), "/invented-%s", label);
	if (fdt_setprop_string(blob, provide_child(blob, 0, "__symbols__"), label, path) ||
	    fdt_generate_phandle(blob, &phandle))
		return -FDT_ERR_NOSPACE;
	node = provide_child(blob, 0, path + 1);
	return fdt_setprop_u32(blob, node, "phandle", phandle) ?: node;
}

static bool change_cell(void *blob, int node, const char *name, size_t offset, uint32_t value,
			bool add)
{
	int size;
	char *data = fdt_getprop_w(blob, node, name, &size);
	fdt32_t cell;

	if (!data || offset > (size_t)size || size - offset < sizeof(cell))
		return false;
	memcpy(&cell, data + offset, sizeof(cell));
	cell = cpu_to_fdt32(value + (add ? fdt32_to_cpu(cell) : 0));
	memcpy(data + offset, &cell, sizeof(cell));
	return true;
}

/*
 * Adds @delta to the phandle references under @node. @list is the matching node of
 * __local_fixups__, which gives their offsets in each property.
 */
static bool move_references(void *overlay, int node, int list, uint32_t delta)
{
	int at, size;

	fdt_for_each_property_offset(at, overlay, list) {
		const char *name;
		const fdt32_t *offsets = fdt_getprop_by_offset(overlay, at, &name, &size);

		for (int i = 0; i < size / (int)sizeof(*offsets); i++)
			if (!change_cell(overlay, node, name, fdt32_ld(offsets + i), delta, true))
				return false;
	}
	fdt_for_each_subnode(at, overlay, list) {
		int child = fdt_subnode_offset(overlay, node, fdt_get_name(overlay, at, NULL));

		if (child < 0 || !move_references(overlay, child, at, delta))
			return false;
	}
	return true;
}

static bool move_phandles(void *overlay, uint32_t delta)
{
	int list = fdt_path_offset(overlay, "/__local_fixups__");

	for (int node = 0; node >= 0; node = fdt_next_node(overlay, node, NULL)) {
		change_cell(overlay, node, "phandle", 0, delta, true);
		change_cell(overlay, node, "linux,phandle", 0, delta, true);
	}
	return list < 0 || move_references(overlay, 0, list, delta);
}

/* @fixup is "PATH:PROPERTY:OFFSET". */
static bool resolve(void *overlay, const char *fixup, uint32_t phandle)
{
	char text[PATH_SIZE], *offset = text, *path, *name;

	snprintf(text, sizeof(text), "%s", fixup);
	path = strsep(&offset, ":");
	name = strsep(&offset, ":");
	return offset && change_cell(overlay, find_path(overlay, path), name,
				     strtoul(offset, NULL, 10), phandle, false);
}

static bool resolve_labels(void *overlay, const void *tree)
{
	int fixups = fdt_path_offset(overlay, "/__fixups__"), at;

	fdt_for_each_property_offset(at, overlay, fixups) {
		const char *label, *fixup;
		uint32_t phandle;

		fdt_getprop_by_offset(overlay, at, &label, NULL);
		phandle = fdt_get_phandle(tree, blob_labelled(tree, label));
		for (int i = 0; (fixup = fdt_stringlist_get(overlay, fixups, label, i, NULL)); i++)
			if (!resolve(overlay, fixup, phandle))
				return false;
	}
	return true;
}

static bool invent_labels(void *tree, const void *overlay)
{
	int at;

	fdt_for_each_property_offset(at, overlay, fdt_path_offset(overlay, "/__fixups__")) {
		const char *label;

		fdt_getprop_by_offset(overlay, at, &label, NULL);
		if (blob_labelled(tree, label) < 0 && blob_invent(tree, label) < 0)
			return false;
	}
	return true;
}

/*
 * Copies @node's properties and children to @target, which keeps its own phandle. The depth is
 * checked again because merges within an overlay can deepen it.
 */
static bool merge_node(void *into, int target, const void *from, int node, int depth)
{
	int at, size;

	fdt_for_each_property_offset(at, from, node) {
		const char *name;
		const void *value = fdt_getprop_by_offset(from, at, &name, &size);

		if (strstr(name, "phandle") && fdt_get_phandle(into, target))
			continue;
		if (fdt_setprop(into, target, name, value, size))
			return false;
	}
	fdt_for_each_subnode(at, from, node) {
		int child = provide_child(into, target, fdt_get_name(from, at, NULL));

		if (child < 0 || depth == MAX_DEPTH ||
		    !merge_node(into, child, from, at, depth + 1))
			return false;
	}
	return true;
}

static int find_target(const void *into, const void *overlay, int fragment)
{
	int size;
	const fdt32_t *phandle = fdt_getprop(overlay, fragment, "target", &size);

	if (phandle && size == sizeof(*phandle))
		return fdt_node_offset_by_phandle(into, fdt32_ld(phandle));
	if (into == overlay)
		return -FDT_ERR_NOTFOUND;
	return find_path(into, fdt_stringlist_get(overlay, fragment, "target-path", 0, NULL));
}

/* Merges each enabled fragment whose target is in @into, then marks it dormant. */
static bool merge_fragments(void *into, void *overlay)
{
	void *before = xcalloc(1, BLOB_SIZE);
	bool good = true;
	int fragment;

	for (int index = 0; good; index++) {
		int body, target, skipped = 0;

		/* Find the fragment by its index, because each merge changes the offsets. */
		fdt_for_each_subnode(fragment, overlay, 0)
			if (skipped++ == index)
				break;
		if (fragment < 0)
			break;
		body = fdt_subnode_offset(overlay, fragment, "__overlay__");
		if (body < 0 || find_target(into, overlay, fragment) < 0)
			continue;
		good = !fdt_set_name(overlay, body, "__dormant__");
		target = find_target(into, overlay, fragment);
		/* Refuse the overlay's own root as a target: it could add fragments for ever. */
		good &= into != overlay || target > 0;
		memcpy(before, overlay, BLOB_SIZE);
		good = good && merge_node(into, target, before, body, 0);
	}
	free(before);
	return good;
}

bool blob_merge(void *tree, void *overlay, const char *parameters)
{
	uint32_t delta;

	return invent_labels(tree, overlay) && !fdt_find_max_phandle(tree, &delta) &&
	       move_phandles(overlay, delta) && resolve_labels(overlay, tree) &&
	       blob_override(overlay, parameters) && merge_fragments(overlay, overlay) &&
	       merge_fragments(tree, overlay) && is_shallow(tree);
}
