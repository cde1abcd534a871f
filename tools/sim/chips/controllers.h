/* SPDX-License-Identifier: GPL-2.0-only */
/* The emulated controllers. */
#ifndef SIM_CONTROLLERS_H
#define SIM_CONTROLLERS_H

#include "model/controller.h"

extern const struct sim_controller sim_controllers[SIM_NO_CHIP], sim_no_controller;

/* The parts that they are made of */
extern const struct sim_family sim_ssd1608_family, sim_ssd168x_family;
extern const struct sim_family sim_uc8151_family, sim_uc8179_family;
extern const struct sim_family sim_jd796xx_family, sim_spectra6_family;
extern const struct sim_commands sim_ssd1608_commands, sim_ssd168x_commands;
extern const struct sim_commands sim_ssd1683_commands, sim_ssd1677_commands;
extern const struct sim_commands sim_uc8151_commands, sim_uc8179_commands;
extern const struct sim_commands sim_jd796xx_commands, sim_spectra6_commands;

#endif
