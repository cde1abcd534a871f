// SPDX-License-Identifier: GPL-2.0-only
/* The library's entry points for QEMU, and the mailbox. $PI_WIRING lists the panels and pins. */
#include <unistd.h>

#include "header.h"
#include "mailbox.h"
#include "plug.h"

/* A kernel that panics reboots, so end the run after this many boots. */
#define MAX_BOOTS	3

static char request[128];
static size_t request_len;
static u32 answer[(3 * SIM_MAX_PIXELS + (2 << 20)) / sizeof(u32)];
static u32 answer_len, answer_at;
static int boots;

/* Ends QEMU, with the violations and the outcome on standard error for tools/vm/pi/run. */
static void finish(const char *how)
{
	panels_print_violations(stderr);
	fprintf(stderr, "%s\n", how);
	fflush(NULL);
	_exit(0);
}

static void reset(void)
{
	if (!boots)
		panels_plug_in(getenv("PI_WIRING") ?: "");
	if (++boots > MAX_BOOTS)
		finish("failure the guest keeps rebooting");
	panels_before_reset();
	gpio_reset(panels_drive);
	panels_follow_pins();
}

static void serve(void)
{
	struct sim_text text = { .buf = (char *)answer, .size = sizeof(answer) };
	bool served = true;
	unsigned long panel;
	char *rest;

	panel = strtoul(request, &rest, 10);
	if (rest != request && *rest == ' ')
		served = panels_request(panel, rest + 1, &text);
	else if (!strcmp(request, "boots"))
		sim_printf(&text, "%d\n", boots);
	else if (!strncmp(request, "end ", strlen("end ")))
		finish(request + strlen("end "));
	else
		served = false;

	answer_len = served ? text.len : MAILBOX_REFUSED;
	answer_at = 0;
}

static u32 read_page(u32 offset)
{
	if (offset == MAILBOX_LENGTH)
		return answer_len;
	if (offset == MAILBOX_ANSWER)
		return answer[answer_at++ % ARRAY_SIZE(answer)];
	return gpio_read(offset);
}

static void write_page(u32 offset, u32 value)
{
	if (offset == MAILBOX_OUTPUT) {
		putchar((int)value);
		if (value == '\n')
			fflush(stdout);
	} else if (offset != MAILBOX_REQUEST) {
		if (gpio_write(offset, value))
			panels_follow_pins();
	} else if (!value) {
		request[request_len] = '\0';
		request_len = 0;
		serve();
	} else if (request_len < sizeof(request) - 1) {
		request[request_len++] = (char)value;
	}
}

__attribute((visibility("default"))) const struct pi_plug pi_plug = {
	.reset = reset,
	.advance = panels_advance,
	.next_event = panels_next_event,
	.interrupt = gpio_interrupt,
	.read = read_page,
	.write = write_page,
	.spi_control = panels_spi_control,
	.spi_byte = panels_spi_byte,
};
