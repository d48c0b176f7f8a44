// SPDX-License-Identifier: GPL-2.0-only
/* The Node B's HARQ: what the answer to a block or an order, or its absence, leads to (6A.1). */
#include "hs_scheduler.h"

/* A HARQ-ACK counts as sent this many standard deviations of the noise from zero. */
#define DETECTION	3.0
/* The CQI is lowered so much for each first transmission that fails. */
#define BACKOFF_STEP	0.2
#define MAX_BACKOFF	6
#define ORDER_ATTEMPTS	16
/* 6A.1.3 */
#define BLIND_RETRANSMISSIONS	2

static void adapt(struct scheduler *s, struct carrier *c, bool failed)
{
	double step = failed ? 1 : -s->bler_target / (100 - s->bler_target);

	c->backoff = net_clamp(c->backoff + BACKOFF_STEP * step, 0, MAX_BACKOFF);
	net_mean_add(&s->first_failures, failed);
}

/* Frees the blocks that are through or given up. A second block that is left becomes the first. */
static void settle(struct net *net, struct process *p, const bool ack[HS_STREAMS], bool last)
{
	struct hs_block *block = p->sent.block;

	for (int i = 0; i < HS_STREAMS; i++) {
		if (ack[i])
			net->downlink.delivered += block[i].payload;
		else if (last)
			net->downlink.dropped += block[i].payload;
		else
			continue;
		block[i] = (struct hs_block){ };
	}
	if (!block[0].bits) {
		block[0] = block[1];
		block[1] = (struct hs_block){ };
	}
	if (!block[0].bits)
		*p = (struct process){ };
}

static void conclude_blocks(struct net *net, struct scheduler *s, struct carrier *c,
			    struct process *p, const bool ack[HS_STREAMS], bool silent)
{
	if (silent)
		s->hoped = s->certain;
	else
		s->certain = p->subframe + 1 + net->params->drx.inactivity;
	for (int i = 0; i < HS_STREAMS && p->sent.block[i].bits; i++) {
		if (p->transmissions == 1 && !silent && !p->blind)
			adapt(s, c, !ack[i]);
	}
	settle(net, p, ack,
	       p->transmissions > (p->blind ? BLIND_RETRANSMISSIONS : s->retransmissions));
}

/* With no answer to go by, it is sent a fixed number of times; after paging, once. */
static void conclude_silent(struct net *net, struct scheduler *s, unsigned int i)
{
	struct process *p = &s->carrier[0].process[i];
	bool decoded[HS_STREAMS] = { };

	if (p->transmissions <= s->silent_repeats && i != ORDER && p->reach == HS_SILENT)
		return;
	if (i == ORDER) {
		*p = (struct process){ };
		hs_order_finish(net, "order-sent", false);
		return;
	}
	decoded[0] = hs_air_decoded(net, 0, i, p->sent.block[0].id);
	settle(net, p, decoded, true);
}

void hs_read_answer(struct net *net, struct scheduler *s, unsigned int cell, unsigned int i)
{
	struct carrier *c = &s->carrier[cell];
	struct process *p = &c->process[i];
	bool ack[HS_STREAMS], silent;

	for (int b = 0; b < (p->sent.block[1].bits ? 2 : 1); b++)
		p->correlation[b] += s->feedback[cell].harq[b] + net_gauss(&s->random);
	p->field += 3;
	if (++p->fields < net->params->hsdpa.ack_repeat)
		return;

	c->unanswered &= ~BIT(i);
	if (p->reach != HS_ANSWERING) {
		conclude_silent(net, s, i);
		return;
	}
	for (int b = 0; b < HS_STREAMS; b++)
		ack[b] = p->correlation[b] / sqrt(p->fields) > DETECTION;
	silent = fabs(p->correlation[0]) / sqrt(p->fields) <= DETECTION;
	s->silences += silent && !p->sent.subframe.blind;

	if (i != ORDER) {
		conclude_blocks(net, s, c, p, ack, silent);
	} else if (ack[0] || p->transmissions == ORDER_ATTEMPTS) {
		*p = (struct process){ };
		hs_order_finish(net, ack[0] ? "order-acknowledged" : "order-abandoned", ack[0]);
	}
}
