/* SPDX-License-Identifier: GPL-2.0-only */
/* What the model needs to be told about a controller and its panel. */
#ifndef SIM_CONTROLLER_H
#define SIM_CONTROLLER_H

#include "env.h"
#include "glass.h"

#define SIM_UNDRIVEN	(-1)	/* a read that the chip does not answer */
#define SIM_NAME_SIZE	48

struct sim_chip;

#define SIM_SETTING	BIT(0)	/* affects refreshes, so epd-replay --registers prints it */
#define SIM_PASSIVE	BIT(1)	/* stores its parameters and starts no work */
#define SIM_PIXELS	BIT(2)	/* its data goes to RAM */
#define SIM_STATUS	BIT(3)	/* works while the chip is busy */
#define SIM_NOP		BIT(4)	/* harmless at any time */
#define SIM_BURNS	BIT(5)	/* programs OTP or MTP */
#define SIM_OPAQUE	BIT(6)	/* any value but the default makes the picture unknown */
#define SIM_ABSENT	BIT(7)	/* removes a command that the base list has */
#define SIM_NOT_8151C	BIT(8)	/* the UC8151c lacks it */
#define SIM_REG		(SIM_SETTING | SIM_PASSIVE)

/* A command: the number of parameter bytes that it takes, and their values after a reset */
struct sim_command {
	u8 opcode;
	u8 length;
	u16 flags;
	u8 initial[9];
};

/**
 * struct sim_family - the behaviour that a line of controllers shares
 * @busy_level: the level of BUSY while busy
 * @min_reset_us: a shorter pulse on RST does not reset the chip
 * @read_holds_cs: CS must stay low through a read; if false, it must pulse before each byte
 * @drops_part_words: CS is documented to discard an unfinished word
 * @commands_spoil: a command during a refresh corrupts the picture
 * @burns: optional; whether parameter @index of an ordinary command enables programming
 * @reset: called when RST rose, or the supply came up
 * @command: called for the opcode, with @count 0, and again after each parameter
 * @pixels: takes one data byte of a SIM_PIXELS command
 * @read: optional; byte @index of the current command's answer, or SIM_UNDRIVEN
 * @refreshed: optional; applies a refresh's side effects on RAM and registers
 */
struct sim_family {
	bool busy_level;
	u32 min_reset_us;
	bool read_holds_cs;
	bool drops_part_words;
	bool commands_spoil;
	bool (*burns)(u8 opcode, int index, u8 byte);
	void (*reset)(struct sim_chip *chip);
	void (*command)(struct sim_chip *chip, u8 opcode, int count);
	void (*pixels)(struct sim_chip *chip, u8 byte);
	int (*read)(struct sim_chip *chip, u8 opcode, int index);
	void (*refreshed)(struct sim_chip *chip);
};

/* A controller's commands. Entries of @list add to those of @base, or replace them. */
struct sim_commands {
	const struct sim_command *list;
	size_t count;
	const struct sim_commands *base;
};

enum sim_model {
	SIM_SSD1608,
	SIM_SSD1680,
	SIM_SSD1681,
	SIM_SSD1683,
	SIM_SSD1677,
	SIM_UC8151,
	SIM_UC8179,
	SIM_JD79661,
	SIM_JD79667,
	SIM_SPECTRA6,
	SIM_NO_CHIP,
};

/* How long each OTP waveform runs, without power-on and power-off; 0 if the glass lacks it */
struct sim_times {
	u32 full_ms, fast_ms, partial_ms, gray_ms;
};

struct sim_controller {
	const char *name;
	enum sim_model model;
	const struct sim_family *family;
	const struct sim_commands *commands;
	int sources, gates;
	int bits;			/* bits of RAM per pixel, all planes together */
	u32 write_hz, read_hz;
	u32 on_us, off_us;		/* time to switch the drive voltages on and off */
	int min_inks, max_inks;
	const struct sim_grays *grays;
	struct sim_times plain, red;	/* waveform times of unlisted glass */
};

struct sim_panel {
	char name[SIM_NAME_SIZE];
	const struct sim_controller *controller;
	int width, height;
	int inks;			/* it has the first @inks of enum sim_ink */
	int first_source;
	bool interlaced, bottom_up;	/* how the gates are wired */
	struct sim_times otp;
	/* degrees C that select the fast waveform; 0: any from 80 up */
	int fast_key;
};

#endif
