/* SPDX-License-Identifier: GPL-2.0-only */
/* The slot path, and the view that processes get of its state. */
#ifndef UTRA_CORE_SLOT_H
#define UTRA_CORE_SLOT_H

#include "core/device.h"

/**
 * struct utra_view - a device between two slots
 * @l1: a copy of the engine. Its plans last as long as the device's lock is
 *	held; on a stopped device only its counters mean anything.
 * @latency: a copy too
 * @event_seq: the number that the next event will get
 */
struct utra_view {
	struct utra_l1 l1;
	struct utra_latency latency;
	u32 event_seq;
};

void utra_slot_init(struct utra_device *dev);
int utra_slot_view(struct utra_device *dev, struct utra_view *view);

#endif /* UTRA_CORE_SLOT_H */
