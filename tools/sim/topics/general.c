// SPDX-License-Identifier: GPL-2.0-only
/* What every mode has: the row, the received level, and events. */
#include "common/param.h"
#include "sim/topic.h"

#define DEFAULT_RSCP	(-8000)

enum { RSCP };

static const struct sim_input inputs[] = {
	[RSCP] = { "rscp", "CPICH RSCP, or in TDD the P-CCPCH's; a level", "dBm", sim_level_words, -15000, 0, 2 },
	{ }
};

static void report(const struct sim_play *p)
{
	p->in->report.rscp = cpu_to_le16(sim_series_level(&p->series[RSCP], p->row, DEFAULT_RSCP));
}

static void write_n(struct sim_trace *t, const struct sim_row *row, int arg)
{
	sim_cell_int(t, row->n);
}

static void write_muted(struct sim_trace *t, const struct sim_row *row, int arg)
{
	sim_cell_int(t, row->muted);
}

static const char *term_name(const struct utra_term *table, unsigned int id)
{
	const struct utra_term *term = term_by_id(table, id);

	return term ? term->name : "unknown";
}

static void write_events(struct sim_trace *t, const struct sim_row *row, int arg)
{
	const struct utra_hw_event *event = row->out->events.event;

	if (!(le16_to_cpu(row->cmd->ext) & UTRA_HW_EXT_EVENTS))
		return;

	for (unsigned int i = 0; i < UTRA_HW_EVENTS && event[i].type; i++) {
		sim_cell_word(t, term_name(utra_event_terms, event[i].type));
		if (event[i].cause) {
			sim_cell_text(t, ":");
			sim_cell_text(t, term_name(utra_cause_terms, event[i].cause));
		}
	}
}

static const struct sim_trace_column columns[] = {
	{ "n", write_n },
	{ "event", write_events },
	{ "muted", write_muted },
	{ }
};

static const struct sim_topic general = {
	.name = "general",
	.order = 0,
	.mode = UTRA_ANY_MODE,
	.inputs = inputs,
	.report = report,
	.columns = columns,
};
SIM_TOPIC(general);
