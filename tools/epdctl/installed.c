// SPDX-License-Identifier: GPL-2.0-only
#include <dirent.h>
#include <stdlib.h>

#include "panels/format.h"

#include "installed.h"

struct path installed_path(const char *name)
{
	return rooted("/lib/firmware/" DRM_EPD_FIRMWARE_PATH, name);
}

struct path installed_source(const char *name)
{
	return path_of("%s/%s.yaml", directory_of(installed_path(name).s).s, name);
}

bool installed_has(const char *name)
{
	return drm_epd_is_name(name) && exists(installed_path(name).s);
}

char *installed_names(void)
{
	struct dirent **files = NULL;
	int count = scandir(directory_of(installed_path("").s).s, &files, NULL, alphasort);
	size_t size;
	char *names;
	FILE *out = xmemstream(&names, &size);

	for (int i = 0; i < count; i++) {
		const char *file = files[i]->d_name;
		struct path name = path_of("%.*s", (int)strcspn(file, "."), file);

		if (drm_epd_is_name(name.s) && !strcmp(basename(installed_path(name.s).s), file))
			fprintf(out, "%s%s", ftell(out) ? " " : "", name.s);
		free(files[i]);
	}
	free(files);
	xmemclose(out);
	return names;
}

/*
 * Only the compiled form counts, so it is renamed into place last. The YAML is shown only while
 * it compiles to that, so no order of failures makes the two disagree.
 */
void installed_write(const char *name, const void *data, size_t size, const char *source,
		     size_t source_size)
{
	struct path path = installed_path(name), beside = installed_source(name);
	struct draft draft;

	file_prepare(path.s);
	if (!draft_write(&draft, path.s, data, size))
		file_die("write", path.s);
	if (source && !file_replace(beside.s, source, source_size)) {
		draft_drop(&draft);
		file_die("write", beside.s);
	}
	if (!draft_publish(&draft))
		file_die("write", path.s);
}
