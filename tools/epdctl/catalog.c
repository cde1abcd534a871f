// SPDX-License-Identifier: GPL-2.0-only
/* Keeps the driver's headers from the files that need only its panels. */
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "panels/description.h"
#include "panels/format.h"

#include "catalog.h"
#include "installed.h"

#define MAX_CANDIDATES	5
#define MAX_COMPARED	40

static const struct model generic = {
	.name = "generic",
	.compatible = "drm-epd,epd-generic",
	.aliases = "",
	.note = "",
	.generic = true,
};

static void describe(struct model *model, const struct drm_epd_panel *panel)
{
	const struct drm_epd_controller *controller = panel->controller;

	*model = (struct model){
		.name = panel->name,
		.compatible = panel->compatible ?: generic.compatible,
		.controller = controller->name,
		.note = panel->note ?: "",
		.width = (int)panel->width,
		.height = (int)panel->height,
		.width_mm = (int)panel->width_mm,
		.height_mm = (int)panel->height_mm,
		.spare_sources = (int)(controller->sources - panel->tiles[0].width) & ~7,
		.min_vcom_mv = controller->min_vcom_mv,
		.offsets_sources = controller->offsets_sources,
		.busy_when_high = controller->busy_level,
		.inky = panel->board == DRM_EPD_BOARD_INKY,
		.generic = !panel->compatible,
		.aliases = panel->aliases ?: "",
	};
	for (int i = 0; i < panel->palette->num_inks; i++)
		list_add(model->inks, sizeof(model->inks), " ",
			 drm_epd_inks[panel->palette->inks[i]].name);
	for (int mode = 0; mode < DRM_EPD_NUM_MODES; mode++)
		if (drm_epd_panel_has_mode(panel, mode))
			list_add(model->modes, sizeof(model->modes), " ", drm_epd_mode_names[mode]);
}

/* Reads the descriptions once, since a search goes through them many times. */
bool catalog_get(struct model *model, int index)
{
	static struct model *models;
	static int count;

	if (!models) {
		while (drm_epd_listed[count].data)
			count++;
		models = xcalloc(count + 1, sizeof(*models));

		for (int i = 0; i < count; i++) {
			struct drm_epd_panel panel;
			const char *problem = drm_epd_panel_read(&panel, &drm_epd_listed[i]).reason;

			if (problem)
				die(STATUS_FAILURE, "a built-in panel is bad: %s", problem);
			describe(&models[i], &panel);
		}
	}

	if (index < count)
		*model = models[index];
	return index < count;
}

bool catalog_generic(struct model *model, const char *controller, int width, int height, bool red,
		     char error[ERROR_SIZE])
{
	struct drm_epd_panel panel;
	const char *why = drm_epd_generic_panel(&panel, controller, width, height, red);
	char known[ERROR_SIZE / 2] = "";

	if (!why) {
		describe(model, &panel);
		return true;
	}
	/* The smallest glass fits every controller that has a template. */
	for (const struct drm_epd_controller *info = drm_epd_controllers; info->name; info++) {
		if (drm_epd_generic_panel(&panel, info->name, 16, 16, false))
			continue;
		if (!strcasecmp(controller, info->name))
			return fail_with(error, "%dx%d on the %s: %s; its limit is %dx%d", width,
					 height, info->name, why, info->sources, info->gates);
		list_add(known, sizeof(known), " ", info->name);
	}
	return fail_with(error, "controller=%s: %s, only: %s", controller, why, known);
}

bool catalog_controller(struct model *model, const char *controller, char error[ERROR_SIZE])
{
	const struct drm_epd_controller *info = drm_epd_controller_by_name(controller);
	char known[ERROR_SIZE / 2] = "";

	if (!info) {
		for (info = drm_epd_controllers; info->name; info++)
			list_add(known, sizeof(known), " ", info->name);
		return fail_with(error, "controller=%s: no such controller is supported, only: %s",
				 controller, known);
	}
	*model = generic;
	model->controller = info->name;
	model->spare_sources = info->sources;
	model->min_vcom_mv = info->min_vcom_mv;
	model->offsets_sources = info->offsets_sources;
	model->busy_when_high = info->busy_level;
	return true;
}

/* Keeps the bytes until the program ends, since models point into them. */
static const u8 *read_installed(const char *name, size_t *size)
{
	static struct kept {
		struct kept *next;
		char *data;
	} *all;
	struct kept *kept = xcalloc(1, sizeof(*kept));

	*kept = (struct kept){ all, file_read(installed_path(name).s, size) };
	all = kept;
	return (const u8 *)kept->data;
}

bool catalog_installed(struct model *model, const char *name, char error[ERROR_SIZE])
{
	struct drm_epd_description description;
	struct path path = installed_path(name);
	struct drm_epd_panel panel;
	const char *problem;

	if (!installed_has(name))
		return fail_with(error, "%s is not installed: there is no %s", name, path.s);
	description.data = read_installed(name, &description.size);
	if (!description.data)
		return fail_with(error, "cannot read %s: %s", path.s, strerror(errno));
	problem = drm_epd_panel_read(&panel, &description).reason;
	if (problem)
		return fail_with(error, "%s: %s", path.s, problem);
	if (strcmp(panel.name, name) != 0)
		return fail_with(error, "%s: it describes another panel, %s", path.s, panel.name);

	describe(model, &panel);
	/* These may be left from the listed panel that it was copied from. */
	model->compatible = generic.compatible;
	model->aliases = "";
	model->generic = true;
	model->compiled = description.data;
	model->compiled_size = description.size;
	return true;
}

bool catalog_is_name(const char *text)
{
	return drm_epd_is_name(text);
}

bool catalog_by_compatible(struct model *model, const char *compatible)
{
	for (int i = 0; catalog_get(model, i); i++)
		if (!strcmp(compatible, model->compatible))
			return true;
	*model = generic;
	return !strcmp(compatible, generic.compatible);
}

bool catalog_answers_reads(const char *controller)
{
	const struct drm_epd_controller *known = drm_epd_controller_by_name(controller);

	return !known || known->max_read_hz;
}

bool model_mentions(const struct model *model, const char *word)
{
	return strcasestr(model->name, word) || strcasestr(model->aliases, word) ||
	       strcasestr(model->compatible, word);
}

static bool is_called(const struct model *model, const char *name)
{
	for (const char *alias = model->aliases; *alias; alias += strspn(alias, " ")) {
		size_t length = strcspn(alias, " ");

		if (length == strlen(name) && !strncasecmp(alias, name, length))
			return true;
		alias += length;
	}
	return !strcasecmp(name, model->name);
}

/* Lists the models that share the longest run of letters with @name. */
static void find_candidates(const char *name, char *list, size_t size)
{
	struct model model;
	char part[32];
	int length = min_int((int)strlen(name), sizeof(part) - 1), found = 0;

	for (; length >= 3 && !found; length--) {
		for (int i = 0; found < MAX_CANDIDATES && catalog_get(&model, i); i++) {
			for (const char *from = name; from[length - 1]; from++) {
				snprintf(part, sizeof(part), "%.*s", length, from);
				if (model_mentions(&model, part)) {
					list_add(list, size, " or ", model.name);
					found++;
					break;
				}
			}
		}
	}
}

bool catalog_lookup(struct model *model, const char *name, char error[ERROR_SIZE])
{
	char candidates[512] = "", start[MAX_COMPARED];

	for (int i = 0; catalog_get(model, i); i++)
		if (is_called(model, name))
			return true;
	*model = generic;
	if (is_called(model, name))
		return true;
	snprintf(start, sizeof(start), "%s", name);
	find_candidates(start, candidates, sizeof(candidates));
	if (*candidates)
		return fail_with(error, "unknown panel '%s'; did you mean %s?", name, candidates);
	return fail_with(error, "unknown panel '%s'; see epdctl list", name);
}

void catalog_find(struct model *model, const char *name)
{
	char error[ERROR_SIZE];

	if (catalog_lookup(model, name, error)) {
		if (model->generic)
			die(STATUS_USAGE, "generic has no size of its own; give --size and --inks");
	} else if (!installed_has(name)) {
		die(STATUS_USAGE, "%s", error);
	} else if (!catalog_installed(model, name, error)) {
		die(STATUS_DAMAGED, "%s", error);
	}
}
