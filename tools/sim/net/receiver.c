// SPDX-License-Identifier: GPL-2.0-only
/* The terminal's receiver of the DPCH or F-DPCH: soft TPC commands, SIR and pilot level. */
#include "feature.h"

#define FDPCH_SF	256

struct receiver {
	double sir_error;

	struct net_random random;
	s8 held[NET_CELLS];
	double sir_db;
	u64 slots_on;
	u64 commands;
	u64 errors;
	struct net_mean sir;
	struct net_mean target;
};

static const struct net_key keys[] = {
	NET_KEY("receiver", "sir-error", receiver, sir_error, 0.5, 0, 6, "dB"),
	{ }
};

static __le16 hundredths(double db)
{
	return cpu_to_le16((s16)lrint(net_clamp(db, -300, 300) * 100));
}

static void start(struct net *net, void *state)
{
	struct receiver *rx = state;

	net_random_init(&rx->random, net->seed, "receiver", 0);
}

/* In the mailbox's unit, in which 0 would say that nothing was received */
static s8 soft_command(struct receiver *rx, bool up, double snr)
{
	double llr = net_soft_bit(&rx->random, up, snr) * UTRA_HW_LLR_PER_NAT;
	s8 soft = lrint(net_clamp(llr, -S8_MAX, S8_MAX));

	return soft ? soft : llr > 0 ? 1 : -1;
}

/* F-DPCH formats 1 to 8 end too late for this uplink slot, and act on the next. */
static void receive_tpc(struct net *net, struct receiver *rx, unsigned int c, double snr)
{
	const struct net_cell *cell = &net->cell[c];
	int format = net->params->link[cell->link].f_dpch_format;
	s8 soft = snr ? soft_command(rx, cell->tpc_up, snr) : 0;
	bool late = net_fdpch(net) && format >= 1 && format <= 8;

	net->report->tpc[cell->link] = late ? rx->held[c] : soft;
	rx->held[c] = soft;

	if (soft && c == net->serving && net_connected(net)) {
		rx->commands++;
		rx->errors += (soft > 0) != cell->tpc_up;
	}
}

/* SIR counts the nominal spreading factor, in compressed frames too (B.2). */
static void receive(struct net *net, void *state)
{
	bool on = !net->row || net_command_has(net, UTRA_HW_CMD_RX_DPCH);
	double sf = net_fdpch(net) ? FDPCH_SF : net->params->dpch.dl_sf;
	const struct net_cell *serving = &net->cell[net->serving];
	double sir = 0, tpc_snr = 0;
	struct receiver *rx = state;

	net->report->rscp = hundredths(serving->cpich_dbm - serving->path_loss_db);
	net->report->hs.cpich_sinr = hundredths(net_db(serving->cpich_sinr));
	rx->slots_on += on && net->active;

	net_for_each(c, net->active) {
		const struct net_cell *cell = &net->cell[c];
		double gain = on ? sf * cell->cpich_sinr : 0;

		receive_tpc(net, rx, c, gain * cell->tpc);
		if (cell == serving || !net_fdpch(net)) {
			sir += gain * cell->pilot;
			tpc_snr += gain * cell->tpc;
		}
	}

	rx->sir_db = sir ? net_db(sir) : NAN;
	if (!sir)
		return;
	net->report->sir = hundredths(rx->sir_db + rx->sir_error * net_gauss(&rx->random));
	net->report->tpc_error = cpu_to_le16(lrint(net_bit_error(tpc_snr) * UTRA_HW_ERROR_SCALE));
}

static void uplink(struct net *net, void *state)
{
	struct receiver *rx = state;

	if (isnan(rx->sir_db) || !net_connected(net))
		return;
	net_mean_add(&rx->sir, rx->sir_db);
	net_mean_add(&rx->target, (s16)le16_to_cpu(net->command->sir_target) / 100.0);
}

static void summary(struct net *net, void *state, struct net_summary *s)
{
	const struct receiver *rx = state;

	net_summary_group(s, "downlink", "Downlink", NET_NONE);
	net_summary_number(s, "sir_db", "SIR", net_mean(&rx->sir), 2, "dB");
	net_summary_number(s, "sir_target_db", "SIR target", net_mean(&rx->target), 2, "dB");
	net_summary_number(s, "sir_deviation_db", "SIR deviation", net_deviation(&rx->sir), 2, "dB");
	net_summary_number(s, "tpc_error_percent", "TPC command errors",
			   net_percent(rx->errors, rx->commands), 1, "%");
	net_summary_number(s, "dpch_duty_percent",
			   net_fdpch(net) ? "F-DPCH receiver duty cycle" : "DPCH receiver duty cycle",
			   net_percent(rx->slots_on, net->row), 1, "%");
}

static void write_soft(struct sim_trace *t, const struct sim_row *row, int cell)
{
	const struct net *net = row->context;
	int link = net->cell[cell].link;

	if (link != NET_NONE && row->in->report.tpc[link])
		sim_cell_fixed(t, row->in->report.tpc[link], UTRA_HW_LLR_PER_NAT, 2);
}

static const struct sim_trace_column cell_columns[] = {
	{ "soft_tpc", write_soft },
	{ }
};

static const struct net_feature receiver_feature = {
	.name = "receiver",
	.order = NET_ORDER_RECEIVER,
	.size = sizeof(struct receiver),
	.keys = keys,
	.cell_columns = cell_columns,
	.start = start,
	.receive = receive,
	.uplink = uplink,
	.summary = summary,
};
NET_FEATURE(receiver_feature);
