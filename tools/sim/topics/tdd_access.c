// SPDX-License-Identifier: GPL-2.0-only
/* 1.28 Mcps TDD: the MAC's requests for access, the FPACH, signatures and messages. */
#include "tdd.h"

#define MAX_ASC			7
#define DEFAULT_POSITION	1024
#define DEFAULT_POWER		(-10000)

enum { RACH, E_RUCCH, LENGTH, ACK, NUMBER, SIGNATURE, RELATIVE, POSITION, POWER, NOW };

static const struct utra_name ack_words[] = { { 1, "ack" }, { } };

static const struct sim_input inputs[] = {
	[RACH] = { "rach", "the MAC asks for random access with this ASC", .max = MAX_ASC },
	[E_RUCCH] = { "e_rucch", "the same for the E-RUCCH", .max = MAX_ASC },
	[LENGTH] = { "rach_length", "beside either, the message's sub-frames", .max = 4 },
	[ACK] = { "fpach", "the earliest answer to the first signature in or after this row",
		  .words = ack_words },
	[NUMBER] = { "fpach_number", "this row's report has a burst of this FPACH", .max = 7 },
	[SIGNATURE] = { "fpach_signature", "it has one with this signature reference", .max = 7 },
	[RELATIVE] = { "fpach_relative", "it has one with this relative sub-frame", .max = 3 },
	[POSITION] = { "fpach_position", "UpPCH_POS in 1/8 chip; a level", .max = 8191 },
	[POWER] = { "fpach_power", "PRX_PRACH,des; a level", "dBm", NULL, -12000, -5650, 2 },
	[NOW] = { "fpach_now", "1: it has one that suits the last signature", .max = 1 },
	{ }
};

/* The last signature */
struct access {
	u32 row;
	u8 signature;
	bool to_answer;
};

static void ask(const struct sim_play *p, unsigned int column, u8 type)
{
	s32 asc = sim_series_value(&p->series[column], p->row, TDD_NO_CELL);

	if (asc != TDD_NO_CELL)
		tdd_request(p, type, asc, sim_series_value(&p->series[LENGTH], p->row, 0));
}

/* A cell that is given makes a burst. */
static u8 field(const struct sim_play *p, unsigned int column, u8 otherwise, bool *burst)
{
	s32 value = sim_series_value(&p->series[column], p->row, TDD_NO_CELL);

	*burst |= value != TDD_NO_CELL;
	return value == TDD_NO_CELL ? otherwise : value;
}

static void report(const struct sim_play *p)
{
	const struct utra_hw_tdd_setup *setup = &p->setup->tdd;
	struct access *last = p->state;
	u32 age = p->row - last->row - !!setup->fpach_timeslot;
	bool burst = last->to_answer && tdd_tx(p->out)->fpach != UTRA_HW_NO_FPACH;
	struct utra_hw_fpach fpach = {
		.received = 1,
		.position = cpu_to_le16(sim_series_level(&p->series[POSITION], p->row,
							 DEFAULT_POSITION)),
		.power = cpu_to_le16(sim_series_level(&p->series[POWER], p->row, DEFAULT_POWER)),
	};

	ask(p, RACH, UTRA_REQUEST_RACH);
	ask(p, E_RUCCH, UTRA_REQUEST_E_RUCCH);

	last->to_answer &= !burst;
	burst |= sim_series_value(&p->series[NOW], p->row, 0);
	fpach.signature = field(p, SIGNATURE, last->signature, &burst);
	fpach.fpach = field(p, NUMBER, fpach.signature % (setup->fpachs ?: 1), &burst);
	fpach.relative = field(p, RELATIVE, (age - 1) % 4, &burst);
	if (burst)
		p->in->tdd_rx.fpach = fpach;
}

static void command(const struct sim_play *p)
{
	const struct utra_hw_tdd_tx *tx = tdd_tx(p->out);
	struct access *last = p->state;

	if (!tx->uppch.flags)
		return;
	*last = (struct access){ p->row, tx->signature };
	while (sim_series_take(&p->series[ACK], p->row))
		last->to_answer = true;
}

enum { UPPCH, MESSAGE };

static const struct utra_hw_burst *burst_of(const struct sim_row *row, int which)
{
	return which == UPPCH ? &tdd_tx(row->out)->uppch : &tdd_tx(row->out)->message;
}

static void write_power(struct sim_trace *t, const struct sim_row *row, int which)
{
	tdd_cell_power(t, burst_of(row, which));
}

static void write_advance(struct sim_trace *t, const struct sim_row *row, int which)
{
	tdd_cell_advance(t, burst_of(row, which));
}

enum { CODE, SUB_CHANNEL, FRAME, START };

static void write_signature(struct sim_trace *t, const struct sim_row *row, int which)
{
	const struct utra_hw_tdd_tx *tx = tdd_tx(row->out);
	const int value[] = {
		[CODE] = tx->signature,
		[SUB_CHANNEL] = tx->sub_channel,
		[FRAME] = row->number % UTRA_TDD_SUBFRAMES / UTRA_TDD_FRAME_SUBFRAMES,
		[START] = (s16)le16_to_cpu(tx->uppch_start),
	};

	if (tx->uppch.flags)
		sim_cell_int(t, value[which]);
}

static void write_fpach(struct sim_trace *t, const struct sim_row *row, int arg)
{
	if (tdd_tx(row->out)->fpach != UTRA_HW_NO_FPACH)
		sim_cell_int(t, tdd_tx(row->out)->fpach);
}

static void write_kind(struct sim_trace *t, const struct sim_row *row, int arg)
{
	u8 flags = burst_of(row, MESSAGE)->flags;

	if (flags)
		sim_cell_text(t, flags & UTRA_HW_BURST_E_RUCCH ? "e-rucch" : "rach");
}

static void write_prach(struct sim_trace *t, const struct sim_row *row, int arg)
{
	if (burst_of(row, MESSAGE)->flags)
		sim_cell_int(t, tdd_tx(row->out)->prach);
}

static const struct sim_trace_column columns[] = {
	{ "preamble_dbm", write_power, UPPCH },
	{ "signature", write_signature, CODE },
	{ "access_slot", write_signature, SUB_CHANNEL },
	{ "access_sfn", write_signature, FRAME },
	{ "uppch_start", write_signature, START },
	{ "uppch_advance", write_advance, UPPCH },
	{ "fpach_read", write_fpach },
	{ "message_kind", write_kind },
	{ "message_prach", write_prach },
	{ "message_dbm", write_power, MESSAGE },
	{ "message_advance", write_advance, MESSAGE },
	{ }
};

static const struct sim_topic tdd_access = {
	.name = "tdd-access",
	.order = TDD_ORDER + 1,
	.mode = UTRA_UE_MODE_LCR_TDD,
	.inputs = inputs,
	.state_size = sizeof(struct access),
	.report = report,
	.command = command,
	.columns = columns,
};
SIM_TOPIC(tdd_access);
