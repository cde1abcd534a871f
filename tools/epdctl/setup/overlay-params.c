// SPDX-License-Identifier: GPL-2.0-only
/*
 * Applies parameters to an overlay or a tree, as the Pi's firmware does. Each is a property of
 * __overrides__: a list of phandles, each followed by a string that says what to change.
 */
#include <libfdt.h>
#include <stdlib.h>

#include "line.h"
#include "overlay-merge.h"

#define MAX_PROPERTY	4096

/* The unread part of a parameter's property. There is a NUL at @end. */
struct reader {
	char *at, *end;
};

static char *take_string(struct reader *reader)
{
	char *text = reader->at;

	if (text >= reader->end)
		return NULL;
	reader->at += strlen(text) + 1;
	return text;
}

static bool take_cell(struct reader *reader, uint32_t *value)
{
	fdt32_t cell;

	if (reader->end - reader->at < (int)sizeof(cell))
		return false;
	memcpy(&cell, reader->at, sizeof(cell));
	reader->at += sizeof(cell);
	*value = fdt32_to_cpu(cell);
	return true;
}

static bool take_literal(struct reader *reader, char value[LINE_SIZE])
{
	uint32_t cell;

	return take_cell(reader, &cell) && snprintf(value, LINE_SIZE, "%u", cell);
}

static uint64_t number_of(const char *value)
{
	return has_word("y yes on true down okay", value) ? 1 : strtoull(value, NULL, 0);
}

/*
 * Enables or disables fragments. In @text, "+N" enables fragment N and "-N" disables it; "=N"
 * enables it if @value is true and "!N" if it is false, and both disable it otherwise.
 */
static void switch_fragments(void *blob, char *text, bool value)
{
	static const char *const names[] = { "__dormant__", "__overlay__" };

	while (*text) {
		bool on = *text == '+' || (*text != '-' && value == (*text == '='));
		unsigned long index = strtoul(text + 1, &text, 10);

		for (const char *separator = "@-"; *separator; separator++) {
			char path[LINE_SIZE];

			snprintf(path, sizeof(path), "/fragment%c%lu/%s", *separator, index,
				 names[!on]);
			fdt_set_name(blob, fdt_path_offset(blob, path), names[on]);
		}
	}
}

/* Splits the next entry off @table and removes its quotes. @last gets the delimiter. */
static char *next_entry(char **table, char *last)
{
	char *entry = *table, *from = entry, *to = entry;
	bool quoted = false;

	for (; *from && (quoted || !strchr(",}", *from)); from++) {
		if (*from == '\'')
			quoted = !quoted;
		else
			*to++ = *from;
	}
	*last = *from;
	*table = from + !!*last;
	*to = '\0';
	return entry;
}

/*
 * Translates @value through @table, "KEY=VALUE,KEY,=DEFAULT}". If the string ends after "=",
 * the value is the next cell and the table continues in the string after it. An unlisted value
 * with no default is left unchanged.
 */
static bool look_up(struct reader *reader, char *table, char value[LINE_SIZE])
{
	char result[LINE_SIZE], cell[LINE_SIZE], last = ',';
	bool found = false;

	snprintf(result, sizeof(result), "%s", value);
	while (last != '}') {
		char *mapped = next_entry(&table, &last);
		const char *key = strsep(&mapped, "=");

		if (!last) {
			table = take_literal(reader, cell) ? take_string(reader) : NULL;
			if (!table)
				return false;
			mapped = cell;
		}
		if (found || (*key ? strcmp(key, value) != 0 : !mapped))
			continue;
		found = *key;
		snprintf(result, sizeof(result), "%s", mapped ?: key);
	}
	memcpy(value, result, LINE_SIZE);
	return true;
}

/* Writes a big-endian integer of @width bytes at @offset, extending the property if need be. */
static bool set_integer(void *blob, int node, const char *name, size_t offset, int width,
			uint64_t value)
{
	uint8_t data[MAX_PROPERTY] = {};
	int size;
	const void *old = fdt_getprop(blob, node, name, &size);

	if (size > MAX_PROPERTY || offset > MAX_PROPERTY - sizeof(value))
		return false;
	if (old)
		memcpy(data, old, size);
	for (int i = width - 1; i >= 0; i--, value >>= 8)
		data[offset + i] = value;
	return !fdt_setprop(blob, node, name, data, max_int(size, (int)offset + width));
}

static bool set_address(void *blob, int node, uint32_t address)
{
	const char *old = fdt_get_name(blob, node, NULL);
	char name[LINE_SIZE];

	snprintf(name, sizeof(name), "%.*s@%x", (int)strcspn(old, "@"), old, address);
	return !fdt_set_name(blob, node, name);
}

static int width_of(char type)
{
	static const char types[] = ".;:#";
	const char *found = type ? strchr(types, type) : NULL;

	return found ? 1 << (found - types) : 0;
}

static bool set_property(void *blob, int node, char *name, const char *value)
{
	char *suffix = name + strcspn(name, ".;:#?!["), type = *suffix;
	uint64_t number = number_of(value);

	*suffix = '\0';
	if (width_of(type))
		return set_integer(blob, node, name, strtoul(suffix + 1, NULL, 10), width_of(type),
				   number) &&
		       (strcmp(name, "reg") != 0 || set_address(blob, node, number));
	/* Skip byte strings: they hold addresses and keys, never pins. */
	if (type == '[')
		return true;
	if (type && !number == (type == '?')) {
		fdt_delprop(blob, node, name);
		return true;
	}
	if (type)
		return !fdt_setprop_empty(blob, node, name);
	if (!strcmp(name, "name"))
		return !fdt_set_name(blob, node, value);
	if (!strcmp(name, "status"))
		value = number ? "okay" : "disabled";
	return !fdt_setprop_string(blob, node, name, value);
}

/* Applies one phandle and its string: NAME[TYPE[OFFSET]], then perhaps "=VALUE" or "{TABLE}". */
static bool apply_target(void *blob, struct reader *reader, const char *given)
{
	char value[LINE_SIZE], *text, *rest, how;
	uint32_t phandle;
	int node;

	text = take_cell(reader, &phandle) ? take_string(reader) : NULL;
	if (!text)
		return false;
	if (!phandle) {
		switch_fragments(blob, text, number_of(given));
		return true;
	}
	rest = text + strcspn(text, "={");
	how = *rest;
	*rest++ = '\0';
	snprintf(value, sizeof(value), "%s", how == '=' ? rest : given);
	if (how == '{' && !look_up(reader, rest, value))
		return false;
	/* After a bare "=", an integer's value is the next cell; a string's may be a path. */
	if (how == '=' && !*value && strpbrk(text, ".;:#") && !take_literal(reader, value))
		return false;
	if (how == '=' && !*value && reader->at < reader->end && *reader->at == '/')
		snprintf(value, sizeof(value), "%s", take_string(reader));
	node = fdt_node_offset_by_phandle(blob, phandle);
	return node >= 0 && set_property(blob, node, text, value);
}

static bool apply_parameter(void *blob, char *value)
{
	const char *name = trim(strsep(&value, "="));
	int size, overrides = fdt_path_offset(blob, "/__overrides__");
	const void *found = fdt_getprop(blob, overrides, name, &size);
	struct reader reader;
	bool good = true;
	char *copy;

	if (!found)
		return true;
	copy = memcpy(xcalloc(size + 1, 1), found, size);
	reader = (struct reader){ copy, copy + size };
	while (good && reader.at < reader.end)
		good = apply_target(blob, &reader, value ? trim(value) : "on");
	free(copy);
	return good;
}

bool blob_override(void *blob, const char *parameters)
{
	char *copy = xasprintf("%s", parameters), *rest = copy;
	bool good = true;

	while (good && rest)
		good = apply_parameter(blob, strsep(&rest, ","));
	free(copy);
	return good;
}
