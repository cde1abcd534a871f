// SPDX-License-Identifier: GPL-2.0-only
/* Compares the settings with the makers' advice. docs/refresh.md has the figures. */
#include <inttypes.h>

#include "wear.h"

#define ADVISED_INTERVAL_S	UINT64_C(180)
#define ADVISED_MAINTENANCE_S	UINT64_C(86400)
/* The driver stops waiting for a pause at this multiple of ghost_limit. */
#define HARD_GHOST_FACTOR	10
/* The makers agree on no limit, so this is the most that the driver's defaults ever allow. */
#define MOST_PARTIALS		300

struct settings {
	bool colour;
	uint64_t min_interval_ms, maintenance_s, ghost_limit, ghost_idle_ms;
};

/* Black/white glass has no minimum by default, so only colour glass is held to it. */
static bool keeps_interval(const struct settings *s, char why[ERROR_SIZE])
{
	if (!s->colour || s->min_interval_ms >= ADVISED_INTERVAL_S * 1000)
		return true;
	return fail_with(why, "min_interval_ms=%" PRIu64 " can wear colour glass: %s",
			 s->min_interval_ms, "its makers advise 180 s between refreshes (180000)");
}

static bool keeps_maintenance(const struct settings *s, char why[ERROR_SIZE])
{
	uint64_t period_s = s->min_interval_ms / 1000;

	if (!s->maintenance_s || s->maintenance_s > ADVISED_MAINTENANCE_S)
		return fail_with(why, "maintenance_interval_s=%" PRIu64 " lets a picture stick: %s",
				 s->maintenance_s,
				 "the datasheets ask for a refresh a day (86400)");
	if (s->maintenance_s >= ADVISED_INTERVAL_S)
		return true;
	if (period_s < s->maintenance_s)
		period_s = s->maintenance_s;
	return fail_with(why, "maintenance_interval_s=%" PRIu64 " with min_interval_ms=%" PRIu64
			 " wears the glass: it refreshes for ever, up to once in %" PRIu64 " s; %s",
			 s->maintenance_s, s->min_interval_ms, period_s,
			 "once a day is enough (86400)");
}

/* Colour glass has no partial refreshes, or is cleaned after five whatever the settings. */
static bool keeps_cleaning(const struct settings *s, char why[ERROR_SIZE])
{
	uint64_t partials = s->ghost_limit * (s->ghost_idle_ms ? 1 : HARD_GHOST_FACTOR);
	const char *harm = "which leave ghosts and charge; the default is 30";

	if (s->colour || (partials && partials <= MOST_PARTIALS))
		return true;
	if (!partials)
		return fail_with(why, "ghost_limit=0 never cleans after partial refreshes, %s",
				 harm);
	return fail_with(why, "ghost_limit=%" PRIu64 "%s cleans only after %" PRIu64 " %s, %s",
			 s->ghost_limit, s->ghost_idle_ms ? "" : " with ghost_idle_ms=0", partials,
			 "partial refreshes", harm);
}

static struct wear judge(const struct settings *settings)
{
	struct wear wear = {};

	wear.count += !keeps_interval(settings, wear.warnings[wear.count]);
	wear.count += !keeps_maintenance(settings, wear.warnings[wear.count]);
	wear.count += !keeps_cleaning(settings, wear.warnings[wear.count]);
	return wear;
}

struct wear wear_find(const struct device *device)
{
	char inks[VALUE_SIZE];

	device_read(device, "inks", inks);
	return judge(&(struct settings){
		.colour = has_word(inks, "red") || has_word(inks, "yellow"),
		.min_interval_ms = device_number(device, "min_interval_ms"),
		.maintenance_s = device_number(device, "maintenance_interval_s"),
		.ghost_limit = device_number(device, "ghost_limit"),
		.ghost_idle_ms = device_number(device, "ghost_idle_ms"),
	});
}
