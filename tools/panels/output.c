// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <stdlib.h>

#include "output.h"

void output_put(struct output *output, const void *bytes, size_t size)
{
	output->overflowed |= size > sizeof(output->data) - output->size;
	if (output->overflowed)
		return;
	memcpy(output->data + output->size, bytes, size);
	output->size += size;
}

void output_end_length(struct output *output, size_t offset)
{
	__le16 length = cpu_to_le16(output->size - offset - sizeof(length));

	if (!output->overflowed)
		memcpy(output->data + offset, &length, sizeof(length));
}

void output_note(struct output *output, const void *address, struct node node, const char *label)
{
	if (output->num_origins < MAX_ORIGINS)
		output->origins[output->num_origins++] = (struct origin){ address, node, label };
}

static bool convert(const char *text, const char *digits, int base, long min, long max, long *value)
{
	char *end;

	errno = 0;
	*value = strtol(text, &end, base);
	return *text && !text[strspn(text, digits)] && !*end && !errno && *value >= min &&
	       *value <= max;
}

bool parse_number(struct output *output, struct node node, int *number)
{
	long value;

	if (!convert(node_text(node) ?: "", "-0123456789", 10, INT_MIN, INT_MAX, &value))
		return document_fail(&output->document, node, "expected a whole decimal number");
	*number = (int)value;
	return true;
}

/* Datasheets print hex without a prefix, so a bare 17 could mean either of two voltages. */
bool parse_byte(struct output *output, struct node node, u8 *byte)
{
	const char *text = node_text(node) ?: "";
	long value;

	if (strncasecmp(text, "0x", 2) != 0 ||
	    !convert(text + 2, "0123456789abcdefABCDEF", 16, 0, UINT8_MAX, &value))
		return document_fail(&output->document, node, "expected a byte, from 0x00 to 0xff");
	*byte = value;
	return true;
}

bool parse_word(struct output *output, struct node node, const char *const *words, int count,
		int *index)
{
	char list[200] = "";

	for (*index = 0; *index < count; ++*index) {
		size_t used = strlen(list);

		if (!strcasecmp(node_text(node) ?: "", words[*index]))
			return true;
		snprintf(list + used, sizeof(list) - used, "%s%s", used ? ", " : "", words[*index]);
	}
	return document_fail(&output->document, node, "expected one of: %s", list);
}
