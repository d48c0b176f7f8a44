/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * All that the glue for a bus, or for a vendor's silicon, sees of the driver.
 *
 *	probe:	utra_device_create(), request the interrupt, utra_device_register()
 *	remove:	utra_device_unregister(), free the interrupt, utra_device_put()
 *	outage:	utra_device_quiesce(), lose the accelerator, utra_device_recover()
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
 * @reset: optional; resets the stopped accelerator. May sleep.
 */
struct utra_backend_ops {
	const char *bus;
	void (*doorbell)(void *priv);
	int (*start)(void *priv);
	void (*stop)(void *priv);
	int (*reset)(void *priv);
};

/**
 * struct utra_calibration - what firmware knows of the board around an accelerator
 * @max_power: 0.001 dBm; the lower of this and the accelerator's own limit holds
 * @gain_offset: 0.001 dB; see struct utra_hw_control
 * @limited: @max_power is given
 */
struct utra_calibration {
	s32 max_power;
	s32 gain_offset;
	bool limited;
};

/**
 * struct utra_backend - one accelerator
 * @ops: its operations
 * @priv: their argument
 * @mailbox: laid out as in utra_hw.h, and aligned to 8 bytes
 * @size: bytes mapped at @mailbox
 * @calibration: may be all zero
 *
 * The driver uses none of these once utra_device_unregister() has returned.
 */
struct utra_backend {
	const struct utra_backend_ops *ops;
	void *priv;
	void __iomem *mailbox;
	resource_size_t size;
	struct utra_calibration calibration;
};

/* Why a bus takes an accelerator away. Outages may overlap. */
enum utra_outage {
	UTRA_OUTAGE_SUSPEND,
	UTRA_OUTAGE_SHUTDOWN,
	UTRA_OUTAGE_BUS_ERROR,
	UTRA_OUTAGE_BUS_RESET,
};

struct utra_device *utra_device_create(struct device *parent, const struct utra_backend *backend);
int utra_device_register(struct utra_device *dev, unsigned int irq);
void utra_device_unregister(struct utra_device *dev);
void utra_device_put(struct utra_device *dev);
void utra_device_interrupt(struct utra_device *dev);
u32 utra_device_id(const struct utra_device *dev);

void utra_device_quiesce(struct utra_device *dev, enum utra_outage outage);
int utra_device_recover(struct utra_device *dev, enum utra_outage outage);
void utra_device_lost(struct utra_device *dev, enum utra_outage outage, int err);

#endif /* UTRA_CORE_BACKEND_H */
