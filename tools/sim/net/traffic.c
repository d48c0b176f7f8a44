// SPDX-License-Identifier: GPL-2.0-only
/* The user's data: bursts of random size at random times, in both directions. */
#include "feature.h"

#define BITS_PER_KB	8000
#define MAX_KB		1e6

enum { DOWNLINK, UPLINK, DIRECTIONS };

struct traffic {
	double burst[DIRECTIONS];
	double interval[DIRECTIONS];

	struct net_random random;
	u64 offered[DIRECTIONS];
};

static const char *const direction_names[] = { "downlink", "uplink", NULL };

static const struct net_key keys[] = {
	NET_KEY("traffic", "downlink-burst", traffic, burst[DOWNLINK], 0, 0, MAX_KB, "kB"),
	NET_KEY("traffic", "downlink-interval", traffic, interval[DOWNLINK], 1, 0.01, 3600, "s"),
	NET_KEY("traffic", "uplink-burst", traffic, burst[UPLINK], 0, 0, MAX_KB, "kB"),
	NET_KEY("traffic", "uplink-interval", traffic, interval[UPLINK], 1, 0.01, 3600, "s"),
	{ }
};

static void offer(struct net *net, struct traffic *t, int direction, double kilobytes)
{
	struct net_flow *flow = direction == DOWNLINK ? &net->downlink : &net->uplink;
	u64 bits = llround(kilobytes * BITS_PER_KB);

	flow->waiting += bits;
	t->offered[direction] += bits;
}

static void start(struct net *net, void *state)
{
	struct traffic *t = state;

	net_random_init(&t->random, net->seed, "traffic", 0);
}

/* A frame has a burst or not by chance, and the burst's size is exponential. */
static void transmit(struct net *net, void *state)
{
	struct traffic *t = state;

	for (int d = 0; !net->slot && d < DIRECTIONS; d++) {
		if (t->burst[d] && net_chance(&t->random, 0.01 / t->interval[d]))
			offer(net, t, d, -t->burst[d] * log(net_uniform(&t->random)));
	}
}

static int parse_send(struct net *net, struct net_cue *cue, char **words)
{
	static const struct net_key direction = { .name = "the direction", .names = direction_names };
	static const struct net_key size = { .name = "size", .max = MAX_KB, .unit = "kB" };

	return net_parse_value(net, &direction, words[0], &cue->value[0]) ?:
	       net_parse_value(net, &size, words[1], &cue->value[1]);
}

static int run_send(struct net *net, void *state, const struct net_cue *cue)
{
	offer(net, state, cue->value[0], cue->value[1]);
	return 0;
}

static void summarise_flow(const struct net *net, struct net_summary *s, u64 offered,
			   const struct net_flow *flow)
{
	if (!offered)
		return;
	net_summary_number(s, "offered_kb", "data offered", (double)offered / BITS_PER_KB, 1, "kB");
	net_summary_number(s, "delivered_kb", "data delivered",
			   (double)flow->delivered / BITS_PER_KB, 1, "kB");
	net_summary_number(s, "dropped_kb", "data dropped by HARQ",
			   (double)flow->dropped / BITS_PER_KB, 1, "kB");
	net_summary_number(s, "throughput_kbps", "mean throughput",
			   flow->delivered / 1e3 / net_seconds(net, net->row), 1, "kbit/s");
}

static void summary(struct net *net, void *state, struct net_summary *s)
{
	const struct traffic *t = state;

	net_summary_group(s, "downlink", "Downlink", NET_NONE);
	summarise_flow(net, s, t->offered[DOWNLINK], &net->downlink);
	net_summary_group(s, "uplink", "Uplink", NET_NONE);
	summarise_flow(net, s, t->offered[UPLINK], &net->uplink);
}

static const struct net_action actions[] = {
	{ "send", "downlink|uplink KILOBYTES", 2, 2, false, parse_send, run_send },
	{ }
};

static const struct net_feature traffic_feature = {
	.name = "traffic",
	.order = NET_ORDER_MAC,
	.mode = UTRA_ANY_MODE,
	.size = sizeof(struct traffic),
	.keys = keys,
	.actions = actions,
	.start = start,
	.transmit = transmit,
	.summary = summary,
};
NET_FEATURE(traffic_feature);
