// SPDX-License-Identifier: GPL-2.0-only
/* UltraChip UC81xx: builds the waveform of a refresh from uploaded tables or from the OTP. */
#include "uc81xx.h"

#define CCSET_FORCED		BIT(1)
#define UC8151_VCOM_HV_BYTE	1	/* of PWR */
#define UC8151_VCOM_HV		BIT(2)	/* VCOM swings to the gates' voltages */

/* The fields of CDI, once shifted down */
#define DDX_ONE_IS_WHITE	BIT(0)
#define DDX_OTHER		BIT(1)	/* KW: ignore the old plane; KWR: 0 is red */
#define UC8151_DDX_SHIFT	4
#define UC8151_BORDER_SHIFT	6
#define UC8179_BORDER_SHIFT	4
#define UC8179_BORDER_FLOATS	BIT(7)

#define PHASES			4
#define PACKED_GROUP_SIZE	7
#define VCOM_OPTIONS_SIZE	2
#define GROUP_SIZE		6	/* levels, four lengths, repeats */
#define GROUP_REPEATS		5
#define UC8253_VENDOR_PLL	0x09	/* its rate is not published; 50 Hz is a guess */
#define CLOSING_FRAMES		2
#define UC8179_EXTRA_US		144000	/* most that BUSY was measured to outlast a table */
#define UC8151C_FULL_MS		6000	/* of black/white glass */

/* Some OTPs hide extra waveforms at these temperatures, which real glass never reaches. */
#define HIDDEN_FROM_DEGREES	80
#define KEY_FAST		0x5a
#define KEY_GRAY		0x5f
#define KEY_PARTIAL		0x6e

/* The OTP's differential waveform is modelled on the uploaded ones. */
#define OTP_PUSH_US		300000

/* Old colour, then new. In KWR mode the classes are black, white, red, red. */
enum { CLASS_KK, CLASS_KW, CLASS_WK, CLASS_WW, CLASS_FLOATING, CLASS_BORDER, CLASS_UNKNOWN };

static const enum sim_ink three_inks[] = { SIM_BLACK, SIM_WHITE, SIM_RED, SIM_RED };

/* Walks through one table, phase by phase. */
struct cursor {
	const struct sim_register *lut;
	int size;
	bool packed;			/* the UC8253's layout */
	int group, pass, phase;		/* @group is a byte offset into the table */
	int level, frames;		/* what is left of this phase */
	bool ended, unknown;
};

struct group {
	int level[PHASES], frames[PHASES];
	int repeats;			/* 0 ends the table; -1 if it is not known */
};

static struct group plain_group(const u8 *bytes)
{
	struct group group = { .repeats = bytes[GROUP_REPEATS] };

	for (int i = 0; i < PHASES; i++) {
		group.level[i] = bytes[0] >> (6 - 2 * i) & 3;
		group.frames[i] = bytes[1 + i];
	}
	return group;
}

/* Four phases lie between three counts. Only tables in which all three are 1 are known. */
static struct group packed_group(const u8 *bytes)
{
	struct group group = { .repeats = bytes[0] };

	if (bytes[0] && (bytes[0] != 1 || bytes[1 + PHASES] != 1 || bytes[2 + PHASES] != 1))
		group.repeats = -1;
	for (int i = 0; i < PHASES; i++) {
		group.level[i] = bytes[1 + i] >> 6;
		group.frames[i] = bytes[1 + i] & 0x3f;
	}
	return group;
}

static void next_phase(struct cursor *cursor)
{
	int size = cursor->packed ? PACKED_GROUP_SIZE : GROUP_SIZE;

	while (!cursor->frames && !cursor->ended) {
		const u8 *bytes = &cursor->lut->data[cursor->group];
		struct group group = cursor->packed ? packed_group(bytes) : plain_group(bytes);

		cursor->unknown = cursor->group < cursor->size &&
				  (cursor->group + size > cursor->lut->written ||
				   group.repeats < 0);
		if (cursor->unknown || cursor->group == cursor->size || !group.repeats ||
		    !(group.frames[0] | group.frames[1] | group.frames[2] | group.frames[3])) {
			cursor->ended = true;
			cursor->level = SIM_LEVEL_GROUND;
			return;
		}

		cursor->level = group.level[cursor->phase];
		cursor->frames = group.frames[cursor->phase];
		cursor->phase = (cursor->phase + 1) % PHASES;
		if (!cursor->phase && ++cursor->pass == group.repeats) {
			cursor->pass = 0;
			cursor->group += size;
		}
	}
}

static int code_mv(const struct sim_chip *chip, int code)
{
	const struct uc_variant *range = sim_uc_variant(chip);

	return range->lowest_mv + 200 * (int)sim_clamp(code, 0, range->highest_code);
}

static struct cursor first_phase(const struct sim_chip *chip, u8 opcode)
{
	bool longer = sim_is(chip, SIM_UC8179) && !uc_kw_mode(chip) && opcode != UC_LUT_WW &&
		      opcode != UC_LUT_BORDER;
	int start = sim_is(chip, SIM_IL91874) && opcode == UC_LUT_VCOM ? VCOM_OPTIONS_SIZE : 0;

	return (struct cursor){
		.lut = &chip->reg[opcode],
		.size = start + (longer ? UC8179_KWR_LUT_SIZE : UC_LUT_SIZE),
		.packed = sim_is(chip, SIM_UC8253),
		.group = start,
		/* The UC8175's VCOM never moves. */
		.ended = sim_is(chip, SIM_UC8175) && opcode == UC_LUT_VCOM,
	};
}

static int level_mv(const struct sim_chip *chip, int level)
{
	if (level == SIM_LEVEL_HIGH)
		return code_mv(chip, sim_param(chip, CMD_PWR, 2) & 0x3f);
	if (level == SIM_LEVEL_LOW)
		return -code_mv(chip, sim_param(chip, CMD_PWR, 3) & 0x3f);
	return 0;
}

static bool has_vcom_options(const struct sim_chip *chip)
{
	return sim_is(chip, SIM_UC8151) || sim_is(chip, SIM_UC8176) || sim_is(chip, SIM_IL91874);
}

static bool vcom_is_high(const struct sim_chip *chip, int level)
{
	return level != SIM_LEVEL_GROUND && has_vcom_options(chip) &&
	       sim_param(chip, CMD_PWR, UC8151_VCOM_HV_BYTE) & UC8151_VCOM_HV;
}

/*
 * Some VCOM tables have two more bytes, which select groups with all gates on or with a high VCOM.
 * Neither effect is modelled.
 */
static bool has_special_groups(const struct sim_chip *chip)
{
	return has_vcom_options(chip) &&
	       sim_param16(chip, UC_LUT_VCOM, sim_is(chip, SIM_IL91874) ? 0 : UC_LUT_SIZE);
}

/* Returns the drive of a table for glass with three inks. */
static struct sim_drive judge_lut(const struct sim_chip *chip, u8 opcode, enum sim_ink ink)
{
	struct cursor cursor = first_phase(chip, opcode);
	unsigned int levels = 0;

	while (!cursor.ended) {
		cursor.frames = 0;
		next_phase(&cursor);
		levels |= BIT(cursor.level);
	}
	if (cursor.unknown || chip->reg[UC_LUT_VCOM].written < UC_LUT_SIZE)
		return sim_drive_to(SIM_UNKNOWN);
	return sim_drive_by_levels(levels, ink);
}

/* Computes @drive from the table @opcode minus the VCOM table. Returns its length in frames. */
static int run_lut(const struct sim_chip *chip, u8 opcode, struct sim_drive *drive, s64 frame_us)
{
	struct cursor source = first_phase(chip, opcode);
	struct cursor vcom = first_phase(chip, UC_LUT_VCOM);
	bool unknown = false;
	int total = 0;

	*drive = sim_drive_none();
	for (;;) {
		int frames;

		next_phase(&source);
		next_phase(&vcom);
		if (source.ended && vcom.ended)
			break;
		frames = source.frames;
		if (source.ended || (!vcom.ended && vcom.frames < frames))
			frames = vcom.frames;

		/* The last level is VDHR on a source, or a floating VCOM. Neither is modelled. */
		unknown |= source.level == SIM_LEVEL_RED || vcom.level == SIM_LEVEL_RED;
		unknown |= vcom_is_high(chip, vcom.level);
		sim_drive_push(drive, frames * frame_us,
			       level_mv(chip, source.level) - level_mv(chip, vcom.level),
			       code_mv(chip, sim_uc_variant(chip)->default_code));
		source.frames -= source.ended ? 0 : frames;
		vcom.frames -= vcom.ended ? 0 : frames;
		total += frames;
	}
	if (unknown || source.unknown || vcom.unknown)
		*drive = sim_drive_to(SIM_UNKNOWN);
	return total;
}

/* The clock rises in steps from 156.25 Hz, or with bit 5 falls. The top two bits divide it. */
static s64 il91874_frame_us(u8 pll)
{
	int steps = pll & BIT(5) ? -1 - (pll & 0x1f) : pll & 0x1f;

	return (s64)(1000000000 / (156250 + 2757 * steps)) << (pll >> 6);
}

/* Returns 0 for a code that the datasheet lacks. */
static s64 frame_time_us(const struct sim_chip *chip)
{
	static const u8 uc8179_hz[] = {
		5, 10, 15, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 130, 150, 200
	};
	u8 pll = sim_param(chip, CMD_PLL, 0);
	int m = pll >> 3 & 7, n = pll & 7;

	if (sim_is(chip, SIM_UC8179))
		return pll < sizeof(uc8179_hz) ? USEC_PER_SEC / uc8179_hz[pll] : 0;
	if (sim_is(chip, SIM_IL91874))
		return il91874_frame_us(pll);
	/* The frame rate is 2.5 Hz x (code + 1), up to 100 Hz. */
	if (sim_is(chip, SIM_UC8175))
		return 400000 / (int)sim_clamp((pll & 0x3f) + 1, 1, 40);
	if (sim_is(chip, SIM_UC8253))
		return pll == UC8253_VENDOR_PLL ? USEC_PER_SEC / 50 : 0;
	/* The frame rate is 200 Hz x M / 7N. */
	return m ? 35000 * n / m : 0;
}

static int polarity(const struct sim_chip *chip)
{
	return sim_param(chip, CMD_CDI, 0) >> (sim_is(chip, SIM_UC8179) ? 0 : UC8151_DDX_SHIFT) & 3;
}

static int border_class(const struct sim_chip *chip)
{
	static const u8 uc8151_kw[] = { CLASS_FLOATING, CLASS_WK, CLASS_KW, CLASS_FLOATING };
	static const u8 uc8151_kwr[] = { CLASS_KK, CLASS_KW, CLASS_WK, CLASS_FLOATING };
	static const u8 uc8179_kw[] = { CLASS_KK, CLASS_WK, CLASS_KW, CLASS_BORDER };
	static const u8 uc8179_kwr[] = { CLASS_KK, CLASS_KW, CLASS_WK, CLASS_BORDER };
	int invert = polarity(chip) & DDX_ONE_IS_WHITE ? 0 : 3;
	u8 cdi = sim_param(chip, CMD_CDI, 0);
	bool kw = uc_kw_mode(chip);
	int class;

	if (!sim_is(chip, SIM_UC8179))
		return (kw ? uc8151_kw : uc8151_kwr)[cdi >> UC8151_BORDER_SHIFT ^ invert];
	if (cdi & UC8179_BORDER_FLOATS)
		return CLASS_FLOATING;
	class = (kw ? uc8179_kw : uc8179_kwr)[(cdi >> UC8179_BORDER_SHIFT & 3) ^ invert];
	/* For this setting the datasheet contradicts itself: black's table, but white's data. */
	return kw && invert && class == CLASS_KK ? CLASS_UNKNOWN : class;
}

/* Returns the table that a class of pixel gets, or 0 if the pixel is grounded. */
static u8 lut_of(const struct sim_chip *chip, int class)
{
	static const u8 usual[SIM_CLASSES] = { UC_LUT_KK, UC_LUT_KW, UC_LUT_WK, UC_LUT_WW };
	static const u8 kwr[SIM_CLASSES] = { UC_LUT_KK, UC_LUT_WK, UC_LUT_KW, UC_LUT_KW };
	/* The UC8175 has one table for white and one for black. */
	static const u8 uc8175[SIM_CLASSES] = { 0, UC_LUT_WK, UC_LUT_KK, 0 };

	if (sim_is(chip, SIM_UC8175))
		return uc8175[class];
	return sim_is(chip, SIM_IL91874) && !uc_kw_mode(chip) ? kwr[class] : usual[class];
}

static void uploaded(const struct sim_chip *chip, struct sim_waveform *wave)
{
	s64 known_us = frame_time_us(chip), frame_us = known_us ? known_us : USEC_PER_SEC / 50;
	int longest = 0;

	wave->name = "uploaded";
	for (int i = 0; i < SIM_CLASSES; i++) {
		u8 lut = lut_of(chip, i);
		int frames = 0;

		wave->drive[i] = sim_drive_none();
		if (lut)
			frames = run_lut(chip, lut, &wave->drive[i], frame_us);
		if (frames > longest)
			longest = frames;
	}
	if (border_class(chip) == CLASS_BORDER)
		run_lut(chip, UC_LUT_BORDER, &wave->border, frame_us);
	wave->us = (longest + CLOSING_FRAMES) * frame_us;
	if (sim_is(chip, SIM_UC8179))
		wave->us += UC8179_EXTRA_US;

	if (!known_us || chip->panel.inks > 2)
		sim_waveform_spoil(wave);
	if (chip->panel.inks > 2 && chip->panel.tables_only && !uc_kw_mode(chip)) {
		for (int i = 0; i < SIM_CLASSES; i++)
			wave->drive[i] = judge_lut(chip, lut_of(chip, i), three_inks[i]);
	}
	/* Only the IL91874 is known to run uploaded tables in its mode for red. */
	if ((!uc_kw_mode(chip) && !sim_is(chip, SIM_IL91874)) || has_special_groups(chip))
		sim_waveform_unknown(wave);
}

/* Returns the forced temperature if it is high enough to select a hidden waveform, else 0. */
static int hidden_key(struct sim_chip *chip)
{
	bool forced = sim_param(chip, CMD_CCSET, 0) & CCSET_FORCED;
	int degrees = (int)(s8)sim_param(chip, UC_TSSET, 0);
	struct sim_stream *stream = &chip->stream;

	if (stream->hidden_key && sim_is(chip, SIM_UC8179) &&
	    chip->key[SIM_HIDDEN_EXIT] == SIM_EXIT_RESET) {
		forced = true;
		degrees = stream->hidden_key;
	}
	chip->stats.waveform_temperature = forced ? degrees * 1000 : stream->millidegrees;
	stream->hidden_key = forced && degrees >= HIDDEN_FROM_DEGREES ? degrees : 0;
	return stream->hidden_key;
}

static void from_otp(struct sim_chip *chip, struct sim_waveform *wave)
{
	static const enum sim_ink two[] = { SIM_BLACK, SIM_WHITE, SIM_BLACK, SIM_WHITE };
	static const enum sim_ink grays[] = { SIM_BLACK, SIM_LIGHT, SIM_DARK, SIM_WHITE };
	const struct sim_times *otp = &chip->panel.otp;
	bool red = chip->panel.inks > 2, recent = chip->key[SIM_OTP_FAST];
	u32 ms = !red && uc_is_8151c(chip) ? UC8151C_FULL_MS : otp->full_ms;
	int key = hidden_key(chip);

	wave->name = "otp-full";
	sim_waveform_inks(wave, red ? three_inks : two);
	if (key == KEY_FAST && recent && otp->fast_ms) {
		wave->name = "otp-fast";
		ms = otp->fast_ms;
	} else if (key == KEY_GRAY && recent && otp->gray_ms && chip->key[SIM_OTP_GRAY]) {
		wave->name = "otp-gray";
		ms = otp->gray_ms;
		sim_waveform_inks(wave, grays);
	} else if (key == KEY_PARTIAL && recent && otp->partial_ms) {
		wave->name = "otp-partial";
		ms = otp->partial_ms;
		for (int i = 0; i < SIM_CLASSES; i++)
			wave->drive[i] = sim_drive_none();
		sim_drive_push(&wave->drive[CLASS_KW], OTP_PUSH_US, -1, 1);
		sim_drive_push(&wave->drive[CLASS_WK], OTP_PUSH_US, 1, 1);
	} else if (key) {
		/* With no hidden waveform here, the hottest ordinary one runs, and is too weak. */
		sim_waveform_unknown(wave);
	}
	wave->us = (u64)ms * USEC_PER_MSEC;
	wave->heeds_old = !red && (!key || key == KEY_FAST);

	if (uc_kw_mode(chip) == red || chip->panel.tables_only)
		sim_waveform_unknown(wave);
	/* Nobody has published the OTP's table for the border. */
	if (border_class(chip) == CLASS_BORDER)
		wave->border = sim_drive_to(SIM_UNKNOWN);
}

static void planes(struct sim_chip *chip, struct sim_waveform *wave)
{
	bool invert = !(polarity(chip) & DDX_ONE_IS_WHITE), other = polarity(chip) & DDX_OTHER;
	/* The UC8175 reads this bit the other way round. */
	bool new_only = other != sim_is(chip, SIM_UC8175) && !uc_is_8151c(chip);
	/* The UC8253 is written in each plane in turn, but always takes the same one as new. */
	int front = sim_is(chip, SIM_UC8253) && uc_kw_mode(chip) ? 0 : chip->front;

	wave->plane[0] = sim_plane(chip, front);
	wave->plane[1] = sim_plane(chip, !front);
	for (int value = 0; value < SIM_CLASSES; value++) {
		int dtm2 = value & 1, white = (value >> 1) ^ invert;

		if (!uc_kw_mode(chip))
			wave->class_of[value] = (dtm2 ^ other) << 1 | white;
		else if (new_only)
			wave->class_of[value] = dtm2 ^ invert ? CLASS_KW : CLASS_WK;
		else
			wave->class_of[value] = white << 1 | (dtm2 ^ invert);
	}
}

static bool leans_on_defaults(const struct sim_chip *chip)
{
	return !sim_written(chip, CMD_PSR) || !sim_written(chip, CMD_CDI) ||
	       !sim_written(chip, CMD_TRES);
}

/* Completes chip->wave after sim_stream_scan(). */
void sim_uc_waveform(struct sim_chip *chip)
{
	struct sim_waveform *wave = &chip->wave;
	u8 internal = sim_uc_variant(chip)->internal;
	int border = border_class(chip);

	if (sim_param(chip, CMD_PSR, 0) & PSR_REGISTER_LUT)
		uploaded(chip, wave);
	else
		from_otp(chip, wave);
	if (!sim_registers_set_up(chip) ||
	    (chip->key[SIM_OTP_DEFAULTS] && !uc_is_8151c(chip) && leans_on_defaults(chip)))
		sim_waveform_unknown(wave);
	/* No module has external drive supplies or a second data line, so neither can work. */
	if ((sim_param(chip, CMD_PWR, 0) & internal) != internal || sim_param(chip, UC_DUSPI, 0))
		sim_waveform_spoil(wave);
	planes(chip, wave);

	if (border < SIM_CLASSES)
		wave->border = wave->drive[border];
	else if (border == CLASS_UNKNOWN)
		wave->border = sim_drive_to(SIM_UNKNOWN);
}
