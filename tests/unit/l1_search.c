// SPDX-License-Identifier: GPL-2.0-only
/* Cell search: properties of its codes, and accelerators that are silent or wrong. */
#include "sim/search/codes.h"
#include "sim/search/mac.h"
#include "support/rig.h"

static void shifted_groups_differ_in_13_slots(void **state)
{
	for (int a = 0; a < UTRA_CODE_GROUPS; a++) {
		for (int b = a * 15 + 1; b < UTRA_CODE_GROUPS * 15; b++) {
			int same = 0;

			for (int slot = 0; slot < 15; slot++)
				same += utra_ssc_allocation[a][slot] ==
					utra_ssc_allocation[b / 15][(slot + b) % 15];
			assert_in_range(same, 0, 2);
		}
	}
}

static int product(const struct sim_sync_code *a, const struct sim_sync_code *b)
{
	int sum = 0;

	for (int n = 0; n < 256; n++)
		sum += a->outer[n / 16] * a->inner[n % 16] * b->outer[n / 16] * b->inner[n % 16];
	return sum;
}

static void synchronisation_codes_are_orthogonal(void **state)
{
	const struct sim_codes *codes = sim_codes();

	for (int a = 0; a < 16; a++) {
		assert_int_equal(product(&codes->primary, &codes->secondary[a]), 0);
		for (int b = 0; b < 16; b++)
			assert_int_equal(product(&codes->secondary[a], &codes->secondary[b]),
					 a == b ? 256 : 0);
	}
}

/* The generator of TS 25.213 5.2.2 gets the shift of 131072 chips from these taps (recalled). */
static void the_q_branch_agrees_with_the_generators_taps(void **state)
{
	const struct sim_codes *codes = sim_codes();

	for (int n = 0; n < 1000; n++) {
		const float *x = &codes->x[0][n], *y = &codes->y[0][n];
		float taps = y[5] * y[6];

		for (int tap = 8; tap <= 15; tap++)
			taps *= y[tap];
		assert_true(codes->x[1][n] == x[4] * x[6] * x[15]);
		assert_true(codes->y[1][n] == taps);
	}
}

static struct rig *searching(const char *settings)
{
	struct rig *rig = rig_start(settings, 0);

	rig->in.report.request = sim_search_request(-1);
	rig_run(rig, 1);
	return rig;
}

static void a_silent_accelerator_ends_the_search(void **state)
{
	struct rig *rig = searching("");

	rig_run(rig, 153);
	assert_non_null(rig_event(rig, UTRA_EVENT_SEARCH_DONE));
	assert_int_equal(rig_event(rig, UTRA_EVENT_SEARCH_DONE)->cause, UTRA_CAUSE_NO_CORRELATIONS);
	assert_int_equal(rig->l1.fdd.options, 0);
}

static void saturated_results_give_bounded_cells(void **state)
{
	struct rig *rig = searching("search primary-slots 240; search secondary-frames 16");
	struct sim_found_cell cell;

	for (int slot = 0; !rig_event(rig, UTRA_EVENT_SEARCH_DONE); slot++) {
		assert_in_range(slot, 0, 4000);
		memset(&rig->in.primary_sch, 0xff, sizeof(rig->in.primary_sch));
		memset(&rig->in.secondary_sch, 0x7f, sizeof(rig->in.secondary_sch));
		memset(&rig->in.pilots, 0xff, sizeof(rig->in.pilots));
		rig->in.report.ext = cpu_to_le16(UTRA_HW_EXT_PRIMARY_SCH |
						 UTRA_HW_EXT_SECONDARY_SCH | UTRA_HW_EXT_PILOTS);
		rig_run(rig, 1);
		if (sim_found_cell(&rig->out, &cell))
			assert_true(cell.code < 512 && cell.timing < 38400 && cell.ec_io == 0);
	}
	assert_int_equal(rig->l1.counters.cells_found, 32);
	assert_int_equal(rig->l1.counters.dropped_events, 0);
}

static void impossible_requests_are_refused(void **state)
{
	struct rig *rig = rig_start("", 0);

	rig->in.report.request = sim_search_request(512);
	rig_run(rig, 1);
	assert_int_equal(rig_event(rig, UTRA_EVENT_REQUEST_REFUSED)->cause, UTRA_CAUSE_BAD_VALUE);

	rig->in.report.request = (struct utra_hw_request){ .type = UTRA_REQUEST_SEARCH, .cfn = 2 };
	rig_run(rig, 1);
	assert_int_equal(rig_event(rig, UTRA_EVENT_REQUEST_REFUSED)->cause, UTRA_CAUSE_BAD_TIME);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(shifted_groups_differ_in_13_slots),
		cmocka_unit_test(synchronisation_codes_are_orthogonal),
		cmocka_unit_test(the_q_branch_agrees_with_the_generators_taps),
		cmocka_unit_test(a_silent_accelerator_ends_the_search),
		cmocka_unit_test(saturated_results_give_bounded_cells),
		cmocka_unit_test(impossible_requests_are_refused),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
