// SPDX-License-Identifier: GPL-2.0-only
/*
 * fbdev draws, and never wipes the glass. The console is tested in its own boot, by
 * tests/driver/test-console.sh, because it stays attached to the first framebuffer.
 */

#include <fcntl.h>
#include <linux/fb.h>
#include <sys/ioctl.h>
#include <sys/mman.h>

#include "harness.h"

/* Selects the first panel only, for tests that do not depend on the panel. */
static bool just_one(struct panel *p)
{
	return !p->index;
}

static void write_page_rows(struct panel *p, const struct fb *fb, int top, int first, int count)
{
	for (int y = first; y < first + count; y++)
		if (pwrite(fb->fd, p->picture + (size_t)y * p->width, p->width * 4L,
			   (off_t)((top + y) * fb->pitch)) != p->width * 4L)
			die("cannot write to fbdev");
}

static void write_rows(struct panel *p, const struct fb *fb, int first, int count)
{
	write_page_rows(p, fb, 0, first, count);
}

static void flush(struct panel *p)
{
	set(p, "flush", "1");
	wait_done(p);
}

static void reopen(struct panel *p, struct fb *fb)
{
	char path[128];

	close(fb->fd);
	if (!find_fb(p, path, sizeof(path)))
		die("fbdev is gone");
	fb->fd = open(path, O_RDWR);
}

/* Shows a new picture through the card, as "epdctl show" does, and goes back to fbdev. */
static void show_by_card(struct panel *p)
{
	open_card(p);
	show_new_picture(p);
	close_card(p);
	p->picture = p->expected;
}

static void swap_inks(struct panel *p, int first, int count)
{
	for (int i = first * p->width; i < (first + count) * p->width; i++)
		if ((p->expected[i] & 0xff) * 0x010101 == p->expected[i])
			p->expected[i] ^= WHITE;
}

/* Writes four rows of noise to the page that starts at row @top. The rest must not change. */
static void write_band(struct panel *p, const struct fb *fb, int top)
{
	int y = (int)random_below(p->height - 4);

	scribble(p, &(struct box){ 0, y, p->width, 4 });
	write_page_rows(p, fb, top, y, 4);
	if (get_number(p, "fbdev_invert"))
		swap_inks(p, y, 4);
	flush(p);
}

static bool holds_expected(struct panel *p, const struct fb *fb)
{
	size_t len = p->width * 4L;
	uint32_t *row = malloc(len);
	bool same = true;

	for (int y = 0; y < p->height && same; y++)
		same = pread(fb->fd, row, len, (off_t)(y * fb->pitch)) == (ssize_t)len &&
		       !memcmp(row, p->expected + (size_t)y * p->width, len);
	free(row);

	return same;
}

PANEL_TEST(is_opt_in_and_stays, any)
{
	char path[128];

	ASSERT_FILE(p, "fbdev", "0");
	ASSERT_FALSE(find_fb(p, path, sizeof(path)));
	set(p, "flush", "1");
	close(open_fb(p).fd);
	ASSERT_FILE(p, "fbdev", "1");
	ASSERT_EQ(0, try_set(p, "fbdev", "1"));
	ASSERT_EQ(EBUSY, try_set(p, "fbdev", "0"));
}

PANEL_TEST(plain_write_shows_in_one_refresh, any)
{
	struct fb fb = open_fb(p);

	scribble(p, NULL);
	write_rows(p, &fb, 0, p->height);
	pause_for(40 * SECONDS);
	ASSERT_EXACT(p);
	ASSERT_REFRESHES(p, 1, 0);
	close(fb.fd);
}

PANEL_TEST(picture_after_a_black_first_frame_still_settles, any)
{
	struct fb fb = open_fb(p);
	int band = p->height / 15;

	fill(p, NULL, BLACK);
	write_rows(p, &fb, 0, p->height);
	pause_for(SECONDS);

	scribble(p, NULL);
	write_rows(p, &fb, 14 * band, p->height - 14 * band);
	for (int i = 0; i < 14; i++) {
		pause_for(8 * MS);
		write_rows(p, &fb, i * band, band);
	}
	pause_for(40 * SECONDS);
	ASSERT_EXACT(p);
	ASSERT_REFRESHES(p, 1, 0);
	close(fb.fd);
}

PANEL_TEST(later_black_frames_do_not_wait, just_one)
{
	struct fb fb = open_fb(p);

	fill(p, NULL, WHITE);
	write_band(p, &fb, 0);
	fill(p, NULL, BLACK);
	write_rows(p, &fb, 0, p->height);
	pause_for(SECONDS);

	scribble(p, NULL);
	write_rows(p, &fb, 0, p->height);
	flush(p);
	ASSERT_EQ(3, get_number(p, "full_refreshes") + get_number(p, "partial_refreshes"));
	close(fb.fd);
}

PANEL_TEST(mmap_shows_after_a_flush, any)
{
	struct fb fb = open_fb(p);
	size_t size = fb.pitch * p->height;
	uint8_t *map = mmap(NULL, size, PROT_WRITE | PROT_READ, MAP_SHARED, fb.fd, 0);
	struct box cell = digit_cell(p);

	ASSERT_NE(MAP_FAILED, map);
	for (int pass = 0; pass < 2; pass++) {
		struct box box = pass ? cell : (struct box){ 0, 0, p->width, p->height };

		scribble(p, &box);
		for (int y = box.y; y < box.y + box.height; y++)
			memcpy(map + y * fb.pitch, p->picture + (size_t)y * p->width,
			       p->width * 4L);
		flush(p);
		ASSERT_EXACT(p);
	}
	ASSERT_EQ(quick(p), get_number(p, "partial_refreshes"));
	munmap(map, size);
	close(fb.fd);
}

PANEL_TEST(invert_swaps_black_and_white_for_fbdev_alone, any)
{
	struct fb fb = open_fb(p);

	set(p, "fbdev_invert", "1");
	scribble(p, NULL);
	write_rows(p, &fb, 0, p->height);
	flush(p);
	swap_inks(p, 0, p->height);
	ASSERT_EXACT(p);

	open_card(p);
	show_new_picture(p);
	ASSERT_EXACT(p);
	close(fb.fd);
}

PANEL_TEST(creating_it_does_not_wipe, any)
{
	show_new_picture(p);
	close(open_fb(p).fd);
	pause_for(40 * SECONDS);
	ASSERT_REFRESHES(p, 1, 0);
	ASSERT_EXACT(p);
}

PANEL_TEST(starts_white_without_a_picture, any)
{
	struct fb fb = open_fb(p);

	fill(p, NULL, WHITE);
	ASSERT_TRUE(holds_expected(p, &fb));
	write_band(p, &fb, 0);
	ASSERT_EXACT(p);
	close(fb.fd);
}

/* fbdev starts with the committed picture, even before it is on the glass, and with its grays. */
PANEL_TEST(starts_with_the_picture, any)
{
	struct fb fb;

	if (gray(p))
		set(p, "refresh_mode", "gray4");
	scribble(p, NULL);
	commit(p, NULL);
	fb = open_fb(p);
	ASSERT_TRUE(holds_expected(p, &fb));
	write_band(p, &fb, 0);
	ASSERT_EXACT(p);

	close(fb.fd);
	set(p, "fbdev_invert", "1");
	show_by_card(p);
	fb = open_fb(p);
	write_band(p, &fb, 0);
	ASSERT_EXACT(p);
	close(fb.fd);
}

PANEL_TEST(follows_the_picture_until_it_is_used, just_one)
{
	struct fb fb = open_fb(p);
	uint32_t *map;

	show_by_card(p);
	set(p, "fbdev_invert", "1");
	write_band(p, &fb, 0);
	ASSERT_EXACT(p);

	/* A write beyond the end must not count as drawing. */
	ASSERT_EQ(-1, pwrite(fb.fd, "", 1, 1 << 24));

	reopen(p, &fb);
	set(p, "fbdev_invert", "0");
	show_by_card(p);
	map = mmap(NULL, fb.pitch, PROT_WRITE | PROT_READ, MAP_SHARED, fb.fd, 0);
	ASSERT_NE(MAP_FAILED, map);
	p->picture[0] = p->picture[0] == BLACK ? WHITE : BLACK;
	map[0] = p->picture[0];

	/* The kernel has not noticed that pixel yet. Another open of fbdev must not lose it. */
	reopen(p, &fb);
	flush(p);
	ASSERT_EXACT(p);
	munmap(map, fb.pitch);
	close(fb.fd);
}

/* The colours here are not inks, so fbdev cannot have refilled them from the driver's picture. */
PANEL_TEST(keeps_what_a_program_drew, just_one)
{
	struct fb fb = open_fb(p);
	uint32_t *map;

	fill(p, NULL, 0xfefdfc);
	write_rows(p, &fb, 0, p->height);
	flush(p);
	reopen(p, &fb);
	ASSERT_TRUE(holds_expected(p, &fb));

	/* Draw to fbdev after a KMS client has drawn: by write(), and then through a mapping. */
	for (int pass = 0; pass < 2; pass++) {
		open_card(p);
		fill(p, NULL, pass ? WHITE : BLACK);
		show(p, NULL);
		reopen(p, &fb);
		p->expected[0] = 0x123456;
		if (pass) {
			map = mmap(NULL, fb.pitch, PROT_WRITE, MAP_SHARED, fb.fd, 0);
			map[0] = p->expected[0];
			munmap(map, fb.pitch);
		} else {
			ASSERT_EQ(4, pwrite(fb.fd, p->expected, 4, 0));
		}
		flush(p);
		close_card(p);
		reopen(p, &fb);
		ASSERT_TRUE(holds_expected(p, &fb));

		p->picture = p->expected;
		write_band(p, &fb, 0);
	}
	close(fb.fd);
}

PANEL_TEST(exit_last_close_and_blanking_do_not_wipe, any)
{
	struct fb fb = open_fb(p);

	open_card(p);
	show_new_picture(p);
	close_card(p);
	open_card(p);
	close_card(p);
	ASSERT_EQ(0, ioctl(fb.fd, FBIOBLANK, FB_BLANK_POWERDOWN));
	ASSERT_EQ(0, ioctl(fb.fd, FBIOBLANK, FB_BLANK_UNBLANK));
	close(fb.fd);

	pause_for(40 * SECONDS);
	ASSERT_REFRESHES(p, 1, 0);
	ASSERT_EXACT(p);
}

PANEL_TEST(drawing_behind_a_client_appears_with_the_next, any)
{
	size_t size = sizeof(*p->expected) * p->width * p->height;
	struct fb fb = open_fb(p);
	uint32_t *hidden = malloc(size);

	open_card(p);
	show_new_picture(p);
	scribble(p, NULL);
	memcpy(hidden, p->picture, size);
	write_rows(p, &fb, 0, p->height);
	flush(p);
	close_card(p);
	pause_for(40 * SECONDS);
	ASSERT_EXACT(p);

	p->picture = memcpy(p->expected, hidden, size);
	write_rows(p, &fb, 0, 1);
	flush(p);
	ASSERT_EXACT(p);
	free(hidden);
	close(fb.fd);
}

PANEL_TEST(unbind_draws_what_was_written, any)
{
	struct fb fb = open_fb(p);
	uint32_t *map = mmap(NULL, fb.pitch, PROT_WRITE | PROT_READ, MAP_SHARED, fb.fd, 0);

	scribble(p, NULL);
	write_rows(p, &fb, 0, p->height);
	flush(p);

	/* Unbind before the kernel notices this write, which takes it 50 ms. */
	p->picture[0] ^= WHITE;
	map[0] = p->picture[0];
	unbind_panel(p);
	ASSERT_EXACT(p);
	munmap(map, fb.pitch);
	close(fb.fd);
}

/* Pages */

static void load_driver(int overalloc)
{
	char load[64];

	snprintf(load, sizeof(load), "modprobe drm_kms_helper drm_fbdev_overalloc=%d", overalloc);
	if (system("rmmod drm_epd drm_shmem_helper") ||
	    system("[ ! -e /sys/module/drm_client_lib ] || rmmod drm_client_lib") ||
	    system("rmmod drm_kms_helper") || system(load) || system("modprobe drm_epd"))
		die("cannot load the driver again");
}

/* These tests load DRM with drm_fbdev_overalloc=200, which gives fbdev two pages. */
FIXTURE(pages) {
};

FIXTURE_SETUP(pages)
{
	seed_from_name(_metadata->name);
	load_driver(200);
}

FIXTURE_TEARDOWN(pages)
{
	load_driver(100);
}

#define PAGES_TEST(name)	PANEL_TEST_F(pages, name, just_one)

static int pan(const struct fb *fb, unsigned long request, int top)
{
	struct fb_var_screeninfo var;

	if (ioctl(fb->fd, FBIOGET_VSCREENINFO, &var))
		die("cannot describe fbdev");
	var.yoffset = top;

	return ioctl(fb->fd, request, &var) ? errno : 0;
}

PAGES_TEST(pans_show_every_frame)
{
	struct fb fb = open_fb(p);
	size_t page = fb.pitch * p->height;
	uint8_t *map = mmap(NULL, 2 * page, PROT_WRITE | PROT_READ, MAP_SHARED, fb.fd, 0);
	const unsigned long requests[] = { FBIOPAN_DISPLAY, FBIOPAN_DISPLAY, FBIOPUT_VSCREENINFO,
					   FBIOPAN_DISPLAY };

	ASSERT_NE(MAP_FAILED, map);
	for (size_t i = 0; i < ARRAY_SIZE(requests); i++) {
		int back = !(i % 2);

		scribble(p, NULL);
		for (int y = 0; y < p->height; y++)
			memcpy(map + back * page + y * fb.pitch, p->picture + (size_t)y * p->width,
			       p->width * 4L);

		/* The first damage arrives after the pan, and the others before it. */
		if (i)
			flush(p);
		ASSERT_EQ(0, pan(&fb, requests[i], back * p->height));
		wait_done(p);
		ASSERT_EXACT(p);
	}
	munmap(map, 2 * page);
	close(fb.fd);
}

PAGES_TEST(drawing_shows_on_whichever_page_is_shown)
{
	const int tops[] = { p->height, 7 };
	struct fb fb = open_fb(p);
	uint8_t *map = mmap(NULL, 2 * fb.pitch * p->height, PROT_WRITE | PROT_READ, MAP_SHARED,
			    fb.fd, 0);

	ASSERT_NE(MAP_FAILED, map);
	for (size_t i = 0; i < ARRAY_SIZE(tops); i++) {
		int last = p->height - 1;

		scribble(p, NULL);
		write_page_rows(p, &fb, tops[i], 0, p->height);
		ASSERT_EQ(0, pan(&fb, FBIOPAN_DISPLAY, tops[i]));
		write_band(p, &fb, tops[i]);
		ASSERT_EXACT(p);

		scribble(p, &(struct box){ 0, last, p->width, 1 });
		memcpy(map + (tops[i] + last) * fb.pitch, p->picture + (size_t)last * p->width,
		       p->width * 4L);
		flush(p);
		ASSERT_EXACT(p);
	}
	munmap(map, 2 * fb.pitch * p->height);

	/* The next program must find the picture at the offset that the last one panned to. */
	show_by_card(p);
	reopen(p, &fb);
	write_band(p, &fb, 7);
	ASSERT_EXACT(p);
	close(fb.fd);
}

PAGES_TEST(only_a_pan_to_another_page_draws)
{
	struct fb fb = open_fb(p);
	long long queued;

	scribble(p, NULL);
	write_rows(p, &fb, 0, p->height);
	flush(p);
	open_card(p);
	show_new_picture(p);
	queued = get_number(p, "frame_queued");
	ASSERT_EQ(EBUSY, pan(&fb, FBIOPAN_DISPLAY, p->height));
	close_card(p);

	p->picture = p->expected;
	ASSERT_EQ(0, pan(&fb, FBIOPAN_DISPLAY, 0));
	ASSERT_EQ(EINVAL, pan(&fb, FBIOPAN_DISPLAY, p->height + 1));
	scribble(p, NULL);
	write_page_rows(p, &fb, p->height, 0, p->height);
	flush(p);
	ASSERT_EQ(queued, get_number(p, "frame_queued"));

	ASSERT_EQ(0, pan(&fb, FBIOPAN_DISPLAY, p->height));
	wait_done(p);
	ASSERT_EXACT(p);
	close(fb.fd);
}

TEST_HARNESS_MAIN
