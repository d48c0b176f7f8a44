// SPDX-License-Identifier: GPL-2.0-only
/*
 * Each allocation of an operation fails in turn, until the operation has no
 * more. The guest's scan for leaks then covers every way out.
 *
 * utra-vm-kernels: debug
 * utra-vm-options: --failing-allocations
 */
#include <fcntl.h>
#include <glob.h>

#include "selftests/support/rig.h"
#include "kselftest_harness.h"

#define FAIL_NTH	"/proc/thread-self/fail-nth"

static bool write_number(const char *path, int number)
{
	int fd = open(path, O_WRONLY);
	bool written = dprintf(fd, "%d", number) > 0;

	close(fd);
	return written;
}

/*
 * Two kinds are spared. kmemleak needs its own, and the interrupt core ignores
 * a failure to create a file in /proc/irq, but warns when it cannot remove it.
 */
static bool choose_caches(void)
{
	bool chosen = true;
	glob_t caches;

	if (glob("/sys/kernel/slab/*/failslab", 0, NULL, &caches))
		return false;
	for (size_t i = 0; i < caches.gl_pathc; i++) {
		const char *path = caches.gl_pathv[i];

		if (!strstr(path, "/kmemleak_") && !strstr(path, "/proc_dir_entry/"))
			chosen &= write_number(path, 1);
	}
	globfree(&caches);
	return chosen && write_number("/sys/kernel/debug/failslab/cache-filter", 1);
}

FIXTURE(memory) {
	struct rig rig;
	int countdown;
};

FIXTURE_SETUP(memory)
{
	ASSERT_TRUE(write_number("/sys/kernel/debug/failslab/ignore-gfp-wait", 0));
	ASSERT_TRUE(write_number("/sys/kernel/debug/failslab/verbose", 0));
	ASSERT_TRUE(choose_caches());
	ASSERT_TRUE(rig_open(&self->rig, 0));
	self->countdown = open(FAIL_NTH, O_RDWR);
	ASSERT_GE(self->countdown, 0);
}

FIXTURE_TEARDOWN(memory)
{
	rig_close(&self->rig);
}

static void fail_allocation(int countdown, int nth)
{
	char text[16];
	int length = sprintf(text, "%d", nth);

	if (pwrite(countdown, text, length, 0) < 0)
		abort();
}

/* Ends the countdown, and tells whether it had run out. */
static bool allocation_failed(int countdown)
{
	char text[16] = "";

	if (pread(countdown, text, sizeof(text) - 1, 0) < 0)
		abort();
	fail_allocation(countdown, 0);
	return !atoi(text);
}

RIG_TEST(memory, probe_gives_a_whole_device_or_none)
{
	struct rig *rig = &self->rig;
	int nth = 0, failures = 0;
	bool injected;

	do {
		int err;

		accel_unbind(&rig->accel);
		fail_allocation(self->countdown, ++nth);
		err = accel_bind(&rig->accel);
		injected = allocation_failed(self->countdown);

		EXPECT_FALSE(sim_mailbox_running(rig->accel.mailbox));
		if (err) {
			ASSERT_TRUE(injected);
			ASSERT_EQ(ABSENT, client_device_at(&rig->client, rig->accel.address));
			ASSERT_EQ(0, accel_bind(&rig->accel));
			failures++;
		}
		ASSERT_EQ(rig->id, client_device_at(&rig->client, rig->accel.address));
		ASSERT_TRUE(rig_usable(rig));
	} while (injected);
	TH_LOG("%d allocations, %d of them needed", nth - 1, failures);
	EXPECT_GT(failures, 3);
}

/* The verdict itself can be lost for want of memory, so it is not awaited. */
static bool send_starved(struct rig *rig, struct nl_msg *msg, int countdown, int nth)
{
	bool injected;

	fail_allocation(countdown, nth);
	nl_send_auto(rig->client.socket, msg);
	injected = allocation_failed(countdown);
	nlmsg_free(msg);
	return injected;
}

/* Returns the verdict that waits in the socket, -ENOBUFS, or -ENOMSG if nothing was sent. */
static int drain(struct rig *rig)
{
	static struct nlmsghdr buffer[2048];
	int fd = nl_socket_get_fd(rig->client.socket), err = -ENOMSG;

	for (;;) {
		if (recv(fd, buffer, sizeof(buffer), MSG_DONTWAIT) > 0) {
			if (buffer->nlmsg_type == NLMSG_ERROR && err == -ENOMSG)
				err = *(int *)nlmsg_data(buffer);
		} else if (errno == ENOBUFS) {
			err = -ENOBUFS;
		} else {
			return err;
		}
	}
}

RIG_TEST(memory, a_transaction_is_whole_or_changes_nothing_and_the_call_goes_on)
{
	struct rig *rig = &self->rig;
	int nth = 0, refusals = 0;
	bool injected;

	ASSERT_EQ(0, rig_call(rig));
	ASSERT_TRUE(accel_step(&rig->accel, 1));
	do {
		struct nl_msg *msg = rig_transaction(rig);
		int before = rig_carrier(rig), err;

		nth++;
		put_section(msg, UTRA_A_SECTION_UE, 0, KEYS({ UTRA_A_UE_UARFCN, nth }));
		put_section(msg, UTRA_A_SECTION_LINK, 0, KEYS({ UTRA_A_LINK_CODE, nth }));
		injected = send_starved(rig, msg, self->countdown, nth);
		err = drain(rig);
		refusals += err == -ENOMEM;

		ASSERT_TRUE(accel_step(&rig->accel, SLOTS_PER_FRAME));
		/* ENOBUFS says that the verdict is lost, whichever it was. */
		if (err != -ENOBUFS)
			EXPECT_EQ(err ? before : nth, rig_carrier(rig));
		EXPECT_EQ(rig_carrier(rig), le16_to_cpu(accel_setup(&rig->accel)->link[0].code));
		EXPECT_EQ(rig_carrier(rig), rig_key(rig, UTRA_A_SECTION_LINK, 0, UTRA_A_LINK_CODE));
	} while (injected);
	TH_LOG("%d allocations, %d refusals", nth - 1, refusals);
	EXPECT_EQ(nth, rig_carrier(rig));
	EXPECT_GT(refusals, 1);
	EXPECT_EQ(0, rig_counter(rig, UTRA_A_COUNTER_LOST_SLOTS));
}

/* Each command's number, first plain and then as a dump */
static struct nl_msg *nth_command(const struct rig *rig, int n)
{
	struct nl_msg *msg = client_message(&rig->client, n / 2, rig->id);

	nlmsg_hdr(msg)->nlmsg_flags |= n % 2 ? NLM_F_DUMP : 0;
	return msg;
}

RIG_TEST(memory, every_command_leaves_the_device_usable)
{
	struct rig *rig = &self->rig;
	int failures = 0;

	for (int i = 0; i < 2 * (U8_MAX + 1); i++) {
		bool injected = true;

		if (client_call(&rig->client, nth_command(rig, i)) == -EOPNOTSUPP)
			continue;
		if (i / 2 == UTRA_CMD_START)
			ASSERT_EQ(0, rig_command(rig, UTRA_CMD_STOP));
		for (int nth = 1; injected; nth++) {
			injected = send_starved(rig, nth_command(rig, i), self->countdown, nth);
			failures += drain(rig) == -ENOMEM;
			/* A dump that could not begin would still hold the socket. */
			client_close(&rig->client);
			ASSERT_TRUE(client_open(&rig->client));
			ASSERT_EQ(sim_mailbox_running(rig->accel.mailbox),
				  rig_state(rig, UTRA_A_RUNNING));
		}
		ASSERT_TRUE(rig_usable(rig));
	}
	EXPECT_GT(failures, 5);
}

TEST_HARNESS_MAIN
