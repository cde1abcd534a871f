// SPDX-License-Identifier: GPL-2.0-only
/*
 * The BCM2835's GPIO block, with the inputs, biases and edges that QEMU's lacks.
 * Only the first 32 pins do anything, and they have no level interrupts.
 */
#include "header.h"

#define GPFSEL0		0x00
#define GPFSEL5		0x14
#define GPSET0		0x1c
#define GPCLR0		0x28
#define GPLEV0		0x34
#define GPEDS0		0x40
#define GPREN0		0x4c
#define GPFEN0		0x58
#define GPPUD		0x94
#define GPPUDCLK0	0x98

#define PINS		32
#define PINS_PER_FSEL	10
#define FSEL_BITS	3
#define PUD_UP		2

static struct {
	u32 fsel[GPFSEL5 / 4 + 1];
	u32 latch, events, on_rise, on_fall, pud;
} block;

static int (*outside_drive)(int pin);

/* From power-on, pins 0 to 8 are pulled up and the rest down. A reboot keeps the biases. */
static u32 pulled_up = BIT(9) - 1;

enum pin_function gpio_function(int pin)
{
	u32 fsel = block.fsel[pin / PINS_PER_FSEL];

	return fsel >> (pin % PINS_PER_FSEL * FSEL_BITS) & (BIT(FSEL_BITS) - 1);
}

bool gpio_is_output(int pin)
{
	return gpio_function(pin) == PIN_OUTPUT;
}

bool gpio_level(int pin)
{
	int level;

	if (pin == NO_PIN)
		return false;
	if (gpio_is_output(pin))
		return block.latch & BIT(pin);
	level = outside_drive(pin);
	return level == SIM_UNDRIVEN ? pulled_up & BIT(pin) : (u32)level;
}

void gpio_edges(int pin, bool rose, bool fell)
{
	block.events |= BIT(pin) & ((rose ? block.on_rise : 0) | (fell ? block.on_fall : 0));
}

bool gpio_interrupt(void)
{
	return block.events;
}

/* @drive returns the level that the outside puts on a pin, or SIM_UNDRIVEN. */
void gpio_reset(int (*drive)(int pin))
{
	memset(&block, 0, sizeof(block));
	outside_drive = drive;
}

u32 gpio_read(u32 offset)
{
	u32 levels = 0;

	switch (offset) {
	case GPFSEL0 ... GPFSEL5:
		return block.fsel[offset / 4];
	case GPLEV0:
		for (int pin = 0; pin < PINS; pin++)
			levels |= gpio_level(pin) ? BIT(pin) : 0;
		return levels;
	case GPEDS0:
		return block.events;
	case GPREN0:
		return block.on_rise;
	case GPFEN0:
		return block.on_fall;
	default:
		return 0;
	}
}

/* Returns false for a register that is not modelled. */
bool gpio_write(u32 offset, u32 value)
{
	switch (offset) {
	case GPFSEL0 ... GPFSEL5:
		block.fsel[offset / 4] = value;
		break;
	case GPSET0:
		block.latch |= value;
		break;
	case GPCLR0:
		block.latch &= ~value;
		break;
	case GPEDS0:
		block.events &= ~value;
		break;
	case GPREN0:
		block.on_rise = value;
		break;
	case GPFEN0:
		block.on_fall = value;
		break;
	case GPPUD:
		block.pud = value;
		break;
	case GPPUDCLK0:
		pulled_up = block.pud == PUD_UP ? pulled_up | value : pulled_up & ~value;
		break;
	default:
		return false;
	}
	return true;
}
