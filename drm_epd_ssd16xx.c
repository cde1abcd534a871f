// SPDX-License-Identifier: GPL-2.0-only
/*
 * Solomon SSD1608, SSD1680, SSD1681, SSD1683 and SSD1677.
 *
 * Work is done in stages, chosen by one command and started by another. The
 * SSD1608 has one RAM port, and keeps the old picture to itself. The others, all
 * called SSD168x here, have two planes.
 */

#include <linux/bitops.h>
#include <linux/kernel.h>

#include "engine/chip.h"
#include "controllers/ssd16xx.h"

#define RESET_SETTLE_MS		20
#define SW_RESET_MS		10

/* A JD796xx holds BUSY at our idle level for some 32 ms after a reset. */
#define FIRST_RESET_SETTLE_MS	50

#define STAGES_ON		(SSD_STAGE_CLOCK_ON | SSD_STAGE_ANALOG_ON)
#define STAGES_OFF		(SSD_STAGE_ANALOG_OFF | SSD_STAGE_CLOCK_OFF)

/* Above this, the register still holds its reset value: no sensor has answered. */
#define MAX_SENSOR_MILLIDEGREES	125000

/* Written after each reset. Neither a sensor nor a restart puts this in the register. */
#define MARK_MILLIDEGREES	126000

/* BUSY is no longer than this if the stages around a waveform are all that runs. */
#define NO_STAGE_MS		40
#define ANALOG_ON_MS		100
#define ANALOG_OFF_MS		270

/* As measured on an SSD1681. The SSD1608 takes 72 ms. */
#define USUAL_ANALOG_ON_MS	92

/* The SSD1680 can number its sources from S8, up to this many. */
#define SSD1680_SHORT_SOURCES	160

/* Its datasheet allows no shorter scan. */
#define SSD1677_LEAST_GATES	300U

static int ssd16xx_run(struct drm_epd_bus *bus, u8 stages)
{
	drm_epd_bus_send(bus, SSD_STAGES, stages);
	drm_epd_bus_send(bus, SSD_ACTIVATE);

	return drm_epd_bus_wait(bus);
}

static int ssd16xx_set_up(struct drm_epd_chip *chip)
{
	unsigned int last_gate = chip->panel->height - 1;
	struct drm_epd_bus *bus = &chip->bus;

	if (chip->panel->controller == DRM_EPD_SSD1677)
		last_gate = max(last_gate, SSD1677_LEAST_GATES - 1);

	drm_epd_bus_send(bus, SSD_DRIVER_OUTPUT, last_gate & 0xff, last_gate >> 8, 0x00);
	drm_epd_bus_send(bus, SSD_ENTRY_MODE, SSD_ENTRY_X_INCREMENT | SSD_ENTRY_Y_INCREMENT);

	return drm_epd_bus_sequence(bus, chip->panel->setup);
}

static int ssd16xx_reset(struct drm_epd_chip *chip)
{
	return drm_epd_chip_reset(chip, chip->identified ? RESET_SETTLE_MS : FIRST_RESET_SETTLE_MS);
}

static int ssd16xx_load(struct drm_epd_chip *chip, const struct drm_epd_update *update)
{
	const struct drm_epd_waveform *waveform = update->waveform;

	if (waveform->border)
		drm_epd_bus_send(&chip->bus, SSD_BORDER, waveform->border[update->border]);

	return drm_epd_bus_sequence(&chip->bus, waveform->setup);
}

static bool ssd16xx_counts_from_s8(const struct drm_epd_panel *panel)
{
	return panel->controller == DRM_EPD_SSD1680 && panel->source_offset == 8 &&
	       panel->width <= SSD1680_SHORT_SOURCES;
}

/* Sends the first @count of a window's left and right ends, in the chip's unit. */
static void ssd16xx_send_x(struct drm_epd_chip *chip, u8 command, const struct drm_rect *window,
			   size_t count)
{
	const struct drm_epd_panel *panel = chip->panel;
	unsigned int offset = ssd16xx_counts_from_s8(panel) ? 0 : panel->source_offset;
	unsigned int left = window->x1 + offset, right = window->x2 - 1 + offset;
	const u8 pixels[] = { left & 0xff, left >> 8, right & 0xff, right >> 8 };
	const u8 bytes[] = { left / 8, right / 8 };

	if (panel->controller == DRM_EPD_SSD1677)
		drm_epd_bus_write(&chip->bus, command, pixels, 2 * count);
	else
		drm_epd_bus_write(&chip->bus, command, bytes, count);
}

static void ssd16xx_set_window(struct drm_epd_chip *chip, const struct drm_rect *window)
{
	unsigned int top = window->y1, bottom = window->y2 - 1;

	ssd16xx_send_x(chip, SSD_RAM_X_WINDOW, window, 2);
	drm_epd_bus_send(&chip->bus, SSD_RAM_Y_WINDOW, top & 0xff, top >> 8,
			 bottom & 0xff, bottom >> 8);
}

/* Whether the planes share their address counters is not agreed, so each write sets them. */
static int ssd16xx_write_plane(struct drm_epd_chip *chip, u8 command,
			       const struct drm_epd_update *update, unsigned int plane,
			       const struct drm_rect *window)
{
	ssd16xx_send_x(chip, SSD_RAM_X_COUNTER, window, 1);
	drm_epd_bus_send(&chip->bus, SSD_RAM_Y_COUNTER, window->y1 & 0xff, window->y1 >> 8);

	return drm_epd_chip_write_plane(chip, command, update, plane, window);
}

/* Only a partial refresh is likely to be followed at once, so only it leaves the pump on. */
static int ssd16xx_display(struct drm_epd_chip *chip, const struct drm_epd_update *update,
			   u8 stages)
{
	stages |= SSD_STAGE_DISPLAY;
	if (!chip->powered)
		stages |= STAGES_ON;

	chip->powered = update->waveform->differential;
	if (!chip->powered)
		stages |= STAGES_OFF;

	drm_epd_bus_send(&chip->bus, SSD_STAGES, stages);

	return drm_epd_chip_run_refresh(chip, SSD_ACTIVATE, NULL, 0);
}

static int ssd16xx_power_off(struct drm_epd_chip *chip)
{
	return ssd16xx_run(&chip->bus, STAGES_OFF);
}

/* BUSY stays high from here until the next reset. */
static int ssd16xx_sleep(struct drm_epd_chip *chip)
{
	return drm_epd_bus_send(&chip->bus, SSD_DEEP_SLEEP, SSD_DEEP_SLEEP_MODE_1);
}

/* SSD1608 */

/* The reset loads the factory's VCOM from OTP. A software reset is not said to, so none follows. */
static int ssd1608_wake(struct drm_epd_chip *chip)
{
	ssd16xx_reset(chip);

	return ssd16xx_set_up(chip);
}

static int ssd1608_prepare(struct drm_epd_chip *chip, const struct drm_epd_update *update)
{
	if (chip->waveform == update->waveform)
		return 0;

	ssd16xx_load(chip, update);
	if (chip->vcom_mv)
		drm_epd_bus_send(&chip->bus, SSD_VCOM, SSD1608_VCOM(chip->vcom_mv));

	return chip->bus.error;
}

static int ssd1608_write(struct drm_epd_chip *chip, const struct drm_epd_update *update,
			 const struct drm_rect *window)
{
	ssd16xx_set_window(chip, window);

	return ssd16xx_write_plane(chip, SSD_WRITE_BW_RAM, update, 1, window);
}

static int ssd1608_refresh(struct drm_epd_chip *chip, const struct drm_epd_update *update)
{
	return ssd16xx_display(chip, update, 0);
}

static const u8 ssd1608_commands[] = {
	SSD_DRIVER_OUTPUT, SSD_SOFT_START, SSD_DEEP_SLEEP, SSD_ENTRY_MODE, SSD_ACTIVATE,
	SSD_STAGES, SSD_WRITE_BW_RAM, SSD_VCOM, SSD_WRITE_LUT, SSD1608_DUMMY_LINES,
	SSD1608_GATE_TIME, SSD_BORDER, SSD_RAM_X_WINDOW, SSD_RAM_Y_WINDOW, SSD_RAM_X_COUNTER,
	SSD_RAM_Y_COUNTER,
};

const struct drm_epd_family drm_epd_ssd1608 = {
	.protocol = {
		.allowed = ssd1608_commands,
		.num_allowed = ARRAY_SIZE(ssd1608_commands),
		.max_write_hz = 4000000,
		/* Whatever the Midas datasheet says: all working code waits for low. */
		.busy_level = 1,
		.nop = SSD1608_NOP,
	},
	.power_on_ms = USUAL_ANALOG_ON_MS,
	.hidden_old_plane = true,
	.wake = ssd1608_wake,
	.prepare = ssd1608_prepare,
	.write = ssd1608_write,
	.refresh = ssd1608_refresh,
	.power_off = ssd16xx_power_off,
	.sleep = ssd16xx_sleep,
};

/* SSD1680, SSD1681, SSD1683 and SSD1677 */

/* The SSD1683 has only the first byte, the whole degrees. */
static size_t ssd168x_temperature_len(struct drm_epd_chip *chip)
{
	return chip->panel->controller == DRM_EPD_SSD1683 ? 1 : 2;
}

static int ssd168x_write_temperature(struct drm_epd_chip *chip, int millidegrees)
{
	int sixteenths = DIV_ROUND_CLOSEST(millidegrees * 16, 1000);
	const u8 data[] = { sixteenths >> 4, sixteenths << 4 };

	return drm_epd_bus_write(&chip->bus, SSD_WRITE_TEMPERATURE, data,
				 ssd168x_temperature_len(chip));
}

static int ssd168x_temperature_register(struct drm_epd_chip *chip)
{
	u8 data[2] = { };

	drm_epd_bus_read(&chip->bus, SSD_READ_TEMPERATURE, data, ssd168x_temperature_len(chip));

	return sign_extend32(data[0] << 4 | data[1] >> 4, 11) * 1000 / 16;
}

static int ssd168x_wake(struct drm_epd_chip *chip)
{
	struct drm_epd_bus *bus = &chip->bus;

	/* Only the software reset drops uploaded voltages, and undoes any swap of the planes. */
	ssd16xx_reset(chip);
	drm_epd_bus_send(bus, SSD_SW_RESET);
	drm_epd_bus_delay(bus, SW_RESET_MS);
	drm_epd_bus_wait(bus);

	ssd16xx_set_up(chip);
	if (chip->panel->controller == DRM_EPD_SSD1680)
		drm_epd_bus_send(bus, SSD_RAM_OPTIONS, 0x00,
				 ssd16xx_counts_from_s8(chip->panel) ? SSD_SOURCES_FROM_S8 : 0x00);
	drm_epd_bus_send(bus, SSD_SENSOR,
			 chip->external_sensor ? SSD_SENSOR_EXTERNAL : SSD_SENSOR_INTERNAL);

	if (chip->identified ? chip->readable : bus->can_read)
		ssd168x_write_temperature(chip, MARK_MILLIDEGREES);

	return bus->error;
}

static int ssd168x_identify(struct drm_epd_chip *chip)
{
	struct drm_epd_findings *id = &chip->findings;
	struct drm_epd_bus *bus = &chip->bus;
	u8 data[DRM_EPD_MAX_READ];

	chip->readable = ssd168x_temperature_register(chip) == MARK_MILLIDEGREES;
	if (!chip->readable)
		return bus->error;

	drm_epd_bus_read(bus, SSD_READ_STATUS, data, 1);
	data[0] &= SSD_STATUS_CHIP_ID;
	drm_epd_id_set(&id->revision, data, 1);

	drm_epd_bus_read(bus, SSD_READ_USER_ID, data, 10);
	drm_epd_id_set(&id->user_id, data, 10);

	drm_epd_bus_read(bus, SSD_READ_DISPLAY_OPTION, data, 11);
	drm_epd_id_set(&id->waveform_version, data + 7, 4);

	return bus->error;
}

static u8 ssd168x_mode(const struct drm_epd_waveform *waveform)
{
	return waveform->differential || waveform->mode_2 ? SSD_STAGE_MODE_2 : 0;
}

static u8 ssd168x_load_stages(const struct drm_epd_update *update)
{
	if (update->waveform->origin == DRM_EPD_UPLOADED)
		return 0;
	if (update->waveform->origin == DRM_EPD_HIDDEN || update->force_temperature)
		return SSD_STAGE_LOAD_OTP;

	return SSD_STAGE_LOAD_OTP | SSD_STAGE_SAMPLE;
}

/* Vendors load a hidden waveform ahead. Any other would bring its VCOM over the label's. */
static bool ssd168x_loads_ahead(struct drm_epd_chip *chip, const struct drm_epd_waveform *waveform)
{
	return waveform->origin == DRM_EPD_HIDDEN ||
	       (waveform->origin == DRM_EPD_OTP && chip->vcom_mv);
}

static int ssd168x_prepare(struct drm_epd_chip *chip, const struct drm_epd_update *update)
{
	const struct drm_epd_waveform *waveform = update->waveform;
	struct drm_epd_bus *bus = &chip->bus;

	if (waveform->origin == DRM_EPD_OTP && update->force_temperature) {
		ssd168x_write_temperature(chip, update->temperature);
		if (ssd168x_loads_ahead(chip, waveform) && chip->loaded_at != update->temperature)
			chip->waveform = NULL;
		chip->loaded_at = update->temperature;
	}

	if (chip->waveform == waveform)
		return bus->error;

	ssd16xx_load(chip, update);
	if (ssd168x_loads_ahead(chip, waveform)) {
		/* Loading mode 2 by itself may swap the planes. */
		chip->ram_valid = false;
		drm_epd_chip_power_off(chip);
		ssd16xx_run(bus, SSD_STAGE_CLOCK_ON | ssd168x_load_stages(update) |
				 ssd168x_mode(waveform) | SSD_STAGE_CLOCK_OFF);
	}
	if (chip->vcom_mv)
		drm_epd_bus_send(bus, SSD_VCOM, SSD168X_VCOM(chip->vcom_mv));

	return bus->error;
}

static int ssd168x_write(struct drm_epd_chip *chip, const struct drm_epd_update *update,
			 const struct drm_rect *window)
{
	ssd16xx_set_window(chip, window);
	ssd16xx_write_plane(chip, SSD_WRITE_RED_RAM, update, 0, window);

	return ssd16xx_write_plane(chip, SSD_WRITE_BW_RAM, update, 1, window);
}

/* A restart puts the reset value in the temperature register. So may a missing LM75. */
static enum drm_epd_check ssd168x_kept_supply(struct drm_epd_chip *chip)
{
	int millidegrees = ssd168x_temperature_register(chip);

	/* All zeroes or all ones are such a temperature, and also what no answer reads as. */
	if (millidegrees >= -1000 && millidegrees <= 0)
		return DRM_EPD_CHECK_UNKNOWN;
	if (millidegrees <= MARK_MILLIDEGREES)
		return DRM_EPD_CHECK_PASSED;

	return chip->external_sensor ? DRM_EPD_CHECK_UNKNOWN : DRM_EPD_CHECK_FAILED;
}

static int ssd168x_refresh(struct drm_epd_chip *chip, const struct drm_epd_update *update)
{
	const struct drm_epd_waveform *waveform = update->waveform;
	unsigned int empty_ms = NO_STAGE_MS + ANALOG_ON_MS +
				(waveform->differential ? 0 : ANALOG_OFF_MS);
	/* Working code asks these chips for the supplies even if they are on. */
	u8 stages = STAGES_ON | ssd168x_mode(waveform);
	int ret;

	if (!ssd168x_loads_ahead(chip, waveform))
		stages |= ssd168x_load_stages(update);

	/* Sampling would wipe the sign of a restart while RAM was written. */
	if ((stages & SSD_STAGE_SAMPLE) && chip->readable &&
	    ssd168x_kept_supply(chip) == DRM_EPD_CHECK_FAILED)
		return DRM_EPD_CUT_SHORT;

	ret = ssd16xx_display(chip, update, stages);
	if (ret || waveform->origin == DRM_EPD_UPLOADED ||
	    chip->refresh_us >= empty_ms * USEC_PER_MSEC)
		return ret;

	/*
	 * With no such waveform for this temperature, the chip drives nothing and
	 * reports nothing. A lost supply looks the same, and is likelier in a full one.
	 */
	if (chip->kept_supply == DRM_EPD_CHECK_UNKNOWN)
		return update->kind == DRM_EPD_FULL ? 0 : DRM_EPD_NO_WAVEFORM;

	return chip->kept_supply == DRM_EPD_CHECK_PASSED ? DRM_EPD_NO_WAVEFORM : 0;
}

static int ssd168x_read_temperature(struct drm_epd_chip *chip)
{
	/* The only documented way to sample also loads a waveform, over an uploaded one. */
	chip->waveform = NULL;
	ssd16xx_run(&chip->bus, SSD_STAGE_CLOCK_ON | SSD_STAGE_SAMPLE | SSD_STAGE_LOAD_OTP |
				SSD_STAGE_CLOCK_OFF);
	chip->reading.millidegrees = ssd168x_temperature_register(chip);
	chip->reading.valid = chip->reading.millidegrees <= MAX_SENSOR_MILLIDEGREES;

	return chip->bus.error;
}

static enum drm_epd_check ssd168x_detect(struct drm_epd_bus *bus, u8 command, u8 level, u8 fault)
{
	u8 status;

	drm_epd_bus_send(bus, command, level);
	drm_epd_bus_wait(bus);
	drm_epd_bus_read(bus, SSD_READ_STATUS, &status, 1);

	return status & fault ? DRM_EPD_CHECK_FAILED : DRM_EPD_CHECK_PASSED;
}

static int ssd168x_check_supply(struct drm_epd_chip *chip, struct drm_epd_supply *supply)
{
	struct drm_epd_bus *bus = &chip->bus;

	chip->powered = true;
	ssd16xx_run(bus, STAGES_ON);
	supply->logic = ssd168x_detect(bus, SSD_VCI_DETECT, SSD_VCI_DETECT_2V5, SSD_STATUS_VCI_LOW);
	supply->high_voltage = ssd168x_detect(bus, SSD_HV_DETECT, SSD_HV_DETECT_ONCE,
					      SSD_STATUS_HV_NOT_READY);

	return bus->error;
}

static int ssd1677_sleep(struct drm_epd_chip *chip)
{
	return drm_epd_bus_send(&chip->bus, SSD_DEEP_SLEEP, SSD_DEEP_SLEEP_MODE_2);
}

static const u8 ssd168x_commands[] = {
	SSD_DRIVER_OUTPUT, SSD_GATE_VOLTAGE, SSD_SOURCE_VOLTAGE, SSD_DEEP_SLEEP, SSD_ENTRY_MODE,
	SSD_SW_RESET, SSD_HV_DETECT, SSD_VCI_DETECT, SSD_SENSOR, SSD_WRITE_TEMPERATURE,
	SSD_READ_TEMPERATURE, SSD_ACTIVATE, SSD_RAM_OPTIONS, SSD_STAGES, SSD_WRITE_BW_RAM,
	SSD_WRITE_RED_RAM, SSD_VCOM, SSD_READ_DISPLAY_OPTION, SSD_READ_USER_ID, SSD_READ_STATUS,
	SSD_WRITE_LUT, SSD_BORDER, SSD_END_OPTION, SSD_RAM_X_WINDOW, SSD_RAM_Y_WINDOW,
	SSD_RAM_X_COUNTER, SSD_RAM_Y_COUNTER, SSD_SOFT_START,
};

/* The headline is 20 MHz, but in mode 0 the 40 ns hold time allows no more than 12.5. */
#define SSD168X_FAMILY						\
	.protocol = {						\
		.allowed = ssd168x_commands,			\
		.num_allowed = ARRAY_SIZE(ssd168x_commands),	\
		.max_write_hz = 12500000,			\
		.busy_level = 1,				\
		.nop = SSD_NOP,					\
		.read_holds_cs = true,				\
	},							\
	.power_on_ms = USUAL_ANALOG_ON_MS,			\
	.repeats_power_on = true,				\
	.wake = ssd168x_wake,					\
	.identify = ssd168x_identify,				\
	.prepare = ssd168x_prepare,				\
	.write = ssd168x_write,					\
	.refresh = ssd168x_refresh,				\
	.kept_supply = ssd168x_kept_supply,			\
	.power_off = ssd16xx_power_off,				\
	.read_temperature = ssd168x_read_temperature,		\
	.check_supply = ssd168x_check_supply

const struct drm_epd_family drm_epd_ssd168x = {
	SSD168X_FAMILY,
	.sleep = ssd16xx_sleep,
};

const struct drm_epd_family drm_epd_ssd1677 = {
	SSD168X_FAMILY,
	.sleep = ssd1677_sleep,
};
