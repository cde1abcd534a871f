// SPDX-License-Identifier: GPL-2.0-only
/* Checks that the loaded module is the installed one, by its build ID. */
#include <fcntl.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "doctor.h"

/* Modules have a build ID on every kernel, whereas srcversion is optional. */
#define BUILD_ID	"/sys/module/drm_epd/notes/.note.gnu.build-id"

static bool find_installed(const char *release, struct path *module)
{
	char *text = file_read(rooted("/lib/modules/%s/modules.dep", release).s, NULL);
	struct line line = { .start = text ?: "" };
	bool found = false;

	while (!found && line_next(&line)) {
		line.text[strcspn(line.text, ":")] = '\0';
		found = strstr(line.text, "/drm_epd.ko");
	}
	if (found)
		*module = rooted("/lib/modules/%s/%s", release, line.text);
	free(text);
	return found;
}

static const char *unpacker(const char *module)
{
	const char *suffix = strrchr(module, '.');

	if (!strcmp(suffix, ".xz"))
		return "xz";
	if (!strcmp(suffix, ".zst"))
		return "zstd";
	return strcmp(suffix, ".gz") ? "cat" : "gzip";
}

/* Returns the decompressed module for the caller to free, or NULL. */
static char *unpack(const char *module, size_t *size)
{
	const char *program = unpacker(module);
	const char *const argv[3] = { program, strcmp(program, "cat") ? "-dc" : NULL };
	posix_spawn_file_actions_t actions;
	char buffer[BUFSIZ], *data;
	int ends[2], status = 1;
	ssize_t length;
	bool started;
	pid_t child;
	FILE *out;

	if (pipe2(ends, O_CLOEXEC))
		return NULL;
	posix_spawn_file_actions_init(&actions);
	posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, module, O_RDONLY, 0);
	posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
	posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
	started = !posix_spawnp(&child, argv[0], &actions, NULL, (char *const *)argv, environ);
	posix_spawn_file_actions_destroy(&actions);
	close(ends[1]);

	out = xmemstream(&data, size);
	while ((length = read(ends[0], buffer, sizeof(buffer))) > 0)
		fwrite(buffer, 1, length, out);
	xmemclose(out);
	close(ends[0]);
	if (started)
		waitpid(child, &status, 0);
	if (!status)
		return data;
	free(data);
	return NULL;
}

void check_loaded_module(struct doctor *doctor)
{
	size_t id_size, size;
	char *id = file_read(rooted(BUILD_ID).s, &id_size), *data;
	struct path module;

	if (!id || !find_installed(doctor->release, &module)) {
		free(id);
		return;
	}
	data = unpack(module.s, &size);
	if (!data) {
		finding(doctor, VERDICT_WARN, "%s cannot read %s", unpacker(module.s), module.s);
		advise(doctor, "If the file is missing or damaged, install drm-epd again.");
	} else if (!memmem(data, size, id, id_size)) {
		finding(doctor, VERDICT_WARN, "the loaded drm_epd is not the installed one");
		advise(doctor, "Reboot. If this stays, the initramfs has an old copy. Then try:");
		advise(doctor, "sudo update-initramfs -u -k %s, and reboot.", doctor->release);
	}
	free(data);
	free(id);
}
