// SPDX-License-Identifier: GPL-2.0-only
/* The slot path: interrupt, report, engine, command, doorbell. */
#include <linux/sched.h>

#include "core/mailbox_io.h"
#include "core/nudge.h"
#include "core/selftest.h"
#include "core/slot.h"
#include "core/trace.h"

/* Only an interrupt storm spoils so many copies in a row. */
#define VIEW_ATTEMPTS	1000

/**
 * utra_device_interrupt() - a report is in the mailbox
 * @dev: the device
 *
 * On PREEMPT_RT let the handler be threaded: the slot then runs in that thread,
 * at its priority. From a true hard interrupt it would be left to ksoftirqd.
 *
 * Context: The interrupt handler, or any other with softirqs off.
 */
void utra_device_interrupt(struct utra_device *dev)
{
	atomic64_inc(&dev->interrupts);
	if (unlikely(!READ_ONCE(dev->running)) && !READ_ONCE(dev->selftest))
		return;
	if (likely(!READ_ONCE(dev->raised)))
		WRITE_ONCE(dev->raised, utra_latency_now());
	utra_bh_schedule(&dev->bh);
	utra_nudge();
}
EXPORT_SYMBOL_GPL(utra_device_interrupt);

static void count_slot(struct utra_device *dev)
{
	struct utra_counters *counters = &dev->l1.counters;
	u8 late = dev->in.report.late;

	if (likely(dev->late_known))
		counters->late_answers += (u8)(late - dev->late);
	dev->late = late;
	dev->late_known = true;

	if (unlikely(!in_serving_softirq()))
		counters->outside_softirq++;
}

static void answer_slot(struct utra_device *dev)
{
	unsigned long raised = READ_ONCE(dev->raised), began = utra_latency_now();
	const struct utra_plan *wanted, *waiting;
	struct utra_l1 *l1 = &dev->l1;
	unsigned int requests;

	WRITE_ONCE(dev->raised, 0);
	if (unlikely(!utra_mailbox_read_report(&dev->backend, &dev->in))) {
		l1->counters.repeated_slots++;
		return;
	}

	/* Pairs with the release in stage(), after which the plan does not change. */
	wanted = smp_load_acquire(&dev->wanted);
	waiting = wanted == l1->plan ? NULL : wanted;
	utra_l1_stage(l1, waiting);
	requests = utra_requests_peek(&dev->requests, dev->in.host_request);

	if (unlikely(!utra_l1_answer(l1, &dev->in, &dev->out)))
		return;
	utra_mailbox_send_command(&dev->backend, &dev->out);

	/* The deadline is behind us. */
	utra_latency_count(&dev->latency, l1->number, raised, began, utra_latency_now());
	utra_l1_finish(l1, &dev->in);
	utra_recorder_slot(dev, waiting ? waiting->generation : 0);
	trace_utra_slot(dev->id, &dev->out.command);
	utra_requests_consume(&dev->requests, requests);
	if (le16_to_cpu(dev->out.command.ext) & UTRA_HW_EXT_EVENTS)
		utra_events_post(&dev->events, dev->out.events.event, UTRA_HW_EVENTS);
	count_slot(dev);
	WRITE_ONCE(dev->in_force, l1->plan);
}

static void run_slot(struct utra_bh *bh)
{
	struct utra_device *dev = container_of(bh, struct utra_device, bh);

	/* Pairs with the release in utra_device_start(). */
	if (unlikely(!smp_load_acquire(&dev->running))) {
		utra_selftest_slot(dev);
		return;
	}

	/* Raw, since PREEMPT_RT may preempt us. Readers allow for that by never spinning. */
	raw_write_seqcount_begin(&dev->slot_seq);
	answer_slot(dev);
	raw_write_seqcount_end(&dev->slot_seq);
}

void utra_slot_init(struct utra_device *dev)
{
	seqcount_init(&dev->slot_seq);
	utra_bh_init(&dev->bh, run_slot);
}

static bool try_view(struct utra_device *dev, struct utra_view *view)
{
	unsigned int seq = raw_read_seqcount(&dev->slot_seq);

	if (seq & 1)
		return false;
	view->l1 = dev->l1;
	view->latency = dev->latency;
	view->event_seq = dev->events.seq;
	return !read_seqcount_retry(&dev->slot_seq, seq);
}

/* The view includes every slot whose doorbell has rung. Returns 0 or -EAGAIN. */
int utra_slot_view(struct utra_device *dev, struct utra_view *view)
{
	unsigned int attempts = VIEW_ATTEMPTS;

	lockdep_assert_held(&dev->lock);

	while (!try_view(dev, view)) {
		if (!--attempts)
			return -EAGAIN;
		cond_resched();
		utra_bh_sync(&dev->bh);
	}

	/* The slot path learns of a commit only with the next report. */
	view->l1.next = view->l1.plan == dev->latest ? NULL : dev->latest;
	view->l1.counters.interrupts = atomic64_read(&dev->interrupts);
	view->l1.counters.lost_events = atomic64_read(&dev->events.lost);
	return 0;
}
