/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Hides the differences between the kernels that the module builds for. The code uses the newest
 * names; Kbuild probes the headers, and this file supplies what an older kernel lacks.
 */
#ifndef SIM_COMPAT_H
#define SIM_COMPAT_H

#include <linux/gpio/driver.h>
#include <linux/hrtimer.h>
#include <linux/spi/spi.h>
#include <linux/thermal.h>

/* gpio_chip.set returns an error code in later kernels, and nothing in earlier ones. */
void sim_gpio_set(struct gpio_chip *gc, unsigned int pin, int value);

#ifdef HAVE_GPIO_SET_RESULT
static inline int sim_gpio_set_hook(struct gpio_chip *gc, unsigned int pin, int value)
{
	sim_gpio_set(gc, pin, value);
	return 0;
}
#else
#define sim_gpio_set_hook	sim_gpio_set
#endif

#ifndef HAVE_HRTIMER_SETUP
static inline void hrtimer_setup(struct hrtimer *timer,
				 enum hrtimer_restart (*function)(struct hrtimer *),
				 clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}
#endif

#ifndef HAVE_SPI_ALLOC_HOST
#define devm_spi_alloc_host		devm_spi_alloc_master
#endif

#ifndef HAVE_SPI_GET_CHIPSELECT
static inline u8 spi_get_chipselect(const struct spi_device *spi, u8 index)
{
	return spi->chip_select;
}
#endif

#ifndef HAVE_THERMAL_TRIPLESS_ZONE
#define thermal_tripless_zone_device_register(type, data, ops, params) \
	thermal_zone_device_register(type, 0, 0, data, ops, params, 0, 0)
#endif

#ifndef HAVE_THERMAL_ZONE_PRIV
#define thermal_zone_device_priv(zone)	((zone)->devdata)
#endif

#endif
