// SPDX-License-Identifier: GPL-2.0-only
/* Losing control of an accelerator, and getting it back: watchdog, outages and reset. */
#include <linux/device.h>
#include <linux/jiffies.h>

#include "core/device.h"
#include "core/mailbox.h"

static const u8 outage_causes[] = {
	[UTRA_OUTAGE_SUSPEND] = UTRA_CAUSE_SUSPEND,
	[UTRA_OUTAGE_SHUTDOWN] = UTRA_CAUSE_SHUTDOWN,
	[UTRA_OUTAGE_BUS_ERROR] = UTRA_CAUSE_BUS_ERROR,
	[UTRA_OUTAGE_BUS_RESET] = UTRA_CAUSE_BUS_RESET,
};

/* The device must be stopped, since the ring of events has room for one writer. */
static void announce(struct utra_device *dev, u8 type, u8 cause, s16 value)
{
	struct utra_hw_event event = {
		.type = type,
		.cause = cause,
		.value = cpu_to_le16(value),
		.frame = cpu_to_le16(dev->l1.frame),
		.slot = dev->l1.slot,
	};

	utra_events_post(&dev->events, &event, 1);
	utra_events_flush(&dev->events);
}

/* Stops a device that nobody asked to stop, and says why. */
void utra_device_halt(struct utra_device *dev, u8 cause)
{
	bool was_running = dev->running;

	utra_device_stop(dev);
	announce(dev, UTRA_EVENT_HALTED, cause, was_running);
}

static u32 slots_answered(const struct utra_device *dev)
{
	/* The slot path writes it meanwhile; any change is progress. */
	return data_race(dev->l1.counters.slots);
}

void utra_watchdog_start(struct utra_device *dev)
{
	struct utra_recovery *recovery = &dev->recovery;
	unsigned long patience = msecs_to_jiffies(recovery->max_silence);

	if (!recovery->max_silence)
		return;
	recovery->slots = slots_answered(dev);
	recovery->interrupts = atomic64_read(&dev->interrupts);
	/* The present jiffy may be nearly over. */
	recovery->due = jiffies + patience + 1;
	mod_delayed_work(system_wq, &recovery->watchdog, patience + 1);
}

static void look_for_progress(struct utra_device *dev)
{
	bool silent = dev->recovery.interrupts == (u32)atomic64_read(&dev->interrupts);

	if (slots_answered(dev) != dev->recovery.slots) {
		utra_watchdog_start(dev);
		return;
	}

	utra_device_stop(dev);
	dev->l1.counters.watchdog_timeouts++;
	dev_err(dev->parent, "utra%u stopped: no %s for %u ms\n", dev->id,
		silent ? "interrupt" : "usable report", dev->recovery.max_silence);
	announce(dev, UTRA_EVENT_HALTED,
		 silent ? UTRA_CAUSE_SILENT_INTERRUPT : UTRA_CAUSE_BAD_REPORTS, true);
}

static void run_watchdog(struct work_struct *work)
{
	struct utra_device *dev = container_of(work, struct utra_device, recovery.watchdog.work);

	mutex_lock(&dev->lock);
	/* While we waited for the lock it may have been stopped, and even started again. */
	if (dev->running && dev->recovery.max_silence && time_after_eq(jiffies, dev->recovery.due))
		look_for_progress(dev);
	mutex_unlock(&dev->lock);
}

void utra_recovery_init(struct utra_recovery *recovery, unsigned int max_silence)
{
	recovery->max_silence = max_silence;
	INIT_DELAYED_WORK(&recovery->watchdog, run_watchdog);
}

static int give_up(struct utra_device *dev, u8 cause, int err)
{
	dev->l1.counters.failed_recoveries++;
	dev_err(dev->parent, "utra%u did not come back: %pe\n", dev->id, ERR_PTR(err));
	announce(dev, UTRA_EVENT_RECOVERY_FAILED, cause, -err);
	return err;
}

/* Time has passed, so a call never goes on where it was: it synchronises afresh. */
static int restore(struct utra_device *dev, u8 cause)
{
	struct utra_start start = { .seed = dev->l1.random };
	struct utra_refusal why;
	int err;

	utra_mailbox_await(&dev->backend);
	err = utra_device_check(dev);
	if (err)
		return give_up(dev, cause, err);

	/* The last halt may not have got through, and a reset loses the gain offset. */
	utra_mailbox_halt(&dev->backend);
	announce(dev, UTRA_EVENT_RECOVERED, cause, dev->recovery.started);
	err = dev->recovery.started ? utra_device_start(dev, &start, &why) : 0;
	return err ? give_up(dev, cause, err) : 0;
}

int utra_device_reset(struct utra_device *dev)
{
	const struct utra_backend *backend = &dev->backend;
	int err;

	lockdep_assert_held(&dev->lock);
	if (dev->recovery.outages)
		return -EHOSTDOWN;

	utra_device_halt(dev, UTRA_CAUSE_RESET);
	dev->l1.counters.resets++;
	err = backend->ops->reset ? backend->ops->reset(backend->priv) : 0;
	return err ? give_up(dev, UTRA_CAUSE_RESET, err) : restore(dev, UTRA_CAUSE_RESET);
}

static void count_outage(struct utra_counters *counters, enum utra_outage outage)
{
	counters->suspends += outage == UTRA_OUTAGE_SUSPEND;
	counters->shutdowns += outage == UTRA_OUTAGE_SHUTDOWN;
	counters->bus_errors += outage == UTRA_OUTAGE_BUS_ERROR;
	counters->resets += outage == UTRA_OUTAGE_BUS_RESET;
}

/**
 * utra_device_quiesce() - turn the transmitter off before an outage
 * @dev: the device
 * @outage: which
 *
 * The driver then leaves the accelerator alone until every outage has ended.
 * The device can still be read and configured, but not started.
 *
 * Context: Process context.
 */
void utra_device_quiesce(struct utra_device *dev, enum utra_outage outage)
{
	mutex_lock(&dev->lock);
	if (dev->registered && !(dev->recovery.outages & BIT(outage))) {
		utra_device_halt(dev, outage_causes[outage]);
		count_outage(&dev->l1.counters, outage);
		dev->recovery.outages |= BIT(outage);
	}
	mutex_unlock(&dev->lock);
}
EXPORT_SYMBOL_GPL(utra_device_quiesce);

/**
 * utra_device_recover() - end an outage
 * @dev: the device
 * @outage: as given to utra_device_quiesce()
 *
 * After the last one, a device that had been started starts afresh.
 *
 * Context: Process context.
 * Return: 0, or a negative errno; the device then stays stopped, and can be reset.
 */
int utra_device_recover(struct utra_device *dev, enum utra_outage outage)
{
	unsigned int before;
	int err = 0;

	mutex_lock(&dev->lock);
	before = dev->recovery.outages;
	dev->recovery.outages &= ~BIT(outage);
	if (dev->registered && before == BIT(outage))
		err = restore(dev, outage_causes[outage]);
	mutex_unlock(&dev->lock);
	return err;
}
EXPORT_SYMBOL_GPL(utra_device_recover);

/**
 * utra_device_lost() - say that an outage could not be ended
 * @dev: the device, quiesced
 * @outage: as given to utra_device_quiesce()
 * @err: why, as a negative errno
 *
 * Context: Process context.
 */
void utra_device_lost(struct utra_device *dev, enum utra_outage outage, int err)
{
	mutex_lock(&dev->lock);
	if (dev->registered && dev->recovery.outages & BIT(outage))
		give_up(dev, outage_causes[outage], err);
	mutex_unlock(&dev->lock);
}
EXPORT_SYMBOL_GPL(utra_device_lost);
