// SPDX-License-Identifier: GPL-2.0-only
/* epd-replay: the pictures that it compares with, and the files of --out. */
#include <limits.h>
#include <png.h>

#include "replay.h"

static u8 shown[3 * SIM_MAX_PIXELS];
static u8 expected[3 * SIM_MAX_PIXELS];

static void out_path(const struct replay *replay, char *path, const char *name)
{
	if (snprintf(path, PATH_MAX, "%s/%s", replay->out, name) >= PATH_MAX)
		replay_fail(replay, "the path of --out is too long");
}

static void save_png(const struct replay *replay, const char *name)
{
	const struct sim_glass *glass = &replay->chip.glass;
	png_image image = {
		.version = PNG_IMAGE_VERSION,
		.width = glass->width,
		.height = glass->height,
		.format = PNG_FORMAT_RGB,
	};
	char path[PATH_MAX];

	if (sim_is(&replay->chip, SIM_NO_CHIP))
		return;
	out_path(replay, path, name);
	sim_glass_rgb(glass, shown);
	if (!png_image_write_to_file(&image, path, 0, shown, 0, NULL))
		replay_fail(replay, "%s: %s", path, image.message);
}

static void save_report(const struct replay *replay, const char *name,
			void (*report)(const struct sim_chip *chip, struct sim_text *text))
{
	static char buf[3 * SIM_MAX_PIXELS + SIM_REPORT_SIZE];
	struct sim_text text = { .buf = buf, .size = sizeof(buf) };
	char path[PATH_MAX];
	FILE *file;

	out_path(replay, path, name);
	report(&replay->chip, &text);
	file = fopen(path, "wb");
	if (!file || fwrite(buf, 1, text.len, file) != text.len || fclose(file))
		replay_fail(replay, "%s: %s", path, strerror(errno));
}

void replay_save(const struct replay *replay)
{
	save_png(replay, "glass.png");
	save_report(replay, "glass.ppm", sim_ppm_report);
	save_report(replay, "stats", sim_stats_report);
	save_report(replay, "violations", sim_violations_report);
	save_report(replay, "set", sim_keys_report);
}

/* Loads a PNG into expected[]. Returns false if its size is not that of the glass. */
static bool load_expected(const struct replay *replay, const char *name)
{
	const struct sim_glass *glass = &replay->chip.glass;
	const char *slash = strrchr(replay->path, '/');
	int dir_len = slash && *name != '/' ? (int)(slash + 1 - replay->path) : 0;
	png_image image = { .version = PNG_IMAGE_VERSION };
	char path[PATH_MAX];

	if (snprintf(path, sizeof(path), "%.*s%s", dir_len, replay->path, name) >= PATH_MAX)
		replay_fail(replay, "the picture's path is too long");
	if (!png_image_begin_read_from_file(&image, path))
		replay_fail(replay, "%s: %s", path, image.message);
	if (image.width != (u32)glass->width || image.height != (u32)glass->height) {
		printf("MISMATCH %s (line %d): it is %ux%u, the glass %dx%d\n", name, replay->line,
		       image.width, image.height, glass->width, glass->height);
		png_image_free(&image);
		return false;
	}
	image.format = PNG_FORMAT_RGB;
	if (!png_image_finish_read(&image, NULL, expected, 0, NULL))
		replay_fail(replay, "%s: %s", path, image.message);
	return true;
}

static bool compare(const struct replay *replay, const char *name)
{
	const struct sim_glass *glass = &replay->chip.glass;
	int wrong = 0, unknown = 0, first = 0;

	sim_glass_rgb(glass, shown);
	for (int i = 0; i < glass->width * glass->height; i++) {
		size_t at = (size_t)i * 3;

		if (!memcmp(shown + at, expected + at, 3))
			continue;
		if (!wrong++)
			first = i;
		unknown += !memcmp(shown + at, "\xff\x00\xff", 3);
	}
	if (wrong)
		printf("MISMATCH %s (line %d): %d pixels, %d of them unknown, the first at %d,%d\n",
		       name, replay->line, wrong, unknown, first % glass->width,
		       first / glass->width);
	else
		printf("match %s\n", name);
	return !wrong;
}

void replay_expect(struct replay *replay, const char *name)
{
	char copy[32];

	replay->expects++;
	if (!load_expected(replay, name) || !compare(replay, name))
		replay->mismatches++;
	if (replay->out) {
		snprintf(copy, sizeof(copy), "expect-%d.png", replay->expects);
		save_png(replay, copy);
	}
}
