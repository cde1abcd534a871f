// SPDX-License-Identifier: GPL-2.0-only
/* Clients that keep every resource of a panel open, for the tests that take the panel away. */

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#include <xf86drm.h>
#include <xf86drmMode.h>

#include "panel.h"

/*
 * Returns the microseconds from a commit to @stage of its refresh. The early stages fall in supply,
 * reset, measuring, RAM, power-on and waveform; the late ones in power-off and sleep.
 */
int64_t stage_time(struct panel *p, int stage)
{
	static const int64_t early[] = {
		0, 150 * MS, 210 * MS, 260 * MS, 330 * MS, 450 * MS, 700 * MS,
	};
	static const int64_t late[] = { 450 * MS, 800 * MS, 6400 * MS };
	int num_early = sizeof(early) / sizeof(*early);

	if (stage < num_early)
		return early[stage];

	return quick_refresh_ms(p) * MS + late[stage - num_early];
}

pid_t start_job(struct panel *p, void (*job)(struct panel *p))
{
	pid_t child = fork();

	if (child < 0)
		die("cannot fork");
	if (!child) {
		job(p);
		_exit(0);
	}

	return child;
}

void read_measurements(struct panel *p)
{
	get(p, "temperature");
	get(p, "supply");
}

/* Binds the driver afresh, opens and maps all that a client can, and draws without committing. */
struct hold hold_everything(struct panel *p)
{
	struct hold hold;
	char text[32];

	snprintf(text, sizeof(text), "refresh_ms=%d", quick_refresh_ms(p));
	restart_with(p, text);
	hold.fb = open_fb(p);
	hold.fb_map = mmap(NULL, hold.fb.pitch, PROT_READ | PROT_WRITE, MAP_SHARED, hold.fb.fd, 0);
	open_card(p);
	hold.state = open(epd_path(p, "state"), O_RDONLY);
	if (hold.fb_map == MAP_FAILED || read(hold.state, text, sizeof(text)) < 0 ||
	    drmPrimeHandleToFD(p->fd, p->buffer.handle, DRM_RDWR, &hold.dma_buf))
		die("cannot hold everything");
	scribble(p, NULL);

	return hold;
}

/* Commits the picture, leaves a flip event unread, and dirties the mapping of fbdev. */
void commit_with_event(struct panel *p, struct hold *hold)
{
	commit(p, NULL);
	if (commit_buffer(p, &p->buffer, 0, 0, NULL, 0, DRM_MODE_PAGE_FLIP_EVENT))
		die("cannot ask for an event");
	hold->fb_map[0]++;
}

void let_go(struct hold *hold)
{
	munmap(hold->fb_map, hold->fb.pitch);
	close(hold->fb.fd);
	close(hold->dma_buf);
	close(hold->state);
}
