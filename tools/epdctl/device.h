/* SPDX-License-Identifier: GPL-2.0-only */
/* An attached panel: its sysfs files, its card and its framebuffer. */
#ifndef EPDCTL_DEVICE_H
#define EPDCTL_DEVICE_H

#include "picture/picture.h"

#define NAME_SIZE	64
#define VALUE_SIZE	256
#define NO_TIMEOUT	(-1)

struct device {
	int card;		/* the N of cardN */
	int dir;		/* its epd/ directory in sysfs */
	char node[32];		/* /dev/dri/cardN */
	char spi[NAME_SIZE];	/* such as spi0.0 */
	char panel[NAME_SIZE];
	int64_t settled_ms;	/* until then, missing files and rights may still arrive */
};

/* device.c */
/* The last part of what the link @dir/@name points to, or "". */
void link_name(const char *dir, const char *name, char result[NAME_SIZE]);
int device_scan(struct device **devices);
void device_open(struct device *device, const char *selector);
void device_size(const struct device *device, int *width, int *height);
int device_framebuffer(const struct device *device);
bool device_should_retry(const struct device *device);
/* These two return false and set errno; the others end the program. */
bool device_try_read(const struct device *device, const char *name, char value[VALUE_SIZE]);
bool device_try_write(const struct device *device, const char *name, const char *value);
void device_read(const struct device *device, const char *name, char value[VALUE_SIZE]);
void device_write(const struct device *device, const char *name, const char *value);
uint64_t device_number(const struct device *device, const char *name);
bool device_is(const struct device *device, const char *name, const char *value);
noreturn void device_die(const struct device *device, const char *verb, const char *name);

/* wait.c */
struct patience {
	int64_t start_ms;
	int64_t timeout_ms;	/* or NO_TIMEOUT */
	int64_t held_ms;	/* until then, "waiting" need not mean the minimum interval */
	bool hurry;		/* skip the minimum interval */
};

void wait_for_turn(const struct device *device, const struct patience *patience);
void wait_until_done(const struct device *device, uint64_t frame, const struct patience *patience);
void wait_for_frame(const struct device *device, uint64_t frame, const struct patience *patience);
void release_black_frame(const struct device *device, struct patience *patience);
void leave_frame(const struct device *device, const struct patience *patience, bool was_busy);

/* kms.c */
bool card_is_held(const struct device *device);
struct card *card_open(const struct device *device);
void card_commit(struct card *card, const struct picture *picture);
void card_close(struct card *card);

/* holder.c */
void describe_holder(const struct device *device, char text[ERROR_SIZE]);

#endif
