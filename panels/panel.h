/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What a panel declares and a controller family implements.
 *
 * This header and the tables in panels/ need no kernel behind them, so the
 * tools and the unit tests compile the very same data.
 */

#ifndef DRM_EPD_PANEL_H
#define DRM_EPD_PANEL_H

#include <linux/bits.h>
#include <linux/mod_devicetable.h>
#include <linux/types.h>

#include "pixel/frame.h"

struct drm_epd_chip;

enum drm_epd_controller {
	DRM_EPD_SSD1608,
	DRM_EPD_SSD1680,
	DRM_EPD_SSD1681,
	DRM_EPD_SSD1683,
	DRM_EPD_SSD1677,
	DRM_EPD_UC8151,
	DRM_EPD_UC8179,
	DRM_EPD_JD79661,
	DRM_EPD_JD79667,
	DRM_EPD_SPECTRA6,
	DRM_EPD_NUM_CONTROLLERS
};

#define DRM_EPD_MAX_VCOM_MV	3000

/**
 * struct drm_epd_controller_info - what a node may ask of a controller
 * @name: as on its datasheet
 * @sources: the greatest width of its glass
 * @gates: the greatest height
 * @offsets_sources: the glass may start at another source than the first
 * @min_vcom_mv: the least VCOM, without its sign, or 0 if it cannot be given in volts
 */
struct drm_epd_controller_info {
	const char *name;
	u16 sources;
	u16 gates;
	bool offsets_sources;
	u16 min_vcom_mv;
};

extern const struct drm_epd_controller_info drm_epd_controllers[DRM_EPD_NUM_CONTROLLERS];

/* What users ask for. */
enum drm_epd_mode {
	DRM_EPD_MODE_AUTO,
	DRM_EPD_MODE_PARTIAL,
	DRM_EPD_MODE_FULL,
	DRM_EPD_MODE_FAST,
	DRM_EPD_MODE_GRAY4,
	DRM_EPD_NUM_MODES
};

/* What the glass gets. All but a partial refresh drive every pixel. */
enum drm_epd_kind {
	DRM_EPD_FULL,
	DRM_EPD_FAST,
	DRM_EPD_GRAY,
	DRM_EPD_PARTIAL,
	DRM_EPD_NUM_KINDS
};

/* A border is an ink, or this. */
#define DRM_EPD_BORDER_FLOATING	DRM_EPD_NUM_INKS
#define DRM_EPD_NUM_BORDERS	(DRM_EPD_NUM_INKS + 1)

/* One command of a sequence, a pause, or another sequence. Sequences end with an empty entry. */
struct drm_epd_command {
	u8 code;
	u8 len;
	u16 delay_ms;
	const u8 *data;
	const struct drm_epd_command *sequence;
};

#define DRM_EPD_TABLE(_code, _table) { .code = (_code), .len = sizeof(_table), .data = (_table) }
#define DRM_EPD_COMMAND(_code, ...) DRM_EPD_TABLE(_code, ((const u8[]){ __VA_ARGS__ }))
#define DRM_EPD_INCLUDE(_sequence) { .sequence = (_sequence) }
#define DRM_EPD_DELAY(_ms) { .delay_ms = (_ms) }

/* Only the first follows the temperature. */
enum drm_epd_origin {
	DRM_EPD_OTP,
	DRM_EPD_HIDDEN,		/* in OTP, under a temperature that no room has */
	DRM_EPD_UPLOADED,
};

/**
 * struct drm_epd_waveform - one way to refresh a panel
 * @setup: commands that select or upload it
 * @select: for a hidden one on a UC81xx, the commands that follow the power-on
 * @border: the border register for each ink that the border can have
 * @plane_inks: for each 1-bit RAM plane, the inks that set a bit, as a mask
 * @origin: where it comes from
 * @differential: plane 0 holds the old picture, and only what differs is driven
 * @mode_2: an SSD16xx runs it in display mode 2, although it is not differential
 * @experimental: no vendor runs it on this very product
 * @max_run: how many may follow a full refresh, if the glass sets a limit
 */
struct drm_epd_waveform {
	const struct drm_epd_command *setup;
	const struct drm_epd_command *select;
	const u8 *border;
	u8 plane_inks[2];
	enum drm_epd_origin origin;
	bool differential;
	bool mode_2;
	bool experimental;
	u8 max_run;
};

/**
 * struct drm_epd_panel - a product: glass and the controller bonded to it
 * @name: what users call it; its overlay is "epd-" and this
 * @compatible: what device trees call it
 * @aliases: model numbers, stickers and the vendor library's module, separated by spaces
 * @note: advice for whoever chooses it, if any
 * @evidence: what its figures rest on
 * @controller: the chip
 * @width: visible columns, unrotated
 * @height: visible rows
 * @width_mm: width of the active area
 * @height_mm: its height
 * @source_offset: the source line of the first column; SSD16xx only
 * @mirror: DRM_EPD_FLIP_* for glass that is bonded against the order of RAM
 * @palette: its inks, outside gray mode
 * @min_celsius: lowest rated operating temperature
 * @max_celsius: highest rated operating temperature
 * @reset_pulses: pulses in a reset, where the vendor sends more than one
 * @pause_ms: on a Spectra 6, what its vendor allows after each wait for BUSY
 * @blind_ms: if its vendor draws without a working BUSY, the time allowed for a refresh
 * @setup: commands that every waveform needs after a reset
 * @finish: commands that follow the power-off; Spectra 6 only
 * @waveforms: by kind; all but the full one are optional
 * @typical_ms: how long each takes at room temperature, as others have measured
 *	or as its table adds up; 0 if unknown
 */
struct drm_epd_panel {
	const char *name;
	const char *compatible;
	const char *aliases;
	const char *note;
	const char *evidence;
	enum drm_epd_controller controller;
	u16 width;
	u16 height;
	u16 width_mm;
	u16 height_mm;
	u16 source_offset;
	u8 mirror;
	const struct drm_epd_palette *palette;
	s8 min_celsius;
	s8 max_celsius;
	u8 reset_pulses;
	u16 pause_ms;
	u16 blind_ms;
	const struct drm_epd_command *setup;
	const struct drm_epd_command *finish;
	const struct drm_epd_waveform *waveforms[DRM_EPD_NUM_KINDS];
	u16 typical_ms[DRM_EPD_NUM_KINDS];
};

/* The entries of the named panels come first. That of the generic one has no data. */
extern const struct of_device_id drm_epd_of_match[];
extern const struct spi_device_id drm_epd_spi_ids[];

extern const char *const drm_epd_mode_names[DRM_EPD_NUM_MODES];

const char *drm_epd_generic_panel(struct drm_epd_panel *panel, const char *controller,
				  unsigned int width, unsigned int height, bool red);

static inline bool drm_epd_panel_is_colour(const struct drm_epd_panel *panel)
{
	return panel->palette != &drm_epd_palette_mono;
}

static inline bool drm_epd_panel_has_mode(const struct drm_epd_panel *panel,
					  enum drm_epd_mode mode)
{
	switch (mode) {
	case DRM_EPD_MODE_PARTIAL:
		return panel->waveforms[DRM_EPD_PARTIAL];
	case DRM_EPD_MODE_FAST:
		return panel->waveforms[DRM_EPD_FAST];
	case DRM_EPD_MODE_GRAY4:
		return panel->waveforms[DRM_EPD_GRAY];
	default:
		return true;
	}
}

static inline const struct drm_epd_palette *
drm_epd_panel_palette(const struct drm_epd_panel *panel, enum drm_epd_mode mode)
{
	return mode == DRM_EPD_MODE_GRAY4 ? &drm_epd_palette_gray4 : panel->palette;
}

/**
 * struct drm_epd_protocol - how a controller behaves on the wire
 * @allowed: the only commands that the bus will send
 * @num_allowed: their number
 * @guarded: commands that would burn another family's OTP; the bus sends them
 *	only once the chip has shown what it is
 * @num_guarded: their number
 * @max_write_hz: the clock limit
 * @busy_level: the level of BUSY while the chip is busy
 * @nop: the command that pads 9-bit words to whole bytes, or 0 if the chip
 *	drops an unfinished word when chip select rises
 * @read_holds_cs: chip select stays low through a read; else it pulses per byte
 * @single_parameters: chip select pulses for each parameter of a command
 */
struct drm_epd_protocol {
	const u8 *allowed;
	size_t num_allowed;
	const u8 *guarded;
	size_t num_guarded;
	u32 max_write_hz;
	bool busy_level;
	u8 nop;
	bool read_holds_cs;
	bool single_parameters;
};

/**
 * struct drm_epd_update - one refresh, as a family sees it
 * @kind: which of the panel's waveforms
 * @waveform: that waveform
 * @planes: the picture for each RAM plane. Plane 1 always gets the new one;
 *	plane 0 gets none if it is right as it is.
 * @area: a box round all that changes
 * @border: an ink or DRM_EPD_BORDER_FLOATING
 * @measure: the sensor is to be read once the supplies are on
 * @force_temperature: the chip is to use @temperature, not its own sensor
 * @temperature: millidegrees C, within the rated range
 */
struct drm_epd_update {
	enum drm_epd_kind kind;
	const struct drm_epd_waveform *waveform;
	const struct drm_epd_frame *planes[2];
	struct drm_rect area;
	unsigned int border;
	bool measure;
	bool force_temperature;
	int temperature;
};

enum drm_epd_check {
	DRM_EPD_CHECK_UNKNOWN,
	DRM_EPD_CHECK_PASSED,
	DRM_EPD_CHECK_FAILED,
};

/* The chip's verdict on its logic supply and on the driving voltages. */
struct drm_epd_supply {
	enum drm_epd_check logic;
	enum drm_epd_check high_voltage;
};

/**
 * struct drm_epd_family - the code for a controller
 * @protocol: its manners on the wire
 * @power_on_ms: how much of a refresh's BUSY goes on raising the analog supplies
 * @repeats_power_on: it does even if they are on
 * @hidden_old_plane: the old picture cannot be written. It is lost in sleep,
 *	and every window must be written again after the refresh.
 * @sensor_needs_power: the chip's own sensor works only with the analog supplies on
 * @lm75_needs_power: the same for an external one
 * @wake: reset the chip, whatever its state
 * @identify: after @wake, prove that reads work and refuse another family's
 *	chip with -ENODEV; optional
 * @prepare: set up for an update, which follows @wake unless it is differential
 * @write: send one window to RAM
 * @refresh: run the waveform. The analog supplies may be left on.
 * @kept_supply: ask a readable chip whether it has run without a break since
 *	@wake; optional
 * @power_off: switch the analog supplies off
 * @sleep: enter deep sleep, with the analog supplies off
 * @read_temperature: into the chip's reading, keeping RAM; optional
 * @check_supply: keeping RAM; optional
 *
 * Only the refresh worker calls the hooks. They return an errno and decide no
 * policy.
 */
struct drm_epd_family {
	struct drm_epd_protocol protocol;
	unsigned int power_on_ms;
	bool repeats_power_on;
	bool hidden_old_plane;
	bool sensor_needs_power;
	bool lm75_needs_power;

	int (*wake)(struct drm_epd_chip *chip);
	int (*identify)(struct drm_epd_chip *chip);
	int (*prepare)(struct drm_epd_chip *chip, const struct drm_epd_update *update);
	int (*write)(struct drm_epd_chip *chip, const struct drm_epd_update *update,
		     const struct drm_rect *window);
	int (*refresh)(struct drm_epd_chip *chip, const struct drm_epd_update *update);
	enum drm_epd_check (*kept_supply)(struct drm_epd_chip *chip);
	int (*power_off)(struct drm_epd_chip *chip);
	int (*sleep)(struct drm_epd_chip *chip);
	int (*read_temperature)(struct drm_epd_chip *chip);
	int (*check_supply)(struct drm_epd_chip *chip, struct drm_epd_supply *supply);
};

extern const struct drm_epd_family drm_epd_ssd1608;
extern const struct drm_epd_family drm_epd_ssd168x;
extern const struct drm_epd_family drm_epd_ssd1677;
extern const struct drm_epd_family drm_epd_uc81xx;
extern const struct drm_epd_family drm_epd_jd796xx;
extern const struct drm_epd_family drm_epd_spectra6;

#endif /* DRM_EPD_PANEL_H */
