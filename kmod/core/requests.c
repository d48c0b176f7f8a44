// SPDX-License-Identifier: GPL-2.0-only
/* The MAC's requests, on their way from netlink to the slot path. */
#include <linux/io.h>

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

static void post_pending_events(struct utra_device *dev)
{
	struct utra_l1 *l1 = &dev->l1;
	unsigned int i;

	for (i = 0; i < l1->n_events; i++) {
		l1->event[i].frame = cpu_to_le16(l1->frame);
		l1->event[i].slot = l1->slot;
	}
	utra_events_post(&dev->events, l1->event, l1->n_events);
	l1->n_events = 0;
}

/*
 * Ends a random access and refuses what is still queued, so that nobody waits
 * for an answer. The slot path must have stopped.
 */
void utra_requests_close(struct utra_device *dev)
{
	struct utra_requests *queue = &dev->requests;

	set_open(queue, false);
	utra_l1_halt(&dev->l1, UTRA_CAUSE_STOPPED);
	post_pending_events(dev);

	for (; queue->tail != queue->head; queue->tail++) {
		const struct utra_hw_request *left = &queue->ring[queue->tail % UTRA_REQUEST_RING];

		utra_request_refused(&dev->l1, left->type, left->tag, UTRA_CAUSE_WRONG_STATE);
		post_pending_events(dev);
	}
	queue->has_block = false;
}

static int keep_block(struct utra_requests *queue, const void *block, size_t size)
{
	/* Pairs with the release in utra_requests_pass_block(). */
	if (smp_load_acquire(&queue->has_block))
		return -EBUSY;
	memcpy_and_pad(queue->block, sizeof(queue->block), block, size, 0);
	queue->block_at = queue->head;
	/* Pairs with the acquire in utra_requests_pass_block(). */
	smp_store_release(&queue->has_block, true);
	return 0;
}

/*
 * Queues a request, with a transport @block unless @size is 0. Returns 0,
 * -ENETDOWN on a stopped device, -ENOSPC, or -EBUSY while another block waits
 * for its slot. Process context.
 */
int utra_requests_add(struct utra_requests *queue, const struct utra_hw_request *request,
		      const void *block, size_t size)
{
	int err = 0;

	spin_lock(&queue->lock);
	if (!queue->open)
		err = -ENETDOWN;
	/* Pairs with the release in utra_requests_consume(). */
	else if (queue->head - smp_load_acquire(&queue->tail) == UTRA_REQUEST_RING)
		err = -ENOSPC;
	else if (size)
		err = keep_block(queue, block, size);

	if (!err) {
		queue->ring[queue->head % UTRA_REQUEST_RING] = *request;
		/* Pairs with the acquire in utra_requests_peek(). */
		smp_store_release(&queue->head, queue->head + 1);
	}
	spin_unlock(&queue->lock);
	return err;
}

/*
 * Hands the block to the accelerator if its request is among the @count just
 * answered. Only one that began an access may overwrite the last one's block.
 * The command of a message slot orders itself after these writes.
 */
void utra_requests_pass_block(struct utra_requests *queue, unsigned int count)
{
	struct utra_device *dev = container_of(queue, struct utra_device, requests);

	/* Pairs with the release in keep_block(). */
	if (!smp_load_acquire(&queue->has_block) || queue->block_at - queue->tail >= count)
		return;
	if (utra_l1_began_access(&dev->l1, &queue->ring[queue->block_at % UTRA_REQUEST_RING]))
		__iowrite32_copy(dev->backend.mailbox + UTRA_HW_RACH_BLOCK, queue->block,
				 ARRAY_SIZE(queue->block));
	/* Pairs with the acquire in keep_block(). */
	smp_store_release(&queue->has_block, false);
}
