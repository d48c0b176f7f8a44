// SPDX-License-Identifier: GPL-2.0-only
/* The dedicated uplink: the MAC's data, and the Node B's SS and TPC commands (5.2.4, 5.1.1). */
#include "sim/mailbox.h"
#include "tdd.h"

#define CHANNELS	UTRA_HW_TDD_UL_CHANNELS

struct uplink {
	double silent;

	/* What the MAC last told the terminal, or NET_NONE */
	int offered;
	/* The commands that wait for a downlink burst */
	s8 tpc[CHANNELS];
	u8 ss[CHANNELS];
	u8 first_ss;
	bool heard;
	u64 bursts;
	u64 decoded;
	u64 special;
	double worst;
	struct net_mean lateness;
	struct net_mean sir;
	struct net_mean power;
};

static const struct net_key keys[] = {
	NET_CHOICE("tdd", "uplink", uplink, silent, "data", "pause"),
	{ }
};

static const struct net_feature uplink_feature;

static unsigned int cctrchs_of(const struct utra_params *params)
{
	unsigned int set = 0;

	for (int i = 0; i < CHANNELS; i++)
		if (params->ul_channel[i].present)
			set |= BIT(params->ul_channel[i].cctrch);
	return set;
}

bool tdd_dedicated(const struct net *net)
{
	return net_command_has(net, UTRA_HW_CMD_RX_DPCH);
}

u8 tdd_first_ss(struct net *net)
{
	const struct uplink *u = net_state(net, &uplink_feature);

	return u->first_ss;
}

void tdd_send_commands(struct net *net, struct net_random *random, double error_rate)
{
	struct uplink *u = net_state(net, &uplink_feature);

	for (int i = 0; i < CHANNELS; i++) {
		net->report->tpc[i] = net_chance(random, error_rate) ? -u->tpc[i] : u->tpc[i];
		/* A wrong bit turns an SS command into one of the other two. */
		if (u->ss[i] && net_chance(random, error_rate))
			u->ss[i] = (u->ss[i] + net_chance(random, 0.5)) % 3 + 1;
		tdd_report(net)->ss[i] = u->ss[i];
	}
	memset(u->tpc, 0, sizeof(u->tpc));
	memset(u->ss, 0, sizeof(u->ss));
}

static void configure(struct net *net, void *state, const struct utra_params *old)
{
	((struct uplink *)state)->offered = NET_NONE;
}

/* The MAC has data once it sees the channel on the air. */
static void receive(struct net *net, void *state)
{
	struct uplink *u = state;
	struct utra_hw_request request = {
		.type = UTRA_REQUEST_UL_DATA,
		.flags = UTRA_HW_REQ_EARLIEST,
		.arg = UTRA_HW_REQ_NO_ARG,
	};
	int offer = u->silent ? 0 : cctrchs_of(net->params) ?: 1;

	if (!net->slot || !tdd_dedicated(net) || offer == u->offered)
		return;
	request.value = cpu_to_le16(offer);
	if (sim_report_request(&net->session->in, &request))
		u->offered = offer;
}

static void take_burst(struct net *net, struct uplink *u, int i, const struct utra_hw_burst *burst)
{
	double late = tdd_lateness(net, burst) / TDD_CHIP;

	u->bursts++;
	u->special += !!(burst->flags & UTRA_HW_BURST_SPECIAL);
	u->worst = fmax(u->worst, fabs(late));
	net_mean_add(&u->lateness, late);
	net_mean_add(&u->sir, tdd_uplink_snr_db(net, burst) + TDD_SPREADING_DB);
	net_mean_add(&u->power, (s32)le32_to_cpu(burst->power) / 1000.0);

	u->tpc[i] = tdd_tpc_command(net, burst) * S8_MAX;
	if (!tdd_decodes(net, burst))
		return;
	u->decoded++;
	u->ss[i] = tdd_ss_command(net, burst, net->params->ul_sync.step);
	u->first_ss = u->first_ss ?: u->ss[i];
	u->heard = true;
}

static void uplink(struct net *net, void *state)
{
	const struct utra_hw_tdd_tx *tx = tdd_sent(net);
	struct uplink *u = state;

	u->first_ss = 0;
	u->heard = false;
	for (int i = 0; i < CHANNELS; i++)
		if (tx->uplink[i].flags)
			take_burst(net, u, i, &tx->uplink[i]);
}

bool tdd_heard(struct net *net)
{
	return ((const struct uplink *)net_state(net, &uplink_feature))->heard;
}

static void write_lateness(struct sim_trace *t, const struct sim_row *row, int arg)
{
	const struct utra_hw_burst *burst = tdd_tx(row->out)->uplink, *end = burst + CHANNELS;

	while (burst < end && !burst->flags)
		burst++;
	if (burst < end)
		net_trace_level(t, tdd_lateness(row->context, burst) / TDD_CHIP);
}

static const struct sim_trace_column columns[] = {
	{ "arrival_chips", write_lateness },
	{ }
};

static void summary(struct net *net, void *state, struct net_summary *s)
{
	const struct uplink *u = state;

	if (!u->bursts)
		return;
	net_summary_group(s, "uplink", "Uplink", NET_NONE);
	net_summary_count(s, "bursts", "bursts sent", u->bursts);
	net_summary_count(s, "special_bursts", "special bursts", u->special);
	net_summary_number(s, "decoded_percent", "bursts decoded",
			   net_percent(u->decoded, u->bursts), 2, "%");
	net_summary_number(s, "power_dbm", "mean power", net_mean(&u->power), 2, "dBm");
	net_summary_number(s, "sir_db", "mean SIR", net_mean(&u->sir), 2, "dB");

	net_summary_group(s, "timing", "Uplink synchronisation", NET_NONE);
	net_summary_number(s, "mean_chips", "mean lateness", net_mean(&u->lateness), 2, "chips");
	net_summary_number(s, "worst_chips", "worst arrival error", u->worst, 2, "chips");
}

static const struct net_feature uplink_feature = {
	.name = "tdd-uplink",
	.order = NET_ORDER_SYNC,
	.mode = UTRA_UE_MODE_LCR_TDD,
	.size = sizeof(struct uplink),
	.keys = keys,
	.columns = columns,
	.configure = configure,
	.receive = receive,
	.uplink = uplink,
	.summary = summary,
};
NET_FEATURE(uplink_feature);
