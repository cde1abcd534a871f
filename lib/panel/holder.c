// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Names the program that holds the card. */
#include <dirent.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "panel.h"

/* /proc hides the open files of another user's process. Then one of these names is a guess. */
#define USUAL_HOLDERS	"Xorg cage gnome-shell kmscube kodi.bin kwin_wayland labwc modetest " \
			"mpv plymouthd sway wayfire weston fbi epdctl"

enum use { UNUSED, HOLDS, HIDDEN };

static enum use examine(int process, dev_t card)
{
	int fd = openat(process, "fd", O_RDONLY | O_DIRECTORY | O_CLOEXEC);
	DIR *files = fd < 0 ? NULL : fdopendir(fd);
	enum use use = UNUSED;
	const struct dirent *entry;
	struct stat file;

	if (!files)
		return HIDDEN;
	while (use == UNUSED && (entry = readdir(files))) {
		char target[6];

		/* Only stat() files in /dev: any other could hang, as on a dead network mount. */
		if (readlinkat(fd, entry->d_name, target, sizeof(target)) == sizeof(target) &&
		    !memcmp(target, "/dev/", 5) && !fstatat(fd, entry->d_name, &file, 0) &&
		    S_ISCHR(file.st_mode) && file.st_rdev == card)
			use = HOLDS;
	}
	closedir(files);
	return use;
}

static void find_holders(dev_t card, char *holders, char *suspects, size_t size)
{
	DIR *proc = opendir("/proc");
	const struct dirent *entry;

	if (!proc)
		return;
	while ((entry = readdir(proc))) {
		long pid = strtol(entry->d_name, NULL, 10);
		char name[NAME_SIZE], text[2 * NAME_SIZE];
		enum use use;
		int process;

		if (!pid)
			continue;
		process = openat(dirfd(proc), entry->d_name, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
		if (process < 0)
			continue;
		use = examine(process, card);
		read_line(process, "comm", name, sizeof(name));
		close(process);

		snprintf(text, sizeof(text), "%s (pid %ld)", name, pid);
		if (use == HOLDS)
			list_add(holders, size, ", ", text);
		else if (use == HIDDEN && has_word(USUAL_HOLDERS, name))
			list_add(suspects, size, " or ", text);
	}
	closedir(proc);
}

void name_process(pid_t pid, char *text, size_t size)
{
	char path[NAME_SIZE], name[NAME_SIZE / 2];

	snprintf(path, sizeof(path), "/proc/%d/comm", pid);
	if (read_line(AT_FDCWD, path, name, sizeof(name)))
		snprintf(text, size, "%s (pid %d)", name, pid);
	else
		snprintf(text, size, "another program");
}

int fail_card_held(const char *card)
{
	char holders[512] = "", suspects[sizeof(holders)] = "";
	struct stat node;

	if (!stat(card, &node))
		find_holders(node.st_rdev, holders, suspects, sizeof(holders));
	if (*holders)
		return fail(EPD_ERR_BUSY, "%s is held by %s", card, holders);
	if (*suspects)
		return fail(EPD_ERR_BUSY, "%s is held by another user's program, probably %s", card,
			    suspects);
	return fail(EPD_ERR_BUSY, "%s is held by another program%s", card,
		    geteuid() ? "; run this as root to see its name" : "");
}
