/* SPDX-License-Identifier: GPL-2.0-only */
/* The emulated panels, by name. */
#ifndef SIM_PANELS_H
#define SIM_PANELS_H

#include "model/controller.h"

#define SIM_NO_PANEL	"none"

int sim_panel_find(struct sim_panel *panel, const char *name);

#endif
