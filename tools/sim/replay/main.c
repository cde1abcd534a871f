// SPDX-License-Identifier: GPL-2.0-only
/* epd-replay: the command line, and the loop over the lines of the trace. */
#include <getopt.h>
#include <sys/stat.h>

#include "replay.h"

static const char usage[] =
	"usage: epd-replay [--sim KEY=VALUE]... [--out DIR] [--registers] [--timing] TRACE\n";

static struct replay the_replay = { .hz = REPLAY_DEFAULT_HZ, .mark = "-" };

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
