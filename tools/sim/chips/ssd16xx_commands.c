// SPDX-License-Identifier: GPL-2.0-only
/* Solomon SSD16xx: the commands of each controller, with their lengths and defaults. */
#include "ssd16xx.h"

/*
 * The SSD1608 reserves 08 and 39. They program later chips, so they count as programming here too.
 * Its reads get no answer, because they work only on its parallel bus.
 */
static const struct sim_command ssd1608_list[] = {
	{ SSD_GATES,		3, SIM_REG,	{ 0 } },
	{ SSD_GATE_VOLTAGE,	1, SIM_REG,	{ 0xea } },
	{ SSD_SOURCE_VOLTAGE,	1, SIM_REG,	{ 0x0a } },
	{ SSD1608_GATE_LEVELS,	1, SIM_PASSIVE | SIM_OPAQUE, { 0 } },
	{ SSD_BURN_INITIAL,	0, SIM_BURNS,	{ 0 } },
	{ SSD1608_NON_OVERLAP,	1, SIM_PASSIVE,	{ 0x05 } },
	{ SSD_SOFT_START,	3, SIM_REG,	{ 0xcf, 0xce, 0x8d } },
	{ SSD_FIRST_GATE,	2, SIM_PASSIVE | SIM_OPAQUE, { 0 } },
	{ SSD_DEEP_SLEEP,	1, 0,		{ 0 } },
	{ SSD_ENTRY_MODE,	1, SIM_REG,	{ 0x03 } },
	{ SSD_SW_RESET,		0, 0,		{ 0 } },
	{ SSD_TEMPERATURE,	2, SIM_REG,	{ 0x7f, 0xf0 } },
	{ SSD_READ_TEMPERATURE,	0, 0,		{ 0 } },
	{ SSD_SENSOR_COMMAND,	3, 0,		{ 0 } },
	{ SSD1608_SENSE,	0, 0,		{ 0 } },
	{ SSD_ACTIVATE,		0, 0,		{ 0 } },
	{ SSD_RAM_OPTIONS,	1, SIM_REG,	{ 0x01 } },
	{ SSD_STAGES,		1, SIM_REG,	{ 0xff } },
	{ SSD_WRITE_NEW,	0, SIM_PIXELS,	{ 0 } },
	{ SSD1608_READ_RAM,	0, 0,		{ 0 } },
	{ SSD_SENSE_VCOM,	0, 0,		{ 0 } },
	{ SSD_SENSE_DURATION,	1, SIM_PASSIVE,	{ 0x09 } },
	{ SSD_BURN_VCOM,	0, SIM_BURNS,	{ 0 } },
	{ SSD_VCOM,		1, SIM_REG,	{ 0 } },
	{ SSD_READ_OPTION,	0, 0,		{ 0 } },
	{ SSD_BURN_WAVEFORM,	0, SIM_BURNS,	{ 0 } },
	{ SSD_LUT,		SSD1608_LUT_SIZE, SIM_REG, { 0 } },
	{ SSD1608_READ_LUT,	0, 0,		{ 0 } },
	{ SSD_BURN_OPTION,	0, SIM_BURNS,	{ 0 } },
	{ SSD_OPTION,		1, SIM_PASSIVE | SIM_OPAQUE, { 0 } },
	{ SSD_BURN_MODE,	0, SIM_BURNS,	{ 0 } },
	{ SSD_DUMMY_LINES,	1, SIM_REG,	{ 0x02 } },
	{ SSD_LINE_WIDTH,	1, SIM_REG,	{ 0x08 } },
	{ SSD_BORDER,		1, SIM_REG,	{ 0x71 } },
	{ SSD_WINDOW_X,		2, SIM_REG,	{ 0x00, 0x1d } },
	{ SSD_WINDOW_Y,		4, SIM_REG,	{ 0x00, 0x00, 0x3f, 0x01 } },
	{ SSD_COUNTER_X,	1, SIM_PASSIVE,	{ 0 } },
	{ SSD_COUNTER_Y,	2, SIM_PASSIVE,	{ 0 } },
	{ SSD1608_NOP,		0, SIM_NOP,	{ 0 } },
};

static const struct sim_command ssd168x_list[] = {
	{ SSD_GATES,		3, SIM_REG,	{ 0 } },
	{ SSD_GATE_VOLTAGE,	1, SIM_REG,	{ 0 } },
	{ SSD_SOURCE_VOLTAGE,	3, SIM_REG,	{ 0x41, 0xa8, 0x32 } },
	{ SSD_BURN_INITIAL,	0, SIM_BURNS,	{ 0 } },
	{ SSD_WRITE_INITIAL,	4, SIM_PASSIVE,	{ 0 } },
	{ SSD_READ_INITIAL,	0, 0,		{ 0 } },
	{ SSD_SOFT_START,	4, SIM_REG,	{ 0x8b, 0x9c, 0x96, 0x0f } },
	{ SSD_FIRST_GATE,	2, SIM_PASSIVE | SIM_OPAQUE, { 0 } },
	{ SSD_DEEP_SLEEP,	1, 0,		{ 0 } },
	{ SSD_ENTRY_MODE,	1, SIM_REG,	{ 0x03 } },
	{ SSD_SW_RESET,		0, 0,		{ 0 } },
	{ SSD_DETECT_HV,	1, 0,		{ 0 } },
	{ SSD_DETECT_VCI,	1, 0,		{ 0x04 } },
	{ SSD_SENSOR,		1, SIM_REG,	{ 0x48 } },
	{ SSD_TEMPERATURE,	2, SIM_REG,	{ 0x7f, 0xf0 } },
	{ SSD_READ_TEMPERATURE,	0, 0,		{ 0 } },
	{ SSD_SENSOR_COMMAND,	3, 0,		{ 0 } },
	{ SSD_ACTIVATE,		0, 0,		{ 0 } },
	{ SSD_RAM_OPTIONS,	2, SIM_REG,	{ 0 } },
	{ SSD_STAGES,		1, SIM_REG,	{ 0xff } },
	{ SSD_WRITE_NEW,	0, SIM_PIXELS,	{ 0 } },
	{ SSD_WRITE_OLD,	0, SIM_PIXELS,	{ 0 } },
	{ SSD_READ_RAM,		0, 0,		{ 0 } },
	{ SSD_SENSE_VCOM,	0, 0,		{ 0 } },
	{ SSD_SENSE_DURATION,	1, SIM_PASSIVE,	{ 0x49 } },
	{ SSD_BURN_VCOM,	0, SIM_BURNS,	{ 0 } },
	{ SSD_VCOM_CONTROL,	2, SIM_REG,	{ 0 } },
	{ SSD_VCOM,		1, SIM_REG,	{ 0 } },
	{ SSD_READ_OPTION,	0, 0,		{ 0 } },
	{ SSD_READ_USER_ID,	0, 0,		{ 0 } },
	{ SSD_READ_STATUS,	0, SIM_STATUS,	{ 0 } },
	{ SSD_BURN_WAVEFORM,	0, SIM_BURNS,	{ 0 } },
	{ SSD_LOAD_WAVEFORM,	0, 0,		{ 0 } },
	{ SSD_LUT,		SSD168X_LUT_SIZE, SIM_REG, { 0 } },
	{ SSD_CRC,		0, 0,		{ 0 } },
	{ SSD_READ_CRC,		0, 0,		{ 0 } },
	{ SSD_BURN_OPTION,	0, SIM_BURNS,	{ 0 } },
	{ SSD_OPTION,		10, SIM_REG,	{ 0 } },
	{ SSD_USER_ID,		10, SIM_PASSIVE, { 0 } },
	{ SSD_BURN_MODE,	0, SIM_BURNS,	{ 0 } },
	{ SSD_BORDER,		1, SIM_REG,	{ 0xc0 } },
	{ SSD_END_OPTION,	1, SIM_REG,	{ 0x02 } },
	{ SSD_READ_RAM_OPTION,	1, SIM_PASSIVE,	{ 0 } },
	/* The SSD1681's datasheet gives these defaults too, though they do not match its RAM. */
	{ SSD_WINDOW_X,		2, SIM_REG,	{ 0x00, 0x15 } },
	{ SSD_WINDOW_Y,		4, SIM_REG,	{ 0x00, 0x00, 0x27, 0x01 } },
	{ SSD_FILL_OLD,		1, 0,		{ 0 } },
	{ SSD_FILL_NEW,		1, 0,		{ 0 } },
	{ SSD_COUNTER_X,	1, SIM_PASSIVE,	{ 0 } },
	{ SSD_COUNTER_Y,	2, SIM_PASSIVE,	{ 0 } },
	/* These belong to older controllers. Vendor code sends them, and they have no effect. */
	{ SSD_ANALOG_BLOCK,	1, SIM_REG,	{ 0 } },
	{ SSD_DIGITAL_BLOCK,	1, SIM_REG,	{ 0 } },
	{ SSD_NOP,		0, SIM_NOP,	{ 0 } },
};

/* The SSD1683's default window is not published. Assume the whole RAM, as on the others. */
static const struct sim_command ssd1683_list[] = {
	{ SSD_TEMPERATURE,	1, SIM_REG,	{ 0x7f } },
	{ SSD_LUT,		SSD1683_LUT_SIZE, SIM_REG, { 0 } },
	{ SSD_WINDOW_X,		2, SIM_REG,	{ 0x00, 0x31 } },
	{ SSD_WINDOW_Y,		4, SIM_REG,	{ 0x00, 0x00, 0x2b, 0x01 } },
};

static const struct sim_command ssd1677_list[] = {
	{ SSD_SOFT_START,	5, SIM_REG,	{ 0 } },
	{ SSD1677_WRITE_DITHERED, 0, 0,		{ 0 } },
	{ SSD_LUT,		SSD1677_LUT_SIZE, SIM_REG, { 0 } },
	{ SSD_END_OPTION,	0, SIM_ABSENT,	{ 0 } },
	{ SSD_WINDOW_X,		4, SIM_REG,	{ 0x00, 0x00, 0xbf, 0x03 } },
	{ SSD_WINDOW_Y,		4, SIM_REG,	{ 0x00, 0x00, 0xa7, 0x02 } },
	{ SSD1677_DITHER,	4, SIM_PASSIVE,	{ 0 } },
	{ SSD_COUNTER_X,	2, SIM_PASSIVE,	{ 0 } },
};

static const struct sim_command ssd1607_list[] = {
	{ SSD_SOFT_START,	3, SIM_REG,	{ 0x87, 0x86, 0x85 } },
	{ SSD_DUMMY_LINES,	1, SIM_REG,	{ 0x16 } },
	{ SSD_WINDOW_X,		2, SIM_REG,	{ 0x00, 0x18 } },
	{ SSD_WINDOW_Y,		4, SIM_REG,	{ 0x00, 0x00, 0x2b, 0x01 } },
};

/* Its datasheet lacks SSD_SOFT_START and the NOP, but Waveshare sends them. */
static const struct sim_command il3895_list[] = {
	{ SSD_GATES,		2, SIM_REG,	{ 0 } },
	{ SSD_GATE_VOLTAGE,	2, SIM_REG,	{ 0x10, 0x0a } },
	{ SSD_SOURCE_VOLTAGE,	1, SIM_REG,	{ 0x19 } },
	{ SSD1608_GATE_LEVELS,	0, SIM_ABSENT,	{ 0 } },
	{ SSD1608_NON_OVERLAP,	0, SIM_ABSENT,	{ 0 } },
	{ SSD_FIRST_GATE,	1, SIM_PASSIVE | SIM_OPAQUE, { 0 } },
	{ SSD_READ_TEMPERATURE,	0, SIM_ABSENT,	{ 0 } },
	{ SSD_SENSOR_COMMAND,	0, SIM_ABSENT,	{ 0 } },
	{ SSD1608_SENSE,	0, SIM_ABSENT,	{ 0 } },
	{ SSD1608_READ_RAM,	0, SIM_ABSENT,	{ 0 } },
	{ SSD_READ_OPTION,	0, SIM_ABSENT,	{ 0 } },
	{ SSD_READ_STATUS,	0, 0,		{ 0 } },
	{ SSD_LUT,		IL3895_LUT_SIZE, SIM_REG, { 0 } },
	{ SSD1608_READ_LUT,	0, SIM_ABSENT,	{ 0 } },
	{ SSD_DUMMY_LINES,	1, SIM_REG,	{ 0x06 } },
	{ SSD_LINE_WIDTH,	1, SIM_REG,	{ 0x0b } },
	{ SSD_WINDOW_X,		2, SIM_REG,	{ 0x00, 0x12 } },
	{ SSD_WINDOW_Y,		2, SIM_REG,	{ 0x00, 0xf9 } },
	{ SSD_COUNTER_Y,	1, SIM_PASSIVE,	{ 0 } },
};

/* The SSD1675A has no datasheet. This is the B's list, with the lengths that Waveshare sends. */
static const struct sim_command ssd1675_list[] = {
	{ SSD_RAM_OPTIONS,	1, SIM_REG,	{ 0 } },
	{ SSD_LUT,		SSD1675_LUT_SIZE, SIM_REG, { 0 } },
	{ SSD_OPTION,		7, SIM_REG,	{ 0 } },
	{ SSD_DUMMY_LINES,	1, SIM_REG,	{ 0x30 } },
	{ SSD_LINE_WIDTH,	1, SIM_REG,	{ 0x0a } },
	{ SSD_END_OPTION,	0, SIM_ABSENT,	{ 0 } },
	{ SSD_WINDOW_X,		2, SIM_REG,	{ 0x00, 0x13 } },
};

static const struct sim_command ssd1619_list[] = {
	{ SSD_WRITE_INITIAL,	0, SIM_ABSENT,	{ 0 } },
	{ SSD_READ_INITIAL,	0, SIM_ABSENT,	{ 0 } },
	{ SSD_VCOM_CONTROL,	0, SIM_ABSENT,	{ 0 } },
	{ SSD_DUMMY_LINES,	1, SIM_REG,	{ 0x2c } },
	{ SSD_WINDOW_X,		2, SIM_REG,	{ 0x00, 0x31 } },
	{ SSD_WINDOW_Y,		4, SIM_REG,	{ 0x00, 0x00, 0x2b, 0x01 } },
};

/* Pimoroni sends its SSD1683 these commands of older chips. They have no effect. */
static const struct sim_command inky_ssd1683_list[] = {
	{ SSD_DUMMY_LINES,	1, SIM_REG,	{ 0 } },
	{ SSD_LINE_WIDTH,	1, SIM_REG,	{ 0 } },
};

/* What the second chip of a cascade is known to take, and what would program it */
static const struct sim_command cascade_list[] = {
	{ SIM_SECOND_BIT | SSD_ENTRY_MODE,	0, SIM_SECOND, { 0 } },
	{ SIM_SECOND_BIT | SSD_WRITE_NEW,	0, SIM_SECOND, { 0 } },
	{ SIM_SECOND_BIT | SSD_WRITE_OLD,	0, SIM_SECOND, { 0 } },
	{ SIM_SECOND_BIT | SSD_WINDOW_X,	0, SIM_SECOND, { 0 } },
	{ SIM_SECOND_BIT | SSD_WINDOW_Y,	0, SIM_SECOND, { 0 } },
	{ SIM_SECOND_BIT | SSD_COUNTER_X,	0, SIM_SECOND, { 0 } },
	{ SIM_SECOND_BIT | SSD_COUNTER_Y,	0, SIM_SECOND, { 0 } },
	{ SIM_SECOND_BIT | SSD_BURN_INITIAL,	0, SIM_SECOND, { 0 } },
	{ SIM_SECOND_BIT | SSD_BURN_VCOM,	0, SIM_SECOND, { 0 } },
	{ SIM_SECOND_BIT | SSD_BURN_WAVEFORM,	0, SIM_SECOND, { 0 } },
	{ SIM_SECOND_BIT | SSD_BURN_OPTION,	0, SIM_SECOND, { 0 } },
	{ SIM_SECOND_BIT | SSD_BURN_MODE,	0, SIM_SECOND, { 0 } },
};

const struct sim_commands sim_ssd1608_commands = SIM_COMMANDS(ssd1608_list, NULL);
const struct sim_commands sim_ssd1607_commands = SIM_COMMANDS(ssd1607_list, &sim_ssd1608_commands);
const struct sim_commands sim_il3895_commands = SIM_COMMANDS(il3895_list, &sim_ssd1608_commands);
const struct sim_commands sim_ssd168x_commands = SIM_COMMANDS(ssd168x_list, NULL);
const struct sim_commands sim_ssd1675_commands = SIM_COMMANDS(ssd1675_list, &sim_ssd168x_commands);
const struct sim_commands sim_ssd1619_commands = SIM_COMMANDS(ssd1619_list, &sim_ssd1675_commands);
const struct sim_commands sim_ssd1683_commands = SIM_COMMANDS(ssd1683_list, &sim_ssd168x_commands);
const struct sim_commands sim_ssd1677_commands = SIM_COMMANDS(ssd1677_list, &sim_ssd168x_commands);
const struct sim_commands sim_inky_ssd1683_commands = SIM_COMMANDS(inky_ssd1683_list, NULL);
const struct sim_commands sim_cascade_commands = SIM_COMMANDS(cascade_list, NULL);
