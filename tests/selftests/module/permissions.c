// SPDX-License-Identifier: GPL-2.0-only
/* Who may do what. Each test runs in a process of its own. */
#include <sched.h>

#include "selftests/support/rig.h"
#include "kselftest_harness.h"

#define NOBODY	65534

FIXTURE(outsider) {
	struct rig rig;
};

FIXTURE_VARIANT(outsider) {
	bool user_namespace;
};

FIXTURE_VARIANT_ADD(outsider, unprivileged) { .user_namespace = false };
FIXTURE_VARIANT_ADD(outsider, root_of_a_user_namespace) { .user_namespace = true };

FIXTURE_SETUP(outsider)
{
	ASSERT_TRUE(rig_open(&self->rig, 0));
	ASSERT_EQ(0, rig_call(&self->rig));
}

FIXTURE_TEARDOWN(outsider)
{
	EXPECT_EQ(0, variant->user_namespace ? 0 : seteuid(0));
	rig_close(&self->rig);
}

static bool become_outsider(struct client *client, bool user_namespace)
{
	client_close(client);
	return !(user_namespace ? unshare(CLONE_NEWUSER) : seteuid(NOBODY)) && client_open(client);
}

RIG_TEST(outsider, may_look_but_not_touch)
{
	struct rig *rig = &self->rig;
	struct client *client = &rig->client;

	ASSERT_TRUE(become_outsider(client, variant->user_namespace));

	EXPECT_EQ(-EPERM, rig_set(rig, UTRA_A_SECTION_UE, 0, NO_KEYS));
	EXPECT_EQ(-EPERM, rig_command(rig, UTRA_CMD_START));
	EXPECT_EQ(-EPERM, rig_command(rig, UTRA_CMD_STOP));
	EXPECT_EQ(-EPERM, rig_request(rig, KEYS({ UTRA_A_REQUEST_TYPE, UTRA_REQUEST_TFC })));
	EXPECT_EQ(-EPERM, client_dump(client, client_message(client, UTRA_CMD_CONFIG_GET, rig->id)));

	EXPECT_EQ(rig->id, client_device_at(client, rig->accel.address));
	EXPECT_EQ(1, rig_state(rig, UTRA_A_RUNNING));
	EXPECT_EQ(1, rig_state(rig, UTRA_A_GENERATION));
	EXPECT_EQ(0, rig_counter(rig, UTRA_A_COUNTER_SLOTS));

	EXPECT_EQ(-EPERM, client_join(client));
}

static bool is_public(int cmd)
{
	return cmd == UTRA_CMD_DEV_GET || cmd == UTRA_CMD_STATUS_GET || cmd == UTRA_CMD_STATS_GET;
}

RIG_TEST(outsider, has_no_other_command)
{
	struct rig *rig = &self->rig;
	struct client *client = &rig->client;

	ASSERT_TRUE(become_outsider(client, variant->user_namespace));
	for (int cmd = 0; cmd <= U8_MAX; cmd++) {
		int done, dumped;

		if (is_public(cmd))
			continue;
		done = rig_command(rig, cmd);
		dumped = client_dump(client, client_message(client, cmd, rig->id));
		EXPECT_TRUE(done == -EPERM || done == -EOPNOTSUPP);
		EXPECT_TRUE(dumped == -EPERM || dumped == -EOPNOTSUPP);
	}
}

static bool reply_holds(const struct client *client, uint32_t value)
{
	const struct nlmsghdr *nlh = nlmsg_hdr(client->reply[0]);

	return memmem(nlmsg_data(nlh), nlmsg_datalen(nlh), &value, sizeof(value));
}

RIG_TEST(outsider, reads_no_identity)
{
	const uint32_t scrambling_code = 0xabcdef, h_rnti = 0xbeef;
	struct rig *rig = &self->rig;

	ASSERT_EQ(0, rig_set(rig, UTRA_A_SECTION_DPCH, 0,
			     KEYS({ UTRA_A_DPCH_SCRAMBLING_CODE, scrambling_code })));
	ASSERT_EQ(0, rig_set(rig, UTRA_A_SECTION_HSDPA, 0, KEYS({ UTRA_A_HSDPA_H_RNTI, h_rnti })));
	ASSERT_TRUE(accel_step(&rig->accel, 2 * SLOTS_PER_FRAME));
	ASSERT_EQ(0, client_dump(&rig->client,
				 client_message(&rig->client, UTRA_CMD_CONFIG_GET, rig->id)));
	ASSERT_TRUE(reply_holds(&rig->client, scrambling_code) && reply_holds(&rig->client, h_rnti));

	ASSERT_TRUE(become_outsider(&rig->client, variant->user_namespace));
	for (int cmd = 0; cmd <= U8_MAX; cmd++) {
		if (!is_public(cmd))
			continue;
		ASSERT_EQ(0, rig_command(rig, cmd));
		EXPECT_FALSE(reply_holds(&rig->client, scrambling_code));
		EXPECT_FALSE(reply_holds(&rig->client, h_rnti));
	}
}
