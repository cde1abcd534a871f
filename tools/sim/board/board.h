/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel side: a board with an SPI host, a GPIO chip and emulated panels. */
#ifndef SIM_BOARD_H
#define SIM_BOARD_H

#include <linux/bitmap.h>
#include <linux/gpio/driver.h>
#include <linux/irq_work.h>
#include <linux/spinlock.h>

#include "compat.h"
#include "sim.h"

#define SIM_PINS		54
#define SIM_NO_PIN		SIM_PINS
#define SIM_CHIP_SELECTS	2
#define SIM_TRACE_SIZE		(4 << 20)

/* One panel and its wires */
struct sim_socket {
	struct sim_board *board;
	struct sim_chip *chip;		/* NULL where no panel is fitted */
	u32 index;
	u32 dc_pin, reset_pin, busy_pin, power_pin;
	u32 cs_pin;			/* used only if a GPIO selects the panel */
	struct sim_pins pins;
	struct hrtimer timer;
	u64 timer_due;
	struct thermal_zone_params zone_params;
};

struct sim_board {
	struct device *dev;
	struct spi_controller *host;
	struct sim_socket socket[SIM_CHIP_SELECTS];

	/* Guards the chips, the timers' due times and the three maps below. */
	spinlock_t lock;
	DECLARE_BITMAP(output, SIM_PINS);
	DECLARE_BITMAP(driven_high, SIM_PINS);
	DECLARE_BITMAP(pulled_up, SIM_PINS);

	/* The irq_chip hooks run under a raw lock, so these maps are atomic. */
	DECLARE_BITMAP(unmasked, SIM_PINS);
	DECLARE_BITMAP(on_rising, SIM_PINS);
	DECLARE_BITMAP(on_falling, SIM_PINS);
	DECLARE_BITMAP(pending, SIM_PINS);
	struct irq_work irq_work;
	struct gpio_chip gpio;
	int (*to_irq)(struct gpio_chip *gc, unsigned int pin);
};

/*
 * socket.c. Use a chip only between sim_socket_enter() and sim_socket_leave(), or,
 * with the board's lock held, between sim_socket_catch_up() and sim_socket_publish().
 */
void sim_socket_init_timer(struct sim_socket *socket);
void sim_socket_catch_up(struct sim_socket *socket);
void sim_socket_publish(struct sim_socket *socket);
unsigned long sim_socket_enter(struct sim_socket *socket) __acquires(&socket->board->lock);
void sim_socket_leave(struct sim_socket *socket, unsigned long flags)
	__releases(&socket->board->lock);

/* gpio.c */
int sim_gpio_register(struct sim_board *board, struct fwnode_handle *node);
bool sim_gpio_drives_high(const struct sim_board *board, unsigned int pin);
unsigned int sim_gpio_selects(const struct sim_socket *socket, unsigned int by_host);

/* irq.c */
void sim_irq_init(struct sim_board *board);
void sim_irq_edges(struct sim_board *board, unsigned int pin, unsigned int edges);

/* spi.c */
int sim_spi_register(struct sim_board *board, struct fwnode_handle *node);
void sim_spi_unregister(struct sim_board *board);
void sim_spi_become(struct sim_board *board, int host);

/* debugfs.c */
struct dentry *sim_debugfs_add(struct sim_socket *socket, struct dentry *root);

#endif
