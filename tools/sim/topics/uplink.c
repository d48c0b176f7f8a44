// SPDX-License-Identifier: GPL-2.0-only
/* FDD time, the uplink DPCCH and DPDCH, and the MAC's choice of TFC. */
#include "sim/mailbox.h"
#include "sim/topic.h"

#define SLOTS		15
#define CFNS		256

enum { TFC };

static const struct sim_input inputs[] = {
	[TFC] = { "tfc", "the TFC from the first frame that starts in or after this row",
		  .max = UTRA_MAX_TFCS - 1 },
	{ }
};

static void report(const struct sim_play *p)
{
	struct utra_hw_request request = { .type = UTRA_REQUEST_TFC, .arg = UTRA_HW_REQ_NO_ARG };
	struct sim_series *tfc = &p->series[TFC];

	if (p->number % SLOTS || !sim_series_take(tfc, p->row))
		return;

	request.cfn = p->number / SLOTS % CFNS;
	request.value = cpu_to_le16(sim_series_level(tfc, p->row, 0));
	sim_report_request(p->in, &request);
}

static void write_cfn(struct sim_trace *t, const struct sim_row *row, int arg)
{
	sim_cell_int(t, row->number / SLOTS % CFNS);
}

static void write_slot(struct sim_trace *t, const struct sim_row *row, int arg)
{
	sim_cell_int(t, row->number % SLOTS);
}

enum { DPCCH_POWER, TOTAL_POWER };

static void write_power(struct sim_trace *t, const struct sim_row *row, int which)
{
	__le32 power = which == TOTAL_POWER ? row->cmd->total_power : row->cmd->dpcch_power;

	if (sim_row_sends(row))
		sim_cell_fixed(t, (s32)le32_to_cpu(power), 1000, 2);
}

#define BYTE(field)	offsetof(struct utra_hw_command, field)

static void write_byte(struct sim_trace *t, const struct sim_row *row, int offset)
{
	if (sim_row_sends(row))
		sim_cell_int(t, ((const u8 *)row->cmd)[offset]);
}

static void write_tfc(struct sim_trace *t, const struct sim_row *row, int arg)
{
	if (sim_row_sends(row))
		sim_cell_int(t, le16_to_cpu(row->cmd->tfc));
}

static void write_slot_format(struct sim_trace *t, const struct sim_row *row, int arg)
{
	u8 format = row->cmd->slot_format;

	if (!sim_row_sends(row))
		return;

	sim_cell_int(t, format & ~(UTRA_HW_FORMAT_A | UTRA_HW_FORMAT_B));
	if (format & (UTRA_HW_FORMAT_A | UTRA_HW_FORMAT_B))
		sim_cell_text(t, format & UTRA_HW_FORMAT_A ? "A" : "B");
}

static void write_why_on(struct sim_trace *t, const struct sim_row *row, int arg)
{
	static const char *const words[] = {
		"continuous", "pattern", "edch", "hs-dpcch", "preamble", "postamble",
	};

	sim_cell_bits(t, row->cmd->why_on, words, ARRAY_SIZE(words));
}

static void write_why_step(struct sim_trace *t, const struct sim_row *row, int arg)
{
	static const char *const words[] = {
		"open-loop", "tpc", "recovery", "resume", "pilot", "max-power", "min-power",
		"edch-cut",
	};

	sim_cell_bits(t, row->cmd->why_step, words, ARRAY_SIZE(words));
}

static const struct sim_trace_column columns[] = {
	{ "cfn", write_cfn },
	{ "slot", write_slot },
	{ "dpcch", sim_write_flag, UTRA_HW_CMD_DPCCH },
	{ "dpcch_dbm", write_power, DPCCH_POWER },
	{ "total_dbm", write_power, TOTAL_POWER },
	{ "beta_c", write_byte, BYTE(beta_c) },
	{ "beta_d", write_byte, BYTE(beta_d) },
	{ "gap", sim_write_flag, UTRA_HW_CMD_UL_GAP },
	{ "slot_format", write_slot_format },
	{ "tfc", write_tfc },
	{ "dpdchs", write_byte, BYTE(dpdchs) },
	{ "why_on", write_why_on },
	{ "why_step", write_why_step },
	{ }
};

static const struct sim_topic uplink = {
	.name = "uplink",
	.order = 200,
	.mode = UTRA_UE_MODE_FDD,
	.rows_per_frame = SLOTS,
	.inputs = inputs,
	.report = report,
	.columns = columns,
};
SIM_TOPIC(uplink);
