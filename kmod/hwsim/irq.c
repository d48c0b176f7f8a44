// SPDX-License-Identifier: GPL-2.0-only
/*
 * A virtual accelerator's interrupt is one of Linux's like any other: it shows in
 * /proc/interrupts, has an affinity, and is threaded on PREEMPT_RT.
 */
#include <linux/irq.h>
#include <linux/smp.h>

#include "core/compat.h"
#include "hwsim/hwsim.h"

static int set_affinity(struct irq_data *data, const struct cpumask *mask, bool force)
{
	struct hwsim_irq *irq = irq_data_get_irq_chip_data(data);
	unsigned int cpu = irq->cpu;

	if (!cpumask_test_cpu(cpu, mask) || !cpu_online(cpu)) {
		if (READ_ONCE(irq->fixed) && cpu_online(cpu))
			return -EPERM;
		cpu = cpumask_first_and(mask, cpu_online_mask);
		if (cpu >= nr_cpu_ids)
			return -EINVAL;
	}
	WRITE_ONCE(irq->cpu, cpu);
	irq_data_update_effective_affinity(data, cpumask_of(cpu));
	return IRQ_SET_MASK_OK;
}

/* handle_simple_irq() itself ignores a line that is disabled. */
static void nothing_to_mask(struct irq_data *data)
{
}

static const struct irq_chip hwsim_chip = {
	.name = "hwsim",
	.irq_mask = nothing_to_mask,
	.irq_unmask = nothing_to_mask,
	.irq_set_affinity = set_affinity,
};

static void deliver(struct irq_work *work)
{
	generic_handle_irq(container_of(work, struct hwsim_irq, work)->number);
}

int hwsim_irq_create(struct hwsim_irq *irq)
{
	irq->number = irq_alloc_desc_from(1, NUMA_NO_NODE);
	if (irq->number < 0)
		return irq->number;

	irq->work = IRQ_WORK_INIT_HARD(deliver);
	irq_set_chip_data(irq->number, irq);
	irq_set_chip_and_handler(irq->number, &hwsim_chip, handle_simple_irq);
	irq_modify_status(irq->number, IRQ_NOREQUEST | IRQ_NOAUTOEN,
			  IRQ_NOPROBE | UTRA_IRQ_MOVES_AT_ONCE);
	return 0;
}

void hwsim_irq_destroy(struct hwsim_irq *irq)
{
	irq_work_sync(&irq->work);
	irq_free_desc(irq->number);
}

/* Calls @function on the interrupt's CPU, or here if that has just gone offline. */
void hwsim_irq_on_cpu(struct hwsim_irq *irq, void (*function)(void *), void *argument)
{
	if (smp_call_function_single(READ_ONCE(irq->cpu), function, argument, true))
		function(argument);
}

static void queue_here(void *work)
{
	irq_work_queue(work);
}

/* From process context. A cross call alone would be no interrupt on the caller's own CPU. */
void hwsim_irq_raise(struct hwsim_irq *irq)
{
	hwsim_irq_on_cpu(irq, queue_here, &irq->work);
}
