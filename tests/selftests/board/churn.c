// SPDX-License-Identifier: GPL-2.0-only
/* Unbind, unload and suspend in mid-call, while clients are setting and listening. */
#include "board.h"

#define DEFAULT_ROUNDS	3
#define CHURN_TIMEOUT	3600

RIG_FIXTURE(churn)

static int rounds(void)
{
	const char *wanted = getenv("UTRA_ROUNDS");

	return wanted && atoi(wanted) > 0 ? atoi(wanted) : DEFAULT_ROUNDS;
}

/* @error is the one that ended the setter, and @heard counts the listener's events. */
struct crowd {
	pthread_t threads[2];
	struct client setter;
	struct client listener;
	int id;
	bool leave;
	int error;
	unsigned int heard;
};

static bool staying(const struct crowd *crowd)
{
	return !__atomic_load_n(&crowd->leave, __ATOMIC_RELAXED);
}

static void *keep_setting(void *argument)
{
	struct crowd *crowd = argument;

	for (int n = 0; !crowd->error && staying(crowd); n++) {
		struct nl_msg *msg = client_message(&crowd->setter, UTRA_CMD_CONFIG_SET, crowd->id);

		put_section(msg, UTRA_A_SECTION_UE, 0, KEYS({ UTRA_A_UE_MAX_POWER, 10 + n % 20 }));
		crowd->error = client_call(&crowd->setter, msg) ?:
			       client_command(&crowd->setter, UTRA_CMD_STATUS_GET, crowd->id);
	}
	return NULL;
}

static void *keep_listening(void *argument)
{
	struct crowd *crowd = argument;
	struct event event;
	bool stay;

	do {
		stay = staying(crowd);
		while (!client_event(&crowd->listener, &event))
			crowd->heard++;
		usleep(2000);
	} while (stay);
	return NULL;
}

static bool within_limit(const struct accel *accel)
{
	return !(le16_to_cpu(accel->out.command.flags) & UTRA_HW_CMD_DPCCH) ||
	       (s32)le32_to_cpu(accel->out.command.total_power) <= BOARD_MAX_POWER;
}

static bool gather(struct crowd *crowd, struct rig *rig)
{
	*crowd = (struct crowd){ .id = rig->id };
	rig->accel.tpc = TPC_UP;
	rig->accel.check = within_limit;
	return client_open(&crowd->setter) && client_open(&crowd->listener) &&
	       !client_join(&crowd->listener) && !rig_call(rig) && accel_run(&rig->accel) &&
	       !pthread_create(&crowd->threads[0], NULL, keep_setting, crowd) &&
	       !pthread_create(&crowd->threads[1], NULL, keep_listening, crowd) &&
	       accel_await(&rig->accel, SLOTS_PER_FRAME + rig->accel.next % 7);
}

/* Returns whether all went as it should. */
static bool disperse(struct crowd *crowd, struct rig *rig)
{
	__atomic_store_n(&crowd->leave, true, __ATOMIC_RELAXED);
	accel_halt(&rig->accel);
	pthread_join(crowd->threads[0], NULL);
	pthread_join(crowd->threads[1], NULL);
	client_close(&crowd->setter);
	client_close(&crowd->listener);
	return crowd->heard && !rig->accel.rejected;
}

static bool reconnect(struct rig *rig)
{
	client_close(&rig->client);
	client_close(&rig->listener);
	return rig_connect(rig);
}

TEST_F_TIMEOUT(churn, unbind, CHURN_TIMEOUT)
{
	struct rig *rig = &self->rig;
	struct crowd crowd;

	for (int i = rounds(); i; i--) {
		ASSERT_TRUE(gather(&crowd, rig));
		ASSERT_EQ(0, accel_unbind(&rig->accel));
		ASSERT_FALSE(sim_mailbox_running(rig->accel.mailbox));
		ASSERT_TRUE(disperse(&crowd, rig));
		ASSERT_TRUE(!crowd.error || crowd.error == -ENODEV);
		ASSERT_EQ(1, await_event(&rig->listener, UTRA_EVENT_HALTED, UTRA_CAUSE_REMOVED));
		ASSERT_EQ(0, accel_bind(&rig->accel));
		ASSERT_TRUE(reconnect(rig));
	}
}

TEST_F_TIMEOUT(churn, unload, CHURN_TIMEOUT)
{
	struct rig *rig = &self->rig;
	struct crowd crowd;

	for (int i = rounds(); i; i--) {
		ASSERT_TRUE(gather(&crowd, rig));
		ASSERT_EQ(0, unload_module("utra"));
		ASSERT_FALSE(sim_mailbox_running(rig->accel.mailbox));
		ASSERT_TRUE(disperse(&crowd, rig));
		ASSERT_TRUE(!crowd.error || crowd.error == -ENODEV || crowd.error == -ENOENT);
		ASSERT_EQ(1, await_event(&rig->listener, UTRA_EVENT_HALTED, UTRA_CAUSE_REMOVED));
		ASSERT_EQ(0, load_module("/lib/modules/utra.ko"));
		ASSERT_TRUE(reconnect(rig));
	}
}

TEST_F_TIMEOUT(churn, suspend, CHURN_TIMEOUT)
{
	struct rig *rig = &self->rig;
	struct crowd crowd;

	for (int i = 1; i <= rounds(); i++) {
		ASSERT_TRUE(gather(&crowd, rig));
		ASSERT_EQ(0, suspend_and_resume());
		ASSERT_TRUE(disperse(&crowd, rig));
		ASSERT_EQ(0, crowd.error);
		ASSERT_EQ(1, await_event(&rig->listener, UTRA_EVENT_HALTED, UTRA_CAUSE_SUSPEND));
		ASSERT_TRUE(accel_step(&rig->accel, SLOTS_PER_FRAME));
		ASSERT_EQ(i, rig_counter(rig, UTRA_A_COUNTER_SUSPENDS));
		ASSERT_EQ(0, rig_command(rig, UTRA_CMD_STOP));
		ASSERT_TRUE(reconnect(rig));
	}
}
