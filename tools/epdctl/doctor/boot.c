// SPDX-License-Identifier: GPL-2.0-only
/* The doctor's steps on the boot partition: the overlay's file, and config.txt. */
#include <stdlib.h>
#include <string.h>

#include "doctor.h"
#include "setup/claim.h"

#define NO_PI	"no config.txt: not a Raspberry Pi, or its boot partition is not mounted"
/* Plain "epdctl setup NAME" would drop a second panel and go back to the default pins. */
#define SETUP_AGAIN	"Run sudo epdctl setup with the same panels and parameters"

static const struct entry *next_panel(const struct doctor *doctor, const struct entry *after)
{
	const struct bootconf *conf = &doctor->conf;

	for (int i = after ? (int)(after - conf->entries) + 1 : 0; i < conf->count; i++)
		if (entry_is_panel(&conf->entries[i]))
			return &conf->entries[i];
	return NULL;
}

/* A fault is only a warning if a panel is bound anyway, so that the later steps still run. */
static enum verdict severity(const struct doctor *doctor)
{
	for (int i = 0; i < doctor->node_count; i++)
		if (doctor->nodes[i].bound)
			return VERDICT_WARN;
	return VERDICT_FAIL;
}

static void check_overlay_file(struct doctor *doctor, const struct entry *entry)
{
	struct path file = overlay_path(&doctor->overlays, entry->name);
	enum overlay_state state = overlay_state(&doctor->overlays, entry->name);
	enum verdict verdict = *entry->filter ? VERDICT_WARN : severity(doctor);
	char error[ERROR_SIZE];
	struct spec spec;

	if (state == OVERLAY_PRESENT) {
		finding(doctor, VERDICT_OK, "%s", file.s);
	} else if (state == OVERLAY_STALE) {
		finding(doctor, VERDICT_WARN, "%s is from another version, or for another kernel",
			file.s);
		advise(doctor, SETUP_AGAIN ", which replaces it.");
	} else {
		finding(doctor, verdict, "%s is missing", file.s);
		if (state == OVERLAY_NOT_COPIED)
			advise(doctor, SETUP_AGAIN ", which copies it.");
		else if (!spec_parse(&spec, entry->name, DIALECT_FIRMWARE, error) &&
			 !spec.model.generic)
			advise(doctor, "%s: %s", entry->where, error);
		else
			advise(doctor, "Install the package drm-epd-overlays.");
	}
}

void check_overlay(struct doctor *doctor)
{
	const struct entry *entry = next_panel(doctor, NULL);

	if (doctor->overlays.tree == TREE_WITHOUT_BUS && !doctor->node_count) {
		finding(doctor, VERDICT_FAIL, NO_BUS);
		advise(doctor, "No overlay of drm-epd applies: " NO_BUS_ADVICE ".");
		return;
	}
	if (!entry)
		finding(doctor, VERDICT_SKIP, doctor->has_config ? "config.txt names none" : NO_PI);
	for (; entry; entry = next_panel(doctor, entry))
		check_overlay_file(doctor, entry);
}

/* Reports the lines that conflict with @panel. Returns true if there are none. */
static bool check_conflicts(struct doctor *doctor, const struct entry *panel,
			    const struct spec *spec)
{
	const struct bootconf *conf = &doctor->conf;
	bool clear = true;

	for (const struct entry *e = conf->entries; e < conf->entries + conf->count; e++) {
		enum conflict conflict;
		struct claim claim;
		char why[ERROR_SIZE];

		/* Compare each pair of panels only once. */
		if (entry_is_panel(e) && e >= panel)
			continue;
		claim = claim_find(e, &doctor->overlays);
		if (claim.damaged && panel == next_panel(doctor, NULL))
			finding(doctor, VERDICT_WARN, DAMAGED_OVERLAY, e->where, e->name);
		conflict = conflict_find(e, &claim, spec, e > panel, why);
		if (!conflict)
			continue;
		clear = false;
		finding(doctor, conflict == CONFLICT_CERTAIN && !*panel->filter ?
			severity(doctor) : VERDICT_WARN, "%s", why);
		advise(doctor, "Move one of the two, with its wire and with the power off. Remove");
		advise(doctor, "that line only if nothing needs it: it may run a fan or a supply.");
	}
	return clear;
}

static void check_supplies(struct doctor *doctor, const struct entry *panel,
			   const struct spec *spec)
{
	for (const struct entry *e = next_panel(doctor, NULL); e != panel;
	     e = next_panel(doctor, e)) {
		char why[ERROR_SIZE];
		struct spec other;

		if (entry_spec(e, &other, why) && specs_agree(&other, spec, why) &&
		    specs_risk_supply(&other, spec, why))
			finding(doctor, VERDICT_WARN, "%s: %s", panel->where, why);
	}
}

static bool has_line(const char *path, const char *wanted)
{
	char *text = file_read(path, NULL);
	struct line line = { .start = text ?: "" };
	bool found = false;

	while (!found && line_next(&line))
		found = !strcmp(line.text, wanted);
	free(text);
	return found;
}

/* Warns if the panel's line will be lost when the system regenerates config.txt. */
static void check_lasting(struct doctor *doctor, const struct entry *panel)
{
	struct lasting lasting = lasting_find(doctor->config.s);
	char why[ERROR_SIZE];

	if (lasting.kind == LASTS_IN_PLACE || !has_line(doctor->config.s, panel->text) ||
	    has_line(lasting.path.s, panel->text))
		return;
	lasting_explain(&lasting, why);
	finding(doctor, VERDICT_WARN, "%s: this line %s", panel->where, why);
	if (lasting.name)
		advise(doctor, SETUP_AGAIN ", which puts it there.");
}

static void check_panel_line(struct doctor *doctor, const struct entry *entry)
{
	char error[ERROR_SIZE];
	struct spec spec;

	if (entry->too_long) {
		finding(doctor, severity(doctor), "%s: the firmware cuts lines at %d characters",
			entry->where, FIRMWARE_LINE);
		advise(doctor, "Put the last parameters on a dtparam= line, as epdctl setup does.");
	} else if (!entry_spec(entry, &spec, error)) {
		finding(doctor, severity(doctor), "%s: %s", entry->where, error);
		advise(doctor, "Correct the line. Or delete it with its dtparam= lines, and run");
		advise(doctor, "sudo epdctl setup.");
	} else if (!own_glass_check(&spec, error)) {
		finding(doctor, *entry->filter ? VERDICT_WARN : severity(doctor), "%s: %s",
			entry->where, error);
		advise(doctor, INSTALL_ADVICE);
		advise(doctor, "Or correct the line, and reboot.");
	} else if (check_conflicts(doctor, entry, &spec)) {
		finding(doctor, VERDICT_OK, "%s: %s%s%s%s%s", entry->where, entry->name,
			*entry->value ? "," : "", entry->value, *entry->filter ? " under " : "",
			entry->filter);
		check_supplies(doctor, entry, &spec);
	}
}

void check_config(struct doctor *doctor)
{
	const struct entry *entry = next_panel(doctor, NULL);
	/*
	 * Only warn if a panel exists: the dtoverlay command or a HAT's EEPROM may have added
	 * it.
	 */
	enum verdict verdict = doctor->node_count ? VERDICT_WARN : VERDICT_FAIL;

	if (!doctor->has_config) {
		finding(doctor, VERDICT_SKIP, NO_PI);
	} else if (!entry && *doctor->conf.hidden) {
		finding(doctor, verdict, "%s: the panel is under [none]", doctor->conf.hidden);
		/* Do not advise replacing [none]: that would enable the lines after it too. */
		advise(doctor, "Move it and its dtparam= lines to the end of the file, put [all]");
		advise(doctor, "before them, and reboot.");
	} else if (!entry) {
		finding(doctor, verdict, "%s names no panel", doctor->config.s);
		advise(doctor, "Try: sudo epdctl setup");
	}
	for (; entry; entry = next_panel(doctor, entry)) {
		check_panel_line(doctor, entry);
		check_lasting(doctor, entry);
	}
}
