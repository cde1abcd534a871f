// SPDX-License-Identifier: GPL-2.0-only
/* Names the program that holds the card. */
#include <dirent.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "device.h"

/* The files of another user's process are hidden; then its name is the only clue. */
#define USUAL_HOLDERS	"Xorg cage gnome-shell kmscube kodi.bin kwin_wayland labwc modetest " \
			"mpv plymouthd sway wayfire weston fbi epdctl"

enum verdict { INNOCENT, HOLDS, HIDDEN };

static enum verdict examine(int process, dev_t card)
{
	int fd = openat(process, "fd", O_RDONLY | O_DIRECTORY | O_CLOEXEC);
	DIR *files = fd < 0 ? NULL : fdopendir(fd);
	enum verdict verdict = INNOCENT;
	const struct dirent *entry;
	struct stat file;

	if (!files)
		return HIDDEN;
	while (verdict == INNOCENT && (entry = readdir(files))) {
		char target[6];

		/* A stat() of other files could hang, on a dead network mount for one. */
		if (readlinkat(fd, entry->d_name, target, sizeof(target)) == sizeof(target) &&
		    !memcmp(target, "/dev/", 5) && !fstatat(fd, entry->d_name, &file, 0) &&
		    S_ISCHR(file.st_mode) && file.st_rdev == card)
			verdict = HOLDS;
	}
	closedir(files);
	return verdict;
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
		enum verdict verdict;
		int process;

		if (!pid || pid == getpid())
			continue;
		process = openat(dirfd(proc), entry->d_name, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
		if (process < 0)
			continue;
		verdict = examine(process, card);
		read_line(process, "comm", name, sizeof(name));
		close(process);

		snprintf(text, sizeof(text), "%s (pid %ld)", name, pid);
		if (verdict == HOLDS)
			list_add(holders, size, ", ", text);
		else if (verdict == HIDDEN && has_word(USUAL_HOLDERS, name))
			list_add(suspects, size, " or ", text);
	}
	closedir(proc);
}

void describe_holder(const struct device *device, char text[ERROR_SIZE])
{
	char holders[512] = "", suspects[sizeof(holders)] = "";
	struct stat card;

	if (!stat(device->node, &card))
		find_holders(card.st_rdev, holders, suspects, sizeof(holders));
	if (*holders)
		fail_with(text, "%s is held by %s", device->node, holders);
	else if (*suspects)
		fail_with(text, "%s is held by another user's program, probably %s",
			  device->node, suspects);
	else
		fail_with(text, "%s is held by another program%s", device->node,
			  geteuid() ? "; run this as root to see its name" : "");
}
