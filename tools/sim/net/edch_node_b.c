// SPDX-License-Identifier: GPL-2.0-only
/* The Node Bs' E-HICH, their uplink scheduler, and the way of both to the terminal (6B). */
#include "edch.h"
#include "rach.h"

#define SLOT_CHIPS	2560
/* The E-AGCH's bits with its CRC, and the Eb/N0 at which a tenth of its blocks is lost */
#define AGCH_BITS	22
#define AGCH_EBN0_DB	2
#define AGCH_SLOPE_DB	0.5
/* An absolute grant that shows no effect is sent again after this many round trips. */
#define PATIENCE	3
/* E-TFC sizes are coarse, so a power this far below the wanted one is left alone. */
#define SLACK_DB	2

/**
 * struct scheduler - of one frequency
 * @power: of the E-DPDCHs over the DPCCH in each process's last TTI; 0 if it was silent
 * @fresh: that was a first transmission
 * @heard: that TTI's first slot
 * @grant: the last absolute grant sent
 * @last_sign: the slot of that, or of the last TTI
 */
struct scheduler {
	double power[EDCH_PROCESSES];
	bool fresh[EDCH_PROCESSES];
	u32 heard[EDCH_PROCESSES];
	unsigned int grant;
	u32 last_sign;
};

struct node_b {
	double grant;
	double relative;
	double indicator_db;
	double agch_db;
	double overload[NET_CELLS];

	struct net_random random;
	struct sim_edch_rx rx;
	struct scheduler scheduler[SIM_FREQUENCIES];
	u64 absolute_grants;
	u64 relative_grants;
	u64 acks;
	u64 nacks;
};

static const char *const switch_names[] = { "off", "on", NULL };

static const struct net_key keys[] = {
	NET_KEY("e-dch", "grant", node_b, grant, 16, EDCH_ZERO_GRANT, UTRA_HW_GRANT_VALUE, NULL,
		NET_KEY_WHOLE),
	NET_CHOICE("e-dch", "scheduling", node_b, relative, "absolute", "relative"),
	NET_KEY("e-dch", "indicator-power", node_b, indicator_db, -14, -50, 10, "dB"),
	NET_KEY("e-dch", "agch-power", node_b, agch_db, -8, -50, 10, "dB"),
	NET_KEY("cell", "overload", node_b, overload, .flags = NET_KEY_WHOLE,
		.names = switch_names),
	{ }
};

static const struct net_feature node_b_feature;

double edch_wanted_power(const struct net *net)
{
	const struct node_b *nb = net_state(net, &node_b_feature);

	return edch_granted_power(nb->grant);
}

int edch_cell_with_code(const struct net *net, int code)
{
	net_for_each(c, net->cells) {
		if (net_cell_code(net, c) == code)
			return c;
	}
	return NET_NONE;
}

static void start(struct net *net, void *state)
{
	struct node_b *nb = state;

	net_random_init(&nb->random, net->seed, "e-dch control", 0);
}

static void receive(struct net *net, void *state)
{
	struct node_b *nb = state;

	sim_edch_rx_report(&nb->rx, &net->session->in, net->session->number);
}

static int set_of(const struct net *net, unsigned int f, const struct utra_hw_edch_cell *cell)
{
	return f ? net->params->secondary_link[cell->link].set : net->params->link[cell->link].set;
}

/* Outside the serving cell's set a NACK is silence, and so is the answer to silence. */
static int hich(struct net *net, struct node_b *nb, unsigned int f,
		const struct utra_hw_edch_cell *cell, u32 namesake)
{
	const struct utra_hw_edch_set *set = edch_set(net, f);
	u32 answered = namesake - 3 * edch_tti_slots(net);
	unsigned int process = edch_process(net, answered);

	if (nb->scheduler[f].heard[process] != answered)
		return 0;
	if (edch_block(net, f, process)->decoded & BIT(set_of(net, f, cell)))
		return 1;
	return -(set_of(net, f, cell) == set_of(net, f, &set->cell[set->serving]));
}

static bool any_overload(const struct net *net, const struct node_b *nb)
{
	net_for_each(c, net->cells) {
		if (nb->overload[c])
			return true;
	}
	return false;
}

/* It counts from the same number in the next frame, against that process's last TTI. */
static int serving_rgch(const struct net *net, const struct node_b *nb, unsigned int f,
			u32 namesake)
{
	const struct scheduler *s = &nb->scheduler[f];
	u32 last = namesake + NET_FRAME_SLOTS - edch_round_trip(net);
	unsigned int process = edch_process(net, last);
	double excess_db;

	if (s->heard[process] != last || !s->fresh[process])
		return 0;
	excess_db = net_db(s->power[process]) - net_db(edch_wanted_power(net));
	if (excess_db > 1)
		return -1;
	return excess_db < -SLACK_DB && net->uplink.waiting && !any_overload(net, nb);
}

/* The scheduler sees the terminal's buffer at once, in place of scheduling information. */
static int agch(const struct net *net, struct node_b *nb, unsigned int f)
{
	struct scheduler *s = &nb->scheduler[f];
	bool silent = net->now - s->last_sign > PATIENCE * edch_round_trip(net);

	if (!net->uplink.waiting || !(silent || (s->grant != nb->grant && !nb->relative)))
		return 0;
	s->grant = nb->grant;
	s->last_sign = net->now;
	nb->absolute_grants++;
	return UTRA_HW_GRANT_VALID | s->grant;
}

/* 6B.4.2: the receiver leaves out the slots that overlap a downlink gap. */
static unsigned int usable_slots(const struct net *net, const struct sim_edch_burst *burst)
{
	unsigned int usable = 0;

	for (int i = 0; i < burst->slots; i++) {
		int start = i * NET_SLOT_UNITS + burst->offset + NET_T0_UNITS;

		usable += !net_in_gap(net, net->gaps.downlink, start / NET_SLOT_UNITS) &&
			  !net_in_gap(net, net->gaps.downlink, DIV_ROUND_UP(start, NET_SLOT_UNITS));
	}
	return usable;
}

static int cell_of(const struct net *net, unsigned int f, const struct utra_hw_edch_cell *cell)
{
	if (!f && cell->flags & UTRA_HW_EDCH_HAS_HICH && net_common_held(net))
		return net->serving;
	return edch_cell_with_code(net, le16_to_cpu(cell->scrambling_code));
}

/* For these two, @snr is the energy of the P-CPICH over the burst. */
static int correlate(struct node_b *nb, int sent, double snr)
{
	double level = sent * sqrt(2 * snr * net_linear(nb->indicator_db)) + net_gauss(&nb->random);

	return lrint(net_clamp(level, -100, 100) * UTRA_HW_EDCH_PER_DEVIATION);
}

static int decode_grant(struct node_b *nb, int sent, double snr)
{
	double margin = net_db(snr / AGCH_BITS) + nb->agch_db - AGCH_EBN0_DB;

	if (sent && net_chance(&nb->random, net_block_error(margin, 0.1, AGCH_SLOPE_DB)))
		return 0;
	return sent;
}

/* The channel is taken to stay as it is in a burst's first slot. */
static void send_burst(struct net *net, struct node_b *nb, unsigned int f, unsigned int channel,
		       const struct sim_edch_burst *burst)
{
	const struct utra_hw_edch_set *set = edch_set(net, f);
	const struct utra_hw_edch_cell *cell = &set->cell[sim_edch_cell(set, channel)];
	int c = cell_of(net, f, cell), value;
	double snr;

	if (c == NET_NONE)
		return;
	if (channel == UTRA_HW_E_AGCH)
		value = agch(net, nb, f);
	else if (channel < UTRA_HW_E_RGCH(0))
		value = hich(net, nb, f, cell, net->now + burst->namesake);
	else if (cell->flags & UTRA_HW_EDCH_SERVING_SET)
		value = serving_rgch(net, nb, f, net->now + burst->namesake);
	else
		value = -nb->overload[c];
	if (!(sim_edch_flags(&net->session->out, f) & UTRA_HW_EDCH_LISTEN(channel)))
		return;

	snr = SLOT_CHIPS * usable_slots(net, burst) *
	      (f ? secondary_sinr(net, c) : net->cell[c].cpich_sinr);
	value = channel == UTRA_HW_E_AGCH ? decode_grant(nb, value, snr) :
					    correlate(nb, value, snr);
	sim_edch_rx_put(&nb->rx, f, channel, net->session->number - 1, burst, value);
}

static void note_tti(struct net *net, struct scheduler *s, unsigned int f, double power)
{
	unsigned int process = edch_process(net, net->now);

	s->power[process] = power;
	s->fresh[process] = !edch_block(net, f, process)->transmissions;
	s->heard[process] = net->now;
	s->last_sign = net->now;
}

static void run_frequency(struct net *net, struct node_b *nb, unsigned int f)
{
	u32 results = sim_edch_flags(&net->session->out, f);
	struct sim_edch_burst burst;

	for (unsigned int channel = 0; channel < UTRA_HW_EDCH_CHANNELS; channel++) {
		if (sim_edch_starts(&nb->rx, edch_set(net, f), channel, net->session->number - 1,
				    &burst))
			send_burst(net, nb, f, channel, &burst);
	}
	if (results & UTRA_HW_EDCH_ANSWER)
		++*(results & UTRA_HW_EDCH_ACKS ? &nb->acks : &nb->nacks);
	nb->relative_grants += !!(results & (UTRA_HW_EDCH_UP | UTRA_HW_EDCH_DOWN |
					     UTRA_HW_EDCH_OVERLOADS));
}

/* By now the session has moved on to the next slot's number. */
static void uplink(struct net *net, void *state)
{
	const struct utra_output *out = &net->session->out;
	const struct utra_hw_command *cmd = net->command;
	struct node_b *nb = state;

	if (!net->active || (!edch_controlled(net, 0) && !sim_has_secondary(out)))
		return;
	sim_edch_rx_follow(&nb->rx, net->session->setup, out, net->session->number - 1);
	if (net_command_has(net, UTRA_HW_CMD_EDCH_START))
		note_tti(net, &nb->scheduler[0], 0, edch_data_power(cmd->edch_codes, cmd->a_ed));
	run_frequency(net, nb, 0);

	if (!sim_has_secondary(out))
		return;
	if (le16_to_cpu(out->secondary.flags) & UTRA_HW_CMD_EDCH_START)
		note_tti(net, &nb->scheduler[1], 1, secondary_slot(net)->data);
	run_frequency(net, nb, 1);
}

static void summary(struct net *net, void *state, struct net_summary *s)
{
	const struct node_b *nb = state;

	if (!nb->acks && !nb->nacks && !nb->absolute_grants)
		return;
	net_summary_group(s, "uplink", "Uplink", NET_NONE);
	net_summary_count(s, "acks", "ACKs detected", nb->acks);
	net_summary_count(s, "nacks", "NACKs detected", nb->nacks);
	net_summary_count(s, "absolute_grants", "absolute grants sent", nb->absolute_grants);
	net_summary_count(s, "relative_grants", "relative grants detected", nb->relative_grants);
}

static const struct net_feature node_b_feature = {
	.name = "edch-node-b",
	.order = NET_ORDER_MAC + 20,
	.size = sizeof(struct node_b),
	.keys = keys,
	.start = start,
	.receive = receive,
	.uplink = uplink,
	.summary = summary,
};
NET_FEATURE(node_b_feature);
