// SPDX-License-Identifier: GPL-2.0-only
/* Each overlay on the glass of each other family, on both hosts. */

#include "harness.h"

enum family { SSD16XX, UC81XX, JD796XX, SPECTRA6 };

static const struct glass {
	const char *settings;
	enum family family;
	bool has_signature;
} glasses[] = {
	{ "glass=midas-mde029a128296bw", SSD16XX },
	{ "glass=waveshare-2in13-v4", SSD16XX },
	{ "glass=waveshare-4in26", SSD16XX },
	{ "glass=waveshare-2in9d", UC81XX, true },
	{ "glass=waveshare-2in9d uc8151=c", UC81XX },
	{ "glass=waveshare-7in5-v2", UC81XX, true },
	{ "glass=gooddisplay-gdey0266f51h", JD796XX, true },
	{ "glass=waveshare-2in13g", JD796XX, true },
	{ "glass=waveshare-4in0e", SPECTRA6 },
};

static enum family family_of(struct panel *p)
{
	return is(p, "SSD") ? SSD16XX : is(p, "UC") ? UC81XX : is(p, "JD") ? JD796XX : SPECTRA6;
}

/* Returns NULL where the driver cannot detect the mismatch. docs/testing.md lists those pairs. */
static const char *expected_error(enum family ours, const struct glass *glass, bool reads)
{
	if (ours == SSD16XX || glass->family == SSD16XX)
		return "busy-stuck";
	if (reads && ours != SPECTRA6 && glass->has_signature)
		return "wrong-controller";

	return NULL;
}

static void try_every_mode(struct panel *p)
{
	static const char *const modes[] = { "auto", "partial", "partial", "gray4", "fast" };

	set(p, "min_interval_ms", "0");
	for (size_t i = 0; i < ARRAY_SIZE(modes); i++)
		if (!try_set(p, "refresh_mode", modes[i]))
			show_new_digit(p);
	get(p, "supply");
}

PANEL_TEST(other_families_are_never_programmed, any)
{
	for (size_t i = 0; i < 2 * ARRAY_SIZE(glasses); i++) {
		const struct glass *glass = &glasses[i / 2];
		const char *error = expected_error(family_of(p), glass, i % 2);
		char settings[128];

		if (glass->family == family_of(p))
			continue;

		snprintf(settings, sizeof(settings), "%s host=%s", glass->settings,
			 i % 2 ? "pi4" : "pi5");
		restart_with(p, settings);
		try_every_mode(p);
		ASSERT_TRUE(!error || (!strcmp(get(p, "error"), error) && !commands_sent(p, "")))
			TH_LOG("%s gave %s", settings, get(p, "error"));

		unbind_panel(p);
		ASSERT_EQ(NULL, strstr(sim_violations(p), "programming"))
			TH_LOG("%s: %s", settings, sim_violations(p));
		sim(p, "clear_violations=1");
	}
}

TEST_HARNESS_MAIN
