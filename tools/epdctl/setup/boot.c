// SPDX-License-Identifier: GPL-2.0-only
/* Finds config.txt and the overlays that go with it. */
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "batch.h"
#include "boot.h"

#define SHIPPED_OVERLAYS	"/share/drm-epd/overlays"

/* What follows "Raspberry Pi " in the running board's name, or NULL on another board. */
static const char *board_model(char model[LINE_SIZE])
{
	read_line(AT_FDCWD, rooted("/proc/device-tree/model").s, model, LINE_SIZE);
	return after_prefix(model, "Raspberry Pi ");
}

int board_series(void)
{
	char model[LINE_SIZE];
	const char *name = board_model(model) ?: "";

	name = after_prefix(name, "Compute Module ") ?: name;
	/* The Zero 2 W has the Pi 3's SoC. */
	if (after_prefix(name, "Zero 2"))
		return 3;
	return *name >= '2' && *name <= '9' ? *name - '0' : 0;
}

/* Since Debian 12, /boot/config.txt is only a note that points to /boot/firmware. */
static bool has_moved(const char *config)
{
	char *text = file_read(config, NULL);
	bool moved = text && strstr(text, "has moved to /boot/firmware");

	free(text);
	return moved;
}

bool boot_find(struct path *config)
{
	static const char *const places[] = { "/boot/firmware", "/boot/efi", "/boot" };

	for (size_t i = 0; i < ARRAY_SIZE(places); i++) {
		*config = rooted("%s/config.txt", places[i]);
		if (exists(config->s) && !has_moved(config->s))
			return true;
	}
	return false;
}

bool boot_is_own(const char *config)
{
	struct stat given, own;
	struct path path;

	return boot_find(&path) && !stat(path.s, &own) && !stat(config, &given) &&
	       own.st_dev == given.st_dev && own.st_ino == given.st_ino;
}

static char *read_included(const char *directory, const char *name)
{
	struct path path = path_of("%s/%s", directory, name);

	return batch_planned(path.s) ?: file_read(path.s, NULL);
}

void boot_parse(struct bootconf *conf, const char *config, const char *text)
{
	struct path directory = directory_of(config);
	struct includer includer = { read_included, directory.s };

	bootconf_parse(conf, basename(config), text, &includer);
}

/*
 * Reads a path setting. One with ".." is ignored, so that setup never writes outside the boot
 * partition.
 */
static const char *prefix(const struct bootconf *conf, const char *name, const char *otherwise)
{
	const char *value = bootconf_setting(conf, name);

	return value && !strstr(value, "..") ? value : otherwise;
}

static bool has_label(const char *label)
{
	return exists(rooted("/proc/device-tree/__symbols__/%s", label).s);
}

/*
 * Decides by the running tree's labels if this Pi boots from @config, and otherwise by
 * upstream_kernel=. Keep in step with is_upstream() in packaging/boot-overlays.
 */
static enum tree_kind tree_kind(const struct bootconf *conf, const char *config)
{
	bool upstream = !strcmp(bootconf_setting(conf, "upstream_kernel") ?: "", "1");
	char model[LINE_SIZE];

	if (!boot_is_own(config) || !board_model(model) || !has_label(""))
		return upstream ? TREE_MAINLINE : TREE_VENDOR;
	if (has_label("spi0") && has_label("spidev0"))
		return TREE_VENDOR;
	return has_label("spi") && has_label("gpio") ? TREE_MAINLINE : TREE_WITHOUT_BUS;
}

/* Like the firmware, this applies os_prefix to overlays only if that directory has a README. */
struct overlays boot_overlays(const struct bootconf *conf, const char *config)
{
	const char *overlays = prefix(conf, "overlay_prefix", "overlays/");
	struct path directory = directory_of(config);
	struct path own = path_of("%s/%s%s", directory.s, prefix(conf, "os_prefix", ""), overlays);
	struct path trees = path_of("%s/%s", directory.s, prefix(conf, "os_prefix", ""));

	if (!file_find(path_of("%s*.dtb", trees.s).s, NULL))
		trees = path_of("%s/", directory.s);
	if (*overlays == '/' || !exists(path_of("%sREADME", own.s).s))
		own = path_of("%s/%s", directory.s, overlays);
	return (struct overlays){ own, trees, tree_kind(conf, config),
				  boot_is_own(config) ? board_series() : 0 };
}

struct path overlay_path(const struct overlays *overlays, const char *name)
{
	return path_of("%s%s.dtbo", overlays->prefix.s, name);
}

/*
 * The path of the installed overlay. PREFIX is derived from this program's path,
 * PREFIX/bin/epdctl. It is /usr if there are no overlays there, as in a clone or with --root.
 */
static struct path shipped_overlay(const struct overlays *overlays, const char *name)
{
	const char *set = overlays->tree == TREE_VENDOR ? "" : "upstream/";
	struct path program;

	if (realpath("/proc/self/exe", program.s)) {
		struct path bin = directory_of(program.s);
		struct path own = rooted("%s" SHIPPED_OVERLAYS, directory_of(bin.s).s);

		if (exists(own.s))
			return path_of("%s/%s%s.dtbo", own.s, set, name);
	}
	return rooted("/usr" SHIPPED_OVERLAYS "/%s%s.dtbo", set, name);
}

enum overlay_state overlay_state(const struct overlays *overlays, const char *name)
{
	size_t size, shipped_size;
	char *data = file_read(overlay_path(overlays, name).s, &size);
	char *shipped = file_read(shipped_overlay(overlays, name).s, &shipped_size);
	enum overlay_state state = OVERLAY_PRESENT;

	if (!data)
		state = shipped ? OVERLAY_NOT_COPIED : OVERLAY_NOT_INSTALLED;
	else if (shipped && (size != shipped_size || memcmp(data, shipped, size) != 0))
		state = OVERLAY_STALE;
	free(data);
	free(shipped);
	return state;
}

void overlay_copy(const struct overlays *overlays, const char *name)
{
	struct path from = shipped_overlay(overlays, name);
	size_t size;
	char *data = file_read(from.s, &size);

	if (!data)
		file_die("read", from.s);
	batch_put(overlay_path(overlays, name).s, data, size);
	free(data);
}
