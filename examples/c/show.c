// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * Shows a picture file on an e-paper panel.
 *
 *	cc show.c -o show $(pkg-config --cflags --libs libepd)
 */
#include <epd.h>
#include <stdio.h>

int main(int argc, char **argv)
{
	struct epd_picture *picture = NULL;
	struct epd_source *source = NULL;
	struct epd_panel *panel = NULL;
	int width, height, failed;

	if (argc < 2 || argc > 3) {
		fprintf(stderr, "usage: show FILE [DEVICE]\n");
		return 2;
	}
	/* Without DEVICE, argv[2] is NULL: the only panel. NULL options are the defaults. */
	failed = epd_source_open(argv[1], &source) ||
		 epd_panel_open(argv[2], &panel) ||
		 epd_panel_get_size(panel, &width, &height) ||
		 epd_picture_new(width, height, &picture) ||
		 epd_picture_load(picture, source, NULL) ||
		 epd_panel_show(panel, picture, NULL, EPD_FOREVER);
	if (failed)
		fprintf(stderr, "show: %s\n", epd_error_message());

	epd_picture_free(picture);
	epd_panel_close(panel);
	epd_source_close(source);
	return failed;
}
