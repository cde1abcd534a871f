// SPDX-License-Identifier: GPL-2.0-only
/* Solomon SSD16xx: builds the waveform of a refresh from the LUT and the scan registers. */
#include "ssd16xx.h"

#define NOMINAL_MV		15000

#define SCAN_REVERSE		BIT(0)
#define SCAN_INTERLACE		BIT(1)
#define SCAN_SWAP_PAIRS		BIT(2)

#define OPTION_ZEROS		BIT(2)	/* in each plane's nibble */
#define OPTION_INVERT		BIT(3)
#define OPTION_NARROW		BIT(7)	/* second byte: sources 8 to 167 only */
#define NARROW_CHIP_SOURCES	176
#define NARROW_MARGIN		8
#define SSD1608_BYPASS_OLD	BIT(7)
#define SSD1608_BYPASS_VALUE	BIT(4)
#define SSD1608_INITIAL_CLASS	0x03
#define IL3895_BYPASS_NEW	BIT(6)	/* this and the next two shift left for the old plane */
#define IL3895_BYPASS_VALUE	BIT(4)
#define IL3895_INVERT		BIT(2)
#define SSD1677_GATES		680

#define BORDER_FIXED		BIT(6)
#define BORDER_HELD		BIT(7)	/* at VCOM, or floating */

#define HZ_PER_RATE		25
#define PHASES			4

/* The LUT of the SSD1680, SSD1681 and SSD1677: five rows of levels, timings, then frame rates */
#define ROWS			5
#define VCOM_ROW		4
#define SSD168X_GROUPS		12
#define SSD168X_XON		150	/* offset of the bits that turn all gates on in a phase */
#define SSD1677_GROUPS		10
#define SSD1675_GROUPS		7	/* timed like the SSD1677's, but without frame rates */
enum { TP_A, TP_B, SR_AB, TP_C, TP_D, SR_CD, REPEAT, TIMING_SIZE };
enum { SSD1677_REPEAT = PHASES, SSD1677_TIMING_SIZE };

/* The SSD1683's LUT: a table for VCOM, then for L3 down to L0, each with its own timing */
#define SSD1683_GROUPS		6
#define SSD1683_RATE		224
#define SSD1683_LEVEL_SHIFT	6
#define SSD1683_FRAMES_MASK	0x3f
enum { SSD1683_REPEAT, SSD1683_PHASE_A, SSD1683_SR_AB = 5, SSD1683_SR_CD, SSD1683_GROUP_SIZE };

/* Four phases, of which A and B repeat together, as do C and D. A count of 1 is once. */
struct group {
	int level[PHASES], frames[PHASES];
	int pair_count[2], count;
	s64 frame_us;			/* 0 if it is not known */
};

/* The SSD1608's LUT: a byte of levels for each phase, then a nibble of length for each */
#define SSD1608_PHASES		20
#define SSD1608_LINE_NS		64286	/* real time of a line: 322 were measured at 20.7 ms */
#define SSD1608_LINE_US		62	/* the nominal time of those lines */
#define SSD1608_LOWEST_MV	10000
#define SSD1608_STEP_MV		500
#define SSD1608_NO_VOLTAGE	0x0f

/* The IL3895's LUT: levels as on the SSD1608, then a length and half a repeat count for each */
#define IL3895_PHASES		10
#define IL3895_TIMING		16
#define IL3895_FRAMES_MASK	0x1f
#define IL3895_REPEAT_SHIFT	5
#define IL3895_15_VOLTS		0x19	/* the only code whose voltage is published */
#define IL3895_VCOM_FIRST	0x0f
#define IL3895_VCOM_LAST	0x9b
#define IL3895_VCOM_ZERO	0x05
#define IL3895_VCOM_STEP_MV	(-20)

/* The first byte of the temperature register after a reset, or after sensing with no sensor */
#define TEMPERATURE_UNSET	0x7f
#define HIDDEN_FROM_DEGREES	80

#define VCOM_FIRST		0x08
#define VCOM_LAST		0x78
#define SSD1677_VCOM_LAST	0xa0
#define VCOM_STEP_MV		(-25)

/* The OTP's differential waveform is modelled on the uploaded ones. */
#define OTP_PUSH_US		300000
#define OTP_NUDGE_US		20000

static const enum sim_ink three_inks[] = { SIM_BLACK, SIM_WHITE, SIM_RED, SIM_RED };

static bool is_fast_key(const struct sim_chip *chip, int degrees)
{
	const struct sim_panel *panel = &chip->panel;

	if (!chip->key[SIM_OTP_FAST] || !panel->otp.fast_ms)
		return false;
	if (panel->fast_key)
		return degrees == panel->fast_key;
	return sim_written(chip, SSD_TEMPERATURE) && degrees >= HIDDEN_FROM_DEGREES;
}

/* Returns the OTP's waveform for a temperature and mode, or SIM_LUT_EMPTY if it has none. */
static enum sim_ssd_lut otp_search(const struct sim_chip *chip, int millidegrees, bool mode2)
{
	bool unset = sim_param(chip, SSD_TEMPERATURE, 0) == TEMPERATURE_UNSET;
	bool usual = unset || (millidegrees >= chip->key[SIM_OTP_COLDEST] &&
			       millidegrees <= chip->key[SIM_OTP_HOTTEST]);
	bool fast = !unset && is_fast_key(chip, sim_degrees(millidegrees, 1));
	int quirk = chip->key[SIM_OTP_MODE2];

	if ((!usual && !fast) || (mode2 && quirk == SIM_MODE2_NONE))
		return SIM_LUT_EMPTY;
	if (chip->panel.tables_only)
		return SIM_LUT_UNKNOWN;
	if (mode2 && chip->panel.otp.partial_ms &&
	    (chip->panel.inks == 2 || quirk == SIM_MODE2_DIFFERENTIAL))
		return SIM_LUT_PARTIAL;
	if (chip->key[SIM_OPTION_BLOCKS_OTP] && sim_written(chip, SSD_OPTION))
		return SIM_LUT_EMPTY;
	return fast ? SIM_LUT_FAST : SIM_LUT_FULL;
}

void sim_ssd_load_otp(struct sim_chip *chip, bool mode2)
{
	s16 raw = (s16)(sim_param(chip, SSD_TEMPERATURE, 0) << 8 |
			sim_param(chip, SSD_TEMPERATURE, 1));
	int millidegrees = raw * 1000 / 256;

	/* Loading from OTP replaces the host's table, and its voltages too. */
	sim_register_reset(chip, SSD_LUT);
	sim_register_reset(chip, SSD_SOURCE_VOLTAGE);
	chip->stats.waveform_temperature = millidegrees;

	/*
	 * The SSD1608 leaves VCOM alone, and uses its first waveform if no temperature range fits.
	 */
	if (ssd_is_gen1(chip)) {
		chip->ssd.lut = ssd_otp_is_blank(chip) ? SIM_LUT_UNKNOWN : SIM_LUT_FULL;
		return;
	}
	sim_register_reset(chip, SSD_END_OPTION);
	sim_register_reset(chip, SSD_GATE_VOLTAGE);
	sim_register_reset(chip, SSD_VCOM);
	chip->reg[SSD_VCOM].data[0] = chip->key[SIM_OTP_VCOM_MV] / VCOM_STEP_MV;
	chip->ssd.lut = otp_search(chip, millidegrees, mode2);
}

/* Returns the VCOM in use. It is 0 mV for the SSD1608's codes, whose voltages are not published. */
struct sim_vcom sim_ssd_vcom(const struct sim_chip *chip)
{
	int last = sim_is(chip, SIM_SSD1677) ? SSD1677_VCOM_LAST : VCOM_LAST;
	int code = sim_param(chip, SSD_VCOM, 0);
	bool listed = !ssd_is_gen1(chip) && code >= VCOM_FIRST && code <= last;
	int mv = listed ? code * VCOM_STEP_MV : 0;

	if (sim_is(chip, SIM_IL3895) && code >= IL3895_VCOM_FIRST && code <= IL3895_VCOM_LAST)
		mv = (code - IL3895_VCOM_ZERO) * IL3895_VCOM_STEP_MV;
	if (sim_written(chip, SSD_VCOM))
		return (struct sim_vcom){ SIM_VCOM_HOST, code, mv };
	return ssd_otp_is_blank(chip) ? (struct sim_vcom){ SIM_VCOM_DEFAULT, 0, 0 } :
					sim_otp_vcom(chip);
}

static int gen1_mv(const struct sim_chip *chip, int code)
{
	if (sim_is(chip, SIM_IL3895))
		return code == IL3895_15_VOLTS ? NOMINAL_MV : 0;
	code &= 0xf;
	return code == SSD1608_NO_VOLTAGE ? 0 : SSD1608_LOWEST_MV + SSD1608_STEP_MV * code;
}

/* Gives a level's voltage. Fails for VSH2, whose effect is undocumented, and for unlisted codes. */
static bool level_mv(const struct sim_chip *chip, int level, int *mv)
{
	int high = sim_param(chip, SSD_SOURCE_VOLTAGE, 0);
	int low = sim_param(chip, SSD_SOURCE_VOLTAGE, 2);
	bool nine_volts_up = sim_is(chip, SIM_SSD1677);
	int lowest = nine_volts_up || ssd_is_early_gen2(chip) ? 0x1a : 0x0a;

	*mv = 0;
	if (level == SIM_LEVEL_GROUND || level == SIM_LEVEL_RED)
		return level == SIM_LEVEL_GROUND;

	if (ssd_is_gen1(chip))
		*mv = (level == SIM_LEVEL_HIGH ? 1 : -1) * gen1_mv(chip, high);
	else if (level == SIM_LEVEL_LOW && low >= lowest && low <= 0x3a)
		*mv = -5000 - 250 * (low - 0x0a);
	else if (level == SIM_LEVEL_HIGH && high >= 0x23 && high <= 0x4b)
		*mv = 9000 + 200 * (high - 0x23);
	else if (level == SIM_LEVEL_HIGH && high >= 0x8e && high <= 0xce && !nine_volts_up)
		*mv = 2400 + 100 * (high - 0x8e);
	return *mv;
}

static void phase(const struct sim_chip *chip, struct sim_drive *drive, int source, int vcom,
		  s64 us)
{
	int film_mv = chip->panel.film_mv ? chip->panel.film_mv : NOMINAL_MV;
	int source_mv, vcom_mv;

	if (!us)
		return;
	if (level_mv(chip, source, &source_mv) && level_mv(chip, vcom, &vcom_mv))
		sim_drive_push(drive, us, source_mv - vcom_mv, film_mv);
	else
		*drive = sim_drive_to(SIM_UNKNOWN);
}

static int group_count(const struct sim_chip *chip)
{
	if (sim_is(chip, SIM_SSD1683))
		return SSD1683_GROUPS;
	if (ssd_is_early_gen2(chip))
		return SSD1675_GROUPS;
	return sim_is(chip, SIM_SSD1677) ? SSD1677_GROUPS : SSD168X_GROUPS;
}

static s64 frame_at_rate(int rate)
{
	return rate ? USEC_PER_SEC / HZ_PER_RATE / rate : 0;
}

static int frame_lines(const struct sim_chip *chip)
{
	return ssd_row(chip, SSD_GATES, 0) + 1 + (sim_param(chip, SSD_DUMMY_LINES, 0) & 0x7f);
}

static s64 early_gen2_frame_us(const struct sim_chip *chip)
{
	/* Worked out from the SSD1619A's table of frame rates, which lacks three codes */
	static const u8 line_us[] = {
		0, 0, 16, 19, 22, 26, 30, 36, 42, 50, 58, 68, 88, 118, 158, 0
	};

	return (s64)frame_lines(chip) * line_us[sim_param(chip, SSD_LINE_WIDTH, 0) & 0xf];
}

static struct group ssd1683_group(const u8 *lut, int row, int n)
{
	size_t index = (VCOM_ROW - row) * SSD1683_GROUPS + n;
	const u8 *bytes = &lut[index * SSD1683_GROUP_SIZE];
	struct group group = {
		.pair_count = { bytes[SSD1683_SR_AB], bytes[SSD1683_SR_CD] },
		.count = bytes[SSD1683_REPEAT],
		.frame_us = frame_at_rate(lut[SSD1683_RATE]),
	};

	for (int i = 0; i < PHASES; i++) {
		group.level[i] = bytes[SSD1683_PHASE_A + i] >> SSD1683_LEVEL_SHIFT;
		group.frames[i] = bytes[SSD1683_PHASE_A + i] & SSD1683_FRAMES_MASK;
	}
	return group;
}

/* Decodes group @n of the LUT's @row, which is 0 to 3 for L0 to L3, or VCOM_ROW. */
static struct group get_group(const struct sim_chip *chip, int row, int n)
{
	bool plain = sim_is(chip, SIM_SSD1677) || ssd_is_early_gen2(chip);
	int size = plain ? SSD1677_TIMING_SIZE : TIMING_SIZE;
	const u8 *lut = chip->reg[SSD_LUT].data, *timing;
	int groups = group_count(chip), rate;
	struct group group;

	if (sim_is(chip, SIM_SSD1683))
		return ssd1683_group(lut, row, n);

	timing = &lut[ROWS * groups + n * size];
	if (plain)
		group = (struct group){
			.frames = { timing[0], timing[1], timing[2], timing[3] },
			.pair_count = { 1, 1 },
			.count = timing[SSD1677_REPEAT] + 1,
		};
	else
		group = (struct group){
			.frames = { timing[TP_A], timing[TP_B], timing[TP_C], timing[TP_D] },
			.pair_count = { timing[SR_AB] + 1, timing[SR_CD] + 1 },
			.count = timing[REPEAT] + 1,
		};
	for (int i = 0; i < PHASES; i++)
		group.level[i] = lut[row * groups + n] >> (6 - 2 * i) & 3;
	rate = lut[(ROWS + size) * groups + n / 2] >> (n & 1 ? 0 : 4) & 0xf;
	group.frame_us = ssd_is_early_gen2(chip) ? early_gen2_frame_us(chip) : frame_at_rate(rate);
	return group;
}

static int group_frames(const struct group *group)
{
	return ((group->frames[0] + group->frames[1]) * group->pair_count[0] +
		(group->frames[2] + group->frames[3]) * group->pair_count[1]) * group->count;
}

static bool in_step(const struct group *a, const struct group *b)
{
	return !memcmp(a->frames, b->frames, sizeof(a->frames)) && a->count == b->count &&
	       !memcmp(a->pair_count, b->pair_count, sizeof(a->pair_count));
}

static void run_group(const struct sim_chip *chip, struct sim_drive *drive,
		      const struct group *source, const struct group *vcom)
{
	struct sim_drive once = sim_drive_none();

	for (int i = 0; i < PHASES; i += 2) {
		struct sim_drive pair = sim_drive_none();

		for (int j = i; j < i + 2; j++)
			phase(chip, &pair, source->level[j], vcom->level[j],
			      source->frames[j] * source->frame_us);
		sim_drive_append(&once, &pair, source->pair_count[i / 2]);
	}
	sim_drive_append(drive, &once, source->count);
}

/* Adds a row of the LUT to @drive. Returns how long it runs, in microseconds. */
static u64 run_row(const struct sim_chip *chip, struct sim_drive *drive, int row)
{
	bool vcom_moves = false, apart = false, unknown = false;
	u64 us = 0;

	for (int n = 0; n < group_count(chip); n++) {
		struct group source = get_group(chip, row, n), vcom = get_group(chip, VCOM_ROW, n);

		vcom_moves |= vcom.level[0] || vcom.level[1] || vcom.level[2] || vcom.level[3];
		apart |= !in_step(&source, &vcom);
		unknown |= group_frames(&source) && !source.frame_us;
		run_group(chip, drive, &source, &vcom);
		us += group_frames(&source) * source.frame_us;
	}

	/* No source says how the SSD1683 lines up tables whose timings differ. */
	if (unknown || (vcom_moves && apart))
		*drive = sim_drive_to(SIM_UNKNOWN);
	return us;
}

/* Returns a bit for each level that a row of the LUT uses. */
static unsigned int row_levels(const struct sim_chip *chip, int row)
{
	unsigned int levels = 0;

	for (int n = 0; n < group_count(chip); n++) {
		struct group group = get_group(chip, row, n);

		for (int i = 0; i < PHASES; i++)
			levels |= group.frames[i] ? BIT(group.level[i]) : 0;
	}
	return levels;
}

static s64 gen1_frame_us(const struct sim_chip *chip)
{
	static const u8 line_us[] = {
		30, 34, 38, 40, 44, 46, 52, 56, 62, 68, 78, 88, 104, 125, 156, 208
	};
	int width_us = line_us[sim_param(chip, SSD_LINE_WIDTH, 0) & 0xf];

	return frame_lines(chip) * (width_us * SSD1608_LINE_NS / SSD1608_LINE_US) / 1000;
}

static void gen1_phase(const struct sim_chip *chip, struct sim_waveform *wave, u8 levels, s64 us)
{
	wave->us += us;
	for (int i = 0; i < SIM_CLASSES; i++)
		phase(chip, &wave->drive[i], levels >> (2 * i) & 3, SIM_LEVEL_GROUND, us);
}

static void ssd1608_lut(const struct sim_chip *chip, struct sim_waveform *wave, s64 frame_us)
{
	const u8 *lut = chip->reg[SSD_LUT].data;

	for (int n = 0; n < SSD1608_PHASES; n++)
		gen1_phase(chip, wave, lut[n],
			   (lut[SSD1608_PHASES + n / 2] >> (n & 1 ? 4 : 0) & 0xf) * frame_us);
}

static void il3895_lut(const struct sim_chip *chip, struct sim_waveform *wave, s64 frame_us)
{
	const u8 *lut = chip->reg[SSD_LUT].data, *timing = &lut[IL3895_TIMING];

	for (int n = 0; n < IL3895_PHASES; n += 2) {
		int repeats = timing[n] >> IL3895_REPEAT_SHIFT |
			      timing[n + 1] >> IL3895_REPEAT_SHIFT << 3;

		for (int i = 0; i < 2 * (repeats + 1); i++)
			gen1_phase(chip, wave, lut[n + i % 2],
				   (timing[n + i % 2] & IL3895_FRAMES_MASK) * frame_us);
	}
}

static void gen1_lut(const struct sim_chip *chip, struct sim_waveform *wave)
{
	if (sim_is(chip, SIM_IL3895))
		il3895_lut(chip, wave, gen1_frame_us(chip));
	else
		ssd1608_lut(chip, wave, gen1_frame_us(chip));
	if (ssd_otp_is_blank(chip) && !sim_written(chip, SSD_VCOM))
		sim_waveform_spoil(wave);
}

static bool opens_all_gates(const struct sim_chip *chip)
{
	const u8 *xon = &chip->reg[SSD_LUT].data[SSD168X_XON];

	return group_count(chip) == SSD168X_GROUPS && (xon[0] || xon[1] || xon[2]);
}

static void uploaded(const struct sim_chip *chip, struct sim_waveform *wave)
{
	wave->name = "uploaded";
	if (ssd_is_gen1(chip)) {
		gen1_lut(chip, wave);
		return;
	}
	for (int row = 0; row < SIM_CLASSES; row++) {
		u64 us = run_row(chip, &wave->drive[row], row);

		if (us > wave->us)
			wave->us = us;
	}

	if (opens_all_gates(chip))
		sim_waveform_unknown(wave);
	if (chip->panel.inks == 2)
		return;
	/* The model of the glass has black and white particles only, so red glass is unknown. */
	sim_waveform_spoil(wave);
	for (int row = 0; chip->panel.tables_only && row < SIM_CLASSES; row++)
		wave->drive[row] = sim_drive_by_levels(row_levels(chip, row), three_inks[row]);
}

static void otp_partial(const struct sim_chip *chip, struct sim_waveform *wave)
{
	static const int push_us[SIM_CLASSES] = {
		OTP_NUDGE_US, -OTP_PUSH_US, OTP_PUSH_US, -OTP_NUDGE_US
	};

	wave->name = "otp-partial";
	wave->us = (u64)chip->panel.otp.partial_ms * USEC_PER_MSEC;
	for (int i = 0; i < SIM_CLASSES; i++)
		sim_drive_push(&wave->drive[i], push_us[i], NOMINAL_MV, NOMINAL_MV);
}

static void otp_full(const struct sim_chip *chip, struct sim_waveform *wave, bool fast)
{
	static const enum sim_ink two[] = { SIM_BLACK, SIM_WHITE, SIM_BLACK, SIM_WHITE };

	wave->name = fast ? "otp-fast" : "otp-full";
	wave->us = (u64)(fast ? chip->panel.otp.fast_ms : chip->panel.otp.full_ms) *
		   USEC_PER_MSEC;
	sim_waveform_inks(wave, chip->panel.inks == 2 ? two : three_inks);
}

static void border(const struct sim_chip *chip, struct sim_waveform *wave)
{
	u8 setting = sim_param(chip, SSD_BORDER, 0);
	int level = setting >> 4 & 3;

	wave->border = sim_drive_none();
	if (!ssd_is_gen1(chip) && setting & BORDER_HELD)
		return;
	if (!(setting & BORDER_FIXED))
		wave->border = wave->drive[setting & 3];
	else if (!ssd_is_gen1(chip) || level != SIM_LEVEL_RED)
		phase(chip, &wave->border, level, SIM_LEVEL_GROUND, (s64)wave->us);
}

static int optioned(int bit, int option)
{
	if (option & OPTION_ZEROS)
		return 0;
	return option & OPTION_INVERT ? !bit : bit;
}

static int il3895_optioned(int bit, int options)
{
	if (options & IL3895_BYPASS_NEW)
		return !!(options & IL3895_BYPASS_VALUE);
	return options & IL3895_INVERT ? !bit : bit;
}

static void planes(struct sim_chip *chip, struct sim_waveform *wave)
{
	bool crossed = chip->key[SIM_PARITY] && chip->ssd.odd && !chip->ssd.mode2;
	u8 options = sim_param(chip, SSD_RAM_OPTIONS, 0);

	wave->plane[0] = sim_plane(chip, chip->front ^ crossed);
	wave->plane[1] = sim_plane(chip, !chip->front ^ crossed);
	for (int value = 0; value < SIM_CLASSES; value++) {
		int new = value & 1, old = value >> 1;

		if (!ssd_is_gen1(chip)) {
			new = optioned(new, options & 0xf);
			old = optioned(old, options >> 4);
		} else if (sim_is(chip, SIM_IL3895)) {
			new = il3895_optioned(new, options);
			old = il3895_optioned(old, options >> 1);
		} else if (options & SSD1608_BYPASS_OLD) {
			old = !!(options & SSD1608_BYPASS_VALUE);
		}
		wave->class_of[value] = old << 1 | new;
	}
}

static bool suits_wiring(const struct sim_chip *chip, u8 order)
{
	bool interlaced = chip->panel.interlaced;

	if (chip->key[SIM_INTERLACE] != SIM_INTERLACE_PANEL)
		interlaced = chip->key[SIM_INTERLACE] == SIM_INTERLACE_ON;
	/* The SSD1677 reserves SCAN_REVERSE, so its effect is unknown but on the HD glass. */
	if (order & SCAN_REVERSE && chip->panel.controller->gates == SSD1677_GATES)
		return false;
	return !(order & SCAN_SWAP_PAIRS) && interlaced == !!(order & SCAN_INTERLACE);
}

static void scan(const struct sim_chip *chip, struct sim_waveform *wave)
{
	const struct sim_controller *controller = chip->panel.controller;
	int last = (int)sim_clamp(ssd_row(chip, SSD_GATES, 0), 0, controller->gates - 1);
	u8 order = sim_param(chip, SSD_GATES, sim_is(chip, SIM_IL3895) ? 1 : 2);

	wave->stride = controller->sources / 8;
	wave->scanned = (struct sim_rect){ 0, 0, controller->sources - 1, last };
	wave->dx = 1;
	wave->y0 = order & SCAN_REVERSE ? last : 0;
	wave->dy = order & SCAN_REVERSE ? -1 : 1;

	if (sim_param(chip, SSD_RAM_OPTIONS, 1) & OPTION_NARROW &&
	    controller->sources == NARROW_CHIP_SOURCES) {
		wave->x0 -= NARROW_MARGIN;
		wave->scanned.x1 -= 2 * NARROW_MARGIN;
	}
	wave->window = wave->scanned;

	if (!suits_wiring(chip, order))
		wave->scanned.y1 = -1;
}

/* The SSD1608's initial display: an extra pass of the table first, with one class for all pixels */
static void initial_display(const struct sim_chip *chip, struct sim_waveform *wave, bool pattern)
{
	int kind = sim_param(chip, SSD_RAM_OPTIONS, 0) & SSD1608_INITIAL_CLASS;
	const struct sim_drive initial = wave->drive[kind];

	for (int i = 0; i < SIM_CLASSES; i++) {
		struct sim_drive both = initial;

		sim_drive_append(&both, &wave->drive[i], pattern);
		wave->drive[i] = both;
	}
	if (pattern)
		wave->us *= 2;
}

/* Builds chip->wave. If @pattern is false, an SSD1608 runs only its initial display. */
void sim_ssd_waveform(struct sim_chip *chip, bool pattern)
{
	struct sim_waveform *wave = &chip->wave;
	enum sim_ssd_lut lut = chip->ssd.lut;

	memset(wave, 0, sizeof(*wave));
	for (int i = 0; i < SIM_CLASSES; i++)
		wave->drive[i] = sim_drive_none();

	if (lut == SIM_LUT_UNKNOWN) {
		wave->name = "unknown";
		wave->us = (u64)chip->panel.otp.full_ms * USEC_PER_MSEC;
		sim_waveform_unknown(wave);
	} else if (lut == SIM_LUT_UPLOADED) {
		uploaded(chip, wave);
	} else if (lut == SIM_LUT_PARTIAL) {
		otp_partial(chip, wave);
	} else {
		otp_full(chip, wave, lut == SIM_LUT_FAST);
	}
	if (ssd_is_gen1(chip) && chip->ssd.mode2)
		initial_display(chip, wave, pattern);
	border(chip, wave);
	planes(chip, wave);
	scan(chip, wave);

	/* The second chip of a cascade has its own RAM and addresses, and nothing else. */
	if (sim_halves(chip) == 2) {
		chip->second_wave = *wave;
		chip->second_wave.plane[0] += sim_ram_cells(chip);
		chip->second_wave.plane[1] += sim_ram_cells(chip);
	}
}
