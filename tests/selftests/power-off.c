// SPDX-License-Identifier: GPL-2.0-only
/*
 * power-off STAGE: prints a picture as a PPM, commits it to the first panel and powers the machine
 * off at that stage. Two processes wait on the panel, and log it when their waits end.
 */

#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/reboot.h>

#include "panel.h"

static void print_picture(struct panel *p)
{
	printf("P6\n%d %d\n255\n", p->width, p->height);
	for (int i = 0; i < p->width * p->height; i++)
		for (int shift = 16; shift >= 0; shift -= 8)
			putchar((int)(p->picture[i] >> shift & 0xff));
	fflush(stdout);
}

static void wait_for_frame(struct panel *p)
{
	wait_done(p);
	write_text("/dev/kmsg", "the waiter has returned\n");
}

static void wait_for_measurements(struct panel *p)
{
	read_measurements(p);
	write_text("/dev/kmsg", "the reader has returned\n");
}

/* Starts @job at real-time priority, so that once woken it runs before the machine is off. */
static void start_urgently(struct panel *p, void (*job)(struct panel *p))
{
	if (sched_setscheduler(start_job(p, job), SCHED_FIFO, &(struct sched_param){ 1 }))
		die("cannot raise a priority");
}

int main(int argc, char **argv)
{
	unsigned long stage = argc == 2 ? strtoul(argv[1], NULL, 10) : NUM_STAGES;
	struct hold hold;
	struct panel p;

	if (stage >= NUM_STAGES || !find_panel(&p, 0))
		die("give a stage below %d, on a rig with a panel", NUM_STAGES);

	hold = hold_everything(&p);
	print_picture(&p);
	commit_with_event(&p, &hold);
	start_urgently(&p, wait_for_frame);
	start_urgently(&p, wait_for_measurements);
	pause_for(stage_time(&p, (int)stage));
	reboot(RB_POWER_OFF);
	die("the machine is still on");
}
