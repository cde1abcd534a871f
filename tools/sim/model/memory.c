// SPDX-License-Identifier: GPL-2.0-only
/* Registers and RAM, and the ways in which they are lost or exchanged. */
#include "chip.h"

/* Points chip->reg, chip->ram and the current command at those of one of the glass's chips. */
void sim_use_half(struct sim_chip *chip, int half)
{
	struct sim_bus *bus = &chip->bus;

	if (half != chip->half) {
		const struct sim_command *command = bus->command;
		int count = bus->count;

		bus->command = bus->other_command;
		bus->count = bus->other_count;
		bus->other_command = command;
		bus->other_count = count;
	}
	chip->half = half;
	chip->reg = chip->registers[half];
	chip->ram = chip->cells + (half ? sim_ram_cells(chip) : 0);
}

static bool lacks(const struct sim_chip *chip, const struct sim_command *command)
{
	if (command->flags & SIM_NOT_8151C)
		return sim_is(chip, SIM_UC8151) && chip->key[SIM_UC8151_VARIANT] == SIM_UC8151C;
	if (command->flags & SIM_BANKED)
		return sim_param(chip, SIM_BANK, 0) != SIM_BANK_OPEN;
	return command->flags & SIM_ABSENT;
}

static const struct sim_command *search(const struct sim_commands *commands, u8 opcode)
{
	for (; commands; commands = commands->base) {
		for (size_t i = 0; i < commands->count; i++) {
			if (commands->list[i].opcode == opcode)
				return &commands->list[i];
		}
	}
	return NULL;
}

static const struct sim_command *look_up(const struct sim_chip *chip, u8 opcode)
{
	const struct sim_command *command = search(chip->panel.commands, opcode);

	return command ? command : search(chip->panel.controller->commands, opcode);
}

const struct sim_command *sim_command_find(const struct sim_chip *chip, u8 opcode)
{
	const struct sim_command *command = look_up(chip, opcode);

	return command && !lacks(chip, command) ? command : NULL;
}

void sim_register_reset(struct sim_chip *chip, u8 opcode)
{
	const struct sim_command *command = look_up(chip, opcode);

	for (int half = 0; command && half < sim_halves(chip); half++) {
		struct sim_register *reg = &chip->registers[half][opcode];

		memset(reg, 0, sizeof(*reg));
		if (!(command->flags & SIM_EXACT))
			memcpy(reg->data, command->initial, sizeof(command->initial));
	}
}

static void reset_listed(struct sim_chip *chip, const struct sim_commands *commands)
{
	for (; commands; commands = commands->base) {
		for (size_t i = 0; i < commands->count; i++)
			sim_register_reset(chip, commands->list[i].opcode);
	}
}

void sim_registers_reset(struct sim_chip *chip)
{
	reset_listed(chip, chip->panel.controller->commands);
	reset_listed(chip, chip->panel.commands);
}

/* Returns true if the host has written every register that is marked SIM_REQUIRED. */
bool sim_registers_set_up(const struct sim_chip *chip)
{
	for (int opcode = 0; opcode < SIM_OPCODES; opcode++) {
		const struct sim_command *command = look_up(chip, opcode);
		const struct sim_register *reg = &chip->reg[opcode];

		if (!command || !(command->flags & SIM_REQUIRED) ||
		    (chip->half && command->flags & SIM_FIRST_ONLY))
			continue;
		if (reg->written < command->length)
			return false;
		if (command->flags & SIM_EXACT &&
		    memcmp(reg->data, command->initial, command->length) != 0)
			return false;
	}
	return true;
}

/* Returns true if the host has changed a register whose effect on the picture is not modelled. */
bool sim_registers_opaque(const struct sim_chip *chip)
{
	for (int opcode = 0; opcode < SIM_OPCODES; opcode++) {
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
	size_t cells = sim_ram_cells(chip) * sim_halves(chip);

	if (chip->key[SIM_RAM] != SIM_RAM_RANDOM)
		return;
	for (size_t i = 0; i < cells; i++) {
		chip->noise = chip->noise * 1664525 + 1013904223;
		if (chip->cells[i] == SIM_CELL_UNKNOWN)
			chip->cells[i] = chip->noise >> 24;
	}
}

void sim_ram_forget(struct sim_chip *chip)
{
	memset(chip->cells, SIM_CELL_UNKNOWN & 0xff,
	       sim_ram_cells(chip) * sim_halves(chip) * sizeof(*chip->cells));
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
	size_t cells = sim_ram_cells(chip);

	if (chip->key[SIM_PLANES] == SIM_PLANES_SWAP)
		chip->front = !chip->front;
	if (chip->key[SIM_PLANES] != SIM_PLANES_COPY)
		return;
	for (int half = 0; half < sim_halves(chip); half++)
		memcpy(sim_plane(chip, !chip->front) + half * cells,
		       sim_plane(chip, chip->front) + half * cells, cells / 2 * sizeof(*chip->ram));
}
