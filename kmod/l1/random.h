/* SPDX-License-Identifier: GPL-2.0-only */
/* The engine's random choices, from a generator in its state. */
#ifndef UTRA_L1_RANDOM_H
#define UTRA_L1_RANDOM_H

#include "l1/types.h"

/* A counter through MurmurHash3's 32-bit finaliser: any seed will do, and near seeds differ. */
static inline u32 utra_random(u32 *state)
{
	u32 x = *state += 0x9e3779b9;

	x = (x ^ x >> 16) * 0x85ebca6b;
	x = (x ^ x >> 13) * 0xc2b2ae35;
	return x ^ x >> 16;
}

/* 0 to @n - 1, uniform to within @n in 2^32 */
static inline u32 utra_random_below(u32 *state, u32 n)
{
	return (u64)utra_random(state) * n >> 32;
}

/* The number of one of the bits of @set, which must not be empty */
static inline unsigned int utra_random_member(u32 *state, u32 set)
{
	u32 skip = utra_random_below(state, hweight32(set));

	while (skip--)
		set &= set - 1;
	return __ffs(set);
}

#endif /* UTRA_L1_RANDOM_H */
