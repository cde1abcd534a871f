// SPDX-License-Identifier: GPL-2.0-only
/* The platform driver: builds a board and its panels from a device tree node. */
#include <linux/crc32.h>
#include <linux/debugfs.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/vmalloc.h>

#include "board.h"

static struct dentry *debugfs_root;

static void release_chip(void *data)
{
	struct sim_socket *socket = data;

	hrtimer_cancel(&socket->timer);
	irq_work_sync(&socket->board->irq_work);
	vfree(socket->chip->recorder.text.buf);
	vfree(socket->chip);
}

static int read_number(struct device *dev, struct fwnode_handle *node, const char *name,
		       u32 limit, u32 *value)
{
	if (fwnode_property_read_u32(node, name, value) || *value >= limit)
		return dev_err_probe(dev, -EINVAL, "%pfwP: %s must be a number below %u\n", node,
				     name, limit);
	return 0;
}

static int read_optional_pin(struct device *dev, struct fwnode_handle *node, const char *name,
			     u32 *pin)
{
	*pin = SIM_NO_PIN;
	if (!fwnode_property_present(node, name))
		return 0;
	return read_number(dev, node, name, SIM_PINS, pin);
}

static int create_chip(struct sim_socket *socket, struct fwnode_handle *node, const char *panel)
{
	struct device *dev = socket->board->dev;
	bool powered = socket->power_pin == SIM_NO_PIN;
	struct sim_chip *chip;
	u32 second_cs_pin;
	int err;

	if (read_optional_pin(dev, node, "second-cs-pin", &second_cs_pin))
		return -EINVAL;
	chip = vzalloc(sizeof(*chip));
	if (!chip)
		return -ENOMEM;
	socket->chip = chip;
	sim_socket_init_timer(socket);
	err = devm_add_action_or_reset(dev, release_chip, socket);
	if (err)
		return err;

	if (sim_init(chip, panel, powered, ktime_get_ns())) {
		if (!strchr(panel, ','))
			return dev_err_probe(dev, -EINVAL, "%pfwP: unknown panel \"%s\"\n", node,
					     panel);
		/* Carry on with no panel, so that tests can see the driver refuse this size too. */
		dev_info(dev, "%pfwP: there is no glass \"%s\", so none is fitted\n", node, panel);
		sim_init(chip, SIM_NO_PANEL, powered, ktime_get_ns());
	}
	chip->key[SIM_NINE_BIT] = fwnode_property_present(node, "nine-bit");
	chip->key[SIM_EXTERNAL_SENSOR] = fwnode_property_present(node, "external-sensor");
	if (second_cs_pin != SIM_NO_PIN)
		chip->key[SIM_SECOND_CS_PIN] = second_cs_pin;
	if (socket->reset_pin != SIM_NO_PIN)
		sim_release_reset(chip);
	chip->edges = 0;

	chip->recorder.text.buf = vmalloc(SIM_TRACE_SIZE);
	if (!chip->recorder.text.buf)
		return -ENOMEM;
	chip->recorder.text.size = SIM_TRACE_SIZE;
	sim_record_start(chip);
	return 0;
}

static int add_socket(struct sim_board *board, struct fwnode_handle *node)
{
	struct device *dev = board->dev;
	struct sim_socket *socket;
	const char *panel;
	u32 cs;

	if (fwnode_property_read_string(node, "panel", &panel))
		return dev_err_probe(dev, -EINVAL, "%pfwP: panel is missing\n", node);
	if (read_number(dev, node, "chip-select", SIM_CHIP_SELECTS, &cs))
		return -EINVAL;
	socket = &board->socket[cs];
	if (socket->chip)
		return dev_err_probe(dev, -EINVAL, "%pfwP: chip select %u is taken\n", node, cs);

	socket->board = board;
	if (read_number(dev, node, "index", INT_MAX, &socket->index) ||
	    read_optional_pin(dev, node, "cs-pin", &socket->cs_pin) ||
	    read_optional_pin(dev, node, "dc-pin", &socket->dc_pin) ||
	    read_optional_pin(dev, node, "reset-pin", &socket->reset_pin) ||
	    read_optional_pin(dev, node, "busy-pin", &socket->busy_pin) ||
	    read_optional_pin(dev, node, "power-pin", &socket->power_pin))
		return -EINVAL;
	return create_chip(socket, node, panel);
}

static int zone_get_temp(struct thermal_zone_device *zone, int *temperature)
{
	struct sim_socket *socket = thermal_zone_device_priv(zone);
	unsigned long flags = sim_socket_enter(socket);

	*temperature = socket->chip->key[SIM_ZONE_TEMPERATURE];
	sim_socket_leave(socket, flags);
	return 0;
}

static struct thermal_zone_device_ops zone_ops = {
	.get_temp = zone_get_temp,
};

static void release_zone(void *zone)
{
	thermal_zone_device_unregister(zone);
}

static int add_zone(struct sim_socket *socket)
{
	char type[THERMAL_NAME_LENGTH];
	struct thermal_zone_device *zone;
	int err;

	if (!IS_ENABLED(CONFIG_THERMAL))
		return 0;

	/* Tests look for the driver's hwmon device, and should find no other. */
	socket->zone_params.no_hwmon = true;
	snprintf(type, sizeof(type), "epd-sim%u", socket->index);
	zone = thermal_tripless_zone_device_register(type, socket, &zone_ops, &socket->zone_params);
	if (IS_ERR(zone))
		return PTR_ERR(zone);
	err = devm_add_action_or_reset(socket->board->dev, release_zone, zone);
	return err ?: thermal_zone_device_enable(zone);
}

static void release_debugfs(void *dir)
{
	debugfs_remove(dir);
}

static int expose_socket(struct sim_socket *socket)
{
	struct device *dev = socket->board->dev;
	int err;

	err = add_zone(socket);
	if (err)
		return dev_err_probe(dev, err, "cannot add a thermal zone\n");
	return devm_add_action_or_reset(dev, release_debugfs,
					sim_debugfs_add(socket, debugfs_root));
}

static void release_node(void *node)
{
	fwnode_handle_put(node);
}

static int add_part(struct sim_board *board, const char *name,
		    int (*add)(struct sim_board *board, struct fwnode_handle *node))
{
	struct fwnode_handle *node = device_get_named_child_node(board->dev, name);
	int err;

	if (!node)
		return dev_err_probe(board->dev, -EINVAL, "the %s node is missing\n", name);
	err = devm_add_action_or_reset(board->dev, release_node, node);
	return err ?: add(board, node);
}

static int board_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct fwnode_handle *node;
	struct sim_board *board;
	int err;

	board = devm_kzalloc(dev, sizeof(*board), GFP_KERNEL);
	if (!board)
		return -ENOMEM;
	board->dev = dev;
	platform_set_drvdata(pdev, board);
	spin_lock_init(&board->lock);

	device_for_each_child_node(dev, node) {
		if (!str_has_prefix(fwnode_get_name(node), "glass"))
			continue;
		err = add_socket(board, node);
		if (err) {
			fwnode_handle_put(node);
			return err;
		}
	}

	err = add_part(board, "gpio", sim_gpio_register);
	if (!err)
		err = add_part(board, "spi", sim_spi_register);
	for (int cs = 0; cs < SIM_CHIP_SELECTS && !err; cs++) {
		if (board->socket[cs].chip)
			err = expose_socket(&board->socket[cs]);
	}
	return err;
}

static void log_socket(struct sim_socket *socket, const char *when)
{
	struct sim_text ppm = { .size = 3 * SIM_MAX_PIXELS + SIM_REPORT_SIZE };
	struct sim_chip *chip = socket->chip;
	bool analog, asleep;
	unsigned long flags;
	u64 violations;

	ppm.buf = vmalloc(ppm.size);
	if (!ppm.buf)
		return;
	flags = sim_socket_enter(socket);
	sim_ppm_report(chip, &ppm);
	analog = chip->analog;
	asleep = chip->asleep;
	violations = chip->stats.violations;
	sim_socket_leave(socket, flags);

	dev_info(socket->board->dev,
		 "%s: panel %u crc32 %08x analog_on %d asleep %d violations %llu\n", when,
		 socket->index, ~crc32_le(~0, (u8 *)ppm.buf, ppm.len), analog, asleep, violations);
	vfree(ppm.buf);
}

static void log_board(struct sim_board *board, const char *when)
{
	for (int cs = 0; cs < SIM_CHIP_SELECTS; cs++) {
		struct sim_socket *socket = &board->socket[cs];

		if (socket->chip && READ_ONCE(socket->chip->key[SIM_SHUTDOWN_LOG]))
			log_socket(socket, when);
	}
}

/*
 * The panels' devices are descendants of this one, so their drivers have already shut down.
 * Unregister the bus as a Pi's SPI host does, which also calls those drivers' remove().
 */
static void board_shutdown(struct platform_device *pdev)
{
	struct sim_board *board = platform_get_drvdata(pdev);

	log_board(board, "shutdown");
	sim_spi_unregister(board);
	log_board(board, "removed");
}

static const struct of_device_id board_of_match[] = {
	{ .compatible = "drm-epd,sim-board" },
	{ }
};
MODULE_DEVICE_TABLE(of, board_of_match);

static struct platform_driver board_driver = {
	.probe = board_probe,
	.shutdown = board_shutdown,
	.driver = {
		.name = "epd-sim",
		.of_match_table = board_of_match,
		.suppress_bind_attrs = true,
	},
};

static int __init sim_module_init(void)
{
	int err;

	debugfs_root = debugfs_create_dir("epd-sim", NULL);
	err = platform_driver_register(&board_driver);
	if (err)
		debugfs_remove(debugfs_root);
	return err;
}
module_init(sim_module_init);

static void __exit sim_module_exit(void)
{
	platform_driver_unregister(&board_driver);
	debugfs_remove(debugfs_root);
}
module_exit(sim_module_exit);

MODULE_DESCRIPTION("Emulated SPI e-paper panels, for testing their drivers");
MODULE_LICENSE("GPL");
