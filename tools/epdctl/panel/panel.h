/* SPDX-License-Identifier: GPL-2.0-only */
/* The parts of the panel command. */
#ifndef EPDCTL_PANEL_H
#define EPDCTL_PANEL_H

#include "tools/panels/compile.h"

/* All of the YAML files in panels/, from tools/panels/bundle.awk. */
extern const struct bundled bundle[];

/* inline.c: @text with each include replaced by the lines that it means. The caller frees it. */
char *inline_includes(const char *text);

/* decompile.c: prints, as YAML, a compiled description that the checker has read into @panel. */
void decompile(const struct drm_epd_panel *panel, const u8 *data, size_t size);

#endif
