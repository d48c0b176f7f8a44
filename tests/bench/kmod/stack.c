// SPDX-License-Identifier: GPL-2.0-only
/*
 * The slot path's depth of stack. One tasklet paints the stack just before the module's runs,
 * and another looks just after it. That order needs a kernel on which the module has a tasklet.
 */
#include <linux/kernel_stat.h>

#include "bench.h"

#define PAINT		0x5ca1ab1e0ddba115UL
#define PAINTED_WORDS	512

static struct bench_results *results;
static unsigned long *top;
static unsigned int interrupts;

static void paint(struct tasklet_struct *unused)
{
	unsigned int i;

	interrupts = kstat_cpu_irqs_sum(smp_processor_id());
	top = (unsigned long *)current_stack_pointer;
	for (i = 1; i <= PAINTED_WORDS; i++)
		WRITE_ONCE(top[-(long)i], PAINT);
}

static void look(struct tasklet_struct *unused)
{
	unsigned long *at = top - PAINTED_WORDS;
	/* Where a tasklet's function is entered: just above its frame record */
	unsigned long entry = (unsigned long)__builtin_frame_address(0) + 2 * sizeof(long);

	while (at < top && READ_ONCE(*at) == PAINT)
		at++;
	/* A hard interrupt has used the same stack. */
	if (interrupts != kstat_cpu_irqs_sum(smp_processor_id()))
		return;
	results->stack = max_t(u32, results->stack, entry - (unsigned long)at);
	results->whole_stack = max_t(u32, results->whole_stack,
				     ALIGN(entry, THREAD_SIZE) - (unsigned long)at);
}

static DECLARE_TASKLET(painter, paint);
static DECLARE_TASKLET(looker, look);

void stack_interrupt(struct accelerator *a)
{
	results = &a->run->results;
	tasklet_hi_schedule(&painter);
	utra_device_interrupt(a->dev);
	tasklet_hi_schedule(&looker);
}

void stack_stop(void)
{
	tasklet_kill(&painter);
	tasklet_kill(&looker);
}
