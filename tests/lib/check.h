/* SPDX-License-Identifier: GPL-2.0-only */
/* Runs the case that the command line names. A failed check prints its line and exits. */
#ifndef TESTS_LIB_CHECK_H
#define TESTS_LIB_CHECK_H

#include <epd.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct test_case {
	const char *name;
	void (*run)(void);
};

static inline void check_at(int line, bool good)
{
	if (good)
		return;
	printf("line %d failed; the last message was: %s\n", line, epd_error_message());
	exit(1);
}

static inline bool failed_with(int result, int error, const char *words)
{
	return result == error && strstr(epd_error_message(), words);
}

#define CHECK(condition)		check_at(__LINE__, condition)
#define OK(call)			CHECK((call) >= 0)
/* The message must contain @words. */
#define FAILS(call, error, words)	CHECK(failed_with(call, error, words))

/* Runs the case called @name, or with NULL lists all. @cases ends with an empty entry. */
static inline int run_case(const struct test_case *cases, const char *name)
{
	for (; cases->name; cases++) {
		if (!name) {
			puts(cases->name);
		} else if (!strcmp(name, cases->name)) {
			cases->run();
			return 0;
		}
	}
	return name ? 2 : 0;
}

#endif
