/* SPDX-License-Identifier: GPL-2.0-only */
/* Compiles a sequence: a list of commands, delays and waits. */
#ifndef PANELS_STEPS_H
#define PANELS_STEPS_H

#include "output.h"

bool put_steps(struct output *output, struct node list);

#endif
