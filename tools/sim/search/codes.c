// SPDX-License-Identifier: GPL-2.0-only
/* The synchronisation and scrambling codes of TS 25.213 5.2. */
#include "codes.h"

#define DEGREE		18
#define Q_SHIFT		131072
#define X_TAPS		(BIT(0) | BIT(7))
#define Y_TAPS		(BIT(0) | BIT(5) | BIT(7) | BIT(10))

static float chip_of(bool bit)
{
	return bit ? -1 : 1;
}

static void spell(float *chip, const char *bits)
{
	for (; *bits; bits++)
		*chip++ = chip_of(*bits == '1');
}

static void make_sync_codes(struct sim_codes *codes)
{
	spell(codes->primary.inner, "0000001101010110");
	spell(codes->primary.outer, "0001101100010100");

	/* Row 16 k of the Hadamard matrix is constant over each block. */
	for (unsigned int k = 0; k < UTRA_HW_SECONDARY_CODES; k++) {
		struct sim_sync_code *code = &codes->secondary[k];

		spell(code->inner, "0000001110101001");
		spell(code->outer, "0001001101011111");
		for (unsigned int i = 0; i < SIM_BLOCK; i++)
			code->outer[i] *= chip_of(__builtin_parity(k & i));
	}
}

static void make_sequence(float *i_branch, float *q_branch, size_t length, u32 state, u32 taps)
{
	for (size_t n = 0; n < Q_SHIFT + length; n++) {
		if (n < length)
			i_branch[n] = chip_of(state & 1);
		if (n >= Q_SHIFT)
			q_branch[n - Q_SHIFT] = chip_of(state & 1);
		state = state >> 1 | __builtin_parity(state & taps) << (DEGREE - 1);
	}
}

const struct sim_codes *sim_codes(void)
{
	static struct sim_codes codes;

	if (!codes.primary.inner[0]) {
		make_sync_codes(&codes);
		make_sequence(codes.x[0], codes.x[1], ARRAY_SIZE(codes.x[0]), 1, X_TAPS);
		make_sequence(codes.y[0], codes.y[1], ARRAY_SIZE(codes.y[0]), BIT(DEGREE) - 1,
			      Y_TAPS);
	}
	return &codes;
}
