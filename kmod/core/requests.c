// SPDX-License-Identifier: GPL-2.0-only
/* The MAC's requests, on their way from netlink to the slot path. */
#include "core/device.h"

void utra_requests_init(struct utra_requests *queue)
{
	spin_lock_init(&queue->lock);
}

static void set_open(struct utra_requests *queue, bool open)
{
	spin_lock(&queue->lock);
	queue->open = open;
	spin_unlock(&queue->lock);
}

void utra_requests_open(struct utra_requests *queue)
{
	set_open(queue, true);
}

/* Refuses what is still queued, as the engine would. The slot path must have stopped. */
void utra_requests_close(struct utra_device *dev)
{
	struct utra_requests *queue = &dev->requests;

	set_open(queue, false);
	for (; queue->tail != queue->head; queue->tail++) {
		const struct utra_hw_request *left = &queue->ring[queue->tail % UTRA_REQUEST_RING];
		struct utra_hw_event refusal = {
			.type = UTRA_EVENT_REQUEST_REFUSED,
			.cause = UTRA_CAUSE_WRONG_STATE,
			.index = left->type,
			.value = cpu_to_le16(left->tag),
			.frame = cpu_to_le16(dev->l1.frame),
			.slot = dev->l1.slot,
		};

		dev->l1.counters.refused_requests++;
		utra_events_post(&dev->events, &refusal, 1);
	}
}

/* Returns 0, -ENETDOWN on a stopped device, or -ENOSPC. Process context. */
int utra_requests_add(struct utra_requests *queue, const struct utra_hw_request *request)
{
	int err = 0;

	spin_lock(&queue->lock);
	if (!queue->open) {
		err = -ENETDOWN;
	/* Pairs with the release in utra_requests_consume(). */
	} else if (queue->head - smp_load_acquire(&queue->tail) == UTRA_REQUEST_RING) {
		err = -ENOSPC;
	} else {
		queue->ring[queue->head % UTRA_REQUEST_RING] = *request;
		/* Pairs with the acquire in utra_requests_peek(). */
		smp_store_release(&queue->head, queue->head + 1);
	}
	spin_unlock(&queue->lock);
	return err;
}
