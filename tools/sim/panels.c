// SPDX-License-Identifier: GPL-2.0-only
/* The listed panels, and unlisted glass that is named by its controller and size. */
#include "chips/controllers.h"
#include "model/text.h"
#include "panels.h"

/*
 * The times are published measurements of BUSY, less the time to switch the voltages on and off. A
 * panel that nobody has measured gets its controller's times for unlisted glass.
 */
static const struct sim_panel panels[] = {
	{
		.name = "midas-mde029a128296bw", .controller = &sim_controllers[SIM_SSD1608],
		.width = 128, .height = 296, .inks = 2,
		.otp = { .full_ms = 680 },
	}, {
		.name = "sid-js0266hnp16", .controller = &sim_controllers[SIM_SSD1680],
		.width = 152, .height = 296, .inks = 3, .first_source = 8,
		.otp = { .full_ms = 16647, .partial_ms = 361 },
	}, {
		.name = "waveshare-2in13-v3", .controller = &sim_controllers[SIM_SSD1680],
		.width = 122, .height = 250, .inks = 2, .first_source = 8,
		.otp = { .full_ms = 3265, .partial_ms = 361 },
	}, {
		.name = "waveshare-2in13-v4", .controller = &sim_controllers[SIM_SSD1680],
		.width = 122, .height = 250, .inks = 2, .first_source = 8,
		.otp = { .full_ms = 3265, .fast_ms = 1380, .partial_ms = 361 },
		.fast_key = 100,
	}, {
		.name = "waveshare-2in13b-v4", .controller = &sim_controllers[SIM_SSD1680],
		.width = 122, .height = 250, .inks = 3, .first_source = 8,
		.otp = { .full_ms = 14354, .partial_ms = 361 },
	}, {
		.name = "waveshare-2in7-v2", .controller = &sim_controllers[SIM_SSD1680],
		.width = 176, .height = 264, .inks = 2,
		.otp = { .full_ms = 3265, .fast_ms = 1390, .partial_ms = 363 },
		.fast_key = 100,
	}, {
		.name = "waveshare-2in9-v2", .controller = &sim_controllers[SIM_SSD1680],
		.width = 128, .height = 296, .inks = 2, .first_source = 8,
		.otp = { .full_ms = 3776, .partial_ms = 361 },
	}, {
		.name = "waveshare-1in54-v2", .controller = &sim_controllers[SIM_SSD1681],
		.width = 200, .height = 200, .inks = 2,
		.otp = { .full_ms = 2273, .fast_ms = 1670, .partial_ms = 361 },
		.fast_key = 100,
	}, {
		.name = "waveshare-4in2-v2", .controller = &sim_controllers[SIM_SSD1683],
		.width = 400, .height = 300, .inks = 2,
		.otp = { .full_ms = 3265, .fast_ms = 776, .partial_ms = 262 },
		.fast_key = 110,
	}, {
		.name = "waveshare-4in26", .controller = &sim_controllers[SIM_SSD1677],
		.width = 800, .height = 480, .inks = 2, .interlaced = true, .bottom_up = true,
		.otp = { .full_ms = 3265, .fast_ms = 1344, .partial_ms = 416 },
		.fast_key = 90,
	}, {
		.name = "waveshare-2in9d", .controller = &sim_controllers[SIM_UC8151],
		.width = 128, .height = 296, .inks = 2,
		.otp = { .full_ms = 3550 },
	}, {
		.name = "waveshare-7in5-v2", .controller = &sim_controllers[SIM_UC8179],
		.width = 800, .height = 480, .inks = 2,
		.otp = { .full_ms = 4500, .fast_ms = 1170, .partial_ms = 435, .gray_ms = 2000 },
	}, {
		.name = "waveshare-7in5-v2-old", .controller = &sim_controllers[SIM_UC8179],
		.width = 800, .height = 480, .inks = 2,
		.otp = { .full_ms = 4100 },
	}, {
		.name = "waveshare-7in5b-v2", .controller = &sim_controllers[SIM_UC8179],
		.width = 800, .height = 480, .inks = 3,
		.otp = { .full_ms = 26300, .fast_ms = 16800 },
	}, {
		.name = "waveshare-2in13g", .controller = &sim_controllers[SIM_JD79661],
		.width = 122, .height = 250, .inks = 4,
		.otp = { .full_ms = 21400 },
	}, {
		.name = "gooddisplay-gdey0266f51h", .controller = &sim_controllers[SIM_JD79667],
		.width = 184, .height = 360, .inks = 4,
		.otp = { .full_ms = 26000 },
	}, {
		.name = "pimoroni-impression-4in0e", .controller = &sim_controllers[SIM_SPECTRA6],
		.width = 400, .height = 600, .inks = 6,
		.otp = { .full_ms = 19000 },
	}, {
		.name = "pimoroni-impression-7in3e", .controller = &sim_controllers[SIM_SPECTRA6],
		.width = 800, .height = 480, .inks = 6,
		.otp = { .full_ms = 12500 },
	}, {
		.name = "waveshare-4in0e", .controller = &sim_controllers[SIM_SPECTRA6],
		.width = 400, .height = 600, .inks = 6,
		.otp = { .full_ms = 19000 },
	}, {
		.name = "waveshare-7in3e", .controller = &sim_controllers[SIM_SPECTRA6],
		.width = 800, .height = 480, .inks = 6,
		.otp = { .full_ms = 12500 },
	}, {
		.name = SIM_NO_PANEL, .controller = &sim_no_controller,
	},
};

/* The SSD1680 can centre narrow glass on its sources, and most modules do. */
#define NARROW_WIDTH		160
#define NARROW_FIRST_SOURCE	8

/* Fills in @panel for unlisted glass. @size is WIDTHxHEIGHT, with ",red" for a third ink. */
static int describe(struct sim_panel *panel, const struct sim_controller *controller,
		    const char *size)
{
	int width, height, inks = controller->min_inks;

	size = sim_parse_int(size, &width);
	if (!size || *size != 'x')
		return -EINVAL;
	size = sim_parse_int(size + 1, &height);
	if (!size)
		return -EINVAL;
	if (!strcmp(size, ",red"))
		inks++;
	else if (*size)
		return -EINVAL;
	if (width < 1 || width > controller->sources || height < 1 || height > controller->gates ||
	    inks > controller->max_inks)
		return -EINVAL;

	*panel = (struct sim_panel){
		.controller = controller, .width = width, .height = height, .inks = inks,
		.otp = *size ? controller->red : controller->plain,
	};
	if (controller->model == SIM_SSD1680 && width <= NARROW_WIDTH)
		panel->first_source = NARROW_FIRST_SOURCE;
	/* The only SSD1677 glass of this size whose wiring is known is the 4.26 inch. */
	if (controller->model == SIM_SSD1677 && width == 800 && height == 480) {
		panel->interlaced = true;
		panel->bottom_up = true;
	}
	snprintf(panel->name, sizeof(panel->name), "%s,%dx%d%s", controller->name, width, height,
		 size);
	return 0;
}

/* @name is a listed panel, or CONTROLLER,WIDTHxHEIGHT[,red]. On error @panel is unchanged. */
int sim_panel_find(struct sim_panel *panel, const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(panels); i++) {
		if (!strcmp(name, panels[i].name)) {
			*panel = panels[i];
			return 0;
		}
	}
	for (size_t i = 0; i < ARRAY_SIZE(sim_controllers); i++) {
		size_t len = strlen(sim_controllers[i].name);

		if (!strncmp(name, sim_controllers[i].name, len) && name[len] == ',')
			return describe(panel, &sim_controllers[i], name + len + 1);
	}
	return -EINVAL;
}
