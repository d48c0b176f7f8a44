// SPDX-License-Identifier: GPL-2.0-only
/* A virtual accelerator as the driver sees it. */
#include <linux/device.h>
#include <linux/interrupt.h>
#include <linux/poll.h>
#include <utra_hw.h>

#include "core/backend.h"
#include "hwsim/hwsim.h"

static void hwsim_doorbell(void *priv)
{
	struct hwsim *sim = priv;

	hwsim_clock_doorbell(sim);
	/* For its ordering, which puts it after the command */
	atomic_inc_return(&sim->rings);
	if (wq_has_sleeper(&sim->rung))
		wake_up_interruptible_poll(&sim->rung, EPOLLIN);
}

static const struct utra_backend_ops hwsim_ops = {
	.bus = "hwsim",
	.doorbell = hwsim_doorbell,
	.start = hwsim_clock_start,
	.stop = hwsim_clock_stop,
};

static irqreturn_t hwsim_interrupt(int irq, void *dev)
{
	utra_device_interrupt(dev);
	return IRQ_HANDLED;
}

/* The driver data is set, under the parent's lock, only while the device is attached. */
static void set_device(struct device *parent, struct utra_device *dev)
{
	device_lock(parent);
	dev_set_drvdata(parent, dev);
	device_unlock(parent);
}

static int quiesce(struct device *parent, enum utra_outage outage)
{
	struct utra_device *dev = dev_get_drvdata(parent);

	if (dev)
		utra_device_quiesce(dev, outage);
	return 0;
}

static int hwsim_shutdown(struct device *parent)
{
	return quiesce(parent, UTRA_OUTAGE_SHUTDOWN);
}

static int hwsim_suspend(struct device *parent)
{
	return quiesce(parent, UTRA_OUTAGE_SUSPEND);
}

static int hwsim_resume(struct device *parent)
{
	struct utra_device *dev = dev_get_drvdata(parent);

	return dev ? utra_device_recover(dev, UTRA_OUTAGE_SUSPEND) : 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(hwsim_pm_ops, hwsim_suspend, hwsim_resume);

static struct class hwsim_class = {
	.name = UTRA_HWSIM_NAME,
	.shutdown_pre = hwsim_shutdown,
	.pm = pm_sleep_ptr(&hwsim_pm_ops),
};

int hwsim_class_register(void)
{
	return class_register(&hwsim_class);
}

void hwsim_class_unregister(void)
{
	class_unregister(&hwsim_class);
}

static int add_device(struct hwsim *sim)
{
	const struct utra_backend backend = {
		.ops = &hwsim_ops,
		.priv = sim,
		.mailbox = (void __force __iomem *)sim->mailbox,
		.size = UTRA_HW_SIZE,
	};
	struct utra_device *dev = utra_device_create(sim->parent, &backend);
	int err;

	if (IS_ERR(dev))
		return PTR_ERR(dev);
	err = request_irq(sim->irq.number, hwsim_interrupt, 0, KBUILD_MODNAME, dev);
	if (err)
		goto put;
	err = utra_device_register(dev, sim->irq.number);
	if (err)
		goto free_irq;

	set_device(sim->parent, dev);
	/* Pairs with the acquire in hwsim_write(). */
	smp_store_release(&sim->dev, dev);
	return 0;

free_irq:
	free_irq(sim->irq.number, dev);
put:
	utra_device_put(dev);
	return err;
}

int hwsim_attach(struct hwsim *sim)
{
	int err = hwsim_irq_create(&sim->irq);

	if (err)
		return err;
	sim->parent = device_create(&hwsim_class, NULL, 0, NULL, "hwsim%d", sim->irq.number);
	err = PTR_ERR_OR_ZERO(sim->parent);
	if (err)
		goto destroy_irq;
	err = add_device(sim);
	if (!err)
		return 0;

	device_unregister(sim->parent);
destroy_irq:
	hwsim_irq_destroy(&sim->irq);
	return err;
}

void hwsim_detach(struct hwsim *sim)
{
	utra_device_unregister(sim->dev);
	set_device(sim->parent, NULL);
	free_irq(sim->irq.number, sim->dev);
	utra_device_put(sim->dev);
	device_unregister(sim->parent);
	hwsim_irq_destroy(&sim->irq);
}
