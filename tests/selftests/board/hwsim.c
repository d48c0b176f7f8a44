// SPDX-License-Identifier: GPL-2.0-only
/* Virtual accelerators. */
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/wait.h>

#include "board.h"
#include "sim/hwsim.h"

#define MS	1000000

FIXTURE(hwsim) { struct rig rig; };

FIXTURE_SETUP(hwsim)
{
	int err = load_module("/lib/modules/utra_hwsim.ko");

	ASSERT_TRUE(!err || err == -EEXIST);
	ASSERT_TRUE(client_open(&self->rig.client));
	ASSERT_TRUE(client_open(&self->rig.listener));
	ASSERT_EQ(0, client_join(&self->rig.listener));
}

FIXTURE_TEARDOWN(hwsim)
{
	EXPECT_EQ(0, unload_module(UTRA_HWSIM_NAME));
}

/* Tells the device's id, and then runs slots for ever. */
static void simulate(int pipe)
{
	struct utra_hwsim_attach how = { };
	struct utra_input in = { };
	struct utra_output out;
	struct sim_wire wire;

	if (sim_hwsim_open(&wire, &how, UTRA_HW_LOCKSTEP) || write(pipe, &how.dev_id, 4) != 4)
		_exit(EXIT_FAILURE);
	for (u32 number = 0; ; number++) {
		sim_report_init(&in, number);
		if (sim_wire_exchange(&wire, &in, &out, 0, TIMEOUT) != SIM_ANSWERED)
			usleep(1000);
	}
}

static void await_slots(struct rig *rig, int64_t slots)
{
	int64_t now;

	while ((now = rig_counter(rig, UTRA_A_COUNTER_SLOTS)) != ABSENT && now < slots)
		usleep(5000);
}

RIG_TEST(hwsim, a_device_goes_with_its_killed_simulator)
{
	struct rig *rig = &self->rig;
	int ends[2];
	pid_t child;

	ASSERT_EQ(0, pipe(ends));
	child = fork();
	ASSERT_GE(child, 0);
	if (!child)
		simulate(ends[1]);
	close(ends[1]);
	ASSERT_EQ(4, read(ends[0], &rig->id, 4));

	EXPECT_EQ(0, rig_call(rig));
	await_slots(rig, SLOTS_PER_FRAME);
	EXPECT_EQ(0, rig_counter(rig, UTRA_A_COUNTER_OUTSIDE_SOFTIRQ));
	EXPECT_EQ(-EAGAIN, unload_module(UTRA_HWSIM_NAME));
	kill(child, SIGKILL);
	ASSERT_EQ(child, waitpid(child, NULL, 0));
	EXPECT_EQ(1, await_event(&rig->listener, UTRA_EVENT_HALTED, UTRA_CAUSE_REMOVED));
	EXPECT_EQ(-ENODEV, rig_command(rig, UTRA_CMD_DEV_GET));
}

RIG_TEST(hwsim, a_timer_plays_its_tape_through_sleep)
{
	struct utra_hw_report tape = { .rscp = cpu_to_le16(-7700) };
	struct utra_hwsim_attach how = {
		.period = 5 * MS, .deadline = 1, .tape = (uintptr_t)&tape, .tape_size = sizeof(tape),
	};
	struct rig *rig = &self->rig;
	struct sim_wire wire;

	ASSERT_EQ(0, sim_hwsim_open(&wire, &how, UTRA_HW_LOCKSTEP));
	rig->id = how.dev_id;
	EXPECT_EQ(0, rig_call(rig));
	await_slots(rig, SLOTS_PER_FRAME);
	EXPECT_EQ(-7700, rig_status(rig, UTRA_A_STATUS_RSCP));
	/* No answer comes within a nanosecond. */
	EXPECT_GE(rig_counter(rig, UTRA_A_COUNTER_LATE_ANSWERS), SLOTS_PER_FRAME - 1);

	EXPECT_EQ(0, suspend_and_resume());
	EXPECT_EQ(1, await_event(&rig->listener, UTRA_EVENT_RECOVERED, UTRA_CAUSE_SUSPEND));
	await_slots(rig, rig_counter(rig, UTRA_A_COUNTER_SLOTS) + SLOTS_PER_FRAME);
	sim_hwsim_close(&wire);
}

static int attach(int fd, struct utra_hwsim_attach how)
{
	return ioctl(fd, UTRA_HWSIM_ATTACH, &how) ? -errno : 0;
}

RIG_TEST(hwsim, bad_use_is_refused)
{
	const struct utra_hw_report cut_short = { .ext = cpu_to_le16(1) };
	const struct utra_hwsim_attach lockstep = { };
	struct utra_hwsim_attach timed = {
		.period = MS, .deadline = MS, .tape = (uintptr_t)&cut_short, .tape_size = 64,
	};
	int fd = open("/dev/" UTRA_HWSIM_NAME, O_RDWR);
	void *mailbox = mmap(NULL, UTRA_HW_SIZE, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);

	ASSERT_NE(MAP_FAILED, mailbox);
	EXPECT_EQ(MAP_FAILED, mmap(NULL, 1 << 20, PROT_READ, MAP_SHARED, fd, 0));
	EXPECT_EQ(-1, write(fd, "12345678", 8));
	EXPECT_EQ(-ENODEV, attach(fd, lockstep));
	sim_mailbox_init(mailbox, UTRA_HW_CAP_FDD, BOARD_MAX_POWER);
	EXPECT_EQ(-EINVAL, attach(fd, (struct utra_hwsim_attach){ .flags = 1 }));
	EXPECT_EQ(-EINVAL, attach(fd, timed));
	timed.period = 1;
	EXPECT_EQ(-ERANGE, attach(fd, timed));
	EXPECT_EQ(0, attach(fd, lockstep));
	EXPECT_EQ(-EBUSY, attach(fd, lockstep));
	munmap(mailbox, UTRA_HW_SIZE);
	close(fd);
}
