/* SPDX-License-Identifier: GPL-2.0-only */
/* The model's clock. */
#ifndef SIM_EVENTS_H
#define SIM_EVENTS_H

#include "env.h"

struct sim_chip;

void sim_advance(struct sim_chip *chip, u64 now);
u64 sim_next_event(const struct sim_chip *chip);

#endif
