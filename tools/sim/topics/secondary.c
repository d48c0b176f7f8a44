// SPDX-License-Identifier: GPL-2.0-only
/* The secondary uplink frequency: its F-DPCHs and its powers. */
#include "sim/edch_rx.h"
#include "sim/topic.h"

#define NO_CELL		S32_MIN

enum { TPC, TPC_ERROR = TPC + UTRA_HW_EDCH_CELLS, SIR };

#define SECONDARY_TPC(n) { "sec_tpc" #n, "a reliable TPC command on that secondary link", .max = 1 }

static const struct sim_input inputs[] = {
	SECONDARY_TPC(0), SECONDARY_TPC(1), SECONDARY_TPC(2), SECONDARY_TPC(3),
	[TPC_ERROR] = { "sec_tpc_error", "tpc_error on the secondary frequency; a level", "%", NULL,
			0, UTRA_HW_ERROR_SCALE, 2 },
	[SIR] = { "sec_sir", "sir there; a level", "dB", sim_level_words, -10000, 10000, 2 },
	{ }
};

static void report(const struct sim_play *p)
{
	struct utra_hw_secondary_report *r = &p->in->secondary_report;

	if (!sim_has_secondary(p->out))
		return;
	p->in->report.ext |= cpu_to_le16(UTRA_HW_EXT_SECONDARY_REPORT);
	for (unsigned int link = 0; link < UTRA_HW_EDCH_CELLS; link++) {
		s32 tpc = sim_series_value(&p->series[TPC + link], p->row, NO_CELL);

		r->tpc[link] = tpc == NO_CELL ? 0 : tpc ? S8_MAX : -S8_MAX;
	}
	r->tpc_error = cpu_to_le16(sim_series_level(&p->series[TPC_ERROR], p->row, 0));
	r->sir = cpu_to_le16(sim_series_level(&p->series[SIR], p->row,
					      utra_level(p->out->command.sir_target)));
}

static bool has_flag(const struct sim_row *row, u16 flag)
{
	return sim_has_secondary(row->out) && le16_to_cpu(row->out->secondary.flags) & flag;
}

static void write_flag(struct sim_trace *t, const struct sim_row *row, int flag)
{
	if (sim_has_secondary(row->out))
		sim_cell_int(t, has_flag(row, flag));
}

enum { DPCCH_DBM, TOTAL_DBM, BOTH_DBM, A_EC, A_ED, ETFCI };

static void write_sent(struct sim_trace *t, const struct sim_row *row, int what)
{
	const struct utra_hw_secondary *own = &row->out->secondary;

	if (!has_flag(row, UTRA_HW_CMD_DPCCH))
		return;
	if (what == DPCCH_DBM)
		sim_cell_fixed(t, (s32)le32_to_cpu(own->dpcch_power), 1000, 2);
	else if (what == TOTAL_DBM)
		sim_cell_fixed(t, (s32)le32_to_cpu(own->total_power), 1000, 2);
	else if (what == BOTH_DBM && !sim_row_sends(row))
		sim_cell_fixed(t, (s32)le32_to_cpu(row->cmd->total_power), 1000, 2);
	else if (what == A_EC)
		sim_cell_amplitude(t, le32_to_cpu(own->a_ec));
	else if (what == A_ED)
		sim_cell_fixed(t, le16_to_cpu(own->a_ed[0]), 15, 4);
	else if (what == ETFCI && own->a_ec)
		sim_cell_int(t, own->etfci);
}

static const struct sim_trace_column columns[] = {
	{ "total_dbm", write_sent, BOTH_DBM },
	{ "sec_dpcch", write_flag, UTRA_HW_CMD_DPCCH },
	{ "sec_dpcch_dbm", write_sent, DPCCH_DBM },
	{ "sec_total_dbm", write_sent, TOTAL_DBM },
	{ "sec_a_ec", write_sent, A_EC },
	{ "sec_a_ed", write_sent, A_ED },
	{ "sec_etfci", write_sent, ETFCI },
	{ "sec_dl_tpc", write_flag, UTRA_HW_CMD_TPC_UP },
	{ }
};

static const struct sim_topic secondary = {
	.name = "secondary",
	.order = 420,
	.mode = UTRA_UE_MODE_FDD,
	.inputs = inputs,
	.report = report,
	.columns = columns,
};
SIM_TOPIC(secondary);
