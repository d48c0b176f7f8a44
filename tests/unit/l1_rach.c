// SPDX-License-Identifier: GPL-2.0-only
/* What a stimulus cannot ask of the random access: times, blocks, bad reports, the CFN. */
#include <stdio.h>

#include "support/rig.h"

#define FORMATS	"prach; prach-tf.2 size 168; prach-tf.2 beta-c 11; prach-tf.2 beta-d 15;"
#define COMMON	"prach; edch reference 3:11; common-edch e-ai on;"
#define TAG	77

static struct utra_hw_request *ask(struct rig *rig, unsigned int asc, unsigned int bytes)
{
	rig->in.report.request = (struct utra_hw_request){
		.type = UTRA_REQUEST_RACH,
		.flags = UTRA_HW_REQ_EARLIEST,
		.value = cpu_to_le16(asc | bytes << UTRA_HW_RACH_BYTES_SHIFT),
		.arg = UTRA_HW_REQ_NO_ARG,
		.tag = TAG,
	};
	return &rig->in.report.request;
}

static void ask_at(struct rig *rig, u8 cfn, u8 subframe)
{
	struct utra_hw_request *request = ask(rig, 0, 0);

	request->flags = 0;
	request->cfn = cfn;
	request->subframe = subframe;
}

static unsigned int refusal(struct rig *rig)
{
	const struct utra_hw_event *event;

	rig_run(rig, 1);
	event = rig_event(rig, UTRA_EVENT_REQUEST_REFUSED);
	return event ? event->cause : 0;
}

/* Every report holds @aich. */
static const struct utra_hw_event *await(struct rig *rig, u8 type, struct utra_hw_aich aich)
{
	for (int slots = 0; slots < 100; slots++) {
		rig->in.report.ext = cpu_to_le16(UTRA_HW_EXT_AICH);
		rig->in.aich = aich;
		rig_run(rig, 1);
		if (rig_event(rig, type))
			break;
	}
	assert_non_null(rig_event(rig, type));
	return rig_event(rig, type);
}

static void a_request_may_name_its_time(void **state)
{
	struct rig *rig = rig_start("prach first-slots next-8; prach sub-channels 0", 16);

	ask_at(rig, 1, 0);
	assert_int_equal(refusal(rig), UTRA_CAUSE_LATE);
	ask_at(rig, 9, 0);
	assert_int_equal(refusal(rig), UTRA_CAUSE_TOO_EARLY);
	ask_at(rig, 3, 1);
	assert_int_equal(refusal(rig), 0);
	assert_int_equal(rig->l1.counters.refused_requests, 2);

	/* The first of sub-channel 0 after slot 48 is access slot 36, and starts in slot 69. */
	await(rig, UTRA_EVENT_RACH_NACK, (struct utra_hw_aich){ .ai = -1 });
	assert_int_equal(rig->l1.number, 69 + 5);
}

static void a_block_must_suit_a_format(void **state)
{
	struct rig *rig = rig_start(COMMON, 0);

	ask(rig, 0, 21);
	assert_int_equal(refusal(rig), UTRA_CAUSE_BAD_BLOCK);

	rig = rig_start(FORMATS, 0);
	ask(rig, 0, 22);
	assert_int_equal(refusal(rig), UTRA_CAUSE_BAD_BLOCK);
	ask(rig, 8, 21);
	assert_int_equal(refusal(rig), UTRA_CAUSE_BAD_VALUE);
	ask(rig, 0, 21)->arg = 32;
	assert_int_equal(refusal(rig), UTRA_CAUSE_BAD_VALUE);
	ask(rig, 7, 21);
	assert_int_equal(await(rig, UTRA_EVENT_RACH_TRANSMITTED,
			       (struct utra_hw_aich){ .ai = S8_MAX })->index, TAG);
}

static void a_late_command_ends_the_access(void **state)
{
	struct rig *rig = rig_start("prach", 0);

	ask(rig, 0, 0);
	rig_run(rig, 2);
	rig->in.report.late = 1;
	assert_int_equal(await(rig, UTRA_EVENT_RACH_ABORTED, (struct utra_hw_aich){ })->cause,
			 UTRA_CAUSE_MISSED_SLOT);
}

static void an_impossible_extended_indicator_is_a_nack(void **state)
{
	struct rig *rig = rig_start(COMMON, 0);

	ask(rig, 0, 0);
	assert_int_equal(await(rig, UTRA_EVENT_RACH_NACK, (struct utra_hw_aich){ -1, 1, 16 })->cause,
			 UTRA_CAUSE_E_AICH);
}

/* TS 25.211 7.3A, recalled. The accesses straddle the wrap of the SFN and of the slot count. */
static void the_cfn_is_the_sfn_in_which_the_f_dpch_starts(void **state)
{
	bool seen[150] = { };

	for (int run = 0; run < 600; run++) {
		char settings[128];
		struct rig *rig;
		u64 f_dpch;

		snprintf(settings, sizeof(settings),
			 COMMON "prach sub-channels %d; common-edch s-offsets %d", run / 10 % 12,
			 run % 10);
		rig = rig_start(settings, UTRA_HW_SLOT_PERIOD - 20 - run / 120 * 24);
		ask(rig, 0, 0);
		await(rig, UTRA_EVENT_RACH_GRANTED, (struct utra_hw_aich){ .ai = 1 });
		f_dpch = (rig->l1.number + 4096ULL * 15 - 2) * 2560 + 10240 + run % 10 * 256;
		assert_int_equal(rig->out.resource.frame_offset, f_dpch % 38400 / 256);
		seen[rig->out.resource.frame_offset] = true;

		rig_run(rig, rig->out.resource.wait);
		assert_true(rig_sends(rig));
		assert_int_equal(rig->l1.slot, 0);
		assert_int_equal(rig->l1.frame, f_dpch / 38400 % 4096);
	}
	for (int offset = 0; offset < 150; offset++)
		assert_true(seen[offset]);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(a_request_may_name_its_time),
		cmocka_unit_test(a_block_must_suit_a_format),
		cmocka_unit_test(a_late_command_ends_the_access),
		cmocka_unit_test(an_impossible_extended_indicator_is_a_nack),
		cmocka_unit_test(the_cfn_is_the_sfn_in_which_the_f_dpch_starts),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
