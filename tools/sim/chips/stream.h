/* SPDX-License-Identifier: GPL-2.0-only */
/* What all families but the SSD16xx have in common, opcodes included. */
#ifndef SIM_STREAM_H
#define SIM_STREAM_H

#include "controllers.h"
#include "model/chip.h"

enum {
	CMD_PSR		= 0x00,	/* panel setting */
	CMD_PWR		= 0x01,	/* supplies and voltages */
	CMD_POF		= 0x02,	/* power off */
	CMD_PFS		= 0x03,	/* power-off timing */
	CMD_PON		= 0x04,	/* power on */
	CMD_BTST	= 0x06,	/* booster */
	CMD_DSLP	= 0x07,	/* deep sleep */
	CMD_DTM1	= 0x10,	/* pixels */
	CMD_DSP		= 0x11,	/* data stop */
	CMD_DRF		= 0x12,	/* refresh */
	CMD_AUTO	= 0x17,	/* power on, refresh, power off */
	CMD_PLL		= 0x30,	/* frame rate */
	CMD_TSC		= 0x40,	/* read the temperature */
	CMD_TSE		= 0x41,	/* sensor and offset */
	CMD_TSW		= 0x42,	/* write to the external sensor */
	CMD_TSR		= 0x43,	/* read from it */
	CMD_CDI		= 0x50,	/* border and polarity */
	CMD_LPD		= 0x51,	/* low supply check */
	CMD_TCON	= 0x60,	/* gate and source non-overlap */
	CMD_TRES	= 0x61,	/* resolution */
	CMD_GSST	= 0x65,	/* first gate and source */
	CMD_REV		= 0x70,	/* revision */
	CMD_AMV		= 0x80,	/* measure VCOM */
	CMD_VV		= 0x81,	/* read the measured VCOM */
	CMD_VDCS	= 0x82,	/* VCOM */
	CMD_CCSET	= 0xe0,	/* forced temperature on or off */
	CMD_PWS		= 0xe3,	/* power saving */
	CMD_LVSEL	= 0xe4,	/* threshold of the low supply check */
};

#define PSR_RUN		BIT(0)	/* clear: software reset */
#define PSR_BOOSTER	BIT(1)
#define PSR_SHL		BIT(2)
#define PSR_UD		BIT(3)
#define PSR_RES_SHIFT	6

#define TSE_EXTERNAL	BIT(7)
#define DSLP_CHECK	0xa5
#define AUTO_STAY	0xa5
#define AUTO_SLEEP	0xa7
#define DATA_FLAG	BIT(7)
#define COORDINATE_MASK	0x3ff
#define SHORT_ROW_MASK	0x1ff	/* where a column has one byte */

/* No time is published for a measurement. This one is long enough to catch a missing wait. */
#define MEASURE_US	5000

/**
 * struct sim_frame - the part of RAM that the registers select
 * @size: the resolution
 * @window: in pixels, inside @size
 * @per_cell: pixels in a byte
 * @windowed: @window comes from the host
 * @undefined: the datasheet does not say what such a window does
 */
struct sim_frame {
	struct sim_point size;
	struct sim_rect window;
	int per_cell;
	bool windowed;
	bool undefined;
};

/* Returns two parameters as a number, high byte first. */
static inline int sim_param16(const struct sim_chip *chip, u8 opcode, int index)
{
	return sim_param(chip, opcode, index) << 8 | sim_param(chip, opcode, index + 1);
}

static inline int sim_coordinate(const struct sim_chip *chip, u8 opcode, int index)
{
	return sim_param16(chip, opcode, index) & COORDINATE_MASK;
}

/* Returns the window in @opcode's parameters, with two bytes for each number. */
static inline struct sim_rect sim_window(const struct sim_chip *chip, u8 opcode)
{
	return (struct sim_rect){
		.x0 = sim_coordinate(chip, opcode, 0),
		.x1 = sim_coordinate(chip, opcode, 2),
		.y0 = sim_coordinate(chip, opcode, 4),
		.y1 = sim_coordinate(chip, opcode, 6),
	};
}

struct sim_point sim_resolution(const struct sim_chip *chip);
void sim_frame_preset(struct sim_chip *chip, struct sim_frame *frame,
		      const struct sim_point *presets, int per_cell);
void sim_frame_init(struct sim_chip *chip, struct sim_frame *frame, struct sim_point size,
		    int per_cell);
void sim_frame_window(struct sim_chip *chip, struct sim_frame *frame, struct sim_rect window);
void sim_stream_reset(struct sim_chip *chip);
void sim_stream_begin(struct sim_chip *chip, const struct sim_frame *frame, int plane);
bool sim_stream_write(struct sim_chip *chip, u16 cell);
void sim_stream_pixels(struct sim_chip *chip, u8 byte);
void sim_stream_scan(struct sim_chip *chip, const struct sim_frame *frame);
void sim_stream_colour_wave(struct sim_chip *chip, const struct sim_frame *frame,
			    enum sim_layout layout);
enum sim_ink sim_acep_ink(int code);
bool sim_stream_can_refresh(struct sim_chip *chip);
void sim_stream_sense(struct sim_chip *chip, int offset, int steps_per_degree);
void sim_stream_check_supply(struct sim_chip *chip);
int sim_stream_read(struct sim_chip *chip, u8 opcode, int index);

#endif
