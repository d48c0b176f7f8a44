// SPDX-License-Identifier: GPL-2.0-only
/* 1.28 Mcps TDD: time, and the dedicated and shared channels. */
#include "sim/mailbox.h"
#include "tdd.h"

#define SUBFRAMES	2
#define CFNS		256
#define DEFAULT_ISCP	(-10000)

enum {
	TPC,
	SS = TPC + UTRA_HW_TDD_UL_CHANNELS,
	SS_ALL = SS + UTRA_HW_TDD_UL_CHANNELS,
	DATA,
	DL_BURST,
	SIR,
	ISCP,
	BURST_ERROR,
	CRC_GOOD,
	CRC_BAD,
};

const struct utra_name tdd_tpc_words[] = { { 1, "up" }, { 0, "down" }, { } };
const struct utra_name tdd_ss_words[] = {
	{ UTRA_HW_SS_UP, "up" }, { UTRA_HW_SS_DOWN, "down" }, { UTRA_HW_SS_HOLD, "hold" }, { }
};

static const struct utra_name burst_words[] = {
	{ UTRA_HW_TDD_RX_BURST, "data" },
	{ UTRA_HW_TDD_RX_BURST | UTRA_HW_TDD_RX_SPECIAL, "special" },
	{ 0, "none" },
	{ }
};

static const struct utra_name error_words[] = { { UTRA_HW_NO_ERROR_RATE, "none" }, { } };

static const struct sim_input inputs[] = {
	SIM_LINK_INPUTS(TPC, "tpc", "a TPC command for that uplink channel", NULL, tdd_tpc_words,
			0, 1),
	SIM_LINK_INPUTS(SS, "ss", "an SS command for that uplink channel", NULL, tdd_ss_words),
	[SS_ALL] = { "ss", "an SS command for every uplink channel without one of its own",
		     .words = tdd_ss_words },
	[DATA] = { "ul_data", "a bit for each uplink CCTrCH that has data from now on",
		   .max = U8_MAX },
	[DL_BURST] = { "dl_burst", "what the downlink channels carry; a level",
		       .words = burst_words },
	[SIR] = { "sir", "their SIR; a level", "dB", sim_level_words, -10000, 10000, 2 },
	[ISCP] = { "iscp", "interference in their timeslots; a level", "dBm", sim_level_words,
		   -15000, 0, 2 },
	[BURST_ERROR] = { "tpc_error", "their burst quality as a bit error rate; a level", "%",
			  error_words, 0, UTRA_HW_ERROR_SCALE, 2 },
	[CRC_GOOD] = { "crc_good", "their blocks with a good CRC", .max = U8_MAX },
	[CRC_BAD] = { "crc_bad", "their blocks with a bad CRC", .max = U8_MAX },
	{ }
};

const struct utra_hw_tdd_tx *tdd_tx(const struct utra_output *out)
{
	static const struct utra_hw_tdd_tx none = { .fpach = UTRA_HW_NO_FPACH };

	return le16_to_cpu(out->command.ext) & UTRA_HW_EXT_TDD_TX ? &out->tdd_tx : &none;
}

const struct utra_hw_tdd_hs_tx *tdd_hs_tx(const struct utra_output *out)
{
	static const struct utra_hw_tdd_hs_tx none;

	return le16_to_cpu(out->command.ext) & UTRA_HW_EXT_TDD_HS_TX ? &out->tdd_hs_tx : &none;
}

void tdd_request(const struct sim_play *p, u8 type, u16 value, u8 arg)
{
	struct utra_hw_request request = {
		.type = type,
		.cfn = p->number / SUBFRAMES % CFNS,
		.subframe = p->number % SUBFRAMES,
		.value = cpu_to_le16(value),
		.arg = arg,
	};

	sim_report_request(p->in, &request);
}

static void report_downlink(const struct sim_play *p)
{
	u8 flags = sim_series_level(&p->series[DL_BURST], p->row, UTRA_HW_TDD_RX_BURST);
	s32 sir = sim_series_level(&p->series[SIR], p->row, TDD_NO_CELL);
	s32 error = sim_series_level(&p->series[BURST_ERROR], p->row, 0);
	bool running = le16_to_cpu(p->out->command.flags) & UTRA_HW_CMD_RX_DPCH;

	p->in->report.tpc_error = cpu_to_le16(flags ? error : UTRA_HW_NO_ERROR_RATE);
	for (unsigned int i = 0; i < UTRA_HW_TDD_DL_CHANNELS; i++) {
		/* An undisturbed downlink follows the last command's target. */
		s16 target = running ? utra_level(tdd_tx(p->out)->sir_target[i]) : UTRA_HW_NO_LEVEL;

		p->in->tdd_rx.downlink[i] = (struct utra_hw_tdd_measurement){
			.sir = cpu_to_le16(!flags ? UTRA_HW_NO_LEVEL :
					   sir == TDD_NO_CELL ? target : sir),
			.iscp = cpu_to_le16(sim_series_level(&p->series[ISCP], p->row,
							     DEFAULT_ISCP)),
			.flags = flags,
			.crc_good = sim_series_value(&p->series[CRC_GOOD], p->row, 0),
			.crc_bad = sim_series_value(&p->series[CRC_BAD], p->row, 0),
		};
	}
}

static void report(const struct sim_play *p)
{
	s32 data = sim_series_value(&p->series[DATA], p->row, TDD_NO_CELL);
	u8 ss = sim_series_value(&p->series[SS_ALL], p->row, 0);

	p->in->report.ext |= cpu_to_le16(UTRA_HW_EXT_TDD_RX);
	for (unsigned int i = 0; i < UTRA_HW_TDD_UL_CHANNELS; i++) {
		p->in->report.tpc[i] = tdd_tpc_cell(p, TPC + i, 0);
		p->in->tdd_rx.ss[i] = sim_series_value(&p->series[SS + i], p->row, ss);
	}
	report_downlink(p);
	if (data != TDD_NO_CELL)
		tdd_request(p, UTRA_REQUEST_UL_DATA, data, UTRA_HW_REQ_NO_ARG);
}

void tdd_cell_power(struct sim_trace *t, const struct utra_hw_burst *burst)
{
	if (burst->flags)
		sim_cell_fixed(t, (s32)le32_to_cpu(burst->power), 1000, 2);
}

void tdd_cell_advance(struct sim_trace *t, const struct utra_hw_burst *burst)
{
	if (burst->flags)
		sim_cell_int(t, (s16)le16_to_cpu(burst->advance));
}

static void write_cfn(struct sim_trace *t, const struct sim_row *row, int arg)
{
	sim_cell_int(t, row->number / SUBFRAMES % CFNS);
}

static void write_subframe(struct sim_trace *t, const struct sim_row *row, int modulus)
{
	sim_cell_int(t, row->number % modulus);
}

static void write_first_power(struct sim_trace *t, const struct sim_row *row, int arg)
{
	if (sim_row_sends(row))
		sim_cell_fixed(t, (s32)le32_to_cpu(row->cmd->dpcch_power), 1000, 2);
}

static void write_total(struct sim_trace *t, const struct sim_row *row, int arg)
{
	const struct utra_hw_tdd_tx *tx = tdd_tx(row->out);
	bool sends = sim_row_sends(row) || tx->uppch.flags || tx->message.flags;

	for (unsigned int i = 0; i < UTRA_HW_TDD_CARRIERS; i++)
		sends |= tdd_hs_tx(row->out)->carrier[i].burst.flags;
	if (sends)
		sim_cell_fixed(t, (s32)le32_to_cpu(row->cmd->total_power), 1000, 2);
}

static void write_advance(struct sim_trace *t, const struct sim_row *row, int arg)
{
	if (!row->muted)
		sim_cell_int(t, (s16)le16_to_cpu(tdd_tx(row->out)->advance));
}

static void write_special(struct sim_trace *t, const struct sim_row *row, int arg)
{
	unsigned int channels = 0;

	for (unsigned int i = 0; i < UTRA_HW_TDD_UL_CHANNELS; i++)
		if (tdd_tx(row->out)->uplink[i].flags & UTRA_HW_BURST_SPECIAL)
			channels |= BIT(i);
	sim_cell_int(t, channels);
}

static void write_channel_power(struct sim_trace *t, const struct sim_row *row, int channel)
{
	tdd_cell_power(t, &tdd_tx(row->out)->uplink[channel]);
}

static void write_channel_advance(struct sim_trace *t, const struct sim_row *row, int channel)
{
	tdd_cell_advance(t, &tdd_tx(row->out)->uplink[channel]);
}

static void write_dl_tpc(struct sim_trace *t, const struct sim_row *row, int arg)
{
	if (sim_row_sends(row))
		sim_cell_int(t, tdd_tx(row->out)->tpc_up);
}

static void write_sir(struct sim_trace *t, const struct sim_row *row, int arg)
{
	if (sim_row_flag(row, UTRA_HW_CMD_RX_DPCH) &&
	    le16_to_cpu(row->in->report.ext) & UTRA_HW_EXT_TDD_RX &&
	    row->in->tdd_rx.downlink[0].flags)
		sim_cell_level(t, row->in->tdd_rx.downlink[0].sir);
}

static void write_sir_target(struct sim_trace *t, const struct sim_row *row, int arg)
{
	if (sim_row_flag(row, UTRA_HW_CMD_RX_DPCH))
		sim_cell_level(t, tdd_tx(row->out)->sir_target[0]);
}

#define CHANNEL(n) \
	{ "ul_dbm" #n, write_channel_power, n }, { "advance" #n, write_channel_advance, n }

static const struct sim_trace_column columns[] = {
	{ "cfn", write_cfn },
	{ "slot", write_subframe, SUBFRAMES },
	{ "dpcch", sim_write_flag, UTRA_HW_CMD_DPCCH },
	{ "dpcch_dbm", write_first_power },
	{ "total_dbm", write_total },
	{ "advance", write_advance },
	{ "subframe", write_subframe, UTRA_TDD_SUBFRAMES },
	{ "special", write_special },
	{ "dl_tpc", write_dl_tpc },
	{ "sir", write_sir },
	{ "sir_target", write_sir_target },
	CHANNEL(0), CHANNEL(1), CHANNEL(2), CHANNEL(3),
	CHANNEL(4), CHANNEL(5), CHANNEL(6), CHANNEL(7),
	{ }
};

static const struct sim_topic tdd = {
	.name = "tdd",
	.order = TDD_ORDER,
	.mode = UTRA_UE_MODE_LCR_TDD,
	.rows_per_frame = SUBFRAMES,
	.inputs = inputs,
	.report = report,
	.columns = columns,
};
SIM_TOPIC(tdd);
