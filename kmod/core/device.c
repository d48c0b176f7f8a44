// SPDX-License-Identifier: GPL-2.0-only
/* A device's life: creation, registration, start, stop and removal. */
#include <linux/device.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/xarray.h>

#include "core/config.h"
#include "core/device.h"
#include "core/mailbox.h"
#include "core/slot.h"

/* The most memory that a device may hold, with a plan in force and one waiting */
static_assert(2 * sizeof(struct utra_device) + 2 * ALIGN(sizeof(struct utra_plan), SZ_4K) <=
	      SZ_128K);

/* Registered devices by id. While one is in here, its backend holds a reference. */
static DEFINE_XARRAY_ALLOC(utra_devices);

/**
 * utra_device_create() - check an accelerator's identity, and make a device for it
 * @parent: the device on its bus
 * @backend: the accelerator; it is copied
 *
 * Nothing is written to the accelerator yet.
 *
 * Context: Process context.
 * Return: A reference to the device, or an ERR_PTR(): -ENODEV if this is no
 * accelerator, -EPROTO if it keeps another contract.
 */
struct utra_device *utra_device_create(struct device *parent, const struct utra_backend *backend)
{
	struct utra_device *dev;
	struct utra_identity identity;
	int err;

	err = utra_mailbox_identify(backend, parent, &identity);
	if (err)
		return ERR_PTR(err);

	dev = kzalloc(sizeof(*dev), GFP_KERNEL);
	if (!dev)
		return ERR_PTR(-ENOMEM);
	err = utra_recorder_init(&dev->recorder) ?: utra_config_init(dev);
	if (err) {
		utra_recorder_free(&dev->recorder);
		kfree(dev);
		return ERR_PTR(err);
	}

	dev->backend = *backend;
	dev->board = identity.board;
	dev->gain_offset = backend->calibration.gain_offset;
	dev->parent = get_device(parent);
	strscpy(dev->bus, backend->ops->bus, sizeof(dev->bus));
	kref_init(&dev->ref);
	mutex_init(&dev->lock);
	utra_slot_init(dev);
	utra_requests_init(&dev->requests);
	utra_events_init(&dev->events);
	utra_recovery_init(&dev->recovery, identity.max_silence);
	return dev;
}
EXPORT_SYMBOL_GPL(utra_device_create);

static void utra_device_release(struct kref *ref)
{
	struct utra_device *dev = container_of(ref, struct utra_device, ref);

	/* An interrupt that raced with the last stop may have left an idle run. */
	utra_bh_cancel(&dev->bh);
	cancel_delayed_work_sync(&dev->recovery.watchdog);
	utra_config_free(dev);
	utra_recorder_free(&dev->recorder);
	mutex_destroy(&dev->lock);
	put_device(dev->parent);
	kfree(dev);
}

/**
 * utra_device_put() - drop a reference
 * @dev: the device
 *
 * Context: Process context. A backend's interrupt must no longer come.
 */
void utra_device_put(struct utra_device *dev)
{
	might_sleep();
	kref_put(&dev->ref, utra_device_release);
}
EXPORT_SYMBOL_GPL(utra_device_put);

/**
 * utra_device_register() - offer a device to user space, stopped
 * @dev: the device
 * @irq: its interrupt, so that user space can pin it; or 0
 *
 * Context: Process context.
 * Return: 0 or a negative errno.
 */
int utra_device_register(struct utra_device *dev, unsigned int irq)
{
	int err;

	mutex_lock(&dev->lock);
	dev->irq = irq;
	/* Firmware, or the kernel before this one, may have left it running. */
	utra_mailbox_halt(&dev->backend);
	err = xa_alloc(&utra_devices, &dev->id, dev, xa_limit_31b, GFP_KERNEL);
	dev->registered = !err;
	mutex_unlock(&dev->lock);

	if (!err)
		dev_info(dev->parent, "utra%u, capabilities %#x, at most %d mdBm\n", dev->id,
			 dev->board.capabilities, dev->board.max_power);
	return err;
}
EXPORT_SYMBOL_GPL(utra_device_register);

/**
 * utra_device_unregister() - turn the transmitter off and withdraw the device
 * @dev: the device, registered or not
 *
 * Context: Process context.
 */
void utra_device_unregister(struct utra_device *dev)
{
	mutex_lock(&dev->lock);
	if (dev->registered) {
		if (dev->running)
			utra_device_halt(dev, UTRA_CAUSE_REMOVED);
		xa_erase(&utra_devices, dev->id);
		dev->registered = false;
	}
	mutex_unlock(&dev->lock);
}
EXPORT_SYMBOL_GPL(utra_device_unregister);

/**
 * utra_device_id() - the N of utraN
 * @dev: a registered device
 *
 * Return: That number.
 */
u32 utra_device_id(const struct utra_device *dev)
{
	return dev->id;
}
EXPORT_SYMBOL_GPL(utra_device_id);

static struct utra_device *utra_device_find(unsigned long first, unsigned long last)
{
	struct utra_device *dev;

	xa_lock(&utra_devices);
	dev = xa_find(&utra_devices, &first, last, XA_PRESENT);
	if (dev)
		kref_get(&dev->ref);
	xa_unlock(&utra_devices);
	return dev;
}

struct utra_device *utra_device_get(u32 id)
{
	return utra_device_find(id, id);
}

struct utra_device *utra_device_get_from(unsigned long id)
{
	return utra_device_find(id, ULONG_MAX);
}

/* Takes the lock of a device that is still there. Returns 0, -ENODEV or -EINTR. */
int utra_device_lock(struct utra_device *dev)
{
	if (mutex_lock_killable(&dev->lock))
		return -EINTR;
	if (dev->registered)
		return 0;
	mutex_unlock(&dev->lock);
	return -ENODEV;
}

/*
 * Checks that the accelerator is there, and can do all that plans were validated
 * for. Returns 0, -EHOSTDOWN during an outage, or -EIO.
 */
int utra_device_check(struct utra_device *dev)
{
	struct utra_identity now;

	lockdep_assert_held(&dev->lock);

	if (dev->recovery.outages)
		return -EHOSTDOWN;
	if (utra_mailbox_identify(&dev->backend, dev->parent, &now))
		return -EIO;
	if (now.board.max_power < dev->board.max_power ||
	    dev->board.capabilities & ~now.board.capabilities) {
		dev_err(dev->parent, "the accelerator can do less than at probe; bind it anew\n");
		return -EIO;
	}
	WRITE_ONCE(dev->recovery.max_silence, now.max_silence);
	return 0;
}

/* Starts a stopped device with its last configuration. Only -EINVAL may come with @why. */
int utra_device_start(struct utra_device *dev, const struct utra_start *start,
		      struct utra_refusal *why)
{
	const struct utra_backend *backend = &dev->backend;
	int err;

	lockdep_assert_held(&dev->lock);

	err = utra_device_check(dev) ?: utra_config_check(dev, why);
	if (!err && backend->ops->start)
		err = backend->ops->start(backend->priv);
	if (err)
		return err;

	utra_config_load(dev);
	utra_l1_start(&dev->l1, dev->latest, start);
	utra_recorder_start(dev);
	dev->late_known = false;
	dev->latency.has_worst = false;
	WRITE_ONCE(dev->raised, 0);
	utra_requests_open(&dev->requests);
	/* Hands the engine to the slot path, which acquires this. */
	smp_store_release(&dev->running, true);
	utra_mailbox_run(backend, dev->latest->bank);
	utra_watchdog_start(dev);
	return 0;
}

/* On return the last slot has been counted, and its events have been multicast. */
void utra_device_stop(struct utra_device *dev)
{
	const struct utra_backend *backend = &dev->backend;

	lockdep_assert_held(&dev->lock);
	if (!dev->running)
		return;

	WRITE_ONCE(dev->running, false);
	utra_mailbox_halt(backend);
	utra_bh_cancel(&dev->bh);
	/* One that has begun waits for our lock, and then finds nothing to do. */
	cancel_delayed_work(&dev->recovery.watchdog);
	if (backend->ops->stop)
		backend->ops->stop(backend->priv);

	utra_requests_close(dev);
	utra_events_flush(&dev->events);
	utra_config_settle(dev);
}
