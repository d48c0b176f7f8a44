// SPDX-License-Identifier: GPL-2.0-only
/* A virtual accelerator as its simulator sees it: see utra_hwsim.h. */
#include <linux/miscdevice.h>
#include <linux/mm.h>
#include <linux/module.h>
#include <linux/poll.h>
#include <linux/slab.h>
#include <linux/vmalloc.h>
#include <utra_hw.h>

#include "core/backend.h"
#include "hwsim/hwsim.h"

static int hwsim_open(struct inode *inode, struct file *file)
{
	struct hwsim *sim;

	if (!capable(CAP_NET_ADMIN))
		return -EPERM;

	sim = kzalloc(sizeof(*sim), GFP_KERNEL);
	if (!sim)
		return -ENOMEM;
	sim->mailbox = vmalloc_user(UTRA_HW_SIZE);
	if (!sim->mailbox) {
		kfree(sim);
		return -ENOMEM;
	}
	mutex_init(&sim->lock);
	init_waitqueue_head(&sim->rung);
	file->private_data = sim;
	return stream_open(inode, file);
}

static int hwsim_release(struct inode *inode, struct file *file)
{
	struct hwsim *sim = file->private_data;

	if (sim->dev)
		hwsim_detach(sim);
	hwsim_clock_unload(&sim->clock);
	vfree(sim->mailbox);
	mutex_destroy(&sim->lock);
	kfree(sim);
	return 0;
}

static int hwsim_mmap(struct file *file, struct vm_area_struct *vma)
{
	struct hwsim *sim = file->private_data;

	return remap_vmalloc_range(vma, sim->mailbox, vma->vm_pgoff);
}

static int attach_once(struct hwsim *sim, const struct utra_hwsim_attach *how)
{
	int err;

	if (sim->dev)
		return -EBUSY;
	err = hwsim_clock_load(&sim->clock, how) ?: hwsim_attach(sim);
	if (err)
		hwsim_clock_unload(&sim->clock);
	return err;
}

static long hwsim_ioctl(struct file *file, unsigned int command, unsigned long argument)
{
	struct utra_hwsim_attach __user *user = (void __user *)argument;
	struct hwsim *sim = file->private_data;
	struct utra_hwsim_attach how;
	int err;

	if (command != UTRA_HWSIM_ATTACH)
		return -ENOTTY;
	/* The write shows, before anything is made, that the result can be returned. */
	if (copy_from_user(&how, user, sizeof(how)) || put_user(0, &user->dev_id))
		return -EFAULT;
	if (how.flags)
		return -EINVAL;

	mutex_lock(&sim->lock);
	err = attach_once(sim, &how);
	mutex_unlock(&sim->lock);
	return err ?: put_user(utra_device_id(sim->dev), &user->dev_id);
}

static ssize_t hwsim_write(struct file *file, const char __user *data, size_t size, loff_t *at)
{
	struct hwsim *sim = file->private_data;

	if (size != sizeof(u64))
		return -EINVAL;
	/* Pairs with the release in add_device(). */
	if (!smp_load_acquire(&sim->dev))
		return -ENOTCONN;
	hwsim_irq_raise(&sim->irq);
	return size;
}

static ssize_t hwsim_read(struct file *file, char __user *data, size_t size, loff_t *at)
{
	struct hwsim *sim = file->private_data;
	u64 rings;

	if (size < sizeof(rings))
		return -EINVAL;
	while (!(rings = (u32)atomic_xchg(&sim->rings, 0))) {
		if (file->f_flags & O_NONBLOCK)
			return -EAGAIN;
		if (wait_event_interruptible(sim->rung, atomic_read(&sim->rings)))
			return -ERESTARTSYS;
	}
	return copy_to_user(data, &rings, sizeof(rings)) ? -EFAULT : sizeof(rings);
}

static __poll_t hwsim_poll(struct file *file, poll_table *table)
{
	struct hwsim *sim = file->private_data;

	poll_wait(file, &sim->rung, table);
	/* Pairs with wq_has_sleeper() in hwsim_doorbell(). */
	smp_mb();
	return EPOLLOUT | EPOLLWRNORM | (atomic_read(&sim->rings) ? EPOLLIN | EPOLLRDNORM : 0);
}

static const struct file_operations hwsim_fops = {
	.owner = THIS_MODULE,
	.open = hwsim_open,
	.release = hwsim_release,
	.mmap = hwsim_mmap,
	.unlocked_ioctl = hwsim_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
	.write = hwsim_write,
	.read = hwsim_read,
	.poll = hwsim_poll,
};

static struct miscdevice hwsim_misc = {
	.minor = MISC_DYNAMIC_MINOR,
	.name = UTRA_HWSIM_NAME,
	.fops = &hwsim_fops,
};

static int __init hwsim_init(void)
{
	int err = hwsim_class_register();

	if (err)
		return err;
	err = misc_register(&hwsim_misc);
	if (err)
		hwsim_class_unregister();
	return err;
}
module_init(hwsim_init);

static void __exit hwsim_exit(void)
{
	misc_deregister(&hwsim_misc);
	hwsim_class_unregister();
}
module_exit(hwsim_exit);

MODULE_DESCRIPTION("Virtual baseband accelerators for utra");
MODULE_LICENSE("GPL");
