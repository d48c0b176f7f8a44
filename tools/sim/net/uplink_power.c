// SPDX-License-Identifier: GPL-2.0-only
/* The Node Bs' half of uplink power control: one TPC command a set (5.1.2.2.1, 5.1.2.3). */
#include "feature.h"
#include "tpc_pattern.h"

struct uplink_power {
	double target;
	double pattern_count;
	double forced[NET_CELLS];

	u8 ever_synchronised;
	struct net_mean sir;
	struct net_mean aim;
	struct net_mean dpcch;
	struct net_mean total;
	double peak_dbm;
};

/* After the first, each word is the pattern that it repeats from slot 0 of CFN 0. */
static const char *const forced_names[] = { "loop", "0", "1", "01", "0011", NULL };

static const struct net_key keys[] = {
	NET_KEY("node-b", "sir-target", uplink_power, target, 6, -8.2, 17.3, "dB"),
	NET_KEY("node-b", "pattern-count", uplink_power, pattern_count, 5, 0, 30, NULL,
		NET_KEY_WHOLE),
	NET_KEY("cell", "tpc", uplink_power, forced, .flags = NET_KEY_WHOLE, .names = forced_names),
	{ }
};

static double target_db(const struct net *net, const struct uplink_power *up)
{
	return up->target + net->gaps.ul_offset_db;
}

static void configure(struct net *net, void *state, const struct utra_params *old)
{
	struct uplink_power *up = state;

	up->ever_synchronised &= ~net->added_sets;
}

static bool command_of_set(const struct net *net, struct uplink_power *up, unsigned int s)
{
	const struct net_set *set = &net->set[s];
	unsigned int pairs;

	if (set->synchronised) {
		up->ever_synchronised |= BIT(s);
		return set->estimate_db < target_db(net, up);
	}
	pairs = tpc_pattern_pairs(up->pattern_count, set->first, up->ever_synchronised & BIT(s),
				  hweight32(net->sets));
	return tpc_pattern(pairs, net->frame, net->slot);
}

static void transmit(struct net *net, void *state)
{
	struct uplink_power *up = state;

	net_for_each(s, net->sets) {
		bool command = command_of_set(net, up, s);

		net_for_each(c, net->set[s].cells) {
			const char *bits = forced_names[(int)up->forced[c]];

			net->cell[c].tpc_up = up->forced[c] ? bits[net->now % strlen(bits)] == '1' :
							      command;
		}
	}
}

static void uplink(struct net *net, void *state)
{
	double total_dbm = (s32)le32_to_cpu(net->command->total_power) / 1e3;
	struct uplink_power *up = state;
	double best = 0;

	if (!net_command_has(net, UTRA_HW_CMD_DPCCH))
		return;

	if (!up->total.count || total_dbm > up->peak_dbm)
		up->peak_dbm = total_dbm;
	net_mean_add(&up->total, total_dbm);
	net_mean_add(&up->dpcch, (s32)le32_to_cpu(net->command->dpcch_power) / 1e3);

	/* The RNC selects the best set's frame, so that is the set that the loop serves. */
	net_for_each(s, net->sets) {
		if (net->set[s].synchronised && net->set[s].sir > best)
			best = net->set[s].sir;
	}
	if (best) {
		net_mean_add(&up->sir, net_db(best));
		net_mean_add(&up->aim, target_db(net, up));
	}
}

static void summary(struct net *net, void *state, struct net_summary *s)
{
	const struct uplink_power *up = state;

	net_summary_group(s, "uplink", "Uplink", NET_NONE);
	net_summary_number(s, "sir_db", "SIR", net_mean(&up->sir), 2, "dB");
	net_summary_number(s, "sir_target_db", "SIR target", net_mean(&up->aim), 2, "dB");
	net_summary_number(s, "sir_deviation_db", "SIR deviation", net_deviation(&up->sir), 2, "dB");
	net_summary_number(s, "dpcch_duty_percent", "DPCCH duty cycle",
			   net_percent(up->dpcch.count, net->row), 1, "%");
	net_summary_number(s, "dpcch_dbm", "DPCCH power", net_mean(&up->dpcch), 1, "dBm");
	net_summary_number(s, "total_dbm", "total power", net_mean(&up->total), 1, "dBm");
	net_summary_number(s, "peak_dbm", "peak power", up->total.count ? up->peak_dbm : NAN, 1,
			   "dBm");
}

static const struct net_feature uplink_power_feature;

static void write_target(struct sim_trace *t, const struct sim_row *row, int arg)
{
	net_trace_level(t, target_db(row->context, net_state(row->context, &uplink_power_feature)));
}

static void write_estimate(struct sim_trace *t, const struct sim_row *row, int cell)
{
	struct net *net = row->context;

	if (net->active & BIT(cell) && net_set_of(net, cell)->sir)
		net_trace_level(t, net_set_of(net, cell)->estimate_db);
}

static void write_command(struct sim_trace *t, const struct sim_row *row, int cell)
{
	const struct net *net = row->context;

	if (net->cell[cell].tpc)
		sim_cell_int(t, net->cell[cell].tpc_up);
}

static const struct sim_trace_column columns[] = {
	{ "nb_target_db", write_target },
	{ }
};

static const struct sim_trace_column cell_columns[] = {
	{ "nb_sir_db", write_estimate },
	{ "nb_tpc", write_command },
	{ }
};

static const struct net_feature uplink_power_feature = {
	.name = "uplink-power",
	.order = NET_ORDER_POWER,
	.size = sizeof(struct uplink_power),
	.keys = keys,
	.columns = columns,
	.cell_columns = cell_columns,
	.configure = configure,
	.transmit = transmit,
	.uplink = uplink,
	.summary = summary,
};
NET_FEATURE(uplink_power_feature);
