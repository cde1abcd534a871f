/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * One emulated panel: a controller chip and its glass. This header is all that
 * its owner needs, be that the kernel module, epd-replay or the emulated Pi.
 *
 * The model never sleeps, allocates or reads a clock. Its owner serialises the
 * calls, tells it the time with sim_advance() before each, and calls again at
 * sim_next_event() if it wants BUSY to change on time.
 */
#ifndef SIM_H
#define SIM_H

#include "model/chip.h"
#include "model/events.h"
#include "model/pins.h"
#include "model/power.h"
#include "model/report.h"
#include "panels.h"

int sim_init(struct sim_chip *chip, const char *panel, bool powered, u64 now);
int sim_set(struct sim_chip *chip, const char *setting);

#endif
