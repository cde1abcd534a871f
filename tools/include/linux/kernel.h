/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
#include_next <linux/kernel.h>
#include <kernel-shim.h>
