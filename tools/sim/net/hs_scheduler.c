// SPDX-License-Identifier: GPL-2.0-only
/* The serving cell's MAC-hs: what to send in each subframe, and HARQ (6A.1, 6A.3, 6C.3). */
#include "feature.h"
#include "hsdpa.h"

/* A HARQ-ACK counts as sent this many standard deviations of the noise from zero. */
#define DETECTION	3.0
/* The CQI is lowered so much for each first transmission that fails. */
#define BACKOFF_STEP	0.2
#define MAX_BACKOFF	6
#define ORDER_ATTEMPTS	16
/* An order is sent and answered like the block of one more process. */
#define ORDER		HS_PROCESSES

/**
 * struct process - a HARQ process
 * @block: what it sends
 * @payload: the user's bits in that
 * @transmissions: so far; 0 when the process is free
 * @subframe: of the last one
 * @field: the slot in which its next HARQ-ACK field starts
 * @fields: that have been read
 * @correlation: their sum
 */
struct process {
	struct hs_block block;
	u32 payload;
	unsigned int transmissions;
	u32 subframe;
	u32 field;
	unsigned int fields;
	double correlation;
};

/*
 * @hoped and @certain are the first subframes in which DRX's inactivity timer has run out:
 * if the terminal got all that was sent, and by what it has answered.
 */
struct scheduler {
	double bler_target;
	double retransmissions;
	double default_cqi;

	struct net_random random;
	const struct hs_feedback *feedback;
	struct process process[HS_PROCESSES + 1];
	unsigned int unanswered;
	u32 last_id;
	u32 last_subframe;
	u32 free_from;
	u8 channel;
	u32 hoped;
	u32 certain;
	double backoff;
	u64 blocks;
	u64 repeats;
	u64 silences;
	struct net_mean first_failures;
};

static const struct net_key keys[] = {
	NET_KEY("hs-dsch", "bler-target", scheduler, bler_target, 10, 0.1, 90, "%"),
	NET_KEY("hs-dsch", "retransmissions", scheduler, retransmissions, 4, 0, 15, NULL,
		NET_KEY_WHOLE),
	NET_KEY("hs-dsch", "default-cqi", scheduler, default_cqi, 10, 1, HS_MAX_CQI, NULL,
		NET_KEY_WHOLE),
	{ }
};

static void start(struct net *net, void *state)
{
	struct scheduler *s = state;

	net_random_init(&s->random, net->seed, "mac-hs", 0);
	s->feedback = hs_feedback_of(net);
}

static bool same_cell(const struct utra_params *a, const struct utra_params *b)
{
	return !memcmp(&a->hsdpa, &b->hsdpa, sizeof(a->hsdpa)) &&
	       a->ue.hs_category == b->ue.hs_category &&
	       !memcmp(&a->link[a->hsdpa.serving_link], &b->link[b->hsdpa.serving_link],
		       sizeof(a->link[0]));
}

/* A MAC-hs reset: what was under way is sent again as new data. */
static void configure(struct net *net, void *state, const struct utra_params *old)
{
	struct scheduler *s = state;

	s->hoped = 0;
	s->certain = 0;
	if (old && same_cell(old, net->params))
		return;
	for (int i = 0; i <= ORDER; i++) {
		net->downlink.waiting += s->process[i].payload;
		s->process[i] = (struct process){ };
	}
	s->unanswered = 0;
	s->channel = 0;
}

static void adapt(struct scheduler *s, bool failed)
{
	double step = failed ? 1 : -s->bler_target / (100 - s->bler_target);

	s->backoff = net_clamp(s->backoff + BACKOFF_STEP * step, 0, MAX_BACKOFF);
	net_mean_add(&s->first_failures, failed);
}

static void conclude_block(struct net *net, struct scheduler *s, struct process *p, bool ack,
			   bool silent)
{
	if (silent)
		s->hoped = s->certain;
	else
		s->certain = p->subframe + 1 + net->params->drx.inactivity;
	if (p->transmissions == 1 && !silent)
		adapt(s, !ack);

	if (ack)
		net->downlink.delivered += p->payload;
	else if (p->transmissions > s->retransmissions)
		net->downlink.dropped += p->payload;
	else
		return;
	*p = (struct process){ };
}

static void read_answer(struct net *net, struct scheduler *s, unsigned int i)
{
	struct process *p = &s->process[i];
	double deviations;
	bool ack, silent;

	p->correlation += s->feedback->harq + net_gauss(&s->random);
	p->field += 3;
	if (++p->fields < net->params->hsdpa.ack_repeat)
		return;

	deviations = p->correlation / sqrt(p->fields);
	ack = deviations > DETECTION;
	silent = fabs(deviations) <= DETECTION;
	s->silences += silent;
	s->unanswered &= ~BIT(i);

	if (i != ORDER) {
		conclude_block(net, s, p, ack, silent);
	} else if (ack || p->transmissions == ORDER_ATTEMPTS) {
		*p = (struct process){ };
		hs_order_finish(net, ack);
	}
}

/* Whether @gaps has a slot that overlaps these units, counted from the present slot's start */
static bool hits_gap(const struct net *net, u64 gaps, unsigned int from, unsigned int to)
{
	for (unsigned int slot = from / NET_SLOT_UNITS; gaps && slot * NET_SLOT_UNITS < to; slot++) {
		if (net_in_gap(net, gaps, slot))
			return true;
	}
	return false;
}

static bool reachable(struct net *net, const struct scheduler *s, u32 subframe, unsigned int offset)
{
	const struct utra_params *p = net->params;
	unsigned int downlink = offset + NET_T0_UNITS, ack = offset + SIM_HS_ACK_START;

	if (subframe < s->free_from || !net_connected(net) ||
	    hits_gap(net, net->gaps.downlink, downlink, downlink + SIM_HS_PDSCH_END) ||
	    hits_gap(net, net->gaps.uplink, ack, ack + NET_SLOT_UNITS))
		return false;
	return !net->cpc.drx || subframe < s->hoped ||
	       subframe % p->drx.cycle == p->dtx.offset % p->drx.cycle;
}

/* The format that the CQI allows, or a smaller one that holds all that waits */
static bool fill(struct net *net, struct scheduler *s, struct process *p)
{
	const struct utra_params *params = net->params;
	int cqi = params->hsdpa.cqi_cycle ? s->feedback->cqi : s->default_cqi;
	struct hs_format f = { };

	if (cqi < 1)
		return false;
	cqi = max_t(int, cqi - (int)(s->backoff + 0.5), 1);
	for (int row = 1; row <= cqi && f.bits < net->downlink.waiting; row++)
		f = hs_format_of(params->ue.hs_category, params->hsdpa.qam64, row);

	p->block = (struct hs_block){
		.subframe = { .codes = f.codes, .modulation = f.modulation,
			      .process = p - s->process },
		.bits = f.bits,
		.power = net_linear(params->hsdpa.power_offset / 10.0 + f.delta_db),
		.id = ++s->last_id,
	};
	p->payload = min_t(u64, f.bits, net->downlink.waiting);
	net->downlink.waiting -= p->payload;
	return true;
}

/* An order goes first, then the retransmission that has waited longest, then new data. */
static struct process *choose(struct net *net, struct scheduler *s)
{
	const struct hs_order *order = s->unanswered & BIT(ORDER) ? NULL : hs_order_next(net);
	struct process *repeat = NULL, *idle = NULL;

	if (order) {
		s->process[ORDER].block.subframe = (struct sim_hs_subframe){
			.order = order->type, .order_bits = order->bits
		};
		return &s->process[ORDER];
	}

	net_for_each(i, (BIT(net->params->hsdpa.harq_processes) - 1) & ~s->unanswered) {
		struct process *p = &s->process[i];

		if (!p->transmissions)
			idle = idle ?: p;
		else if (!repeat || p->subframe < repeat->subframe)
			repeat = p;
	}
	if (repeat)
		return repeat;
	return idle && net->downlink.waiting && fill(net, s, idle) ? idle : NULL;
}

static void send(struct net *net, struct scheduler *s, struct process *p, u32 subframe,
		 unsigned int offset)
{
	const struct utra_params *params = net->params;

	/* In consecutive subframes the terminal may listen to just the same HS-SCCH. */
	if (subframe != s->last_subframe + 1)
		s->channel = (s->channel + 1) % params->hsdpa.n_scch_codes;
	s->last_subframe = subframe;
	s->free_from = subframe + max_t(unsigned int, params->hsdpa.ack_repeat,
					hs_inter_tti(params->ue.hs_category));
	if (p->block.bits) {
		s->hoped = subframe + 1 + params->drx.inactivity;
		s->blocks++;
		s->repeats += !!p->transmissions;
	}

	p->block.subframe.channel = s->channel;
	p->transmissions++;
	p->subframe = subframe;
	p->field = net->now + (offset + SIM_HS_ACK_START) / NET_SLOT_UNITS;
	p->fields = 0;
	p->correlation = 0;
	s->unanswered |= BIT(p - s->process);
	hs_air_send(net, &p->block, offset);
}

static void uplink(struct net *net, void *state)
{
	int offset = sim_hs_scch_offset(net->session->setup, net->now);
	struct scheduler *s = state;
	struct process *p;
	u32 subframe;

	net_for_each(i, s->unanswered) {
		if (s->process[i].field == net->now)
			read_answer(net, s, i);
	}
	if (offset < 0 || !net->params->hsdpa.present)
		return;

	/* 5 CFN_DRX + S_DRX: that of the nearest subframe of the downlink frame (6C.3) */
	subframe = ((u64)net->now * NET_SLOT_UNITS + offset + NET_T0_UNITS + NET_SUBFRAME_UNITS / 2) /
		   NET_SUBFRAME_UNITS;
	p = reachable(net, s, subframe, offset) ? choose(net, s) : NULL;
	if (p)
		send(net, s, p, subframe, offset);
}

static void summary(struct net *net, void *state, struct net_summary *out)
{
	const struct scheduler *s = state;

	if (!s->blocks)
		return;
	net_summary_group(out, "hsdpa", "HSDPA", NET_NONE);
	net_summary_count(out, "blocks", "blocks sent", s->blocks);
	net_summary_count(out, "retransmissions", "of which retransmissions", s->repeats);
	net_summary_count(out, "unanswered", "no answer detected", s->silences);
	net_summary_number(out, "bler_percent", "first transmissions failed",
			   100 * net_mean(&s->first_failures), 1, "%");
}

static const struct net_feature scheduler_feature = {
	.name = "hs-scheduler",
	.order = NET_ORDER_TRANSPORT + 30,
	.size = sizeof(struct scheduler),
	.keys = keys,
	.start = start,
	.configure = configure,
	.uplink = uplink,
	.summary = summary,
};
NET_FEATURE(scheduler_feature);
