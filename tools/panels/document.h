/* SPDX-License-Identifier: GPL-2.0-only */
/* YAML files, through libyaml: nodes that know their line, and mappings that can include a file. */
#ifndef PANELS_DOCUMENT_H
#define PANELS_DOCUMENT_H

#include <stdbool.h>
#include <yaml.h>

#define MAX_FILE_SIZE	32768
#define MAX_FILES	32
#define MAX_KEYS	48
#define MAX_DEPTH	4

struct file {
	char *path;
	yaml_document_t yaml;
};

/* A file of panels/ that is part of a program. A list of them ends with an empty entry. */
struct bundled {
	const char *name;	/* DIRECTORY/NAME, without ".yaml" */
	const char *text;
};

/* A description and all that it includes. Each function below returns false after an error. */
struct document {
	const char *shared;	/* the directory of the files to include */
	const struct bundled *bundle;	/* has those files, if there is no directory; or NULL */
	struct file files[MAX_FILES];
	int num_files;
	char error[512];
};

struct node {
	struct file *file;
	yaml_node_t *yaml;
};

struct entry {
	struct node key, value;
	bool taken;
};

struct mapping {
	struct node node;
	struct entry entries[MAX_KEYS];
	int count;
};

bool document_load(struct document *document, const char *path, struct node *root);
bool document_parse(struct document *document, const char *path, const void *text, size_t size,
		    struct node *root);
bool document_include(struct document *document, struct node name, int depth, struct node *root);
void document_free(struct document *document);
bool document_fail(struct document *document, struct node where, const char *format, ...)
	__attribute__((format(printf, 3, 4)));

/* The text of the file that "include: @name" means, or NULL. */
const char *bundle_find_shared(const struct bundled *bundle, const char *name);

/* Returns NULL for a list or a mapping. */
const char *node_text(struct node node);
/* Returns -1 for anything but a list. */
int node_length(struct node node);
struct node node_item(struct node list, int index);

/* The keys of the file that "include" names are added, unless the mapping has them itself. */
bool mapping_open(struct document *document, struct node node, struct mapping *mapping);
bool mapping_open_plain(struct document *document, struct node node, struct mapping *mapping);
/* Returns NULL if there is no such key. */
struct entry *mapping_take(struct mapping *mapping, const char *key);
/* Fails on a key that was not taken. */
bool mapping_close(struct document *document, const struct mapping *mapping);

#endif
