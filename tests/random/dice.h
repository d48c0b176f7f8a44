/* SPDX-License-Identifier: GPL-2.0-only */
/* Choices that a fuzzer's input dictates while it lasts, and a seeded generator after that. */
#ifndef RANDOM_DICE_H
#define RANDOM_DICE_H

#include "l1/random.h"

struct dice {
	u32 state;
	const u8 *data;
	size_t left;
};

/* 0 to @n - 1 */
static inline u32 dice_below(struct dice *dice, u32 n)
{
	u32 value = 0;

	if (!dice->left)
		return utra_random_below(&dice->state, n);
	for (u32 range = n - 1; range && dice->left; range >>= 8, dice->left--)
		value = value << 8 | *dice->data++;
	return value % n;
}

static inline bool dice_one_in(struct dice *dice, u32 n)
{
	return dice_below(dice, n) == n - 1;
}

/* For a long run of choices, which then takes just two bytes of the input */
static inline struct dice dice_fork(struct dice *dice)
{
	return (struct dice){ .state = dice_below(dice, dice->left ? 1 << 16 : U32_MAX) };
}

#endif /* RANDOM_DICE_H */
