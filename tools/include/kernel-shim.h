/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/*
 * The little of the kernel that the driver's pure code uses,
 * so that it also compiles into the tools and the unit tests.
 */

#ifndef KERNEL_SHIM_H
#define KERNEL_SHIM_H

#include <assert.h>
#include <endian.h>
#include <limits.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

typedef uint8_t u8;
typedef uint16_t u16;
typedef uint32_t u32;
typedef uint64_t u64;
typedef int8_t s8;
typedef int64_t s64;

#define S64_MAX			INT64_MAX
#define MSEC_PER_SEC		1000L
#define USEC_PER_MSEC		1000L

#define __packed		__attribute__((packed))
#undef static_assert
#define static_assert(x)	_Static_assert(x, #x)

#define BIT(n)			(1UL << (n))
#define BIT_ULL(n)		(1ULL << (n))
#define ALIGN_DOWN(x, a)	((x) & ~((typeof(x))(a) - 1))
#define ALIGN(x, a)		ALIGN_DOWN((x) + (a) - 1, a)
#define DIV_ROUND_UP(n, d)	(((n) + (d) - 1) / (d))
#define div64_s64(n, d)		((n) / (d))
#define div_s64(n, d)		((n) / (d))
#define OPTIMIZER_HIDE_VAR(x)	((void)(x))
#define hweight8(x)		__builtin_popcount((u8)(x))
#define cpu_to_le16(x)		htole16(x)
#define cpu_to_le32(x)		htole32(x)
#define le16_to_cpu(x)		le16toh(x)
#define le32_to_cpu(x)		le32toh(x)
#define le64_to_cpu(x)		le64toh(x)
#define swab32(x)		__builtin_bswap32(x)
#define strscpy(to, from, size)	snprintf(to, size, "%s", from)

#ifndef ARRAY_SIZE
#define ARRAY_SIZE(a)		(sizeof(a) / sizeof(*(a)))
#endif

#define min(a, b)		((a) < (b) ? (a) : (b))
#define max(a, b)		((a) > (b) ? (a) : (b))
#define min3(a, b, c)		min(min(a, b), c)
#define max3(a, b, c)		max(max(a, b), c)
#define min_t(type, a, b)	min((type)(a), (type)(b))
#define max_t(type, a, b)	max((type)(a), (type)(b))
#define clamp(x, low, high)	min(max(x, low), high)

#endif /* KERNEL_SHIM_H */
