/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef DRM_EPD_BUS_H
#define DRM_EPD_BUS_H

#include <linux/completion.h>
#include <linux/errno.h>
#include <linux/ktime.h>
#include <linux/types.h>

struct drm_epd_command;
struct drm_epd_protocol;
struct drm_epd_wiring;
struct gpio_desc;
struct regulator;
struct spi_device;

/* How talking to a chip fails. Any error of the SPI host becomes the last. */
#define DRM_EPD_BUSY_STUCK		(-ETIMEDOUT)
#define DRM_EPD_NO_RESPONSE		(-ENXIO)
#define DRM_EPD_WRONG_CONTROLLER	(-ENODEV)
#define DRM_EPD_CUT_SHORT		(-EPIPE)
#define DRM_EPD_NO_WAVEFORM		(-ENOENT)
#define DRM_EPD_BUS_ERROR		(-EIO)

/* The longest answer of any chip, in bytes. */
#define DRM_EPD_MAX_READ		11

/* For everything that BUSY announces, except a refresh. */
#define DRM_EPD_SHORT_TIMEOUT_MS	2000

/**
 * struct drm_epd_bus - the wires to one chip; the worker's alone while it runs
 * @spi: the device
 * @protocol: the chip's manners
 * @wiring: the board's
 * @dc: data/command; absent or held low with 9-bit words
 * @reset: reset
 * @busy: BUSY, read as a raw level because the chip decides its polarity
 * @supply: the switch of the panel's supply, or NULL
 * @edge: completed by each edge of BUSY
 * @buffer: the only memory that the SPI host sees, so that DMA is safe
 * @write_hz: the clock, within the chip's limit
 * @supplied_at: when the supply came on
 * @busy_since: when BUSY rose in the last drm_epd_bus_run(), at the earliest
 * @slept_at: when the chip last went to sleep
 * @error: the first failure since the last reset. All later calls do nothing,
 *	so that a sequence reads like its datasheet and is checked at its end.
 * @supplied: @supply is enabled
 * @has_irq: BUSY interrupts, and need not be polled
 * @can_read: the host can turn the data line round
 * @unguarded: the chip has shown that the guarded commands cannot harm it
 */
struct drm_epd_bus {
	struct spi_device *spi;
	const struct drm_epd_protocol *protocol;
	const struct drm_epd_wiring *wiring;
	struct gpio_desc *dc;
	struct gpio_desc *reset;
	struct gpio_desc *busy;
	struct regulator *supply;
	struct completion edge;
	u8 *buffer;
	u32 write_hz;
	ktime_t supplied_at;
	ktime_t busy_since;
	ktime_t slept_at;
	int error;
	bool supplied;
	bool has_irq;
	bool can_read;
	bool unguarded;
};

int drm_epd_bus_init(struct drm_epd_bus *bus, struct spi_device *spi,
		     const struct drm_epd_protocol *protocol, const struct drm_epd_wiring *wiring);
void drm_epd_bus_resume(struct drm_epd_bus *bus);
void drm_epd_bus_cut_supply(struct drm_epd_bus *bus);
void drm_epd_bus_delay(struct drm_epd_bus *bus, unsigned int ms);
bool drm_epd_bus_overlook(struct drm_epd_bus *bus, int error);

/* Each of these returns bus->error. */
int drm_epd_bus_reset(struct drm_epd_bus *bus, unsigned int pulses, unsigned int settle_ms);
int drm_epd_bus_write(struct drm_epd_bus *bus, u8 command, const u8 *data, size_t len);
int drm_epd_bus_write_ram(struct drm_epd_bus *bus, u8 command, const u8 *data, size_t len);
int drm_epd_bus_sequence(struct drm_epd_bus *bus, const struct drm_epd_command *sequence);
int drm_epd_bus_read(struct drm_epd_bus *bus, u8 command, u8 *data, size_t len);
int drm_epd_bus_query(struct drm_epd_bus *bus, u8 command, u8 *data, size_t len);
int drm_epd_bus_wait(struct drm_epd_bus *bus);
int drm_epd_bus_run(struct drm_epd_bus *bus, u8 command, const u8 *data, size_t len,
		    unsigned int timeout_ms);

/* drm_epd_bus_send(bus, command, parameters...) */
#define drm_epd_bus_send(bus, ...) ({						\
	const u8 __bytes[] = { __VA_ARGS__ };					\
										\
	drm_epd_bus_write(bus, __bytes[0], __bytes + 1, sizeof(__bytes) - 1);	\
})

#endif /* DRM_EPD_BUS_H */
