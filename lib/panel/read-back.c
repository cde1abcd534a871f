// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Reads the driver's copy of the glass, which debugfs gives as a PPM. */
#include "panel.h"

#define DEBUGFS_DRI	"/sys/kernel/debug/dri"

static int frame_error(const struct epd_panel *panel, const char *path)
{
	if (errno == ENODATA)
		return fail(EPD_ERR_NO_DATA,
			    "what %s shows is unknown until a picture has been drawn", panel->name);
	if (errno == EACCES || errno == EPERM)
		return fail(EPD_ERR_PERMISSION, "only root can take a screenshot");
	if (errno == ENOENT && access(DEBUGFS_DRI, F_OK))
		return fail(EPD_ERR_SYSTEM,
			    "a screenshot needs debugfs: mount -t debugfs none /sys/kernel/debug");
	return fail_device("cannot read %s", path);
}

int epd_panel_read_back(const struct epd_panel *panel, struct epd_picture **result)
{
	struct epd_picture *picture = NULL;
	struct epd_source *source = NULL;
	int width, height, error;
	char path[NAME_SIZE];
	FILE *file;

	error = epd_panel_get_size(panel, &width, &height);
	if (error)
		return error;
	snprintf(path, sizeof(path), DEBUGFS_DRI "/%d/epd_frame", panel->number);
	file = fopen(path, "rbe");
	if (!file)
		return frame_error(panel, path);
	/* The driver may refuse only at the first read. */
	if (ungetc(getc(file), file) == EOF)
		error = frame_error(panel, path);
	else
		error = epd_source_open_stream(file, path, &source) ?:
			epd_picture_new(width, height, &picture) ?:
			epd_picture_load(picture, source, NULL);
	epd_source_close(source);
	fclose(file);
	if (error)
		epd_picture_free(picture);
	else
		*result = picture;
	return error;
}
