/* SPDX-License-Identifier: GPL-2.0-only */
/* The chip's supply and its RST pin. */
#ifndef SIM_POWER_H
#define SIM_POWER_H

#include "controller.h"

void sim_fit(struct sim_chip *chip, const struct sim_panel *panel);
void sim_power_pin(struct sim_chip *chip, bool level);
void sim_reset_pin(struct sim_chip *chip, bool level);
void sim_release_reset(struct sim_chip *chip);
void sim_lose_power(struct sim_chip *chip);
void sim_update_supply(struct sim_chip *chip);
u64 sim_gate_event(const struct sim_chip *chip);

#endif
