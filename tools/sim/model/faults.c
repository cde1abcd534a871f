// SPDX-License-Identifier: GPL-2.0-only
/* Schedules losses of the supply and failed transfers: once, or with persist=1 repeatedly. */
#include "chip.h"

static u64 after_ms(const struct sim_chip *chip, enum sim_key key)
{
	return chip->now + (u64)chip->key[key] * NSEC_PER_MSEC;
}

static u64 *loss_time(struct sim_chip *chip, enum sim_key key)
{
	return key == SIM_LOSE_POWER_AT_MS ? &chip->faults.loss_at : &chip->faults.loss_after;
}

void sim_faults_clear(struct sim_chip *chip)
{
	chip->faults.loss_at = SIM_NEVER;
	chip->faults.loss_after = SIM_NEVER;
	chip->faults.supply_back = SIM_NEVER;
}

/* Called when @key is set. A new value cancels the loss that the old one had scheduled. */
void sim_faults_key_set(struct sim_chip *chip, enum sim_key key)
{
	if (key == SIM_LOSE_POWER_AT_MS || key == SIM_LOSE_POWER_AFTER_MS)
		*loss_time(chip, key) = SIM_NEVER;
	else if (key == SIM_SPI_FAIL_AFTER)
		chip->faults.good_transfers = chip->key[key];
}

/* Schedules the loss of supply that @key asks for, counting from now, unless one is pending. */
void sim_faults_arm(struct sim_chip *chip, enum sim_key key)
{
	u64 *due = loss_time(chip, key);

	if (chip->key[key] < 0 || *due != SIM_NEVER)
		return;
	*due = after_ms(chip, key);
	if (!chip->key[SIM_PERSIST])
		chip->key[key] = -1;
}

u64 sim_faults_event(const struct sim_chip *chip)
{
	const struct sim_faults *faults = &chip->faults;

	return sim_earlier(sim_earlier(faults->loss_at, faults->loss_after), faults->supply_back);
}

/* Handles the event that is due. Returns true if it is a loss of the supply. */
bool sim_faults_strike(struct sim_chip *chip)
{
	struct sim_faults *faults = &chip->faults;

	if (faults->supply_back <= chip->now) {
		faults->supply_back = SIM_NEVER;
		return false;
	}
	if (faults->loss_at <= chip->now)
		faults->loss_at = SIM_NEVER;
	else
		faults->loss_after = SIM_NEVER;
	return true;
}

void sim_faults_start_outage(struct sim_chip *chip)
{
	if (chip->key[SIM_OUTAGE_MS])
		chip->faults.supply_back = after_ms(chip, SIM_OUTAGE_MS);
}

/* Returns true if this transfer is to fail. It counts them, so call it once for each. */
bool sim_transfer_fails(struct sim_chip *chip)
{
	int *left = &chip->key[SIM_SPI_FAIL_AFTER];

	if (chip->key[SIM_SPI_FAIL])
		return true;
	if (*left < 0 || (*left)--)
		return false;
	if (chip->key[SIM_PERSIST])
		*left = chip->faults.good_transfers;
	return true;
}
