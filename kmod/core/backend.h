/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * All that the glue for a bus, or for a vendor's silicon, sees of the driver.
 *
 *	probe:	utra_device_create(), request the interrupt, utra_device_register()
 *	remove:	utra_device_unregister(), free the interrupt, utra_device_put()
 *
 * Silicon with another register layout passes ordinary memory as the mailbox.
 * Its glue translates reports before utra_device_interrupt(), and commands in
 * its doorbell.
 */
#ifndef UTRA_CORE_BACKEND_H
#define UTRA_CORE_BACKEND_H

#include <linux/types.h>

struct device;
struct utra_device;

/**
 * struct utra_backend_ops - what differs between accelerators
 * @bus: the name that user space sees
 * @doorbell: tells the accelerator that a command or the control word has been
 *	written, and must order itself after those writes as writel() does.
 *	Called in softirq and in process context, maybe at once; must not sleep.
 * @start: optional; readies the accelerator before it is told to run. May sleep.
 * @stop: optional; undoes @start after the last slot. May sleep.
 */
struct utra_backend_ops {
	const char *bus;
	void (*doorbell)(void *priv);
	int (*start)(void *priv);
	void (*stop)(void *priv);
};

/**
 * struct utra_backend - one accelerator
 * @ops: its operations
 * @priv: their argument
 * @mailbox: laid out as in utra_hw.h, and aligned to 8 bytes
 * @size: bytes mapped at @mailbox
 *
 * The driver uses none of these once utra_device_unregister() has returned.
 */
struct utra_backend {
	const struct utra_backend_ops *ops;
	void *priv;
	void __iomem *mailbox;
	resource_size_t size;
};

struct utra_device *utra_device_create(struct device *parent, const struct utra_backend *backend);
int utra_device_register(struct utra_device *dev);
void utra_device_unregister(struct utra_device *dev);
void utra_device_put(struct utra_device *dev);
void utra_device_interrupt(struct utra_device *dev);

#endif /* UTRA_CORE_BACKEND_H */
