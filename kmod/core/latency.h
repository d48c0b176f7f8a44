/* SPDX-License-Identifier: GPL-2.0-only */
/* Where the time from interrupt to doorbell goes, so that a late answer has a visible cause. */
#ifndef UTRA_CORE_LATENCY_H
#define UTRA_CORE_LATENCY_H

#include <linux/bitops.h>
#include <linux/minmax.h>
#include <linux/sched/clock.h>
#include <linux/smp.h>
#include <linux/time64.h>

/* Bucket n counts times below 2^n us, and the last one all the rest. */
#define UTRA_LATENCY_BUCKETS	16

/**
 * struct utra_slot_times - one slot on its way to the doorbell
 * @wake_up: ns from the interrupt to the start of the slot path
 * @run: ns from there to the doorbell
 * @number: the slot's, as the mailbox counts
 * @cpu: on which it ran
 */
struct utra_slot_times {
	u32 wake_up;
	u32 run;
	u32 number;
	u32 cpu;
};

/**
 * struct utra_latency - written by the slot path
 * @wake_ups: a histogram, kept across starts like the counters
 * @runs: likewise
 * @worst: the slowest slot since the last start, if @has_worst
 * @has_worst: a slot has been answered since then
 */
struct utra_latency {
	u64 wake_ups[UTRA_LATENCY_BUCKETS];
	u64 runs[UTRA_LATENCY_BUCKETS];
	struct utra_slot_times worst;
	bool has_worst;
};

/* In ns; one word, so that it cannot tear, and never 0, which stands for no time. */
static inline unsigned long utra_latency_now(void)
{
	return local_clock() | 1;
}

/* Two CPUs' clocks may differ by a little, so time may seem to have gone back. */
static inline u32 utra_latency_between(unsigned long from, unsigned long to)
{
	return clamp_t(long, to - from, 0, S32_MAX);
}

static inline unsigned int utra_latency_bucket(u32 ns)
{
	return min_t(unsigned int, fls(ns / (u32)NSEC_PER_USEC), UTRA_LATENCY_BUCKETS - 1);
}

/* @raised is 0 if the interrupt came just as the last slot began, which then took its time. */
static inline void utra_latency_count(struct utra_latency *latency, u32 number,
				      unsigned long raised, unsigned long began, unsigned long rang)
{
	u32 wake_up = raised ? utra_latency_between(raised, began) : 0;
	u32 run = utra_latency_between(began, rang);
	struct utra_slot_times *worst = &latency->worst;

	latency->wake_ups[utra_latency_bucket(wake_up)]++;
	latency->runs[utra_latency_bucket(run)]++;
	if (unlikely(!latency->has_worst || wake_up + run > worst->wake_up + worst->run)) {
		*worst = (struct utra_slot_times){ wake_up, run, number, raw_smp_processor_id() };
		latency->has_worst = true;
	}
}

#endif /* UTRA_CORE_LATENCY_H */
