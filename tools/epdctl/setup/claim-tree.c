// SPDX-License-Identifier: GPL-2.0-only
/* Finds an overlay's claim by comparing what the tree's enabled nodes use before and after it. */
#include <fnmatch.h>
#include <libfdt.h>
#include <stdlib.h>

#include "claim.h"
#include "overlay-merge.h"

struct survey {
	const void *tree;
	int gpio;		/* the GPIO controller of the 40-pin header */
	int hosts[BUSES];
	struct claim claim;
};

struct cells {
	const fdt32_t *at;
	int count;
};

static uint32_t pin_bit(unsigned long pin)
{
	return pin < HEADER_PINS ? PIN(pin) : 0;
}

static struct cells cells_of(const void *tree, int node, const char *name)
{
	int size;
	const fdt32_t *at = fdt_getprop(tree, node, name, &size);

	return (struct cells){ at, at ? size / (int)sizeof(*at) : 0 };
}

static uint32_t first_cell(const void *tree, int node, const char *name, uint32_t otherwise)
{
	struct cells cells = cells_of(tree, node, name);

	return cells.count ? fdt32_ld(cells.at) : otherwise;
}

static uint32_t listed_pins(const void *tree, int node, const char *name, int stride)
{
	struct cells cells = cells_of(tree, node, name);
	uint32_t pins = 0;

	for (int i = 0; i < cells.count; i += stride)
		pins |= pin_bit(fdt32_ld(cells.at + i));
	return pins;
}

/* Consumes one <PHANDLE PIN...> from @list. Returns the pin, or -1 if it is not on the header. */
static int take_pin(const struct survey *survey, struct cells *list, const char *width_name)
{
	int node = fdt_node_offset_by_phandle(survey->tree, fdt32_ld(list->at));
	uint32_t width = node < 0 ? 0 : first_cell(survey->tree, node, width_name, 2);
	uint32_t pin = list->count > 1 ? fdt32_ld(list->at + 1) : HEADER_PINS;
	int taken = width < (uint32_t)list->count ? (int)width + 1 : list->count;

	list->at += taken;
	list->count -= taken;
	return node >= 0 && node == survey->gpio && pin < HEADER_PINS ? (int)pin : -1;
}

static uint32_t referenced_pins(const struct survey *survey, int node, const char *name,
				const char *width_name)
{
	struct cells list = cells_of(survey->tree, node, name);
	uint32_t pins = 0;

	while (list.count)
		pins |= pin_bit(take_pin(survey, &list, width_name));
	return pins;
}

static uint32_t named_pins(const void *tree, int node)
{
	uint32_t pins = 0;
	const char *name;

	for (int i = 0; (name = fdt_stringlist_get(tree, node, "pins", i, NULL)); i++)
		if (after_prefix(name, "gpio"))
			pins |= pin_bit(strtoul(name + strlen("gpio"), NULL, 10));
	return pins;
}

/*
 * The header's pins in a pinctrl group. Names such as "gpio4" count only under the header's
 * controller, because a Pi 5 has other controllers with the same names.
 */
static uint32_t group_pins(const struct survey *survey, int group)
{
	uint32_t pins = listed_pins(survey->tree, group, "brcm,pins", 1);
	int part;

	if (fdt_parent_offset(survey->tree, group) != survey->gpio)
		return pins;
	fdt_for_each_subnode(part, survey->tree, group)
		pins |= named_pins(survey->tree, part) |
			listed_pins(survey->tree, part, "brcm,pins", 1);
	return pins | named_pins(survey->tree, group);
}

static bool names_gpios(const char *property)
{
	if (has_word("gpio-ranges gpio-reserved-ranges gpio-line-names", property))
		return false;
	return has_word("gpio gpios", property) || !fnmatch("*[-,_]gpio", property, 0) ||
	       !fnmatch("*[-,_]gpios", property, 0) || !fnmatch("gpio-[a-z]*", property, 0);
}

static uint32_t node_pins(const struct survey *survey, int node, uint32_t interrupt_parent)
{
	const void *tree = survey->tree;
	struct cells groups = cells_of(tree, node, "pinctrl-0");
	uint32_t pins = referenced_pins(survey, node, "interrupts-extended", "#interrupt-cells");
	int at;

	if (fdt_getprop(tree, node, "gpio-hog", NULL))
		return fdt_parent_offset(tree, node) == survey->gpio ?
		       listed_pins(tree, node, "gpios", 2) : 0;
	if (interrupt_parent && interrupt_parent == fdt_get_phandle(tree, survey->gpio))
		pins |= listed_pins(tree, node, "interrupts", 2);
	for (int i = 0; i < groups.count; i++) {
		int group = fdt_node_offset_by_phandle(tree, fdt32_ld(groups.at + i));

		pins |= group < 0 ? 0 : group_pins(survey, group);
	}
	fdt_for_each_property_offset(at, tree, node) {
		const char *name;

		fdt_getprop_by_offset(tree, at, &name, NULL);
		if (names_gpios(name))
			pins |= referenced_pins(survey, node, name, "#gpio-cells");
	}
	return pins;
}

static bool is_enabled(const void *tree, int node)
{
	return has_word("okay ok", fdt_stringlist_get(tree, node, "status", 0, NULL) ?: "ok");
}

static void survey_bus(const struct survey *survey, struct bus_claim *bus, int host)
{
	const void *tree = survey->tree;
	struct cells list = cells_of(tree, host, "cs-gpios");
	int child;

	bus->on = is_enabled(tree, host);
	bus->pins = node_pins(survey, host, 0);
	bus->sets_selects = list.at;
	while (list.count && bus->count < MAX_SELECTS)
		bus->selects[bus->count++] = take_pin(survey, &list, "#gpio-cells");
	/* Skip the tree's own spidev nodes, which the panel's overlay disables. */
	fdt_for_each_subnode(child, tree, host)
		if (is_enabled(tree, child) && child != blob_labelled(tree, "spidev0") &&
		    child != blob_labelled(tree, "spidev1"))
			bus->devices |= pin_bit(first_cell(tree, child, "reg", HEADER_PINS));
}

static void survey_node(struct survey *survey, int node, uint32_t interrupt_parent)
{
	int bus = 0, child;

	while (bus < BUSES && survey->hosts[bus] != node)
		bus++;
	interrupt_parent = first_cell(survey->tree, node, "interrupt-parent", interrupt_parent);
	/* Count devices on a disabled SPI host too, since the panel's overlay may enable it. */
	if (bus < BUSES)
		survey_bus(survey, &survey->claim.buses[bus], node);
	else if (is_enabled(survey->tree, node))
		survey->claim.pins |= node_pins(survey, node, interrupt_parent);
	else
		return;
	fdt_for_each_subnode(child, survey->tree, node)
		survey_node(survey, child, interrupt_parent);
}

static struct claim survey_tree(const void *tree)
{
	struct survey survey = {
		.tree = tree,
		.gpio = blob_labelled(tree, "gpio"),
		.hosts = { blob_labelled(tree, "spi0"), blob_labelled(tree, "spi1") },
	};

	/* Mainline trees label SPI0 "spi". */
	if (survey.hosts[0] < 0)
		survey.hosts[0] = blob_labelled(tree, "spi");
	survey_node(&survey, 0, 0);
	return survey.claim;
}

bool claim_from_tree(struct claim *claim, void *tree, void *overlay, const char *parameters)
{
	struct claim before = survey_tree(tree);

	if (!(overlay ? blob_merge(tree, overlay, parameters) : blob_override(tree, parameters)))
		return false;
	*claim = survey_tree(tree);
	claim->pins &= ~before.pins;
	for (int i = 0; i < BUSES; i++) {
		const struct bus_claim *old = &before.buses[i];
		struct bus_claim *bus = &claim->buses[i];

		bus->on &= !old->on;
		bus->devices &= ~old->devices;
		bus->pins &= bus->on ? ~0u : ~old->pins;
		bus->sets_selects &= !old->sets_selects || bus->count != old->count ||
				     memcmp(bus->selects, old->selects, sizeof(old->selects)) != 0;
	}
	return true;
}

void *claim_stand_in(void)
{
	static const struct {
		const char *label;
		uint32_t pins;
	} devices[] = {
		{ "i2s", PINS(18, 21) }, { "i2s_clk_producer", PINS(18, 21) },
		{ "i2s_clk_consumer", PINS(18, 21) }, { "i2c1", PINS(2, 3) },
		{ "i2c_arm", PINS(2, 3) }, { "spi0" }, { "spi1" },
	};
	void *tree = xcalloc(1, BLOB_SIZE);

	fdt_create_empty_tree(tree, BLOB_SIZE);
	for (size_t i = 0; i < ARRAY_SIZE(devices); i++) {
		int node = blob_invent(tree, devices[i].label);

		/* Let each node serve as its own pinctrl group. */
		fdt_setprop_u32(tree, node, "pinctrl-0", fdt_get_phandle(tree, node));
		fdt_setprop_string(tree, node, "status", "disabled");
		for (int pin = 0; pin < HEADER_PINS; pin++)
			if (devices[i].pins & PIN(pin))
				fdt_appendprop_u32(tree, node, "brcm,pins", pin);
	}
	return tree;
}
