/* SPDX-License-Identifier: GPL-2.0-only */
/* The statistics, the picture and the keys, as tests read them. */
#ifndef SIM_REPORT_H
#define SIM_REPORT_H

#include "text.h"

#define SIM_REPORT_SIZE	4096	/* holds any report but the picture, the log and the trace */

struct sim_chip;

void sim_stats_report(const struct sim_chip *chip, struct sim_text *text);
void sim_ppm_report(const struct sim_chip *chip, struct sim_text *text);
void sim_keys_report(const struct sim_chip *chip, struct sim_text *text);

#endif
