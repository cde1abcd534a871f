/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The kernel's generator, so that a seed gives the same numbers on the host. */

#ifndef SHIM_PRANDOM_H
#define SHIM_PRANDOM_H

#include <kernel-shim.h>

struct rnd_state {
	u32 s1, s2, s3, s4;
};

static inline u32 prandom_at_least(u32 x, u32 least)
{
	return x < least ? x + least : x;
}

static inline void prandom_seed_state(struct rnd_state *state, u64 seed)
{
	u32 i = (seed >> 32) ^ (seed << 10) ^ seed;

	state->s1 = prandom_at_least(i, 2);
	state->s2 = prandom_at_least(i, 8);
	state->s3 = prandom_at_least(i, 16);
	state->s4 = prandom_at_least(i, 128);
}

static inline u32 prandom_step(u32 *s, int a, int b, u32 mask, int d)
{
	*s = (*s & mask) << d ^ (*s << a ^ *s) >> b;

	return *s;
}

static inline u32 prandom_u32_state(struct rnd_state *state)
{
	return prandom_step(&state->s1, 6, 13, ~1U, 18) ^
	       prandom_step(&state->s2, 2, 27, ~7U, 2) ^
	       prandom_step(&state->s3, 13, 21, ~15U, 7) ^
	       prandom_step(&state->s4, 3, 12, ~127U, 13);
}

#endif /* SHIM_PRANDOM_H */
