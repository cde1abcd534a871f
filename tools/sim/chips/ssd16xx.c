// SPDX-License-Identifier: GPL-2.0-only
/* Solomon SSD16xx: what the commands do, addressing and power stages. */
#include "ssd16xx.h"

#define ENTRY_X_UP		BIT(0)
#define ENTRY_Y_UP		BIT(1)
#define ENTRY_Y_FIRST		BIT(2)

#define STAGE_CLOCK_ON		BIT(7)
#define STAGE_ANALOG_ON		BIT(6)
#define STAGE_SENSE		BIT(5)
#define STAGE_LOAD		BIT(4)
#define STAGE_MODE2		BIT(3)	/* "initial display" on the SSD1608 */
#define STAGE_DISPLAY		BIT(2)
#define STAGE_ANALOG_OFF	BIT(1)
#define STAGE_CLOCK_OFF		BIT(0)
#define STAGES_CLOCKED		(STAGE_ANALOG_ON | STAGE_SENSE | STAGE_LOAD | STAGE_DISPLAY)

#define STATUS_HV_NOT_READY	BIT(5)
#define STATUS_VCI_LOW		BIT(4)
#define STATUS_BUSY		BIT(2)
#define STATUS_CHIP_ID		0x01

#define SLEEP_MODE_1		0x01
#define SLEEP_MODE_2		0x02
#define SENSOR_INTERNAL		0x80
#define OPTION_PING_PONG_BYTE	5
#define SSD1675_PING_PONG_BYTE	4
#define OPTION_PING_PONG	BIT(6)
#define FILL_FIRST_VALUE	BIT(7)

#define COOL_DOWN_US		10000
#define SW_RESET_US		4000
#define SSD1677_SW_RESET_US	2000

/* These times are not published, and are guesses. */
#define WAKE_US			1000
#define LOAD_US			500
#define DETECT_US		2000

static void restore_defaults(struct sim_chip *chip)
{
	int last_gate = chip->panel.controller->gates - 1;

	sim_registers_reset(chip);
	chip->reg[SSD_GATES].data[0] = last_gate & 0xff;
	chip->reg[SSD_GATES].data[1] = last_gate >> 8;
	chip->ssd = (struct sim_ssd){ .odd = chip->ssd.odd };
}

static void ssd_reset(struct sim_chip *chip)
{
	bool forgot = chip->asleep && !chip->ssd.retains;

	if (forgot || ssd_is_gen1(chip) || chip->key[SIM_RESET_REGISTERS] == SIM_LOST)
		restore_defaults(chip);
	if (forgot || (chip->asleep && chip->key[SIM_SLEEP_RAM] == SIM_LOST))
		sim_ram_forget(chip);
	else
		sim_ram_after_reset(chip, true);

	/*
	 * Only waking takes time: vendor code sends commands at once after resetting an awake chip.
	 */
	if (chip->asleep) {
		chip->asleep = false;
		sim_queue(chip, SIM_STEP_WAIT, WAKE_US);
	}
	chip->ssd.clock = false;
	chip->ssd.clock_stopped = false;
}

static void software_reset(struct sim_chip *chip)
{
	restore_defaults(chip);
	chip->ssd.odd = false;
	chip->analog = false;

	if (chip->key[SIM_SWRESET_RAM] == SIM_LOST) {
		sim_ram_forget(chip);
	} else if (chip->key[SIM_SWRESET_RAM] == SIM_CLEARED) {
		for (size_t i = 0, cells = sim_ram_cells(chip) * sim_halves(chip); i < cells; i++)
			chip->cells[i] = 0xff;
	}

	if (chip->key[SIM_BUSY_DELAY_US])
		sim_queue(chip, SIM_STEP_DEAF, chip->key[SIM_BUSY_DELAY_US]);
	sim_queue(chip, SIM_STEP_WAIT,
		  sim_is(chip, SIM_SSD1677) ? SSD1677_SW_RESET_US : SW_RESET_US);
}

static void deep_sleep(struct sim_chip *chip, u8 mode)
{
	mode &= ssd_is_gen1(chip) ? SLEEP_MODE_1 : SLEEP_MODE_1 | SLEEP_MODE_2;
	if (!mode)
		return;
	chip->ssd.retains = !ssd_is_gen1(chip) && !sim_is(chip, SIM_SSD1677) &&
			    mode == SLEEP_MODE_1;
	sim_sleep(chip);
}

static int x_mask(const struct sim_chip *chip)
{
	if (sim_is(chip, SIM_SSD1677))
		return 0x7f;
	return ssd_is_gen1(chip) ? 0x1f : 0x3f;
}

/* Returns the @nth X address of a command, in bytes. The SSD1677's parameters count pixels. */
static int column(const struct sim_chip *chip, u8 opcode, int nth)
{
	if (sim_is(chip, SIM_SSD1677))
		return ssd_row(chip, opcode, 2 * nth) / 8;
	return sim_param(chip, opcode, nth) & x_mask(chip);
}

/* Flags an SSD1677 window or counter that splits a byte, since no source gives its effect. */
static void check_alignment(struct sim_chip *chip)
{
	int first = sim_param(chip, SSD_ENTRY_MODE, 0) & ENTRY_X_UP ? 0 : 7;

	if (sim_is(chip, SIM_SSD1677) &&
	    (ssd_row(chip, SSD_WINDOW_X, 0) % 8 != first ||
	     ssd_row(chip, SSD_WINDOW_X, 2) % 8 != 7 - first ||
	     ssd_row(chip, SSD_COUNTER_X, 0) % 8 != first))
		sim_bad_address(chip, "the X window or counter splits a byte");
}

/*
 * Moves the X counter, and returns true if it wrapped. It wraps only from exactly the window's end,
 * so a counter outside the window runs on.
 */
static bool step_x(const struct sim_chip *chip, struct sim_point *at, u8 entry)
{
	bool wraps = at->x == column(chip, SSD_WINDOW_X, 1);

	if (wraps)
		at->x = column(chip, SSD_WINDOW_X, 0);
	else
		at->x = (at->x + (entry & ENTRY_X_UP ? 1 : -1)) & x_mask(chip);
	return wraps;
}

static bool step_y(const struct sim_chip *chip, struct sim_point *at, u8 entry)
{
	bool wraps = at->y == ssd_row(chip, SSD_WINDOW_Y, 2);

	if (wraps)
		at->y = ssd_row(chip, SSD_WINDOW_Y, 0);
	else
		at->y = (at->y + (entry & ENTRY_Y_UP ? 1 : -1)) & ssd_y_mask(chip);
	return wraps;
}

/* Returns the cell at the address counter, or NULL outside RAM, and moves the counter on. */
static u16 *next_cell(struct sim_chip *chip, bool old)
{
	const struct sim_controller *controller = chip->panel.controller;
	bool shared = ssd_is_gen1(chip) || chip->key[SIM_COUNTERS] == SIM_COUNTERS_SHARED;
	int plane = chip->front ^ old, stride = controller->sources / 8;
	struct sim_point *at = &chip->ssd.counter[chip->half][shared ? 0 : plane];
	u8 entry = sim_param(chip, SSD_ENTRY_MODE, 0);
	u16 *cell = NULL;

	if (at->x < stride && at->y < controller->gates)
		cell = &sim_plane(chip, plane)[at->y * stride + at->x];
	else
		sim_bad_address(chip, "the address counter is outside RAM");

	if (entry & ENTRY_Y_FIRST) {
		if (step_y(chip, at, entry))
			step_x(chip, at, entry);
	} else if (step_x(chip, at, entry)) {
		step_y(chip, at, entry);
	}
	return cell;
}

static u8 reverse_bits(u8 byte)
{
	u8 reversed = 0;

	for (int i = 0; i < 8; i++)
		reversed = reversed << 1 | (byte >> i & 1);
	return reversed;
}

static bool too_soon_for_old(const struct sim_chip *chip)
{
	/* While no step runs, step_start is the time at which the last one ended. */
	return !chip->ssd.mode2 && chip->ssd.just_refreshed &&
	       chip->now < chip->step_start + (u64)chip->key[SIM_OLD_WRITE_US] * NSEC_PER_USEC;
}

static void ssd_pixels(struct sim_chip *chip, u8 byte)
{
	bool old = chip->bus.command->opcode == SSD_WRITE_OLD;
	u16 *cell = next_cell(chip, old);

	if (!(sim_param(chip, SSD_ENTRY_MODE, 0) & ENTRY_X_UP) &&
	    chip->key[SIM_X_DECREMENT] == SIM_BITS_REVERSED)
		byte = reverse_bits(byte);
	if (cell)
		*cell = old && too_soon_for_old(chip) ? SIM_CELL_UNKNOWN : byte;
}

/* Fills a plane with a chequerboard. @pattern gives each side of a square as 8 << n pixels. */
static void fill(struct sim_chip *chip, bool old, u8 pattern)
{
	const struct sim_controller *controller = chip->panel.controller;
	int x_shift = pattern & 7, y_shift = (pattern >> 4 & 7) + 3;
	u16 *cell = sim_plane(chip, chip->front ^ old);
	bool first = pattern & FILL_FIRST_VALUE;

	for (int y = 0; y < controller->gates; y++) {
		for (int x = 0; x < controller->sources / 8; x++)
			*cell++ = ((x >> x_shift ^ y >> y_shift) & 1) != first ? 0xff : 0x00;
	}
	sim_queue(chip, SIM_STEP_WAIT, DETECT_US);
}

static void sense(struct sim_chip *chip)
{
	struct sim_register *reg = &chip->reg[SSD_TEMPERATURE];
	unsigned int value;

	sim_register_reset(chip, SSD_TEMPERATURE);
	if (!ssd_is_gen1(chip) && sim_param(chip, SSD_SENSOR, 0) == SENSOR_INTERNAL)
		value = sim_degrees(chip->key[SIM_TEMPERATURE], 16) * 16;
	else if (chip->key[SIM_EXTERNAL_SENSOR])
		value = sim_degrees(chip->key[SIM_EXTERNAL_TEMPERATURE], 8) * 32;
	else
		return;
	reg->data[0] = value >> 8 & 0xff;
	if (!sim_is(chip, SIM_SSD1683))
		reg->data[1] = value & 0xff;
}

static void load(struct sim_chip *chip, u8 stages)
{
	sim_ssd_load_otp(chip, stages & STAGE_MODE2);
	if ((stages & (STAGE_MODE2 | STAGE_DISPLAY)) == STAGE_MODE2 && !ssd_is_gen1(chip) &&
	    chip->key[SIM_LOAD_SWAP]) {
		chip->front = !chip->front;
		chip->ssd.odd = !chip->ssd.odd;
	}
}

static void display(struct sim_chip *chip, u8 stages)
{
	if (!chip->analog && !(stages & STAGE_ANALOG_ON)) {
		sim_violation(chip, SIM_V_SEQUENCE, "refresh with the drive voltages off");
		return;
	}
	if (chip->ssd.lut == SIM_LUT_EMPTY)
		return;
	chip->ssd.mode2 = stages & STAGE_MODE2;
	sim_ssd_waveform(chip, stages & STAGE_DISPLAY);
	sim_queue_refresh(chip, sim_ssd_vcom(chip));
}

static void activate(struct sim_chip *chip)
{
	const struct sim_controller *controller = chip->panel.controller;
	u8 stages = sim_param(chip, SSD_STAGES, 0);
	struct sim_ssd *ssd = &chip->ssd;
	bool gen1 = ssd_is_gen1(chip);
	u8 displays = gen1 ? STAGE_DISPLAY | STAGE_MODE2 : STAGE_DISPLAY;

	ssd->just_refreshed = false;
	if (stages & STAGE_CLOCK_ON)
		ssd->clock = !(gen1 && ssd->clock_stopped && !chip->key[SIM_CLOCK_RESTARTS]);
	if (!ssd->clock && stages & (STAGES_CLOCKED | displays)) {
		sim_violation(chip, SIM_V_SEQUENCE, "stages %02x with the clock off", stages);
		stages &= ~(STAGES_CLOCKED | displays);
	}

	if (stages & displays)
		sim_queue_lateness(chip);
	if (stages & STAGE_ANALOG_ON)
		sim_queue(chip, SIM_STEP_ANALOG_ON, controller->on_us);
	if (stages & STAGE_SENSE)
		sense(chip);
	if (stages & STAGE_LOAD)
		load(chip, stages);
	if (stages & displays)
		display(chip, stages);
	if (stages & STAGE_ANALOG_OFF)
		sim_queue(chip, SIM_STEP_ANALOG_OFF, controller->off_us);
	if (!chip->steps)
		sim_queue(chip, SIM_STEP_LOAD, LOAD_US);
	if (stages & STAGE_CLOCK_OFF) {
		ssd->clock = false;
		ssd->clock_stopped = true;
	}
}

static bool clock_ready(struct sim_chip *chip, u8 opcode)
{
	if (!chip->ssd.clock)
		sim_violation(chip, SIM_V_SEQUENCE, "command %02x needs the clock on", opcode);
	return chip->ssd.clock;
}

static bool analog_ready(struct sim_chip *chip, u8 opcode)
{
	if (chip->ssd.clock && chip->analog)
		return true;
	sim_violation(chip, SIM_V_SEQUENCE, "command %02x needs the clock and analog on", opcode);
	return false;
}

static void detect(struct sim_chip *chip, u8 opcode, u8 flag, bool failed, u64 us)
{
	if (!analog_ready(chip, opcode))
		return;
	chip->ssd.status = (chip->ssd.status & ~flag) | (failed ? flag : 0);
	sim_queue(chip, SIM_STEP_WAIT, us);
}

/* The chip repeats this check after each cool-down, until it passes or the tries run out. */
static void detect_hv(struct sim_chip *chip, u8 setting)
{
	int tries = setting & 7;
	bool ready = chip->key[SIM_HV_READY];
	u64 cool_down_us = (u64)((setting >> 4 & 7) + 1) * COOL_DOWN_US;

	detect(chip, SSD_DETECT_HV, STATUS_HV_NOT_READY, !ready,
	       tries ? cool_down_us * (ready ? 1 : tries) : DETECT_US);
}

static void take_opcode(struct sim_chip *chip, u8 opcode)
{
	int sense_seconds = (sim_param(chip, SSD_SENSE_DURATION, 0) & 0xf) + 1;

	switch (opcode) {
	case SSD_SW_RESET:
		software_reset(chip);
		break;
	case SSD_ACTIVATE:
		activate(chip);
		break;
	case SSD_WRITE_NEW:
	case SSD_WRITE_OLD:
		check_alignment(chip);
		break;
	case SSD1677_WRITE_DITHERED:
		/* The dithering engine is not modelled. */
		if (sim_is(chip, SIM_SSD1677))
			sim_ram_forget(chip);
		break;
	case SSD1608_SENSE:
		if (!clock_ready(chip, opcode))
			break;
		sense(chip);
		sim_queue(chip, SIM_STEP_WAIT, DETECT_US);
		break;
	case SSD_LOAD_WAVEFORM:
		if (!clock_ready(chip, opcode))
			break;
		sim_ssd_load_otp(chip, false);
		sim_queue(chip, SIM_STEP_LOAD, LOAD_US);
		break;
	case SSD_SENSE_VCOM:
		if (ssd_is_gen1(chip) ? clock_ready(chip, opcode) : analog_ready(chip, opcode))
			sim_queue(chip, SIM_STEP_WAIT, sense_seconds * USEC_PER_SEC);
		break;
	case SSD_CRC:
		sim_queue(chip, SIM_STEP_WAIT, DETECT_US);
		break;
	default:
		break;
	}
}

static void ssd_command(struct sim_chip *chip, u8 opcode, int count)
{
	struct sim_point *counter = chip->ssd.counter[chip->half];
	u8 first = sim_param(chip, opcode, 0);

	if (!count) {
		take_opcode(chip, opcode);
		return;
	}

	switch (opcode) {
	case SSD_DEEP_SLEEP:
		deep_sleep(chip, first);
		break;
	case SSD_DETECT_HV:
		detect_hv(chip, first);
		break;
	case SSD_DETECT_VCI:
		/* Code 3 is 2.2 V, and each further one adds 0.1 V. */
		detect(chip, opcode, STATUS_VCI_LOW,
		       chip->key[SIM_SUPPLY_MV] < 1900 + 100 * (first & 7), DETECT_US);
		break;
	case SSD_SENSOR_COMMAND:
		if (count == chip->bus.command->length && clock_ready(chip, opcode))
			sim_queue(chip, SIM_STEP_WAIT, DETECT_US);
		break;
	case SSD_LUT:
		/* A partly written table is known only if it overwrites an uploaded one. */
		if (count == chip->bus.command->length)
			chip->ssd.lut = SIM_LUT_UPLOADED;
		else if (chip->ssd.lut != SIM_LUT_UPLOADED)
			chip->ssd.lut = SIM_LUT_UNKNOWN;
		break;
	case SSD_FILL_OLD:
	case SSD_FILL_NEW:
		fill(chip, opcode == SSD_FILL_OLD, first);
		break;
	case SSD_COUNTER_X:
		counter[0].x = column(chip, opcode, 0);
		counter[1].x = counter[0].x;
		break;
	case SSD_COUNTER_Y:
		counter[0].y = ssd_row(chip, opcode, 0);
		counter[1].y = counter[0].y;
		break;
	default:
		break;
	}
}

static int otp_id(const struct sim_chip *chip, int index)
{
	return index < 4 ? chip->key[SIM_OTP_ID] >> (24 - 8 * index) & 0xff : 0;
}

/* The answer is: VCOM selection, VCOM, five bytes of display modes, four of waveform version. */
static int read_option(const struct sim_chip *chip, int index)
{
	if (index > 10)
		return SIM_UNDRIVEN;
	if (index == 1)
		return sim_param(chip, SSD_VCOM, 0);
	if (index >= 7 && !sim_written(chip, SSD_OPTION))
		return otp_id(chip, index - 7);
	return sim_param(chip, SSD_OPTION, index ? index - 1 : 0);
}

static int ssd_read(struct sim_chip *chip, u8 opcode, int index)
{
	const u16 *cell;

	switch (opcode) {
	case SSD_READ_TEMPERATURE:
		if (index >= sim_command_find(chip, SSD_TEMPERATURE)->length)
			return SIM_UNDRIVEN;
		return sim_param(chip, SSD_TEMPERATURE, index);
	case SSD_READ_STATUS:
		if (index)
			return SIM_UNDRIVEN;
		return chip->ssd.status | STATUS_CHIP_ID | (chip->steps ? (int)STATUS_BUSY : 0);
	case SSD_READ_OPTION:
		return read_option(chip, index);
	case SSD_READ_USER_ID:
		return index < 10 ? otp_id(chip, index) : SIM_UNDRIVEN;
	case SSD_READ_RAM:
		if (!index)
			return SIM_UNDRIVEN;
		cell = next_cell(chip, sim_param(chip, SSD_READ_RAM_OPTION, 0) & 1);
		return cell && *cell != SIM_CELL_UNKNOWN ? *cell : SIM_UNDRIVEN;
	default:
		return SIM_UNDRIVEN;
	}
}

static void ssd1608_refreshed(struct sim_chip *chip)
{
	chip->front = !chip->front;
}

static void ssd168x_refreshed(struct sim_chip *chip)
{
	int byte = sim_is(chip, SIM_SSD1675) ? SSD1675_PING_PONG_BYTE : OPTION_PING_PONG_BYTE;
	struct sim_ssd *ssd = &chip->ssd;

	ssd->just_refreshed = true;
	ssd->odd = ssd->mode2 && !ssd->odd;
	if (!ssd->mode2)
		return;
	if (chip->key[SIM_PLANES] == SIM_PLANES_KEEP &&
	    sim_param(chip, SSD_OPTION, byte) & OPTION_PING_PONG)
		chip->front = !chip->front;
	else
		sim_ram_after_refresh(chip);
}

const struct sim_family sim_ssd1608_family = {
	.busy_level = true,
	.commands_spoil = true,
	.reset = ssd_reset,
	.command = ssd_command,
	.pixels = ssd_pixels,
	.refreshed = ssd1608_refreshed,
};

const struct sim_family sim_ssd168x_family = {
	.busy_level = true,
	.read_holds_cs = true,
	.commands_spoil = true,
	.reset = ssd_reset,
	.command = ssd_command,
	.pixels = ssd_pixels,
	.read = ssd_read,
	.refreshed = ssd168x_refreshed,
};
