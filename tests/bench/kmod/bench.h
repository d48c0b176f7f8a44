/* SPDX-License-Identifier: GPL-2.0-only */
/* What the parts of utra_bench.ko share. One process, the benchmark's own, uses it at a time. */
#ifndef BENCH_BENCH_H
#define BENCH_BENCH_H

#include <linux/wait.h>

#include "api.h"
#include "core/backend.h"
#include "core/compat.h"
#include "l1/l1.h"

/**
 * struct accelerator - one player of the tape
 * @run: that it belongs to
 * @next: the one whose interrupt follows
 * @due: its next interrupt
 * @raised: when the one that waits for an answer was due, or 0. The tape stands still meanwhile.
 * @slot: answers so far
 * @irq: its interrupt, or 0
 * @requested: that has a handler
 * @mailbox: ordinary memory
 * @dev: utra.ko's device, or NULL
 * @bh: the empty softirq
 */
struct accelerator {
	struct run *run;
	struct accelerator *next;
	u64 due;
	u64 raised;
	u32 slot;
	int irq;
	bool requested;
	void *mailbox;
	struct utra_device *dev;
	struct utra_bh bh;
};

/**
 * struct run - an open file
 * @setup: as given
 * @in: the tape's reports
 * @out: and its commands
 * @accelerators: @setup.devices of them
 * @next: the one whose interrupt is due first, or NULL before the start
 * @daemon: the process that the interrupt wakes
 * @awaited: the count of answers for which someone sleeps in @progress
 * @progress: see @awaited
 * @latencies: the first accelerator's
 * @results: so far
 */
struct run {
	struct bench_setup setup;
	struct utra_input *in;
	struct utra_output *out;
	struct accelerator *accelerators;
	struct accelerator *next;
	struct task_struct *daemon;
	u32 awaited;
	wait_queue_head_t progress;
	u32 *latencies;
	struct bench_results results;
};

static __always_inline u64 bench_now(void)
{
	isb();
	return read_sysreg(cntvct_el0);
}

int accelerator_create(struct accelerator *a, struct run *run);
int accelerator_attach(struct accelerator *a, struct device *parent);
void accelerator_destroy(struct accelerator *a);
void accelerator_post(void *mailbox, const struct utra_input *in);
void accelerator_answered(struct accelerator *a, u64 when);

int timer_init(void);
void timer_exit(void);
void timer_start(struct run *run);
void timer_hasten(struct accelerator *a);
void timer_stop(void);

void accesses_count(const struct run *run, void *mailbox, struct bench_accesses *accesses);

void stack_interrupt(struct accelerator *a);
void stack_stop(void);

#endif /* BENCH_BENCH_H */
