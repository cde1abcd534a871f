/* SPDX-License-Identifier: GPL-2.0-only */
/* A Raspberry Pi 3's header inside QEMU: the GPIO block, and emulated panels on its pins. */
#ifndef PI_HEADER_H
#define PI_HEADER_H

#include <stdint.h>

#include "sim.h"

#define NO_PIN		(-1)

enum pin_function {
	PIN_INPUT = 0,
	PIN_OUTPUT = 1,
	PIN_ALT0 = 4,
};

/* gpio.c */
void gpio_reset(int (*drive)(int pin));
u32 gpio_read(u32 offset);
bool gpio_write(u32 offset, u32 value);
enum pin_function gpio_function(int pin);
bool gpio_is_output(int pin);
bool gpio_level(int pin);
void gpio_edges(int pin, bool rose, bool fell);
bool gpio_interrupt(void);

/* panels.c */
void panels_plug_in(const char *wiring);
void panels_before_reset(void);
void panels_advance(uint64_t now);
uint64_t panels_next_event(void);
void panels_follow_pins(void);
int panels_drive(int pin);
void panels_spi_control(u32 control);
u8 panels_spi_byte(u8 byte, u32 hz);
bool panels_request(unsigned int index, const char *request, struct sim_text *answer);
void panels_print_violations(FILE *file);

#endif
