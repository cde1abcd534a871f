/* SPDX-License-Identifier: GPL-2.0-only */
/* What the model needs to be told about a controller and its panel. */
#ifndef SIM_CONTROLLER_H
#define SIM_CONTROLLER_H

#include "env.h"
#include "glass.h"

#define SIM_UNDRIVEN	(-1)	/* a read that the chip does not answer */
#define SIM_NAME_SIZE	48

struct sim_chip;

#define SIM_SETTING	BIT(0)	/* its parameters shape a refresh, and are reported */
#define SIM_PASSIVE	BIT(1)	/* only stores its parameters */
#define SIM_PIXELS	BIT(2)	/* its data goes to RAM */
#define SIM_STATUS	BIT(3)	/* works while the chip is busy */
#define SIM_NOP		BIT(4)	/* harmless at any time */
#define SIM_BURNS	BIT(5)	/* programs OTP or MTP */
#define SIM_OPAQUE	BIT(6)	/* the model knows what its default does, and no other value */
#define SIM_ABSENT	BIT(7)	/* this controller lacks the entry of its base */
#define SIM_NOT_8151C	BIT(8)	/* the UC8151c lacks it */
#define SIM_REG		(SIM_SETTING | SIM_PASSIVE)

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
 * @read_holds_cs: a read ends when CS rises, instead of needing a pulse a byte
 * @drops_part_words: CS is documented to discard an unfinished word
 * @commands_spoil: a command during a refresh corrupts the picture
 * @burns: optional; whether parameter @index of a routine command prepares to program
 * @reset: RST rose, or the supply came up
 * @command: the opcode and @count parameters have arrived, from 0 up
 * @pixels: one data byte of a SIM_PIXELS command
 * @read: optional; byte @index of the current command's answer, or SIM_UNDRIVEN
 * @refreshed: optional; the glass has taken the planes, so do what that does to the chip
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

/* @list adds to @base, or replaces its entries. */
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

/* OTP waveforms without their power stages; 0 for one that the glass lacks */
struct sim_times {
	u32 full_ms, fast_ms, partial_ms, gray_ms;
};

struct sim_controller {
	const char *name;
	enum sim_model model;
	const struct sim_family *family;
	const struct sim_commands *commands;
	int sources, gates;
	int bits;			/* of RAM for a pixel, in all planes */
	u32 write_hz, read_hz;
	u32 on_us, off_us;		/* of the drive voltages */
	int min_inks, max_inks;
	const struct sim_grays *grays;
	struct sim_times plain, red;	/* of unlisted glass */
};

struct sim_panel {
	char name[SIM_NAME_SIZE];
	const struct sim_controller *controller;
	int width, height;
	int inks;			/* the first so many of enum sim_ink */
	int first_source;
	bool interlaced, bottom_up;	/* how the gates are wired */
	struct sim_times otp;
	int fast_key;			/* temperature of the fast one; 0 for any */
};

#endif
