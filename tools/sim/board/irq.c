// SPDX-License-Identifier: GPL-2.0-only
/* The GPIO chip's edge interrupts, for the BUSY lines. */
#include <linux/irq.h>
#include <linux/irqdomain.h>
#include <linux/module.h>

#include "board.h"

/* Queues @pin's interrupt. An irq_work runs the handler, in interrupt context but unlocked. */
void sim_irq_edges(struct sim_board *board, unsigned int pin, unsigned int edges)
{
	if (pin == SIM_NO_PIN || !test_bit(pin, board->unmasked))
		return;
	if ((edges & SIM_EDGE_RISING && test_bit(pin, board->on_rising)) ||
	    (edges & SIM_EDGE_FALLING && test_bit(pin, board->on_falling))) {
		set_bit(pin, board->pending);
		irq_work_queue(&board->irq_work);
	}
}

static void deliver_irqs(struct irq_work *work)
{
	struct sim_board *board = container_of(work, struct sim_board, irq_work);
	unsigned int pin;

	for_each_set_bit(pin, board->pending, SIM_PINS) {
		if (test_and_clear_bit(pin, board->pending))
			generic_handle_domain_irq(board->gpio.irq.domain, pin);
	}
}

static struct sim_board *irq_board(struct irq_data *data)
{
	return gpiochip_get_data(irq_data_get_irq_chip_data(data));
}

static void pin_irq_ack(struct irq_data *data)
{
}

static void pin_irq_mask(struct irq_data *data)
{
	struct sim_board *board = irq_board(data);

	clear_bit(irqd_to_hwirq(data), board->unmasked);
	gpiochip_disable_irq(&board->gpio, irqd_to_hwirq(data));
}

static void pin_irq_unmask(struct irq_data *data)
{
	struct sim_board *board = irq_board(data);

	gpiochip_enable_irq(&board->gpio, irqd_to_hwirq(data));
	set_bit(irqd_to_hwirq(data), board->unmasked);
}

static int pin_irq_set_type(struct irq_data *data, unsigned int type)
{
	struct sim_board *board = irq_board(data);

	if (type & IRQ_TYPE_LEVEL_MASK)
		return -EINVAL;
	assign_bit(irqd_to_hwirq(data), board->on_rising, type & IRQ_TYPE_EDGE_RISING);
	assign_bit(irqd_to_hwirq(data), board->on_falling, type & IRQ_TYPE_EDGE_FALLING);
	return 0;
}

static const struct irq_chip pin_irq_chip = {
	.name = "epd-sim",
	.irq_ack = pin_irq_ack,
	.irq_mask = pin_irq_mask,
	.irq_unmask = pin_irq_unmask,
	.irq_set_type = pin_irq_set_type,
	.flags = IRQCHIP_IMMUTABLE | IRQCHIP_SKIP_SET_WAKE,
	GPIOCHIP_IRQ_RESOURCE_HELPERS,
};

/* Call this before the GPIO chip is added. */
void sim_irq_init(struct sim_board *board)
{
	struct gpio_chip *gc = &board->gpio;

	board->irq_work = IRQ_WORK_INIT_HARD(deliver_irqs);
	gpio_irq_chip_set_chip(&gc->irq, &pin_irq_chip);
	gc->irq.handler = handle_edge_irq;
	gc->irq.default_type = IRQ_TYPE_NONE;
}
