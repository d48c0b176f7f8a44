/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A device, as the core and the netlink commands see it.
 *
 * The slot path takes no lock. While a device runs, it alone writes the
 * engine's state, and processes reach it in three ways: a plan through
 * @wanted, requests through a ring, and copies of the state under @slot_seq.
 * A process that has to know that a slot is over waits for it, never the other
 * way round. While a device is stopped, the holder of @lock owns everything.
 */
#ifndef UTRA_CORE_DEVICE_H
#define UTRA_CORE_DEVICE_H

#include <linux/atomic.h>
#include <linux/kref.h>
#include <linux/mutex.h>
#include <linux/seqlock.h>

#include "core/backend.h"
#include "core/compat.h"
#include "core/events.h"
#include "core/latency.h"
#include "core/recorder.h"
#include "core/recovery.h"
#include "core/requests.h"
#include "l1/l1.h"

/**
 * struct utra_device - an accelerator and its engine
 * @bh: runs the slot path
 * @interrupts: taken so far
 * @raised: when the oldest interrupt came that still waits for the slot path, or 0
 * @backend: the accelerator; not to be used once @registered has been cleared
 * @running: written under @lock; the slot path does nothing without it
 * @selftest: answers the slots in place of the engine, or NULL; written under @lock
 * @late_known: @late has been read since the start
 * @late: the accelerator's count of late commands, as last reported
 * @slot_seq: odd while the slot path changes @l1 and @latency
 * @wanted: the plan that should be in force, or NULL for no change; written
 *	under @lock
 * @in_force: the engine's plan when the last slot ended
 * @in: the slot's input
 * @out: the slot's output
 * @l1: the engine
 * @latency: of its answers
 * @requests: from netlink to the slot path
 * @events: from the slot path to netlink
 * @recorder: the last slots
 * @lock: serialises start, stop, transactions and removal, and keeps the plans
 * @registered: the accelerator may be used; under @lock
 * @latest: the last plan committed; under @lock
 * @previous: the plan that was in force at that commit, or NULL; under @lock
 * @recovery: the watchdog and outages; under @lock
 * @board: from the accelerator's identity and the board's calibration
 * @gain_offset: from that calibration
 * @irq: the slot interrupt, or 0
 * @parent: the device on its bus
 * @bus: name of that bus
 * @id: N in utraN
 * @ref: held by the backend and by every netlink command in progress
 */
struct utra_device {
	struct utra_bh bh;
	atomic64_t interrupts;
	unsigned long raised;
	struct utra_backend backend;
	bool running;
	struct utra_selftest *selftest;
	bool late_known;
	u8 late;
	seqcount_t slot_seq;
	const struct utra_plan *wanted;
	const struct utra_plan *in_force;
	struct utra_input in;
	struct utra_output out;
	struct utra_l1 l1;
	struct utra_latency latency;
	struct utra_requests requests;
	struct utra_events events;
	struct utra_recorder recorder;

	struct mutex lock;	/* see above */
	bool registered;
	struct utra_plan *latest;
	struct utra_plan *previous;
	struct utra_recovery recovery;

	struct utra_board board;
	s32 gain_offset;
	unsigned int irq;
	struct device *parent;
	char bus[16];
	u32 id;
	struct kref ref;
};

/* These return a reference, or NULL. The second finds the first device from @id on. */
struct utra_device *utra_device_get(u32 id);
struct utra_device *utra_device_get_from(unsigned long id);

int utra_device_lock(struct utra_device *dev);

static inline void utra_device_unlock(struct utra_device *dev)
{
	mutex_unlock(&dev->lock);
}

int utra_device_check(struct utra_device *dev);
int utra_device_start(struct utra_device *dev, const struct utra_start *start,
		      struct utra_refusal *why);
void utra_device_stop(struct utra_device *dev);

#endif /* UTRA_CORE_DEVICE_H */
