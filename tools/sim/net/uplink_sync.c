// SPDX-License-Identifier: GPL-2.0-only
/*
 * Uplink synchronisation (4.3.1.3). The criterion is the Node B's own: the mean SIR of
 * the DPCCH over the last four frames in which it was due, against Qin and Qout.
 */
#include "feature.h"
#include "rl_set.h"

#define WINDOW_FRAMES	4

struct set_sync {
	struct rl_set machine;
	struct net_mean this_frame;
	double frame_sir[WINDOW_FRAMES];
	unsigned int frames;
};

struct uplink_sync {
	double qin;
	double qout;
	double n_insync;
	double n_outsync;
	double t_failure;

	struct set_sync set[NET_SETS];
	u32 silent_slots;
	u64 failures;
};

static const struct net_key keys[] = {
	NET_KEY("node-b", "qin", uplink_sync, qin, -4, -14, 20, "dB"),
	NET_KEY("node-b", "qout", uplink_sync, qout, -7, -14, 20, "dB"),
	NET_KEY("node-b", "n-insync", uplink_sync, n_insync, 1, 1, 256, NULL, NET_KEY_WHOLE),
	NET_KEY("node-b", "n-outsync", uplink_sync, n_outsync, 10, 1, 256, NULL, NET_KEY_WHOLE),
	NET_KEY("node-b", "t-rlfailure", uplink_sync, t_failure, 1, 0, 25.5, "s"),
	{ }
};

static int check(struct net *net, void *state)
{
	const struct uplink_sync *sync = state;

	if (sync->qout > sync->qin)
		return net_refuse(net, "node-b.qout must not be above node-b.qin");
	return 0;
}

static void configure(struct net *net, void *state, const struct utra_params *old)
{
	struct uplink_sync *sync = state;

	net_for_each(s, net->added_sets)
		sync->set[s] = (struct set_sync){ };
}

/* Silence says nothing in a gap, nor under DTX until a whole cycle has had no burst. */
static bool dpcch_due(const struct net *net, struct uplink_sync *sync)
{
	if (net_in_gap(net, net->gaps.uplink, 0))
		return false;
	if (net_command_has(net, UTRA_HW_CMD_DPCCH)) {
		sync->silent_slots = 0;
		return true;
	}
	sync->silent_slots++;
	return !net->cpc.dtx || sync->silent_slots > 3 * net->params->dtx.cycle_2;
}

static enum rl_primitive judge_frame(const struct uplink_sync *sync, struct set_sync *set)
{
	double mean = 0;

	if (!set->this_frame.count)
		return RL_NO_IND;
	set->frame_sir[set->frames++ % WINDOW_FRAMES] = net_mean(&set->this_frame);
	set->this_frame = (struct net_mean){ };
	if (set->frames < WINDOW_FRAMES)
		return RL_NO_IND;

	for (int i = 0; i < WINDOW_FRAMES; i++)
		mean += set->frame_sir[i] / WINDOW_FRAMES;
	mean = net_db(mean);
	return mean > sync->qin ? RL_SYNC_IND : mean < sync->qout ? RL_OUT_OF_SYNC_IND : RL_NO_IND;
}

static void end_frame(struct net *net, struct uplink_sync *sync, unsigned int s)
{
	struct rl_limits limits = { sync->n_insync, sync->n_outsync, sync->t_failure * 100 + 0.5 };
	struct set_sync *set = &sync->set[s];
	enum rl_primitive primitive = judge_frame(sync, set);
	enum rl_procedure procedure = rl_set_frame(&set->machine, &limits, primitive);

	if (primitive != RL_NO_IND)
		net->set[s].synchronised = primitive == RL_SYNC_IND;

	if (procedure != RL_NO_PROCEDURE)
		net_event(net, procedure == RL_RESTORE ? "rl-restore" : "rl-failure", "set", s);
	sync->failures += procedure == RL_FAILURE;
}

static void uplink(struct net *net, void *state)
{
	struct uplink_sync *sync = state;
	bool due = dpcch_due(net, sync);

	net_for_each(s, net->sets) {
		if (due)
			net_mean_add(&sync->set[s].this_frame, net->set[s].sir);
		if (net->slot == NET_FRAME_SLOTS - 1)
			end_frame(net, sync, s);
	}
}

static void summary(struct net *net, void *state, struct net_summary *s)
{
	const struct uplink_sync *sync = state;

	net_summary_group(s, "uplink", "Uplink", NET_NONE);
	net_summary_count(s, "rl_failures", "RL failures", sync->failures);
}

static void write_sync(struct sim_trace *t, const struct sim_row *row, int cell)
{
	struct net *net = row->context;

	if (net->active & BIT(cell))
		sim_cell_int(t, net_set_of(net, cell)->synchronised);
}

static const struct sim_trace_column cell_columns[] = {
	{ "nb_sync", write_sync },
	{ }
};

static const struct net_feature uplink_sync_feature = {
	.name = "uplink-sync",
	.order = NET_ORDER_SYNC,
	.size = sizeof(struct uplink_sync),
	.keys = keys,
	.cell_columns = cell_columns,
	.check = check,
	.configure = configure,
	.uplink = uplink,
	.summary = summary,
};
NET_FEATURE(uplink_sync_feature);
