// SPDX-License-Identifier: GPL-2.0-only
/* The dedicated downlink: its power (5.1.2.4, 5.1.2.7), and its special bursts (5.4). */
#include "tdd.h"

#define CHANNELS		UTRA_HW_TDD_DL_CHANNELS
#define INITIAL_FRAMES		16
/* One block in a hundred fails at this SIR. */
#define BLOCK_SIR_DB		4
#define BLOCK_SLOPE_DB		0.8
#define SIR_NOISE_DB		0.5

struct downlink {
	double silent;
	double initial_power;
	double min_power;
	double max_power;

	struct net_random random;
	double power_db[CHANNELS];
	/* Sent since the last TPC command */
	bool sent[CHANNELS];
	bool running;
	/* The uplink has been heard, and the frames of special bursts that are left after that */
	bool in_sync;
	unsigned int initial;
	unsigned int pause;
	u8 frame_flags;
	u64 special;
	u64 blocks;
	u64 errors;
	struct net_mean sir;
	struct net_mean power;
};

static const struct net_key keys[] = {
	NET_CHOICE("tdd", "downlink", downlink, silent, "data", "pause"),
	NET_KEY("tdd", "initial-power", downlink, initial_power, -10, -35, 15, "dB"),
	NET_KEY("tdd", "min-power", downlink, min_power, -30, -35, 15, "dB"),
	NET_KEY("tdd", "max-power", downlink, max_power, 0, -35, 15, "dB"),
	{ }
};

static int check(struct net *net, void *state)
{
	const struct downlink *d = state;

	if (d->min_power > d->max_power)
		return net_refuse(net, "tdd.min-power must not be above tdd.max-power");
	return 0;
}

static void start(struct net *net, void *state)
{
	net_random_init(&((struct downlink *)state)->random, net->seed, "tdd-downlink", 0);
}

static void configure(struct net *net, void *state, const struct utra_params *old)
{
	struct downlink *d = state;

	d->running &= old && old->tdd_cell.id == net->params->tdd_cell.id;
}

static bool in_use(const struct net *net, int i)
{
	return !i || net->params->dl_channel[i].present;
}

static void establish(struct downlink *d)
{
	for (int i = 0; i < CHANNELS; i++)
		d->power_db[i] = net_clamp(d->initial_power, d->min_power, d->max_power);
	d->in_sync = false;
	d->initial = INITIAL_FRAMES;
	d->pause = 0;
}

/* The UTRA_HW_TDD_RX_* of both sub-frames of a new frame */
static u8 plan_frame(const struct net *net, struct downlink *d)
{
	if (!d->silent) {
		d->initial = 0;
		d->pause = 0;
		return UTRA_HW_TDD_RX_BURST;
	}
	if (d->initial) {
		d->initial -= d->in_sync;
	} else {
		if (d->pause--)
			return 0;
		d->pause = net->params->special_burst.scheduling_period - 1;
	}
	return UTRA_HW_TDD_RX_BURST | UTRA_HW_TDD_RX_SPECIAL;
}

/* Returns the burst's SIR. */
static double send_burst(struct net *net, struct downlink *d, int i, u8 flags)
{
	struct utra_hw_tdd_measurement *rx = &tdd_report(net)->downlink[i];
	double sir = tdd_downlink_sir_db(net, d->power_db[i]);
	bool bad;

	rx->flags = flags;
	rx->sir = tdd_level(sir + SIR_NOISE_DB * net_gauss(&d->random));
	d->sent[i] = true;
	if (flags & UTRA_HW_TDD_RX_SPECIAL || net->slot ||
	    net->params->dl_channel[i].type == UTRA_DL_CHANNEL_TYPE_PLCCH)
		return sir;

	bad = net_chance(&d->random, net_block_error(sir - BLOCK_SIR_DB, 0.01, BLOCK_SLOPE_DB));
	rx->crc_bad = bad;
	rx->crc_good = !bad;
	d->blocks++;
	d->errors += bad;
	return sir;
}

static void receive(struct net *net, void *state)
{
	double best = -INFINITY, error_rate;
	struct downlink *d = state;

	if (tdd_dedicated(net) && !d->running)
		establish(d);
	/* Report n has the downlink of sub-frame n - 1, so a frame begins in an odd row. */
	if (net->slot || !d->running)
		d->frame_flags = plan_frame(net, d);
	d->running = tdd_dedicated(net);

	for (int i = 0; i < CHANNELS; i++) {
		bool plcch = net->params->dl_channel[i].type == UTRA_DL_CHANNEL_TYPE_PLCCH;
		u8 flags = plcch ? UTRA_HW_TDD_RX_BURST : d->frame_flags;

		tdd_report(net)->downlink[i].iscp = tdd_level(tdd_iscp_dbm(net));
		if (d->running && in_use(net, i) && flags)
			best = fmax(best, send_burst(net, d, i, flags));
	}
	if (isinf(best))
		return;

	error_rate = net_bit_error(net_linear(best) / 2);
	net->report->tpc_error = cpu_to_le16(lround(error_rate * UTRA_HW_ERROR_SCALE));
	/* A command is a symbol of two like bits. */
	tdd_send_commands(net, &d->random, net_bit_error(net_linear(best)));
	d->special += !!(d->frame_flags & UTRA_HW_TDD_RX_SPECIAL);
	net_mean_add(&d->sir, best);
	net_mean_add(&d->power, d->power_db[0]);
}

/* A command that follows no burst is ignored. */
static void uplink(struct net *net, void *state)
{
	struct downlink *d = state;

	if (!tdd_heard(net))
		return;
	d->in_sync = true;
	for (int i = 0; i < CHANNELS; i++) {
		int step = net->params->dl_channel[i].tpc_step;

		if (d->sent[i])
			d->power_db[i] += tdd_sent(net)->tpc_up & BIT(i) ? step : -step;
		d->power_db[i] = net_clamp(d->power_db[i], d->min_power, d->max_power);
		d->sent[i] = false;
	}
}

static void summary(struct net *net, void *state, struct net_summary *s)
{
	const struct downlink *d = state;

	if (!d->sir.count)
		return;
	net_summary_group(s, "downlink", "Downlink", NET_NONE);
	net_summary_count(s, "special_bursts", "special bursts", d->special);
	net_summary_number(s, "power_db", "mean power over the P-CCPCH", net_mean(&d->power), 2,
			   "dB");
	net_summary_number(s, "sir_db", "mean SIR", net_mean(&d->sir), 2, "dB");
	net_summary_number(s, "bler_percent", "block errors", net_percent(d->errors, d->blocks), 2,
			   "%");
}

static const struct net_feature downlink_feature = {
	.name = "tdd-downlink",
	.order = NET_ORDER_POWER,
	.mode = UTRA_UE_MODE_LCR_TDD,
	.size = sizeof(struct downlink),
	.keys = keys,
	.check = check,
	.start = start,
	.configure = configure,
	.receive = receive,
	.uplink = uplink,
	.summary = summary,
};
NET_FEATURE(downlink_feature);
