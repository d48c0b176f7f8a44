// SPDX-License-Identifier: GPL-2.0-only
/* What a cell sends besides our radio link: the common channels, and other users. */
#include "common_channels.h"
#include "feature.h"

/* The share of the time that indicators take (TS 25.211 5.3.3.7, 5.3.3.10, 5.3.3.15) */
#define AICH_DUTY	(4096.0 / 5120)
#define PICH_DUTY	(288.0 / 300)

struct common {
	struct common_powers powers;
	double indicators;
	double others[NET_CELLS];

	double load[NET_CELLS];
	struct net_mean total[NET_CELLS];
};

static const struct net_key keys[] = {
	NET_KEY("common", "p-ccpch", common, powers.pccpch, -2, -35, 15, "dB"),
	NET_KEY("common", "aich", common, powers.aich, -6, -22, 5, "dB"),
	NET_KEY("common", "aich-indicators", common, indicators, 0.1, 0, 16),
	NET_KEY("common", "pich", common, powers.pich, -5, -10, 5, "dB"),
	NET_KEY("common", "mich", common, powers.mich, NAN, -10, 5, "dB", NET_KEY_OPTIONAL),
	NET_KEY("common", "s-ccpch", common, powers.sccpch, -3, -35, 15, "dB", NET_KEY_OPTIONAL),
	NET_KEY("common", "s-ccpch-po1", common, powers.sccpch_po1, 0, 0, 6, "dB"),
	NET_KEY("common", "s-ccpch-po3", common, powers.sccpch_po3, 0, 0, 6, "dB"),
	NET_KEY("cell", "load", common, others, 8, -20, 20, "dB", NET_KEY_OPTIONAL),
	{ }
};

static double power_of(double db)
{
	return isnan(db) ? 0 : net_linear(db);
}

double common_channels_load(const struct common_powers *p, double acquisition_indicators)
{
	/* S-CCPCH slot format 3: 2 TFCI, 10 data and 8 pilot bits */
	double fields = (2 * net_linear(p->sccpch_po1) + 10 + 8 * net_linear(p->sccpch_po3)) / 20;

	return power_of(p->pccpch) + power_of(p->sccpch) * fields +
	       power_of(p->aich) * acquisition_indicators * AICH_DUTY +
	       (power_of(p->pich) + power_of(p->mich)) * PICH_DUTY;
}

static void tune(struct net *net, void *state)
{
	struct common *common = state;
	double load = common_channels_load(&common->powers, common->indicators);

	net_for_each(c, net->cells)
		common->load[c] = load + power_of(common->others[c]);
}

static void transmit(struct net *net, void *state)
{
	const struct common *common = state;

	net_for_each(c, net->cells)
		net->cell[c].load += common->load[c];
}

static void receive(struct net *net, void *state)
{
	struct common *common = state;

	net_for_each(c, net->cells)
		net_mean_add(&common->total[c], net->cell[c].load);
}

static void summary(struct net *net, void *state, struct net_summary *s)
{
	const struct common *common = state;

	net_for_each(c, net->cells) {
		net_summary_group(s, "cell", "Cell", c);
		if (common->total[c].count)
			net_summary_number(s, "total_power_db", "all channels over P-CPICH",
					   net_db(net_mean(&common->total[c])), 1, "dB");
	}
}

static const struct net_feature common_feature = {
	.name = "common-channels",
	.order = NET_ORDER_POWER + 20,
	.size = sizeof(struct common),
	.keys = keys,
	.tune = tune,
	.transmit = transmit,
	.receive = receive,
	.summary = summary,
};
NET_FEATURE(common_feature);

const struct common_powers *net_common_powers(const struct net *net)
{
	const struct common *common = net_state(net, &common_feature);

	return &common->powers;
}
