// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The message of each thread's last failure. */
#include <stdarg.h>

#include "error.h"

static _Thread_local char message[MESSAGE_SIZE];

const char *epd_error_message(void)
{
	return message;
}

static void __printf(1, 0) format_message(const char *fmt, va_list args)
{
	int saved = errno;

	vsnprintf(message, sizeof(message), fmt, args);
	/* A file's name or a decoder's message may contain a line break. */
	for (char *c = message; *c; c++)
		if ((unsigned char)*c < ' ')
			*c = ' ';
	errno = saved;
}

void set_message(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	format_message(fmt, args);
	va_end(args);
}

void set_device_message(const char *fmt, ...)
{
	int saved = errno;
	char buffer[128];
	const char *reason = strerror_r(saved, buffer, sizeof(buffer));
	va_list args;

	errno = saved;
	if (device_error_code() == EPD_ERR_PERMISSION)
		reason = "permission denied; run as root or as a member of the group video";
	else if (device_error_code() == EPD_ERR_NO_PANEL)
		reason = "the panel has gone";
	va_start(args, fmt);
	format_message(fmt, args);
	va_end(args);
	list_add(message, sizeof(message), ": ", reason);
	errno = saved;
}
