// SPDX-License-Identifier: GPL-2.0-only
/* Turns levels on CS, SCL and SDA into bits for bus.c. The clock's rate is not checked. */
#include "pins.h"

static void clock_bit(struct sim_pins *pins, struct sim_chip *chip, struct sim_levels now)
{
	if (now.sda != SIM_UNDRIVEN) {
		sim_bus_write(chip, now.sda, 1, now.dc);
		return;
	}
	if (!pins->bits_left) {
		pins->answer = sim_bus_read(chip, now.dc);
		pins->bits_left = 8;
	}
	pins->answering = true;
	pins->bits_left--;
}

/* To be called whenever one of the levels may have changed. */
void sim_pins_follow(struct sim_pins *pins, struct sim_chip *chip, struct sim_levels now)
{
	if (pins->last.selected && !now.selected) {
		sim_bus_deselect(chip);
		pins->answering = false;
		pins->bits_left = 0;
	}
	if (now.sda != SIM_UNDRIVEN) {
		sim_bus_take_line(chip);
		pins->answering = false;
	}
	if (now.selected && now.scl && !pins->last.scl)
		clock_bit(pins, chip, now);
	pins->last = now;
}

/* What the chip puts on SDA, or SIM_UNDRIVEN. */
int sim_pins_sda(const struct sim_pins *pins)
{
	return pins->answering ? pins->answer >> pins->bits_left & 1 : SIM_UNDRIVEN;
}
