// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads an emulated panel's files, or sets its keys, from the guest through the mailbox.
 *
 * Usage: pi-sim N glass.ppm | stats | stats-at-reboot | trace | KEY=VALUE
 *        pi-sim boots
 *        pi-sim output      copies its input to the standard output of the run
 *        pi-sim end TEXT    ends the run
 */
#include <err.h>
#include <fcntl.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <sys/file.h>
#include <sys/mman.h>

#include "mailbox.h"

static uint32_t *page;

static void put(unsigned int offset, uint32_t value)
{
	__atomic_store_n(&page[offset / sizeof(*page)], value, __ATOMIC_RELAXED);
}

static uint32_t get(unsigned int offset)
{
	return __atomic_load_n(&page[offset / sizeof(*page)], __ATOMIC_RELAXED);
}

static void ask(char **words)
{
	uint32_t left, size, word;

	for (; *words; words++) {
		for (const char *at = *words; *at; at++)
			put(MAILBOX_REQUEST, *at);
		put(MAILBOX_REQUEST, words[1] ? ' ' : '\0');
	}

	left = get(MAILBOX_LENGTH);
	if (left == MAILBOX_REFUSED)
		errx(1, "the emulator refuses that");
	for (; left; left -= size) {
		word = get(MAILBOX_ANSWER);
		size = left < sizeof(word) ? left : sizeof(word);
		fwrite(&word, 1, size, stdout);
	}
}

int main(int argc, char **argv)
{
	int mem, byte;

	if (argc < 2)
		errx(2, "no request");
	mem = open("/dev/mem", O_RDWR | O_SYNC);
	page = mmap(NULL, MAILBOX_OUTPUT + sizeof(*page), PROT_READ | PROT_WRITE, MAP_SHARED, mem,
		    MAILBOX_PAGE);
	if (page == MAP_FAILED)
		err(1, "/dev/mem");

	if (!strcmp(argv[1], "output")) {
		while ((byte = getchar()) != EOF)
			put(MAILBOX_OUTPUT, byte);
		return 0;
	}

	/* Lock the mailbox, since a pipeline may run two copies of pi-sim at once. */
	if (flock(mem, LOCK_EX))
		err(1, "/dev/mem");
	ask(argv + 1);
	return 0;
}
