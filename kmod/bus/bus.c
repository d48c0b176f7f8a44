// SPDX-License-Identifier: GPL-2.0-only
/* The part of probing that all buses share. */
#include <linux/device.h>
#include <linux/interrupt.h>

#include "bus/bus.h"
#include "core/backend.h"

static irqreturn_t utra_bus_interrupt(int irq, void *dev)
{
	utra_device_interrupt(dev);
	return IRQ_HANDLED;
}

static void utra_bus_put(void *dev)
{
	utra_device_put(dev);
}

static void utra_bus_unregister(void *dev)
{
	utra_device_unregister(dev);
}

/*
 * Makes the device, as @parent's driver data, and has devres remove it.
 * @find_irq is called only once the identity is known to be an accelerator's,
 * since it may write to the device.
 */
int utra_bus_probe(struct device *parent, const struct utra_backend *backend,
		   int (*find_irq)(struct device *parent))
{
	struct utra_device *dev = utra_device_create(parent, backend);
	int irq, err;

	if (IS_ERR(dev))
		return PTR_ERR(dev);
	err = devm_add_action_or_reset(parent, utra_bus_put, dev);
	if (err)
		return err;
	dev_set_drvdata(parent, dev);

	irq = find_irq(parent);
	if (irq < 0)
		return irq;
	err = devm_request_irq(parent, irq, utra_bus_interrupt, 0, KBUILD_MODNAME, dev);
	if (err)
		return dev_err_probe(parent, err, "cannot request interrupt %d\n", irq);

	return utra_device_register(dev, irq) ?:
	       devm_add_action_or_reset(parent, utra_bus_unregister, dev);
}
