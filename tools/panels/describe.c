// SPDX-License-Identifier: GPL-2.0-only
/* Prints the listed panels as rows of a Markdown table. */

#include <stdio.h>

#include "panels/panel.h"

static void print_refreshes(const struct drm_epd_panel *panel)
{
	static const char *const names[] = { "full", "fast", "gray4", "partial" };

	for (int kind = 0; kind < DRM_EPD_NUM_KINDS; kind++) {
		if (!panel->waveforms[kind])
			continue;

		printf("%s%s", kind ? ", " : "", names[kind]);
		if (panel->typical_ms[kind])
			printf(" %.1f", panel->typical_ms[kind] / 1000.0);
		if (panel->waveforms[kind]->experimental)
			printf(" (experimental)");
	}
}

int main(void)
{
	for (const struct of_device_id *id = drm_epd_of_match; id->data; id++) {
		const struct drm_epd_panel *panel = id->data;

		printf("| `%s` | %s | %dx%d |", panel->name,
		       drm_epd_controllers[panel->controller].name, panel->width, panel->height);
		for (int i = 0; i < panel->palette->num_inks; i++)
			printf(" %s", drm_epd_inks[panel->palette->inks[i]].name);
		printf(" | ");
		print_refreshes(panel);
		printf(" | %d to %d | %s |\n", panel->min_celsius, panel->max_celsius,
		       panel->evidence);
	}

	return 0;
}
