// SPDX-License-Identifier: GPL-2.0-only
/*
 * This file knows only YAML's side: keys, words and numbers. Whether a value is in
 * range or safe is decided by the checker in panels/, which the kernel runs too.
 */
#include "compile.h"
#include "panels/description.h"
#include "steps.h"

/* Values */

static void put_number(struct output *output, int number)
{
	__le32 stored = cpu_to_le32(number);

	output_put(output, &stored, sizeof(stored));
}

static bool put_text(struct output *output, struct node node, char end)
{
	const char *text = node_text(node);

	if (!text)
		return document_fail(&output->document, node, "expected text");
	output_put(output, text, strlen(text));
	output_put(output, &end, 1);
	return true;
}

static bool put_words(struct output *output, struct node list)
{
	int count = node_length(list);

	if (count < 1)
		return document_fail(&output->document, list, "expected a list, such as [a, b]");

	for (int i = 0; i < count; i++) {
		struct node word = node_item(list, i);
		const char *text = node_text(word) ?: "";

		if (!*text || strchr(text, ' '))
			return document_fail(&output->document, word, "expected a single word");
		if (!put_text(output, word, i + 1 < count ? ' ' : '\0'))
			return false;
	}
	return true;
}

/* @count is DRM_EPD_NUM_INKS, or DRM_EPD_NUM_BORDERS to accept "floating" too. */
static bool parse_ink(struct output *output, struct node node, int count, int *ink)
{
	const char *words[DRM_EPD_NUM_BORDERS] = { [DRM_EPD_BORDER_FLOATING] = "floating" };

	for (int i = 0; i < DRM_EPD_NUM_INKS; i++)
		words[i] = drm_epd_inks[i].name;
	return parse_word(output, node, words, count, ink);
}

static bool put_inks(struct output *output, struct node list)
{
	int ink, mask = 0;

	if (node_length(list) < 0)
		return document_fail(&output->document, list, "expected a list, such as [white]");

	for (int i = 0; i < node_length(list); i++) {
		if (!parse_ink(output, node_item(list, i), DRM_EPD_NUM_INKS, &ink))
			return false;
		mask |= 1 << ink;
	}
	put_number(output, mask);
	return true;
}

static bool put_borders(struct output *output, struct node node)
{
	struct mapping borders;

	if (!mapping_open_plain(&output->document, node, &borders))
		return false;

	for (int i = 0; i < borders.count; i++) {
		u8 pair[2];
		int ink;

		if (!parse_ink(output, borders.entries[i].key, DRM_EPD_NUM_BORDERS, &ink) ||
		    !parse_byte(output, borders.entries[i].value, &pair[1]))
			return false;
		pair[0] = ink == DRM_EPD_BORDER_FLOATING ? DRM_EPD_STORED_FLOATING : ink;
		output_put(output, pair, sizeof(pair));
	}
	return true;
}

static bool put_value(struct output *output, const struct drm_epd_field *field, struct node node)
{
	int number;

	switch (field->type) {
	case DRM_EPD_FIELD_WORDS:
		return put_words(output, node);
	case DRM_EPD_FIELD_INKS:
		return put_inks(output, node);
	case DRM_EPD_FIELD_BORDERS:
		return put_borders(output, node);
	case DRM_EPD_FIELD_SEQUENCE:
		return put_steps(output, node);
	case DRM_EPD_FIELD_FLAG:
	case DRM_EPD_FIELD_TILE:
		return true;
	case DRM_EPD_FIELD_NUMBER:
		if (!parse_number(output, node, &number))
			return false;
		break;
	case DRM_EPD_FIELD_CHOICE:
	case DRM_EPD_FIELD_WAVEFORM:
		if (!parse_word(output, node, field->words, field->max + 1, &number))
			return false;
		break;
	default:
		return put_text(output, node, '\0');
	}
	put_number(output, number);
	return true;
}

/* Records */

/* A problem with the record is reported at @key. */
static bool put_record(struct output *output, const struct drm_epd_field *field, struct node key,
		       struct node value)
{
	struct drm_epd_record record = { .tag = field - drm_epd_fields };
	size_t length = output->size + offsetof(struct drm_epd_record, len);

	output_note(output, output->data + output->size, key, field->key);
	output_put(output, &record, sizeof(record));
	if (!put_value(output, field, value))
		return false;
	output_end_length(output, length);
	return true;
}

static bool put_field(struct output *output, const struct drm_epd_field *field,
		      const struct entry *entry)
{
	static const char *const truths[] = { "false", "true" };
	const char *text = node_text(entry->value) ?: "";
	int present = true;

	/* The checker refuses this too, but cannot say what would do. */
	if (field->type == DRM_EPD_FIELD_TEXT && field->charset &&
	    text[strspn(text, field->charset)])
		return document_fail(&output->document, entry->key,
				     "%s: %s, only: %s", field->key,
				     "the text has a character that is not allowed there",
				     field->charset);
	if (field->type == DRM_EPD_FIELD_FLAG &&
	    !parse_word(output, entry->value, truths, ARRAY_SIZE(truths), &present))
		return false;
	return !present || put_record(output, field, entry->key, entry->value);
}

static bool opens_sections(const struct drm_epd_field *field)
{
	return field->type == DRM_EPD_FIELD_TILE || field->type == DRM_EPD_FIELD_WAVEFORM;
}

/* Puts the plain fields of one section. @base is the struct that the checker reads them into. */
static bool put_section(struct output *output, struct mapping *mapping,
			enum drm_epd_section section, const void *base)
{
	const struct drm_epd_field *missing = NULL;

	for (unsigned int tag = 0; tag < drm_epd_num_fields; tag++) {
		const struct drm_epd_field *field = &drm_epd_fields[tag];
		struct entry *entry;

		if (field->section != section)
			continue;

		entry = mapping_take(mapping, field->key);
		if (entry)
			output_note(output, base + field->offset, entry->key, field->key);
		else if (field->required && !missing)
			missing = field;

		if (entry && !opens_sections(field) && !put_field(output, field, entry))
			return false;
	}

	/* A misspelt key is both unknown and missing, and the first message has its line. */
	if (!mapping_close(&output->document, mapping))
		return false;
	return !missing ||
	       document_fail(&output->document, mapping->node, "'%s' is missing", missing->key);
}

/* The source is for whoever reads the file, and is not compiled. */
static bool take_source(struct output *output, struct mapping *mapping)
{
	struct entry *source = mapping_take(mapping, "source");

	return (source && *(node_text(source->value) ?: "")) ||
	       document_fail(&output->document, mapping->node,
			     "'source' is missing: say which datasheet or code gives these values");
}

static bool put_tiles(struct output *output, const struct drm_epd_field *field, struct node list)
{
	int count = node_length(list);

	if (count < 1 || count > DRM_EPD_MAX_TILES)
		return document_fail(&output->document, list, "expected a list of 1 to %d tiles",
				     DRM_EPD_MAX_TILES);

	for (int i = 0; i < count; i++) {
		struct node node = node_item(list, i);
		struct mapping tile;

		if (!mapping_open_plain(&output->document, node, &tile) ||
		    !put_record(output, field, node, node) ||
		    !put_section(output, &tile, DRM_EPD_SECTION_TILE, &output->panel.tiles[i]))
			return false;
		output_note(output, &output->panel.tiles[i], node, field->key);
	}
	return true;
}

static bool put_waveforms(struct output *output, const struct drm_epd_field *field,
			  struct node node)
{
	struct mapping waveforms, waveform;
	int id;

	if (!mapping_open_plain(&output->document, node, &waveforms))
		return false;

	for (int i = 0; i < waveforms.count; i++) {
		const struct entry *entry = &waveforms.entries[i];

		if (!parse_word(output, entry->key, field->words, field->max + 1, &id) ||
		    !mapping_open(&output->document, entry->value, &waveform) ||
		    !take_source(output, &waveform) ||
		    !put_record(output, field, entry->key, entry->key) ||
		    !put_section(output, &waveform, DRM_EPD_SECTION_WAVEFORM,
				 &output->panel.waveforms[id]))
			return false;
		output_note(output, &output->panel.waveforms[id], entry->key, field->words[id]);
	}
	return true;
}

/* The whole description */

static bool take_version(struct output *output, struct mapping *mapping)
{
	struct entry *entry = mapping_take(mapping, "version");
	int version;

	if (!entry)
		return document_fail(&output->document, mapping->node, "'version' is missing");
	if (!parse_number(output, entry->value, &version))
		return false;
	return version == YAML_VERSION ||
	       document_fail(&output->document, entry->value, "only version %d is known",
			     YAML_VERSION);
}

/* The names of commands depend on the controller, so it is needed before any sequence. */
static bool find_controller(struct output *output, struct mapping *mapping)
{
	struct entry *entry = mapping_take(mapping, "controller");

	if (!entry)
		return document_fail(&output->document, mapping->node, "'controller' is missing");
	output->controller = drm_epd_controller_by_name(node_text(entry->value) ?: "");
	return output->controller ||
	       document_fail(&output->document, entry->value, "no such controller is supported");
}

static bool put_panel(struct output *output, struct node root)
{
	struct mapping panel;

	if (!mapping_open(&output->document, root, &panel) || !take_version(output, &panel) ||
	    !find_controller(output, &panel) || !take_source(output, &panel) ||
	    !put_section(output, &panel, DRM_EPD_SECTION_PANEL, &output->panel))
		return false;

	for (unsigned int tag = 0; tag < drm_epd_num_fields; tag++) {
		const struct drm_epd_field *field = &drm_epd_fields[tag];
		struct entry *entry = mapping_take(&panel, field->key);

		if (entry && field->type == DRM_EPD_FIELD_TILE &&
		    !put_tiles(output, field, entry->value))
			return false;
		if (entry && field->type == DRM_EPD_FIELD_WAVEFORM &&
		    !put_waveforms(output, field, entry->value))
			return false;
	}
	return true;
}

static void seal(struct output *output)
{
	struct drm_epd_header header = {
		.magic = DRM_EPD_FORMAT_MAGIC,
		.version = cpu_to_le16(DRM_EPD_FORMAT_VERSION),
		.size = cpu_to_le16(output->size),
		.crc = cpu_to_le32(drm_epd_format_crc(output->data, output->size)),
	};

	memcpy(output->data, &header, sizeof(header));
}

/* Searches backwards: a struct has its first member's address, and is noted after it. */
static bool report(struct output *output, struct node root, struct drm_epd_problem problem)
{
	for (int i = output->num_origins - 1; i >= 0; i--) {
		const struct origin *origin = &output->origins[i];

		if (origin->address == problem.where)
			return document_fail(&output->document, origin->node, "%s: %s",
					     origin->label, problem.reason);
	}
	return document_fail(&output->document, root, "%s", problem.reason);
}

static bool compile_and_check(struct output *output, struct node root)
{
	struct drm_epd_description description = { .data = output->data };
	struct drm_epd_problem problem;

	output->size = sizeof(struct drm_epd_header);
	if (!put_panel(output, root))
		return false;
	if (output->overflowed)
		return document_fail(&output->document, root, "the description is too large");
	seal(output);

	description.size = output->size;
	problem = drm_epd_panel_read(&output->panel, &description);
	return !problem.reason || report(output, root, problem);
}

static bool finish(struct output *output, const char *path, bool compiled)
{
	char *error = output->document.error;

	if (!compiled && strncmp(error, path, strlen(path)) != 0)
		snprintf(error + strlen(error), sizeof(output->document.error) - strlen(error),
			 " (included from %s)", path);
	document_free(&output->document);
	return compiled;
}

bool description_compile(struct output *output, const char *path, const char *shared)
{
	struct node root;

	output->document.shared = shared;
	return finish(output, path, document_load(&output->document, path, &root) &&
		      compile_and_check(output, root));
}

bool description_compile_text(struct output *output, const char *path, const void *text,
			      size_t size, const struct bundled *bundle)
{
	struct node root;

	output->document.bundle = bundle;
	return finish(output, path, document_parse(&output->document, path, text, size, &root) &&
		      compile_and_check(output, root));
}
