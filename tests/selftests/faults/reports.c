// SPDX-License-Identifier: GPL-2.0-only
/* Slot numbers that make no sense, and reports that make none. */
#include "random/dice.h"
#include "selftests/support/rig.h"
#include "kselftest_harness.h"

/* As Documentation/faults.md states */
#define MOST_CAUGHT_UP	120
#define NOISY_SLOTS	1000

RIG_FIXTURE(report)

RIG_TEST(report, a_slot_number_that_leaps_or_goes_back_silences_the_uplink_until_in_sync)
{
	static const int leaps[] = { MOST_CAUGHT_UP + 1, -2, 1 << 30, -(1 << 30) };
	struct rig *rig = &self->rig;
	struct event event;

	ASSERT_EQ(0, rig_call(rig));
	ASSERT_TRUE(accel_shortcut(&rig->accel));
	ASSERT_TRUE(accel_step(&rig->accel, SLOTS_PER_FRAME));
	for (size_t i = 0; i < ARRAY_SIZE(leaps); i++) {
		rig->accel.next += leaps[i];
		/* 4.3.1.2: in-sync takes 40 ms of quality. */
		for (int slot = 0; slot < 3 * SLOTS_PER_FRAME; slot++) {
			ASSERT_TRUE(accel_step(&rig->accel, 1));
			EXPECT_FALSE(rig_sending(rig));
		}
		EXPECT_EQ(i + 1, rig_counter(rig, UTRA_A_COUNTER_TIME_JUMPS));
		EXPECT_EQ(0, client_await(&rig->listener, UTRA_EVENT_TIME_JUMP, &event));
		ASSERT_TRUE(accel_step(&rig->accel, 10 * SLOTS_PER_FRAME));
		EXPECT_TRUE(rig_sending(rig));
	}
	EXPECT_EQ(0, rig_counter(rig, UTRA_A_COUNTER_LOST_SLOTS));
}

RIG_TEST(report, the_longest_loss_is_caught_up_across_the_wrap)
{
	struct rig *rig = &self->rig;

	rig->accel.next = UTRA_HW_SLOT_PERIOD - 2;
	ASSERT_EQ(0, rig_call(rig));
	ASSERT_TRUE(accel_step(&rig->accel, 1));
	rig->accel.next = MOST_CAUGHT_UP - 1;
	ASSERT_TRUE(accel_step(&rig->accel, 1));
	EXPECT_EQ(MOST_CAUGHT_UP, rig_counter(rig, UTRA_A_COUNTER_LOST_SLOTS));
	EXPECT_EQ(0, rig_counter(rig, UTRA_A_COUNTER_TIME_JUMPS));
}

RIG_TEST(report, an_impossible_slot_number_gets_no_answer)
{
	struct rig *rig = &self->rig;
	struct utra_input in = { };

	ASSERT_EQ(0, rig_call(rig));
	ASSERT_TRUE(accel_step(&rig->accel, 1));
	sim_report_init(&in, UTRA_HW_SLOT_PERIOD);
	sim_mailbox_post(rig->accel.mailbox, &in);
	accel_interrupt(&rig->accel);
	ASSERT_TRUE(rig_await_counter(rig, UTRA_A_COUNTER_REPEATED_SLOTS, 1));
	EXPECT_FALSE(sim_mailbox_fetch(rig->accel.mailbox, UTRA_HW_SLOT_PERIOD, &rig->accel.out));

	ASSERT_TRUE(accel_step(&rig->accel, 1));
	EXPECT_TRUE(rig_sending(rig));
	EXPECT_EQ(0, rig_counter(rig, UTRA_A_COUNTER_TIME_JUMPS));
}

/* Only the slot number is right. Without @dice every other bit is set, in every extension too. */
static bool step_with_noise(struct accel *accel, struct dice *dice)
{
	struct utra_input in;

	for (size_t i = 0; i < sizeof(in); i++)
		((u8 *)&in)[i] = dice ? dice_below(dice, U8_MAX + 1) : U8_MAX;
	in.report.slot = cpu_to_le32(accel->next++);
	return accel_exchange(accel, &in);
}

RIG_TEST(report, all_ones_count_as_a_dead_downlink)
{
	struct rig *rig = &self->rig;

	ASSERT_EQ(0, rig_call(rig));
	ASSERT_TRUE(accel_shortcut(&rig->accel));
	/* TS 25.101 6.4.4: the transmitter is off within 200 ms. */
	for (int slot = 0; slot < 20 * SLOTS_PER_FRAME; slot++) {
		ASSERT_TRUE(step_with_noise(&rig->accel, NULL));
		EXPECT_TRUE(!rig_sending(rig) || rig_power(rig) <= CALL_POWER);
	}
	EXPECT_FALSE(rig_sending(rig));
	EXPECT_GT(rig_counter(rig, UTRA_A_COUNTER_REFUSED_REQUESTS), 0);
	EXPECT_TRUE(rig_usable(rig));
}

RIG_TEST(report, random_ones_are_answered_within_the_limit)
{
	struct rig *rig = &self->rig;
	struct dice dice = { .state = 1 };

	ASSERT_EQ(0, rig_set(rig, UTRA_A_SECTION_UE, 0, KEYS({ UTRA_A_UE_MAX_POWER, -9 })));
	ASSERT_EQ(0, rig_set(rig, UTRA_A_SECTION_LINK, 0, NO_KEYS));
	ASSERT_EQ(0, rig_set(rig, UTRA_A_SECTION_HSDPA, 0, NO_KEYS));
	ASSERT_EQ(0, rig_call(rig));
	ASSERT_TRUE(accel_shortcut(&rig->accel));
	for (int slot = 0; slot < NOISY_SLOTS; slot++) {
		ASSERT_TRUE(step_with_noise(&rig->accel, &dice));
		if (rig_sending(rig))
			ASSERT_LE((s32)le32_to_cpu(rig->accel.out.command.total_power), -9000);
	}
	EXPECT_EQ(NOISY_SLOTS, rig_counter(rig, UTRA_A_COUNTER_SLOTS));
	EXPECT_GT(rig_counter(rig, UTRA_A_COUNTER_DPCCH_SLOTS), 0);
	EXPECT_TRUE(rig_usable(rig));
}
