// SPDX-License-Identifier: GPL-2.0-only
/* The downlink DPCH or F-DPCH: TPC commands, quality and timing. */
#include "sim/topic.h"

#define RELIABLE	S8_MAX
#define LLR_SCALE	100
#define LLR_MAX		(RELIABLE * LLR_SCALE / UTRA_HW_LLR_PER_NAT)
#define NO_CELL		S32_MIN

enum {
	TPC,
	LLR = TPC + UTRA_HW_LINKS,
	LATENESS = LLR + UTRA_HW_LINKS,
	SIR = LATENESS + UTRA_HW_LINKS,
	TPC_ERROR,
	CRC_GOOD,
	CRC_BAD,
};

static const struct utra_name tpc_words[] = { { 1, "up" }, { 0, "down" }, { } };
static const struct utra_name error_words[] = { { UTRA_HW_NO_ERROR_RATE, "none" }, { } };

static const struct sim_input inputs[] = {
	SIM_LINK_INPUTS(TPC, "tpc", "a reliable TPC command on that link", NULL, tpc_words, 0, 1),
	SIM_LINK_INPUTS(LLR, "llr", "a soft TPC command on that link; positive is up", "nats",
			NULL, -LLR_MAX, LLR_MAX, 2),
	SIM_LINK_INPUTS(LATENESS, "lateness", "how late that link arrives, in 1/8 chip; a level",
			NULL, NULL, -S16_MAX, S16_MAX),
	[SIR] = { "sir", "downlink SIR; a level", "dB", sim_level_words, -10000, 10000, 2 },
	[TPC_ERROR] = { "tpc_error", "downlink quality as a TPC error rate; a level", "%",
			error_words, 0, UTRA_HW_ERROR_SCALE, 2 },
	[CRC_GOOD] = { "crc_good", "DCH blocks with a good CRC", .max = U8_MAX },
	[CRC_BAD] = { "crc_bad", "DCH blocks with a bad CRC", .max = U8_MAX },
	{ }
};

static const char *check(const struct sim_series *series, u32 row)
{
	for (unsigned int link = 0; link < UTRA_HW_LINKS; link++)
		if (sim_series_has(&series[TPC + link], row) &&
		    sim_series_has(&series[LLR + link], row))
			return "a link has both a tpc and an llr";
	return NULL;
}

static s8 soft_command(const struct sim_play *p, unsigned int link)
{
	s32 tpc = sim_series_value(&p->series[TPC + link], p->row, NO_CELL);
	s32 llr;

	if (tpc != NO_CELL)
		return tpc ? RELIABLE : -RELIABLE;

	llr = sim_series_value(&p->series[LLR + link], p->row, 0) * UTRA_HW_LLR_PER_NAT;
	return (llr + (llr < 0 ? -LLR_SCALE : LLR_SCALE) / 2) / LLR_SCALE;
}

struct downlink {
	/* The last command's SIR target: an undisturbed downlink follows it. */
	s16 sir;
	bool sir_known;
	/* The timing steps so far, which the stimulus does not know of */
	s32 uplink_delay;
};

static void report_timing(const struct sim_play *p)
{
	const struct downlink *dl = p->state;

	for (unsigned int link = 0; link < UTRA_HW_LINKS; link++)
		if (sim_series_level(&p->series[LATENESS + link], p->row, NO_CELL) != NO_CELL)
			p->in->report.ext |= cpu_to_le16(UTRA_HW_EXT_TIMING);

	if (!(le16_to_cpu(p->in->report.ext) & UTRA_HW_EXT_TIMING))
		return;

	for (unsigned int link = 0; link < UTRA_HW_LINKS; link++) {
		s32 late = sim_series_level(&p->series[LATENESS + link], p->row, 0) -
			   dl->uplink_delay;

		p->in->timing.lateness[link] = cpu_to_le16(clamp_t(s32, late, -S16_MAX, S16_MAX));
	}
}

static void report(const struct sim_play *p)
{
	struct utra_hw_report *r = &p->in->report;
	const struct downlink *dl = p->state;

	for (unsigned int link = 0; link < UTRA_HW_LINKS; link++)
		r->tpc[link] = soft_command(p, link);
	r->sir = cpu_to_le16(sim_series_level(&p->series[SIR], p->row,
					      dl->sir_known ? dl->sir : UTRA_HW_NO_LEVEL));
	r->tpc_error = cpu_to_le16(sim_series_level(&p->series[TPC_ERROR], p->row, 0));
	r->crc_good = sim_series_value(&p->series[CRC_GOOD], p->row, 0);
	r->crc_bad = sim_series_value(&p->series[CRC_BAD], p->row, 0);
	report_timing(p);
}

static void command(const struct sim_play *p)
{
	const struct utra_hw_command *cmd = &p->out->command;
	struct downlink *dl = p->state;

	dl->uplink_delay += cmd->timing_step;
	if (le16_to_cpu(cmd->flags) & (UTRA_HW_CMD_RX_DPCH | UTRA_HW_CMD_DPCCH)) {
		dl->sir = le16_to_cpu(cmd->sir_target);
		dl->sir_known = true;
	}
}

static void write_dl_tpc(struct sim_trace *t, const struct sim_row *row, int arg)
{
	if (sim_row_sends(row))
		sim_write_flag(t, row, UTRA_HW_CMD_TPC_UP);
}

static void write_sir(struct sim_trace *t, const struct sim_row *row, int arg)
{
	sim_cell_level(t, row->in->report.sir);
}

static void write_sir_target(struct sim_trace *t, const struct sim_row *row, int arg)
{
	if (sim_row_flag(row, UTRA_HW_CMD_RX_DPCH | UTRA_HW_CMD_DPCCH))
		sim_cell_level(t, row->cmd->sir_target);
}

static void write_timing_step(struct sim_trace *t, const struct sim_row *row, int arg)
{
	if (row->cmd->timing_step)
		sim_cell_int(t, row->cmd->timing_step);
}

static const struct sim_trace_column columns[] = {
	{ "dl_tpc", write_dl_tpc },
	{ "sir", write_sir },
	{ "sir_target", write_sir_target },
	{ "dl_gap", sim_write_flag, UTRA_HW_CMD_DL_GAP },
	{ "rx_dpch", sim_write_flag, UTRA_HW_CMD_RX_DPCH },
	{ "timing_step", write_timing_step },
	{ }
};

static const struct sim_topic downlink = {
	.name = "downlink",
	.order = 100,
	.mode = UTRA_UE_MODE_FDD,
	.inputs = inputs,
	.check = check,
	.state_size = sizeof(struct downlink),
	.report = report,
	.command = command,
	.columns = columns,
};
SIM_TOPIC(downlink);
