// SPDX-License-Identifier: GPL-2.0-only
/* Moves the model forward in time, one event after the other. */
#include "chip.h"
#include "events.h"
#include "power.h"

u64 sim_next_event(const struct sim_chip *chip)
{
	return sim_earlier(sim_earlier(sim_gate_event(chip), sim_steps_event(chip)),
			   sim_earlier(sim_glitch_event(chip), sim_faults_event(chip)));
}

void sim_advance(struct sim_chip *chip, u64 now)
{
	for (u64 at = sim_next_event(chip); at <= now; at = sim_next_event(chip)) {
		bool gate = at == sim_gate_event(chip);

		sim_steps_set_time(chip, at);
		if (gate) {
			chip->gated = !chip->gated;
		} else if (at == sim_faults_event(chip)) {
			if (sim_faults_strike(chip))
				sim_lose_power(chip);
		} else if (at == sim_steps_event(chip)) {
			sim_steps_advance(chip);
		}
		sim_update_supply(chip);
	}
	sim_steps_set_time(chip, now);
}
