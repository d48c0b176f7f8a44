// SPDX-License-Identifier: GPL-2.0-only
/* MAC requests, and the events that answer them. */
#include <sys/socket.h>

#include "selftests/support/rig.h"
#include "kselftest_harness.h"

/* As Documentation/netlink.md states */
#define QUEUE		64
#define PER_SLOT	4

RIG_FIXTURE(requests)

/* rig_call() configures no E-DCH, so the engine refuses this by an event. */
static int request_edch(struct rig *rig, int tag)
{
	return rig_request(rig, KEYS({ UTRA_A_REQUEST_TYPE, UTRA_REQUEST_EDCH },
				     { UTRA_A_REQUEST_TAG, tag }));
}

RIG_TEST(requests, a_tfc_is_sent_from_its_frame_on)
{
	struct rig *rig = &self->rig;
	struct nl_msg *msg = rig_transaction(rig);

	put_section(msg, UTRA_A_SECTION_LINK, 0, NO_KEYS);
	for (int tfc = 0; tfc < 2; tfc++)
		put_section(msg, UTRA_A_SECTION_TFC, tfc,
			    KEYS({ UTRA_A_TFC_BETA_C, 8 + tfc }, { UTRA_A_TFC_BETA_D, 15 }));
	ASSERT_EQ(0, client_call(&rig->client, msg));
	ASSERT_EQ(0, rig_call(rig));
	ASSERT_TRUE(accel_step(&rig->accel, 1));

	ASSERT_EQ(0, rig_request(rig, KEYS({ UTRA_A_REQUEST_TYPE, UTRA_REQUEST_TFC },
					   { UTRA_A_REQUEST_CFN, 1 }, { UTRA_A_REQUEST_VALUE, 1 })));
	ASSERT_TRUE(accel_step(&rig->accel, SLOTS_PER_FRAME - 1));
	EXPECT_EQ(8, rig->accel.out.command.beta_c);
	ASSERT_TRUE(accel_step(&rig->accel, 1));
	EXPECT_EQ(9, rig->accel.out.command.beta_c);

	/* With no CFN, it is the next frame. */
	ASSERT_EQ(0, rig_request(rig, KEYS({ UTRA_A_REQUEST_TYPE, UTRA_REQUEST_TFC })));
	ASSERT_TRUE(accel_step(&rig->accel, SLOTS_PER_FRAME));
	EXPECT_EQ(8, rig->accel.out.command.beta_c);
	EXPECT_EQ(2, rig_counter(rig, UTRA_A_COUNTER_REQUESTS));
}

RIG_TEST(requests, malformed_ones_are_refused_at_once)
{
	const struct key tfc = { UTRA_A_REQUEST_TYPE, UTRA_REQUEST_TFC };
	struct rig *rig = &self->rig;

	EXPECT_EQ(-ENETDOWN, request_edch(rig, 0));
	EXPECT_STREQ("the device is stopped", rig->client.message);
	ASSERT_EQ(0, rig_call(rig));

	EXPECT_EQ(-EINVAL, rig_command(rig, UTRA_CMD_REQUEST));
	EXPECT_STREQ("request is missing", rig->client.message);
	EXPECT_EQ(-EINVAL, rig_request(rig, NO_KEYS));
	EXPECT_STREQ("request.type is missing", rig->client.message);
	EXPECT_EQ(-EOPNOTSUPP, rig_request(rig, KEYS({ UTRA_A_REQUEST_TYPE, 0 })));
	EXPECT_STREQ("request.type is unknown", rig->client.message);
	EXPECT_EQ(-ERANGE, rig_request(rig, KEYS(tfc, { UTRA_A_REQUEST_VALUE, 65536 })));
	EXPECT_EQ(UTRA_A_REQUEST_VALUE, rig->client.bad_attr);
	EXPECT_EQ(-ERANGE, rig_request(rig, KEYS(tfc, { UTRA_A_REQUEST_CFN, 256 })));
	EXPECT_EQ(UTRA_A_REQUEST_CFN, rig->client.bad_attr);
	EXPECT_EQ(-EINVAL, rig_request(rig, KEYS(tfc, { UTRA_A_REQUEST_SUBFRAME, 1 })));
	EXPECT_STREQ("request.subframe needs request.cfn", rig->client.message);
}

RIG_TEST(requests, the_queue_keeps_its_order_and_stop_answers_the_rest)
{
	struct rig *rig = &self->rig;
	struct event event;
	int tag;

	ASSERT_EQ(0, rig_call(rig));
	for (tag = 0; tag < QUEUE; tag++)
		ASSERT_EQ(0, request_edch(rig, tag));
	EXPECT_EQ(-ENOSPC, request_edch(rig, tag));
	ASSERT_TRUE(accel_step(&rig->accel, 3));
	EXPECT_EQ(3 * PER_SLOT, rig_counter(rig, UTRA_A_COUNTER_REFUSED_REQUESTS));
	ASSERT_TRUE(accel_step(&rig->accel, QUEUE / PER_SLOT));
	ASSERT_EQ(0, request_edch(rig, QUEUE));
	ASSERT_EQ(0, rig_command(rig, UTRA_CMD_STOP));

	for (tag = 0; tag <= QUEUE; tag++) {
		ASSERT_EQ(0, client_await(&rig->listener, UTRA_EVENT_REQUEST_REFUSED, &event));
		EXPECT_EQ(tag, event.value);
		EXPECT_EQ(UTRA_REQUEST_EDCH, event.index);
		EXPECT_EQ(tag < QUEUE ? UTRA_CAUSE_NOT_CONFIGURED : UTRA_CAUSE_WRONG_STATE,
			  event.cause);
	}
}

RIG_FIXTURE(events)

RIG_TEST(events, listeners_get_what_the_accelerator_gets_before_stop_returns)
{
	struct utra_hw_event sent[SLOTS_PER_FRAME * UTRA_HW_EVENTS];
	struct rig *rig = &self->rig;
	const struct utra_output *out = &rig->accel.out;
	struct event event;
	int count = 0;

	rig->accel.next = 4095 * SLOTS_PER_FRAME + 10;
	ASSERT_EQ(0, rig_call(rig));
	for (int slot = 0; slot < SLOTS_PER_FRAME; slot++) {
		ASSERT_TRUE(accel_step_refused(&rig->accel, slot < 10 ? 3 : 0));
		if (le16_to_cpu(out->command.ext) & UTRA_HW_EXT_EVENTS)
			for (int i = 0; i < UTRA_HW_EVENTS && out->events.event[i].type; i++)
				sent[count++] = out->events.event[i];
	}
	ASSERT_EQ(0, rig_command(rig, UTRA_CMD_STOP));
	ASSERT_GE(count, 30);

	for (int i = 0; i < count; i++) {
		ASSERT_EQ(0, client_event(&rig->listener, &event));
		EXPECT_EQ(rig->id, event.device);
		EXPECT_EQ(i, event.seq);
		EXPECT_EQ(sent[i].type, event.type);
		EXPECT_EQ(le16_to_cpu(sent[i].frame), event.frame);
		EXPECT_EQ(sent[i].slot, event.slot);
	}
	EXPECT_EQ(-EAGAIN, client_event(&rig->listener, &event));
	EXPECT_EQ(count, rig_state(rig, UTRA_A_NEXT_EVENT));
	EXPECT_EQ(0, rig_counter(rig, UTRA_A_COUNTER_LOST_EVENTS));
}

RIG_TEST(events, a_listener_that_stops_reading_can_count_its_loss)
{
	struct rig *rig = &self->rig;
	int64_t received = 0, posted;
	struct event event;
	const int size = 1;

	ASSERT_EQ(0, setsockopt(nl_socket_get_fd(rig->listener.socket), SOL_SOCKET, SO_RCVBUF,
				&size, sizeof(size)));
	ASSERT_EQ(0, rig_call(rig));
	for (int slot = 0; slot < 50; slot++)
		ASSERT_TRUE(accel_step_refused(&rig->accel, 2));
	ASSERT_EQ(0, rig_command(rig, UTRA_CMD_STOP));
	EXPECT_EQ(50, rig_counter(rig, UTRA_A_COUNTER_SLOTS));
	posted = rig_state(rig, UTRA_A_NEXT_EVENT);

	EXPECT_EQ(-ENOBUFS, client_event(&rig->listener, &event));
	while (!client_event(&rig->listener, &event))
		EXPECT_EQ(received++, event.seq);
	EXPECT_LT(received, posted);

	ASSERT_EQ(0, rig_call(rig));
	ASSERT_EQ(0, request_edch(rig, 0));
	ASSERT_EQ(0, rig_command(rig, UTRA_CMD_STOP));
	ASSERT_EQ(0, client_event(&rig->listener, &event));
	EXPECT_EQ(posted, event.seq);
}
