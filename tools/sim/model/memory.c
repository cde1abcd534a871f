// SPDX-License-Identifier: GPL-2.0-only
/* Registers and RAM, and the ways in which they are lost or exchanged. */
#include "chip.h"

static bool lacks(const struct sim_chip *chip, const struct sim_command *command)
{
	if (command->flags & SIM_NOT_8151C)
		return sim_is(chip, SIM_UC8151) && chip->key[SIM_UC8151_VARIANT] == SIM_UC8151C;
	return command->flags & SIM_ABSENT;
}

const struct sim_command *sim_command_find(const struct sim_chip *chip, u8 opcode)
{
	const struct sim_commands *commands = chip->panel.controller->commands;

	for (; commands; commands = commands->base) {
		for (size_t i = 0; i < commands->count; i++) {
			if (commands->list[i].opcode == opcode)
				return lacks(chip, &commands->list[i]) ? NULL : &commands->list[i];
		}
	}
	return NULL;
}

static void restore(struct sim_chip *chip, const struct sim_command *command)
{
	struct sim_register *reg = &chip->reg[command->opcode];

	memset(reg, 0, sizeof(*reg));
	memcpy(reg->data, command->initial, sizeof(command->initial));
}

void sim_register_reset(struct sim_chip *chip, u8 opcode)
{
	const struct sim_command *command = sim_command_find(chip, opcode);

	if (command)
		restore(chip, command);
}

static void restore_all(struct sim_chip *chip, const struct sim_commands *commands)
{
	for (size_t i = 0; commands && i < commands->count; i++)
		restore(chip, &commands->list[i]);
}

void sim_registers_reset(struct sim_chip *chip)
{
	const struct sim_commands *commands = chip->panel.controller->commands;

	restore_all(chip, commands->base);
	restore_all(chip, commands);
}

/* Returns true if the host has changed a register whose effect on the picture is not modelled. */
bool sim_registers_opaque(const struct sim_chip *chip)
{
	for (size_t opcode = 0; opcode < ARRAY_SIZE(chip->reg); opcode++) {
		const struct sim_command *command;

		if (!sim_written(chip, opcode))
			continue;
		command = sim_command_find(chip, opcode);
		if (command && command->flags & SIM_OPAQUE &&
		    memcmp(chip->reg[opcode].data, command->initial, command->length) != 0)
			return true;
	}
	return false;
}

/* With ram=random, fills every undetermined cell with noise that is the same in every run. */
void sim_ram_scramble(struct sim_chip *chip)
{
	size_t cells = sim_ram_cells(chip);

	if (chip->key[SIM_RAM] != SIM_RAM_RANDOM)
		return;
	for (size_t i = 0; i < cells; i++) {
		chip->noise = chip->noise * 1664525 + 1013904223;
		if (chip->ram[i] == SIM_CELL_UNKNOWN)
			chip->ram[i] = chip->noise >> 24;
	}
}

void sim_ram_forget(struct sim_chip *chip)
{
	memset(chip->ram, SIM_CELL_UNKNOWN & 0xff, sim_ram_cells(chip) * sizeof(*chip->ram));
	sim_ram_scramble(chip);
}

void sim_ram_after_reset(struct sim_chip *chip, bool usually_kept)
{
	int quirk = chip->key[SIM_RESET_RAM];

	if (quirk == SIM_RESET_RAM_LOST || (quirk == SIM_RESET_RAM_FAMILY && !usually_kept))
		sim_ram_forget(chip);
}

/* After a differential refresh, copies, swaps or keeps the planes, as the planes key says. */
void sim_ram_after_refresh(struct sim_chip *chip)
{
	if (chip->key[SIM_PLANES] == SIM_PLANES_COPY)
		memcpy(sim_plane(chip, !chip->front), sim_plane(chip, chip->front),
		       sim_ram_cells(chip) / 2 * sizeof(*chip->ram));
	else if (chip->key[SIM_PLANES] == SIM_PLANES_SWAP)
		chip->front = !chip->front;
}
