// SPDX-License-Identifier: GPL-2.0-only
/* 1.28 Mcps TDD: the HS-SCCHs, HS-DSCH blocks and HS-SICHs of each carrier. */
#include "tdd.h"

#define CARRIERS	UTRA_HW_TDD_CARRIERS
#define HCSNS		8
#define DEFAULT_CQI	32
#define DEFAULT_SIR	600

enum { NACK = 1, ACK };

enum {
	BLOCK,
	SCCH = BLOCK + CARRIERS,
	CQI = SCCH + CARRIERS,
	FIRST_BLOCK = CQI + CARRIERS,
	HCSN,
	TPC,
	SS,
	SIR,
};

static const struct utra_name block_words[] = { { ACK, "ack" }, { NACK, "nack" }, { } };

#define CARRIER_INPUTS(first, prefix, ...) \
	[first] = { prefix "0", __VA_ARGS__ }, { prefix "1", __VA_ARGS__ }, \
	{ prefix "2", __VA_ARGS__ }, { prefix "3", __VA_ARGS__ }, { prefix "4", __VA_ARGS__ }, \
	{ prefix "5", __VA_ARGS__ }

static const struct sim_input inputs[] = {
	CARRIER_INPUTS(BLOCK, "hs", "an HS-SCCH on that carrier, and its block's CRC", NULL,
		       block_words),
	CARRIER_INPUTS(SCCH, "scch", "which HS-SCCH of that subset; a level", .max = 3),
	CARRIER_INPUTS(CQI, "cqi", "the CQI derived from that carrier's block; a level",
		       .max = UTRA_HW_TDD_CQI_MASK),
	[FIRST_BLOCK] = { "hs", "the same as hs0", .words = block_words },
	[HCSN] = { "hcsn", "the HCSN of this row's HS-SCCHs, if not the next", .max = HCSNS - 1 },
	[TPC] = { "hs_tpc", "their TPC command", NULL, tdd_tpc_words, 0, 1 },
	[SS] = { "hs_ss", "their SS command", .words = tdd_ss_words },
	[SIR] = { "scch_sir", "their SIR; a level", "dB", NULL, -10000, 10000, 2 },
	{ }
};

struct carrier {
	u8 hcsn;
	u8 block;
	u8 cqi;
};

static void report_block(const struct carrier *c, struct utra_hw_tdd_scch *rx)
{
	if (!c->block)
		return;
	rx->flags |= UTRA_HW_TDD_HS_CQI | (c->block == ACK ? UTRA_HW_TDD_HS_CRC_GOOD : 0);
	rx->cqi = c->cqi;
}

/* It is reported even if it is not monitored: the engine must discard it then. */
static void report_scch(const struct sim_play *p, unsigned int i, struct carrier *c,
			struct utra_hw_tdd_scch *rx)
{
	s32 first = i ? 0 : sim_series_value(&p->series[FIRST_BLOCK], p->row, 0);

	c->block = sim_series_value(&p->series[BLOCK + i], p->row, first);
	if (!c->block)
		return;

	rx->flags |= UTRA_HW_TDD_HS_SCCH;
	rx->scch = sim_series_level(&p->series[SCCH + i], p->row, 0);
	rx->hcsn = sim_series_value(&p->series[HCSN], p->row, c->hcsn);
	rx->ss = sim_series_value(&p->series[SS], p->row, 0);
	rx->tpc = tdd_tpc_cell(p, TPC, 0);
	rx->sir = cpu_to_le16(sim_series_level(&p->series[SIR], p->row, DEFAULT_SIR));
	c->hcsn = (rx->hcsn + 1) % HCSNS;
	c->cqi = sim_series_level(&p->series[CQI + i], p->row, DEFAULT_CQI);
}

static void report(const struct sim_play *p)
{
	struct carrier *carrier = p->state;

	for (unsigned int i = 0; i < CARRIERS; i++) {
		struct utra_hw_tdd_scch *rx = &p->in->tdd_hs_rx.carrier[i];

		report_block(&carrier[i], rx);
		report_scch(p, i, &carrier[i], rx);
		if (rx->flags)
			p->in->report.ext |= cpu_to_le16(UTRA_HW_EXT_TDD_HS_RX);
	}
}

static const struct utra_hw_tdd_sich *sich_of(const struct sim_row *row, int carrier)
{
	return &tdd_hs_tx(row->out)->carrier[carrier];
}

static void write_harq(struct sim_trace *t, const struct sim_row *row, int carrier)
{
	u8 flags = sich_of(row, carrier)->burst.flags;

	if (flags)
		sim_cell_text(t, flags & UTRA_HW_BURST_ACK ? "ACK" : "NACK");
}

static void write_cqi(struct sim_trace *t, const struct sim_row *row, int carrier)
{
	if (sich_of(row, carrier)->burst.flags)
		sim_cell_int(t, sich_of(row, carrier)->cqi);
}

static void write_power(struct sim_trace *t, const struct sim_row *row, int carrier)
{
	tdd_cell_power(t, &sich_of(row, carrier)->burst);
}

static void write_scchs(struct sim_trace *t, const struct sim_row *row, int carrier)
{
	if (row->setup->tdd.carrier[carrier].scchs)
		sim_cell_int(t, sich_of(row, carrier)->monitor);
}

static void write_monitor(struct sim_trace *t, const struct sim_row *row, int arg)
{
	bool any = false;

	for (int i = 0; i < CARRIERS; i++)
		any |= sich_of(row, i)->monitor;
	sim_cell_int(t, any);
}

static void write_advance(struct sim_trace *t, const struct sim_row *row, int arg)
{
	int i = 0;

	while (i < CARRIERS - 1 && !sich_of(row, i)->burst.flags)
		i++;
	tdd_cell_advance(t, &sich_of(row, i)->burst);
}

static void write_tpc(struct sim_trace *t, const struct sim_row *row, int arg)
{
	unsigned int up = 0;
	bool any = false;

	for (int i = 0; i < CARRIERS; i++) {
		any |= sich_of(row, i)->burst.flags;
		if (sich_of(row, i)->burst.flags & UTRA_HW_BURST_TPC_UP)
			up |= BIT(i);
	}
	if (any)
		sim_cell_int(t, up);
}

static void write_target(struct sim_trace *t, const struct sim_row *row, int arg)
{
	if (row->setup->tdd.carrier[0].scchs && sim_row_flag(row, UTRA_HW_CMD_RX_DPCH))
		sim_cell_level(t, sich_of(row, 0)->sir_target);
}

#define CARRIER(n) \
	{ "scchs" #n, write_scchs, n }, { "sich" #n, write_harq, n }, \
	{ "sich_cqi" #n, write_cqi, n }, { "sich_dbm" #n, write_power, n }

static const struct sim_trace_column columns[] = {
	{ "harq", write_harq },
	{ "cqi", write_cqi },
	{ "monitor", write_monitor },
	{ "sich_advance", write_advance },
	{ "scch_tpc", write_tpc },
	{ "scch_target", write_target },
	CARRIER(0), CARRIER(1), CARRIER(2), CARRIER(3), CARRIER(4), CARRIER(5),
	{ }
};

static const struct sim_topic tdd_hs = {
	.name = "tdd-hs",
	.order = TDD_ORDER + 2,
	.mode = UTRA_UE_MODE_LCR_TDD,
	.inputs = inputs,
	.state_size = CARRIERS * sizeof(struct carrier),
	.report = report,
	.columns = columns,
};
SIM_TOPIC(tdd_hs);
