// SPDX-License-Identifier: GPL-2.0-only
/*
 * The wires: SPI, D/C, reset, BUSY and the supply, behind the command allow-list.
 *
 * drm_mipi_dbi does not fit. Distributions leave it out, it assumes DCS opcodes,
 * and it cannot hold chip select from a command into a read.
 */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/interrupt.h>
#include <linux/iopoll.h>
#include <linux/regulator/consumer.h>
#include <linux/sizes.h>
#include <linux/spi/spi.h>

#include "panels/panel.h"
#include "bus/bus.h"
#include "bus/words.h"
#include "drm_epd_node.h"

#define CREATE_TRACE_POINTS
#include "bus/trace.h"

#define BUFFER_SIZE		SZ_4K
#define READ_HZ			1000000

#define RESET_OVERRUN_US	1000
#define MAX_SPIN_US		10000
#define BETWEEN_PULSES_MS	20

#define SUPPLY_RISE_MS		200
#define SUPPLY_DRAIN_MS		200
#define SLEEP_TO_SUPPLY_OFF_MS	2000

/* No datasheet says how soon BUSY follows a command; working code allows these. */
#define BUSY_LAG_MS		1
#define RESPONSE_MS		100
#define RESPONSE_POLL_US	400
#define GLITCH_US		100

static void sleep_us(unsigned long us)
{
	/* msleep() rounds up to jiffies, which would double the short delays. */
	usleep_range(us, us + 100);
}

static void pause_us(struct drm_epd_bus *bus, unsigned long us)
{
	trace_drm_epd_delay(&bus->spi->dev, us);
	sleep_us(us);
}

static void pause_until(struct drm_epd_bus *bus, ktime_t since, unsigned int ms)
{
	s64 left = ktime_us_delta(ktime_add_ms(since, ms), ktime_get());

	if (left > 0)
		pause_us(bus, left);
}

void drm_epd_bus_delay(struct drm_epd_bus *bus, unsigned int ms)
{
	if (!bus->error)
		pause_us(bus, ms * USEC_PER_MSEC);
}

/* Lets the sequence go on if it has failed in this very way. Returns whether it had. */
bool drm_epd_bus_overlook(struct drm_epd_bus *bus, int error)
{
	if (bus->error != error)
		return false;

	bus->error = 0;

	return true;
}

/* BUSY */

static irqreturn_t drm_epd_busy_irq(int irq, void *data)
{
	struct drm_epd_bus *bus = data;

	complete(&bus->edge);

	return IRQ_HANDLED;
}

/* A line that cannot be read is never taken for idle. */
static bool is_busy(struct drm_epd_bus *bus)
{
	return gpiod_get_raw_value_cansleep(bus->busy) != !bus->protocol->busy_level;
}

/* A spike on a long wire must not end the wait, so the level has to last. */
static bool is_idle(struct drm_epd_bus *bus)
{
	if (is_busy(bus))
		return false;

	sleep_us(GLITCH_US);

	return !is_busy(bus);
}

static void trace_timeout(struct drm_epd_bus *bus, bool level, unsigned int ms)
{
	trace_drm_epd_timeout(&bus->spi->dev, level, ms * USEC_PER_MSEC);
	trace_drm_epd_delay(&bus->spi->dev, ms * USEC_PER_MSEC);
}

static int wait_idle(struct drm_epd_bus *bus, ktime_t start, unsigned int timeout_ms)
{
	bool idle_level = !bus->protocol->busy_level;

	for (;;) {
		s64 elapsed = ktime_ms_delta(ktime_get(), start);

		reinit_completion(&bus->edge);
		if (is_idle(bus)) {
			trace_drm_epd_busy(&bus->spi->dev, idle_level,
					   ktime_us_delta(ktime_get(), start));
			return 0;
		}
		if (elapsed >= timeout_ms) {
			trace_timeout(bus, idle_level, timeout_ms);
			return DRM_EPD_BUSY_STUCK;
		}

		/* Polling slows down as the wait grows: it is late by a 64th at most. */
		if (bus->has_irq)
			wait_for_completion_timeout(&bus->edge,
						    msecs_to_jiffies(timeout_ms - elapsed));
		else
			sleep_us(max((unsigned long)elapsed / 64, 1UL) * USEC_PER_MSEC);
	}
}

/* Time in which BUSY has yet to rise must not pass for work. */
static bool has_responded(struct drm_epd_bus *bus)
{
	ktime_t now = ktime_get();

	if (is_busy(bus))
		return true;
	if (!completion_done(&bus->edge))
		bus->busy_since = now;

	return false;
}

/* In the end an edge counts too, in case the work was over before this thread ran again. */
static int wait_response(struct drm_epd_bus *bus)
{
	bool busy;

	bus->busy_since = ktime_get();
	read_poll_timeout(has_responded, busy, busy, RESPONSE_POLL_US, RESPONSE_MS * USEC_PER_MSEC,
			  false, bus);
	if (busy || completion_done(&bus->edge))
		return 0;

	trace_timeout(bus, bus->protocol->busy_level, RESPONSE_MS);

	return DRM_EPD_NO_RESPONSE;
}

/* Waits for work that may be too short to be seen. */
int drm_epd_bus_wait(struct drm_epd_bus *bus)
{
	drm_epd_bus_delay(bus, BUSY_LAG_MS);
	if (!bus->error)
		bus->error = wait_idle(bus, ktime_get(), DRM_EPD_SHORT_TIMEOUT_MS);

	return bus->error;
}

/* Sends a command that must raise BUSY, and waits for its end. */
int drm_epd_bus_run(struct drm_epd_bus *bus, u8 command, const u8 *data, size_t len,
		    unsigned int timeout_ms)
{
	reinit_completion(&bus->edge);
	if (!drm_epd_bus_write(bus, command, data, len))
		bus->error = wait_response(bus) ?: wait_idle(bus, bus->busy_since, timeout_ms);

	return bus->error;
}

/* Supply and reset */

static void assert_reset(struct drm_epd_bus *bus, bool asserted)
{
	gpiod_set_value_cansleep(bus->reset, asserted);
	trace_drm_epd_reset(&bus->spi->dev, !asserted);
}

static int supply_on(struct drm_epd_bus *bus)
{
	int ret;

	if (!bus->supply || bus->supplied)
		return 0;

	ret = regulator_enable(bus->supply);
	if (ret)
		return ret;

	trace_drm_epd_power(&bus->spi->dev, true);
	bus->supplied = true;
	bus->supplied_at = ktime_get();
	assert_reset(bus, false);

	return 0;
}

/* Removes the supply, if it can be switched, and lets it drain. A reset brings it back. */
void drm_epd_bus_cut_supply(struct drm_epd_bus *bus)
{
	if (!bus->supplied)
		return;

	/* A high input would feed the chip through its protection diodes. */
	assert_reset(bus, true);
	gpiod_set_value_cansleep(bus->dc, 0);
	regulator_disable(bus->supply);
	trace_drm_epd_power(&bus->spi->dev, false);
	bus->supplied = false;
	pause_us(bus, SUPPLY_DRAIN_MS * USEC_PER_MSEC);
}

/* The supply may have been away while the system slept. */
void drm_epd_bus_resume(struct drm_epd_bus *bus)
{
	bus->supplied_at = ktime_get();
}

static void pulse_reset(struct drm_epd_bus *bus)
{
	unsigned int us = bus->wiring->reset_us;
	ktime_t start = ktime_get();

	assert_reset(bus, true);
	trace_drm_epd_delay(&bus->spi->dev, us);

	/* Sleeping would overrun a short pulse more often. */
	if (us > MAX_SPIN_US) {
		sleep_us(us);
	} else {
		mdelay(us / USEC_PER_MSEC);
		udelay(us % USEC_PER_MSEC);
	}
	assert_reset(bus, false);

	/* If this thread was preempted, the pulse may have drained the board's supply. */
	if (ktime_us_delta(ktime_get(), start) > us + RESET_OVERRUN_US)
		pause_us(bus, SUPPLY_RISE_MS * USEC_PER_MSEC);
}

/*
 * Clears the error, resets the chip and waits for BUSY to show this family's
 * idle level. Until it does nothing is sent, since the chip may be another's.
 */
int drm_epd_bus_reset(struct drm_epd_bus *bus, unsigned int pulses, unsigned int settle_ms)
{
	bus->error = supply_on(bus) ? DRM_EPD_BUS_ERROR : 0;
	if (bus->error)
		return bus->error;

	pause_until(bus, bus->supplied_at, SUPPLY_RISE_MS);

	for (pulses = max(pulses, 1U); pulses; pulses--) {
		pulse_reset(bus);
		drm_epd_bus_delay(bus, pulses > 1 ? BETWEEN_PULSES_MS : settle_ms);
	}

	bus->error = wait_idle(bus, ktime_get(), DRM_EPD_SHORT_TIMEOUT_MS);

	return bus->error;
}

/* Writes */

/* One family's everyday command is another's order to burn its OTP. */
static bool may_send(struct drm_epd_bus *bus, u8 command)
{
	const struct drm_epd_protocol *protocol = bus->protocol;

	if (bus->error)
		return false;

	if (memchr(protocol->allowed, command, protocol->num_allowed) ||
	    (bus->unguarded && memchr(protocol->guarded, command, protocol->num_guarded)))
		return true;

	dev_WARN_ONCE(&bus->spi->dev, true, "command %#04x is not allowed\n", command);
	bus->error = DRM_EPD_BUS_ERROR;

	return false;
}

static size_t transfer_limit(struct drm_epd_bus *bus)
{
	return min_t(size_t, spi_max_transfer_size(bus->spi),
		     min_t(u32, bus->wiring->max_transfer, BUFFER_SIZE));
}

static void transmit(struct drm_epd_bus *bus, size_t len, u8 bits_per_word)
{
	struct spi_transfer transfer = {
		.tx_buf = bus->buffer,
		.len = len,
		.speed_hz = bus->write_hz,
		.bits_per_word = bits_per_word,
	};

	if (spi_sync_transfer(bus->spi, &transfer, 1))
		bus->error = DRM_EPD_BUS_ERROR;
}

static void write_bytes(struct drm_epd_bus *bus, bool is_data, const u8 *bytes, size_t len,
			size_t limit)
{
	size_t count;

	for (; len && !bus->error; bytes += count, len -= count) {
		count = min(len, limit);
		memcpy(bus->buffer, bytes, count);
		gpiod_set_value_cansleep(bus->dc, is_data);
		transmit(bus, count, 8);
	}
}

static void write_words(struct drm_epd_bus *bus, u8 command, const u8 *data, size_t len)
{
	struct drm_epd_words words = { .command = command, .data = data, .len = len };
	bool native = spi_is_bpw_supported(bus->spi, 9);
	size_t limit = transfer_limit(bus), first, total;

	/* Packed words can be split only where a word and a byte end together. */
	limit = native ? limit / sizeof(u16) : limit / 9 * DRM_EPD_NINEBIT_GROUP;
	if (!limit)
		bus->error = DRM_EPD_BUS_ERROR;

	if (!native && bus->protocol->nop)
		drm_epd_words_pad(&words, bus->protocol->nop);
	total = drm_epd_words_count(&words);

	for (first = 0; first < total && !bus->error; first += limit) {
		size_t count = min(total - first, limit);

		if (native)
			transmit(bus, drm_epd_words_copy((u16 *)bus->buffer, &words, first, count),
				 9);
		else
			transmit(bus, drm_epd_words_pack(bus->buffer, &words, first, count), 8);
	}
}

static void trace_write(struct drm_epd_bus *bus, u8 command, const u8 *data, size_t len)
{
	size_t i;

	trace_drm_epd_command(&bus->spi->dev, command);
	for (i = 0; i < len && trace_drm_epd_data_enabled(); i += DRM_EPD_TRACE_MAX_DATA)
		trace_drm_epd_data(&bus->spi->dev, data + i,
				   min_t(size_t, len - i, DRM_EPD_TRACE_MAX_DATA));
}

static int write_command(struct drm_epd_bus *bus, u8 command, const u8 *data, size_t len,
			 size_t limit)
{
	if (!may_send(bus, command))
		return bus->error;

	trace_write(bus, command, data, len);
	if (bus->wiring->nine_bit) {
		write_words(bus, command, data, len);
	} else {
		write_bytes(bus, false, &command, 1, 1);
		write_bytes(bus, true, data, len, limit);
	}

	return bus->error;
}

/* Sends a command and its parameters, which may lie in any memory. */
int drm_epd_bus_write(struct drm_epd_bus *bus, u8 command, const u8 *data, size_t len)
{
	return write_command(bus, command, data, len,
			     bus->protocol->single_parameters ? 1 : transfer_limit(bus));
}

/* The same for pixels, which every chip takes in bursts. */
int drm_epd_bus_write_ram(struct drm_epd_bus *bus, u8 command, const u8 *data, size_t len)
{
	return write_command(bus, command, data, len, transfer_limit(bus));
}

int drm_epd_bus_sequence(struct drm_epd_bus *bus, const struct drm_epd_command *sequence)
{
	for (; sequence; sequence++) {
		if (sequence->data)
			drm_epd_bus_write(bus, sequence->code, sequence->data, sequence->len);
		else if (sequence->delay_ms)
			drm_epd_bus_delay(bus, sequence->delay_ms);
		else if (sequence->sequence)
			drm_epd_bus_sequence(bus, sequence->sequence);
		else
			break;
	}

	return bus->error;
}

/* Reads */

/* One message on the locked bus. Only a receive-only transfer turns the data line round. */
static void exchange(struct drm_epd_bus *bus, u8 *bytes, size_t len, bool receive, bool keep_cs)
{
	struct spi_transfer transfer = {
		.tx_buf = receive ? NULL : bus->buffer,
		.rx_buf = receive ? bus->buffer : NULL,
		.len = len,
		.speed_hz = min_t(u32, bus->write_hz, READ_HZ),
		.bits_per_word = 8,
		.cs_change = keep_cs,
	};
	struct spi_message message;

	if (bus->error)
		return;

	memcpy(bus->buffer, bytes, len);
	gpiod_set_value_cansleep(bus->dc, receive);
	spi_message_init_with_transfers(&message, &transfer, 1);
	if (spi_sync_locked(bus->spi, &message))
		bus->error = DRM_EPD_BUS_ERROR;
	memcpy(bytes, bus->buffer, len);
}

/*
 * A Raspberry Pi's host drives the data line again at the start of each message.
 * So a chip that answers while chip select stays low is read in one transfer.
 */
static int read_bytes(struct drm_epd_bus *bus, u8 *command, u8 *data, size_t len)
{
	bool hold = bus->protocol->read_holds_cs;
	size_t i, step = hold ? len : 1;

	memset(data, 0, len);
	if (bus->error)
		return bus->error;
	if (command)
		trace_drm_epd_read(&bus->spi->dev, *command, len);

	/* D/C cannot change within a message, so the lock keeps others off between them. */
	spi_bus_lock(bus->spi->controller);
	if (command)
		exchange(bus, command, 1, false, hold);
	for (i = 0; i < len; i += step)
		exchange(bus, &data[i], step, true, false);
	spi_bus_unlock(bus->spi->controller);
	trace_drm_epd_answer(&bus->spi->dev, data, len);

	return bus->error;
}

/* Reads a register. Only for a bus that can_read. */
int drm_epd_bus_read(struct drm_epd_bus *bus, u8 command, u8 *data, size_t len)
{
	return read_bytes(bus, may_send(bus, command) ? &command : NULL, data, len);
}

/* The same for a command that is busy before it answers. */
int drm_epd_bus_query(struct drm_epd_bus *bus, u8 command, u8 *data, size_t len)
{
	drm_epd_bus_write(bus, command, NULL, 0);
	drm_epd_bus_wait(bus);

	return read_bytes(bus, NULL, data, len);
}

/* Probe */

static int get_gpio(struct device *dev, struct gpio_desc **gpio, const char *name,
		    enum gpiod_flags flags)
{
	*gpio = devm_gpiod_get(dev, name, flags);
	if (*gpio == ERR_PTR(-ENOENT))
		return dev_err_probe(dev, -EINVAL, "the node has no %s-gpios\n", name);
	if (IS_ERR(*gpio))
		return dev_err_probe(dev, PTR_ERR(*gpio), "cannot claim %s-gpios\n", name);

	return 0;
}

static int init_gpios(struct drm_epd_bus *bus)
{
	struct device *dev = &bus->spi->dev;
	int irq, ret;

	bus->dc = devm_gpiod_get_optional(dev, "dc", GPIOD_OUT_LOW);
	if (IS_ERR(bus->dc))
		return dev_err_probe(dev, PTR_ERR(bus->dc), "cannot claim dc-gpios\n");
	if (!bus->dc && !bus->wiring->nine_bit)
		return dev_err_probe(dev, -EINVAL, "the node has neither dc-gpios nor nine-bit\n");

	ret = get_gpio(dev, &bus->reset, "reset", GPIOD_OUT_LOW);
	if (ret)
		return ret;

	ret = get_gpio(dev, &bus->busy, "busy", GPIOD_IN);
	if (ret)
		return ret;

	init_completion(&bus->edge);
	irq = gpiod_to_irq(bus->busy);
	bus->has_irq = irq > 0 &&
		       devm_request_any_context_irq(dev, irq, drm_epd_busy_irq,
						    IRQF_TRIGGER_RISING | IRQF_TRIGGER_FALLING,
						    dev_name(dev), bus) >= 0;

	return 0;
}

static int init_spi(struct drm_epd_bus *bus)
{
	const struct drm_epd_wiring *wiring = bus->wiring;
	struct spi_device *spi = bus->spi;
	struct device *dev = &spi->dev;
	int ret;

	bus->write_hz = min3(wiring->max_hz, spi->max_speed_hz ?: U32_MAX,
			     bus->protocol->max_write_hz);

	/* SPI_3WIRE is the shared data line, and has nothing to do with nine-bit. */
	bus->can_read = (spi->controller->mode_bits & SPI_3WIRE) && !wiring->nine_bit &&
			!wiring->write_only;

	/* Such a read cannot be split to suit the host. */
	if (bus->protocol->read_holds_cs && spi_max_transfer_size(spi) < DRM_EPD_MAX_READ)
		bus->can_read = false;

	spi->mode = bus->can_read ? spi->mode | SPI_3WIRE : spi->mode & ~SPI_3WIRE;
	ret = spi_setup(spi);
	if (ret)
		return dev_err_probe(dev, ret, "cannot set up SPI\n");

	bus->buffer = devm_kmalloc(dev, BUFFER_SIZE, GFP_KERNEL);

	return bus->buffer ? 0 : -ENOMEM;
}

static void drm_epd_release_supply(void *data)
{
	struct drm_epd_bus *bus = data;

	if (bus->slept_at)
		pause_until(bus, bus->slept_at, SLEEP_TO_SUPPLY_OFF_MS);
	drm_epd_bus_cut_supply(bus);
}

/* The supply stays on while the driver is bound: a sleeping chip takes microamperes. */
static int init_supply(struct drm_epd_bus *bus)
{
	struct device *dev = &bus->spi->dev;
	struct regulator *supply;
	int ret;

	/* A board without a switch may be powered through RST, which has only just risen. */
	bus->supplied_at = ktime_get();

	supply = devm_regulator_get_optional(dev, "power");
	if (supply == ERR_PTR(-ENODEV))
		return 0;
	if (IS_ERR(supply))
		return dev_err_probe(dev, PTR_ERR(supply), "cannot get power-supply\n");

	bus->supply = supply;
	ret = supply_on(bus);
	if (ret)
		return dev_err_probe(dev, ret, "cannot enable power-supply\n");

	return devm_add_action_or_reset(dev, drm_epd_release_supply, bus);
}

/* Claims the wires and sends nothing. */
int drm_epd_bus_init(struct drm_epd_bus *bus, struct spi_device *spi,
		     const struct drm_epd_protocol *protocol, const struct drm_epd_wiring *wiring)
{
	int ret;

	bus->spi = spi;
	bus->protocol = protocol;
	bus->wiring = wiring;

	ret = init_gpios(bus);
	if (ret)
		return ret;

	ret = init_spi(bus);
	if (ret)
		return ret;

	return init_supply(bus);
}
