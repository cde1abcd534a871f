// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Commits a picture in the mode that its options ask for, and the whole of showing one. */
#include "panel.h"
#include "picture/picture.h"

static int commit_frame(struct epd_panel *panel, const struct epd_picture *picture)
{
	int error = card_commit(panel->kms, picture) ?: frame_track(panel);

	return error || !picture_is_black(picture) ? error : frame_release_black(panel);
}

/* A frame keeps the mode that was set at its commit, so the setting can be restored at once. */
static int commit_in_mode(struct epd_panel *panel, const struct epd_picture *picture,
			  const char *mode)
{
	char previous[EPD_VALUE_SIZE];
	int error, saved;

	error = check_mode(panel, mode) ?:
		epd_panel_read(panel, "refresh_mode", previous, sizeof(previous)) ?:
		epd_panel_write(panel, "refresh_mode", mode);
	if (error)
		return error;
	error = commit_frame(panel, picture);
	saved = errno;
	/* This can fail only if the device has gone, and its setting with it. */
	write_line(panel->dir, "refresh_mode", previous);
	errno = saved;
	return error;
}

int epd_panel_commit(struct epd_panel *panel, const struct epd_picture *picture,
		     const struct epd_options *options)
{
	int error = epd_panel_acquire(panel, 0);
	bool was_refreshing;

	if (error)
		return error;
	options = options_or_defaults(options);
	was_refreshing = !options->wait && attribute_is(panel, "state", "refreshing");
	if (options->mode)
		error = commit_in_mode(panel, picture, options->mode);
	else
		error = commit_frame(panel, picture);
	if (error || options->wait)
		return error;
	return frame_leave(panel, options->now, was_refreshing);
}

int epd_panel_show(struct epd_panel *panel, struct epd_picture *picture,
		   const struct epd_options *options, int timeout_ms)
{
	int64_t deadline = deadline_after(timeout_ms);
	bool was_acquired = panel->kms && panel->owner == getpid();
	struct epd_palette *palette = NULL;
	int error;

	/* Read the inks within the turn: before it, they may be those of another program's mode. */
	error = epd_panel_acquire(panel, timeout_ms) ?:
		epd_panel_get_palette(panel, options, &palette) ?:
		epd_picture_dither(picture, palette, options) ?:
		epd_panel_commit(panel, picture, options);
	epd_palette_free(palette);
	if (!error && options_or_defaults(options)->wait)
		error = epd_panel_wait(panel, options, time_left(deadline));
	if (!was_acquired)
		epd_panel_release(panel);
	return error;
}
