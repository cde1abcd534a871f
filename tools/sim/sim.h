/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * One emulated panel: a controller chip and its glass.
 *
 * The model never sleeps, allocates or reads a clock. Its owner serialises the
 * calls, tells it the time with sim_advance() before each, and calls again at
 * sim_next_event() if it wants BUSY to change on time.
 */
#ifndef SIM_H
#define SIM_H

#include "model/env.h"
#include "model/glass.h"
#include "model/keys.h"

#define SIM_NEVER		(~0ULL)
#define SIM_UNDRIVEN		(-1)	/* a read that the chip does not answer */
#define SIM_RELEASE_RESET	"release_reset=1"
#define SIM_NO_PANEL		"none"
#define SIM_NAME_SIZE		48
#define SIM_REGISTER_SIZE	228
#define SIM_MAX_STEPS		8
#define SIM_LOG_SIZE		16384
#define SIM_REPORT_SIZE		4096	/* holds any report but the log and the trace */

struct sim_chip;

enum sim_violation {
	SIM_V_BUSY,
	SIM_V_ASLEEP,
	SIM_V_UNPOWERED,
	SIM_V_RESET,
	SIM_V_SEQUENCE,
	SIM_V_ADDRESS,
	SIM_V_VOLTAGE,
	/* A fault that was injected excuses none from here on. */
	SIM_V_PROGRAMMING,
	SIM_V_COMMAND,
	SIM_V_CLOCK,
	SIM_V_BALANCE,
	SIM_V_DMA,
	SIM_V_BUS,
};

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

/* What keeps the chip busy, one after the other. */
enum sim_step_kind {
	SIM_STEP_DEAF,			/* BUSY does not show it */
	SIM_STEP_WAIT,
	SIM_STEP_LOAD,			/* SIM_PASSIVE commands still arrive */
	SIM_STEP_ANALOG_ON,
	SIM_STEP_DISPLAY,
	SIM_STEP_ANALOG_OFF,
	SIM_STEP_SLEEP,
};

struct sim_step {
	enum sim_step_kind kind;
	u64 ns;
};

struct sim_register {
	u8 data[SIM_REGISTER_SIZE];
	int written;			/* bytes from the host; 0 is the default */
};

struct sim_text {
	char *buf;
	size_t size, len;
	bool cut;
};

struct sim_recorder {
	struct sim_text text;
	u64 last;			/* time of the last event */
	u64 busy_at, idle_at;		/* of BUSY's last edges; @idle_at is 0 while busy */
	int glitches;			/* of BUSY, since the last event */
	size_t line;			/* where the open line starts */
	bool open, has_data;
	u8 opcode;
	int reads;
};

/* The VCOM of a waveform */
struct sim_vcom {
	enum { SIM_VCOM_NONE, SIM_VCOM_OTP, SIM_VCOM_HOST, SIM_VCOM_DEFAULT } source;
	int code;			/* in the register, unless @source is the OTP */
	int mv;				/* 0 where no scale is published */
};

struct sim_stats {
	u64 bits, transfers, resets, refreshes, flashes, interrupted, violations;
	u64 busy_ns, last_ink, power_cycles, reset_min_ns, reset_max_ns;
	u64 power_ons, ghosts;
	int waveform_temperature;
	struct sim_vcom vcom;
};

struct sim_bus {
	const struct sim_command *command;	/* NULL while data is ignored */
	int count;			/* bytes since the opcode, either way */
	u8 opcode;			/* the last, ignored or not, */
	int sent;			/* and its data bytes, up to a register's worth */
	u32 shift;
	int bits;
	u32 flagged_hz;
	bool flagged_address;
	bool cs_rose;			/* since the last byte */
	bool read_ended;
	bool answering;			/* the chip drives the data line, until CS rises */
};

struct sim_point {
	int x, y;
};

enum sim_ssd_lut {
	SIM_LUT_UNKNOWN,
	SIM_LUT_UPLOADED,
	SIM_LUT_EMPTY,
	SIM_LUT_FULL,
	SIM_LUT_FAST,
	SIM_LUT_PARTIAL,
};

struct sim_ssd {
	struct sim_point counter[2];
	enum sim_ssd_lut lut;
	bool clock, clock_stopped;
	bool mode2;			/* of the last refresh */
	bool just_refreshed;		/* by the last activation */
	bool odd;			/* count of mode 2 refreshes */
	bool retains;			/* the sleep mode keeps RAM and registers */
	u8 status;
};

/* UC81xx, JD796xx and Spectra 6 */
struct sim_stream {
	struct sim_rect area;		/* in cells */
	struct sim_point at;
	int plane, stride;
	bool garbled;
	bool whole;			/* @area is the whole frame */
	bool complete[2];
	bool partial;
	bool sensor_missing;
	int millidegrees;
	bool supply_low;
	bool measuring;			/* the sensor has power without the booster */
	bool was_busy;			/* with a power-on, since the reset */
	bool was_off;			/* Spectra 6: it has had 02 since then */
	int hidden_key;			/* of the first hidden waveform since the reset */
};

/* Times are SIM_NEVER while nothing is pending. */
struct sim_faults {
	u64 loss_at, loss_after;	/* from the keys of those names */
	u64 supply_back;
	int good_transfers;		/* between two that fail */
};

#define SIM_EDGE_RISING		BIT(0)
#define SIM_EDGE_FALLING	BIT(1)

struct sim_chip {
	struct sim_panel panel;
	const struct sim_family *family;
	int key[SIM_KEY_COUNT];
	u64 now;			/* nanoseconds, like every time here */

	bool power_pin, reset_pin;
	u64 reset_edge;
	bool reset_released;		/* RST is low because nothing drives it */
	bool gated;			/* a long reset has switched the board off */
	bool powered, asleep;
	int wake_pulses;
	bool blameless;			/* power was lost behind the host's back */
	bool busy_pin;
	unsigned int edges;		/* of BUSY, for the owner to collect */

	bool analog, analog_used, analog_flagged;
	u64 analog_since;

	struct sim_step step[SIM_MAX_STEPS];
	int steps;
	u64 step_start;
	struct sim_waveform wave;
	struct sim_vcom vcom;		/* for @wave */
	bool prepared, spoilt;
	struct sim_faults faults;
	int windows_since_full;		/* -1 before the first full refresh */

	struct sim_bus bus;
	struct sim_register reg[256];
	u16 ram[SIM_MAX_CELLS];		/* two planes, or one of packed pixels */
	int front;			/* the plane that takes the new picture */
	u32 noise;
	struct sim_ssd ssd;
	struct sim_stream stream;

	struct sim_glass glass;
	struct sim_stats stats;
	struct sim_recorder recorder;
	struct sim_text log;
	char log_buf[SIM_LOG_SIZE];
	void (*on_refresh)(struct sim_chip *chip);
};

/* panels.c */
int sim_panel_find(struct sim_panel *panel, const char *name);
const char *sim_panel_inks(const struct sim_panel *panel);

/* chip.c, for the owner. sim_init() takes a zeroed chip. */
int sim_init(struct sim_chip *chip, const char *panel, bool powered, u64 now);
void sim_advance(struct sim_chip *chip, u64 now);
u64 sim_next_event(const struct sim_chip *chip);
void sim_power_pin(struct sim_chip *chip, bool level);
void sim_reset_pin(struct sim_chip *chip, bool level);
void sim_release_reset(struct sim_chip *chip);

/* chip.c, for the rest of the model */
int sim_fit(struct sim_chip *chip, const char *panel);
void sim_lose_power(struct sim_chip *chip);
void sim_update_busy(struct sim_chip *chip);
void sim_queue(struct sim_chip *chip, enum sim_step_kind kind, u64 us);
void sim_queue_lateness(struct sim_chip *chip);
void sim_queue_refresh(struct sim_chip *chip, struct sim_vcom vcom);
int sim_first_source(const struct sim_chip *chip);
bool sim_refreshing(const struct sim_chip *chip);
void sim_sleep(struct sim_chip *chip);
u64 sim_busy_ns(const struct sim_chip *chip);

/* faults.c */
void sim_faults_clear(struct sim_chip *chip);
void sim_faults_key_set(struct sim_chip *chip, enum sim_key key);
void sim_faults_arm(struct sim_chip *chip, enum sim_key key);
u64 sim_faults_event(const struct sim_chip *chip);
void sim_faults_strike(struct sim_chip *chip);
void sim_faults_start_outage(struct sim_chip *chip);
bool sim_transfer_fails(struct sim_chip *chip);

/* memory.c */
const struct sim_command *sim_command_find(const struct sim_chip *chip, u8 opcode);
void sim_register_reset(struct sim_chip *chip, u8 opcode);
void sim_registers_reset(struct sim_chip *chip);
bool sim_registers_opaque(const struct sim_chip *chip);
void sim_ram_forget(struct sim_chip *chip);
void sim_ram_scramble(struct sim_chip *chip);
void sim_ram_after_reset(struct sim_chip *chip, bool usually_kept);
void sim_ram_after_refresh(struct sim_chip *chip);

/* bus.c */
void sim_bus_transfer(struct sim_chip *chip, u32 hz, bool reading);
void sim_bus_write(struct sim_chip *chip, u32 word, int bits, bool dc);
u8 sim_bus_read(struct sim_chip *chip, bool dc);
void sim_bus_take_line(struct sim_chip *chip);
void sim_bus_deselect(struct sim_chip *chip);
void sim_bad_address(struct sim_chip *chip, const char *why);

/* keys.c */
void sim_keys_init(struct sim_chip *chip);
int sim_set(struct sim_chip *chip, const char *setting);
void sim_keys_report(const struct sim_chip *chip, struct sim_text *text);
void sim_keys_record(const struct sim_chip *chip, struct sim_text *text);
const char *sim_parse_int(const char *text, int *value);

/* report.c */
SIM_PRINTF(2, 3) void sim_printf(struct sim_text *text, const char *format, ...);
SIM_PRINTF(3, 4)
void sim_violation(struct sim_chip *chip, enum sim_violation kind, const char *format, ...);
void sim_violations_clear(struct sim_chip *chip);
void sim_violations_report(const struct sim_chip *chip, struct sim_text *text);
void sim_stats_report(const struct sim_chip *chip, struct sim_text *text);
void sim_ppm_report(const struct sim_chip *chip, struct sim_text *text);

/* record.c; nothing is recorded until the owner gives recorder.text a buffer. */
void sim_record_start(struct sim_chip *chip);
void sim_record_pin(struct sim_chip *chip, const char *pin, bool level);
void sim_record_note(struct sim_chip *chip, const char *prefix, const char *note);
void sim_record_command(struct sim_chip *chip, u8 opcode);
void sim_record_data(struct sim_chip *chip, u8 byte);
void sim_record_read(struct sim_chip *chip);
void sim_record_report(const struct sim_chip *chip, struct sim_text *text);

/* The families */
extern const struct sim_family sim_ssd1608_family, sim_ssd168x_family;
extern const struct sim_family sim_uc8151_family, sim_uc8179_family;
extern const struct sim_family sim_jd796xx_family, sim_spectra6_family;
extern const struct sim_commands sim_ssd1608_commands, sim_ssd168x_commands;
extern const struct sim_commands sim_ssd1683_commands, sim_ssd1677_commands;
extern const struct sim_commands sim_uc8151_commands, sim_uc8179_commands;
extern const struct sim_commands sim_jd796xx_commands, sim_spectra6_commands;

static inline bool sim_is(const struct sim_chip *chip, enum sim_model model)
{
	return chip->panel.controller->model == model;
}

static inline size_t sim_ram_cells(const struct sim_chip *chip)
{
	const struct sim_controller *controller = chip->panel.controller;

	return (size_t)controller->sources * controller->gates * controller->bits / 8;
}

static inline u16 *sim_plane(struct sim_chip *chip, int plane)
{
	return chip->ram + (plane ? sim_ram_cells(chip) / 2 : 0);
}

static inline u8 sim_param(const struct sim_chip *chip, u8 opcode, int index)
{
	return chip->reg[opcode].data[index];
}

static inline bool sim_written(const struct sim_chip *chip, u8 opcode)
{
	return chip->reg[opcode].written;
}

static inline struct sim_vcom sim_otp_vcom(const struct sim_chip *chip)
{
	return (struct sim_vcom){ SIM_VCOM_OTP, 0, chip->key[SIM_OTP_VCOM_MV] };
}

static inline u64 sim_earlier(u64 a, u64 b)
{
	return a < b ? a : b;
}

/* Rounds down, as the sensors' two's complement registers do. */
static inline int sim_degrees(int millidegrees, int steps_per_degree)
{
	int scaled = millidegrees * steps_per_degree;

	return (scaled < 0 ? scaled - 999 : scaled) / 1000;
}

#endif
