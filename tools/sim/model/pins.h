/* SPDX-License-Identifier: GPL-2.0-only */
/* The serial interface as levels on three pins, for a host that clocks each bit itself. */
#ifndef SIM_PINS_H
#define SIM_PINS_H

#include "chip.h"

/* Where SPI0 is on a Raspberry Pi's header */
#define SIM_PIN_SDA	10
#define SIM_PIN_SCL	11

struct sim_levels {
	bool selected, scl, dc;
	int sda;		/* SIM_UNDRIVEN while the host has released it */
};

struct sim_pins {
	struct sim_levels last;
	bool answering;
	u8 answer;		/* the byte that the chip is clocking out */
	int bits_left;		/* bits of @answer that are still to come */
};

void sim_pins_follow(struct sim_pins *pins, struct sim_chip *chip, struct sim_levels now);
int sim_pins_sda(const struct sim_pins *pins);

#endif
