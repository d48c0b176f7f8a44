// SPDX-License-Identifier: GPL-2.0-only
/* The engine's integers against the C library's floating point, and plain definitions. */
#include <math.h>

#include "support/rig.h"

static void decibels_follow_the_logarithm(void **state)
{
	double x;

	for (x = 1; x < U32_MAX; x = ceil(x * 1.0003))
		assert_true(fabs(utra_to_db(x) - 1e7 * log10(x)) < 40);
}

static void decibels_invert(void **state)
{
	s32 db;

	for (db = 40 * UTRA_DB; db < 96 * UTRA_DB; db += 997)
		assert_true(fabs(utra_from_db(db) - pow(10, db / 1e7)) < 1 + pow(10, db / 1e7 - 5));
	for (db = 1; db < 100000; db++)
		assert_int_equal(utra_from_db(utra_to_db(db)), db);
	assert_int_equal(utra_from_db(-1), 0);
	assert_int_equal(utra_from_db(S32_MAX), U32_MAX);
}

static void roots_round_down(void **state)
{
	u64 root;

	for (root = 1; root <= U32_MAX; root += root / 7 + 1) {
		assert_int_equal(utra_sqrt(root * root), root);
		assert_int_equal(utra_sqrt(root * root - 1), root - 1);
	}
}

static void check_pattern(int offset, int cycle, int burst)
{
	struct utra_pattern pattern = utra_pattern(offset, cycle, burst);
	int subframe, bit;

	for (subframe = 0; subframe < UTRA_CFN_SUBFRAMES; subframe++)
		for (bit = 0; bit < UTRA_TIMELINE_BITS; bit++)
			assert_int_equal(utra_pattern_line(&pattern, subframe) >> bit & 1,
					 (1280 + subframe + bit - UTRA_NOW - offset) % cycle < burst);
}

static void patterns_follow_6c(void **state)
{
	check_pattern(0, 1, 1);
	check_pattern(6, 4, 2);
	check_pattern(-1, 5, 5);
	check_pattern(31, 32, 5);
	check_pattern(159, 160, 5);
}

static void timers_outlast_their_timeline(void **state)
{
	unsigned int length, i;

	for (length = 0; length < 70; length++) {
		struct utra_timer timer = { };

		utra_timer_set(&timer, 9, length);
		for (i = 0; i < 100; i++, utra_timer_shift(&timer))
			assert_int_equal(timer.line & 1, i >= 9 && i < 9 + length);
	}
}

/* 5.1.2.5.3: a ratio on a table entry stays there, and one just past it moves on. */
static void gains_on_a_boundary(void **state)
{
	const u64 big = 1ULL << 40;
	u64 beta;

	for (beta = 2; beta < 15; beta++) {
		assert_int_equal(utra_gain_quantise(beta * beta * big, 225 * big), 0xf0 | beta);
		assert_int_equal(utra_gain_quantise(beta * beta * big + 1, 225 * big), 0xf1 + beta);
		assert_int_equal(utra_gain_quantise(225 * big, beta * beta * big), beta << 4 | 15);
		assert_int_equal(utra_gain_quantise(225 * big + 1, beta * beta * big),
				 (beta - 1) << 4 | 15);
	}
	assert_int_equal(utra_gain_quantise(big, 1), 0x1f);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(decibels_follow_the_logarithm),
		cmocka_unit_test(decibels_invert),
		cmocka_unit_test(roots_round_down),
		cmocka_unit_test(patterns_follow_6c),
		cmocka_unit_test(timers_outlast_their_timeline),
		cmocka_unit_test(gains_on_a_boundary),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
