// SPDX-License-Identifier: GPL-2.0-only
/*
 * fbdev draws, and never wipes the glass. The console is tested by
 * tests/driver/test-console.sh, since it stays with the first framebuffer.
 */

#include <linux/fb.h>
#include <sys/ioctl.h>
#include <sys/mman.h>

#include "harness.h"

static void write_rows(struct panel *p, const struct fb *fb, int first, int count)
{
	for (int y = first; y < first + count; y++)
		if (pwrite(fb->fd, p->picture + (size_t)y * p->width, p->width * 4L,
			   (off_t)(y * fb->pitch)) != p->width * 4L)
			die("cannot write to fbdev");
}

static void flush(struct panel *p)
{
	set(p, "flush", "1");
	wait_done(p);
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
	for (int i = 0; i < p->width * p->height; i++)
		if (p->expected[i] == BLACK || p->expected[i] == WHITE)
			p->expected[i] ^= WHITE;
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

	/* The kernel would look at this only 50 ms later. */
	p->picture[0] ^= WHITE;
	map[0] = p->picture[0];
	unbind_panel(p);
	ASSERT_EXACT(p);
	munmap(map, fb.pitch);
	close(fb.fd);
}

TEST_HARNESS_MAIN
