// SPDX-License-Identifier: GPL-2.0-only
/* HS-SCCH orders that wait for the scheduler. */
#include "common/diag.h"
#include "feature.h"
#include "hsdpa.h"

#define MAX_WAITING	64

struct hs_orders {
	struct hs_order queue[MAX_WAITING];
	unsigned int head;
	unsigned int tail;
};

static const struct net_feature hs_orders_feature = {
	.name = "hs-orders",
	.size = sizeof(struct hs_orders),
};
NET_FEATURE(hs_orders_feature);

int hs_order_queue(struct net *net, const struct hs_order *order)
{
	struct hs_orders *orders = net_state(net, &hs_orders_feature);

	if (orders->tail - orders->head == MAX_WAITING) {
		message("at row %u, more than %d HS-SCCH orders wait to be sent", net->row,
			MAX_WAITING);
		return -1;
	}
	orders->queue[orders->tail++ % MAX_WAITING] = *order;
	return 0;
}

const struct hs_order *hs_order_next(struct net *net)
{
	const struct hs_orders *orders = net_state(net, &hs_orders_feature);
	const struct hs_order *order = &orders->queue[orders->head % MAX_WAITING];

	/* The terminal would discard a CPC order during the enabling delay (6A.1.1). */
	if (orders->head == orders->tail ||
	    (order->type == UTRA_HW_ORDER_CPC && net->params->dtx.present && !net->cpc.enabled))
		return NULL;
	return order;
}

void hs_order_finish(struct net *net, const char *event, bool acknowledged)
{
	struct hs_orders *orders = net_state(net, &hs_orders_feature);
	struct hs_order order = orders->queue[orders->head++ % MAX_WAITING];

	net_event(net, event, NULL, 0);
	if (order.done)
		order.done(net, &order, acknowledged);
}
