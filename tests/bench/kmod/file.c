// SPDX-License-Identifier: GPL-2.0-only
/* /dev/utra_bench; see api.h. */
#include <linux/miscdevice.h>
#include <linux/mm.h>
#include <linux/module.h>
#include <linux/sched/signal.h>
#include <linux/sched/task.h>
#include <linux/slab.h>
#include <linux/vmalloc.h>

#include "bench.h"

static struct miscdevice bench_misc;

static void *copy_tape(u64 address, size_t size)
{
	void *copy = vmalloc(size);

	if (copy && !copy_from_user(copy, u64_to_user_ptr(address), size))
		return copy;
	vfree(copy);
	return NULL;
}

static int set_up(struct run *run, const void __user *argument)
{
	struct bench_setup setup;
	int err = 0;
	u32 n;

	if (copy_from_user(&setup, argument, sizeof(setup)))
		return -EFAULT;
	if (run->setup.slots || !setup.slots || !setup.period || setup.mode >= BENCH_MODES ||
	    !setup.devices || setup.devices > (setup.stride ? 1 : BENCH_MAX_DEVICES) ||
	    setup.cpu >= nr_cpu_ids || !cpu_online(setup.cpu))
		return -EINVAL;

	run->setup = setup;
	run->in = copy_tape(setup.in, array_size(setup.slots, sizeof(*run->in)));
	run->out = copy_tape(setup.out, array_size(setup.slots, sizeof(*run->out)));
	run->latencies = vcalloc(setup.slots, sizeof(*run->latencies));
	if (run->in && run->out && run->latencies)
		run->accelerators = kvcalloc(setup.devices, sizeof(*run->accelerators), GFP_KERNEL);
	if (!run->accelerators)
		return -ENOMEM;
	for (n = 0; !err && n < setup.devices; n++)
		err = accelerator_create(&run->accelerators[n], run);
	return err;
}

static const struct accelerator *last(const struct run *run)
{
	return &run->accelerators[run->setup.devices - 1];
}

static int attach(struct run *run)
{
	int err = run->accelerators->dev ? -EBUSY : 0;
	u32 n;

	for (n = 0; !err && n < run->setup.devices; n++)
		err = accelerator_attach(&run->accelerators[n], bench_misc.this_device);
	return err;
}

static bool all_reached(const struct run *run, u32 slot)
{
	u32 n = run->setup.devices;

	while (n--)
		if (READ_ONCE(run->accelerators[n].slot) < slot)
			return false;
	return true;
}

/* As little as a driver can do for a daemon: no wait queue, no lock and no copy. */
static int sleep_until_interrupt(struct run *run, u64 rang)
{
	struct accelerator *a = run->accelerators;

	if (!run->daemon)
		WRITE_ONCE(run->daemon, get_task_struct(current));
	if (rang && READ_ONCE(a->raised))
		accelerator_answered(a, rang);
	if (a->slot == run->setup.slots)
		return 0;

	for (;;) {
		set_current_state(TASK_INTERRUPTIBLE);
		if (READ_ONCE(a->raised) || signal_pending(current))
			break;
		schedule();
		if (likely(READ_ONCE(a->raised)))
			return 0;
	}
	__set_current_state(TASK_RUNNING);
	return READ_ONCE(a->raised) ? 0 : -EINTR;
}

static int give_results(const struct run *run, struct bench_results __user *user)
{
	struct bench_results results = run->results;

	if (get_user(results.latencies, &user->latencies) ||
	    copy_to_user(user, &results, sizeof(results)) ||
	    copy_to_user(u64_to_user_ptr(results.latencies), run->latencies,
			 array_size(run->setup.slots, sizeof(*run->latencies))))
		return -EFAULT;
	return 0;
}

static int give_accesses(const struct run *run, struct bench_accesses __user *user)
{
	struct bench_accesses accesses = {};

	accesses_count(run, run->accelerators->mailbox, &accesses);
	return copy_to_user(user, &accesses, sizeof(accesses)) ? -EFAULT : 0;
}

static long bench_ioctl(struct file *file, unsigned int command, unsigned long argument)
{
	struct run *run = file->private_data;

	if (command == BENCH_SETUP)
		return set_up(run, (void __user *)argument);
	if (!run->accelerators || !last(run)->irq)
		return -ENOTCONN;

	switch (command) {
	case BENCH_SLEEP:
		return sleep_until_interrupt(run, argument);
	case BENCH_ATTACH:
		return attach(run);
	case BENCH_START:
		if (run->next || !last(run)->requested)
			return -EINVAL;
		timer_start(run);
		return 0;
	case BENCH_AWAIT:
		WRITE_ONCE(run->awaited, argument);
		return wait_event_interruptible(run->progress, all_reached(run, argument));
	case BENCH_RESULTS:
		return give_results(run, (void __user *)argument);
	case BENCH_COUNT:
		return run->next ? -EBUSY : give_accesses(run, (void __user *)argument);
	default:
		return -ENOTTY;
	}
}

static int bench_mmap(struct file *file, struct vm_area_struct *vma)
{
	struct run *run = file->private_data;

	if (!run->accelerators || !run->accelerators->mailbox)
		return -ENOTCONN;
	return remap_vmalloc_range(vma, run->accelerators->mailbox, vma->vm_pgoff);
}

static int bench_open(struct inode *inode, struct file *file)
{
	struct run *run = kzalloc(sizeof(*run), GFP_KERNEL);

	if (!run)
		return -ENOMEM;
	init_waitqueue_head(&run->progress);
	file->private_data = run;
	return 0;
}

static int bench_release(struct inode *inode, struct file *file)
{
	struct run *run = file->private_data;
	u32 n;

	if (run->next)
		timer_stop();
	stack_stop();
	for (n = 0; run->accelerators && n < run->setup.devices; n++)
		accelerator_destroy(&run->accelerators[n]);
	if (run->daemon)
		put_task_struct(run->daemon);
	kvfree(run->accelerators);
	vfree(run->latencies);
	vfree(run->out);
	vfree(run->in);
	kfree(run);
	return 0;
}

static const struct file_operations bench_fops = {
	.owner = THIS_MODULE,
	.open = bench_open,
	.release = bench_release,
	.mmap = bench_mmap,
	.unlocked_ioctl = bench_ioctl,
};

static struct miscdevice bench_misc = {
	.minor = MISC_DYNAMIC_MINOR,
	.name = BENCH_NAME,
	.fops = &bench_fops,
};

static int __init bench_init(void)
{
	int err = timer_init();

	if (err)
		return err;
	err = misc_register(&bench_misc);
	if (err)
		timer_exit();
	return err;
}
module_init(bench_init);

static void __exit bench_exit(void)
{
	misc_deregister(&bench_misc);
	timer_exit();
}
module_exit(bench_exit);

MODULE_DESCRIPTION("Timed accelerators for utra's benchmark");
MODULE_LICENSE("GPL");
