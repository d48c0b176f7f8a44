// SPDX-License-Identifier: GPL-2.0-only
/* The radio channel: each cell's path loss and fading, in both directions. */
#include "channel.h"
#include "fading.h"
#include "feature.h"

#define MAX_PATHS	CHANNEL_MAX_PATHS
#define MAX_ANTENNAS	2
#define DOWNLINK_HZ	2140e6
#define UPLINK_HZ	1950e6
#define LIGHT_KMH	1.0792528488e9

/* A slow channel is held for some rows, over which it turns by no more than this. */
#define MAX_HOLD_CYCLES	(1.0 / 50)
#define MAX_HOLD_ROWS	5

struct cell_paths {
	struct fading downlink[MAX_PATHS];
	struct fading uplink[MAX_PATHS * MAX_ANTENNAS];
	struct fading second[MAX_PATHS];
	struct channel_taps taps;
	double mean_gain;
	double dl_fading;
	double ul_fading;
};

struct channel {
	double rayleigh;
	double speed;
	double paths;
	double antennas;
	double path_loss[NET_CELLS];
	double uplink_loss[NET_CELLS];
	double antenna_phase[NET_CELLS];

	struct cell_paths cell[NET_CELLS];
	double uplink_gain[NET_CELLS];
	double tuned_speed;
	unsigned int hold;
	unsigned int wait;
	u8 two_antennas;
};

static const struct net_key keys[] = {
	NET_CHOICE("channel", "fading", channel, rayleigh, "none", "rayleigh"),
	NET_KEY("channel", "speed", channel, speed, 3, 0, 350, "km/h"),
	NET_KEY("channel", "paths", channel, paths, 2, 1, MAX_PATHS, NULL, NET_KEY_WHOLE),
	NET_KEY("node-b", "antennas", channel, antennas, 2, 1, MAX_ANTENNAS, NULL, NET_KEY_WHOLE),
	NET_KEY("cell", "path-loss", channel, path_loss, 115, 30, 250, "dB"),
	NET_KEY("cell", "uplink-loss", channel, uplink_loss, 0, -100, 100, "dB"),
	NET_KEY("cell", "antenna-phase", channel, antenna_phase, 45, -360, 360, "degrees"),
	{ }
};

static void start(struct net *net, void *state)
{
	struct channel *ch = state;
	struct net_random random;

	net_for_each(c, net->cells) {
		net_random_init(&random, net->seed, "fading", c);
		for (int i = 0; i < MAX_PATHS; i++)
			fading_init(&ch->cell[c].downlink[i], &random);
		for (int i = 0; i < MAX_PATHS * MAX_ANTENNAS; i++)
			fading_init(&ch->cell[c].uplink[i], &random);
		for (int i = 0; i < MAX_PATHS; i++)
			fading_init(&ch->cell[c].second[i], &random);
	}
	ch->hold = 1;
}

static void set_speed(struct net *net, struct channel *ch)
{
	double cycles_per_hz = ch->speed / LIGHT_KMH * net_seconds(net, 1);

	ch->hold = net_clamp(MAX_HOLD_CYCLES / (cycles_per_hz * DOWNLINK_HZ + 1e-9), 1,
			     MAX_HOLD_ROWS);
	cycles_per_hz *= ch->hold;
	net_for_each(c, net->cells) {
		for (int i = 0; i < MAX_PATHS; i++) {
			fading_set_doppler(&ch->cell[c].downlink[i], cycles_per_hz * DOWNLINK_HZ);
			fading_set_doppler(&ch->cell[c].second[i], cycles_per_hz * DOWNLINK_HZ);
		}
		for (int i = 0; i < MAX_PATHS * MAX_ANTENNAS; i++)
			fading_set_doppler(&ch->cell[c].uplink[i], cycles_per_hz * UPLINK_HZ);
	}
	ch->tuned_speed = ch->speed;
}

static void tune(struct net *net, void *state)
{
	struct channel *ch = state;

	net_for_each(c, net->cells) {
		net->cell[c].path_loss_db = ch->path_loss[c];
		ch->cell[c].mean_gain = net_linear(-ch->path_loss[c]);
		ch->uplink_gain[c] = net_linear(-ch->path_loss[c] - ch->uplink_loss[c]);
	}
	if (ch->speed != ch->tuned_speed)
		set_speed(net, ch);
}

static void configure(struct net *net, void *state, const struct utra_params *old)
{
	struct channel *ch = state;
	u8 had = ch->two_antennas;

	ch->two_antennas = 0;
	net_for_each(c, net->params->tx_diversity.present ? net->active : 0)
		ch->two_antennas |= net->params->link[net->cell[c].link].closed_loop << c;
	if (ch->two_antennas != had)
		ch->wait = 0;
}

/* A rake receiver gathers the power of all paths, whose means are equal. */
static double rake(const struct channel *ch, struct fading *path, unsigned int count)
{
	double power = 0;

	if (!ch->rayleigh)
		return 1;
	for (unsigned int i = 0; i < count; i++)
		power += fading_step(&path[i]);
	return power / count;
}

/* Steps both antennas' paths, which fade independently, and returns the P-CPICH's gain. */
static double step_taps(const struct channel *ch, struct cell_paths *paths, double degrees)
{
	double complex lag = cexp(-I * degrees * M_PI / 180);
	struct channel_taps *taps = &paths->taps;

	*taps = (struct channel_taps){ .h = { { 1 }, { lag } }, .count = 1, .power = 1 };
	if (!ch->rayleigh)
		return 1;

	taps->count = ch->paths;
	taps->power = (rake(ch, paths->downlink, taps->count) +
		       rake(ch, paths->second, taps->count)) / 2;
	for (unsigned int i = 0; i < taps->count; i++) {
		const struct fading *first = &paths->downlink[i], *second = &paths->second[i];

		taps->h[0][i] = (first->gain_re + I * first->gain_im) / sqrt(taps->count);
		taps->h[1][i] = (second->gain_re + I * second->gain_im) * lag / sqrt(taps->count);
	}
	return taps->power;
}

static void receive(struct net *net, void *state)
{
	struct channel *ch = state;

	net_for_each(c, net->cells) {
		struct cell_paths *paths = &ch->cell[c];

		if (!ch->wait) {
			if (ch->two_antennas & BIT(c))
				paths->dl_fading = step_taps(ch, paths, ch->antenna_phase[c]);
			else
				paths->dl_fading = rake(ch, paths->downlink, ch->paths);
			paths->ul_fading = rake(ch, paths->uplink, ch->paths * ch->antennas);
		}
		net->cell[c].dl_gain = paths->mean_gain * paths->dl_fading;
		net->cell[c].ul_gain = ch->uplink_gain[c] * paths->ul_fading;
	}
	ch->wait = (ch->wait ? ch->wait : ch->hold) - 1;
}

static const struct net_feature channel_feature;

u8 channel_two_antennas(const struct net *net)
{
	const struct channel *ch = net_state(net, &channel_feature);

	return ch->two_antennas;
}

const struct channel_taps *channel_taps(const struct net *net, unsigned int cell)
{
	const struct channel *ch = net_state(net, &channel_feature);

	return &ch->cell[cell].taps;
}

static void write_loss(struct sim_trace *t, const struct sim_row *row, int cell)
{
	const struct net *net = row->context;

	net_trace_level(t, -net_db(net->cell[cell].dl_gain));
}

static const struct sim_trace_column cell_columns[] = {
	{ "loss_db", write_loss },
	{ }
};

static const struct net_feature channel_feature = {
	.name = "channel",
	.order = NET_ORDER_CHANNEL,
	.mode = UTRA_ANY_MODE,
	.size = sizeof(struct channel),
	.keys = keys,
	.cell_columns = cell_columns,
	.start = start,
	.tune = tune,
	.configure = configure,
	.receive = receive,
};
NET_FEATURE(channel_feature);
