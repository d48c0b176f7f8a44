// SPDX-License-Identifier: GPL-2.0-only
/*
 * The terminal's MAC: it puts uplink data on the E-DCH with synchronous HARQ (TS 25.321
 * 11.8.1), and follows the ACKs and grants in the commands. Where the configuration names
 * no E-HICH, the grant is fixed and the verdicts reach it without error.
 */
#include "edch.h"
#include "l1/fdd/edch.h"
#include "sim/mailbox.h"

#define MAX_ETFCI	127
#define CRC_BITS	24
#define SLOPE_DB	0.2
#define GRANT_STEP_DB	1

/**
 * struct entity - the HARQ entity of one frequency
 * @process: its blocks
 * @used: the power that each process was last given
 * @grant: the serving grant, an E-DPDCH power over the DPCCH's
 * @granted: an absolute grant has come
 * @dpcch_dbm: when last sent
 * @dpcch_seen: the uplink has started
 * @data_from: the slot in which its preamble ends
 * @last_start: of the latest TTI asked for
 */
struct entity {
	struct edch_block process[EDCH_PROCESSES];
	double used[EDCH_PROCESSES];
	double grant;
	bool granted;
	double dpcch_dbm;
	bool dpcch_seen;
	u32 data_from;
	u32 last_start;
};

/**
 * struct etfc - a transport format of the E-DCH
 * @bits: its size; 0 if the table has none here
 * @fits: the codes can carry it
 * @power: the E-DPDCH power that it needs, over the DPCCH's
 */
struct etfc {
	unsigned int bits;
	bool fits;
	double power;
};

struct mac {
	double max_etfci;
	double required;
	double retransmissions;

	struct net_random random;
	struct etfc etfc[MAX_ETFCI + 1];
	struct entity entity[SIM_FREQUENCIES];
	bool buffered;
	u64 blocks;
	u64 failures;
};

static const struct net_key keys[] = {
	NET_KEY("e-dch", "max-etfci", mac, max_etfci, MAX_ETFCI, 0, MAX_ETFCI, NULL, NET_KEY_WHOLE),
	NET_KEY("e-dch", "required-ebn0", mac, required, 3, -5, 20, "dB"),
	NET_KEY("e-dch", "retransmissions", mac, retransmissions, 3, 0, 15, NULL, NET_KEY_WHOLE),
	{ }
};

static const struct net_feature mac_feature;

struct edch_block *edch_block(struct net *net, unsigned int frequency, unsigned int process)
{
	struct mac *mac = net_state(net, &mac_feature);

	return &mac->entity[frequency].process[process];
}

static void start(struct net *net, void *state)
{
	struct mac *mac = state;

	net_random_init(&mac->random, net->seed, "e-dch", 0);
}

/* What was under way is sent again as new data. */
static void flush(struct net *net, struct entity *e)
{
	for (int i = 0; i < EDCH_PROCESSES; i++) {
		if (!e->process[i].decoded)
			net->uplink.waiting += e->process[i].bits;
		e->process[i] = (struct edch_block){ };
		e->used[i] = 0;
	}
	e->granted = false;
}

static void list_etfcs(const struct net *net, struct mac *mac)
{
	const struct utra_edch_params *edch = &net->params->edch;

	for (unsigned int e = 0; e <= MAX_ETFCI; e++) {
		struct etfc *etfc = &mac->etfc[e];

		etfc->bits = utra_etfc_bits(edch, e);
		if (!etfc->bits)
			continue;
		etfc->fits = utra_etfc_codes(etfc->bits, edch_tti_slots(net), edch->max_codes,
					     edch->puncture_limit) >= 0;
		etfc->power = edch_needed_power(net, e, etfc->bits);
	}
}

static void configure(struct net *net, void *state, const struct utra_params *old)
{
	bool new_channel = net->added == net->active;
	struct mac *mac = state;

	if (new_channel)
		mac->entity[0].dpcch_seen = false;
	if (!new_channel && !memcmp(&old->edch, &net->params->edch, sizeof(old->edch)))
		return;
	if (net->params->edch.present)
		list_etfcs(net, mac);
	for (int f = 0; f < SIM_FREQUENCIES; f++)
		flush(net, &mac->entity[f]);
}

/* The E-DPDCH power that the grant and an equal share of the power limit allow */
static double allowed_power(const struct net *net, const struct mac *mac, unsigned int f)
{
	const struct entity *e = &mac->entity[f];
	double headroom = net_linear(net->params->ue.max_power - e->dpcch_dbm);

	if (!edch_controlled(net, f))
		return INFINITY;
	return fmin(e->grant, headroom / (1 + mac->entity[1].dpcch_seen));
}

/* The smallest E-TFC that holds what waits, or else the largest that is granted and fits */
static void fill(struct net *net, const struct mac *mac, struct edch_block *p, double allowed)
{
	unsigned int size = 0;

	*p = (struct edch_block){ };
	for (unsigned int e = 0; e <= mac->max_etfci && size < net->uplink.waiting; e++) {
		const struct etfc *etfc = &mac->etfc[e];

		if (!etfc->bits)
			continue;
		/* Any grant at all allows the smallest. */
		if (!etfc->fits || !allowed || (size && etfc->power > allowed))
			break;
		size = etfc->bits;
		p->etfci = e;
	}
	p->bits = min_t(u64, size, net->uplink.waiting);
	net->uplink.waiting -= p->bits;
}

/* After a pause, the E-DCH resumes only on the MAC DTX cycle (TS 25.321 11.8.1.4). */
static bool may_start(const struct net *net, const struct entity *e, u32 slot)
{
	const struct utra_dtx_params *dtx = &net->params->dtx;

	if (!net->cpc.dtx || !utra_given(dtx->mac_cycle) ||
	    slot - e->last_start <= edch_tti_slots(net))
		return true;
	return slot / 3 % dtx->mac_cycle == dtx->offset % dtx->mac_cycle;
}

/* Asks for the TTI that starts with @slot, if its process has a block or can be given one. */
static void send(struct net *net, struct mac *mac, unsigned int f, u32 slot)
{
	struct entity *e = &mac->entity[f];
	struct edch_block *p = &e->process[edch_process(net, slot)];
	struct utra_hw_request request;

	if (!e->dpcch_seen || slot < e->data_from || slot == e->last_start || !net_connected(net))
		return;
	if (!p->bits) {
		double allowed = allowed_power(net, mac, f);

		if (net->uplink.waiting && may_start(net, e, slot))
			fill(net, mac, p, allowed);
		e->used[edch_process(net, slot)] = p->bits ? allowed : 0;
	}
	if (!p->bits)
		return;

	request = (struct utra_hw_request){
		.type = f ? UTRA_REQUEST_SECONDARY_EDCH : UTRA_REQUEST_EDCH,
		.flags = p->transmissions ? UTRA_HW_REQ_RETRANSMISSION : 0,
		.cfn = slot / NET_FRAME_SLOTS,
		.subframe = slot % NET_FRAME_SLOTS / 3,
		.value = cpu_to_le16(p->etfci),
		.arg = UTRA_HW_REQ_NO_ARG,
	};
	if (sim_report_request(&net->session->in, &request))
		e->last_start = slot;
}

/* Slots from the report after a TTI's results to that TTI */
static unsigned int short_lead(const struct net *net)
{
	return net->params->edch.tti == 2 ? 4 : 7;
}

/* A TTI at @slot would need a preamble for which its results come too late. */
static bool needs_notice(const struct net *net, const struct entity *e, u32 slot)
{
	const struct utra_dtx_params *dtx = &net->params->dtx;

	return dtx->present && dtx->long_preamble > short_lead(net) &&
	       (s32)(slot - e->last_start) > (s32)(dtx->inactivity * edch_tti_slots(net));
}

static void run_entity(struct net *net, struct mac *mac, unsigned int f)
{
	/* A 2 ms process has its verdict too late for more; 18 slots cover any preamble. */
	u32 early = net->now + (net->params->edch.tti == 2 ? 18 : 30);
	u32 late = net->now + short_lead(net);
	const struct entity *e = &mac->entity[f];
	bool controlled = edch_controlled(net, f);

	if (early % edch_tti_slots(net) == 0 && (!controlled || needs_notice(net, e, late)))
		send(net, mac, f, early);
	if (controlled && late % edch_tti_slots(net) == 0 && (s32)(late - e->last_start) > 0 &&
	    !needs_notice(net, e, late))
		send(net, mac, f, late);
}

static void report_buffer(struct net *net, struct mac *mac)
{
	struct utra_hw_request request = {
		.type = UTRA_REQUEST_EDCH_BUFFER,
		.value = cpu_to_le16(!mac->buffered),
	};

	if (mac->buffered != !!net->uplink.waiting &&
	    sim_report_request(&net->session->in, &request))
		mac->buffered = !mac->buffered;
}

static void receive(struct net *net, void *state)
{
	struct mac *mac = state;

	if (!net->params->edch.present)
		return;
	run_entity(net, mac, 0);
	if (mac->entity[1].dpcch_seen)
		run_entity(net, mac, 1);
	if (edch_controlled(net, 0))
		report_buffer(net, mac);
}

/* Ends the block or keeps it for another transmission, as the MAC hears of it. */
static void conclude(struct net *net, const struct mac *mac, struct edch_block *p, bool ack)
{
	if (!ack && ++p->transmissions <= mac->retransmissions)
		return;
	if (!p->decoded)
		net->uplink.dropped += p->bits;
	p->bits = 0;
}

/* Each set combines the block's transmissions, and one that decodes it is enough. */
static void decode(struct net *net, struct mac *mac, unsigned int f, struct edch_block *p, u8 sets)
{
	unsigned int bits = utra_etfc_bits(&net->params->edch, p->etfci) + CRC_BITS;
	bool controlled = edch_controlled(net, f), had = p->decoded;
	double all_fail = 1;

	net_for_each(s, sets) {
		double error = net_block_error(net_db(p->energy[s] / bits) - mac->required, 0.1,
					       SLOPE_DB);

		all_fail *= error;
		if (controlled && !net_chance(&mac->random, error))
			p->decoded |= BIT(s);
	}
	if (!controlled && !net_chance(&mac->random, all_fail))
		p->decoded = sets;

	p->on_air = false;
	mac->blocks++;
	mac->failures += !p->decoded;
	if (p->decoded && !had)
		net->uplink.delivered += p->bits;
	if (!controlled)
		conclude(net, mac, p, p->decoded);
}

static void gather(struct net *net, struct mac *mac, unsigned int f, const struct edch_slot *slot)
{
	struct edch_block *p = &mac->entity[f].process[edch_process(net, net->now)];

	if (!p->bits)
		return;
	if (slot->sent) {
		p->on_air = true;
		/* A set's SIR is the energy of 256 chips of DPCCH. */
		net_for_each(s, slot->sets)
			p->energy[s] += NET_SLOT_UNITS * slot->sir[s] * slot->data;
	}
	if (p->on_air && (net->slot + 1) % edch_tti_slots(net) == 0)
		decode(net, mac, f, p, slot->sets);
}

/* TS 25.321 11.8.1.3: a relative grant moves from what the process was last given. */
static void take_results(struct net *net, struct mac *mac, unsigned int f, u32 results)
{
	unsigned int process = edch_process(net, net->now + 1 + short_lead(net));
	u32 absolute = results >> UTRA_HW_EDCH_GRANT_SHIFT;
	struct entity *e = &mac->entity[f];
	double used = e->used[process];

	if (results & UTRA_HW_EDCH_ANSWER && e->process[process].bits)
		conclude(net, mac, &e->process[process], results & UTRA_HW_EDCH_ACKS);

	if (absolute) {
		e->grant = edch_granted_power(absolute & UTRA_HW_GRANT_VALUE);
		e->granted = true;
	} else if (!e->granted) {
		/* With no E-AGCH, RRC gives the first grant. */
		e->granted = !edch_set(net, f)->identities;
		e->grant = e->granted ? edch_wanted_power(net) : 0;
	} else if (used && results & (UTRA_HW_EDCH_UP | UTRA_HW_EDCH_DOWN)) {
		e->grant = used *
			   net_linear(results & UTRA_HW_EDCH_UP ? GRANT_STEP_DB : -GRANT_STEP_DB);
	}
	if (used && results & UTRA_HW_EDCH_OVERLOADS)
		e->grant = fmin(e->grant, used * net_linear(-GRANT_STEP_DB));
}

static void note_dpcch(const struct net *net, struct entity *e, __le32 power, unsigned int preamble)
{
	e->dpcch_dbm = (s32)le32_to_cpu(power) / 1e3;
	if (e->dpcch_seen)
		return;
	e->dpcch_seen = true;
	e->data_from = (net->frame + 1 + preamble) * NET_FRAME_SLOTS;
}

static void uplink(struct net *net, void *state)
{
	const struct utra_output *out = &net->session->out;
	const struct utra_hw_command *cmd = net->command;
	struct edch_slot slot = { cmd->a_ec, edch_data_power(cmd->edch_codes, cmd->a_ed),
				  net->sets };
	struct mac *mac = state;

	if (net_command_has(net, UTRA_HW_CMD_DPCCH))
		note_dpcch(net, &mac->entity[0], cmd->dpcch_power, net->params->dpch.preamble);
	net_for_each(s, net->sets)
		slot.sir[s] = net->set[s].sir;
	gather(net, mac, 0, &slot);

	if (sim_has_secondary(out)) {
		if (le16_to_cpu(out->secondary.flags) & UTRA_HW_CMD_DPCCH)
			note_dpcch(net, &mac->entity[1], out->secondary.dpcch_power,
				   net->params->secondary_uplink.preamble);
		gather(net, mac, 1, secondary_slot(net));
	} else if (mac->entity[1].dpcch_seen) {
		mac->entity[1].dpcch_seen = false;
		flush(net, &mac->entity[1]);
	}
	for (int f = 0; f < SIM_FREQUENCIES; f++) {
		if (sim_edch_flags(out, f) & UTRA_HW_EDCH_RESULTS)
			take_results(net, mac, f, sim_edch_flags(out, f));
	}
}

static void summary(struct net *net, void *state, struct net_summary *s)
{
	const struct mac *mac = state;

	if (!mac->blocks)
		return;
	net_summary_group(s, "uplink", "Uplink", NET_NONE);
	net_summary_count(s, "edch_ttis", "E-DCH TTIs", mac->blocks);
	net_summary_count(s, "edch_failures", "E-DCH TTIs not decoded", mac->failures);
}

static const struct net_feature mac_feature = {
	.name = "mac",
	.order = NET_ORDER_MAC + 10,
	.size = sizeof(struct mac),
	.keys = keys,
	.start = start,
	.configure = configure,
	.receive = receive,
	.uplink = uplink,
	.summary = summary,
};
NET_FEATURE(mac_feature);
