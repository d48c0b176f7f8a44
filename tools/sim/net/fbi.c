// SPDX-License-Identifier: GPL-2.0-only
/* The uplink FBI field, as each radio link set receives it. */
#include "fbi.h"

struct fbi {
	double error_percent;

	struct net_random random;
	double soft[NET_SETS][2];
	u64 bits;
	u64 errors;
};

static const struct net_key keys[] = {
	NET_KEY("node-b", "fbi-errors", fbi, error_percent, NAN, 0, 50, "%", NET_KEY_OPTIONAL),
	{ }
};

static void start(struct net *net, void *state)
{
	struct fbi *fbi = state;

	net_random_init(&fbi->random, net->seed, "fbi", 0);
}

static double take_bit(struct fbi *fbi, bool bit, double sir)
{
	double soft;

	if (isnan(fbi->error_percent))
		soft = net_soft_bit(&fbi->random, bit, sir);
	else
		soft = bit != net_chance(&fbi->random, fbi->error_percent / 100) ? 1 : -1;
	fbi->bits++;
	fbi->errors += (soft > 0) != bit;
	return soft;
}

static void uplink(struct net *net, void *state)
{
	struct fbi *fbi = state;

	if (!net->params->tx_diversity.present && !net->params->ssdt.present)
		return;

	memset(fbi->soft, 0, sizeof(fbi->soft));
	if (!net_command_has(net, UTRA_HW_CMD_DPCCH))
		return;
	net_for_each(s, net->sets) {
		for (unsigned int i = 0; i < fbi_length(net); i++)
			fbi->soft[s][i] = take_bit(fbi, net->command->diversity.fbi >> i & 1,
						   net->set[s].sir);
	}
}

static void summary(struct net *net, void *state, struct net_summary *s)
{
	const struct fbi *fbi = state;

	if (!fbi->bits)
		return;
	net_summary_group(s, "uplink", "Uplink", NET_NONE);
	net_summary_number(s, "fbi_error_percent", "FBI bit errors",
			   net_percent(fbi->errors, fbi->bits), 2, "%");
}

static const struct net_feature fbi_feature = {
	.name = "fbi",
	.order = NET_ORDER_FEEDBACK - 10,
	.size = sizeof(struct fbi),
	.keys = keys,
	.start = start,
	.uplink = uplink,
	.summary = summary,
};
NET_FEATURE(fbi_feature);

double fbi_soft_bit(const struct net *net, unsigned int cell, unsigned int bit)
{
	const struct fbi *fbi = net_state(net, &fbi_feature);

	return fbi->soft[net->params->link[net->cell[cell].link].set][bit];
}
