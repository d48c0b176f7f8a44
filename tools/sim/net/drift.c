// SPDX-License-Identifier: GPL-2.0-only
/* When each link arrives at the terminal, and how its uplink follows (4.3.4). */
#include "feature.h"

#define EIGHTHS		8
#define FRAME_CHIPS	38400

/* Times are chips, later than where the uplink was first set. */
struct drift {
	double delay[NET_CELLS];
	double rate[NET_CELLS];

	double drifted[NET_CELLS];
	int frame_offset[NET_CELLS];
	double uplink;
	double shifted;
	bool moving;
};

static const struct net_key keys[] = {
	NET_KEY("cell", "delay", drift, delay, 0, -2000, 2000, "chips"),
	NET_KEY("cell", "drift", drift, rate, 0, -1000, 1000, "chips/s"),
	{ }
};

static double arrival(const struct drift *d, unsigned int c)
{
	return d->delay[c] + d->drifted[c];
}

static void tune(struct net *net, void *state)
{
	struct drift *d = state;

	net_for_each(c, net->cells)
		d->moving |= d->delay[c] || d->rate[c];
}

static void configure(struct net *net, void *state, const struct utra_params *old)
{
	struct drift *d = state;

	net_for_each(c, net->active) {
		int offset = net->params->link[net->cell[c].link].frame_offset;

		/* A new frame offset is how the network brings a link back into the window. */
		if (!(net->added & BIT(c)))
			d->drifted[c] += remainder(offset - d->frame_offset[c], FRAME_CHIPS);
		d->frame_offset[c] = offset;
	}
	if (net->active && net->added == net->active &&
	    (!old || net->params->sync.handover != UTRA_SYNC_HANDOVER_TIMING_MAINTAINED))
		d->uplink = arrival(d, net->serving);
}

static void receive(struct net *net, void *state)
{
	struct utra_hw_timing *timing = &net->session->in.timing;
	struct drift *d = state;

	if (net->slot || !d->moving)
		return;

	net_for_each(c, net->cells)
		d->drifted[c] += d->rate[c] / 100;
	net_for_each(c, net->active) {
		double late = net_clamp((arrival(d, c) - d->uplink) * EIGHTHS, -S16_MAX, S16_MAX);

		timing->lateness[net->cell[c].link] = cpu_to_le16((s16)lrint(late));
		net->report->ext |= cpu_to_le16(UTRA_HW_EXT_TIMING);
	}
}

static void uplink(struct net *net, void *state)
{
	double step = (double)net->command->timing_step / EIGHTHS;
	struct drift *d = state;

	d->uplink += step;
	d->shifted += step;
}

static void summary(struct net *net, void *state, struct net_summary *s)
{
	const struct drift *d = state;

	if (!d->moving)
		return;
	net_summary_group(s, "uplink", "Uplink", NET_NONE);
	net_summary_number(s, "timing_shift_chips", "timing shift", d->shifted, 2, "chips");
	net_for_each(c, net->active) {
		net_summary_group(s, "cell", "Cell", c);
		net_summary_number(s, "lateness_chips", "arrival after T0, at the end",
				   arrival(d, c) - d->uplink, 2, "chips");
	}
}

static const struct net_feature drift_feature = {
	.name = "drift",
	.order = NET_ORDER_RECEIVER + 10,
	.size = sizeof(struct drift),
	.keys = keys,
	.tune = tune,
	.configure = configure,
	.receive = receive,
	.uplink = uplink,
	.summary = summary,
};
NET_FEATURE(drift_feature);
