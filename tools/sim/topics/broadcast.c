// SPDX-License-Identifier: GPL-2.0-only
/* What follows the serving cell's SFN: idle periods and S-CCPCH combining periods. */
#include "sim/topic.h"

enum { SYMBOL, SFN, LENGTH, WAIT };

static void write_idle(struct sim_trace *t, const struct sim_row *row, int what)
{
	const struct utra_hw_idle_period *idle = &row->out->idle_period;

	if (!(le16_to_cpu(row->cmd->ext) & UTRA_HW_EXT_IDLE_PERIOD))
		return;
	sim_cell_int(t, what == SYMBOL ? idle->symbol : what == SFN ? le16_to_cpu(idle->sfn) :
			what == LENGTH ? idle->length : idle->wait);
}

static void write_combine(struct sim_trace *t, const struct sim_row *row, int arg)
{
	if (le16_to_cpu(row->cmd->ext) & UTRA_HW_EXT_COMBINING)
		sim_cell_int(t, row->out->combining.set);
}

static const struct sim_trace_column columns[] = {
	{ "idle_symbol", write_idle, SYMBOL },
	{ "idle_sfn", write_idle, SFN },
	{ "idle_length", write_idle, LENGTH },
	{ "idle_wait", write_idle, WAIT },
	{ "combine", write_combine },
	{ }
};

static const struct sim_topic broadcast = {
	.name = "broadcast",
	.order = 710,
	.mode = UTRA_UE_MODE_FDD,
	.columns = columns,
};
SIM_TOPIC(broadcast);
