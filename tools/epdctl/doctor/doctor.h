/* SPDX-License-Identifier: GPL-2.0-only */
/* The steps of the doctor command, and what they share. */
#ifndef EPDCTL_DOCTOR_H
#define EPDCTL_DOCTOR_H

#include "setup/boot.h"
#include "draw/target.h"

#define MAX_NODES	8
#define INSTALL_ADVICE	"Install the right description: sudo epdctl panel install FILE"

enum verdict { VERDICT_OK, VERDICT_SKIP, VERDICT_WARN, VERDICT_FAIL };

/* An SPI device whose device tree node describes an e-paper panel. */
struct node {
	char spi[NAME_SIZE];
	struct model model;
	char panel[PARAM_SIZE];	/* the name of its installed description, or else the model's */
	bool bound;
};

struct doctor {
	const struct options *options;
	FILE *report;		/* or NULL */
	const char *step;
	const char *failed;	/* the first step that failed, or NULL */
	int warnings;
	char release[2 * NAME_SIZE];	/* of the running kernel, or "" */

	bool has_config;
	struct path config;
	struct bootconf conf;
	struct overlays overlays;
	struct node nodes[MAX_NODES];
	int node_count;

	/* The panel under examination. */
	const struct node *node;
	struct options draw_options;
	struct target target;
	bool opened;		/* target is valid */
	const char *undrawn;	/* why the pattern is not drawn, or NULL */
};

/* finding.c: print a result of the current step, and advice on that result */
void __printf(3, 4) finding(struct doctor *doctor, enum verdict verdict, const char *fmt, ...);
void __printf(2, 3) advise(struct doctor *doctor, const char *fmt, ...);

/* kernel.c */
/* Reads the value of @key from the driver's epd_chip file in debugfs. */
bool chip_fact(const struct device *device, const char *key, char value[VALUE_SIZE]);
struct path chip_path(const struct device *device);
/* Reads big-endian cells from the device tree. Returns their number. */
int read_cells(const char *path, uint32_t *cells, int most);
/* The last @count lines of the kernel's log that have @word. The caller frees them. */
char *kernel_lines(const char *word, int count);

/* driver.c */
void check_driver(struct doctor *doctor);
/* The word size of the system's userland: 32, 64, or 0 if unknown. */
int system_bits(void);

/* loaded-module.c */
void check_loaded_module(struct doctor *doctor);

/* boot.c */
void check_overlay(struct doctor *doctor);
void check_config(struct doctor *doctor);

/* settings.c: these print nothing if the settings are valid, and spare the glass */
void check_saved(struct doctor *doctor);
void check_wear(struct doctor *doctor);

/* spi-device.c */
void find_nodes(struct doctor *doctor);
void check_device(struct doctor *doctor);
void check_pins(struct doctor *doctor);

/* panel.c */
void check_permissions(struct doctor *doctor);
void check_card(struct doctor *doctor);
void check_busy(struct doctor *doctor);
void check_supply(struct doctor *doctor);
void check_pattern(struct doctor *doctor);

/* trace.c: the bus traffic between the two calls goes to a file beside the report */
void trace_start(const struct doctor *doctor);
void trace_finish(const struct doctor *doctor);

/* report.c */
void report_system(struct doctor *doctor);
void report_panel(struct doctor *doctor);
void report_log(struct doctor *doctor);

#endif
