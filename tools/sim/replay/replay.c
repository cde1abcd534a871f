// SPDX-License-Identifier: GPL-2.0-only
/* epd-replay: the command line, the choice of panel and the reports. */
#include <ctype.h>
#include <getopt.h>
#include <sys/stat.h>

#include "replay.h"

/* The wire time of every trace is taken at 4 MHz, so that they compare. */
#define DEFAULT_HZ	4000000

static const char usage[] =
	"usage: epd-replay [--sim KEY=VALUE]... [--out DIR] [--registers] [--timing] TRACE\n";

static struct replay the_replay = { .hz = DEFAULT_HZ, .mark = "-" };

void replay_fail(const struct replay *replay, const char *format, ...)
{
	va_list args;

	fflush(stdout);
	fputs("epd-replay: ", stderr);
	if (replay->line)
		fprintf(stderr, "%s:%d: ", replay->path, replay->line);
	va_start(args, format);
	vfprintf(stderr, format, args);
	va_end(args);
	fputc('\n', stderr);
	exit(REPLAY_BAD_INPUT);
}

static void print_registers(struct sim_chip *chip)
{
	u64 n = chip->stats.refreshes;

	printf("refresh %llu mark %s\n", n, the_replay.mark);
	printf("refresh %llu waveform %s\n", n, chip->wave.name);
	for (size_t opcode = 0; opcode < ARRAY_SIZE(chip->reg); opcode++) {
		const struct sim_command *command = sim_command_find(chip, opcode);
		const struct sim_register *reg = &chip->reg[opcode];

		if (!command || !(command->flags & SIM_SETTING))
			continue;
		printf("refresh %llu %02x %s", n, command->opcode, reg->written ? "" : "default");
		for (int j = 0; j < reg->written; j++)
			printf("%02x", reg->data[j]);
		putchar('\n');
	}
}

/* Names the glass of the header's controller, size and inks as the model does. */
static void describe_glass(const struct replay *replay, char *name, size_t size)
{
	const char *inks = strchr(replay->size, ' ');
	bool red = inks && !strcmp(inks, " black/white/red");

	snprintf(name, size, "%s,%.*s%s", replay->controller, (int)strcspn(replay->size, " "),
		 replay->size, red ? ",red" : "");
	for (; *name; name++)
		*name = (char)tolower((unsigned char)*name);
}

void replay_start(struct replay *replay)
{
	char name[3 * SIM_NAME_SIZE];

	if (replay->started)
		return;
	replay->started = true;

	if (sim_init(&replay->chip, replay->panel, true, 0)) {
		if (!*replay->controller || !*replay->size)
			replay_fail(replay, "the header names no known panel, nor a %s",
				    "controller and a size");
		describe_glass(replay, name, sizeof(name));
		if (sim_init(&replay->chip, name, true, 0))
			replay_fail(replay, "no model of controller %s with glass of %s",
				    replay->controller, replay->size);
	}
	for (int i = 0; i < replay->setting_count; i++) {
		if (sim_set(&replay->chip, replay->settings[i])) {
			replay->line = 0;
			replay_fail(replay, "bad key or value in --sim %s", replay->settings[i]);
		}
	}
	if (replay->registers)
		replay->chip.on_refresh = print_registers;
}

/* A setting from the trace, unless the command line has one for that key */
void replay_set(struct replay *replay, const char *setting)
{
	size_t len = strcspn(setting, "=") + 1;

	replay_start(replay);
	for (int i = 0; i < replay->setting_count; i++) {
		if (!strncmp(setting, replay->settings[i], len))
			return;
	}
	if (sim_set(&replay->chip, setting))
		replay_fail(replay, "bad key or value in %s", setting);
}

void replay_mark(struct replay *replay, const char *label)
{
	const struct sim_chip *chip = &replay->chip;
	const struct replay_totals *then = &replay->at_mark;
	struct replay_totals now = {
		.bits = chip->stats.bits,
		.transfers = chip->stats.transfers,
		.refreshes = chip->stats.refreshes,
		.busy_ns = sim_busy_ns(chip),
		.now = chip->now,
	};

	if (replay->timing && (strcmp(replay->mark, "-") != 0 || now.now)) {
		printf("timing %s bytes %llu transfers %llu refreshes %llu", replay->mark,
		       (now.bits - then->bits + 7) / 8, now.transfers - then->transfers,
		       now.refreshes - then->refreshes);
		printf(" busy_us %llu wire_us %llu elapsed_us %llu\n",
		       (now.busy_ns - then->busy_ns) / NSEC_PER_USEC,
		       (now.bits - then->bits) * USEC_PER_SEC / DEFAULT_HZ,
		       (now.now - then->now) / NSEC_PER_USEC);
	}
	replay->at_mark = now;
	snprintf(replay->mark, sizeof(replay->mark), "%s", label);
}

static void print_violations(struct replay *replay)
{
	const struct sim_text *log = &replay->chip.log;

	while (replay->log_printed < log->len) {
		const char *entry = log->buf + replay->log_printed;
		int len = (int)strcspn(entry, "\n");

		printf("violation %.*s (line %d)\n", len, entry, replay->line);
		replay->log_printed += len + 1;
	}
	replay->log_printed = log->len;
}

static void parse_options(struct replay *replay, int argc, char **argv)
{
	static const struct option options[] = {
		{ "sim", required_argument, NULL, 's' },
		{ "out", required_argument, NULL, 'o' },
		{ "registers", no_argument, NULL, 'r' },
		{ "timing", no_argument, NULL, 't' },
		{ "help", no_argument, NULL, 'h' },
		{ 0 }
	};
	int option;

	replay->settings = calloc(argc, sizeof(*replay->settings));
	if (!replay->settings)
		replay_fail(replay, "out of memory");

	while ((option = getopt_long(argc, argv, "h", options, NULL)) != -1) {
		switch (option) {
		case 's':
			replay->settings[replay->setting_count++] = optarg;
			break;
		case 'o':
			replay->out = optarg;
			break;
		case 'r':
			replay->registers = true;
			break;
		case 't':
			replay->timing = true;
			break;
		case 'h':
			fputs(usage, stdout);
			exit(EXIT_SUCCESS);
		default:
			fputs(usage, stderr);
			exit(REPLAY_BAD_INPUT);
		}
	}
	if (optind != argc - 1) {
		fputs(usage, stderr);
		exit(REPLAY_BAD_INPUT);
	}
	replay->path = argv[optind];
}

static void run(struct replay *replay)
{
	FILE *file = fopen(replay->path, "r");
	char *line = NULL;
	size_t size = 0;
	ssize_t len;

	if (!file)
		replay_fail(replay, "%s: %s", replay->path, strerror(errno));
	while ((len = getline(&line, &size, file)) >= 0) {
		replay->line++;
		if (strlen(line) != (size_t)len)
			replay_fail(replay, "not a text file");
		replay_line(replay, line);
		print_violations(replay);
	}
	if (ferror(file))
		replay_fail(replay, "%s: %s", replay->path, strerror(errno));
	free(line);
	fclose(file);
}

int main(int argc, char **argv)
{
	struct replay *replay = &the_replay;

	parse_options(replay, argc, argv);
	if (replay->out && mkdir(replay->out, 0777) && errno != EEXIST)
		replay_fail(replay, "%s: %s", replay->out, strerror(errno));

	run(replay);
	replay_start(replay);
	replay->line = 0;
	replay_mark(replay, "-");
	if (replay->out)
		replay_save(replay);
	printf("%d of %d pictures match, %llu violations\n", replay->expects - replay->mismatches,
	       replay->expects, replay->chip.stats.violations);
	return replay->mismatches ? REPLAY_MISMATCH : REPLAY_MATCH;
}
