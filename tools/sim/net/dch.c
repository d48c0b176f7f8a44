// SPDX-License-Identifier: GPL-2.0-only
/* Downlink DCH transport blocks and their CRCs, which feed the terminal's outer loop. */
#include "feature.h"

#define REFERENCE_BLER	0.01
#define SLOPE_DB	0.3

struct dch {
	double tti;
	double blocks;
	double required_sir;

	struct net_random random;
	double energy;
	unsigned int slots;
	u64 good;
	u64 bad;
};

static const struct net_key keys[] = {
	NET_CHOICE("dch", "tti", dch, tti, "20", "10", "40", "80"),
	NET_KEY("dch", "blocks", dch, blocks, 1, 0, 32, NULL, NET_KEY_WHOLE),
	NET_KEY("dch", "required-sir", dch, required_sir, 4, -10, 25, "dB"),
	{ }
};

static void start(struct net *net, void *state)
{
	struct dch *dch = state;

	net_random_init(&dch->random, net->seed, "dch", 0);
}

static void decode(struct net *net, struct dch *dch)
{
	double margin = net_db(dch->energy / dch->slots) - dch->required_sir;
	double bler = net_block_error(margin, REFERENCE_BLER, SLOPE_DB);

	for (int i = 0; i < dch->blocks; i++) {
		if (net_chance(&dch->random, bler))
			net->report->crc_bad++;
		else
			net->report->crc_good++;
	}
	dch->good += net->report->crc_good;
	dch->bad += net->report->crc_bad;
}

/* A block lives on the DPDCH's energy over its TTI, to which a gap adds nothing. */
static void receive(struct net *net, void *state)
{
	static const u8 tti_frames[] = { 2, 1, 4, 8 };
	struct dch *dch = state;

	if (net_fdpch(net))
		return;

	if (!net->slot && net->frame % tti_frames[(int)dch->tti] == 0) {
		if (dch->slots && net->active)
			decode(net, dch);
		dch->energy = 0;
		dch->slots = 0;
	}
	net_for_each(c, net->active)
		dch->energy += net->params->dpch.dl_sf * net->cell[c].cpich_sinr * net->cell[c].data;
	dch->slots += !!net->active;
}

static void summary(struct net *net, void *state, struct net_summary *s)
{
	const struct dch *dch = state;

	if (!dch->good && !dch->bad)
		return;
	net_summary_group(s, "downlink", "Downlink", NET_NONE);
	net_summary_count(s, "dch_blocks", "DCH blocks", dch->good + dch->bad);
	net_summary_number(s, "dch_bler_percent", "DCH block errors",
			   net_percent(dch->bad, dch->good + dch->bad), 2, "%");
}

static const struct net_feature dch_feature = {
	.name = "dch",
	.order = NET_ORDER_TRANSPORT,
	.size = sizeof(struct dch),
	.keys = keys,
	.start = start,
	.receive = receive,
	.summary = summary,
};
NET_FEATURE(dch_feature);
