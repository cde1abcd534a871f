/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Records the message of a failure. Each macro gives the code to return, and keeps errno. */
#ifndef LIBEPD_ERROR_H
#define LIBEPD_ERROR_H

#include <epd.h>

#include "helpers.h"

#define MESSAGE_SIZE	2048

void __printf(1, 2) set_message(const char *fmt, ...);
void __printf(1, 2) set_device_message(const char *fmt, ...);

static inline int device_error_code(void)
{
	if (errno == EACCES || errno == EPERM)
		return EPD_ERR_PERMISSION;
	return errno == ENODEV ? EPD_ERR_NO_PANEL : EPD_ERR_SYSTEM;
}

#define fail(code, ...)		(set_message(__VA_ARGS__), (code))
#define fail_no_memory()	fail(EPD_ERR_SYSTEM, "out of memory")
/* For a system call on a device. errno picks the code, and a reason that ends the message. */
#define fail_device(...)	(set_device_message(__VA_ARGS__), device_error_code())

#endif
