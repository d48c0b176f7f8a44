// SPDX-License-Identifier: GPL-2.0-only
/* Closed-loop transmit diversity (7): the cells' weights, and what they do at the terminal. */
#include "antennas.h"
#include "fbi.h"

#define DELAYS		3
/* Keeps a link in a perfect null apart from one that is not sent */
#define LEAST_GAIN	1e-9

/**
 * struct loop_link - one cell's closed loop
 * @beam: its weights
 * @past: they, after each of the last uplink slots, newest first
 * @weight: of this downlink slot's data
 * @received: the power that they deliver; one antenna's mean is 1
 * @efficiency: the share of it that the terminal's rake gathered in the last slot
 * @pilot: the last slot's dedicated pilots
 */
struct loop_link {
	struct beam beam;
	struct beam_weight past[DELAYS];
	struct beam_weight weight;
	double received;
	double efficiency;
	double pilot;
};

/* Sums over the slots that a cell sent */
struct loop_totals {
	double one_antenna;
	double received;
	double gathered;
	u64 slots;
	u64 misjudged;
};

struct closed_loop {
	u8 cells;
	struct net_random random;
	struct loop_link link[NET_CELLS];
	struct loop_totals totals[NET_CELLS];
};

static void start(struct net *net, void *state)
{
	struct closed_loop *loop = state;

	net_random_init(&loop->random, net->seed, "antennas", 0);
}

static void configure(struct net *net, void *state, const struct utra_params *old)
{
	int mode = net->params->tx_diversity.mode;
	struct closed_loop *loop = state;
	u8 kept = loop->cells & ~net->added;

	loop->cells = channel_two_antennas(net);
	net_for_each(c, loop->cells) {
		struct loop_link *link = &loop->link[c];

		if (kept & BIT(c) && link->beam.mode == mode)
			continue;
		*link = (struct loop_link){ .efficiency = 1 };
		beam_start(&link->beam, mode);
		for (int i = 0; i < DELAYS; i++)
			link->past[i] = link->beam.weight;
	}
}

/*
 * A weight comes in with the pilot field, which ends a slot. The DPCH and the
 * HS-PDSCH (7.1) take their SINR from the P-CPICH's, so the gain goes there.
 * The terminal's own idea of the weight comes only with its command, and what
 * an error costs is charged to the next slot's data.
 */
static struct antennas_link arrive(struct net *net, struct loop_link *link, unsigned int c)
{
	struct net_cell *cell = &net->cell[c];
	const struct channel_taps *taps = channel_taps(net, c);
	struct antennas_link arrival = {
		.taps = taps,
		.level = net_linear(cell->cpich_dbm - cell->path_loss_db),
		.sinr = cell->cpich_sinr / taps->power,
		.pilot = link->pilot,
		.weight = link->past[net->params->link[cell->link].closed_loop_timing],
	};

	link->weight = arrival.weight;
	link->received = fmax(antennas_gather(taps, link->weight, link->weight), LEAST_GAIN);
	link->pilot = cell->pilot;
	cell->cpich_sinr = arrival.sinr * link->received;
	cell->data *= link->efficiency;
	return arrival;
}

static void receive(struct net *net, void *state)
{
	const struct utra_tx_diversity_params *keys = &net->params->tx_diversity;
	struct closed_loop *loop = state;
	struct antennas_link arrival[UTRA_HW_LINKS];
	u8 links = 0;

	net_for_each(c, loop->cells) {
		arrival[net->cell[c].link] = arrive(net, &loop->link[c], c);
		links |= BIT(net->cell[c].link);
	}
	if (!links || net_in_gap(net, net->gaps.downlink, 0))
		return;

	antennas_estimate(&net->session->in.antennas, arrival, links,
			  keys->mode == 1 && keys->verification, &loop->random);
	net->report->ext |= cpu_to_le16(UTRA_HW_EXT_ANTENNAS);
}

static void demodulate(struct net *net, struct closed_loop *loop, unsigned int c)
{
	u8 told = net->session->out.weights.link[net->cell[c].link];
	struct beam_weight assumed = { utra_weight_degrees(told), utra_weight_percent(told) };
	const struct channel_taps *taps = channel_taps(net, c);
	struct loop_totals *totals = &loop->totals[c];
	struct loop_link *link = &loop->link[c];
	double gathered;

	if (!net->cell[c].pilot || !(le16_to_cpu(net->command->ext) & UTRA_HW_EXT_WEIGHTS))
		return;

	gathered = antennas_gather(taps, link->weight, assumed);
	link->efficiency = fmax(gathered / link->received, LEAST_GAIN);
	totals->one_antenna += taps->power;
	totals->received += link->received;
	totals->gathered += gathered;
	totals->slots++;
	totals->misjudged += assumed.degrees != link->weight.degrees ||
			     assumed.percent != link->weight.percent;
}

static void uplink(struct net *net, void *state)
{
	struct closed_loop *loop = state;

	net_for_each(c, loop->cells) {
		double soft = fbi_soft_bit(net, c, fbi_length(net) - 1);
		struct loop_link *link = &loop->link[c];

		demodulate(net, loop, c);
		beam_feedback(&link->beam, net->slot, soft ? soft > 0 : BEAM_NO_COMMAND,
			      net_in_gap(net, net->gaps.downlink, 0));
		memmove(&link->past[1], link->past, (DELAYS - 1) * sizeof(*link->past));
		link->past[0] = link->beam.weight;
	}
}

static void summary(struct net *net, void *state, struct net_summary *s)
{
	const struct closed_loop *loop = state;

	net_for_each(c, net->cells) {
		const struct loop_totals *totals = &loop->totals[c];

		if (!totals->slots)
			continue;
		net_summary_group(s, "cell", "Cell", c);
		net_summary_number(s, "diversity_gain_db", "power over one antenna",
				   net_db(totals->received / totals->one_antenna), 2, "dB");
		net_summary_number(s, "demodulated_gain_db", "of which demodulated",
				   net_db(totals->gathered / totals->one_antenna), 2, "dB");
		net_summary_number(s, "wrong_weight_percent", "weights misjudged",
				   net_percent(totals->misjudged, totals->slots), 2, "%");
	}
}

static const struct net_feature closed_loop_feature;

static void write_phase(struct sim_trace *t, const struct sim_row *row, int cell)
{
	const struct closed_loop *loop = net_state(row->context, &closed_loop_feature);

	if (loop->cells & BIT(cell))
		sim_cell_int(t, loop->link[cell].weight.degrees);
}

static void write_share(struct sim_trace *t, const struct sim_row *row, int cell)
{
	const struct closed_loop *loop = net_state(row->context, &closed_loop_feature);

	if (loop->cells & BIT(cell))
		sim_cell_int(t, loop->link[cell].weight.percent);
}

static const struct sim_trace_column cell_columns[] = {
	{ "nb_phase", write_phase },
	{ "nb_share", write_share },
	{ }
};

/* Its receive hook must come before the receiver's. */
static const struct net_feature closed_loop_feature = {
	.name = "closed-loop",
	.order = NET_ORDER_FEEDBACK + 10,
	.size = sizeof(struct closed_loop),
	.cell_columns = cell_columns,
	.start = start,
	.configure = configure,
	.receive = receive,
	.uplink = uplink,
	.summary = summary,
};
NET_FEATURE(closed_loop_feature);
