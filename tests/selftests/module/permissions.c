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
