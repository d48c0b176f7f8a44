// SPDX-License-Identifier: GPL-2.0-only
/* Events, on their way from the slot path to netlink. */
#include <linux/sched.h>

#include "core/device.h"
#include "core/trace.h"
#include "netlink/entry.h"

static void multicast_events(struct work_struct *work)
{
	struct utra_device *dev = container_of(work, struct utra_device, events.work);
	struct utra_events *events = &dev->events;

	/* Pairs with the release in queue_event(). */
	while (events->tail != smp_load_acquire(&events->head)) {
		if (utra_nl_notify(dev, &events->ring[events->tail % UTRA_EVENT_RING]))
			atomic64_inc(&events->lost);
		/* Pairs with the acquire in queue_event(). */
		smp_store_release(&events->tail, events->tail + 1);
		cond_resched();
	}
}

void utra_events_init(struct utra_events *events)
{
	INIT_WORK(&events->work, multicast_events);
}

static void queue_event(struct utra_events *events, const struct utra_hw_event *what)
{
	struct utra_event event = { .seq = events->seq++, .what = *what };

	trace_utra_event(container_of(events, struct utra_device, events)->id, what);

	/* Pairs with the release in multicast_events(). */
	if (events->head - smp_load_acquire(&events->tail) == UTRA_EVENT_RING) {
		atomic64_inc(&events->lost);
		return;
	}
	events->ring[events->head % UTRA_EVENT_RING] = event;
	/* Pairs with the acquire in multicast_events(). */
	smp_store_release(&events->head, events->head + 1);
}

/*
 * Numbers and queues a list that ends at a type of 0, or after @most events.
 * Context: The slot path, or under the device's lock while that is stopped.
 */
void utra_events_post(struct utra_events *events, const struct utra_hw_event *list,
		      unsigned int most)
{
	unsigned int i;

	for (i = 0; i < most && list[i].type; i++)
		queue_event(events, &list[i]);
	queue_work(system_highpri_wq, &events->work);
}

/* Sleeps until all events posted so far have gone out. */
void utra_events_flush(struct utra_events *events)
{
	flush_work(&events->work);
}
