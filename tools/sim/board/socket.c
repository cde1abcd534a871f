// SPDX-License-Identifier: GPL-2.0-only
/* Ties a chip to the kernel's clock, and passes its BUSY edges on as interrupts. */
#include "board.h"

void sim_socket_catch_up(struct sim_socket *socket)
{
	lockdep_assert_held(&socket->board->lock);
	sim_advance(socket->chip, ktime_get_ns());
}

/* Raises interrupts for BUSY's edges, and sets the timer to the chip's next event, if any. */
void sim_socket_publish(struct sim_socket *socket)
{
	struct sim_chip *chip = socket->chip;
	u64 due = sim_next_event(chip);

	if (chip->edges)
		sim_irq_edges(socket->board, socket->busy_pin, chip->edges);
	chip->edges = 0;

	if (due == socket->timer_due)
		return;
	socket->timer_due = due;
	if (due == SIM_NEVER)
		hrtimer_try_to_cancel(&socket->timer);
	else
		hrtimer_start(&socket->timer, ns_to_ktime(due), HRTIMER_MODE_ABS_SOFT);
}

unsigned long sim_socket_enter(struct sim_socket *socket)
	__acquires(&socket->board->lock)
{
	unsigned long flags;

	spin_lock_irqsave(&socket->board->lock, flags);
	sim_socket_catch_up(socket);
	return flags;
}

void sim_socket_leave(struct sim_socket *socket, unsigned long flags)
	__releases(&socket->board->lock)
{
	sim_socket_publish(socket);
	spin_unlock_irqrestore(&socket->board->lock, flags);
}

static enum hrtimer_restart socket_timer(struct hrtimer *timer)
{
	struct sim_socket *socket = container_of(timer, struct sim_socket, timer);

	sim_socket_leave(socket, sim_socket_enter(socket));
	return HRTIMER_NORESTART;
}

void sim_socket_init_timer(struct sim_socket *socket)
{
	socket->timer_due = SIM_NEVER;
	hrtimer_setup(&socket->timer, socket_timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS_SOFT);
}
