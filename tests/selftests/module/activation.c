// SPDX-License-Identifier: GPL-2.0-only
/* When a running device switches configuration. The carrier in the setup bank tells which. */
#include "selftests/support/rig.h"
#include "kselftest_harness.h"

#define NEXT_FRAME	(-1)
#define WRITERS		4
#define COMMITS		100
#define SWITCHES	40

RIG_FIXTURE(activation)

static int tune(struct rig *rig, int carrier, int cfn, bool replace)
{
	struct nl_msg *msg = rig_transaction(rig);

	if (cfn != NEXT_FRAME)
		nla_put_u32(msg, UTRA_A_ACTIVATION_CFN, cfn);
	if (replace)
		nla_put_flag(msg, UTRA_A_REPLACE);
	put_section(msg, UTRA_A_SECTION_UE, 0, KEYS({ UTRA_A_UE_UARFCN, carrier }));
	put_section(msg, UTRA_A_SECTION_LINK, 0, NO_KEYS);
	return client_call(&rig->client, msg);
}

RIG_TEST(activation, the_very_next_slot_sees_a_commit)
{
	struct rig *rig = &self->rig;

	ASSERT_EQ(0, rig_call(rig));
	ASSERT_TRUE(accel_step(&rig->accel, SLOTS_PER_FRAME));
	for (int carrier = 1; carrier <= 3; carrier++) {
		ASSERT_EQ(0, tune(rig, carrier, NEXT_FRAME, false));
		EXPECT_EQ(carrier - 1, rig_carrier(rig));
		ASSERT_TRUE(accel_step(&rig->accel, 1));
		EXPECT_EQ(carrier, rig_carrier(rig));
		ASSERT_TRUE(accel_step(&rig->accel, SLOTS_PER_FRAME - 1));
	}
	EXPECT_EQ(3, rig_counter(rig, UTRA_A_COUNTER_ACTIVATIONS));
}

RIG_TEST(activation, commits_in_one_frame_take_effect_together_at_its_end)
{
	struct rig *rig = &self->rig;

	ASSERT_EQ(0, rig_call(rig));
	ASSERT_TRUE(accel_step(&rig->accel, 3));
	ASSERT_EQ(0, tune(rig, 100, NEXT_FRAME, false));
	ASSERT_TRUE(accel_step(&rig->accel, 3));
	ASSERT_EQ(0, rig_set(rig, UTRA_A_SECTION_UE, 0, KEYS({ UTRA_A_UE_MAX_POWER, 5 })));
	ASSERT_TRUE(accel_step(&rig->accel, 9));
	EXPECT_EQ(0, rig_carrier(rig));
	EXPECT_EQ(1, rig_state(rig, UTRA_A_GENERATION));
	EXPECT_EQ(3, rig_state(rig, UTRA_A_PENDING_GENERATION));

	ASSERT_TRUE(accel_step(&rig->accel, 1));
	EXPECT_EQ(100, rig_carrier(rig));
	EXPECT_EQ(5000, rig_status(rig, UTRA_A_STATUS_POWER_LIMIT));
	EXPECT_EQ(3, rig_state(rig, UTRA_A_GENERATION));
	EXPECT_EQ(ABSENT, rig_state(rig, UTRA_A_PENDING_GENERATION));
}

RIG_TEST(activation, an_activation_cfn_is_awaited_across_the_wrap)
{
	struct rig *rig = &self->rig;
	struct event event;

	rig->accel.next = 254 * SLOTS_PER_FRAME;
	ASSERT_EQ(0, rig_call(rig));
	ASSERT_TRUE(accel_step(&rig->accel, 1));
	ASSERT_EQ(0, tune(rig, 100, 1, false));
	EXPECT_EQ(-EBUSY, tune(rig, 200, NEXT_FRAME, false));
	EXPECT_STREQ("a configuration is waiting for its activation CFN", rig->client.message);

	ASSERT_TRUE(accel_step(&rig->accel, 3 * SLOTS_PER_FRAME - 1));
	EXPECT_EQ(0, rig_carrier(rig));
	EXPECT_EQ(100, rig_key(rig, UTRA_A_SECTION_UE, 0, UTRA_A_UE_UARFCN));
	ASSERT_TRUE(accel_step(&rig->accel, 1));
	EXPECT_EQ(100, rig_carrier(rig));
	EXPECT_EQ(0, tune(rig, 200, NEXT_FRAME, false));

	ASSERT_EQ(0, client_await(&rig->listener, UTRA_EVENT_CONFIG_ACTIVE, &event));
	EXPECT_EQ(257, event.frame);
	EXPECT_EQ(0, event.slot);
	EXPECT_EQ(-ERANGE, tune(rig, 300, 256, true));
	EXPECT_EQ(UTRA_A_ACTIVATION_CFN, rig->client.bad_attr);
}

RIG_TEST(activation, only_a_valid_replacement_supersedes_what_waits)
{
	struct rig *rig = &self->rig;

	ASSERT_EQ(0, rig_call(rig));
	ASSERT_TRUE(accel_step(&rig->accel, 1));
	ASSERT_EQ(0, tune(rig, 100, 1, false));
	ASSERT_EQ(0, tune(rig, 200, 2, true));
	ASSERT_EQ(-EINVAL, tune(rig, -1, 3, true));
	ASSERT_TRUE(accel_step(&rig->accel, 2 * SLOTS_PER_FRAME - 1));
	EXPECT_EQ(0, rig_carrier(rig));
	ASSERT_TRUE(accel_step(&rig->accel, 1));
	EXPECT_EQ(200, rig_carrier(rig));
}

RIG_TEST(activation, stop_puts_what_waits_in_force)
{
	struct rig *rig = &self->rig;
	const void *mailbox = rig->accel.mailbox;

	ASSERT_EQ(0, rig_call(rig));
	ASSERT_TRUE(accel_step(&rig->accel, 1));
	ASSERT_EQ(0, tune(rig, 100, 99, false));
	ASSERT_EQ(0, rig_command(rig, UTRA_CMD_STOP));
	EXPECT_EQ(2, rig_state(rig, UTRA_A_GENERATION));

	ASSERT_EQ(0, rig_command(rig, UTRA_CMD_START));
	EXPECT_EQ(100, le16_to_cpu(sim_mailbox_setup(mailbox,
						     sim_mailbox_first_bank(mailbox))->uarfcn));
	ASSERT_TRUE(accel_step(&rig->accel, 1));
	EXPECT_EQ(100, rig_carrier(rig));
}

static unsigned int commits, switches;

/* Every configuration below has one number in two keys, far apart in the setup bank. */
static bool bank_is_whole(const struct accel *accel)
{
	const struct utra_hw_setup *setup = accel_setup(accel);
	static const struct utra_hw_setup *last;

	__atomic_add_fetch(&switches, setup != last, __ATOMIC_RELAXED);
	last = setup;
	return le16_to_cpu(setup->uarfcn) == le16_to_cpu(setup->link[0].code);
}

static void *reconfigure(void *argument)
{
	const struct rig *rig = argument;
	struct client client;
	long failures = !client_open(&client);

	/* At full rate, and for long enough that many take effect */
	for (int i = 0; !failures &&
	     (i < COMMITS || __atomic_load_n(&switches, __ATOMIC_RELAXED) <= SWITCHES); i++) {
		struct nl_msg *msg = client_message(&client, UTRA_CMD_CONFIG_SET, rig->id);
		int mark = random() % 256;

		put_section(msg, UTRA_A_SECTION_UE, 0, KEYS({ UTRA_A_UE_UARFCN, mark }));
		put_section(msg, UTRA_A_SECTION_LINK, 0, KEYS({ UTRA_A_LINK_CODE, mark }));
		failures += !!client_call(&client, msg);
		__atomic_add_fetch(&commits, 1, __ATOMIC_RELAXED);
	}
	client_close(&client);
	return (void *)failures;
}

RIG_TEST(activation, rival_clients_never_show_a_slot_half_a_configuration)
{
	struct rig *rig = &self->rig;
	pthread_t writer[WRITERS];
	void *failures;

	ASSERT_EQ(0, rig_call(rig));
	ASSERT_TRUE(accel_shortcut(&rig->accel));
	rig->accel.check = bank_is_whole;
	ASSERT_TRUE(accel_run(&rig->accel));
	for (int i = 0; i < WRITERS; i++)
		ASSERT_EQ(0, pthread_create(&writer[i], NULL, reconfigure, rig));
	for (int i = 0; i < WRITERS; i++) {
		pthread_join(writer[i], &failures);
		EXPECT_EQ(NULL, failures);
	}
	EXPECT_TRUE(accel_await(&rig->accel, SLOTS_PER_FRAME + 1));
	accel_halt(&rig->accel);

	EXPECT_EQ(0, rig->accel.rejected);
	EXPECT_EQ(1 + commits, rig_state(rig, UTRA_A_GENERATION));
	EXPECT_EQ(rig_key(rig, UTRA_A_SECTION_UE, 0, UTRA_A_UE_UARFCN), rig_carrier(rig));
	EXPECT_GE(rig_counter(rig, UTRA_A_COUNTER_ACTIVATIONS), SWITCHES);
	EXPECT_EQ(0, rig_counter(rig, UTRA_A_COUNTER_LOST_SLOTS));
}
