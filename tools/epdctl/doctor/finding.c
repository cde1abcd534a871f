// SPDX-License-Identifier: GPL-2.0-only
/* Prints the doctor's findings and advice to standard output and to the report. */
#include <stdarg.h>

#include "doctor.h"

#define ADVICE_INDENT	8

/* Prints a finding on one line, for grep. Without @label, @text is advice and is wrapped. */
static void emit(FILE *out, const char *label, const char *step, const char *text)
{
	if (!out)
		return;
	if (label)
		fprintf(out, "%-4s  %-11s %s\n", label, step, text);
	else
		print_wrapped(out, ADVICE_INDENT, 0, text);
	fflush(out);
}

/* Set if --quiet hid the last finding, so that its advice is hidden too. */
static bool hushed;

void finding(struct doctor *doctor, enum verdict verdict, const char *fmt, ...)
{
	static const char *const labels[] = { "ok", "skip", "warn", "FAIL" };
	char text[2 * ERROR_SIZE];
	va_list args;

	va_start(args, fmt);
	vsnprintf(text, sizeof(text), fmt, args);
	va_end(args);
	progress_clear();
	hushed = is_quiet() && verdict < VERDICT_WARN;
	emit(hushed ? NULL : stdout, labels[verdict], doctor->step, text);
	emit(doctor->report, labels[verdict], doctor->step, text);
	doctor->warnings += verdict == VERDICT_WARN;
	if (verdict == VERDICT_FAIL)
		doctor->failed = doctor->step;
}

void advise(struct doctor *doctor, const char *fmt, ...)
{
	char text[2 * ERROR_SIZE];
	va_list args;

	va_start(args, fmt);
	vsnprintf(text, sizeof(text), fmt, args);
	va_end(args);
	emit(hushed ? NULL : stdout, NULL, NULL, text);
	emit(doctor->report, NULL, NULL, text);
}
