/* SPDX-License-Identifier: GPL-2.0-only */
/* Injected faults that strike at a certain time or transfer. */
#ifndef SIM_FAULTS_H
#define SIM_FAULTS_H

#include "keys.h"

struct sim_chip;

/* Times are SIM_NEVER while nothing is pending. */
struct sim_faults {
	u64 loss_at, loss_after;	/* when lose_power_at_ms and lose_power_after_ms strike */
	u64 supply_back;
	int good_transfers;		/* transfers that pass between two that fail */
};

void sim_faults_clear(struct sim_chip *chip);
void sim_faults_key_set(struct sim_chip *chip, enum sim_key key);
void sim_faults_arm(struct sim_chip *chip, enum sim_key key);
u64 sim_faults_event(const struct sim_chip *chip);
bool sim_faults_strike(struct sim_chip *chip);
void sim_faults_start_outage(struct sim_chip *chip);
bool sim_transfer_fails(struct sim_chip *chip);

#endif
