// SPDX-License-Identifier: GPL-2.0-only
/* What all controllers do over time: supply, reset, sleep, BUSY and its steps. */
#include "sim.h"

/* On boards whose RST also switches the supply, 2 ms is safe and 5 ms is not. */
#define GATE_OFF_NS		(4ULL * NSEC_PER_MSEC)
#define GATE_ON_NS		(100ULL * NSEC_PER_MSEC)

#define ANALOG_LIMIT_S		10
/* A host that cannot see a refresh end has to sit out the longest. */
#define BLIND_ANALOG_LIMIT_S	60
/* Time for the host to act on the end of a refresh that straddles the limit */
#define ANALOG_GRACE_NS		(1ULL * NSEC_PER_SEC)

#define OFFSET_8_SOURCE		8

static bool in_step(const struct sim_chip *chip, enum sim_step_kind kind)
{
	return chip->steps && chip->step[0].kind == kind;
}

static bool shows_work(const struct sim_chip *chip)
{
	return chip->steps && !in_step(chip, SIM_STEP_DEAF);
}

u64 sim_busy_ns(const struct sim_chip *chip)
{
	return chip->stats.busy_ns + (shows_work(chip) ? chip->now - chip->step_start : 0);
}

static u64 glitch_start(const struct sim_chip *chip)
{
	if (!chip->key[SIM_BUSY_GLITCH_US] || !in_step(chip, SIM_STEP_DISPLAY))
		return SIM_NEVER;
	return chip->step_start + (u64)chip->key[SIM_BUSY_GLITCH_AT_MS] * NSEC_PER_MSEC;
}

/* The next edge of the false idle that a refresh shows */
static u64 glitch_event(const struct sim_chip *chip)
{
	u64 start = glitch_start(chip), end;

	if (chip->now < start)
		return start;
	end = start + (u64)chip->key[SIM_BUSY_GLITCH_US] * NSEC_PER_USEC;
	return chip->now < end ? end : SIM_NEVER;
}

static bool glitching(const struct sim_chip *chip)
{
	return chip->now >= glitch_start(chip) && glitch_event(chip) != SIM_NEVER;
}

static bool spectra_busy_is(const struct sim_chip *chip, int quirk)
{
	return sim_is(chip, SIM_SPECTRA6) && chip->key[SIM_SPECTRA_BUSY] == quirk;
}

void sim_update_busy(struct sim_chip *chip)
{
	bool active = chip->family->busy_level, level;

	if (chip->key[SIM_BUSY] != SIM_BUSY_OK)
		level = chip->key[SIM_BUSY] == SIM_BUSY_STUCK ? active : !active;
	else if (spectra_busy_is(chip, SIM_SPECTRA_HELD_HIGH))
		level = true;
	else if (!chip->powered ||
		 (spectra_busy_is(chip, SIM_SPECTRA_LOW_AFTER_OFF) && chip->stream.was_off))
		level = false;
	else if (sim_is(chip, SIM_NO_CHIP) || glitching(chip))
		level = !active;
	else
		level = !chip->reset_pin || chip->asleep || shows_work(chip) ? active : !active;

	if (level == chip->busy_pin)
		return;
	chip->busy_pin = level;
	chip->edges |= level ? SIM_EDGE_RISING : SIM_EDGE_FALLING;
	if (level == active && in_step(chip, SIM_STEP_DISPLAY) && chip->now > glitch_start(chip))
		chip->recorder.glitches++;
	chip->recorder.idle_at = level == active ? 0 : chip->now;
	if (level == active)
		chip->recorder.busy_at = chip->now;
}

static int analog_limit_s(const struct sim_chip *chip)
{
	return spectra_busy_is(chip, SIM_SPECTRA_HELD_HIGH) ? BLIND_ANALOG_LIMIT_S : ANALOG_LIMIT_S;
}

static u64 analog_deadline(const struct sim_chip *chip)
{
	return chip->analog_since + (u64)analog_limit_s(chip) * NSEC_PER_SEC;
}

static void flag_analog(struct sim_chip *chip)
{
	if (chip->analog_flagged)
		return;
	chip->analog_flagged = true;
	sim_violation(chip, SIM_V_VOLTAGE, "drive voltages left on for over %d s",
		      analog_limit_s(chip));
}

/* Needs no event of its own: whoever looks at the chip advances it first. */
static void set_time(struct sim_chip *chip, u64 now)
{
	if (now <= chip->now)
		return;
	chip->now = now;
	if (chip->key[SIM_BUSY] != SIM_BUSY_OK)
		chip->analog_since = now;
	if (chip->analog && !in_step(chip, SIM_STEP_DISPLAY) &&
	    !in_step(chip, SIM_STEP_ANALOG_OFF) && now > analog_deadline(chip) &&
	    now > chip->stats.last_ink + ANALOG_GRACE_NS)
		flag_analog(chip);
}

static void prepare_picture(struct sim_chip *chip)
{
	chip->prepared = true;
	sim_glass_prepare(&chip->glass, &chip->wave, chip->key[SIM_DC_LIMIT_MS]);
	if (chip->glass.unbalanced)
		sim_violation(chip, SIM_V_BALANCE, "over %d ms of net drive in one direction",
			      chip->key[SIM_DC_LIMIT_MS]);
	if (chip->family->refreshed)
		chip->family->refreshed(chip);
}

static void begin_display(struct sim_chip *chip)
{
	if (chip->analog_used && chip->now > analog_deadline(chip) + ANALOG_GRACE_NS)
		flag_analog(chip);
	chip->prepared = false;
	chip->stats.refreshes++;
	chip->stats.vcom = chip->vcom;
	sim_faults_arm(chip, SIM_LOSE_POWER_AT_MS);
	if (chip->on_refresh)
		chip->on_refresh(chip);
}

static void end_display(struct sim_chip *chip)
{
	if (!chip->prepared)
		prepare_picture(chip);
	sim_glass_finish(&chip->glass, chip->spoilt);
	chip->stats.flashes += chip->glass.flashed;
	chip->stats.interrupted += chip->spoilt;
	chip->stats.ghosts += chip->glass.ghosted;
	chip->stats.last_ink = chip->now;
	sim_faults_arm(chip, SIM_LOSE_POWER_AFTER_MS);

	/* One refresh may take as long as it likes; the limit is on what follows. */
	if (!chip->analog_used)
		chip->analog_since = chip->now;
	chip->analog_used = true;
}

static void begin_step(struct sim_chip *chip)
{
	chip->step_start = chip->now;
	if (in_step(chip, SIM_STEP_DISPLAY)) {
		begin_display(chip);
	} else if (in_step(chip, SIM_STEP_ANALOG_ON) && !chip->analog) {
		chip->stats.power_ons++;
		chip->analog = true;
		chip->analog_used = false;
		chip->analog_flagged = false;
		chip->analog_since = chip->now;
	}
}

static void end_step(struct sim_chip *chip)
{
	chip->stats.busy_ns = sim_busy_ns(chip);
	if (in_step(chip, SIM_STEP_DISPLAY))
		end_display(chip);
	else if (in_step(chip, SIM_STEP_ANALOG_OFF))
		chip->analog = false;
	else if (in_step(chip, SIM_STEP_SLEEP))
		sim_sleep(chip);

	chip->steps--;
	memmove(chip->step, chip->step + 1, chip->steps * sizeof(*chip->step));
	begin_step(chip);
}

static void add_step(struct sim_chip *chip, enum sim_step_kind kind, u64 us)
{
	if (chip->steps == SIM_MAX_STEPS)
		return;
	chip->step[chip->steps++] = (struct sim_step){ kind, us * NSEC_PER_USEC };
	if (chip->steps == 1)
		begin_step(chip);
}

void sim_queue(struct sim_chip *chip, enum sim_step_kind kind, u64 us)
{
	if (!chip->steps && kind != SIM_STEP_DEAF && chip->key[SIM_BUSY_RISE_US])
		add_step(chip, SIM_STEP_DEAF, chip->key[SIM_BUSY_RISE_US]);
	add_step(chip, kind, us);
	sim_update_busy(chip);
}

/* Goes before the first step of a command that will refresh. */
void sim_queue_lateness(struct sim_chip *chip)
{
	if (!chip->steps && chip->key[SIM_REFRESH_RISE_US] > chip->key[SIM_BUSY_RISE_US])
		add_step(chip, SIM_STEP_DEAF, chip->key[SIM_REFRESH_RISE_US]);
}

int sim_first_source(const struct sim_chip *chip)
{
	if (chip->key[SIM_SOURCE_OFFSET] == SIM_OFFSET_PANEL)
		return chip->panel.first_source;
	return chip->key[SIM_SOURCE_OFFSET] == SIM_OFFSET_8 ? OFFSET_8_SOURCE : 0;
}

/* Runs chip->wave, which the family has laid over glass that starts at output 0. */
void sim_queue_refresh(struct sim_chip *chip, struct sim_vcom vcom)
{
	struct sim_waveform *wave = &chip->wave;

	wave->x0 += sim_first_source(chip) * wave->dx;
	if (chip->key[SIM_MIRROR] & SIM_MIRROR_X) {
		wave->x0 += (chip->panel.width - 1) * wave->dx;
		wave->dx = -wave->dx;
	}
	if (chip->panel.bottom_up != !!(chip->key[SIM_MIRROR] & SIM_MIRROR_Y)) {
		wave->y0 += (chip->panel.height - 1) * wave->dy;
		wave->dy = -wave->dy;
	}
	if (chip->key[SIM_REFRESH_MS])
		wave->us = (u64)chip->key[SIM_REFRESH_MS] * USEC_PER_MSEC;
	if (sim_registers_opaque(chip))
		sim_waveform_unknown(wave);
	if (!chip->key[SIM_HV_READY])
		sim_waveform_spoil(wave);
	chip->vcom = vcom;
	chip->spoilt = false;
	sim_queue_lateness(chip);
	sim_queue(chip, SIM_STEP_DISPLAY, wave->us);
}

bool sim_refreshing(const struct sim_chip *chip)
{
	for (int i = 0; i < chip->steps; i++) {
		if (chip->step[i].kind == SIM_STEP_DISPLAY)
			return true;
	}
	return false;
}

void sim_sleep(struct sim_chip *chip)
{
	if (chip->analog)
		sim_violation(chip, SIM_V_VOLTAGE, "deep sleep with the drive voltages on");
	chip->analog = false;
	chip->asleep = true;
	chip->wake_pulses = 0;
	sim_update_busy(chip);
}

static void halt(struct sim_chip *chip)
{
	chip->stats.busy_ns = sim_busy_ns(chip);
	if (in_step(chip, SIM_STEP_DISPLAY)) {
		chip->spoilt = true;
		end_display(chip);
	}
	chip->steps = 0;
	chip->analog = false;
	chip->bus.command = NULL;
	chip->bus.bits = 0;
}

/* To a family this is like waking from a sleep that kept nothing. */
static void cold_start(struct sim_chip *chip)
{
	memset(&chip->ssd, 0, sizeof(chip->ssd));
	memset(&chip->stream, 0, sizeof(chip->stream));
	chip->front = 0;
	chip->asleep = true;
	chip->wake_pulses = chip->key[SIM_WAKE_PULSES];
	chip->family->reset(chip);
}

static void set_supply(struct sim_chip *chip, bool on)
{
	if (on == chip->powered)
		return;
	halt(chip);
	chip->powered = on;
	chip->asleep = false;
	if (on)
		cold_start(chip);
	else
		chip->stats.power_cycles++;
}

static void update_supply(struct sim_chip *chip)
{
	set_supply(chip, chip->power_pin && !chip->gated && chip->faults.supply_back == SIM_NEVER);
	sim_update_busy(chip);
}

static u64 gate_event(const struct sim_chip *chip)
{
	if (!chip->key[SIM_RESET_CUTS_POWER])
		return chip->gated ? chip->now : SIM_NEVER;
	if (chip->gated != chip->reset_pin)
		return SIM_NEVER;
	return chip->reset_edge + (chip->gated ? GATE_ON_NS : GATE_OFF_NS);
}

/* The picture is worked out half way through, where it delays nobody. */
static u64 step_event(const struct sim_chip *chip)
{
	if (!chip->steps)
		return SIM_NEVER;
	if (in_step(chip, SIM_STEP_DISPLAY) && !chip->prepared)
		return chip->step_start + chip->step[0].ns / 2;
	return chip->step_start + chip->step[0].ns;
}

u64 sim_next_event(const struct sim_chip *chip)
{
	return sim_earlier(sim_earlier(gate_event(chip), step_event(chip)),
			   sim_earlier(glitch_event(chip), sim_faults_event(chip)));
}

static void advance_step(struct sim_chip *chip)
{
	if (in_step(chip, SIM_STEP_DISPLAY) && !chip->prepared)
		prepare_picture(chip);
	else
		end_step(chip);
}

void sim_advance(struct sim_chip *chip, u64 now)
{
	for (u64 at = sim_next_event(chip); at <= now; at = sim_next_event(chip)) {
		bool gate = at == gate_event(chip);

		set_time(chip, at);
		if (gate)
			chip->gated = !chip->gated;
		else if (at == sim_faults_event(chip))
			sim_faults_strike(chip);
		else if (at == step_event(chip))
			advance_step(chip);
		update_supply(chip);
	}
	set_time(chip, now);
}

void sim_power_pin(struct sim_chip *chip, bool level)
{
	if (level == chip->power_pin)
		return;
	sim_record_pin(chip, "power", level);
	chip->power_pin = level;
	update_supply(chip);
	chip->recorder.idle_at = 0;
}

static void count_reset_pulse(struct sim_stats *stats, u64 ns)
{
	if (!stats->resets++ || ns < stats->reset_min_ns)
		stats->reset_min_ns = ns;
	if (ns > stats->reset_max_ns)
		stats->reset_max_ns = ns;
}

/* The end of RST's rest resets the chip too, but is no pulse of the host's. */
static void end_reset_pulse(struct sim_chip *chip, u64 ns)
{
	bool pulse = !chip->reset_released;

	chip->reset_released = false;
	if (pulse)
		count_reset_pulse(&chip->stats, ns);
	if (!chip->powered)
		return;
	if (pulse && ns < (u64)chip->family->min_reset_us * NSEC_PER_USEC) {
		sim_violation(chip, SIM_V_RESET, "pulse of %llu us, under the minimum of %u us",
			      div_u64(ns, NSEC_PER_USEC), chip->family->min_reset_us);
		return;
	}
	chip->blameless = false;
	chip->family->reset(chip);
}

static void set_reset(struct sim_chip *chip, bool level)
{
	halt(chip);
	chip->reset_pin = level;
	if (level)
		end_reset_pulse(chip, chip->now - chip->reset_edge);
	chip->reset_edge = chip->now;
	sim_update_busy(chip);
	chip->recorder.idle_at = 0;
}

void sim_reset_pin(struct sim_chip *chip, bool level)
{
	if (level == chip->reset_pin)
		return;
	sim_record_pin(chip, "reset", level);
	set_reset(chip, level);
}

/* Nothing drives RST, and a pull-down takes it low. */
void sim_release_reset(struct sim_chip *chip)
{
	if (!chip->reset_pin)
		return;
	sim_record_note(chip, "# set: ", SIM_RELEASE_RESET);
	set_reset(chip, false);
	chip->reset_released = true;
}

void sim_lose_power(struct sim_chip *chip)
{
	set_supply(chip, false);
	chip->blameless = true;
	sim_faults_start_outage(chip);
	update_supply(chip);
}

/* Puts a new panel on the wires, as if it had been there all along. */
int sim_fit(struct sim_chip *chip, const char *panel)
{
	struct sim_panel found;

	if (sim_panel_find(&found, panel))
		return -EINVAL;

	halt(chip);
	chip->panel = found;
	chip->family = found.controller->family;
	chip->windows_since_full = -1;
	sim_faults_clear(chip);
	chip->powered = chip->power_pin && !chip->gated;
	sim_glass_init(&chip->glass, found.width, found.height, found.controller->grays);
	memset(chip->reg, 0, sizeof(chip->reg));
	cold_start(chip);
	chip->steps = 0;
	sim_update_busy(chip);
	return 0;
}

int sim_init(struct sim_chip *chip, const char *panel, bool powered, u64 now)
{
	chip->now = now;
	chip->power_pin = powered;
	chip->powered = powered;
	chip->reset_pin = true;
	sim_keys_init(chip);
	sim_violations_clear(chip);
	return sim_fit(chip, panel);
}
