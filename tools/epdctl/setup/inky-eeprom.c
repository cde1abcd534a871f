// SPDX-License-Identifier: GPL-2.0-only
/* Identifies a Pimoroni Inky board from its EEPROM on I2C1. */
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "file.h"
#include "setup.h"

#define EEPROM_ADDRESS	0x50
#define RECORD_SIZE	7
#define LAST_COLOUR	7
#define MIN_SIDE	100
#define MAX_SIDE	1600

/* The sysfs file exists only if the kernel's EEPROM driver is bound to the chip. */
static bool read_sysfs(uint8_t *record)
{
	int fd = open(rooted("/sys/bus/i2c/devices/1-0050/eeprom").s, O_RDONLY | O_CLOEXEC);
	bool done = fd >= 0 && read(fd, record, RECORD_SIZE) == RECORD_SIZE;

	if (fd >= 0)
		close(fd);
	return done;
}

/*
 * Writes the two-byte offset and reads in one transfer. An EEPROM with one-byte addresses takes
 * the second byte for data, but does not store it, because no STOP follows it.
 */
static bool read_bus(uint8_t *record)
{
	uint8_t offset[2] = {};
	struct i2c_msg messages[] = {
		{ .addr = EEPROM_ADDRESS, .len = sizeof(offset), .buf = offset },
		{ .addr = EEPROM_ADDRESS, .flags = I2C_M_RD, .len = RECORD_SIZE, .buf = record },
	};
	struct i2c_rdwr_ioctl_data transfer = { messages, ARRAY_SIZE(messages) };
	int fd = open(rooted("/dev/i2c-1").s, O_RDWR | O_CLOEXEC);
	bool done = fd >= 0 && ioctl(fd, I2C_RDWR, &transfer) >= 0;

	if (fd >= 0)
		close(fd);
	return done;
}

bool inky_detect(struct inky *inky)
{
	uint8_t record[RECORD_SIZE] = {};

	if (!read_sysfs(record) && !read_bus(record))
		return false;
	*inky = (struct inky){
		.width = record[0] | record[1] << 8,
		.height = record[2] | record[3] << 8,
		.variant = record[6],
	};
	if (inky->variant == 22 || inky->variant == 26)
		inky->panel = "pimoroni-impression-7in3e";
	else if (inky->variant == 25)
		inky->panel = "pimoroni-impression-4in0e,rotate=90";

	/* Check that the record is plausible, since other EEPROMs use this address too. */
	return record[4] <= LAST_COLOUR && inky->variant &&
	       min_int(inky->width, inky->height) >= MIN_SIDE &&
	       max_int(inky->width, inky->height) <= MAX_SIDE;
}
