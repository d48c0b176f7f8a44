// SPDX-License-Identifier: GPL-2.0-only
/* The bring-up test: the whole slot path but the engine, with the transmitter off. */
#include <linux/delay.h>
#include <linux/timekeeping.h>

#include "core/mailbox.h"
#include "core/mailbox_io.h"
#include "core/selftest.h"

#define FRAME_NS		(10 * NSEC_PER_MSEC)
#define TDD_SUBFRAMES		2
/* How long an interrupt may be under way after a stop, and then how long to listen */
#define SETTLE_MS		20

static void count_slot(struct utra_selftest *test, const struct utra_hw_report *report)
{
	u32 number = le32_to_cpu(report->slot), *result = test->result;
	u32 step = number - test->number + (number < test->number ? UTRA_HW_SLOT_PERIOD : 0);

	test->last_time = ktime_get_ns();
	if (!result[UTRA_A_SELFTEST_SLOTS]++) {
		test->first_time = test->last_time;
	} else {
		result[UTRA_A_SELFTEST_LATE_ANSWERS] += (u8)(report->late - test->late);
		if (step && step < UTRA_HW_SLOT_PERIOD / 2)
			result[UTRA_A_SELFTEST_LOST_SLOTS] += step - 1;
		else
			result[UTRA_A_SELFTEST_BAD_REPORTS]++;
	}
	result[UTRA_A_SELFTEST_OUTSIDE_SOFTIRQ] += !in_serving_softirq();
	test->number = number;
	test->late = report->late;
}

/* The slot path of a device that does not run. A command without flags sends nothing. */
void utra_selftest_slot(struct utra_device *dev)
{
	/* Pairs with the release in run_slots(). */
	struct utra_selftest *test = smp_load_acquire(&dev->selftest);

	if (!test)
		return;
	if (!utra_mailbox_read_report(&dev->backend, &dev->in) ||
	    le32_to_cpu(dev->in.report.slot) >= UTRA_HW_SLOT_PERIOD) {
		test->result[UTRA_A_SELFTEST_BAD_REPORTS]++;
		return;
	}
	dev->out.command = (struct utra_hw_command){ .slot = dev->in.report.slot };
	utra_mailbox_send_command(&dev->backend, &dev->out);
	count_slot(test, &dev->in.report);
}

static u32 interrupts(struct utra_device *dev)
{
	return atomic64_read(&dev->interrupts);
}

static int run_slots(struct utra_device *dev, unsigned int ms, struct utra_selftest *test)
{
	const struct utra_backend *backend = &dev->backend;
	int err = backend->ops->start ? backend->ops->start(backend->priv) : 0;
	u32 before = interrupts(dev);

	if (err)
		return err;

	/* Pairs with the acquire in utra_selftest_slot(). */
	smp_store_release(&dev->selftest, test);
	utra_mailbox_run(backend, 0);
	if (msleep_interruptible(ms))
		err = -EINTR;
	WRITE_ONCE(dev->selftest, NULL);
	test->result[UTRA_A_SELFTEST_INTERRUPTS] = interrupts(dev) - before;
	utra_mailbox_halt(backend);
	utra_bh_cancel(&dev->bh);

	msleep(SETTLE_MS);
	before = interrupts(dev);
	msleep(SETTLE_MS);
	test->result[UTRA_A_SELFTEST_STRAY_INTERRUPTS] = interrupts(dev) - before;
	if (backend->ops->stop)
		backend->ops->stop(backend->priv);
	return err;
}

/* For a stopped device. It leaves the configuration and the engine's counters alone. */
int utra_selftest_run(struct utra_device *dev, unsigned int ms, struct utra_selftest *test)
{
	bool fdd = dev->board.capabilities & UTRA_HW_CAP_FDD;
	const struct utra_hw_setup idle __aligned(8) = {
		.mode = fdd ? UTRA_UE_MODE_FDD : UTRA_UE_MODE_LCR_TDD,
	};
	u32 *result = test->result;
	int err = utra_device_check(dev);

	if (err)
		return err;

	result[UTRA_A_SELFTEST_NOMINAL_PERIOD] =
		DIV_ROUND_CLOSEST(FRAME_NS, fdd ? UTRA_FRAME_SLOTS : TDD_SUBFRAMES);
	result[UTRA_A_SELFTEST_BAD_WORDS] = utra_mailbox_test(&dev->backend);
	/* A mailbox that spoils words could turn a silent command into a loud one. */
	if (result[UTRA_A_SELFTEST_BAD_WORDS])
		return 0;

	utra_mailbox_write_bank(&dev->backend, 0, &idle);
	err = run_slots(dev, ms, test);
	if (result[UTRA_A_SELFTEST_SLOTS] > 1)
		result[UTRA_A_SELFTEST_PERIOD] =
			min_t(u64, U32_MAX, div_u64(test->last_time - test->first_time,
						    result[UTRA_A_SELFTEST_SLOTS] - 1));
	return err;
}
