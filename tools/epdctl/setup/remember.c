// SPDX-License-Identifier: GPL-2.0-only
/* Implements --remember: a drop-in that starts a panel's epdctl-remember@.service at boot. */
#include <stdlib.h>

#include "batch.h"
#include "setup.h"

/* The unit names both of these too. */
#define DROP_IN_PATH	"/etc/systemd/system/sysinit.target.d/drm-epd-%s.conf"
#define RECORD_PATH	"/var/lib/drm-epd/glass-%s"

void remember_prepare(void)
{
	file_prepare(rooted(DROP_IN_PATH, "").s);
}

bool remember_set(const char *spi, bool on)
{
	struct path drop_in = rooted(DROP_IN_PATH, spi), record = rooted(RECORD_PATH, spi);
	char *text = xasprintf("# From epdctl setup --remember; --no-remember removes it.\n"
			       "[Unit]\nWants=epdctl-remember@%s.service\n", spi);
	bool changes;

	/* A record is only true if every boot since its save has run the unit. */
	if (exists(record.s) && !(on && exists(drop_in.s))) {
		batch_put(record.s, NULL, 0);
		batch_inform("%s: removed", record.s);
	}
	changes = batch_update(drop_in.s, on ? text : "");
	free(text);
	return changes;
}
