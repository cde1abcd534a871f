// SPDX-License-Identifier: GPL-2.0-only
/* Prints a compiled description as YAML that compiles to the same. */
#include "panel.h"

#define SOURCE		"source: A compiled description, which keeps no sources"
#define BYTES_PER_LINE	12

static void print_text(const char *text, size_t length)
{
	putchar('"');
	for (size_t i = 0; i < length; i++)
		printf("%s%c", strchr("\\\"", text[i]) ? "\\" : "", text[i]);
	putchar('"');
}

static void print_words(const char *words)
{
	putchar('[');
	while (*words) {
		size_t length = strcspn(words, " ");

		print_text(words, length);
		words += length + strspn(words + length, " ");
		fputs(*words ? ", " : "", stdout);
	}
	putchar(']');
}

static void print_inks(unsigned int mask)
{
	putchar('[');
	for (int ink = 0; ink < DRM_EPD_NUM_INKS; ink++)
		if (mask & BIT(ink))
			printf("%s%s", drm_epd_inks[ink].name, mask >> ink > 1 ? ", " : "");
	putchar(']');
}

static void print_borders(const u8 *pairs, size_t size)
{
	for (size_t i = 0; i < size; i += 2)
		printf("%s%s: 0x%02x", i ? ", " : "{",
		       pairs[i] == DRM_EPD_STORED_FLOATING ? "floating" :
							     drm_epd_inks[pairs[i]].name,
		       pairs[i + 1]);
	putchar('}');
}

static void print_command(const struct drm_epd_panel *panel, const struct drm_epd_step *step,
			  int indent)
{
	int count = le16_to_cpu(step->len);

	printf("%s: [", drm_epd_command_find(panel->controller, le16_to_cpu(step->value))->name);
	for (int i = 0; i < count; i++) {
		if (count > BYTES_PER_LINE && i % BYTES_PER_LINE == 0)
			printf("\n%*s", indent + 4, "");
		else if (i)
			putchar(' ');
		printf("0x%02x%s", step->data[i], i + 1 < count ? "," : "");
	}
	putchar(']');
	if (step->tile != DRM_EPD_ALL_TILES)
		printf("\n%*s  tile: %d", indent, "", step->tile);
}

static void print_steps(const struct drm_epd_panel *panel, struct drm_epd_sequence rest, int indent)
{
	const struct drm_epd_step *step;

	if (!rest.size)
		fputs(" []", stdout);
	while ((step = drm_epd_sequence_next(&rest))) {
		printf("\n%*s- ", indent, "");
		if (step->type == DRM_EPD_STEP_COMMAND)
			print_command(panel, step, indent);
		else if (step->type == DRM_EPD_STEP_DELAY)
			printf("delay-ms: %d", le16_to_cpu(step->value));
		else
			fputs("wait-for-busy", stdout);
	}
}

static int number_in(const struct drm_epd_record *record)
{
	__le32 stored;

	memcpy(&stored, record->value, sizeof(stored));
	return (int)le32_to_cpu(stored);
}

static void print_field(const struct drm_epd_panel *panel, const struct drm_epd_record *record)
{
	const struct drm_epd_field *field = &drm_epd_fields[record->tag];
	int indent = field->section == DRM_EPD_SECTION_PANEL ? 0 : 4;
	const char *text = (const char *)record->value;
	size_t size = le16_to_cpu(record->len);

	printf("%*s%s:%s", indent, "", field->key,
	       field->type == DRM_EPD_FIELD_SEQUENCE ? "" : " ");
	switch (field->type) {
	case DRM_EPD_FIELD_WORDS:
		print_words(text);
		break;
	case DRM_EPD_FIELD_NUMBER:
		printf("%d", number_in(record));
		break;
	case DRM_EPD_FIELD_CHOICE:
		fputs(field->words[number_in(record)], stdout);
		break;
	case DRM_EPD_FIELD_INKS:
		print_inks(number_in(record));
		break;
	case DRM_EPD_FIELD_FLAG:
		fputs("true", stdout);
		break;
	case DRM_EPD_FIELD_SEQUENCE:
		print_steps(panel, (struct drm_epd_sequence){ record->value, size }, indent + 2);
		break;
	case DRM_EPD_FIELD_BORDERS:
		print_borders(record->value, size);
		break;
	default:
		print_text(text, size - 1);
	}
	putchar('\n');
}

void decompile(const struct drm_epd_panel *panel, const u8 *data, size_t size)
{
	const struct drm_epd_field *list = NULL;

	printf("version: %d\n" SOURCE "\n", YAML_VERSION);
	for (size_t at = sizeof(struct drm_epd_header); at < size;) {
		const struct drm_epd_record *record = (const void *)&data[at];
		const struct drm_epd_field *field = &drm_epd_fields[record->tag];

		at += sizeof(*record) + le16_to_cpu(record->len);
		if (field->type != DRM_EPD_FIELD_TILE && field->type != DRM_EPD_FIELD_WAVEFORM) {
			print_field(panel, record);
			continue;
		}
		if (list != field)
			printf("%s:\n", field->key);
		list = field;
		if (field->type == DRM_EPD_FIELD_TILE)
			puts("  -");
		else
			printf("  %s:\n    " SOURCE "\n", field->words[number_in(record)]);
	}
}
