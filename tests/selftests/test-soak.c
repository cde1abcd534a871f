// SPDX-License-Identifier: GPL-2.0-only
/* Ten thousand frames in thirty days. */

#include "harness.h"

#define DAYS		30
#define FRAMES		10000
#define DAY		(24 * HOURS)

static long long kernel_kib(void)
{
	static const char *const kinds[] = { "SUnreclaim:", "VmallocUsed:" };
	long long total = 0;

	for (size_t i = 0; i < ARRAY_SIZE(kinds); i++)
		total += strtoll(strstr(read_text("/proc/meminfo"), kinds[i]) + strlen(kinds[i]),
				 NULL, 10);

	return total;
}

/* Every fifth day has no frames, so that only the daily refresh runs. */
PANEL_TEST(a_month_of_frames, quick)
{
	const int per_day = FRAMES / (DAYS * 4 / 5) + 1;
	long long early = 0, uncleaned = 0, before = 0;
	int64_t start = now();

	show_new_picture(p);
	for (int day = 0; day < DAYS; day++) {
		long long full = get_number(p, "full_refreshes");

		for (int i = 0; day % 5 != 4 && i < per_day; i++) {
			struct box box = random_box(p, 30);
			int64_t pause = random_below(20) ? 300 * MS : random_below(600) * SECONDS;

			scribble(p, &box);
			show(p, &box);
			ASSERT_EXACT(p);
			pause_for(pause);

			uncleaned = get_number(p, "full_refreshes") > before ? 0 : uncleaned + 1;
			before = get_number(p, "full_refreshes");
			ASSERT_LE(uncleaned, pause > 20 * SECONDS ? 30 : 300);
		}

		pause_for(start + (day + 1) * DAY - now());
		ASSERT_GT(get_number(p, "full_refreshes"), full);
		ASSERT_EXACT(p);
		sim(p, "clear_trace=1");
		if (day == 1)
			early = kernel_kib();
	}

	ASSERT_GE(get_number(p, "frame_done"), FRAMES);
	ASSERT_EQ(0, get_number(p, "failed_refreshes"));
	ASSERT_LT(kernel_kib() - early, 512);
	printf("# kernel memory changed by %lld KiB\n", kernel_kib() - early);
}

TEST_HARNESS_MAIN
