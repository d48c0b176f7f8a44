// SPDX-License-Identifier: GPL-2.0-only
/* The serving HS-DSCH cell: HS-SCCH subframes and CPICH quality in, the HS-DPCCH out. */
#include "sim/hs_rx.h"
#include "sim/topic.h"

#define DEFAULT_CPICH_SINR	(-700)
#define NO_CELL			(-1)

enum { HS, ORDER, CHANNEL, SCCH_CRC, CODES, MODULATION, PROCESS, CRC_DELAY, CPICH_SINR };

static const struct utra_name hs_words[] = {
	{ UTRA_HW_CRC_GOOD, "ack" }, { UTRA_HW_CRC_BAD, "nack" }, { }
};

static const struct utra_name order_words[] = {
	{ 0, "none" },
	{ UTRA_HW_ORDER_DRX, "drx" },
	{ UTRA_HW_ORDER_DTX, "dtx" },
	{ UTRA_HW_ORDER_DTX | UTRA_HW_ORDER_DRX, "dtx+drx" },
	{ }
};

static const struct utra_name crc_words[] = { { 0, "good" }, { 1, "bad" }, { } };

static const struct utra_name modulation_words[] = {
	{ UTRA_HW_QPSK, "qpsk" }, { UTRA_HW_16QAM, "16qam" }, { UTRA_HW_64QAM, "64qam" }, { }
};

static const struct sim_input inputs[] = {
	[HS] = { "hs", "data in the first HS-SCCH subframe that starts in or after this row",
		 .words = hs_words },
	[ORDER] = { "order", "an order in that subframe: what is to be active, or its bits",
		    .words = order_words, .max = 7 },
	[CHANNEL] = { "scch_channel", "its position in the HS-SCCH set",
		      .max = UTRA_HW_SCCHS - 1 },
	[SCCH_CRC] = { "scch_crc", "the HS-SCCH's own CRC", .words = crc_words },
	[CODES] = { "hs_codes", "number of HS-PDSCHs", .min = 1, .max = 15 },
	[MODULATION] = { "hs_modulation", "their modulation", .words = modulation_words },
	[PROCESS] = { "hs_process", "HARQ process", .max = 15 },
	[CRC_DELAY] = { "crc_delay", "reports by which the block's CRC is late", .max = 6 },
	[CPICH_SINR] = { "cpich_sinr", "CPICH chip energy over noise and interference; a level",
			 "dB", sim_level_words, -10000, 10000, 2 },
	{ }
};

static const char *check(const struct sim_series *series, u32 row)
{
	bool data = sim_series_has(&series[HS], row), order = sim_series_has(&series[ORDER], row);

	if (data && order)
		return "an HS-SCCH subframe cannot carry both hs and an order";

	for (unsigned int i = CHANNEL; !data && i <= CRC_DELAY; i++) {
		if (!sim_series_has(&series[i], row))
			continue;
		if (i >= CODES)
			return "hs_codes, hs_modulation, hs_process and crc_delay need an hs in their row";
		if (!order)
			return "scch_channel and scch_crc need an hs or an order in their row";
	}
	return NULL;
}

struct hsdpa {
	struct sim_hs_rx rx;
	/* What the Node B sends in the next subframe; a later row replaces it. */
	struct sim_hs_subframe next;
	bool waiting;
};

static void schedule(const struct sim_play *p, struct hsdpa *hs)
{
	s32 crc = sim_series_value(&p->series[HS], p->row, UTRA_HW_CRC_NONE);
	s32 order = sim_series_value(&p->series[ORDER], p->row, NO_CELL);
	bool data = crc != UTRA_HW_CRC_NONE;

	if (!data && order == NO_CELL)
		return;

	hs->waiting = true;
	hs->next = (struct sim_hs_subframe){
		.channel = sim_series_value(&p->series[CHANNEL], p->row, 0),
		.scch_bad = sim_series_value(&p->series[SCCH_CRC], p->row, 0),
		.codes = sim_series_value(&p->series[CODES], p->row, data),
		.modulation = sim_series_value(&p->series[MODULATION], p->row, UTRA_HW_QPSK),
		.process = sim_series_value(&p->series[PROCESS], p->row, 0),
		.crc_delay = sim_series_value(&p->series[CRC_DELAY], p->row, 0),
		.crc = crc,
		.order = data ? UTRA_HW_ORDER_NONE : UTRA_HW_ORDER_CPC,
		.order_bits = data ? 0 : order,
	};
}

static void report(const struct sim_play *p)
{
	struct utra_hw_hs_report *r = &p->in->report.hs;
	struct hsdpa *hs = p->state;

	r->cpich_sinr = cpu_to_le16(sim_series_level(&p->series[CPICH_SINR], p->row,
						     DEFAULT_CPICH_SINR));
	sim_hs_rx_report(&hs->rx, p->number, r);
}

static void command(const struct sim_play *p)
{
	const struct utra_hw_hs_command *cmd = &p->out->command.hs;
	int offset = sim_hs_scch_offset(p->setup, p->number);
	struct hsdpa *hs = p->state;

	sim_hs_rx_command(&hs->rx, cmd);
	schedule(p, hs);
	if (offset >= 0 && hs->waiting)
		sim_hs_rx_receive(&hs->rx, p->number, offset, cmd, &hs->next);
	if (offset >= 0 || !(le16_to_cpu(p->setup->flags) & UTRA_HW_SETUP_HSDPA))
		hs->waiting = false;
}

static void write_a_hs(struct sim_trace *t, const struct sim_row *row, int arg)
{
	u32 before = le32_to_cpu(row->cmd->a_hs[0]), after = le32_to_cpu(row->cmd->a_hs[1]);

	if (sim_row_sends(row))
		sim_cell_amplitude(t, max_t(u32, before, after));
}

static void write_harq(struct sim_trace *t, const struct sim_row *row, int arg)
{
	static const char *const words[] = {
		[UTRA_HW_HARQ_ACK] = "ACK", [UTRA_HW_HARQ_NACK] = "NACK",
		[UTRA_HW_HARQ_PRE] = "PRE", [UTRA_HW_HARQ_POST] = "POST",
	};
	u8 harq = row->cmd->hs.harq;

	if (harq != UTRA_HW_HARQ_DTX && harq < ARRAY_SIZE(words))
		sim_cell_text(t, words[harq]);
}

static void write_cqi(struct sim_trace *t, const struct sim_row *row, int arg)
{
	if (row->cmd->hs.flags & UTRA_HW_HS_CQI)
		sim_cell_int(t, row->cmd->hs.cqi);
}

static u8 monitored(const struct sim_row *row)
{
	return row->cmd->hs.flags & UTRA_HW_HS_SCCH ? row->cmd->hs.monitor : 0;
}

static void write_monitor(struct sim_trace *t, const struct sim_row *row, int arg)
{
	sim_cell_int(t, monitored(row) != 0);
}

static void write_scch_set(struct sim_trace *t, const struct sim_row *row, int arg)
{
	if (monitored(row))
		sim_cell_int(t, monitored(row));
}

static const struct sim_trace_column columns[] = {
	{ "a_hs", write_a_hs },
	{ "harq", write_harq },
	{ "cqi", write_cqi },
	{ "monitor", write_monitor },
	{ "scch_set", write_scch_set },
	{ }
};

static const struct sim_topic hsdpa = {
	.name = "hsdpa",
	.order = 300,
	.mode = UTRA_UE_MODE_FDD,
	.inputs = inputs,
	.check = check,
	.state_size = sizeof(struct hsdpa),
	.report = report,
	.command = command,
	.columns = columns,
};
SIM_TOPIC(hsdpa);
