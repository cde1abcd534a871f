// SPDX-License-Identifier: GPL-2.0-only
/* Waits for other runs and for the glass. */
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "device.h"

/* Nothing wakes a poller when the device goes, so look again this often. */
#define RECHECK_MS	1000
#define TURN_RETRY_MS	20
/* How long the driver holds back a black first frame, and a little more. */
#define BLACK_HOLD_MS	2500

/* Shows progress or gives up. Returns how long the next sleep may be. */
static int keep_waiting(const struct patience *patience, const char *what, const char *outcome)
{
	int64_t waited = now_ms() - patience->start_ms;
	int64_t left = patience->timeout_ms - waited;
	static int64_t second_shown;

	if (patience->timeout_ms != NO_TIMEOUT && left <= 0)
		die(STATUS_TIMEOUT, "timed out after %g s waiting for %s; %s",
		    (double)patience->timeout_ms / 1000, what, outcome);
	if (waited / 1000 != second_shown) {
		second_shown = waited / 1000;
		progress("Waiting for %s: %d s", what, (int)second_shown);
	}
	return patience->timeout_ms != NO_TIMEOUT && left < RECHECK_MS ? (int)left : RECHECK_MS;
}

/*
 * The lock is on the panel's own sysfs directory: every user can reach it, it
 * needs no writable file system, and it ends with the process.
 */
void wait_for_turn(const struct device *device, const struct patience *patience)
{
	while (flock(device->dir, LOCK_EX | LOCK_NB)) {
		if (errno != EWOULDBLOCK)
			die_errno("cannot lock the panel on %s", device->spi);
		sleep_ms(min_int(keep_waiting(patience, "another epdctl", "nothing was drawn"),
				 TURN_RETRY_MS));
	}
	progress_clear();
}

static void announce_delay(const struct device *device)
{
	uint64_t interval = device_number(device, "min_interval_ms");

	if (!device_is(device, "error", "none"))
		note("the last frame failed, so this one waits for up to 180 s; --now skips that");
	else if (interval)
		note("the picture waits for the panel's minimum interval of %g s; --now skips that",
		     (double)interval / 1000);
}

static void check_result(const struct device *device)
{
	static const struct {
		const char *error, *advice;
	} hints[] = {
		{ "busy-stuck", "BUSY stays active; check its wire, the ribbon and the overlay" },
		{ "no-response", "it does not react, or stops early; check its wires and supply" },
		{ "no-waveform", "it is too hot or too cold to draw" },
		{ "wrong-controller", "it has another controller than the overlay names" },
		{ "bus", "an SPI transfer failed; see the kernel log" },
	};
	const char *advice = "see the kernel log";
	char error[VALUE_SIZE];

	device_read(device, "error", error);
	if (!strcmp(error, "none"))
		return;
	for (size_t i = 0; i < ARRAY_SIZE(hints); i++)
		if (!strcmp(error, hints[i].error))
			advice = hints[i].advice;
	die(STATUS_PANEL_FAILED, "%s failed with %s: %s", device->panel, error, advice);
}

static struct pollfd watch(const struct device *device, const char *name)
{
	int fd = openat(device->dir, name, O_RDONLY | O_CLOEXEC);

	if (fd < 0)
		device_die(device, "open", name);
	return (struct pollfd){ .fd = fd, .events = POLLPRI };
}

/* Reading through the polled descriptor is what arms it again. */
static void reread(const struct device *device, int fd, const char *name, char value[VALUE_SIZE])
{
	ssize_t length = pread(fd, value, VALUE_SIZE - 1, 0);

	if (length < 0)
		device_die(device, "read", name);
	value[length] = '\0';
	value[strcspn(value, "\n")] = '\0';
}

/* Returns when the driver is finished with @frame, even if it failed. */
void wait_until_done(const struct device *device, uint64_t frame, const struct patience *patience)
{
	struct pollfd files[] = { watch(device, "state"), watch(device, "frame_done") };
	bool delay_seen = false;

	for (;;) {
		char state[VALUE_SIZE], done[VALUE_SIZE];
		bool delayed;

		reread(device, files[0].fd, "state", state);
		reread(device, files[1].fd, "frame_done", done);
		if (strtoull(done, NULL, 10) >= frame)
			break;

		delayed = !strcmp(state, "waiting");
		if (delayed && !delay_seen && (patience->hurry || now_ms() >= patience->held_ms)) {
			if (patience->hurry)
				device_write(device, "refresh", "full");
			else
				announce_delay(device);
			delay_seen = true;
		}
		poll(files, ARRAY_SIZE(files),
		     keep_waiting(patience, delayed ? "the refresh to start" : "the refresh to end",
				  "the driver carries on"));
	}
	progress_clear();
	close(files[0].fd);
	close(files[1].fd);
}

/* Returns only if @frame is on the glass and the voltages are off. */
void wait_for_frame(const struct device *device, uint64_t frame, const struct patience *patience)
{
	wait_until_done(device, frame, patience);
	check_result(device);
}

/*
 * The driver holds back a client's first frame if it is black, since that is
 * rarely meant. Ours is. But a forced refresh would also skip the minimum
 * interval or the pause after a failure, so where those apply it has to wait.
 */
void release_black_frame(const struct device *device, struct patience *patience)
{
	if (!device_is(device, "state", "waiting") || !device_is(device, "error", "none"))
		return;
	if (device_number(device, "min_interval_ms"))
		patience->held_ms = now_ms() + BLACK_HOLD_MS;
	else
		device_write(device, "refresh", "full");
}

/*
 * The counterpart of wait_for_frame() for --no-wait. A frame behind a running
 * refresh is not "waiting" yet, but nobody will be here to hurry it later.
 */
void leave_frame(const struct device *device, const struct patience *patience, bool was_busy)
{
	bool delayed = device_is(device, "state", "waiting");

	if (!patience->hurry) {
		if (delayed && now_ms() >= patience->held_ms)
			announce_delay(device);
	} else if (delayed || (was_busy && device_number(device, "min_interval_ms"))) {
		device_write(device, "refresh", "full");
	}
}
