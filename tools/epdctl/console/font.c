// SPDX-License-Identifier: GPL-2.0-only
/* Gives the console a font that suits the panel's size. */
#include <fcntl.h>
#include <linux/kd.h>
#include <spawn.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "console.h"

/* Largest first. "Uni2" fonts come from console-setup-linux; the others may be in the kernel. */
static const struct font {
	const char *name;
	int width, height;
} fonts[] = {
	{ "Uni2-Terminus32x16", 16, 32 },
	{ "TER16x32", 16, 32 },
	{ "Uni2-Terminus24x12", 12, 24 },
	{ "Uni2-Terminus20x10", 10, 20 },
	{ "VGA8x16", 8, 16 },
	{ "Uni2-Terminus12x6", 6, 12 },
	{ "ProFont6x11", 6, 11 },
	{ "6x10", 6, 10 },
	{ "VGA8x8", 8, 8 },
};

/* NULL selects the kernel's default. */
static bool set_built_in(int tty, const char *name)
{
	/* The kernel copies this many bytes at most. */
	char padded[32] = "";
	struct console_font_op op = {
		.op = KD_FONT_OP_SET_DEFAULT,
		.data = name ? (unsigned char *)padded : NULL,
	};

	snprintf(padded, sizeof(padded), "%s", name ?: "");
	return !ioctl(tty, KDFONTOP, &op);
}

/* Loads a font file with kbd's setfont, which handles formats, Unicode tables and search paths. */
static bool run_setfont(const char *name)
{
	const char *const argv[5] = { "setfont", "-C", CONSOLE_TTY, name };
	posix_spawn_file_actions_t actions;
	int status = 1;
	pid_t child;

	/* setfont would parse such a name as an option, and does not support "--". */
	if (*name == '-')
		return false;
	posix_spawn_file_actions_init(&actions);
	posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
	if (!posix_spawnp(&child, argv[0], &actions, NULL, (char *const *)argv, environ))
		waitpid(child, &status, 0);
	posix_spawn_file_actions_destroy(&actions);
	return !status;
}

bool font_set(int tty, const char *name)
{
	return set_built_in(tty, name) || run_setfont(name);
}

/* A font above 8x16 must give 80x24 characters, and 8x16 must give 50x16. Smaller ones pass. */
static bool suits(const struct font *font, int width, int height)
{
	int columns = width / font->width, rows = height / font->height;

	if (font->height > 16)
		return columns >= 80 && rows >= 24;
	return font->height < 16 || (columns >= 50 && rows >= 16);
}

void font_choose(int tty, int width, int height)
{
	for (const struct font *font = fonts; font < fonts + ARRAY_SIZE(fonts); font++) {
		if (!suits(font, width, height) || !font_set(tty, font->name))
			continue;
		if (font->height == 8)
			note("using the 8x8 font; kbd and console-setup-linux have a narrower one");
		return;
	}
	warning("no font for this size was found; install kbd and console-setup-linux");
}

void font_reset(int tty)
{
	set_built_in(tty, NULL);
}
