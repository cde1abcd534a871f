// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The release, which the build takes from dkms.conf. */
#include <epd.h>

const char *epd_version(void)
{
	return EPDCTL_VERSION;
}
