// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * Decides what may be sent to a controller. The panels share one connector, and one
 * family's everyday command is another's order to burn its OTP. The checker of
 * descriptions and the bus both apply these rules.
 */

#include <linux/kernel.h>

#include "controllers/controller.h"

/* Returns NULL if @opcode must never be sent to @controller. */
const struct drm_epd_command *drm_epd_command_find(const struct drm_epd_controller *controller,
						   u16 opcode)
{
	unsigned int i;

	for (i = 0; i < controller->num_commands; i++)
		if (controller->commands[i].opcode == opcode)
			return &controller->commands[i];

	return NULL;
}

/* Returns NULL if @command may be sent with these parameters, or else the reason. */
const char *drm_epd_command_check(const struct drm_epd_controller *controller,
				  const struct drm_epd_command *command, const u8 *data,
				  size_t len)
{
	size_t i;

	if ((command->flags & DRM_EPD_COMMAND_LUT) && controller->lut_size) {
		if (len != controller->lut_size)
			return "the table does not have the controller's size";
	} else if (command->name) {
		if (len < command->min_len)
			return "the command has too few parameters";
		if (len > command->max_len)
			return "the command has too many parameters";
	}

	for (i = 0; i < len && i < ARRAY_SIZE(command->forbidden); i++)
		if (data[i] & command->forbidden[i])
			return "a parameter has a bit set that can damage the chip";

	return NULL;
}
