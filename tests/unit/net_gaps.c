// SPDX-License-Identifier: GPL-2.0-only
/* The Node B's compressed-mode calendar and SIR offsets (5.1.2.3). */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include <math.h>

#include "sim/net/gaps.h"

static struct utra_gap_params pattern(int tgsn, int tgl1, int tgd, int tgpl, int tgprc)
{
	return (struct utra_gap_params){
		.tgsn = tgsn, .tgl1 = tgl1, .tgl2 = S8_MIN, .tgd = tgd, .tgpl = tgpl,
		.tgprc = tgprc, .delta_sir1 = 20, .delta_sir_after1 = 10, .delta_sir2 = 7,
		.delta_sir_after2 = S8_MIN,
	};
}

static void expect(const struct utra_gap_params *gap, int frame, u16 slots, int tenths)
{
	struct gap_frame f = gap_frame_of(gap, frame);

	assert_int_equal(f.slots, slots);
	assert_int_equal(lround(f.coding_db * 10), tenths);
}

/* TS 25.101 A.5, pattern 1, set 2 */
static void two_gaps_add_their_offsets(void **state)
{
	struct utra_gap_params gap = pattern(4, 7, 15, 4, 2);

	for (int start = 0; start < 8; start += 4) {
		expect(&gap, start, 0x07f0, 20);
		expect(&gap, start + 1, 0x07f0, 10 + 7);
		expect(&gap, start + 2, 0, 10);
		expect(&gap, start + 3, 0, 0);
	}
	expect(&gap, 8, 0, 0);
	for (int before = -9; before < 0; before++)
		expect(&gap, before, 0, 0);
}

/* Pattern 2, set 4 */
static void a_gap_spans_two_frames(void **state)
{
	struct utra_gap_params gap = pattern(8, 14, UTRA_GAP_TGD_NONE, 4, 0);

	expect(&gap, 4000, 0x7f00, 20);
	expect(&gap, 4001, 0x007f, 10);
	assert_int_equal(gap_frame_of(&gap, 4000).starts, 1 << 8);
	assert_int_equal(gap_frame_of(&gap, 4001).starts, 0);
}

static void the_frame_after_may_lie_in_the_next_pattern(void **state)
{
	struct utra_gap_params gap = pattern(4, 3, UTRA_GAP_TGD_NONE, 1, 2);

	expect(&gap, 1, 0x0070, 30);
	expect(&gap, 2, 0, 10);
}

static void fewer_pilots_raise_the_target(void **state)
{
	assert_int_equal(lround(100 * gap_pilot_offset(0, 15)), 0);
	assert_int_equal(lround(100 * gap_pilot_offset(0, 10)), 79);	/* 6 / 5 */
	assert_int_equal(lround(100 * gap_pilot_offset(0, 9)), 176);	/* 6 / 4 */
	assert_int_equal(lround(100 * gap_pilot_offset(2, 8)), 222);	/* 5 / 3 */
	assert_int_equal(lround(100 * gap_pilot_offset(1, 8)), 0);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(two_gaps_add_their_offsets),
		cmocka_unit_test(a_gap_spans_two_frames),
		cmocka_unit_test(the_frame_after_may_lie_in_the_next_pattern),
		cmocka_unit_test(fewer_pilots_raise_the_target),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
