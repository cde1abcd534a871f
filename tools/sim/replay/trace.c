// SPDX-License-Identifier: GPL-2.0-only
/* epd-replay: reads the lines of a trace and plays the host's part. */
#include <ctype.h>

#include "replay.h"

#define BIT_NS		250ULL		/* 4 MHz */
#define READ_HZ		1000000
#define LONGEST_READ	65536
#define LONGEST_MS	1e11		/* three years */
#define END_OF_TIME	(SIM_NEVER / 4)

static char *next_word(char **rest)
{
	char *word = *rest + strspn(*rest, " \t");

	*rest = word + strcspn(word, " \t");
	if (**rest)
		*(*rest)++ = '\0';
	*rest += strspn(*rest, " \t");
	return word;
}

static int parse_number(const struct replay *replay, char **rest, int max)
{
	const char *word = next_word(rest);
	int value;
	const char *end = sim_parse_int(word, &value);

	if (!end || *end || value < 0 || value > max)
		replay_fail(replay, "\"%.20s\" is not a number from 0 to %d", word, max);
	return value;
}

static u64 parse_time(const struct replay *replay, char **rest)
{
	const char *word = next_word(rest);
	char *end;
	double ms = strtod(word, &end);

	if (!isdigit((unsigned char)*word) || *end || ms > LONGEST_MS)
		replay_fail(replay, "\"%.20s\" is not a time in milliseconds", word);
	return (u64)(ms * NSEC_PER_MSEC);
}

static u8 parse_byte(const struct replay *replay, const char *hex)
{
	char digits[3] = { 0 };

	if (!isxdigit((unsigned char)hex[0]) || !isxdigit((unsigned char)hex[1]))
		replay_fail(replay, "\"%.2s\" is not a byte in hex", hex);
	memcpy(digits, hex, 2);
	return (u8)strtoul(digits, NULL, 16);
}

static u8 parse_opcode(const struct replay *replay, char **rest)
{
	const char *word = next_word(rest);

	if (strlen(word) != 2)
		replay_fail(replay, "\"%.20s\" is not a command byte", word);
	return parse_byte(replay, word);
}

static void pass(struct replay *replay, u64 ns)
{
	if (replay->chip.now + ns > END_OF_TIME)
		replay_fail(replay, "the trace lasts too long");
	sim_advance(&replay->chip, replay->chip.now + ns);
}

static void send_byte(struct replay *replay, u8 byte, bool dc)
{
	int bits = replay->chip.key[SIM_NINE_BIT] ? 9 : 8;

	pass(replay, bits * BIT_NS);
	sim_bus_write(&replay->chip, dc << 8 | byte, bits, dc);
}

static void do_cmd(struct replay *replay, char **rest)
{
	struct sim_chip *chip = &replay->chip;
	u8 opcode = parse_opcode(replay, rest);
	const char *hex = next_word(rest);

	sim_bus_transfer(chip, replay->hz, false);
	send_byte(replay, opcode, false);
	if (*hex)
		sim_bus_transfer(chip, replay->hz, false);
	for (; *hex; hex += 2)
		send_byte(replay, parse_byte(replay, hex), true);
	sim_bus_deselect(chip);
}

/*
 * A trace has no chip selects, nor the wait inside a read, so assume that the host got them right.
 */
static void do_read(struct replay *replay, char **rest)
{
	struct sim_chip *chip = &replay->chip;
	u8 opcode = parse_opcode(replay, rest);
	int count = parse_number(replay, rest, LONGEST_READ);
	bool was_idle = !chip->steps;

	sim_bus_transfer(chip, replay->hz, false);
	send_byte(replay, opcode, false);
	while (was_idle && chip->steps)
		sim_advance(chip, sim_next_event(chip));

	sim_bus_transfer(chip, READ_HZ, true);
	printf("read %02x ", opcode);
	while (count--) {
		if (!chip->family->read_holds_cs)
			sim_bus_deselect(chip);
		pass(replay, 8 * BIT_NS);
		printf("%02x", sim_bus_read(chip, true));
	}
	putchar('\n');
	sim_bus_deselect(chip);
}

static void await(struct replay *replay, bool level, u64 interval)
{
	struct sim_chip *chip = &replay->chip;

	while (chip->busy_pin != level) {
		u64 due = sim_next_event(chip);
		u64 ns = due > chip->now ? due - chip->now : 0;

		if (due == SIM_NEVER) {
			printf("hang: BUSY never becomes %d (line %d)\n", level, replay->line);
			return;
		}
		pass(replay, interval ? (ns + interval - 1) / interval * interval : ns);
	}
}

/*
 * Waits as long as the model needs. The trace's measured time is only printed, since following it
 * could send the next command to a busy chip.
 */
static void do_wait(struct replay *replay, char **rest)
{
	bool level = parse_number(replay, rest, 1);
	u64 interval = parse_time(replay, rest);
	u64 measured = **rest ? parse_time(replay, rest) : SIM_NEVER;
	u64 start = replay->chip.now;

	await(replay, level, interval);
	if (measured != SIM_NEVER && replay->chip.busy_pin == level)
		printf("wait %d: %.3f ms in the trace, %.3f in the model (line %d)\n", level,
		       (double)measured / NSEC_PER_MSEC,
		       (double)(replay->chip.now - start) / NSEC_PER_MSEC, replay->line);
}

static void do_delay(struct replay *replay, char **rest)
{
	pass(replay, parse_time(replay, rest));
}

static void do_power(struct replay *replay, char **rest)
{
	sim_power_pin(&replay->chip, parse_number(replay, rest, 1));
}

static void do_reset(struct replay *replay, char **rest)
{
	sim_reset_pin(&replay->chip, parse_number(replay, rest, 1));
}

static void do_cs(struct replay *replay, char **rest)
{
	const char *word = next_word(rest);

	if (replay->chip.panel.wiring != SIM_BY_SELECT)
		replay_fail(replay, "this glass has one chip select");
	if (!strcmp(word, "0"))
		sim_bus_select(&replay->chip, SIM_SELECT_FIRST);
	else if (!strcmp(word, "1"))
		sim_bus_select(&replay->chip, SIM_SELECT_SECOND);
	else if (!strcmp(word, "both"))
		sim_bus_select(&replay->chip, SIM_SELECT_BOTH);
	else
		replay_fail(replay, "\"%.20s\" is not 0, 1 or both", word);
}

static const char *take_rest(const struct replay *replay, char **rest)
{
	char *text = *rest;

	if (!*text)
		replay_fail(replay, "a name is missing");
	*rest += strlen(text);
	return text;
}

static void do_mark(struct replay *replay, char **rest)
{
	replay_mark(replay, take_rest(replay, rest));
}

static void do_expect(struct replay *replay, char **rest)
{
	replay_expect(replay, take_rest(replay, rest));
}

static void header(struct replay *replay, char *rest)
{
	const char *key = next_word(&rest);

	if (!strcmp(key, "panel:"))
		snprintf(replay->panel, sizeof(replay->panel), "%s", rest);
	else if (!strcmp(key, "controller:"))
		snprintf(replay->controller, sizeof(replay->controller), "%s", rest);
	else if (!strcmp(key, "size:"))
		snprintf(replay->size, sizeof(replay->size), "%s", rest);
	else if (!strcmp(key, "spi:"))
		replay->hz = parse_number(replay, &rest, NSEC_PER_SEC);
	else if (!strcmp(key, "set:"))
		replay_set(replay, rest);
}

void replay_line(struct replay *replay, char *line)
{
	static const struct {
		const char *name;
		void (*run)(struct replay *replay, char **rest);
	} events[] = {
		{ "cmd", do_cmd }, { "read", do_read }, { "wait", do_wait },
		{ "delay", do_delay }, { "power", do_power }, { "reset", do_reset },
		{ "mark", do_mark }, { "expect", do_expect }, { "cs", do_cs },
	};
	size_t len = strlen(line);
	const char *name;

	while (len && isspace((unsigned char)line[len - 1]))
		line[--len] = '\0';
	if (*line == '#') {
		header(replay, line + 1);
		return;
	}
	name = next_word(&line);
	if (!*name)
		return;

	for (size_t i = 0; i < ARRAY_SIZE(events); i++) {
		if (strcmp(name, events[i].name) != 0)
			continue;
		replay_start(replay);
		events[i].run(replay, &line);
		if (*line)
			replay_fail(replay, "surplus \"%.20s\" after %s", line, name);
		return;
	}
	replay_fail(replay, "unknown event \"%.20s\"", name);
}
