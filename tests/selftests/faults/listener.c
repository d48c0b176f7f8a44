// SPDX-License-Identifier: GPL-2.0-only
/* A listener that stops reading, as a user of libutra meets it. */
#include <sys/socket.h>
#include <utra.h>

#include "selftests/support/rig.h"
#include "kselftest_harness.h"

#define DEAF_SLOTS	300

RIG_FIXTURE(listener)

RIG_TEST(listener, that_stops_reading_is_told_how_many_events_it_lost)
{
	struct rig *rig = &self->rig;
	struct utra_monitor *monitor = utra_monitor_open(rig->id);
	const struct utra_notice *notice;
	int64_t received = 0, posted;
	const int size = 1;

	ASSERT_NE(NULL, monitor);
	ASSERT_EQ(0, setsockopt(utra_monitor_fd(monitor), SOL_SOCKET, SO_RCVBUF, &size,
				sizeof(size)));
	ASSERT_EQ(0, rig_call(rig));
	for (int slot = 0; slot < DEAF_SLOTS; slot++)
		ASSERT_TRUE(accel_step_refused(&rig->accel, 1));
	ASSERT_EQ(0, rig_command(rig, UTRA_CMD_STOP));
	posted = rig_state(rig, UTRA_A_NEXT_EVENT);
	EXPECT_GE(posted, DEAF_SLOTS);
	EXPECT_EQ(DEAF_SLOTS, rig_counter(rig, UTRA_A_COUNTER_DPCCH_SLOTS));

	EXPECT_EQ(NULL, utra_monitor_next(monitor, 0));
	EXPECT_EQ(ENOBUFS, errno);
	for (; (notice = utra_monitor_next(monitor, 0)); received++)
		EXPECT_EQ(0, utra_notice_lost(notice));
	EXPECT_LT(received, DEAF_SLOTS);

	ASSERT_EQ(0, rig_call(rig));
	ASSERT_TRUE(accel_step_refused(&rig->accel, 1));
	ASSERT_EQ(0, rig_command(rig, UTRA_CMD_STOP));
	notice = utra_monitor_next(monitor, 0);
	ASSERT_NE(NULL, notice);
	EXPECT_EQ(posted - received, utra_notice_lost(notice));
	utra_monitor_close(monitor);
}
