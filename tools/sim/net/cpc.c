// SPDX-License-Identifier: GPL-2.0-only
/* The Node B's record of DTX and DRX: the enabling delay, and the orders that it sends (6C). */
#include "common/word.h"
#include "feature.h"
#include "hsdpa.h"

#define BOTH	(UTRA_HW_ORDER_DTX | UTRA_HW_ORDER_DRX)

/**
 * struct cpc - what the terminal has been told
 * @enabled_from: the frame in which the enabling delay ends
 * @ordered: the bits of the last order that it acknowledged
 * @doubtful: bits that a later order may have set unbeknown to us
 * @waiting: orders that are not through yet
 */
struct cpc {
	u32 enabled_from;
	u8 ordered;
	u8 doubtful;
	unsigned int waiting;
};

static const struct net_feature cpc_feature;

static int serving_code(const struct utra_params *p)
{
	return p->link[p->hsdpa.serving_link].scrambling_code;
}

static void configure(struct net *net, void *state, const struct utra_params *old)
{
	const struct utra_params *p = net->params;
	struct cpc *cpc = state;

	if (!old || memcmp(&old->dtx, &p->dtx, sizeof(p->dtx))) {
		cpc->enabled_from = net->frame + p->dtx.enabling_delay;
		cpc->ordered = BOTH;
	} else if (serving_code(old) != serving_code(p)) {
		cpc->ordered = BOTH;
	}
}

/* In doubt it assumes DTX and DRX, which is safe either way. */
static void transmit(struct net *net, void *state)
{
	const struct cpc *cpc = state;
	u8 bits = cpc->ordered | cpc->doubtful;
	bool enabled = net->params->dtx.present && net->frame >= cpc->enabled_from;

	net->cpc = (struct net_cpc){
		.enabled = enabled,
		.dtx = enabled && bits & UTRA_HW_ORDER_DTX,
		.drx = enabled && bits & UTRA_HW_ORDER_DRX && net->params->drx.present,
	};
}

static void order_done(struct net *net, const struct hs_order *order, bool acknowledged)
{
	struct cpc *cpc = net_state(net, &cpc_feature);

	cpc->waiting--;
	if (!acknowledged)
		return;
	cpc->ordered = order->bits;
	if (!cpc->waiting)
		cpc->doubtful = 0;
}

static int parse_order(struct net *net, struct net_cue *cue, char **words)
{
	int dtx = word_to_bool(words[1]), drx = word_to_bool(words[3]);

	if (!word_equal(words[0], "dtx") || !word_equal(words[2], "drx") || dtx < 0 || drx < 0)
		return net_refuse(net, "expected 'order dtx on|off drx on|off'");
	if (!net->params->dtx.present)
		return net_refuse(net, "an order needs [dtx] in the configuration");
	if (drx && !dtx)
		return net_refuse(net, "DRX cannot be on while DTX is off");
	cue->value[0] = (dtx ? UTRA_HW_ORDER_DTX : 0) | (drx ? UTRA_HW_ORDER_DRX : 0);
	return 0;
}

static int run_order(struct net *net, void *state, const struct net_cue *cue)
{
	struct hs_order order = { UTRA_HW_ORDER_CPC, cue->value[0], order_done };
	struct cpc *cpc = state;

	cpc->doubtful |= order.bits;
	cpc->waiting++;
	return hs_order_queue(net, &order);
}

static const struct net_action actions[] = {
	{ "order", "dtx on|off drx on|off", 4, 4, false, parse_order, run_order },
	{ }
};

static const struct net_feature cpc_feature = {
	.name = "cpc",
	.order = NET_ORDER_CELLS + 10,
	.size = sizeof(struct cpc),
	.actions = actions,
	.configure = configure,
	.transmit = transmit,
};
NET_FEATURE(cpc_feature);
