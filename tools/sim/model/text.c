// SPDX-License-Identifier: GPL-2.0-only
/* Formats and parses text, in the same way in the kernel and on the host. */
#include "text.h"

/* Appends the whole string or nothing. Once one has not fitted, all later ones are dropped too. */
void sim_printf(struct sim_text *text, const char *format, ...)
{
	size_t room = text->size - text->len;
	va_list args;
	int len;

	if (text->cut || !text->buf)
		return;
	va_start(args, format);
	len = vsnprintf(text->buf + text->len, room, format, args);
	va_end(args);
	if (len < 0 || (size_t)len >= room)
		text->cut = true;
	else
		text->len += len;
}

/* Parses a decimal number into @value. Returns the text after it, or NULL if there is none. */
const char *sim_parse_int(const char *text, int *value)
{
	bool negative = *text == '-';
	const char *digits = text + negative;
	s64 sum = 0;

	for (text = digits; *text >= '0' && *text <= '9'; text++) {
		sum = sum * 10 + (*text - '0');
		if (sum > SIM_INT_MAX)
			return NULL;
	}
	*value = (int)(negative ? -sum : sum);
	return text == digits ? NULL : text;
}

/* Returns the VALUE of a @setting that reads NAME=VALUE, or NULL for another name. */
const char *sim_value_of(const char *setting, const char *name)
{
	size_t len = strlen(name);

	return !strncmp(setting, name, len) && setting[len] == '=' ? setting + len + 1 : NULL;
}
