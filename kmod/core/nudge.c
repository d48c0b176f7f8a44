// SPDX-License-Identifier: GPL-2.0-only
/*
 * A slot whose interrupt finds another softirq running has to wait for that one. If a reschedule
 * is due by then, the kernel leaves all pending softirqs to ksoftirqd, which may not get the CPU
 * for many deadlines, or to the exit of the next interrupt. This timer is that next interrupt.
 */
#include <linux/percpu.h>

#include "core/compat.h"
#include "core/nudge.h"

/* A small share of the deadline, yet long beside the cost of an interrupt */
#define INTERVAL_NS	(10 * NSEC_PER_USEC)
#define TIMER_MODE	HRTIMER_MODE_REL_PINNED_HARD

static DEFINE_PER_CPU(struct hrtimer, timers);

static enum hrtimer_restart expire(struct hrtimer *timer)
{
	/* Either the slot has begun, or it will as this interrupt ends. */
	if (!(local_softirq_pending() & BIT(HI_SOFTIRQ)) || !in_serving_softirq())
		return HRTIMER_NORESTART;
	hrtimer_forward_now(timer, INTERVAL_NS);
	return HRTIMER_RESTART;
}

/* Context: A hard interrupt. */
void utra_nudge_arm(void)
{
	struct hrtimer *timer = this_cpu_ptr(&timers);

	if (!hrtimer_is_queued(timer))
		hrtimer_start(timer, INTERVAL_NS, TIMER_MODE);
}

void __init utra_nudge_init(void)
{
	unsigned int cpu;

	for_each_possible_cpu(cpu)
		utra_hrtimer_setup(per_cpu_ptr(&timers, cpu), expire, TIMER_MODE);
}

/* No device is left. */
void utra_nudge_exit(void)
{
	unsigned int cpu;

	for_each_possible_cpu(cpu)
		hrtimer_cancel(per_cpu_ptr(&timers, cpu));
}
