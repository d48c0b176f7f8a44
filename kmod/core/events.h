/* SPDX-License-Identifier: GPL-2.0-only */
/* Events, on their way from the slot path to netlink. */
#ifndef UTRA_CORE_EVENTS_H
#define UTRA_CORE_EVENTS_H

#include <linux/atomic.h>
#include <linux/workqueue.h>
#include <utra_hw.h>

#define UTRA_EVENT_RING		128

struct utra_event {
	u32 seq;
	struct utra_hw_event what;
};

/**
 * struct utra_events - a ring with one writer and one reader, and no lock
 * @seq: the next event's number; a lost event uses one up too
 * @head: events ever queued
 * @tail: events ever taken out, by @work
 * @lost: events that found the ring full, or no memory for their message
 * @work: multicasts, which takes as long as there are listeners
 * @ring: the events
 */
struct utra_events {
	u32 seq;
	unsigned int head;
	unsigned int tail;
	atomic64_t lost;
	struct work_struct work;
	struct utra_event ring[UTRA_EVENT_RING];
};

void utra_events_init(struct utra_events *events);
void utra_events_post(struct utra_events *events, const struct utra_hw_event *list,
		      unsigned int most);
void utra_events_flush(struct utra_events *events);

#endif /* UTRA_CORE_EVENTS_H */
