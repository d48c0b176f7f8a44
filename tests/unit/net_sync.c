// SPDX-License-Identifier: GPL-2.0-only
/* The Node B's radio link sets (4.3.2, 4.3.3.2) and TPC patterns (5.1.2.2.1.2, B.3). */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "sim/net/rl_set.h"
#include "sim/net/tpc_pattern.h"

static const char primitives[] = ".io";

/* A frame is 'i' for in-sync, 'o' for out-of-sync or '.'; it triggers 'R', 'F' or '.'. */
static void expect(struct rl_limits limits, const char *frames, const char *procedures)
{
	struct rl_set set = { };
	char seen[64] = "";

	for (int i = 0; frames[i]; i++)
		seen[i] = ".RF"[rl_set_frame(&set, &limits,
					     strchr(primitives, frames[i]) - primitives)];
	assert_string_equal(seen, procedures);
}

static void restore_needs_successive_indications(void **state)
{
	expect((struct rl_limits){ 3, 2, 4 }, "iioii.iii", "......R..");
}

static void the_initial_state_never_fails(void **state)
{
	expect((struct rl_limits){ 1, 1, 0 }, "oooooi", ".....R");
}

static void the_timer_runs_out_once(void **state)
{
	expect((struct rl_limits){ 2, 2, 3 }, "iiooo.oooooii", ".R....F.....R");
	expect((struct rl_limits){ 1, 2, 0 }, "ioioo", "R...F");
}

static void only_a_whole_run_stops_the_timer(void **state)
{
	expect((struct rl_limits){ 2, 2, 3 }, "iiooioi", ".R....F");
	expect((struct rl_limits){ 2, 2, 3 }, "iiooiioooooo", ".R........F.");
}

static void the_pattern_restarts_every_fourth_frame(void **state)
{
	for (unsigned int n = 0; n < 600; n++) {
		assert_int_equal(tpc_pattern(3, n / 15, n % 15), "0101011"[n % 60 % 7] - '0');
		assert_true(tpc_pattern(0, n / 15, n % 15));
	}
}

static void no_set_sends_zeros_beside_another(void **state)
{
	assert_int_equal(tpc_pattern_pairs(5, true, false, 2), 5);
	assert_int_equal(tpc_pattern_pairs(5, false, false, 2), 0);
	assert_int_equal(tpc_pattern_pairs(5, true, true, 2), 0);
	assert_int_equal(tpc_pattern_pairs(5, false, true, 1), 5);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(restore_needs_successive_indications),
		cmocka_unit_test(the_initial_state_never_fails),
		cmocka_unit_test(the_timer_runs_out_once),
		cmocka_unit_test(only_a_whole_run_stops_the_timer),
		cmocka_unit_test(the_pattern_restarts_every_fourth_frame),
		cmocka_unit_test(no_set_sends_zeros_beside_another),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
