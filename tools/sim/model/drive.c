// SPDX-License-Identifier: GPL-2.0-only
/*
 * How voltages move the ink.
 *
 * No datasheet describes the film. These figures are the simplest under which
 * the vendors' tables give the pictures that they are known to give. Positions
 * are microseconds of drive from white, at the controller's nominal voltage.
 */
#include "glass.h"

#define SWING		190000	/* white to black; the shortest in use is 200 ms */

/*
 * Vendor tables nudge unchanged pixels for a frame at each partial refresh.
 * Hundreds of those are normal use, so they weigh less than a real push.
 */
#define NUDGE		(SWING / 4)
#define NUDGE_DISCOUNT	10

struct sim_drive sim_drive_none(void)
{
	return (struct sim_drive){ .high = SWING };
}

/* Returns a drive that flashes and ends at @ink, for a waveform whose phases are not known. */
struct sim_drive sim_drive_to(enum sim_ink ink)
{
	return (struct sim_drive){ .darkens = true, .lightens = true, .fixed = true, .ink = ink };
}

/*
 * The model has no third kind of particle. So where such glass needs uploaded tables, a table gives
 * the @ink that it is meant for if it uses the levels that this ink needs. @levels has a bit each.
 */
struct sim_drive sim_drive_by_levels(unsigned int levels, enum sim_ink ink)
{
	unsigned int needed = BIT(SIM_LEVEL_LOW) |
			      BIT(ink == SIM_RED ? SIM_LEVEL_RED : SIM_LEVEL_HIGH);

	if (!(levels & ~BIT(SIM_LEVEL_GROUND)))
		return sim_drive_none();
	return sim_drive_to((levels & needed) == needed ? ink : SIM_UNKNOWN);
}

void sim_drive_append(struct sim_drive *drive, const struct sim_drive *next, int times)
{
	while (times--) {
		drive->shift += next->shift;
		drive->low = sim_clamp(drive->low + next->shift, next->low, next->high);
		drive->high = sim_clamp(drive->high + next->shift, next->low, next->high);
		drive->darkens |= next->darkens;
		drive->lightens |= next->lightens;
		if (next->fixed) {
			drive->fixed = true;
			drive->ink = next->ink;
		}
	}
}

/* A positive @mv, source against VCOM, pushes towards black. */
void sim_drive_push(struct sim_drive *drive, s64 us, int mv, int nominal_mv)
{
	s64 shift = div_s64(us * mv, nominal_mv);
	struct sim_drive push = {
		.shift = shift,
		.low = sim_clamp(shift, 0, SWING),
		.high = sim_clamp(SWING + shift, 0, SWING),
		.darkens = shift > 0,
		.lightens = shift < 0,
	};

	sim_drive_append(drive, &push, 1);
}

bool sim_drive_moves(const struct sim_drive *drive)
{
	return drive->darkens || drive->lightens;
}

/* Returns true if @drive pushes both ways, and its result does not depend on the start. */
bool sim_drive_cleans(const struct sim_drive *drive)
{
	return drive->darkens && drive->lightens && drive->low == drive->high;
}

bool sim_drive_disturbs(const struct sim_drive *drive, enum sim_ink ink)
{
	if (ink == SIM_BLACK)
		return drive->lightens;
	if (ink == SIM_WHITE)
		return drive->darkens;
	return ink != SIM_UNKNOWN && sim_drive_moves(drive);
}

int sim_drive_balance_ms(const struct sim_drive *drive)
{
	s64 shift = drive->shift;

	if (shift > -NUDGE && shift < NUDGE)
		shift = div_s64(shift, NUDGE_DISCOUNT);
	return (int)sim_clamp(div_s64(shift, USEC_PER_MSEC), -1000000, 1000000);
}

enum sim_ink sim_drive_result(const struct sim_drive *drive, const struct sim_grays *grays,
			      enum sim_ink before)
{
	s64 low = before == SIM_BLACK ? drive->high : drive->low;
	s64 high = before == SIM_WHITE ? drive->low : drive->high;

	if (drive->fixed)
		return drive->ink;
	if (!sim_drive_moves(drive))
		return before;
	if (high == 0)
		return SIM_WHITE;
	if (low == SWING)
		return SIM_BLACK;

	/* A gray is repeatable only if the drive took the pixel to black or white on the way. */
	if (drive->low != drive->high && !(grays->from_white && before == SIM_WHITE))
		return SIM_UNKNOWN;
	if (low >= grays->light_from * USEC_PER_MSEC && low <= grays->light_to * USEC_PER_MSEC)
		return SIM_LIGHT;
	if (low >= grays->dark_from * USEC_PER_MSEC && low <= grays->dark_to * USEC_PER_MSEC)
		return SIM_DARK;
	return SIM_UNKNOWN;
}

void sim_waveform_inks(struct sim_waveform *wave, const enum sim_ink *inks)
{
	for (int i = 0; i < SIM_CLASSES; i++)
		wave->drive[i] = sim_drive_to(inks[i]);
}

void sim_waveform_unknown(struct sim_waveform *wave)
{
	for (int i = 0; i < SIM_CODES; i++)
		wave->drive[i] = sim_drive_to(SIM_UNKNOWN);
}

/* Makes every pixel that @wave drives unknown, and leaves the others alone. */
void sim_waveform_spoil(struct sim_waveform *wave)
{
	for (int i = 0; i < SIM_CODES; i++) {
		if (sim_drive_moves(&wave->drive[i]))
			wave->drive[i] = sim_drive_to(SIM_UNKNOWN);
	}
	if (sim_drive_moves(&wave->border))
		wave->border = sim_drive_to(SIM_UNKNOWN);
}
