// SPDX-License-Identifier: GPL-2.0-only
/*
 * Code shared by every family but the SSD16xx. Unlike it, they have no address
 * counters: pixels stream into the whole frame, or a window, from its start.
 */
#include "stream.h"

#define LVSEL_LOWEST_MV		2200
#define LVSEL_STEP_MV		100
#define LM75_STEPS		8
/* All ones, which is what an I2C bus without a sensor gives */
#define LM75_ABSENT		(-125)

/* Returns the size in CMD_TRES. The command's length says which of its numbers have two bytes. */
struct sim_point sim_resolution(const struct sim_chip *chip)
{
	int length = sim_command_find(chip, CMD_TRES)->length, first = sim_param(chip, CMD_TRES, 0);

	if (length == 2)
		return (struct sim_point){ first, sim_param(chip, CMD_TRES, 1) };
	if (length == 3)
		return (struct sim_point){ first, sim_param16(chip, CMD_TRES, 1) & SHORT_ROW_MASK };
	return (struct sim_point){
		sim_coordinate(chip, CMD_TRES, 0), sim_coordinate(chip, CMD_TRES, 2)
	};
}

/* Starts @frame from CMD_TRES or, until that is written, from @presets or else from the glass. */
void sim_frame_preset(struct sim_chip *chip, struct sim_frame *frame,
		      const struct sim_point *presets, int per_cell)
{
	struct sim_point size = { sim_columns(chip) + per_cell - 1, chip->panel.height };

	if (sim_written(chip, CMD_TRES))
		size = sim_resolution(chip);
	else if (presets)
		size = presets[sim_param(chip, CMD_PSR, 0) >> PSR_RES_SHIFT];
	size.x &= ~(per_cell - 1);
	sim_frame_init(chip, frame, size, per_cell);
}

void sim_frame_init(struct sim_chip *chip, struct sim_frame *frame, struct sim_point size,
		    int per_cell)
{
	const struct sim_controller *controller = chip->panel.controller;

	*frame = (struct sim_frame){ .size = size, .per_cell = per_cell };
	if (!size.x || !size.y || size.x > controller->sources || size.y > controller->gates) {
		sim_bad_address(chip, "the resolution does not fit RAM");
		frame->size = (struct sim_point){ controller->sources, controller->gates };
		frame->undefined = true;
	}
	frame->window = (struct sim_rect){ 0, 0, frame->size.x - 1, frame->size.y - 1 };
}

void sim_frame_window(struct sim_chip *chip, struct sim_frame *frame, struct sim_rect window)
{
	int low_bits = frame->per_cell - 1;

	window.x0 &= ~low_bits;
	window.x1 |= low_bits;
	frame->windowed = true;
	if (window.x0 > window.x1 || window.y0 > window.y1 || window.x1 >= frame->size.x ||
	    window.y1 >= frame->size.y) {
		sim_bad_address(chip, "the window is outside the frame");
		frame->undefined = true;
		return;
	}

	frame->window = window;
	if (window.x1 - window.x0 == low_bits || window.y0 == window.y1) {
		sim_bad_address(chip, "the window must end after it starts, in bytes and in rows");
		frame->undefined |= chip->key[SIM_SMALL_WINDOW] == SIM_WINDOW_FAILS;
	}
}

void sim_stream_reset(struct sim_chip *chip)
{
	sim_registers_reset(chip);
	if (chip->asleep)
		sim_ram_forget(chip);
	else
		sim_ram_after_reset(chip, false);
	memset(&chip->stream, 0, sizeof(chip->stream));
	chip->asleep = false;
	chip->analog = false;
}

void sim_stream_begin(struct sim_chip *chip, const struct sim_frame *frame, int plane)
{
	const struct sim_rect *window = &frame->window;
	struct sim_cursor *cursor = &chip->stream.cursor[chip->half];

	cursor->area = *window;
	cursor->area.x0 /= frame->per_cell;
	cursor->area.x1 /= frame->per_cell;
	cursor->at = (struct sim_point){ cursor->area.x0, cursor->area.y0 };
	cursor->plane = plane;
	cursor->stride = chip->panel.controller->sources / frame->per_cell;
	cursor->garbled = frame->undefined;
	cursor->whole = !window->x0 && !window->y0 && window->x1 == frame->size.x - 1 &&
			window->y1 == frame->size.y - 1;
}

/* Returns whether this cell was the last of a whole frame. */
bool sim_stream_write(struct sim_chip *chip, u16 cell)
{
	struct sim_cursor *cursor = &chip->stream.cursor[chip->half];
	struct sim_point *at = &cursor->at;

	if (at->y > cursor->area.y1) {
		sim_bad_address(chip, "more pixels than the frame or window holds");
		return false;
	}
	sim_plane(chip, cursor->plane)[at->y * cursor->stride + at->x] =
		cursor->garbled ? SIM_CELL_UNKNOWN : cell;
	if (at->x++ < cursor->area.x1)
		return false;
	at->x = cursor->area.x0;
	if (at->y++ < cursor->area.y1 || !cursor->whole)
		return false;
	chip->stream.complete[cursor->plane] = true;
	return true;
}

void sim_stream_pixels(struct sim_chip *chip, u8 byte)
{
	sim_stream_write(chip, byte);
}

/* Initialises chip->wave with the mapping of @frame to the glass. */
void sim_stream_scan(struct sim_chip *chip, const struct sim_frame *frame)
{
	struct sim_waveform *wave = &chip->wave;
	u8 psr = sim_param(chip, CMD_PSR, 0);
	bool flipped = !(psr & PSR_SHL) || !(psr & PSR_UD);
	bool moved = sim_param16(chip, CMD_GSST, 0) != chip->panel.start_source ||
		     sim_param16(chip, CMD_GSST, 2);

	*wave = (struct sim_waveform){
		.border = sim_drive_none(),
		.stride = chip->panel.controller->sources / frame->per_cell,
		.x0 = psr & PSR_SHL ? 0 : frame->size.x - 1,
		.dx = psr & PSR_SHL ? 1 : -1,
		.y0 = psr & PSR_UD ? 0 : frame->size.y - 1,
		.dy = psr & PSR_UD ? 1 : -1,
		.scanned = { 0, 0, frame->size.x - 1, frame->size.y - 1 },
		.window = frame->window,
	};

	/*
	 * Scan nothing, which makes the picture unknown, where no source gives the mapping: for a
	 * bad frame, a moved first gate or source, or a window under a flipped scan.
	 */
	if (frame->undefined || moved || (frame->windowed && flipped))
		wave->scanned.y1 = -1;
	chip->stream.complete[0] = false;
	chip->stream.complete[1] = false;
}

/* Like sim_stream_scan(), for a chip with one plane of packed pixels and one waveform. */
void sim_stream_colour_wave(struct sim_chip *chip, const struct sim_frame *frame,
			    enum sim_layout layout)
{
	struct sim_waveform *wave = &chip->wave;

	sim_stream_scan(chip, frame);
	wave->name = "otp-full";
	wave->us = (u64)chip->panel.otp.full_ms * USEC_PER_MSEC;
	wave->plane[0] = chip->ram;
	wave->layout = layout;
}

enum sim_ink sim_acep_ink(int code)
{
	/* The last code cleans the glass, and has no ink. */
	static const enum sim_ink inks[SIM_CODES] = {
		SIM_BLACK, SIM_WHITE, SIM_GREEN, SIM_BLUE,
		SIM_RED, SIM_YELLOW, SIM_ORANGE, SIM_UNKNOWN
	};

	return inks[code];
}

bool sim_stream_can_refresh(struct sim_chip *chip)
{
	/* Queued steps mean CMD_AUTO, whose own power-on has not run yet. */
	if ((chip->analog || chip->steps) && sim_param(chip, CMD_PSR, 0) & PSR_BOOSTER)
		return true;
	sim_violation(chip, SIM_V_SEQUENCE, "refresh with the drive voltages off");
	return false;
}

/* Measures the temperature. @offset (millidegrees) and the steps apply to the internal sensor. */
void sim_stream_sense(struct sim_chip *chip, int offset, int steps_per_degree)
{
	bool external = sim_param(chip, CMD_TSE, 0) & TSE_EXTERNAL;
	struct sim_stream *stream = &chip->stream;
	int value = chip->key[SIM_TEMPERATURE] + offset;

	stream->sensor_missing = external && !chip->key[SIM_EXTERNAL_SENSOR];
	if (external) {
		value = stream->sensor_missing ? LM75_ABSENT : chip->key[SIM_EXTERNAL_TEMPERATURE];
		steps_per_degree = LM75_STEPS;
	}
	stream->millidegrees = sim_degrees(value, steps_per_degree) * 1000 / steps_per_degree;
}

void sim_stream_check_supply(struct sim_chip *chip)
{
	int threshold = LVSEL_LOWEST_MV + LVSEL_STEP_MV * (sim_param(chip, CMD_LVSEL, 0) & 3);

	chip->stream.supply_low = chip->key[SIM_SUPPLY_MV] < threshold;
	sim_queue(chip, SIM_STEP_WAIT, MEASURE_US);
}

int sim_stream_read(struct sim_chip *chip, u8 opcode, int index)
{
	const struct sim_stream *stream = &chip->stream;
	unsigned int temperature = sim_degrees(stream->millidegrees, 256);

	if (opcode == CMD_TSC && index < 2)
		return (int)(index ? temperature : temperature >> 8) & 0xff;
	/* These measurements are not modelled, so they read as their default of 0. */
	if ((opcode == CMD_TSR && index < 2) || (opcode == CMD_VV && !index))
		return 0;
	if (opcode == CMD_LPD && !index)
		return !stream->supply_low;
	return SIM_UNDRIVEN;
}
