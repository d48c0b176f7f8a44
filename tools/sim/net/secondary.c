// SPDX-License-Identifier: GPL-2.0-only
/*
 * The Node Bs' receivers and F-DPCHs on the secondary uplink frequency. It has the
 * primary one's paths and fading, with a loss of its own, and its own power loops.
 */
#include "edch.h"

#define SF		256
#define LINKS		UTRA_HW_EDCH_CELLS
/* The F-DPCH's power over the P-CPICH */
#define LEAST_DB	(-30)
#define MOST_DB		0
#define FIRST_DB	(-10)

struct secondary {
	double target;
	double uplink_loss;
	double downlink_loss;

	struct net_random random;
	struct edch_slot slot;
	int cell[LINKS];
	bool up[NET_SETS];
	s8 held[LINKS];
	double fdpch_db;
	u64 ttis;
	struct net_mean sir;
	struct net_mean dpcch;
};

static const struct net_key keys[] = {
	NET_KEY("secondary", "sir-target", secondary, target, 6, -8.2, 17.3, "dB"),
	NET_KEY("secondary", "uplink-loss", secondary, uplink_loss, 0, -100, 100, "dB"),
	NET_KEY("secondary", "downlink-loss", secondary, downlink_loss, 0, 0, 100, "dB"),
	{ }
};

static const struct net_feature secondary_feature;

const struct edch_slot *secondary_slot(const struct net *net)
{
	const struct secondary *sec = net_state(net, &secondary_feature);

	return &sec->slot;
}

double secondary_sinr(const struct net *net, unsigned int cell)
{
	const struct secondary *sec = net_state(net, &secondary_feature);

	return net->cell[cell].cpich_sinr * net_linear(-sec->downlink_loss);
}

static int check(struct net *net, void *state)
{
	for (int l = 0; l < LINKS; l++) {
		const struct utra_secondary_link_params *link = &net->params->secondary_link[l];

		if (link->present && edch_cell_with_code(net, link->scrambling_code) == NET_NONE)
			return net_refuse(net, "no cell has scrambling code %d, that of secondary-link.%d",
					  link->scrambling_code, l);
	}
	return 0;
}

static void start(struct net *net, void *state)
{
	struct secondary *sec = state;

	net_random_init(&sec->random, net->seed, "secondary", 0);
}

static void configure(struct net *net, void *state, const struct utra_params *old)
{
	struct secondary *sec = state;

	for (int l = 0; l < LINKS; l++) {
		const struct utra_secondary_link_params *link = &net->params->secondary_link[l];

		sec->cell[l] = link->present ? edch_cell_with_code(net, link->scrambling_code) :
					       NET_NONE;
	}
}

static void receive_link(struct net *net, struct secondary *sec, unsigned int l, bool on)
{
	const struct utra_secondary_link_params *link = &net->params->secondary_link[l];
	struct utra_hw_secondary_report *report = &net->session->in.secondary_report;
	double snr = SF * secondary_sinr(net, sec->cell[l]) * net_linear(sec->fdpch_db);
	double llr = on ? net_soft_bit(&sec->random, sec->up[link->set], snr) : 0;
	s8 soft = lrint(net_clamp(llr * UTRA_HW_LLR_PER_NAT, -S8_MAX, S8_MAX));

	report->tpc[l] = link->f_dpch_format >= 1 && link->f_dpch_format <= 8 ? sec->held[l] : soft;
	sec->held[l] = soft;
	if (on && l == edch_set(net, 1)->serving) {
		report->sir = cpu_to_le16((s16)lrint(net_db(snr) * 100));
		report->tpc_error = cpu_to_le16(lrint(net_bit_error(snr) * UTRA_HW_ERROR_SCALE));
	}
}

static void receive(struct net *net, void *state)
{
	const struct utra_output *out = &net->session->out;
	struct secondary *sec = state;

	if (!sim_has_secondary(out)) {
		sec->fdpch_db = FIRST_DB;
		return;
	}
	net->report->ext |= cpu_to_le16(UTRA_HW_EXT_SECONDARY_REPORT);
	net->session->in.secondary_report = (struct utra_hw_secondary_report){
		.sir = cpu_to_le16((u16)UTRA_HW_NO_LEVEL),
		.tpc_error = cpu_to_le16(UTRA_HW_NO_ERROR_RATE),
	};
	for (int l = 0; l < LINKS; l++) {
		if (sec->cell[l] != NET_NONE)
			receive_link(net, sec, l,
				     le16_to_cpu(out->secondary.flags) & UTRA_HW_CMD_RX_DPCH);
	}
}

static void measure(struct net *net, struct secondary *sec, double dpcch_dbm)
{
	double best = 0;

	for (int l = 0; l < LINKS; l++) {
		int set = net->params->secondary_link[l].set, c = sec->cell[l];

		if (c == NET_NONE)
			continue;
		sec->slot.sets |= BIT(set);
		sec->slot.sir[set] += SF * net_linear(dpcch_dbm - sec->uplink_loss) *
				      net->cell[c].ul_gain / net->cell[c].ul_noise;
	}
	net_for_each(s, sec->slot.sets) {
		sec->up[s] = net_db(sec->slot.sir[s]) < sec->target + net->gaps.ul_offset_db;
		best = fmax(best, sec->slot.sir[s]);
	}
	net_mean_add(&sec->sir, net_db(best));
	net_mean_add(&sec->dpcch, dpcch_dbm);
}

static void uplink(struct net *net, void *state)
{
	const struct utra_hw_secondary *cmd = &net->session->out.secondary;
	u16 flags = le16_to_cpu(cmd->flags);
	struct secondary *sec = state;

	if (!sim_has_secondary(&net->session->out))
		return;
	sec->slot = (struct edch_slot){ cmd->a_ec, edch_data_power(cmd->edch_codes, cmd->a_ed) };
	if (!(flags & UTRA_HW_CMD_DPCCH))
		return;
	measure(net, sec, (s32)le32_to_cpu(cmd->dpcch_power) / 1e3);
	sec->fdpch_db = net_clamp(sec->fdpch_db + (flags & UTRA_HW_CMD_TPC_UP ? 1 : -1), LEAST_DB,
				  MOST_DB);
	sec->ttis += !!(flags & UTRA_HW_CMD_EDCH_START);
}

static void summary(struct net *net, void *state, struct net_summary *s)
{
	const struct secondary *sec = state;

	if (!sec->sir.count)
		return;
	net_summary_group(s, "secondary_uplink", "Secondary uplink", NET_NONE);
	net_summary_number(s, "sir_db", "SIR", net_mean(&sec->sir), 2, "dB");
	net_summary_number(s, "dpcch_dbm", "DPCCH power", net_mean(&sec->dpcch), 1, "dBm");
	net_summary_number(s, "dpcch_duty_percent", "DPCCH duty cycle",
			   net_percent(sec->dpcch.count, net->row), 1, "%");
	net_summary_count(s, "edch_ttis", "E-DCH TTIs", sec->ttis);
}

static const struct net_feature secondary_feature = {
	.name = "secondary",
	.order = NET_ORDER_RECEIVER + 10,
	.size = sizeof(struct secondary),
	.keys = keys,
	.check = check,
	.start = start,
	.configure = configure,
	.receive = receive,
	.uplink = uplink,
	.summary = summary,
};
NET_FEATURE(secondary_feature);
