// SPDX-License-Identifier: GPL-2.0-only
/* The commands that change the driver's settings: set, and restore for the saved ones. */
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "console/console.h"
#include "file.h"
#include "setup/setup.h"

#define KEYS_SIZE	1024

struct change {
	const char *key, *value;
	char previous[VALUE_SIZE];
};

/* The driver's files say what can be set, so a newer driver needs no newer epdctl. */
static void list_settings(const struct device *device, char *keys, size_t size)
{
	struct dirent **entries;
	int count = scandirat(device->dir, ".", &entries, NULL, alphasort);
	struct stat file;

	if (count < 0)
		device_die(device, "list", "");
	for (int i = 0; i < count; i++) {
		if (!fstatat(device->dir, entries[i]->d_name, &file, 0) && S_ISREG(file.st_mode) &&
		    file.st_mode & 0200 && file.st_mode & 0004)
			list_add(keys, size, " ", entries[i]->d_name);
		free(entries[i]);
	}
	free(entries);
}

static void describe_values(const struct device *device, const char *key, char text[VALUE_SIZE])
{
	static const struct {
		const char *key, *values;
	} hints[] = {
		{ "border", "an ink of the panel, or floating" },
		{ "dither", "none or ordered" },
		{ "fbdev", "0 or 1" },
		{ "fbdev_invert", "0 or 1" },
		{ "temperature_override", "millidegrees Celsius, or none" },
		{ "threshold", "0 to 255" },
	};

	if (!strcmp(key, "refresh_mode") && device_try_read(device, "refresh_modes", text))
		return;
	snprintf(text, VALUE_SIZE, "see man epdctl");
	for (size_t i = 0; i < ARRAY_SIZE(hints); i++)
		if (!strcmp(key, hints[i].key))
			snprintf(text, VALUE_SIZE, "%s", hints[i].values);
}

static void undo(const struct device *device, const struct change *changes, int count)
{
	int error = errno;

	while (count--)
		device_try_write(device, changes[count].key, changes[count].previous);
	errno = error;
}

static noreturn void undo_and_die(const struct device *device, const struct change *changes,
				  int failed)
{
	const struct change *change = &changes[failed];
	char values[VALUE_SIZE];
	int error = errno;

	undo(device, changes, failed);
	if (error == EINVAL || error == ERANGE) {
		describe_values(device, change->key, values);
		die(STATUS_USAGE, "%s cannot be '%s' (%s)", change->key, change->value, values);
	}
	if (error == EBUSY && !strcmp(change->key, "fbdev"))
		die(STATUS_USAGE, "an fbdev stays until the driver is unbound");
	errno = error;
	device_die(device, "write", change->key);
}

/* What suits one glass may harm the next, so settings are saved for a panel in its place. */
static void name_section(const struct device *device, char section[2 * NAME_SIZE])
{
	snprintf(section, 2 * (size_t)NAME_SIZE, "%s %s", device->spi, device->panel);
}

static void edit_saved(char **text, const struct device *device, const char *key, const char *value)
{
	char section[2 * NAME_SIZE], *before = *text;

	name_section(device, section);
	*text = saved_edit(before, section, key, value);
	free(before);
}

/* Saves what the driver made of each value. */
static void save(const struct device *device, char *text, const struct change *changes, int count)
{
	for (int i = 0; i < count; i++) {
		char value[VALUE_SIZE];

		device_read(device, changes[i].key, value);
		edit_saved(&text, device, changes[i].key, value);
	}
	if (!file_replace(SAVED_PATH, text, strlen(text))) {
		undo(device, changes, count);
		file_die("write", SAVED_PATH);
	}
	free(text);
}

static void forget_settings(const struct options *options)
{
	char keys[KEYS_SIZE] = "", section[2 * NAME_SIZE], value[LINE_SIZE], *text;
	struct device device;

	if (options->save)
		die(STATUS_USAGE, "give either --save or --forget");
	device_open(&device, options->device);
	list_settings(&device, keys, sizeof(keys));
	name_section(&device, section);
	file_prepare(SAVED_PATH);
	text = text_read(SAVED_PATH, "");
	for (char **key = options->args; *key; key++) {
		if (!has_word(keys, *key) && !saved_get(text, section, *key, value))
			die(STATUS_USAGE, "no setting '%s', only: %s", *key, keys);
		edit_saved(&text, &device, *key, NULL);
		if (saved_get(text, section, *key, value))
			warning("another section of " SAVED_PATH " still has %s = %s", *key, value);
	}
	if (*text)
		text_write(SAVED_PATH, text);
	else if (unlink(SAVED_PATH) && errno != ENOENT)
		file_die("remove", SAVED_PATH);
	free(text);
}

static struct change *parse_changes(const struct options *options)
{
	struct change *changes = xcalloc(options->count, sizeof(*changes));
	int front = 0, back = options->count;

	for (char **arg = options->args; *arg; arg++) {
		char *equals = strchr(*arg, '=');

		if (!equals || equals == *arg || !equals[1])
			die(STATUS_USAGE, "set takes KEY=VALUE, not '%s'", *arg);
		*equals = '\0';
		/* Creating the fbdev cannot be undone, so it goes last. */
		changes[strcmp(*arg, "fbdev") ? front++ : --back] =
			(struct change){ .key = *arg, .value = equals + 1 };
	}
	return changes;
}

/* Either every setting changes, or none does. */
static void change_settings(const struct options *options)
{
	struct change *changes = parse_changes(options);
	char keys[KEYS_SIZE] = "", *saved = NULL;
	struct device device;

	device_open(&device, options->device);
	list_settings(&device, keys, sizeof(keys));
	for (int i = 0; i < options->count; i++) {
		if (!has_word(keys, changes[i].key))
			die(STATUS_USAGE, "no setting '%s', only: %s", changes[i].key, keys);
		device_read(&device, changes[i].key, changes[i].previous);
	}
	if (options->save) {
		file_prepare(SAVED_PATH);
		saved = text_read(SAVED_PATH, "");
	}
	for (int i = 0; i < options->count; i++)
		if (!device_try_write(&device, changes[i].key, changes[i].value))
			undo_and_die(&device, changes, i);
	if (saved)
		save(&device, saved, changes, options->count);
	free(changes);
}

void command_set(const struct options *options)
{
	if (options->forget)
		forget_settings(options);
	else
		change_settings(options);
}

/* One bad line must not cost the others. Returns whether all were good. */
static bool apply_saved(const struct device *device, const char *text, bool complain)
{
	char keys[KEYS_SIZE] = "", section[2 * NAME_SIZE];
	struct saved_item item = { .line.start = text };
	bool good = true;

	list_settings(device, keys, sizeof(keys));
	name_section(device, section);
	while (saved_next(&item)) {
		const char *problem = NULL;
		char why[ERROR_SIZE];

		/* A newer driver has panels that this program does not know. */
		if (item.header && saved_applies(&item, section))
			continue;
		if (*item.problem)
			problem = item.problem;
		else if (!saved_applies(&item, section) || has_word(SAVED_USE " fbdev", item.key))
			continue;
		else if (!has_word(keys, item.key))
			problem = "the driver has no such setting";
		else if (!device_try_write(device, item.key, item.value))
			problem = errno == EINVAL ? "the driver refuses it" : strerror(errno);
		if (problem && complain) {
			saved_explain(&item, problem, why);
			warning("%s", why);
		}
		good &= !problem;
	}
	return good;
}

static bool restore(const struct device *device, const char *text)
{
	char section[2 * NAME_SIZE], use[LINE_SIZE], fbdev[LINE_SIZE], why[ERROR_SIZE];
	bool good = apply_saved(device, text, true);

	if (use_lacks_rule(device->spi, device->panel, why))
		warning("%s", why);
	name_section(device, section);
	saved_get(text, section, SAVED_USE, use);
	saved_get(text, section, "fbdev", fbdev);
	if (!strcmp(use, "console")) {
		/* The console brings settings of its own, and the saved ones win. */
		console_switch(device, true, NULL);
		apply_saved(device, text, false);
	} else if (!strcmp(fbdev, "1") && device_framebuffer(device) < 0) {
		/* Or the console would seize the fbdev and paint over the picture. */
		if (!geteuid())
			console_switch(device, false, NULL);
		device_write(device, "fbdev", "1");
	}
	return good;
}

void command_restore(const struct options *options)
{
	char *text = text_read(SAVED_PATH, "");
	struct device one, *all = NULL;
	int count = options->device ? 0 : device_scan(&all);
	bool good = true;

	if (!count) {
		device_open(&one, options->device);
		good = restore(&one, text);
	}
	for (int i = 0; i < count; i++)
		good &= restore(&all[i], text);
	free(all);
	free(text);
	if (!good)
		exit(STATUS_DAMAGED);
}
