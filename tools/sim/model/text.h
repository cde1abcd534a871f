/* SPDX-License-Identifier: GPL-2.0-only */
/* Text in buffers of a fixed size. @cut is set once something has not fitted. */
#ifndef SIM_TEXT_H
#define SIM_TEXT_H

#include "env.h"

#define SIM_INT_MAX	0x7fffffff	/* the largest that sim_parse_int() takes */

struct sim_text {
	char *buf;
	size_t size, len;
	bool cut;
};

SIM_PRINTF(2, 3) void sim_printf(struct sim_text *text, const char *format, ...);
const char *sim_parse_int(const char *text, int *value);
const char *sim_value_of(const char *setting, const char *name);

#endif
