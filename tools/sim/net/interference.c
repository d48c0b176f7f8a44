// SPDX-License-Identifier: GPL-2.0-only
/* Signal over noise and interference: the P-CPICH at the terminal, the DPCCH at the Node Bs. */
#include "feature.h"

#define DPCCH_SF	256
#define DPCCH_TPC_BITS	2
/* This slot format gives one of them to the FBI field. */
#define ONE_TPC_BIT_FORMAT 5
/* What a Node B estimates from noise alone */
#define SIR_FLOOR	0.03

struct interference {
	double noise_dbm;
	double orthogonality;
	double sir_error;
	double cpich_dbm[NET_CELLS];
	double ul_noise_dbm[NET_CELLS];

	double noise;
	double cpich[NET_CELLS];
	struct net_random random;
};

static const struct net_key keys[] = {
	NET_KEY("channel", "noise", interference, noise_dbm, -95, -130, -20, "dBm"),
	NET_KEY("channel", "orthogonality", interference, orthogonality, 0.9, 0, 1),
	NET_KEY("node-b", "sir-error", interference, sir_error, 0.5, 0, 6, "dB"),
	NET_KEY("cell", "cpich-power", interference, cpich_dbm, 30, -10, 50, "dBm"),
	NET_KEY("cell", "ul-interference", interference, ul_noise_dbm, -104, -120, -40, "dBm"),
	{ }
};

static void start(struct net *net, void *state)
{
	struct interference *in = state;

	net_random_init(&in->random, net->seed, "uplink", 0);
}

static void tune(struct net *net, void *state)
{
	struct interference *in = state;

	in->noise = net_linear(in->noise_dbm);
	net_for_each(c, net->cells) {
		in->cpich[c] = net_linear(in->cpich_dbm[c]);
		net->cell[c].cpich_dbm = in->cpich_dbm[c];
		net->cell[c].ul_noise = net_linear(in->ul_noise_dbm[c]);
	}
}

static void receive(struct net *net, void *state)
{
	const struct interference *in = state;
	double others, total = 0;

	net_for_each(c, net->cells)
		total += in->cpich[c] * net->cell[c].dl_gain * net->cell[c].load;

	net_for_each(c, net->cells) {
		struct net_cell *cell = &net->cell[c];
		double pilot = in->cpich[c] * cell->dl_gain;

		others = total - in->orthogonality * (pilot * cell->load);
		cell->cpich_sinr = pilot / (in->noise + others);
	}
}

/* SIR is that of TS 25.215 5.2.2: after despreading, so the energy of one DPCCH bit. */
static void uplink(struct net *net, void *state)
{
	bool sent = net_command_has(net, UTRA_HW_CMD_DPCCH);
	bool up = net_command_has(net, UTRA_HW_CMD_TPC_UP);
	int tpc_bits = DPCCH_TPC_BITS - (net->params->dpch.slot_format == ONE_TPC_BIT_FORMAT);
	struct interference *in = state;
	double power = 0;

	if (sent)
		power = DPCCH_SF * net_linear((s32)le32_to_cpu(net->command->dpcch_power) / 1e3);

	net_for_each(c, net->cells)
		net->cell[c].ul_sir = power * net->cell[c].ul_gain / net->cell[c].ul_noise;

	net_for_each(s, net->sets) {
		struct net_set *set = &net->set[s];

		set->sir = 0;
		set->tpc = 0;
		net_for_each(c, set->cells)
			set->sir += net->cell[c].ul_sir;
		set->estimate_db = net_db(set->sir > SIR_FLOOR ? set->sir : SIR_FLOOR);
		if (sent) {
			set->estimate_db += in->sir_error * net_gauss(&in->random);
			set->tpc = net_soft_bit(&in->random, up, tpc_bits * set->sir);
		}
	}
}

static const struct net_feature interference_feature = {
	.name = "interference",
	.order = NET_ORDER_INTERFERENCE,
	.size = sizeof(struct interference),
	.keys = keys,
	.start = start,
	.tune = tune,
	.receive = receive,
	.uplink = uplink,
};
NET_FEATURE(interference_feature);
