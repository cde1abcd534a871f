/* SPDX-License-Identifier: GPL-2.0-only */
/* The chip's registers and RAM. */
#ifndef SIM_MEMORY_H
#define SIM_MEMORY_H

#include "controller.h"

#define SIM_REGISTER_SIZE	228

struct sim_register {
	u8 data[SIM_REGISTER_SIZE];
	/* bytes that the host has written; 0 while at its default */
	int written;
};

void sim_use_half(struct sim_chip *chip, int half);
const struct sim_command *sim_command_find(const struct sim_chip *chip, u8 opcode);
void sim_register_reset(struct sim_chip *chip, u8 opcode);
void sim_registers_reset(struct sim_chip *chip);
bool sim_registers_set_up(const struct sim_chip *chip);
bool sim_registers_opaque(const struct sim_chip *chip);
void sim_ram_forget(struct sim_chip *chip);
void sim_ram_scramble(struct sim_chip *chip);
void sim_ram_after_reset(struct sim_chip *chip, bool usually_kept);
void sim_ram_after_refresh(struct sim_chip *chip);

#endif
