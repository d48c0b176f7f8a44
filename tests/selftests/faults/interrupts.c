// SPDX-License-Identifier: GPL-2.0-only
/* Interrupts that are lost, late or far too many. Each TPC command must count once at most. */
#include "selftests/support/rig.h"
#include "kselftest_harness.h"

#define STORM		5000
#define STORMY_SLOTS	200

RIG_FIXTURE(interrupt)

RIG_TEST(interrupt, a_lost_one_leaves_its_slot_unanswered_and_the_power_as_it_was)
{
	struct rig *rig = &self->rig;
	struct utra_input in;
	struct event event;

	rig->accel.tpc = TPC_UP;
	ASSERT_EQ(0, rig_call(rig));
	ASSERT_TRUE(accel_step(&rig->accel, 2));
	accel_report(&rig->accel, &in);
	sim_mailbox_post(rig->accel.mailbox, &in);
	EXPECT_EQ(2, rig_counter(rig, UTRA_A_COUNTER_SLOTS));
	EXPECT_FALSE(sim_mailbox_fetch(rig->accel.mailbox, 2, &rig->accel.out));

	ASSERT_TRUE(accel_step(&rig->accel, 1));
	EXPECT_EQ(CALL_POWER + 3000, rig_power(rig));
	EXPECT_EQ(1, rig_counter(rig, UTRA_A_COUNTER_LOST_SLOTS));
	ASSERT_EQ(0, client_await(&rig->listener, UTRA_EVENT_SLOTS_LOST, &event));
	EXPECT_EQ(1, event.value);
}

/* It finds the next slot's report, whose own interrupt then finds nothing new. */
RIG_TEST(interrupt, one_that_is_a_slot_late_answers_the_newer_report_once)
{
	struct rig *rig = &self->rig;
	struct utra_input in;

	rig->accel.tpc = TPC_UP;
	ASSERT_EQ(0, rig_call(rig));
	ASSERT_TRUE(accel_step(&rig->accel, 1));
	accel_report(&rig->accel, &in);
	sim_mailbox_post(rig->accel.mailbox, &in);
	rig->accel.late++;
	ASSERT_TRUE(accel_step(&rig->accel, 1));
	accel_interrupt(&rig->accel);
	ASSERT_TRUE(rig_await_counter(rig, UTRA_A_COUNTER_REPEATED_SLOTS, 1));

	ASSERT_TRUE(accel_step(&rig->accel, 1));
	EXPECT_EQ(CALL_POWER + 3000, rig_power(rig));
	EXPECT_EQ(1, rig_counter(rig, UTRA_A_COUNTER_LOST_SLOTS));
	EXPECT_EQ(1, rig_counter(rig, UTRA_A_COUNTER_LATE_ANSWERS));
}

struct storm {
	pthread_t thread;
	const struct accel *accel;
	bool over;
};

static void *rage(void *argument)
{
	struct storm *storm = argument;

	while (!__atomic_load_n(&storm->over, __ATOMIC_RELAXED))
		accel_interrupt(storm->accel);
	return NULL;
}

RIG_TEST(interrupt, a_storm_loses_no_slot_and_does_not_keep_the_device_from_stopping)
{
	struct rig *rig = &self->rig;
	struct storm storm = { .accel = &rig->accel };
	int slots = 0;

	ASSERT_EQ(0, rig_call(rig));
	ASSERT_TRUE(accel_shortcut(&rig->accel));
	ASSERT_EQ(0, pthread_create(&storm.thread, NULL, rage, &storm));

	while (slots < STORMY_SLOTS || rig_counter(rig, UTRA_A_COUNTER_INTERRUPTS) < STORM) {
		rig->accel.tpc = slots++ % 2 ? -TPC_UP : TPC_UP;
		ASSERT_TRUE(accel_step(&rig->accel, 1));
		ASSERT_EQ(CALL_POWER + slots % 2 * 1000, rig_power(rig));
		if (slots % 20 == 0)
			ASSERT_EQ(0, rig_set(rig, UTRA_A_SECTION_LINK, 0, NO_KEYS));
	}
	ASSERT_EQ(0, rig_command(rig, UTRA_CMD_STOP));
	EXPECT_FALSE(sim_mailbox_running(rig->accel.mailbox));
	__atomic_store_n(&storm.over, true, __ATOMIC_RELAXED);
	pthread_join(storm.thread, NULL);

	EXPECT_EQ(slots, rig_counter(rig, UTRA_A_COUNTER_SLOTS));
	EXPECT_EQ(0, rig_counter(rig, UTRA_A_COUNTER_LOST_SLOTS));
	EXPECT_GT(rig_counter(rig, UTRA_A_COUNTER_REPEATED_SLOTS), 0);
	EXPECT_TRUE(rig_usable(rig));
}
