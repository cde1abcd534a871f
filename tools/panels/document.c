// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <limits.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "document.h"

#define NAME_CHARS	"abcdefghijklmnopqrstuvwxyz0123456789-"
#define SHARED		"shared/"

static bool fail_in_file(struct document *document, const char *path, const char *reason)
{
	snprintf(document->error, sizeof(document->error), "%s: %s", path, reason);
	return false;
}

static bool fail_at_line(struct document *document, const char *path, const yaml_mark_t *mark,
			 const char *reason)
{
	snprintf(document->error, sizeof(document->error), "%s:%zu: %s", path, mark->line + 1,
		 reason);
	return false;
}

bool document_fail(struct document *document, struct node where, const char *format, ...)
{
	char reason[sizeof(document->error) / 2];
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(reason, sizeof(reason), format, arguments);
	va_end(arguments);
	return fail_at_line(document, where.file->path, &where.yaml->start_mark, reason);
}

/* Files */

static bool read_file(struct document *document, const char *path, unsigned char *text,
		      size_t *size)
{
	FILE *stream = fopen(path, "rb");
	int error;

	if (!stream)
		return fail_in_file(document, path, strerror(errno));
	*size = fread(text, 1, MAX_FILE_SIZE + 1, stream);
	error = ferror(stream) ? errno : 0;
	fclose(stream);

	return !error || fail_in_file(document, path, strerror(error));
}

/* libyaml gives only the offset of an error in the encoding. */
static bool fail_to_decode(struct document *document, const char *path, const yaml_parser_t *parser)
{
	const unsigned char *text = parser->input.string.start;
	yaml_mark_t mark = {};
	char reason[128];

	for (size_t i = 0; i < parser->problem_offset && text + i < parser->input.string.end; i++)
		mark.line += text[i] == '\n';
	snprintf(reason, sizeof(reason), "%s; save the file as plain text in UTF-8",
		 parser->problem);
	return fail_at_line(document, path, &mark, reason);
}

static bool parse(struct document *document, const char *path, yaml_parser_t *parser,
		  yaml_document_t *yaml)
{
	if (yaml_parser_load(parser, yaml))
		return true;
	if (parser->error == YAML_READER_ERROR)
		return fail_to_decode(document, path, parser);
	return fail_at_line(document, path, &parser->problem_mark,
			    parser->problem ?: strerror(ENOMEM));
}

static bool expect_end(struct document *document, const char *path, yaml_parser_t *parser)
{
	yaml_document_t yaml;
	bool ended;

	if (!parse(document, path, parser, &yaml))
		return false;
	ended = !yaml_document_get_root_node(&yaml) ||
		fail_at_line(document, path, &yaml.start_mark, "a file holds only one description");
	yaml_document_delete(&yaml);
	return ended;
}

bool document_parse(struct document *document, const char *path, const void *text, size_t size,
		    struct node *root)
{
	struct file *file = &document->files[document->num_files];
	yaml_parser_t parser;
	bool loaded;

	if (document->num_files == MAX_FILES)
		return fail_in_file(document, path, "too many files are included");
	if (size > MAX_FILE_SIZE)
		return fail_in_file(document, path, "the file is over 32 KiB");

	file->path = strdup(path);
	document->num_files++;
	if (!file->path || !yaml_parser_initialize(&parser))
		return fail_in_file(document, path, strerror(ENOMEM));
	yaml_parser_set_input_string(&parser, text, size);
	loaded = parse(document, path, &parser, &file->yaml) && expect_end(document, path, &parser);
	yaml_parser_delete(&parser);
	if (!loaded)
		return false;

	*root = (struct node){ file, yaml_document_get_root_node(&file->yaml) };
	return root->yaml || fail_in_file(document, path, "the file is empty");
}

bool document_load(struct document *document, const char *path, struct node *root)
{
	unsigned char text[MAX_FILE_SIZE + 1];
	size_t size = 0;

	return read_file(document, path, text, &size) &&
	       document_parse(document, path, text, size, root);
}

const char *bundle_find_shared(const struct bundled *bundle, const char *name)
{
	for (; bundle && bundle->name; bundle++)
		if (!strncmp(bundle->name, SHARED, strlen(SHARED)) &&
		    !strcmp(bundle->name + strlen(SHARED), name))
			return bundle->text;
	return NULL;
}

static bool include_bundled(struct document *document, struct node name, struct node *root)
{
	const char *text = bundle_find_shared(document->bundle, node_text(name));
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "panels/" SHARED "%s.yaml", node_text(name));
	if (!text)
		return document_fail(document, name, "there is no %s", path);
	return document_parse(document, path, text, strlen(text), root);
}

bool document_include(struct document *document, struct node name, int depth, struct node *root)
{
	const char *text = node_text(name);
	char path[PATH_MAX];

	if (!text || !*text || text[strspn(text, NAME_CHARS)])
		return document_fail(document, name, "include takes a name, without a directory");
	if (depth == MAX_DEPTH)
		return document_fail(document, name, "the includes are nested too deeply");
	if (!document->shared)
		return include_bundled(document, name, root);

	snprintf(path, sizeof(path), "%s/%s.yaml", document->shared, text);
	if (access(path, F_OK))
		return document_fail(document, name, "there is no %s", path);
	return document_load(document, path, root);
}

void document_free(struct document *document)
{
	for (int i = 0; i < document->num_files; i++) {
		yaml_document_delete(&document->files[i].yaml);
		free(document->files[i].path);
	}
	document->num_files = 0;
}

/* Nodes */

static struct node child(struct node parent, int id)
{
	return (struct node){ parent.file, yaml_document_get_node(&parent.file->yaml, id) };
}

const char *node_text(struct node node)
{
	const char *text = (const char *)node.yaml->data.scalar.value;

	/* An escaped NUL would silently cut the text short. */
	if (node.yaml->type != YAML_SCALAR_NODE || strlen(text) != node.yaml->data.scalar.length)
		return NULL;
	/* YAML's ways to write nothing. */
	if (node.yaml->data.scalar.style == YAML_PLAIN_SCALAR_STYLE &&
	    (!strcmp(text, "~") || !strcasecmp(text, "null")))
		return "";
	return text;
}

int node_length(struct node node)
{
	if (node.yaml->type != YAML_SEQUENCE_NODE)
		return -1;
	return (int)(node.yaml->data.sequence.items.top - node.yaml->data.sequence.items.start);
}

struct node node_item(struct node list, int index)
{
	return child(list, list.yaml->data.sequence.items.start[index]);
}

/* Mappings */

static struct entry *find(struct mapping *mapping, int first, const char *key)
{
	for (int i = first; i < mapping->count; i++)
		if (!strcmp(node_text(mapping->entries[i].key), key))
			return &mapping->entries[i];
	return NULL;
}

static bool add_entries(struct document *document, struct node node, struct mapping *mapping)
{
	int first = mapping->count;

	if (node.yaml->type != YAML_MAPPING_NODE)
		return document_fail(document, node, "expected lines of 'key: value'");

	for (yaml_node_pair_t *pair = node.yaml->data.mapping.pairs.start;
	     pair < node.yaml->data.mapping.pairs.top; pair++) {
		struct entry entry = { child(node, pair->key), child(node, pair->value) };
		const char *key = node_text(entry.key);

		if (!key)
			return document_fail(document, entry.key, "a key must be a word");
		if (find(mapping, first, key))
			return document_fail(document, entry.key, "'%s' is given twice", key);
		if (mapping->count == MAX_KEYS)
			return document_fail(document, entry.key, "there are too many keys");

		/* The including file's value comes first, and is the one that is found. */
		entry.taken = find(mapping, 0, key);
		mapping->entries[mapping->count++] = entry;
	}
	return true;
}

bool mapping_open_plain(struct document *document, struct node node, struct mapping *mapping)
{
	mapping->node = node;
	mapping->count = 0;
	return add_entries(document, node, mapping);
}

bool mapping_open(struct document *document, struct node node, struct mapping *mapping)
{
	int first = 0;

	if (!mapping_open_plain(document, node, mapping))
		return false;

	for (int depth = 0;; depth++) {
		struct entry *include = find(mapping, first, "include");

		if (!include)
			return true;
		include->taken = true;
		first = mapping->count;
		if (!document_include(document, include->value, depth, &node) ||
		    !add_entries(document, node, mapping))
			return false;
	}
}

struct entry *mapping_take(struct mapping *mapping, const char *key)
{
	struct entry *entry = find(mapping, 0, key);

	if (entry)
		entry->taken = true;
	return entry;
}

bool mapping_close(struct document *document, const struct mapping *mapping)
{
	for (int i = 0; i < mapping->count; i++) {
		struct node key = mapping->entries[i].key;

		if (!mapping->entries[i].taken)
			return document_fail(document, key, "unknown key '%s'", node_text(key));
	}
	return true;
}
