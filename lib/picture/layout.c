// SPDX-License-Identifier: GPL-2.0-only
/* Turns, fits and centres a file on the picture, without touching a pixel. */
#include "layout.h"

/* First swap x and y, then mirror the result. */
struct transform {
	bool swap, mirror_x, mirror_y;
};

static const struct transform exif_transforms[] = {
	[2] = { .mirror_x = true },
	[3] = { .mirror_x = true, .mirror_y = true },
	[4] = { .mirror_y = true },
	[5] = { .swap = true },
	[6] = { .swap = true, .mirror_x = true },
	[7] = { .swap = true, .mirror_x = true, .mirror_y = true },
	[8] = { .swap = true, .mirror_y = true },
};

static struct transform turn_left(struct transform t)
{
	return (struct transform){ !t.swap, t.mirror_y, !t.mirror_x };
}

static int proportion(int value, int numerator, int denominator)
{
	return max_int((int)(((int64_t)value * numerator + denominator / 2) / denominator), 1);
}

static void fit(struct axis *across, struct axis *down, const struct picture *picture,
		enum fit how)
{
	bool wider = (int64_t)across->source * picture->height >
		     (int64_t)down->source * picture->width;

	if (how == FIT_NONE) {
		across->scaled = across->source;
		down->scaled = down->source;
	} else if (wider == (how == FIT_CONTAIN)) {
		across->scaled = picture->width;
		down->scaled = proportion(down->source, picture->width, across->source);
	} else {
		across->scaled = proportion(across->source, picture->height, down->source);
		down->scaled = picture->height;
	}
}

/* Centres @axis in @room pixels that are @stride apart. Returns the margin. */
static int centre(struct layout *layout, struct axis *axis, int room, ptrdiff_t stride,
		  bool mirror)
{
	int margin;

	axis->count = min_int(axis->scaled, room);
	axis->first = (axis->scaled - axis->count) / 2;
	axis->stride = stride;
	margin = (room - axis->count) / 2;
	layout->origin += margin * stride;
	if (mirror) {
		axis->first = axis->scaled - axis->count - axis->first;
		axis->stride = -stride;
		layout->origin += (axis->count - 1) * stride;
	}
	return margin;
}

void layout_plan(struct layout *layout, int width, int height, int orientation,
		 const struct picture *picture, const struct style *style)
{
	struct transform t = exif_transforms[orientation];
	int turns = style->quarter_turns;
	struct axis *across, *down;

	*layout = (struct layout){
		.x.source = width,
		.y.source = height,
		.width = t.swap ? height : width,
		.height = t.swap ? width : height,
	};
	if (turns == ROTATE_AUTO) {
		layout->turned = width != height && layout->width == picture->height &&
				 layout->height == picture->width;
		turns = layout->turned;
	}
	while (turns--)
		t = turn_left(t);

	across = t.swap ? &layout->y : &layout->x;
	down = t.swap ? &layout->x : &layout->y;
	fit(across, down, picture, style->fit);
	layout->area.x = centre(layout, across, picture->width, 1, t.mirror_x);
	layout->area.y = centre(layout, down, picture->height, picture->width, t.mirror_y);
	layout->area.width = across->count;
	layout->area.height = down->count;
}

void layout_announce(const struct layout *layout, const char *name,
		     const struct picture *picture, const struct style *style)
{
	static const char *const done[] = {
		[FIT_CONTAIN] = "scaled to fit",
		[FIT_COVER] = "scaled and cropped to cover",
		[FIT_NONE] = "centred at its own size on",
	};
	bool sideways = style->quarter_turns == 1 || style->quarter_turns == 3;

	if (layout->turned)
		note("%s is %dx%d: turned counter-clockwise to fit the %dx%d panel", name,
		     layout->width, layout->height, picture->width, picture->height);
	else if ((sideways ? layout->height : layout->width) != picture->width ||
		 (sideways ? layout->width : layout->height) != picture->height)
		note("%s is %dx%d: %s the %dx%d panel", name, layout->width, layout->height,
		     done[style->fit], picture->width, picture->height);
}
