// SPDX-License-Identifier: GPL-2.0-only
/* Downlink power in the Node B (5.2). Limited increase and balancing are as recalled. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "sim/net/balancing.h"
#include "sim/net/common_channels.h"
#include "sim/net/inner_loop.h"
#include "sim/net/pdsch.h"

#define assert_near(a, b)	assert_true(fabs((a) - (b)) < 1e-3)

/*
 * A slot is the command '1' or '0', '-' in an uplink gap, or ' ' if silent. Its change is a
 * digit for so many dB up, or 'a' to 'c' for 1 to 3 dB down.
 */
static void expect(struct inner_loop_config config, const char *slots, const char *changes)
{
	struct inner_loop loop = { };
	char seen[64] = "";

	for (int i = 0; slots[i]; i++) {
		struct inner_loop_slot in = {
			.slot = i % 15,
			.tpc = (slots[i] == '1') - (slots[i] == '0'),
			.gap = slots[i] == '-',
		};

		seen[i] = "cba0123"[3 + (int)inner_loop_slot(&loop, &config, &in)];
	}
	assert_string_equal(seen, changes);
}

static void each_command_is_one_step(void **state)
{
	expect((struct inner_loop_config){ 2, NAN }, "110 01", "22b0b2");
}

static void dpc_mode_1_decides_over_three_slots(void **state)
{
	expect((struct inner_loop_config){ 1, NAN, 0, true }, "110010   1  ", "00100a000001");
}

/* After the first three, a step up needs the last four changes and itself to sum below 3. */
static void the_increase_is_limited(void **state)
{
	expect((struct inner_loop_config){ 1, 3, 4 }, "1111111111101", "11100011000a1");
}

static void recovery_lasts_as_long_as_the_gap_but_seven_slots_at_most(void **state)
{
	expect((struct inner_loop_config){ 1, NAN }, "1---10111", "10002b211");
	expect((struct inner_loop_config){ 2, NAN }, "----------111111111", "0000000000333333322");
}

static void silence_ends_the_recovery(void **state)
{
	expect((struct inner_loop_config){ 1, NAN }, "-----11 11", "0000022011");
}

static void the_power_holds_across_a_downlink_gap(void **state)
{
	struct inner_loop_config config = { 1, NAN };
	struct inner_loop_slot in = { .tpc = 5, .hold = true };
	struct inner_loop loop = { };

	assert_near(inner_loop_slot(&loop, &config, &in), 0);
}

static void balancing_spreads_its_correction_over_the_period(void **state)
{
	struct balancing_config config = { -10, 0.25, 2, 5 };
	double owed = 0, power = -14;

	assert_near(balancing_slot(&owed, &config, power, 5, 0), 0);
	for (int n = 0; n < 30; n++) {
		double change = balancing_slot(&owed, &config, power, 6 + n / 15, n % 15);

		assert_near(change, n < 15 ? 0.2 : 0);
		power += change;
	}
	assert_near(power, -14 + 0.75 * 4);
}

static void the_adjustment_loop_is_limited_and_rounded(void **state)
{
	struct balancing_config config = { -10, 0.9, .max_step = 1, .min_step = 0.5 };

	assert_near(adjustment_loop_slot(&config, -12), 0);
	assert_near(adjustment_loop_slot(&config, -16), 0.5);
	assert_near(adjustment_loop_slot(&config, -2), -1);
	assert_near(adjustment_loop_slot(&config, -35), 1);
}

static void the_pdsch_follows_each_step_or_the_mean(void **state)
{
	struct pdsch_power fast = { }, slow = { };

	for (int n = 0; n < 45; n++) {
		assert_near(pdsch_level(&fast, PDSCH_INNER_LOOP, 15, n), n);
		assert_near(pdsch_level(&slow, PDSCH_SLOW, 15, n), n < 15 ? 0 : n < 30 ? 7 : 22);
	}
}

static void common_channels_add_up_by_their_offsets(void **state)
{
	struct common_powers p = { 0, -10, -10, NAN, NAN };

	assert_near(common_channels_load(&p, 2), 1 + 0.1 * 2 * 0.8 + 0.1 * 0.96);
	p.mich = 0;
	p.sccpch = -10;
	p.sccpch_po3 = 10 * log10(2);
	assert_near(common_channels_load(&p, 0), 1 + 1.1 * 0.96 + 0.1 * (12 + 2 * 8) / 20);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(each_command_is_one_step),
		cmocka_unit_test(dpc_mode_1_decides_over_three_slots),
		cmocka_unit_test(the_increase_is_limited),
		cmocka_unit_test(recovery_lasts_as_long_as_the_gap_but_seven_slots_at_most),
		cmocka_unit_test(silence_ends_the_recovery),
		cmocka_unit_test(the_power_holds_across_a_downlink_gap),
		cmocka_unit_test(balancing_spreads_its_correction_over_the_period),
		cmocka_unit_test(the_adjustment_loop_is_limited_and_rounded),
		cmocka_unit_test(the_pdsch_follows_each_step_or_the_mean),
		cmocka_unit_test(common_channels_add_up_by_their_offsets),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
