// SPDX-License-Identifier: GPL-2.0-only
/* A mode for each frame, through the CRTC's epaper_refresh, and partial refreshes among grays. */

#include <sched.h>
#include <xf86drm.h>
#include <xf86drmMode.h>

#include "harness.h"

static void commit_digit(struct panel *p, const char *mode)
{
	struct box cell = digit_cell(p);

	p->mode_word = mode;
	scribble(p, &cell);
	commit(p, &cell);
}

static void show_digit(struct panel *p, const char *mode)
{
	commit_digit(p, mode);
	wait_done(p);
}

static const char *current_word(struct panel *p)
{
	drmModeObjectProperties *all = drmModeObjectGetProperties(p->fd, p->crtc, 0);
	drmModePropertyRes *words = refresh_property(p);

	for (uint32_t i = 0; i < all->count_props; i++)
		for (int j = 0; all->props[i] == words->prop_id && j < words->count_enums; j++)
			if (words->enums[j].value == all->prop_values[i])
				return words->enums[j].name;
	die("epaper_refresh has a value that it does not list");
}

PANEL_TEST(property_lists_the_panels_modes, any)
{
	drmModePropertyRes *words = refresh_property(p);
	char list[128] = "", expected[128];
	size_t len = 0;

	for (int i = 0; i < words->count_enums; i++)
		len += sprintf(list + len, "%s ", words->enums[i].name);
	snprintf(expected, sizeof(expected), "default %.100s ", get(p, "refresh_modes"));
	ASSERT_STREQ(expected, list);
	ASSERT_STREQ("default", current_word(p));
	ASSERT_EQ(-EINVAL, drmModeObjectSetProperty(p->fd, p->crtc, DRM_MODE_OBJECT_CRTC,
						    words->prop_id, 99));
}

PANEL_TEST(property_overrides_sysfs_and_leaves_it_alone, quick)
{
	show_new_picture(p);
	show_digit(p, "full");
	show_digit(p, NULL);
	ASSERT_REFRESHES(p, 3, 0);
	ASSERT_FILE(p, "refresh_mode", "auto");

	set(p, "refresh_mode", "full");
	show_digit(p, "partial");
	ASSERT_REFRESHES(p, 3, 1);
	show_digit(p, "default");
	ASSERT_REFRESHES(p, 4, 1);
	ASSERT_EXACT(p);
}

PANEL_TEST(property_ends_with_its_master, quick)
{
	show_new_picture(p);
	show_digit(p, "full");
	ASSERT_STREQ("full", current_word(p));
	ASSERT_EQ(0, drmDropMaster(p->fd));
	ASSERT_STREQ("default", current_word(p));
	ASSERT_EQ(0, drmSetMaster(p->fd));
	show_digit(p, NULL);
	ASSERT_REFRESHES(p, 2, 1);

	show_digit(p, "full");
	close_card(p);
	open_card(p);
	show_digit(p, NULL);
	ASSERT_REFRESHES(p, 3, 2);
}

/* At real-time priority, the test changes the setting and leaves before the commit's work runs. */
PANEL_TEST(non_blocking_commit_keeps_its_mode, quick)
{
	struct box cell = digit_cell(p);

	show_new_picture(p);
	ASSERT_EQ(0, sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){ 1 }));
	for (int i = 0; i < 4; i++) {
		p->mode_word = i % 2 ? "full" : "default";
		set(p, "refresh_mode", i % 2 ? "partial" : "full");
		scribble(p, &cell);
		ASSERT_EQ(0, commit_buffer(p, &p->buffer, 0, 0, &cell, 1,
					   DRM_MODE_ATOMIC_NONBLOCK));
		ASSERT_EQ(0, drmDropMaster(p->fd));
		set(p, "refresh_mode", "partial");
		ASSERT_EQ(1 + i, get_number(p, "frame_queued"));

		pause_for(200 * MS);
		wait_done(p);
		ASSERT_REFRESHES(p, 2 + i, 0);
		ASSERT_EQ(0, drmSetMaster(p->fd));
	}
	ASSERT_EQ(0, sched_setscheduler(0, SCHED_OTHER, &(struct sched_param){ 0 }));
}

PANEL_TEST(frames_that_merge_take_the_cleanest_mode, quick)
{
	show_new_picture(p);
	commit_digit(p, "partial");
	pause_for(50 * MS);
	commit_digit(p, "full");
	show_digit(p, "partial");
	ASSERT_REFRESHES(p, 2, 1);

	/* The same through sysfs, and the full one does not outlast its refresh. */
	commit_digit(p, "default");
	pause_for(50 * MS);
	set(p, "refresh_mode", "full");
	commit_digit(p, NULL);
	set(p, "refresh_mode", "partial");
	show_digit(p, NULL);
	show_digit(p, NULL);
	ASSERT_REFRESHES(p, 3, 3);
	ASSERT_EXACT(p);
}

PANEL_TEST(full_cleans_an_unchanged_picture_once, quick)
{
	show_new_picture(p);
	show_new_digit(p);
	p->mode_word = "full";
	for (int i = 0; i < 2; i++) {
		show(p, NULL);
		ASSERT_REFRESHES(p, 2, 1);
	}
	ASSERT_EXACT(p);
}

PANEL_TEST(hurrying_keeps_the_mode, quick)
{
	int64_t start;

	show_new_picture(p);
	set(p, "min_interval_ms", "100000");
	set(p, "refresh", "now");
	commit_digit(p, "partial");
	ASSERT_FILE(p, "state", "waiting");
	start = now();
	set(p, "refresh", "now");
	wait_done(p);
	ASSERT_LT(now() - start, 2 * SECONDS);
	ASSERT_REFRESHES(p, 1, 1);
	commit_digit(p, "partial");
	ASSERT_FILE(p, "state", "waiting");
}

PANEL_TEST(black_first_frame_with_a_mode_is_not_held_back, mono)
{
	p->mode_word = "auto";
	fill(p, NULL, BLACK);
	commit(p, NULL);
	ASSERT_FILE(p, "state", "refreshing");
}

/* Grays */

/* Only a clip is committed, yet all of the buffer must be converted to the other inks. */
PANEL_TEST(property_changes_the_inks_of_the_whole_picture, gray)
{
	struct box cell = digit_cell(p);

	fill(p, NULL, DARK_GRAY);
	fill(p, &cell, WHITE);
	show(p, NULL);
	p->mode_word = "gray4";
	show(p, &cell);
	ASSERT_EXACT(p);
}

static bool keeps_grays(struct panel *p)
{
	return has_word("waveshare-2in9d waveshare-7in5-v2-old", p->name);
}

/* Writes over all four grays in both black and white, and leaves the pixels in between. */
static void show_letter(struct panel *p)
{
	struct box box = random_box(p, 40);
	int corner = box.y * p->width + box.x;

	for (int y = box.y; y < box.y + box.height; y++)
		for (int x = box.x; x < box.x + box.width; x++)
			if (random_below(2))
				p->picture[y * p->width + x] = random_below(2) ? BLACK : WHITE;
	p->picture[corner] = p->expected[corner] ? BLACK : WHITE;
	show(p, &box);
}

PANEL_TEST(letter_keeps_the_grays_or_redraws_them, gray)
{
	static const char *const quirks[] = { "planes=copy", "planes=swap", "planes=keep" };

	for (size_t i = 0; i < ARRAY_SIZE(quirks); i++) {
		int letters = keeps_grays(p) ? 8 : 1;

		restart_with(p, quirks[i]);
		set(p, "refresh_mode", "gray4");
		show_new_picture(p);
		for (int n = 0; n < letters; n++) {
			show_letter(p);
			ASSERT_EXACT(p);
			pause_for(20 * SECONDS * (n % 3));
		}
		ASSERT_EQ(keeps_grays(p) ? letters : 0, get_number(p, "partial_refreshes"));
	}
}

PANEL_TEST(new_gray_and_cleaning_take_the_gray_waveform, keeps_grays)
{
	set(p, "refresh_mode", "gray4");
	set(p, "ghost_limit", "3");
	show_new_picture(p);
	show_new_digit(p);
	ASSERT_REFRESHES(p, 2, 0);

	/* The chip is kept awake, so it is also made ready for the letter after the cleaning. */
	for (int i = 0; i < 5; i++) {
		pause_for(30 * SECONDS);
		show_letter(p);
		ASSERT_EXACT(p);
	}
	ASSERT_REFRESHES(p, 3, 5);
}

PANEL_TEST(letter_after_the_cold_brings_the_grays_back, keeps_grays)
{
	struct box cell = digit_cell(p);

	set(p, "refresh_mode", "gray4");
	set(p, "temperature_override", "2000");
	fill(p, NULL, LIGHT_GRAY);
	fill(p, &cell, WHITE);
	show(p, NULL);

	set(p, "temperature_override", "20000");
	show(p, NULL);
	fill(p, &cell, BLACK);
	show(p, &cell);
	ASSERT_EXACT(p);
}

TEST_HARNESS_MAIN
