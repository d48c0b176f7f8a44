// SPDX-License-Identifier: GPL-2.0-only
/* Slot numbers, activation times and the times of MAC requests. */
#include "support/rig.h"

#define EDCH	"link.0; edch reference 1:8;"
#define DTX	EDCH "dpch type f-dpch; hsdpa cqi-cycle 0; dtx cycle-1 20; dtx cycle-2 20;" \
		"dtx long-preamble 15;"

static bool step_at(struct rig *rig, u32 slot)
{
	rig->in.report.slot = cpu_to_le32(slot);
	return rig_step(rig);
}

static void the_count_wraps_with_the_frames(void **state)
{
	struct rig *rig = rig_start("link.0", UTRA_HW_SLOT_PERIOD - 1);

	rig_run(rig, 1);
	assert_int_equal(rig->l1.frame, 4095);
	rig_run(rig, 1);
	assert_int_equal(rig->l1.frame + rig->l1.slot + rig->l1.counters.lost_slots, 0);
	assert_true(rig_sends(rig));
}

static void a_repeated_or_impossible_slot_is_ignored(void **state)
{
	struct rig *rig = rig_start("link.0", 7);

	rig_run(rig, 1);
	assert_false(step_at(rig, 7));
	assert_false(step_at(rig, UTRA_HW_SLOT_NONE));
	assert_true(step_at(rig, 8));
	assert_int_equal(rig->l1.counters.repeated_slots, 2);
	assert_int_equal(rig->l1.counters.slots, 2);
}

static void a_jump_turns_the_transmitter_off_until_there_is_sync(void **state)
{
	static const u32 targets[] = { 300, 30000 };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(targets); i++) {
		struct rig *rig = rig_start("link.0", 600);

		rig_run(rig, 1);
		step_at(rig, targets[i]);
		assert_non_null(rig_event(rig, UTRA_EVENT_TIME_JUMP));
		rig_run(rig, 59);
		assert_false(rig_sends(rig));
		rig_run(rig, 1);
		assert_true(rig_sends(rig));
	}
}

static void activation_waits_for_its_cfn_even_among_lost_slots(void **state)
{
	struct rig *rig = rig_start("link.0", 15 * 250);
	static struct utra_plan next;
	struct utra_refusal why;

	rig_plan(&next, "link.0; ue max-power -20", &why);
	next.activation_cfn = 2;
	utra_l1_stage(&rig->l1, &next);
	rig_run(rig, 15 * 8);
	assert_int_equal((s32)le32_to_cpu(rig->out.command.total_power), -10000);
	step_at(rig, 15 * 258 + 4);
	assert_int_equal((s32)le32_to_cpu(rig->out.command.total_power), -20000);
	assert_int_equal(rig->l1.counters.lost_slots, 4);
}

/* Makes a request in slot @now, and returns the cause of its refusal or 0. */
static u8 verdict(const char *settings, unsigned int now, struct utra_hw_request request)
{
	struct rig *rig = rig_start(settings, 0);
	const struct utra_hw_event *event;

	rig_run(rig, now);
	rig->in.host_request[0] = request;
	rig_step(rig);
	event = rig_event(rig, UTRA_EVENT_REQUEST_REFUSED);
	assert_int_equal(rig->l1.counters.refused_requests, !!event);
	return event ? event->cause : 0;
}

static struct utra_hw_request edch(u8 cfn, u8 subframe, u16 etfci)
{
	return (struct utra_hw_request){
		.type = UTRA_REQUEST_EDCH,
		.cfn = cfn,
		.subframe = subframe,
		.value = cpu_to_le16(etfci),
	};
}

static void requests_are_refused_with_their_reason(void **state)
{
	assert_int_equal(verdict(EDCH, 15, edch(1, 0, 9)), 0);
	assert_int_equal(verdict(EDCH, 16, edch(1, 0, 9)), UTRA_CAUSE_LATE);
	assert_int_equal(verdict(EDCH, 15, edch(5, 0, 9)), 0);
	assert_int_equal(verdict(EDCH, 14, edch(5, 0, 9)), UTRA_CAUSE_TOO_EARLY);
	assert_int_equal(verdict(EDCH, 0, edch(1, 2, 9)), UTRA_CAUSE_BAD_TIME);
	assert_int_equal(verdict(EDCH, 0, edch(1, 0, 128)), UTRA_CAUSE_BAD_VALUE);
	assert_int_equal(verdict(EDCH, 0, edch(1, 0, 127)), UTRA_CAUSE_NOT_CONFIGURED);
	assert_int_equal(verdict("link.0", 0, edch(1, 0, 9)), UTRA_CAUSE_NOT_CONFIGURED);
	assert_int_equal(verdict(DTX, 15, edch(2, 0, 9)), 0);
	assert_int_equal(verdict(DTX, 16, edch(2, 0, 9)), UTRA_CAUSE_LATE);
}

static void the_earliest_request_has_its_whole_preamble(void **state)
{
	struct rig *rig = rig_start(DTX, 0);

	rig_run(rig, 16);
	rig->in.host_request[0] = edch(0, 0, 9);
	rig->in.host_request[0].flags = UTRA_HW_REQ_EARLIEST;
	rig_run(rig, 14);
	assert_false(rig_sends(rig));
	rig_run(rig, 1);
	assert_true(rig_sends(rig));
	rig_run(rig, 15);
	assert_true(le16_to_cpu(rig->out.command.flags) & UTRA_HW_CMD_EDCH_START);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(the_count_wraps_with_the_frames),
		cmocka_unit_test(a_repeated_or_impossible_slot_is_ignored),
		cmocka_unit_test(a_jump_turns_the_transmitter_off_until_there_is_sync),
		cmocka_unit_test(activation_waits_for_its_cfn_even_among_lost_slots),
		cmocka_unit_test(requests_are_refused_with_their_reason),
		cmocka_unit_test(the_earliest_request_has_its_whole_preamble),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
