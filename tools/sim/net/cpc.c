// SPDX-License-Identifier: GPL-2.0-only
/* The Node B's record of DTX, DRX and HS-SCCH-less operation, and its orders (6A.1, 6C). */
#include "common/word.h"
#include "feature.h"
#include "hsdpa.h"

#define BOTH	(UTRA_HW_ORDER_DTX | UTRA_HW_ORDER_DRX)
/* An order acts at most this many slots after its ACK has been read. */
#define ORDER_SLOTS	3

/**
 * struct cpc - what the terminal has been told
 * @enabled_from: the frame in which the enabling delay ends
 * @ordered: the bits of the last order that it acknowledged
 * @doubtful: bits that a later order may have set unbeknown to us
 * @waiting: orders that are not through yet
 * @scch_less_off: that order deactivated HS-SCCH-less operation
 * @settled: the slot from which it has acted
 */
struct cpc {
	u32 enabled_from;
	u8 ordered;
	u8 doubtful;
	unsigned int waiting;
	bool scch_less_off;
	u32 settled;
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
	if (!old || !p->scch_less.present || serving_code(old) != serving_code(p))
		cpc->scch_less_off = false;
}

bool hs_scch_less_active(const struct net *net)
{
	const struct cpc *cpc = net_state(net, &cpc_feature);

	return net->params->scch_less.present && !cpc->scch_less_off && !cpc->waiting &&
	       net->now >= cpc->settled;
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
	cpc->scch_less_off = !(order->bits & UTRA_HW_ORDER_SCCH_LESS);
	cpc->settled = net->now + ORDER_SLOTS;
	if (!cpc->waiting)
		cpc->doubtful = 0;
}

static int parse_order(struct net *net, struct net_cue *cue, char **words)
{
	int dtx = word_to_bool(words[1]), drx = word_to_bool(words[3]);
	int scch_less = net->params->scch_less.present;

	if (words[4])
		scch_less = words[5] && word_equal(words[4], "scch-less") ?
			    word_to_bool(words[5]) : -1;
	if (!word_equal(words[0], "dtx") || !word_equal(words[2], "drx") || dtx < 0 || drx < 0 ||
	    scch_less < 0)
		return net_refuse(net, "expected 'order dtx on|off drx on|off', and maybe 'scch-less on|off'");
	if (words[4] && !net->params->scch_less.present)
		return net_refuse(net, "this order needs [scch-less] in the configuration");
	if (!net->params->dtx.present && (dtx || !words[4]))
		return net_refuse(net, "an order needs [dtx] in the configuration");
	if (drx && !dtx)
		return net_refuse(net, "DRX cannot be on while DTX is off");
	cue->value[0] = (dtx ? UTRA_HW_ORDER_DTX : 0) | (drx ? UTRA_HW_ORDER_DRX : 0) |
			(scch_less ? UTRA_HW_ORDER_SCCH_LESS : 0);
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
	{ "order", "dtx on|off drx on|off [scch-less on|off]", 4, 6, false,
	  parse_order, run_order },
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
