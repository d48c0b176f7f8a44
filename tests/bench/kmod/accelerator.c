// SPDX-License-Identifier: GPL-2.0-only
/*
 * An accelerator, and the handlers of its interrupt. Its own work, checking a command and
 * writing the next report, comes after the doorbell and is thus not timed.
 */
#include <linux/irq.h>
#include <linux/sched.h>
#include <linux/vmalloc.h>

#include "bench.h"

/* ms; long enough to start every device before the clock */
#define MAX_SILENCE	2000
#define MAX_POWER	33000

void accelerator_post(void *mailbox, const struct utra_input *in)
{
#define POST_EXT(bit, NAME, name) \
	if (le16_to_cpu(in->report.ext) & BIT(bit)) \
		memcpy(mailbox + UTRA_HW_REPORT_EXT(bit), &in->name, sizeof(in->name));

	*(struct utra_hw_report *)(mailbox + UTRA_HW_REPORT) = in->report;
	if (likely(!in->report.ext))
		return;
	UTRA_HW_REPORT_EXTS(POST_EXT)
}

void accelerator_answered(struct accelerator *a, u64 when)
{
	struct run *run = a->run;
	u32 latency = when - a->raised;

	if (a == run->accelerators)
		run->latencies[a->slot] = latency;
	run->results.worst = max(run->results.worst, latency);
	run->results.late += latency > run->setup.deadline;
	if (run->setup.mode != BENCH_FLOOR &&
	    memcmp(a->mailbox + UTRA_HW_COMMAND, &run->out[a->slot].command,
		   sizeof(struct utra_hw_command)))
		run->results.wrong++;

	WRITE_ONCE(a->slot, a->slot + 1);
	if (a->slot < run->setup.slots)
		accelerator_post(a->mailbox, &run->in[a->slot]);
	if (run->setup.stride)
		timer_hasten(a);
	/* Lets the timer interrupt again; it reads this first. */
	smp_store_release(&a->raised, 0);
	if (a->slot == READ_ONCE(run->awaited))
		wake_up(&run->progress);
}

static bool module_answers(const struct run *run)
{
	return run->setup.mode == BENCH_MODULE || run->setup.mode == BENCH_STACK;
}

static void doorbell(void *priv)
{
	u64 now = bench_now();
	struct accelerator *a = priv;

	/* A start and a stop ring too. */
	if (in_serving_softirq())
		accelerator_answered(a, now);
}

static void empty_softirq(struct utra_bh *bh)
{
	accelerator_answered(container_of(bh, struct accelerator, bh), bench_now());
}

static irqreturn_t floor_interrupt(int irq, void *data)
{
	utra_bh_schedule(&((struct accelerator *)data)->bh);
	return IRQ_HANDLED;
}

static irqreturn_t module_interrupt(int irq, void *data)
{
	utra_device_interrupt(((struct accelerator *)data)->dev);
	return IRQ_HANDLED;
}

static irqreturn_t daemon_interrupt(int irq, void *data)
{
	struct task_struct *daemon = READ_ONCE(((struct accelerator *)data)->run->daemon);

	if (daemon)
		wake_up_process(daemon);
	return IRQ_HANDLED;
}

static irqreturn_t painted_interrupt(int irq, void *data)
{
	stack_interrupt(data);
	return IRQ_HANDLED;
}

static const irq_handler_t handlers[BENCH_MODES] = {
	[BENCH_FLOOR] = floor_interrupt,
	[BENCH_MODULE] = module_interrupt,
	[BENCH_DAEMON] = daemon_interrupt,
	[BENCH_STACK] = painted_interrupt,
};

/* The timer raises an ordinary interrupt of its own for it, which PREEMPT_RT can thread. */
int accelerator_create(struct accelerator *a, struct run *run)
{
	int irq;

	a->run = run;
	utra_bh_init(&a->bh, empty_softirq);
	a->mailbox = vmalloc_user(UTRA_HW_SIZE);
	if (!a->mailbox)
		return -ENOMEM;
	*(struct utra_hw_identity *)(a->mailbox + UTRA_HW_IDENTITY) = (struct utra_hw_identity){
		.magic = cpu_to_le32(UTRA_HW_MAGIC),
		.major = cpu_to_le16(UTRA_HW_MAJOR),
		.capabilities = cpu_to_le32(UTRA_HW_CAP_FDD | UTRA_HW_CAP_LCR_TDD),
		.max_power = cpu_to_le32(MAX_POWER),
		.max_silence = cpu_to_le16(module_answers(run) ? MAX_SILENCE : UTRA_HW_LOCKSTEP),
	};
	accelerator_post(a->mailbox, run->in);

	irq = irq_alloc_desc_from(1, NUMA_NO_NODE);
	if (irq < 0)
		return irq;
	a->irq = irq;
	irq_set_chip_and_handler(irq, &dummy_irq_chip, handle_simple_irq);
	irq_modify_status(irq, IRQ_NOREQUEST | IRQ_NOAUTOEN, IRQ_NOPROBE);
	return 0;
}

int accelerator_attach(struct accelerator *a, struct device *parent)
{
	static const struct utra_backend_ops ops = { .bus = "bench", .doorbell = doorbell };
	const struct utra_backend backend = {
		.ops = &ops,
		.priv = a,
		.mailbox = (void __force __iomem *)a->mailbox,
		.size = UTRA_HW_SIZE,
	};
	struct utra_device *dev = utra_device_create(parent, &backend);
	u32 mode = a->run->setup.mode;
	int err;

	if (IS_ERR(dev))
		return PTR_ERR(dev);
	a->dev = dev;
	/* The daemon is woken from the hard interrupt even on PREEMPT_RT, which is its best case. */
	err = request_irq(a->irq, handlers[mode], mode == BENCH_DAEMON ? IRQF_NO_THREAD : 0,
			  BENCH_NAME, a);
	a->requested = !err;
	return err ?: utra_device_register(dev, a->irq);
}

/* The timer has stopped. It undoes as much as was done. */
void accelerator_destroy(struct accelerator *a)
{
	if (!a->run)
		return;
	if (a->dev)
		utra_device_unregister(a->dev);
	if (a->requested)
		free_irq(a->irq, a);
	utra_bh_cancel(&a->bh);
	if (a->dev)
		utra_device_put(a->dev);
	if (a->irq)
		irq_free_desc(a->irq);
	vfree(a->mailbox);
}
