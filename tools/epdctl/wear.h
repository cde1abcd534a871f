/* SPDX-License-Identifier: GPL-2.0-only */
/* Finds the settings that wear the glass, for set and doctor. */
#ifndef EPDCTL_WEAR_H
#define EPDCTL_WEAR_H

#include "device.h"

/* The settings that are judged. */
#define WEAR_KEYS	"min_interval_ms maintenance_interval_s ghost_limit ghost_idle_ms"

struct wear {
	int count;
	char warnings[3][ERROR_SIZE];	/* one for each rule, at most */
};

/* Judges the panel's present settings together. It never wakes the chip. */
struct wear wear_find(const struct device *device);

#endif
