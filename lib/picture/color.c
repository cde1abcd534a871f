// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The table from sRGB to linear light. */
#include <math.h>
#include <pthread.h>

#include "color.h"

static uint16_t table[256];

static void fill_table(void)
{
	for (int i = 0; i < 256; i++) {
		double v = i / 255.0;

		v = v <= 0.04045 ? v / 12.92 : pow((v + 0.055) / 1.055, 2.4);
		table[i] = lround(v * LINEAR_ONE);
	}
}

const uint16_t *linear_table(void)
{
	static pthread_once_t once = PTHREAD_ONCE_INIT;

	pthread_once(&once, fill_table);
	return table;
}
