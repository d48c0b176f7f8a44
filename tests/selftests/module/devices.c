// SPDX-License-Identifier: GPL-2.0-only
/* Probing, listing, several devices at once, and removal under traffic. */
#include <fcntl.h>
#include <sys/syscall.h>

#include "selftests/support/rig.h"
#include "kselftest_harness.h"

#define MODULE	"/lib/modules/utra.ko"
#define UNBINDS	10
#define UNLOADS	2

RIG_FIXTURE(device)

RIG_TEST(device, describes_itself)
{
	struct rig *rig = &self->rig;
	struct client *client = &rig->client;
	char name[16];

	snprintf(name, sizeof(name), "utra%d", rig->id);
	ASSERT_EQ(0, rig_command(rig, UTRA_CMD_DEV_GET));
	EXPECT_EQ(rig->id, reply_value(client, UTRA_A_DEV_ID));
	EXPECT_STREQ(name, nla_get_string(reply_attr(client, 0, UTRA_A_DEV_NAME)));
	EXPECT_STREQ("pci", nla_get_string(reply_attr(client, 0, UTRA_A_BUS)));
	EXPECT_EQ(UTRA_HW_CAP_FDD, reply_value(client, UTRA_A_CAPABILITIES));
	EXPECT_EQ(BOARD_MAX_POWER, reply_value(client, UTRA_A_BOARD_MAX_POWER));
	EXPECT_EQ(0, reply_value(client, UTRA_A_RUNNING));
}

RIG_TEST(device, every_command_needs_one_and_takes_no_stray_attribute)
{
	static const int commands[] = {
		UTRA_CMD_DEV_GET, UTRA_CMD_CONFIG_SET, UTRA_CMD_START, UTRA_CMD_STOP,
		UTRA_CMD_REQUEST, UTRA_CMD_STATUS_GET, UTRA_CMD_STATS_GET,
	};
	struct client *client = &self->rig.client;

	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		struct nl_msg *msg = client_message(client, commands[i], self->rig.id);

		nla_put_s32(msg, UTRA_A_BOARD_MAX_POWER, 33000);
		EXPECT_EQ(-EINVAL, client_call(client, msg));
		EXPECT_EQ(UTRA_A_BOARD_MAX_POWER, client->bad_attr);
		EXPECT_EQ(-EINVAL, client_command(client, commands[i], -1));
		EXPECT_STREQ("dev-id is missing", client->message);
		EXPECT_EQ(-ENODEV, client_command(client, commands[i], 99));
		EXPECT_STREQ("no device has this dev-id", client->message);
	}
	EXPECT_EQ(-EINVAL, client_dump(client, client_message(client, UTRA_CMD_CONFIG_GET, -1)));
	EXPECT_EQ(-ENODEV, client_dump(client, client_message(client, UTRA_CMD_CONFIG_GET, 99)));
	EXPECT_EQ(-EOPNOTSUPP, client_command(client, UTRA_CMD_EVENT_NTF, self->rig.id));
}

RIG_TEST(device, a_stranger_is_refused_and_not_written_to)
{
	const struct {
		struct utra_hw_identity identity;
		int error;
	} cases[] = {
		{ {}, -ENODEV },
		{ { cpu_to_le32(UTRA_HW_MAGIC), cpu_to_le16(UTRA_HW_MAJOR + 1) }, -EPROTO },
		{ { cpu_to_le32(UTRA_HW_MAGIC), cpu_to_le16(UTRA_HW_MAJOR),
		    .max_power = cpu_to_le32(INT32_MAX) }, -EPROTO },
	};
	struct accel *accel = &self->rig.accel;
	char content[UTRA_HW_SIZE];

	ASSERT_EQ(0, accel_unbind(accel));
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		memset(content, 0xa5, sizeof(content));
		memcpy(content, &cases[i].identity, sizeof(cases[i].identity));
		memcpy(accel->mailbox, content, sizeof(content));
		EXPECT_EQ(cases[i].error, accel_bind(accel));
		EXPECT_EQ(0, memcmp(accel->mailbox, content, sizeof(content)));
		EXPECT_EQ(ABSENT, client_device_at(&self->rig.client, accel->address));
	}
}

RIG_TEST(device, probe_halts_a_newer_minor_that_was_left_running)
{
	struct accel *accel = &self->rig.accel;
	struct utra_hw_identity *identity = accel->mailbox;
	struct utra_hw_control *control = (void *)((char *)accel->mailbox + UTRA_HW_CONTROL);

	ASSERT_EQ(0, accel_unbind(accel));
	identity->minor = cpu_to_le16(UTRA_HW_MINOR + 1);
	control->flags = cpu_to_le32(UTRA_HW_CONTROL_RUN);
	ASSERT_EQ(0, accel_bind(accel));
	EXPECT_FALSE(sim_mailbox_running(accel->mailbox));
}

RIG_TEST(device, several_run_side_by_side)
{
	struct rig others[ACCELS - 1], *rig[ACCELS] = { &self->rig };

	for (int i = 1; i < ACCELS; i++) {
		rig[i] = &others[i - 1];
		ASSERT_TRUE(rig_open(rig[i], i));
	}
	for (int i = 0; i < ACCELS; i++) {
		ASSERT_EQ(0, rig_set(rig[i], UTRA_A_SECTION_UE, 0, KEYS({ UTRA_A_UE_MAX_POWER, i })));
		ASSERT_EQ(0, rig_call(rig[i]));
		rig[i]->accel.tpc = TPC_UP;
		ASSERT_TRUE(accel_run(&rig[i]->accel));
	}
	for (int i = 0; i < ACCELS; i++) {
		EXPECT_TRUE(accel_await(&rig[i]->accel, 50));
		accel_halt(&rig[i]->accel);
		EXPECT_EQ(1000 * i, rig_power(rig[i]));
		EXPECT_EQ(0, rig_counter(rig[i], UTRA_A_COUNTER_LOST_SLOTS));
		EXPECT_EQ(0, rig_command(rig[i], UTRA_CMD_STOP));
	}
	for (int i = 1; i < ACCELS; i++)
		rig_close(rig[i]);
}

/* A client that keeps a device busy until it is gone, and then leaves its last error */
struct nag {
	pthread_t thread;
	struct client client;
	int id;
	int error;
};

static void *keep_busy(void *argument)
{
	struct nag *nag = argument;
	struct client *client = &nag->client;

	do {
		nag->error = client_command(client, UTRA_CMD_CONFIG_SET, nag->id) ?:
			     client_command(client, UTRA_CMD_STATUS_GET, nag->id);
	} while (!nag->error);
	client_close(client);
	return NULL;
}

static bool start_traffic(struct rig *rig, struct nag *nag)
{
	*nag = (struct nag){ .id = rig->id };
	return !rig_call(rig) && accel_run(&rig->accel) && client_open(&nag->client) &&
	       !pthread_create(&nag->thread, NULL, keep_busy, nag) &&
	       accel_await(&rig->accel, SLOTS_PER_FRAME);
}

static int end_traffic(struct rig *rig, struct nag *nag)
{
	accel_halt(&rig->accel);
	pthread_join(nag->thread, NULL);
	client_close(&rig->client);
	client_close(&rig->listener);
	return nag->error;
}

RIG_TEST(device, unbind_in_mid_call_turns_the_transmitter_off)
{
	struct rig *rig = &self->rig;
	struct nag nag;

	for (int i = 0; i < UNBINDS; i++) {
		ASSERT_TRUE(start_traffic(rig, &nag));
		ASSERT_EQ(0, accel_unbind(&rig->accel));
		EXPECT_FALSE(sim_mailbox_running(rig->accel.mailbox));
		EXPECT_EQ(-ENODEV, end_traffic(rig, &nag));
		ASSERT_EQ(0, accel_bind(&rig->accel));
		ASSERT_TRUE(rig_connect(rig));
	}
}

RIG_TEST(device, unload_in_mid_call_turns_the_transmitter_off)
{
	int module = open(MODULE, O_RDONLY);
	struct rig *rig = &self->rig;
	struct nag nag;

	ASSERT_GE(module, 0);
	for (int i = 0; i < UNLOADS; i++) {
		int err;

		ASSERT_TRUE(start_traffic(rig, &nag));
		ASSERT_EQ(0, syscall(SYS_delete_module, "utra", O_NONBLOCK));
		EXPECT_FALSE(sim_mailbox_running(rig->accel.mailbox));
		err = end_traffic(rig, &nag);
		EXPECT_TRUE(err == -ENODEV || err == -ENOENT);
		ASSERT_EQ(0, lseek(module, 0, SEEK_SET));
		ASSERT_EQ(0, syscall(SYS_finit_module, module, "", 0));
		ASSERT_TRUE(rig_connect(rig));
	}
	close(module);
}
