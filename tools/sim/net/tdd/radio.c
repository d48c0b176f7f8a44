// SPDX-License-Identifier: GPL-2.0-only
/* The way between a TDD cell and the terminal, and the Node B's measurements on it. */
#include "tdd.h"

#define SUBFRAMES		2
#define EIGHTHS_PER_KM		(2 * 1.28e6 * TDD_CHIP / 299792.458)	/* there and back */
/* Its channel estimator finds a midamble that is this far off (16 chips for each user). */
#define SEARCH_WINDOW		(8 * TDD_CHIP)
/* A burst this far below the SIR target is decoded half the time. */
#define DECODING_MARGIN_DB	8
#define DECODING_SLOPE_DB	0.7

struct radio {
	double distance[NET_CELLS];
	double radial_speed[NET_CELLS];
	double ul_interference;
	double dl_interference;
	double sir_target;
	double timing_noise;

	double moved[NET_CELLS];
	struct net_random random;
};

static const struct net_key keys[] = {
	NET_KEY("cell", "distance", radio, distance, 1, 0, 100, "km"),
	NET_KEY("cell", "radial-speed", radio, radial_speed, 0, -500, 500, "km/h"),
	NET_KEY("tdd", "uplink-interference", radio, ul_interference, -106, -120, -60, "dBm"),
	NET_KEY("tdd", "downlink-interference", radio, dl_interference, -100, -120, -40, "dBm"),
	NET_KEY("tdd", "sir-target", radio, sir_target, 12, -10, 30, "dB"),
	NET_KEY("tdd", "timing-noise", radio, timing_noise, 0.1, 0, 4, "chips"),
	{ }
};

static const struct net_feature radio_feature;

static struct radio *radio_of(const struct net *net)
{
	return net_state(net, &radio_feature);
}

static double distance_km(const struct net *net)
{
	const struct radio *r = radio_of(net);

	return fabs(r->distance[net->serving] + r->moved[net->serving]);
}

/* Both directions share a carrier, and so their fading. */
static double gain_db(const struct net *net)
{
	return net_db(net->cell[net->serving].dl_gain);
}

double tdd_rscp_dbm(struct net *net)
{
	return net->params->tdd_cell.pccpch_power + gain_db(net);
}

double tdd_iscp_dbm(struct net *net)
{
	return radio_of(net)->dl_interference;
}

double tdd_downlink_sir_db(struct net *net, double power_db)
{
	return tdd_rscp_dbm(net) + power_db - tdd_iscp_dbm(net) + TDD_SPREADING_DB;
}

double tdd_uplink_snr_db(struct net *net, const struct utra_hw_burst *burst)
{
	return (s32)le32_to_cpu(burst->power) / 1000.0 + gain_db(net) -
	       radio_of(net)->ul_interference;
}

double tdd_lateness(struct net *net, const struct utra_hw_burst *burst)
{
	return distance_km(net) * EIGHTHS_PER_KM - (s16)le16_to_cpu(burst->advance);
}

double tdd_wanted_dbm(struct net *net)
{
	return radio_of(net)->ul_interference + radio_of(net)->sir_target - TDD_SPREADING_DB;
}

static double excess_db(struct net *net, const struct utra_hw_burst *burst)
{
	return tdd_uplink_snr_db(net, burst) + TDD_SPREADING_DB - radio_of(net)->sir_target;
}

bool tdd_decodes(struct net *net, const struct utra_hw_burst *burst)
{
	double margin = excess_db(net, burst) + DECODING_MARGIN_DB;

	return burst->flags && fabs(tdd_lateness(net, burst)) <= SEARCH_WINDOW &&
	       !net_chance(&radio_of(net)->random, net_block_error(margin, 0.5, DECODING_SLOPE_DB));
}

int tdd_tpc_command(struct net *net, const struct utra_hw_burst *burst)
{
	return excess_db(net, burst) > 0 ? -1 : 1;
}

u8 tdd_ss_command(struct net *net, const struct utra_hw_burst *burst, int step)
{
	struct radio *r = radio_of(net);
	double late = tdd_lateness(net, burst) + r->timing_noise * TDD_CHIP * net_gauss(&r->random);

	if (fabs(late) <= step / 2.0)
		return UTRA_HW_SS_HOLD;
	return late > 0 ? UTRA_HW_SS_UP : UTRA_HW_SS_DOWN;
}

static int check(struct net *net, void *state)
{
	net->rows_per_frame = SUBFRAMES;
	if (net->params->tdd_cell.id < NET_CELLS && net->cells & BIT(net->params->tdd_cell.id))
		return 0;
	if (hweight32(net->cells) == 1)
		return 0;
	return net_refuse(net, "tdd-cell.id is %d: of several cells it must name one",
			  net->params->tdd_cell.id);
}

static void start(struct net *net, void *state)
{
	net_random_init(&((struct radio *)state)->random, net->seed, "tdd-radio", 0);
}

static void configure(struct net *net, void *state, const struct utra_params *old)
{
	if (hweight32(net->cells) > 1)
		net->serving = net->params->tdd_cell.id;
}

static void receive(struct net *net, void *state)
{
	struct radio *r = state;

	net_for_each(c, net->cells)
		r->moved[c] += r->radial_speed[c] / 3600 * net_seconds(net, 1);
	net->report->rscp = tdd_level(tdd_rscp_dbm(net));
}

static void write_distance(struct sim_trace *t, const struct sim_row *row, int arg)
{
	sim_cell_int(t, lround(1000 * distance_km(row->context)));
}

static const struct sim_trace_column columns[] = {
	{ "distance_m", write_distance },
	{ }
};

static void summary(struct net *net, void *state, struct net_summary *s)
{
	net_summary_group(s, "timing", "Uplink synchronisation", NET_NONE);
	net_summary_number(s, "distance_km", "distance at the end", distance_km(net), 3, "km");
}

static const struct net_feature radio_feature = {
	.name = "tdd-radio",
	.order = NET_ORDER_INTERFERENCE,
	.mode = UTRA_UE_MODE_LCR_TDD,
	.size = sizeof(struct radio),
	.keys = keys,
	.columns = columns,
	.check = check,
	.start = start,
	.configure = configure,
	.receive = receive,
	.summary = summary,
};
NET_FEATURE(radio_feature);
