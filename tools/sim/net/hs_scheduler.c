// SPDX-License-Identifier: GPL-2.0-only
/* The Node B's MAC-hs: what each cell sends in a subframe (6A.1, 6A.3, 6C.3). */
#include "hs_scheduler.h"

static const struct net_key keys[] = {
	NET_KEY("hs-dsch", "bler-target", scheduler, bler_target, 10, 0.1, 90, "%"),
	NET_KEY("hs-dsch", "retransmissions", scheduler, retransmissions, 4, 0, 15, NULL,
		NET_KEY_WHOLE),
	NET_KEY("hs-dsch", "default-cqi", scheduler, default_cqi, 10, 1, HS_MAX_CQI, NULL,
		NET_KEY_WHOLE),
	NET_KEY("hs-dsch", "silent-repeats", scheduler, silent_repeats, 1, 0, 15, NULL,
		NET_KEY_WHOLE),
	{ }
};

static void start(struct net *net, void *state)
{
	struct scheduler *s = state;

	net_random_init(&s->random, net->seed, "mac-hs", 0);
	s->feedback = hs_feedback_of(net);
	s->rx = hs_air_receiver(net);
}

static bool same_cell(const struct utra_params *a, const struct utra_params *b)
{
	return !memcmp(&a->hsdpa, &b->hsdpa, sizeof(a->hsdpa)) &&
	       a->ue.hs_category == b->ue.hs_category && a->ue.state == b->ue.state &&
	       !memcmp(&a->scch_less, &b->scch_less, sizeof(a->scch_less)) &&
	       !memcmp(&a->link[a->hsdpa.serving_link], &b->link[b->hsdpa.serving_link],
		       sizeof(a->link[0]));
}

/* What was under way is sent again as new data. */
static void flush(struct net *net, struct process *p)
{
	net->downlink.waiting += p->sent.block[0].payload + p->sent.block[1].payload;
	*p = (struct process){ };
}

static void configure(struct net *net, void *state, const struct utra_params *old)
{
	struct scheduler *s = state;
	bool reset = !old || !same_cell(old, net->params);

	s->hoped = 0;
	s->certain = 0;
	s->cells = hs_cells_configured(net->params);
	for (int n = 0; n < HS_CELLS; n++) {
		struct carrier *c = &s->carrier[n];

		if (!reset && !memcmp(&old->cell[n], &net->params->cell[n], sizeof(old->cell[n])))
			continue;
		for (int i = 0; i <= ORDER; i++)
			flush(net, &c->process[i]);
		c->unanswered = 0;
		c->channel = 0;
	}
}

/* Whether @gaps has a slot that overlaps these units, counted from the present slot's start */
static bool hits_gap(const struct net *net, u64 gaps, unsigned int from, unsigned int to)
{
	for (unsigned int slot = from / NET_SLOT_UNITS; gaps && slot * NET_SLOT_UNITS < to;
	     slot++) {
		if (net_in_gap(net, gaps, slot))
			return true;
	}
	return false;
}

static bool reachable(struct net *net, const struct scheduler *s, u32 subframe, unsigned int offset)
{
	const struct utra_params *p = net->params;
	unsigned int downlink = offset + NET_T0_UNITS, ack = offset + SIM_HS_ACK_START;

	if (subframe < s->free_from ||
	    hits_gap(net, net->gaps.downlink, downlink, downlink + SIM_HS_PDSCH_END) ||
	    hits_gap(net, net->gaps.uplink, ack, ack + NET_SLOT_UNITS))
		return false;
	return !net->cpc.drx || subframe < s->hoped ||
	       subframe % p->drx.cycle == p->dtx.offset % p->drx.cycle;
}

static void add_block(struct net *net, struct scheduler *s, struct process *p, unsigned int stream,
		      struct hs_format f)
{
	struct sim_hs_subframe *sf = &p->sent.subframe;
	u32 payload = min_t(u64, f.bits, net->downlink.waiting);

	p->sent.block[stream] = (struct hs_block){ f.bits, payload, ++s->last_id };
	sf->codes = f.codes;
	sf->modulation = max_t(u8, sf->modulation, f.modulation);
	net->downlink.waiting -= payload;
}

/* The smallest format without an HS-SCCH that holds all that waits, or for the PCCH the largest */
static struct hs_format blind_format(const struct net *net, bool pcch)
{
	const struct utra_scch_less_params *less = &net->params->scch_less;
	const struct utra_hs_paging_params *paging = &net->params->hs_paging;
	struct hs_format f = { };

	for (int i = 0; pcch && i < paging->n_sizes; i++)
		f = (struct hs_format){ max_t(u16, f.bits, hs_blind_bits(paging->sizes[i])), 1 };
	for (int i = 0; !pcch && i < less->n_sizes; i++) {
		unsigned int bits = hs_blind_bits(less->sizes[i]);
		bool second_code = less->n_second_code && less->second_code[i];

		if (bits >= net->downlink.waiting && (!f.bits || bits < f.bits))
			f = (struct hs_format){ bits, 1 + second_code };
	}
	return f;
}

static int lowered(const struct carrier *c, int cqi, int least)
{
	return max_t(int, cqi - (int)(c->backoff + 0.5), least);
}

/* Two blocks, unless the first holds all that waits */
static void fill_dual(struct net *net, struct scheduler *s, unsigned int cell, struct process *p)
{
	const struct hs_feedback *feedback = &s->feedback[cell];
	struct hs_format f[HS_STREAMS];

	for (int i = 0; i < HS_STREAMS; i++)
		f[i] = hs_dual_format_of(net->params->ue.hs_category,
					 hs_cell_of(net->params, cell).qam64,
					 lowered(&s->carrier[cell], feedback->dual_cqi[i], 0));
	add_block(net, s, p, 0, f[0]);
	if (net->downlink.waiting)
		add_block(net, s, p, 1, f[1]);
	p->sent.pci = feedback->dual_pci;
}

/* The format that the CQI allows, or a smaller one that holds all that waits */
static bool fill(struct net *net, struct scheduler *s, unsigned int cell, struct process *p,
		 enum hs_reach reach)
{
	const struct utra_params *params = net->params;
	const struct hs_feedback *feedback = &s->feedback[cell];
	struct hs_cell config = hs_cell_of(params, cell);
	bool reports = reach == HS_ANSWERING && params->hsdpa.cqi_cycle;
	int cqi = reports ? feedback->cqi : s->default_cqi;
	struct hs_format f = { };

	p->sent = (struct hs_transmission){
		.subframe.process = p - s->carrier[cell].process,
		.power = net_linear(config.power_offset_db),
		.pci = feedback->pci,
	};
	if (reach == HS_PCCH || (!cell && hs_scch_less_active(net)))
		f = blind_format(net, reach == HS_PCCH);
	p->blind = f.bits;
	if (!p->blind && reports && feedback->dual) {
		fill_dual(net, s, cell, p);
		return true;
	}
	if (!p->blind && cqi < 1)
		return false;

	cqi = lowered(&s->carrier[cell], cqi, 1);
	for (int row = 1; !p->blind && row <= cqi && f.bits < net->downlink.waiting; row++)
		f = hs_format_of(params->ue.hs_category, config.qam64, row);
	p->sent.power = net_linear(config.power_offset_db + f.delta_db);
	add_block(net, s, p, 0, f);
	return true;
}

/* An order goes first, then the retransmission that has waited longest, then new data. */
static struct process *choose(struct net *net, struct scheduler *s, unsigned int cell,
			      enum hs_reach reach)
{
	struct carrier *c = &s->carrier[cell];
	const struct hs_order *order = cell || c->unanswered & BIT(ORDER) ?
				       NULL : hs_order_next(net);
	struct process *repeat = NULL, *idle = NULL;

	if (order && reach != HS_PCCH) {
		c->process[ORDER].sent.subframe = (struct sim_hs_subframe){
			.order = order->type, .order_bits = order->bits
		};
		return &c->process[ORDER];
	}

	net_for_each(i, (BIT(net->params->hsdpa.harq_processes) - 1) & ~c->unanswered) {
		struct process *p = &c->process[i];

		if (!p->transmissions)
			idle = idle ?: p;
		else if (!repeat || p->subframe < repeat->subframe)
			repeat = p;
	}
	/* The PCCH repeats one block in consecutive subframes. */
	if (reach == HS_PCCH && c->unanswered)
		return &c->process[__ffs(c->unanswered)];
	if (repeat)
		return repeat;
	return idle && net->downlink.waiting && fill(net, s, cell, idle, reach) ? idle : NULL;
}

static void count(struct scheduler *s, struct carrier *c, const struct process *p)
{
	unsigned int blocks = 1 + !!p->sent.block[1].bits;

	c->blocks += blocks;
	s->blocks += blocks;
	s->blind += p->sent.subframe.blind;
	s->repeats += p->transmissions ? blocks : 0;
}

static void send(struct net *net, struct scheduler *s, unsigned int cell, struct process *p,
		 u32 subframe, enum hs_reach reach)
{
	const struct utra_params *params = net->params;
	struct sim_hs_subframe *sf = &p->sent.subframe;
	struct carrier *c = &s->carrier[cell];

	/* In consecutive subframes the terminal may listen to just the same HS-SCCH. */
	if (subframe != c->last_subframe + 1)
		c->channel = (c->channel + 1) % hs_cell_of(params, cell).scchs;
	c->last_subframe = subframe;
	p->reach = sf->order == UTRA_HW_ORDER_HS_DPCCH ? HS_SILENT : reach;
	s->free_from = subframe + max_t(unsigned int, hs_inter_tti(params->ue.hs_category),
					reach == HS_ANSWERING ? params->hsdpa.ack_repeat : 1);

	/* 6A.1.3: what began without an HS-SCCH is retransmitted with one of type 2. */
	sf->channel = c->channel;
	sf->blind = p->blind && (!p->transmissions || reach == HS_PCCH);
	sf->flags = (p->blind && !sf->blind ? UTRA_HW_RX_TYPE_2 : 0) |
		    (p->sent.block[1].bits ? UTRA_HW_RX_TWO_BLOCKS : 0);
	if (p->sent.block[0].bits) {
		count(s, c, p);
		/* Such a block wakes the terminal too late for the next subframes. */
		if (!sf->blind)
			s->hoped = subframe + 1 + params->drx.inactivity;
	}

	p->transmissions++;
	p->subframe = subframe;
	p->field = net->now + (s->rx->offset + SIM_HS_ACK_START) / NET_SLOT_UNITS;
	p->fields = 0;
	memset(p->correlation, 0, sizeof(p->correlation));
	c->unanswered |= BIT(p - c->process);
	hs_air_send(net, cell, &p->sent);
}

static void schedule(struct net *net, struct scheduler *s, u32 subframe, enum hs_reach reach)
{
	u8 usable = hs_cells_usable(net);

	net_for_each(n, s->cells & usable) {
		struct process *p = choose(net, s, n, reach);

		if (p)
			send(net, s, n, p, subframe, reach);
	}
	/* What a deactivated cell has left over goes to the others. */
	net_for_each(n, s->cells & ~usable) {
		net_for_each(i, (BIT(HS_PROCESSES) - 1) & ~s->carrier[n].unanswered)
			flush(net, &s->carrier[n].process[i]);
	}
}

static void uplink(struct net *net, void *state)
{
	struct scheduler *s = state;
	int offset = s->rx->offset;
	enum hs_reach reach;
	u32 subframe;

	net_for_each(n, s->cells) {
		net_for_each(i, s->carrier[n].unanswered) {
			if (s->carrier[n].process[i].field == net->now)
				hs_read_answer(net, s, n, i);
		}
	}
	if (offset < 0 || !s->cells)
		return;

	/* 5 CFN_DRX + S_DRX: that of the nearest subframe of the downlink frame (6C.3) */
	subframe = ((u64)net->now * NET_SLOT_UNITS + offset + NET_T0_UNITS +
		    NET_SUBFRAME_UNITS / 2) / NET_SUBFRAME_UNITS;
	reach = hs_reach_of(net);
	if (reach != HS_UNREACHABLE && reachable(net, s, subframe, offset))
		schedule(net, s, subframe, reach);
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
	if (s->blind)
		net_summary_count(out, "blind", "sent without an HS-SCCH", s->blind);
	for (int n = 1; n < HS_CELLS; n++) {
		if (!s->carrier[n].blocks)
			continue;
		net_summary_group(out, "secondary_cell", "Secondary cell", n);
		net_summary_count(out, "blocks", "blocks sent", s->carrier[n].blocks);
	}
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
