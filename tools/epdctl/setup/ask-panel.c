// SPDX-License-Identifier: GPL-2.0-only
/* Finds a panel's name by asking for its size and colours. */
#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "setup.h"

#define MAX_MODELS	256
#define MM_PER_INCH	25.4

struct choice {
	struct model model;
	char label[VALUE_SIZE];
};

/* The nominal diagonal: from the name if it has one ("2in13" is 2.13), else from the size in mm. */
static double inches(const struct model *model)
{
	const char *in = model->name;
	char number[NAME_SIZE];

	while ((in = strstr(in + 1, "in"))) {
		const char *whole = in;

		while (whole > model->name && isdigit((unsigned char)whole[-1]))
			whole--;
		snprintf(number, sizeof(number), "%.*s.%.*s", (int)(in - whole), whole,
			 (int)strspn(in + 2, "0123456789"), in + 2);
		if (whole < in)
			return strtod(number, NULL);
	}
	return round(10 * hypot(model->width_mm, model->height_mm) / MM_PER_INCH) / 10;
}

static int by_size(const void *a, const void *b)
{
	const struct model *x = &((const struct choice *)a)->model;
	const struct model *y = &((const struct choice *)b)->model;

	if (inches(x) != inches(y))
		return inches(x) < inches(y) ? -1 : 1;
	return strcmp(x->name, y->name);
}

static void label_size(struct choice *choice)
{
	const struct model *model = &choice->model;

	snprintf(choice->label, sizeof(choice->label), "%g inch, %d by %d pixels", inches(model),
		 max_int(model->width, model->height), min_int(model->width, model->height));
}

static void label_inks(struct choice *choice)
{
	snprintf(choice->label, sizeof(choice->label), "%s", choice->model.inks);
}

static void label_name(struct choice *choice)
{
	snprintf(choice->label, sizeof(choice->label), "%s (%s)", choice->model.name,
		 choice->model.aliases);
}

static const char *read_answer(void)
{
	static char answer[VALUE_SIZE];

	fflush(stdout);
	if (!fgets(answer, sizeof(answer), stdin) || after_prefix(answer, "q"))
		die(STATUS_USAGE, "no panel chosen; nothing was changed");
	answer[strcspn(answer, "\r\n")] = '\0';
	return trim(answer);
}

static bool confirm(const char *name)
{
	const char *answer;

	printf("Set up %s? [Y/n] ", name);
	answer = read_answer();
	return !*answer || after_prefix(answer, "y");
}

static int ask_number(int most)
{
	for (;;) {
		char *end;
		long number;

		printf("1 to %d, or q to quit: ", most);
		number = strtol(read_answer(), &end, 10);
		if (!*end && number >= 1 && number <= most)
			return (int)number;
	}
}

/* Asks @question, and keeps the choices with the label that the user picks. Returns their count. */
static int narrow(struct choice *choices, int count, const char *question,
		  void (*label)(struct choice *choice))
{
	int firsts[MAX_MODELS], labels = 0, kept = 0;
	char picked[VALUE_SIZE];

	for (int i = 0; i < count; i++) {
		int seen = 0;

		label(&choices[i]);
		while (seen < labels && strcmp(choices[firsts[seen]].label, choices[i].label) != 0)
			seen++;
		if (seen == labels)
			firsts[labels++] = i;
	}
	if (labels < 2)
		return count;

	printf("\n%s\n", question);
	for (int i = 0; i < labels; i++) {
		const struct choice *choice = &choices[firsts[i]];

		printf("%4d  %s\n", i + 1, choice->label);
		if (label == label_name)
			print_wrapped(stdout, 6, 0, choice->model.note);
	}
	memcpy(picked, choices[firsts[ask_number(labels) - 1]].label, sizeof(picked));
	for (int i = 0; i < count; i++)
		if (!strcmp(choices[i].label, picked))
			choices[kept++] = choices[i];
	return kept;
}

char *choose_panel(const char *suggestion)
{
	static struct choice choices[MAX_MODELS];
	int count = 0;

	if (suggestion) {
		puts("The board's EEPROM says that it is one of Pimoroni's.");
		if (confirm(suggestion))
			return xasprintf("%s", suggestion);
	}
	while (count < MAX_MODELS && catalog_get(&choices[count].model, count))
		count++;
	qsort(choices, count, sizeof(*choices), by_size);
	count = narrow(choices, count, "What size is the panel?", label_size);
	count = narrow(choices, count, "Which colours does it show?", label_inks);
	narrow(choices, count, "Which is it? Look at the sticker and the ribbon.", label_name);
	if (!confirm(choices[0].model.name))
		die(STATUS_USAGE, "no panel chosen; man epdctl has generic, for unlisted glass");
	return xasprintf("%s", choices[0].model.name);
}
