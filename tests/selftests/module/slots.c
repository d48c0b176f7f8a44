// SPDX-License-Identifier: GPL-2.0-only
/* Start, stop, the slot path, and what status and counters say of it. */
#include "selftests/support/rig.h"
#include "kselftest_harness.h"

#define VIEWS	300

RIG_FIXTURE(slots)

RIG_TEST(slots, start_and_stop_switch_the_accelerator)
{
	struct rig *rig = &self->rig;

	EXPECT_FALSE(sim_mailbox_running(rig->accel.mailbox));
	ASSERT_EQ(0, rig_command(rig, UTRA_CMD_START));
	EXPECT_TRUE(sim_mailbox_running(rig->accel.mailbox));
	EXPECT_EQ(1, rig_state(rig, UTRA_A_RUNNING));
	EXPECT_EQ(-EBUSY, rig_command(rig, UTRA_CMD_START));
	EXPECT_STREQ("the device is already running", rig->client.message);

	/* With no radio link nothing is sent. */
	ASSERT_TRUE(accel_step(&rig->accel, 1));
	EXPECT_EQ(0, le16_to_cpu(rig->accel.out.command.flags) & UTRA_HW_CMD_DPCCH);

	ASSERT_EQ(0, rig_command(rig, UTRA_CMD_STOP));
	EXPECT_FALSE(sim_mailbox_running(rig->accel.mailbox));
	EXPECT_EQ(0, rig_state(rig, UTRA_A_RUNNING));
	EXPECT_EQ(ABSENT, rig_status(rig, UTRA_A_STATUS_CFN));
	EXPECT_EQ(0, rig_command(rig, UTRA_CMD_STOP));
}

RIG_TEST(slots, an_impossible_start_power_is_refused)
{
	struct rig *rig = &self->rig;
	struct nl_msg *msg = client_message(&rig->client, UTRA_CMD_START, rig->id);

	nla_put_s32(msg, UTRA_A_POWER, 33001);
	EXPECT_EQ(-ERANGE, client_call(&rig->client, msg));
	EXPECT_STREQ("power must be -120 to 33 dBm", rig->client.message);
	EXPECT_FALSE(sim_mailbox_running(rig->accel.mailbox));
}

/* 5.1.2.2.2: algorithm 1 steps by 1 dB for every command. */
RIG_TEST(slots, tpc_commands_move_the_power_up_to_the_boards_limit)
{
	struct rig *rig = &self->rig;

	ASSERT_EQ(0, rig_set(rig, UTRA_A_SECTION_UE, 0, KEYS({ UTRA_A_UE_MAX_POWER, 33 })));
	ASSERT_EQ(0, rig_call(rig));
	rig->accel.tpc = -TPC_UP;
	ASSERT_TRUE(accel_step(&rig->accel, 4));
	EXPECT_EQ(CALL_POWER - 4000, rig_power(rig));
	EXPECT_EQ(CALL_POWER - 4000, rig_status(rig, UTRA_A_STATUS_DPCCH_POWER));

	rig->accel.tpc = TPC_UP;
	ASSERT_TRUE(accel_step(&rig->accel, 50));
	EXPECT_EQ(BOARD_MAX_POWER, rig_power(rig));
	EXPECT_EQ(BOARD_MAX_POWER, rig_status(rig, UTRA_A_STATUS_POWER_LIMIT));
	EXPECT_EQ(53 / SLOTS_PER_FRAME, rig_status(rig, UTRA_A_STATUS_CFN));
	EXPECT_EQ(53 % SLOTS_PER_FRAME, rig_status(rig, UTRA_A_STATUS_SLOT));
}

RIG_TEST(slots, every_slot_runs_in_softirq_and_is_counted_across_starts)
{
	struct rig *rig = &self->rig;

	for (int run = 1; run <= 3; run++) {
		rig->accel.next = 0;
		ASSERT_EQ(0, rig_call(rig));
		ASSERT_TRUE(accel_step(&rig->accel, 100));
		ASSERT_EQ(0, rig_command(rig, UTRA_CMD_STOP));
		EXPECT_EQ(100 * run, rig_counter(rig, UTRA_A_COUNTER_SLOTS));
	}
	EXPECT_EQ(300, rig_counter(rig, UTRA_A_COUNTER_INTERRUPTS));
	EXPECT_EQ(0, rig_counter(rig, UTRA_A_COUNTER_OUTSIDE_SOFTIRQ));
	EXPECT_EQ(0, rig_counter(rig, UTRA_A_COUNTER_LOST_SLOTS));
	EXPECT_EQ(0, rig_counter(rig, UTRA_A_COUNTER_TIME_JUMPS));
}

RIG_TEST(slots, lost_slots_are_counted_and_announced)
{
	struct rig *rig = &self->rig;
	struct event event;

	ASSERT_EQ(0, rig_call(rig));
	ASSERT_TRUE(accel_step(&rig->accel, 5));
	rig->accel.next += 3;
	ASSERT_TRUE(accel_step(&rig->accel, 1));
	EXPECT_EQ(3, rig_counter(rig, UTRA_A_COUNTER_LOST_SLOTS));
	EXPECT_EQ(6, rig_counter(rig, UTRA_A_COUNTER_SLOTS));

	ASSERT_EQ(0, client_await(&rig->listener, UTRA_EVENT_SLOTS_LOST, &event));
	EXPECT_EQ(3, event.value);
	EXPECT_EQ(8, event.slot);
}

RIG_TEST(slots, late_answers_are_counted_across_the_wrap)
{
	struct rig *rig = &self->rig;

	rig->accel.late = 254;
	ASSERT_EQ(0, rig_call(rig));
	ASSERT_TRUE(accel_step(&rig->accel, 2));
	EXPECT_EQ(0, rig_counter(rig, UTRA_A_COUNTER_LATE_ANSWERS));
	rig->accel.late = 3;
	ASSERT_TRUE(accel_step(&rig->accel, 2));
	EXPECT_EQ(5, rig_counter(rig, UTRA_A_COUNTER_LATE_ANSWERS));
}

RIG_TEST(slots, a_doubled_interrupt_and_an_all_ones_report_change_nothing)
{
	struct rig *rig = &self->rig;

	rig->accel.tpc = TPC_UP;
	ASSERT_EQ(0, rig_call(rig));
	ASSERT_TRUE(accel_step(&rig->accel, 1));
	accel_interrupt(&rig->accel);
	ASSERT_TRUE(rig_await_counter(rig, UTRA_A_COUNTER_REPEATED_SLOTS, 1));

	memset((char *)rig->accel.mailbox + UTRA_HW_REPORT, 0xff, sizeof(struct utra_hw_report));
	accel_interrupt(&rig->accel);
	ASSERT_TRUE(rig_await_counter(rig, UTRA_A_COUNTER_REPEATED_SLOTS, 2));

	ASSERT_TRUE(accel_step(&rig->accel, 1));
	EXPECT_EQ(CALL_POWER + 2000, rig_power(rig));
	EXPECT_EQ(2, rig_counter(rig, UTRA_A_COUNTER_SLOTS));
	EXPECT_EQ(0, rig_counter(rig, UTRA_A_COUNTER_LATE_ANSWERS));
}

RIG_TEST(slots, a_stopped_device_answers_no_interrupt)
{
	struct rig *rig = &self->rig;

	ASSERT_EQ(0, rig_call(rig));
	ASSERT_EQ(0, rig_command(rig, UTRA_CMD_STOP));
	EXPECT_FALSE(accel_step(&rig->accel, 1));
	ASSERT_TRUE(rig_await_counter(rig, UTRA_A_COUNTER_INTERRUPTS, 1));
	EXPECT_FALSE(sim_mailbox_fetch(rig->accel.mailbox, 0, &rig->accel.out));
	EXPECT_EQ(0, rig_counter(rig, UTRA_A_COUNTER_SLOTS));
}

/* In this call every slot sends the DPCCH, so the two counters part only within a slot. */
RIG_TEST(slots, counters_are_read_between_slots)
{
	struct rig *rig = &self->rig;

	ASSERT_EQ(0, rig_call(rig));
	ASSERT_TRUE(accel_run(&rig->accel));
	ASSERT_TRUE(accel_await(&rig->accel, 1));
	for (int i = 0; i < VIEWS; i++) {
		int64_t slots = rig_counter(rig, UTRA_A_COUNTER_SLOTS);
		struct nlattr *counters = reply_attr(&rig->client, 0, UTRA_A_COUNTERS);

		EXPECT_GT(slots, 0);
		EXPECT_EQ(slots, attr_value(nested_attr(counters, UTRA_A_COUNTER_DPCCH_SLOTS)));
	}
	accel_halt(&rig->accel);
}
