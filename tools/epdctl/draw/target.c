// SPDX-License-Identifier: GPL-2.0-only
/* Takes a picture to the glass, or to the preview file that stands in for it. */
#include <signal.h>
#include <stdlib.h>
#include <string.h>

#include "catalog.h"
#include "console/console.h"
#include "target.h"

#define GRAY_MODE	"gray4"
#define GRAY_INKS	"black dark-gray light-gray white"

/* The driver's refresh mode while --mode replaces it. Static, for atexit(). */
static struct {
	const struct device *device;
	char previous[VALUE_SIZE];
	sigset_t signals;
} borrowed;

static void restore_mode(void)
{
	if (!borrowed.device)
		return;
	/* This can fail only if the device has gone, and its setting with it. */
	device_try_write(borrowed.device, "refresh_mode", borrowed.previous);
	borrowed.device = NULL;
	sigprocmask(SIG_SETMASK, &borrowed.signals, NULL);
}

/* The loan lasts for one commit, so signals can simply wait until it is over. */
static void borrow_mode(const struct device *device, const char *mode)
{
	static bool registered;
	sigset_t all;

	if (!registered)
		registered = !atexit(restore_mode);
	device_read(device, "refresh_mode", borrowed.previous);
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &borrowed.signals);
	device_write(device, "refresh_mode", mode);
	borrowed.device = device;
}

static void check_mode(const struct target *target, const char *modes)
{
	if (target->mode && !has_word(modes, target->mode))
		die(STATUS_USAGE, "%s has no mode '%s', only: %s", target->name, target->mode,
		    modes);
}

/* Gray mode is the only one with inks of its own, and only black/white glass has it. */
static void choose_inks(struct target *target, const char *current)
{
	if (target->mode && !strcmp(target->mode, GRAY_MODE))
		inks_parse(&target->inks, GRAY_INKS);
	else if (target->mode && has_word(current, "dark-gray"))
		inks_parse(&target->inks, "black white");
	else
		inks_parse(&target->inks, current);
}

static void read_inks(struct target *target)
{
	char inks[VALUE_SIZE];

	device_read(&target->device, "inks", inks);
	choose_inks(target, inks);
}

static void describe_device(struct target *target)
{
	char modes[VALUE_SIZE];

	device_open(&target->device, target->options->device);
	device_size(&target->device, &target->width, &target->height);
	snprintf(target->name, sizeof(target->name), "%s", target->device.panel);
	if (target->mode) {
		device_read(&target->device, "refresh_modes", modes);
		check_mode(target, modes);
	}
	read_inks(target);
}

/* @spec is NAME[,rotate=DEGREES], as in the overlay's line. */
static void describe_model(struct target *target, const char *spec)
{
	const char *parameter = strchrnul(spec, ',');
	bool sideways = has_word(",rotate=90 ,rotate=270", parameter);
	char name[VALUE_SIZE];
	struct model model;

	if (*parameter && !sideways && !has_word(",rotate=0 ,rotate=180", parameter))
		die(STATUS_USAGE, "--panel takes NAME or NAME,rotate=0|90|180|270, not '%s'", spec);
	snprintf(name, sizeof(name), "%.*s", (int)(parameter - spec), spec);
	catalog_find(&model, name);
	snprintf(target->name, sizeof(target->name), "%s", model.name);
	target->width = sideways ? model.height : model.width;
	target->height = sideways ? model.width : model.height;
	check_mode(target, model.modes);
	choose_inks(target, model.inks);
}

void target_open(struct target *target, const struct options *options, const char *mode)
{
	*target = (struct target){ .options = options, .mode = mode, .name = "preview" };

	if (options->device && options->panel)
		die(STATUS_USAGE, "give either --device or --panel");
	if (options->panel) {
		describe_model(target, options->panel);
	} else if (options->width && !options->device) {
		check_mode(target, "auto partial full fast " GRAY_MODE);
		choose_inks(target, "black white");
	} else {
		describe_device(target);
	}
	if (options->width) {
		target->width = options->width;
		target->height = options->height;
	}
	if (options->inks.count)
		target->inks = options->inks;
}

void target_acquire(struct target *target)
{
	if (target->options->preview)
		return;
	target->patience = options_patience(target->options);
	wait_for_turn(&target->device, &target->patience);
	target->card = card_open(&target->device);
	/* The settings may have changed while this run waited. */
	read_inks(target);
	if (console_is_on(&target->device))
		warning("the console will draw over this picture; epdctl console off stops it");
}

void target_draw(struct target *target, const struct picture *picture, bool last)
{
	const struct device *device = &target->device;
	uint64_t frame;
	bool was_busy;

	if (target->options->preview) {
		if (last)
			picture_save(picture, target->options->preview);
		return;
	}

	was_busy = device_is(device, "state", "refreshing");
	if (target->mode)
		borrow_mode(device, target->mode);
	card_commit(target->card, picture);
	frame = device_number(device, "frame_queued");
	if (picture_is_black(picture))
		release_black_frame(device, &target->patience);
	restore_mode();

	if (last && target->options->no_wait)
		leave_frame(device, &target->patience, was_busy);
	else
		wait_for_frame(device, frame, &target->patience);
}

void target_draw_pattern(struct target *target, unsigned int notches)
{
	struct picture picture;

	picture_init(&picture, target->width, target->height, WHITE);
	picture_test_pattern(&picture, &target->inks, target->name);
	for (int y = 0; notches; y++, notches >>= 1)
		if (notches & 1)
			*picture_row(&picture, y) = WHITE;
	target_draw(target, &picture, true);
	picture_free(&picture);
}

void target_settle(struct target *target)
{
	wait_until_done(&target->device, device_number(&target->device, "frame_queued"),
			&target->patience);
}

bool target_is_held(struct target *target, char holder[ERROR_SIZE])
{
	struct patience patience = options_patience(target->options);

	wait_for_turn(&target->device, &patience);
	if (!card_is_held(&target->device))
		return false;
	describe_holder(&target->device, holder);
	return true;
}

/* The turn ends with the process, so the next run finds the card free. */
void target_close(struct target *target)
{
	if (target->card)
		card_close(target->card);
}
