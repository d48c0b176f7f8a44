// SPDX-License-Identifier: GPL-2.0-only
/*
 * The slot clock is the CPU's physical timer, which Linux leaves unused when it has the virtual
 * one. Its interrupt is real, comes at a known tick, and passes through no hrtimer code.
 */
#include <clocksource/arm_arch_timer.h>
#include <linux/irq.h>
#include <linux/of_irq.h>

#include "bench.h"

/* Ticks by which the other CPUs stand still before an interrupt: 8 us */
#define PARK_AHEAD	512

static DEFINE_PER_CPU(struct run *, runs);
static int timer_irq;

static void arm(u64 when)
{
	write_sysreg(when, cntp_cval_el0);
}

static void raise_slot(struct run *run)
{
	struct accelerator *a = run->next;
	u64 due = a->due, now = bench_now(), next = due;

	/* An interrupt that was held up stands for those that fell due meanwhile. */
	do
		next += run->setup.period;
	while (next <= now);

	if (likely(!READ_ONCE(a->raised) && a->slot < run->setup.slots)) {
		WRITE_ONCE(a->raised, due);
		generic_handle_irq(a->irq);
	}
	WRITE_ONCE(a->due, next);
	run->next = a->next;
	arm(run->next->due);
}

/*
 * Skips the rest of a slot that has been answered. A short period would not do: each interrupt's
 * exit runs the softirqs, and would rescue an answer that in truth has to wait.
 */
void timer_hasten(struct accelerator *a)
{
	u64 next = a->raised;
	unsigned long flags;

	local_irq_save(flags);
	do
		next += a->run->setup.stride;
	while (next <= bench_now() + 2 * PARK_AHEAD);
	WRITE_ONCE(a->due, next);
	arm(next);
	local_irq_restore(flags);
}

/*
 * When QEMU counts instructions, its CPUs take turns, and the clock advances with all of them.
 * So that an answer is not charged for what another CPU would do beside it, that one waits. It
 * gives up after a period, in case it holds a lock that the answer is waiting for.
 */
static void park(const struct run *run)
{
	const struct accelerator *a = run->accelerators;
	u64 limit = bench_now() + run->setup.period;

	/* Without cpu_relax(), which ends this CPU's turn and is slow to emulate */
	while (READ_ONCE(a->due) - bench_now() <= PARK_AHEAD)
		;
	while ((READ_ONCE(a->due) <= bench_now() || READ_ONCE(a->raised)) && bench_now() < limit)
		cpu_relax();
	arm(max(READ_ONCE(a->due) - PARK_AHEAD, bench_now() + PARK_AHEAD));
}

static irqreturn_t timer_interrupt(int irq, void *data)
{
	struct run *run = *(struct run **)data;

	if (likely(smp_processor_id() == run->setup.cpu))
		raise_slot(run);
	else
		park(run);
	return IRQ_HANDLED;
}

static void start_here(void *data)
{
	struct run *run = data;

	this_cpu_write(runs, run);
	arm(run->next->due - (smp_processor_id() == run->setup.cpu ? 0 : PARK_AHEAD));
	write_sysreg(ARCH_TIMER_CTRL_ENABLE, cntp_ctl_el0);
	enable_percpu_irq(timer_irq, IRQ_TYPE_NONE);
}

void timer_start(struct run *run)
{
	u64 first = bench_now() + run->setup.period;
	u32 n, devices = run->setup.devices;

	for (n = 0; n < devices; n++) {
		run->accelerators[n].due = first + (u64)run->setup.period * n / devices;
		run->accelerators[n].next = &run->accelerators[(n + 1) % devices];
	}
	run->next = run->accelerators;
	on_each_cpu(start_here, run, true);
}

static void stop_here(void *unused)
{
	write_sysreg(0, cntp_ctl_el0);
	disable_percpu_irq(timer_irq);
}

void timer_stop(void)
{
	on_each_cpu(stop_here, NULL, true);
}

int timer_init(void)
{
	struct device_node *node = of_find_compatible_node(NULL, NULL, "arm,armv8-timer");

	timer_irq = node ? of_irq_get(node, ARCH_TIMER_PHYS_NONSECURE_PPI) : -ENODEV;
	of_node_put(node);
	if (timer_irq <= 0)
		return timer_irq ?: -ENODEV;
	return request_percpu_irq(timer_irq, timer_interrupt, BENCH_NAME, &runs);
}

void timer_exit(void)
{
	free_percpu_irq(timer_irq, &runs);
}
