// SPDX-License-Identifier: GPL-2.0-only
/* The watchdog, reset, system sleep, and the self-test. */
#include "board.h"

#define CARRIER		10700
/* Three times the default patience */
#define LONG_SILENCE_US	300000

RIG_FIXTURE(recovery)

static bool call_on_carrier(struct rig *rig)
{
	return !rig_set(rig, UTRA_A_SECTION_UE, 0, KEYS({ UTRA_A_UE_UARFCN, CARRIER })) &&
	       !rig_call(rig) && accel_step(&rig->accel, 2 * SLOTS_PER_FRAME) &&
	       le16_to_cpu(rig->accel.out.command.flags) & UTRA_HW_CMD_DPCCH;
}

/* It has its configuration, and does not transmit before it has synchronised anew. */
static bool started_afresh(struct rig *rig)
{
	return accel_step(&rig->accel, 1) && rig_carrier(rig) == CARRIER &&
	       !(le16_to_cpu(rig->accel.out.command.flags) & UTRA_HW_CMD_DPCCH);
}

static void power_cycle(struct rig *rig, s32 max_power)
{
	sim_mailbox_init(rig->accel.mailbox, UTRA_HW_CAP_FDD, max_power);
}

RIG_TEST(recovery, the_watchdog_leaves_lockstep_alone)
{
	struct rig *rig = &self->rig;

	ASSERT_TRUE(call_on_carrier(rig));
	usleep(LONG_SILENCE_US);
	EXPECT_TRUE(accel_step(&rig->accel, 1));
	EXPECT_EQ(0, rig_counter(rig, UTRA_A_COUNTER_WATCHDOG_TIMEOUTS));
}

RIG_TEST(recovery, a_silent_interrupt_stops_the_device_until_a_reset)
{
	struct rig *rig = &self->rig;

	sim_mailbox_max_silence(rig->accel.mailbox, 0);
	ASSERT_EQ(0, rig_set(rig, UTRA_A_SECTION_UE, 0, KEYS({ UTRA_A_UE_UARFCN, CARRIER })));
	ASSERT_EQ(0, rig_call(rig));
	EXPECT_EQ(1, await_event(&rig->listener, UTRA_EVENT_HALTED, UTRA_CAUSE_SILENT_INTERRUPT));
	EXPECT_FALSE(sim_mailbox_running(rig->accel.mailbox));
	EXPECT_EQ(0, rig_state(rig, UTRA_A_RUNNING));
	EXPECT_EQ(1, rig_counter(rig, UTRA_A_COUNTER_WATCHDOG_TIMEOUTS));

	power_cycle(rig, BOARD_MAX_POWER);
	ASSERT_EQ(0, rig_command(rig, UTRA_CMD_RESET));
	EXPECT_TRUE(started_afresh(rig));
}

RIG_TEST(recovery, an_accelerator_that_dies_in_mid_call_is_stopped)
{
	struct rig *rig = &self->rig;

	sim_mailbox_max_silence(rig->accel.mailbox, 1000);
	ASSERT_EQ(0, rig_call(rig));
	ASSERT_TRUE(accel_step(&rig->accel, 2));
	memset(rig->accel.mailbox, 0xff, UTRA_HW_SIZE);
	EXPECT_EQ(1, await_event(&rig->listener, UTRA_EVENT_HALTED, UTRA_CAUSE_SILENT_INTERRUPT));
	EXPECT_FALSE(sim_mailbox_running(rig->accel.mailbox));
	EXPECT_EQ(-EIO, rig_command(rig, UTRA_CMD_START));
	EXPECT_STREQ("the accelerator's identity is gone or has changed", rig->client.message);

	power_cycle(rig, BOARD_MAX_POWER);
	ASSERT_EQ(0, rig_command(rig, UTRA_CMD_START));
	EXPECT_TRUE(accel_step(&rig->accel, 1));
}

RIG_TEST(recovery, interrupts_without_reports_do_not_feed_the_watchdog)
{
	struct rig *rig = &self->rig;

	sim_mailbox_max_silence(rig->accel.mailbox, 700);
	ASSERT_EQ(0, rig_call(rig));
	while (sim_mailbox_running(rig->accel.mailbox)) {
		accel_interrupt(&rig->accel);
		usleep(5000);
	}
	EXPECT_EQ(1, await_event(&rig->listener, UTRA_EVENT_HALTED, UTRA_CAUSE_BAD_REPORTS));
}

RIG_TEST(recovery, a_reset_restores_the_configuration)
{
	struct rig *rig = &self->rig;
	int64_t generation;

	ASSERT_TRUE(call_on_carrier(rig));
	generation = rig_state(rig, UTRA_A_GENERATION);
	power_cycle(rig, BOARD_MAX_POWER);
	ASSERT_EQ(0, rig_command(rig, UTRA_CMD_RESET));
	EXPECT_EQ(1, await_event(&rig->listener, UTRA_EVENT_HALTED, UTRA_CAUSE_RESET));
	EXPECT_EQ(1, await_event(&rig->listener, UTRA_EVENT_RECOVERED, UTRA_CAUSE_RESET));
	EXPECT_TRUE(started_afresh(rig));
	EXPECT_EQ(generation, rig_state(rig, UTRA_A_GENERATION));
	EXPECT_EQ(1, rig_counter(rig, UTRA_A_COUNTER_RESETS));

	ASSERT_EQ(0, rig_command(rig, UTRA_CMD_STOP));
	ASSERT_EQ(0, rig_command(rig, UTRA_CMD_RESET));
	EXPECT_EQ(0, await_event(&rig->listener, UTRA_EVENT_RECOVERED, UTRA_CAUSE_RESET));
	EXPECT_FALSE(sim_mailbox_running(rig->accel.mailbox));
}

RIG_TEST(recovery, a_call_starts_afresh_after_sleep)
{
	struct rig *rig = &self->rig;

	ASSERT_TRUE(call_on_carrier(rig));
	ASSERT_EQ(0, suspend_and_resume());
	EXPECT_EQ(1, await_event(&rig->listener, UTRA_EVENT_HALTED, UTRA_CAUSE_SUSPEND));
	EXPECT_EQ(1, await_event(&rig->listener, UTRA_EVENT_RECOVERED, UTRA_CAUSE_SUSPEND));
	EXPECT_TRUE(started_afresh(rig));
	EXPECT_EQ(1, rig_counter(rig, UTRA_A_COUNTER_SUSPENDS));
}

/* Since nothing restarts it, this also shows that the suspend cleared RUN. */
RIG_TEST(recovery, one_that_wakes_with_a_lower_limit_stays_off)
{
	struct rig *rig = &self->rig;
	struct utra_hw_identity *identity = rig->accel.mailbox;

	ASSERT_TRUE(call_on_carrier(rig));
	identity->max_power = cpu_to_le32(BOARD_MAX_POWER - 1);
	ASSERT_EQ(0, suspend_and_resume());
	EXPECT_EQ(EIO, await_event(&rig->listener, UTRA_EVENT_RECOVERY_FAILED, UTRA_CAUSE_SUSPEND));
	EXPECT_FALSE(sim_mailbox_running(rig->accel.mailbox));
	EXPECT_EQ(-EIO, rig_command(rig, UTRA_CMD_RESET));
	EXPECT_EQ(2, rig_counter(rig, UTRA_A_COUNTER_FAILED_RECOVERIES));

	identity->max_power = cpu_to_le32(BOARD_MAX_POWER);
	ASSERT_EQ(0, rig_command(rig, UTRA_CMD_RESET));
	EXPECT_TRUE(started_afresh(rig));
}

static bool sends_nothing(const struct accel *accel)
{
	const struct utra_hw_command silence = { .slot = accel->out.command.slot };

	return !memcmp(&accel->out.command, &silence, sizeof(silence));
}

RIG_TEST(recovery, the_selftest_never_transmits)
{
	struct rig *rig = &self->rig;
	struct nlattr *results;
	int64_t slots;

	ASSERT_TRUE(call_on_carrier(rig));
	EXPECT_EQ(-EBUSY, rig_command(rig, UTRA_CMD_SELFTEST));
	ASSERT_EQ(0, rig_command(rig, UTRA_CMD_STOP));
	slots = rig_counter(rig, UTRA_A_COUNTER_SLOTS);

	rig->accel.check = sends_nothing;
	ASSERT_TRUE(accel_run(&rig->accel));
	ASSERT_EQ(0, rig_command(rig, UTRA_CMD_SELFTEST));
	accel_halt(&rig->accel);
	results = reply_attr(&rig->client, 0, UTRA_A_SELFTEST);
	EXPECT_GT(rig->accel.answered, 0);
	EXPECT_EQ(0, rig->accel.rejected);
	EXPECT_GE(attr_value(nested_attr(results, UTRA_A_SELFTEST_SLOTS)), rig->accel.answered);
	EXPECT_EQ(0, attr_value(nested_attr(results, UTRA_A_SELFTEST_BAD_WORDS)));
	EXPECT_EQ(0, attr_value(nested_attr(results, UTRA_A_SELFTEST_OUTSIDE_SOFTIRQ)));
	EXPECT_FALSE(sim_mailbox_running(rig->accel.mailbox));
	EXPECT_EQ(slots, rig_counter(rig, UTRA_A_COUNTER_SLOTS));

	ASSERT_EQ(0, rig_command(rig, UTRA_CMD_START));
	EXPECT_TRUE(started_afresh(rig));
}
