// SPDX-License-Identifier: GPL-2.0-only
/*
 * The rival has every advantage that a process can have. It runs at the highest real-time
 * priority with its memory locked, makes one system call a slot and none on the way to the
 * doorbell, finds its plans built, and neither records, times nor passes events on.
 */
#include "daemon.h"

#include <sched.h>
#include <sys/mman.h>

static void copy_words(volatile void *to, const volatile void *from, size_t start, size_t end)
{
#pragma GCC unroll 8
	for (size_t at = start; at < end; at += sizeof(u64))
		*(volatile u64 *)(to + at) = *(const volatile u64 *)(from + at);
}

static void read_extensions(const void *mailbox, struct utra_input *in)
{
#define READ_EXT(bit, NAME, name) \
	if (le16_to_cpu(in->report.ext) & BIT(bit)) \
		copy_words(&in->name, mailbox + UTRA_HW_REPORT_EXT(bit), 0, sizeof(in->name));
	UTRA_HW_REPORT_EXTS(READ_EXT)
}

static void write_extensions(void *mailbox, const struct utra_output *out)
{
#define WRITE_EXT(bit, NAME, name) \
	if (le16_to_cpu(out->command.ext) & BIT(bit)) \
		copy_words(mailbox + UTRA_HW_COMMAND_EXT(bit), &out->name, 0, sizeof(out->name));
	UTRA_HW_COMMAND_EXTS(WRITE_EXT)
}

/* These two keep the protocol of kmod/core/mailbox_io.h. */
static bool read_report(const void *mailbox, struct utra_input *in)
{
	copy_words(&in->report, mailbox + UTRA_HW_REPORT, 0, sizeof(u64));
	__atomic_thread_fence(__ATOMIC_ACQUIRE);
	copy_words(&in->report, mailbox + UTRA_HW_REPORT, sizeof(u64), sizeof(in->report));
	if (unlikely(in->report.ext))
		read_extensions(mailbox, in);
	__atomic_thread_fence(__ATOMIC_ACQUIRE);
	return *(const volatile __le32 *)(mailbox + UTRA_HW_REPORT) == in->report.slot;
}

static void write_command(void *mailbox, const struct utra_output *out)
{
	if (unlikely(out->command.ext))
		write_extensions(mailbox, out);
	copy_words(mailbox + UTRA_HW_COMMAND, &out->command, sizeof(u64), sizeof(out->command));
	__atomic_thread_fence(__ATOMIC_RELEASE);
	copy_words(mailbox + UTRA_HW_COMMAND, &out->command, 0, sizeof(u64));
}

void daemon_run(const struct rig *rig)
{
	void *mailbox = mmap(NULL, UTRA_HW_SIZE, PROT_READ | PROT_WRITE, MAP_SHARED, rig->fd, 0);
	struct sched_param highest = { sched_get_priority_max(SCHED_FIFO) };
	const struct tape *tape = &rig->tape;
	static struct utra_output out;
	static struct utra_input in;
	static struct utra_l1 l1;
	u64 rang = 0;

	if (mailbox == MAP_FAILED || mlockall(MCL_CURRENT | MCL_FUTURE) ||
	    sched_setscheduler(0, SCHED_FIFO, &highest))
		err(EXIT_FAILURE, "cannot become a real-time daemon");
	utra_l1_start(&l1, tape->plans[0], &tape->start);

	rig_call(rig, BENCH_START, 0);
	for (size_t n = 0; n < tape->n_slots; n++) {
		utra_l1_stage(&l1, tape->waiting[n]);
		rig_call(rig, BENCH_SLEEP, rang);
		if (!read_report(mailbox, &in) || !utra_l1_answer(&l1, &in, &out))
			errx(EXIT_FAILURE, "slot %zu has no usable report", n);
		write_command(mailbox, &out);
		rang = rig_now();
		utra_l1_finish(&l1, &in);
	}
	rig_call(rig, BENCH_SLEEP, rang);
}
