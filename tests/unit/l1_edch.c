// SPDX-License-Identifier: GPL-2.0-only
/* What a stimulus cannot ask of E-DCH control: a MAC on the host, and reports of noise. */
#include <stdlib.h>

#include "support/rig.h"

#define CALL	"dpch type f-dpch; dpch slot-format 1; edch tti 2; edch reference 3:14;" \
		"edch primary-e-rnti 1; link.0 e-hich-signature 1; link.0 e-rgch-signature 2;"
#define DUAL	"ue hs-category 24; hsdpa; cell.1; secondary-uplink; secondary-link.0;" \
		"secondary-link.3 set 1; secondary-link.3 e-rgch-signature 5; ue max-power -5;"

static const struct utra_hw_event *answer_to(struct rig *rig, struct utra_hw_request *request)
{
	*request = (struct utra_hw_request){
		.type = UTRA_REQUEST_EDCH,
		.flags = UTRA_HW_REQ_EARLIEST,
		.value = cpu_to_le16(3),
	};
	for (int slots = 0; slots < 30; slots++) {
		rig_run(rig, 1);
		if (le32_to_cpu(rig->out.command.edch.flags) & UTRA_HW_EDCH_ANSWER)
			return rig_event(rig, UTRA_EVENT_E_HICH);
	}
	fail_msg("the TTI was not answered");
	return NULL;
}

static void answers_are_events_for_a_mac_on_the_host_only(void **state)
{
	struct rig *rig = rig_start(CALL, 30);
	const struct utra_hw_event *event = answer_to(rig, rig->in.host_request);

	assert_non_null(event);
	assert_int_equal(event->cause, UTRA_CAUSE_HARQ_NACK);
	assert_int_equal(le16_to_cpu(event->value), 10);
	assert_null(answer_to(rig, &rig->in.report.request));
}

static void fill_with_noise(void *bytes, size_t size)
{
	while (size--)
		((u8 *)bytes)[size] = rand();
}

static void noise_never_lifts_two_frequencies_over_the_limit(void **state)
{
	struct rig *rig = rig_start(CALL DUAL, 0);

	srand(1);
	rig_run(rig, 1);
	rig->l1.fdd.hs.secondary_uplink = true;
	for (int slot = 0; slot < 20000; slot++) {
		rig->in.report.ext = cpu_to_le16(UTRA_HW_EXT_SECONDARY_REPORT);
		fill_with_noise(&rig->in.report.edch, sizeof(rig->in.report.edch));
		fill_with_noise(rig->in.report.tpc, sizeof(rig->in.report.tpc));
		fill_with_noise(&rig->in.secondary_report, sizeof(rig->in.secondary_report));
		rig->in.secondary_report.tpc_error = 0;
		rig->in.secondary_report.tpc[3] = 0;
		rig->in.report.request = (struct utra_hw_request){
			.type = rand() % 2 ? UTRA_REQUEST_EDCH : UTRA_REQUEST_SECONDARY_EDCH,
			.flags = UTRA_HW_REQ_EARLIEST,
			.value = cpu_to_le16(rand() % 140),
			.arg = rand() % 8,
		};
		rig_run(rig, 1);
		assert_true((s32)le32_to_cpu(rig->out.command.total_power) <= -5000);
	}
	assert_true(rig->l1.counters.secondary_edch_ttis > 1000);
	assert_true(rig->l1.counters.max_power_slots > 0);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(answers_are_events_for_a_mac_on_the_host_only),
		cmocka_unit_test(noise_never_lifts_two_frequencies_over_the_limit),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
