// SPDX-License-Identifier: GPL-2.0-only
/*
 * The datasheets' 3-wire mode: 9-bit words whose first bit is D/C. It cannot read.
 * For a host that has only 8-bit words, they are packed into a stream of bytes.
 */

#include <linux/spi/spi.h>

#include "bus/internal.h"
#include "bus/words.h"

static int nine_bit_write(struct drm_epd_bus *bus, const struct drm_epd_packet *packet)
{
	struct drm_epd_words words = {
		.command = packet->opcode,
		.data = packet->data,
		.len = packet->len,
	};
	bool native = spi_is_bpw_supported(bus->spi, 9);
	size_t limit = drm_epd_spi_limit(bus), first, total;
	int ret = 0;

	/* Packed words can be split only where a word and a byte end together. */
	limit = native ? limit / sizeof(u16) : limit / 9 * DRM_EPD_NINEBIT_GROUP;
	if (!limit)
		return -EMSGSIZE;

	if (!native && bus->controller->nop)
		drm_epd_words_pad(&words, bus->controller->nop);
	total = drm_epd_words_count(&words);

	for (first = 0; first < total && !ret; first += limit) {
		size_t len, count = min(total - first, limit);

		if (native)
			len = drm_epd_words_copy((u16 *)bus->buffer, &words, first, count);
		else
			len = drm_epd_words_pack(bus->buffer, &words, first, count);
		ret = drm_epd_spi_transmit(bus, len, native ? 9 : 8);
	}

	return ret;
}

const struct drm_epd_transport drm_epd_nine_bit = {
	.chip_selects = 1,
	.write = nine_bit_write,
};
