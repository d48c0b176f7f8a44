// SPDX-License-Identifier: GPL-2.0-only
/*
 * The terminal's MAC: it names the TFC, and puts uplink data on the E-DCH with synchronous
 * HARQ. The grant is fixed, and the Node Bs' verdicts reach it without error.
 */
#include "common/diag.h"
#include "feature.h"
#include "l1/fdd/edch.h"
#include "sim/mailbox.h"

#define MAX_PROCESSES	8
#define MAX_ETFCI	127
#define CRC_BITS	24
#define SLOPE_DB	0.2

struct process {
	u32 bits;
	u8 etfci;
	unsigned int transmissions;
	bool on_air;
	double energy[NET_SETS];
};

struct mac {
	double grant;
	double required;
	double retransmissions;

	struct net_random random;
	struct process process[MAX_PROCESSES];
	bool dpcch_seen;
	u32 data_from;
	u32 last_start;
	u64 blocks;
	u64 failures;
};

static const struct net_key keys[] = {
	NET_KEY("e-dch", "max-etfci", mac, grant, MAX_ETFCI, 0, MAX_ETFCI, NULL, NET_KEY_WHOLE),
	NET_KEY("e-dch", "required-ebn0", mac, required, 3, -5, 20, "dB"),
	NET_KEY("e-dch", "retransmissions", mac, retransmissions, 3, 0, 15, NULL, NET_KEY_WHOLE),
	{ }
};

static unsigned int tti_slots(const struct net *net)
{
	return net->params->edch.tti == 2 ? 3 : NET_FRAME_SLOTS;
}

static struct process *process_at(const struct net *net, struct mac *mac, u32 slot)
{
	return &mac->process[net->params->edch.tti == 2 ? slot / 3 % 8 : slot / NET_FRAME_SLOTS % 4];
}

static void start(struct net *net, void *state)
{
	struct mac *mac = state;

	net_random_init(&mac->random, net->seed, "e-dch", 0);
}

/* What was under way is sent again as new data. */
static void configure(struct net *net, void *state, const struct utra_params *old)
{
	bool new_channel = net->added == net->active;
	struct mac *mac = state;

	if (new_channel)
		mac->dpcch_seen = false;
	if (!new_channel && !memcmp(&old->edch, &net->params->edch, sizeof(old->edch)))
		return;
	for (int i = 0; i < MAX_PROCESSES; i++) {
		net->uplink.waiting += mac->process[i].bits;
		mac->process[i] = (struct process){ };
	}
}

/* The smallest E-TFC that holds what waits, or else the largest that is granted and fits */
static void fill(struct net *net, const struct mac *mac, struct process *p)
{
	const struct utra_edch_params *edch = &net->params->edch;
	unsigned int size = 0;

	*p = (struct process){ };
	for (unsigned int e = 0; e <= mac->grant && size < net->uplink.waiting; e++) {
		unsigned int bits = utra_etfc_bits(edch, e);

		if (!bits)
			continue;
		if (utra_etfc_codes(bits, tti_slots(net), edch->max_codes, edch->puncture_limit) < 0)
			break;
		size = bits;
		p->etfci = e;
	}
	p->bits = min_t(u64, size, net->uplink.waiting);
	net->uplink.waiting -= p->bits;
}

/* After a pause, the E-DCH resumes only on the MAC DTX cycle (TS 25.321 11.8.1.4). */
static bool may_start(const struct net *net, const struct mac *mac, u32 slot)
{
	const struct utra_dtx_params *dtx = &net->params->dtx;

	if (!net->cpc.dtx || !utra_given(dtx->mac_cycle) || slot - mac->last_start <= tti_slots(net))
		return true;
	return slot / 3 % dtx->mac_cycle == dtx->offset % dtx->mac_cycle;
}

/* A 2 ms process has its verdict too late for a longer lead; 18 slots cover any preamble. */
static void receive(struct net *net, void *state)
{
	u32 slot = net->now + (net->params->edch.tti == 2 ? 18 : 30);
	struct utra_hw_request request;
	struct mac *mac = state;
	struct process *p;

	if (net->slot % 3 || !net->params->edch.present || slot % tti_slots(net))
		return;
	if (!mac->dpcch_seen || slot < mac->data_from || !net_connected(net))
		return;

	p = process_at(net, mac, slot);
	if (!p->bits && net->uplink.waiting && may_start(net, mac, slot))
		fill(net, mac, p);
	if (!p->bits)
		return;

	request = (struct utra_hw_request){
		.type = UTRA_REQUEST_EDCH,
		.flags = p->transmissions ? UTRA_HW_REQ_RETRANSMISSION : 0,
		.cfn = slot / NET_FRAME_SLOTS,
		.subframe = slot % NET_FRAME_SLOTS / 3,
		.value = cpu_to_le16(p->etfci),
		.arg = UTRA_HW_REQ_NO_ARG,
	};
	if (sim_report_request(&net->session->in, &request))
		mac->last_start = slot;
}

/* The power of the E-DPDCHs over the DPCCH's */
static double data_power(const struct utra_hw_command *cmd)
{
	double first = le16_to_cpu(cmd->a_ed[0]) / 15.0, last = le16_to_cpu(cmd->a_ed[1]) / 15.0;

	if (cmd->edch_codes < UTRA_EDCH_MAX_CODES_2XSF4)
		return first * first;
	return 2 * (first * first + last * last);
}

/* Each set combines the block's transmissions, and one that decodes it is enough. */
static void decode(struct net *net, struct mac *mac, struct process *p)
{
	unsigned int bits = utra_etfc_bits(&net->params->edch, p->etfci) + CRC_BITS;
	double error = 1;

	net_for_each(s, net->sets)
		error *= net_block_error(net_db(p->energy[s] / bits) - mac->required, 0.1, SLOPE_DB);
	mac->blocks++;
	p->on_air = false;

	if (!net_chance(&mac->random, error)) {
		net->uplink.delivered += p->bits;
		p->bits = 0;
		return;
	}
	mac->failures++;
	if (++p->transmissions > mac->retransmissions) {
		net->uplink.dropped += p->bits;
		p->bits = 0;
	}
}

static void uplink(struct net *net, void *state)
{
	struct mac *mac = state;
	struct process *p = process_at(net, mac, net->now);

	if (!mac->dpcch_seen && net_command_has(net, UTRA_HW_CMD_DPCCH)) {
		mac->dpcch_seen = true;
		mac->data_from = (net->frame + 1 + net->params->dpch.preamble) * NET_FRAME_SLOTS;
	}
	if (!p->bits)
		return;

	if (net->command->a_ec) {
		p->on_air = true;
		/* A set's SIR is the energy of 256 chips of DPCCH. */
		net_for_each(s, net->sets)
			p->energy[s] += NET_SLOT_UNITS * net->set[s].sir * data_power(net->command);
	}
	if (p->on_air && (net->slot + 1) % tti_slots(net) == 0)
		decode(net, mac, p);
}

static int parse_tfc(struct net *net, struct net_cue *cue, char **words)
{
	static const struct net_key tfc = {
		.name = "tfc", .max = UTRA_MAX_TFCS - 1, .flags = NET_KEY_WHOLE
	};

	if (net_parse_value(net, &tfc, words[0], &cue->value[0]))
		return -1;
	if (!net->params->tfc[(int)cue->value[0]].present)
		return net_refuse(net, "the configuration has no [tfc.%d]", (int)cue->value[0]);
	return 0;
}

static int run_tfc(struct net *net, void *state, const struct net_cue *cue)
{
	struct utra_hw_request request = {
		.type = UTRA_REQUEST_TFC,
		.flags = UTRA_HW_REQ_EARLIEST,
		.value = cpu_to_le16((u16)cue->value[0]),
		.arg = UTRA_HW_REQ_NO_ARG,
	};

	if (sim_report_request(&net->session->in, &request))
		return 0;
	message("row %u has more MAC requests than a report holds", net->row);
	return -1;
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

static const struct net_action actions[] = {
	{ "tfc", "NUMBER", 1, 1, true, parse_tfc, run_tfc },
	{ }
};

static const struct net_feature mac_feature = {
	.name = "mac",
	.order = NET_ORDER_MAC + 10,
	.size = sizeof(struct mac),
	.keys = keys,
	.actions = actions,
	.start = start,
	.configure = configure,
	.receive = receive,
	.uplink = uplink,
	.summary = summary,
};
NET_FEATURE(mac_feature);
