// SPDX-License-Identifier: GPL-2.0-only
/* Guesses a line's claim from a table of common overlays, for when its file cannot be read. */
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

#include "claim.h"

#define I2S		PINS(18, 21)
#define PIN_PARAMETERS	"*pin *pin2 pin_[ab] *gpio *_sda *_scl interrupt *irq"

/* Raspberry Pi's common overlays. The last row that matches is used. */
static const struct stock {
	const char *patterns;
	uint32_t pins;		/* the fixed pins */
	const char *defaults;	/* default parameters for other pins and the chip select */
} stock[] = {
	{ "*", 0, "" },
	{ "hifiberry-* iqaudio-* justboom-* allo-* audioinjector-* googlevoicehat-*", I2S, "" },
	{ "i2s-* max98357a rpi-dac* rpi-codeczero rpi-digiampplus wm8960-* seeed-*", I2S, "" },
	{ "dpi18* dpi24 vc4-kms-dpi-* vga666 vc4-kms-vga666", PINS(2, 21), "" },
	{ "smi", PINS(2, 25), "" },
	{ "sdio", PINS(22, 27), "" },
	{ "i2c4 uart4", PINS(8, 9), "" },
	{ "spi3-2cs", PINS(1, 3), "cs0_pin=0,cs1_pin=24" },
	{ "spi4-2cs", PINS(5, 7), "cs0_pin=4,cs1_pin=25" },
	{ "spi6-1cs", PINS(19, 21), "cs0_pin=18" },
	{ "spi6-2cs", PINS(19, 21), "cs0_pin=18,cs1_pin=27" },
	{ "pwm", 0, "pin=18" },
	{ "pwm-2chan", 0, "pin=18,pin2=19" },
	{ "gpio-ir gpio-ir-tx pwm-ir-tx", 0, "gpio_pin=18" },
	{ "pps-gpio", 0, "gpiopin=18" },
	{ "pwm-gpio-fan", 0, "fan_gpio=18" },
	{ "w1-gpio*", 0, "gpiopin=4" },
	{ "gpio-fan", 0, "gpiopin=12" },
	{ "gpio-key", 0, "gpio=3" },
	{ "gpio-shutdown", 0, "gpio_pin=3" },
	{ "gpio-poweroff", 0, "gpiopin=26" },
	{ "i2c-gpio i2c-rtc-gpio", 0, "i2c_gpio_sda=23,i2c_gpio_scl=24" },
	{ "rotary-encoder", 0, "pin_a=4,pin_b=17" },
	{ "wittypi", 0, "led_gpio=17" },
	{ "goodix", 0, "interrupt=4,reset=17" },
	{ "sc16is75?-i2c", 0, "int_pin=24" },
	{ "mipi-dbi-spi fbtft papirus adafruit18 adafruit-st7735r minipitft13 gc9a01", 0, "cs=0" },
	{ "pitft* piscreen* hy28* tft35a tinylcd35 waveshare[0-9]* waveshare-can-fd-*", 0, "cs=0" },
	{ "ssd13[0-9][0-9]-spi sh1106-spi spi-rtc rpi-tv enc28j60 w5500", 0, "cs=0" },
	{ "sc16is75?-spi sc16is75?-spi0", 0, "cs=0" },
	{ "mcp2515 mcp251xfd mcp2515-can0", 0, "cs=0,interrupt=25" },
	{ "mcp2515-can1", 0, "cs=1,interrupt=25" },
	{ "ads7846", 0, "cs=1" },
};

static bool matches(const char *patterns, const char *name)
{
	char list[LINE_SIZE], *rest = list, *pattern;

	snprintf(list, sizeof(list), "%s", patterns);
	while ((pattern = strsep(&rest, " ")))
		if (!fnmatch(pattern, name, 0))
			return true;
	return false;
}

/* @text is "17", or as in gpio= lines "2-5,17=op". */
static uint32_t parse_pins(const char *text)
{
	uint32_t pins = 0;
	char *end;

	for (;; text = end + 1) {
		long from = strtol(text, &end, 10), to = from;

		if (end == text)
			return pins;
		if (*end == '-')
			to = strtol(end + 1, &end, 10);
		for (int pin = 0; pin < HEADER_PINS; pin++)
			pins |= pin >= from && pin <= to ? PIN(pin) : 0;
		if (*end != ',')
			return pins;
	}
}

/* The last value that @list gives to @name, "on" if it stands alone, or "". */
static void value_in(const char *list, const char *name, char value[LINE_SIZE])
{
	char copy[LINE_SIZE], *rest = copy, *item;

	*value = '\0';
	snprintf(copy, sizeof(copy), "%s", list);
	while ((item = strsep(&rest, ",")))
		if (!strcmp(trim(strsep(&item, "=")), name))
			snprintf(value, LINE_SIZE, "%s", item ? trim(item) : "on");
}

int switch_in(const char *list, const char *name)
{
	char value[LINE_SIZE];

	value_in(list, name, value);
	return *value ? !has_word("off no n false 0", value) : -1;
}

/* The overlay spiB-Ncs gives bus B its N chip selects, and on SPI1 adds a spidev on each. */
static void claim_selects(struct claim *claim, const struct entry *entry)
{
	int index = entry->name[3] - '0';
	struct bus_claim *bus = &claim->buses[index];

	*bus = (struct bus_claim){ .on = true, .sets_selects = true };
	bus->pins = index ? PINS(19, 21) : PINS(9, 11);
	for (const struct place *place = places; place < places + MAX_PANELS; place++) {
		char name[WORD_SIZE], value[LINE_SIZE];
		uint32_t pins;

		if (place->bus != index || place->select >= entry->name[5] - '0')
			continue;
		snprintf(name, sizeof(name), "cs%d_pin", place->select);
		value_in(entry->value, name, value);
		pins = *value ? parse_pins(value) : PIN(place->pin);
		bus->selects[bus->count++] = ffs((int)pins) - 1;
		bus->pins |= pins;
		snprintf(name, sizeof(name), "cs%d_spidev", place->select);
		if (index && switch_in(entry->value, name))
			bus->devices |= PIN(place->select);
	}
}

static void claim_device(struct claim *claim, int bus, uint32_t select)
{
	for (int i = 0; i < BUSES; i++)
		claim->buses[i] = (struct bus_claim){};
	if (bus < BUSES)
		claim->buses[bus] = (struct bus_claim){ .on = true, .devices = select };
}

static void claim_stock(struct claim *claim, const struct stock *row, const struct entry *entry)
{
	char list[LINE_SIZE], *rest = list, *item, value[LINE_SIZE];
	uint32_t fixed = row->pins;

	snprintf(list, sizeof(list), "%s", row->defaults);
	while (*list && (item = strsep(&rest, ","))) {
		const char *key = strsep(&item, "=");
		uint32_t pins;

		value_in(entry->value, key, value);
		pins = parse_pins(*value ? value : item ?: "");
		if (!strcmp(key, "cs"))
			claim_device(claim, 0, pins);
		else
			claim->pins |= pins;
	}
	rest = memcpy(list, entry->value, sizeof(list));
	while ((item = strsep(&rest, ","))) {
		const char *key = trim(strsep(&item, "="));

		if (matches("spi[0-6]-[0-2]* spi[0-6]_[0-2]", key))
			claim_device(claim, key[3] - '0', PIN(key[5] - '0'));
		else if (matches("pins_[0-9]*_[0-9]*", key))
			fixed = parse_pins(strchr(key, '_') + 1) |
				parse_pins(strrchr(key, '_') + 1);
		else if (item && matches(PIN_PARAMETERS, key))
			claim->pins |= parse_pins(item);
	}
	claim->pins |= fixed;
}

struct claim claim_from_table(const struct entry *entry)
{
	const struct stock *row = stock + ARRAY_SIZE(stock) - 1;
	struct claim claim = {};

	if (entry->kind == ENTRY_OVERLAY && matches("spi0-[0-2]cs spi1-[1-3]cs", entry->name)) {
		claim_selects(&claim, entry);
	} else if (entry->kind == ENTRY_OVERLAY) {
		while (!matches(row->patterns, entry->name))
			row--;
		claim_stock(&claim, row, entry);
	} else if (entry->kind == ENTRY_PARAM) {
		if (switch_in(entry->value, "i2c_arm") > 0 || switch_in(entry->value, "i2c") > 0)
			claim.pins |= PINS(2, 3);
		if (switch_in(entry->value, "i2s") > 0)
			claim.pins |= I2S;
		claim.buses[0].on = switch_in(entry->value, "spi") > 0;
	} else if (!strcmp(entry->name, "enable_uart") && !strcmp(entry->value, "1")) {
		claim.pins = PINS(14, 15);
	} else if (!strcmp(entry->name, "gpio")) {
		claim.pins = parse_pins(entry->value);
	}
	return claim;
}
