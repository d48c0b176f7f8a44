/* SPDX-License-Identifier: GPL-2.0-only */
/* The MAC's requests, on their way from netlink to the slot path. */
#ifndef UTRA_CORE_REQUESTS_H
#define UTRA_CORE_REQUESTS_H

#include <linux/spinlock.h>

#include "l1/l1.h"

#define UTRA_REQUEST_RING	64

struct utra_device;

/**
 * struct utra_requests - a ring that the slot path reads without a lock
 * @head: requests ever queued; written under @lock
 * @tail: requests ever consumed; written by the slot path
 * @open: the device runs; under @lock
 * @lock: among writers. It is not the device's, so that a request need not
 *	wait for a transaction.
 * @block_at: the position of the request that has @block, if @has_block
 * @has_block: set under @lock, and cleared when that request leaves the ring
 * @block: a transport block set
 * @ring: the requests
 */
struct utra_requests {
	unsigned int head;
	unsigned int tail;
	bool open;
	spinlock_t lock;	/* see above */
	unsigned int block_at;
	bool has_block;
	u32 block[DIV_ROUND_UP(UTRA_HW_RACH_BLOCK_MAX, sizeof(u32))];
	struct utra_hw_request ring[UTRA_REQUEST_RING];
};

void utra_requests_init(struct utra_requests *queue);
void utra_requests_open(struct utra_requests *queue);
void utra_requests_close(struct utra_device *dev);
int utra_requests_add(struct utra_requests *queue, const struct utra_hw_request *request,
		      const void *block, size_t size);
void utra_requests_pass_block(struct utra_requests *queue, unsigned int count);

/* Lists the oldest requests for a slot, and returns how many. They stay queued. */
static inline unsigned int utra_requests_peek(struct utra_requests *queue,
					      struct utra_hw_request list[UTRA_HOST_REQUESTS])
{
	/* Pairs with the release in utra_requests_add(). */
	unsigned int queued = smp_load_acquire(&queue->head) - queue->tail;
	unsigned int n;

	if (likely(!queued)) {
		list[0].type = 0;
		return 0;
	}
	for (n = 0; n < queued && n < UTRA_HOST_REQUESTS; n++)
		list[n] = queue->ring[(queue->tail + n) % UTRA_REQUEST_RING];
	if (n < UTRA_HOST_REQUESTS)
		list[n].type = 0;
	return n;
}

static inline void utra_requests_consume(struct utra_requests *queue, unsigned int count)
{
	if (likely(!count))
		return;
	utra_requests_pass_block(queue, count);
	/* Pairs with the acquire in utra_requests_add(). */
	smp_store_release(&queue->tail, queue->tail + count);
}

#endif /* UTRA_CORE_REQUESTS_H */
