/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
#include <kernel-shim.h>
#include <zlib.h>

/* zlib inverts the value before and after, which the kernel leaves to its caller. */
#define crc32_le(crc, data, size)	(~(u32)crc32(~(u32)(crc), (data), (size)))
