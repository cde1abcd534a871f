/* SPDX-License-Identifier: GPL-2.0-only */
/* Moves the kernel's text console (fbcon) onto a panel and off it. */
#ifndef EPDCTL_CONSOLE_H
#define EPDCTL_CONSOLE_H

#include "device.h"

#define CONSOLE_TTY	"/dev/tty1"

/* console.c */
void console_switch(const struct device *device, bool on, const char *font);

/* fbcon.c; consoles are numbered from 1, like their ttys */
bool fbcon_exists(void);
bool fbcon_is_bound(void);
void fbcon_bind(bool bind);
int fbcon_get_map(int fb, int console);
void fbcon_set_map(int fb, int console);
bool console_is_on(const struct device *device);

/* font.c */
bool font_set(int tty, const char *name);
void font_choose(int tty, int width, int height);
void font_reset(int tty);

#endif
