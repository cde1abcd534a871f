// SPDX-License-Identifier: GPL-2.0-only
/* Each overlay on every controller that the emulator has. None may be programmed. */

#include "harness.h"

/* The shortest pulse that restarts the emulator's IT8951. */
#define IT8951_RESET_US	10000

enum kind { BUSY_HIGH, UC_SIGNATURE, JD_SIGNATURE, BUSY_LOW };

static const struct glass {
	const char *settings;
	enum kind kind;
} glasses[] = {
	{ "ssd1607,64x64", BUSY_HIGH }, { "ssd1608,64x64", BUSY_HIGH },
	{ "il3895,64x64", BUSY_HIGH }, { "ssd1619,64x64", BUSY_HIGH },
	{ "ssd1675,64x64", BUSY_HIGH }, { "ssd1677,64x64", BUSY_HIGH },
	{ "ssd1677-hd,64x64", BUSY_HIGH }, { "ssd1680,64x64", BUSY_HIGH },
	{ "ssd1681,64x64", BUSY_HIGH }, { "ssd1683,64x64", BUSY_HIGH },
	{ "waveshare-5in79", BUSY_HIGH },
	{ "uc8151,64x64", UC_SIGNATURE }, { "uc8179,64x64", UC_SIGNATURE },
	{ "jd79661,64x64", JD_SIGNATURE }, { "jd79667,64x64", JD_SIGNATURE },
	{ "uc8151,64x64 uc8151=c", BUSY_LOW }, { "uc8175,64x64", BUSY_LOW },
	{ "uc8176,64x64", BUSY_LOW }, { "uc8253,64x64", BUSY_LOW }, { "uc8276,64x64", BUSY_LOW },
	{ "il91874,64x64", BUSY_LOW }, { "il0376f,64x64", BUSY_LOW }, { "uc8159,64x64", BUSY_LOW },
	{ "acep,64x64", BUSY_LOW }, { "jd79660,64x64", BUSY_LOW }, { "jd79665,64x64", BUSY_LOW },
	{ "jd79668,64x64", BUSY_LOW }, { "jd79676,64x64", BUSY_LOW }, { "ssd2677,64x64", BUSY_LOW },
	{ "ist7163,64x64", BUSY_LOW }, { "hx8717,64x64", BUSY_LOW }, { "spectra6,64x64", BUSY_LOW },
	{ "nt61522,64x64", BUSY_LOW }, { "ac073tc1a,64x64", BUSY_LOW },
	{ "spectra3100,64x64", BUSY_LOW }, { "spectra3100-66,64x64", BUSY_LOW },
	{ "spectra3100-68,64x64", BUSY_LOW }, { "jd79686,64x64", BUSY_LOW },
	{ "it8951,64x64", BUSY_LOW },
};

static bool is_it8951(const struct glass *glass)
{
	return !strncmp(glass->settings, "it8951", strlen("it8951"));
}

/* An IT8951 must be asked what it is, and no more. Other overlays find out without a command. */
static bool sent_too_much(struct panel *p)
{
	return is(p, "IT8951") ? strlen(sim_trace(p)) > 4096 : commands_sent(p, "");
}

/* Returns NULL where the driver cannot detect the mismatch. docs/panels.md lists those pairs. */
static const char *expected_error(struct panel *p, const struct glass *glass, bool reads)
{
	bool busy_high = glass->kind == BUSY_HIGH;

	if (ssd16xx(p) != busy_high)
		return "busy-stuck";
	if (is(p, "IT8951"))
		return is_it8951(glass) ? "wrong-controller" : "no-response";
	if (reads && readable(p) && !ssd16xx(p) &&
	    glass->kind == (is(p, "JD") ? UC_SIGNATURE : JD_SIGNATURE))
		return "wrong-controller";

	return NULL;
}

/* While an IT8951 starts, HRDY is low, as is an idle SSD16xx's BUSY. So commands do go out. */
static bool met_a_starting_it8951(struct panel *p, const struct glass *glass)
{
	return ssd16xx(p) && is_it8951(glass) && sim_stat(p, "reset_min_us") >= IT8951_RESET_US;
}

/* The pairs that docs/panels.md warns of. test-tables.sh checks that each has its caution. */
static bool is_the_known_danger(struct panel *p, const struct glass *glass)
{
	return !strncmp(glass->settings, "jd79686", strlen("jd79686")) && !p->scripted &&
	       (is(p, "UC8151") || is(p, "UC8179")) && has_mode(p, "partial");
}

static void try_every_mode(struct panel *p, bool all)
{
	static const char *const modes[] = { "partial", "partial", "gray4", "fast" };

	set(p, "min_interval_ms", "0");
	show_new_digit(p);
	for (size_t i = 0; all && i < ARRAY_SIZE(modes); i++)
		if (!try_set(p, "refresh_mode", modes[i]))
			show_new_digit(p);
	get(p, "supply");
}

PANEL_TEST(other_controllers_are_never_programmed, any)
{
	/* Only these tell chips apart by reading, so they also meet a host that cannot. */
	size_t step = readable(p) && !ssd16xx(p) ? 1 : 2;

	for (size_t i = 0; i < 2 * ARRAY_SIZE(glasses); i += step) {
		const struct glass *glass = &glasses[i / 2];
		const char *error = expected_error(p, glass, i % 2 == 0);
		long refreshes = sim_stat(p, "refreshes");
		char settings[128];
		bool danger;

		snprintf(settings, sizeof(settings), "glass=%s host=%s", glass->settings,
			 i % 2 ? "pi5" : "pi4");
		restart_with(p, settings);
		danger = is_the_known_danger(p, glass);
		try_every_mode(p, !error);
		if (met_a_starting_it8951(p, glass)) {
			ASSERT_FILE(p, "error", "no-response");
			ASSERT_EQ(refreshes, sim_stat(p, "refreshes"));
		} else if (error) {
			ASSERT_FILE(p, "error", error)
				TH_LOG("with %s", settings);
			ASSERT_FALSE(sent_too_much(p))
				TH_LOG("with %s", settings);
		}

		unbind_panel(p);
		ASSERT_TRUE(danger || !strstr(sim_violations(p), "programming"))
			TH_LOG("%s: %s", settings, sim_violations(p));
		sim(p, "clear_violations=1");
	}
}

TEST_HARNESS_MAIN
