// SPDX-License-Identifier: GPL-2.0-only
/* Cells on the air, the MAC's searches for them, and what these find. */
#include "sim/mailbox.h"
#include "sim/search/mac.h"
#include "sim/search/searcher.h"
#include "sim/topic.h"

#define DEFAULT_RSCP	(-8000)
#define NO_CELL		(-1)

enum { SEARCH_ALL = -1, SEARCH_STOP = -2 };

enum {
	SEARCH, NOISE, CODE, TIMING = CODE + SIM_AIR_CELLS, RSCP = TIMING + SIM_AIR_CELLS,
};

static const struct utra_name search_words[] = {
	{ SEARCH_ALL, "all" }, { SEARCH_STOP, "stop" }, { }
};

static const struct utra_name code_words[] = { { NO_CELL, "none" }, { } };

static const struct sim_input inputs[] = {
	[SEARCH] = { "search", "the MAC searches for this code or for all, or stops", NULL,
		     search_words, .max = SIM_PRIMARY_CODES - 1 },
	[NOISE] = { "noise", "all that a search receives beside SCH and CPICH; a level", "dBm",
		    sim_level_words, -15000, 0, 2 },
	SIM_LINK_INPUTS(CODE, "cell_code", "a cell's primary scrambling code; a level", NULL,
			code_words, .max = SIM_PRIMARY_CODES - 1),
	SIM_LINK_INPUTS(TIMING, "cell_timing", "its frame after the terminal's; a level", "chips",
			.max = SIM_FRAME_CHIPS - 1),
	SIM_LINK_INPUTS(RSCP, "cell_rscp", "its CPICH RSCP; a level", "dBm", sim_level_words,
			-15000, 0, 2),
	{ }
};

static double milliwatts(s32 level)
{
	return level == UTRA_HW_NO_LEVEL ? 0 : net_linear(level / 100.0);
}

static void place_cells(const struct sim_play *p, struct sim_air *air)
{
	air->noise = milliwatts(sim_series_level(&p->series[NOISE], p->row, UTRA_HW_NO_LEVEL));
	for (int c = 0; c < SIM_AIR_CELLS; c++) {
		s32 code = sim_series_level(&p->series[CODE + c], p->row, NO_CELL);
		s32 rscp = sim_series_level(&p->series[RSCP + c], p->row, DEFAULT_RSCP);

		air->cell[c] = (struct sim_air_cell){ };
		if (code == NO_CELL)
			continue;
		air->cell[c] = (struct sim_air_cell){
			.code = code,
			.timing = sim_series_level(&p->series[TIMING + c], p->row, 0),
			.pilot = milliwatts(rscp),
			.sch = milliwatts(rscp) * net_linear(SIM_SCH_DB),
		};
	}
}

static void report(const struct sim_play *p)
{
	const struct sim_sample *cell = sim_series_take(&p->series[SEARCH], p->row);
	struct sim_searcher *searcher = p->state;

	if (!p->row)
		net_random_init(&searcher->air.random, 0, "search", 0);
	if (cell) {
		struct utra_hw_request request = sim_search_request(cell->value);

		if (cell->value == SEARCH_STOP)
			request.type = UTRA_REQUEST_SEARCH_STOP;
		sim_report_request(p->in, &request);
	}
	if (sim_searcher_busy(searcher, p->number)) {
		place_cells(p, &searcher->air);
		sim_searcher_report(searcher, p->number, p->in);
	}
}

static void command(const struct sim_play *p)
{
	sim_searcher_command(p->state, p->number, p->out);
}

static void write_step(struct sim_trace *t, const struct sim_row *row, int arg)
{
	if (le16_to_cpu(row->cmd->ext) & UTRA_HW_EXT_SEARCH)
		sim_cell_int(t, row->out->search.step);
}

enum { FOUND_CODE, FOUND_TIMING, FOUND_EC_IO, FOUND_RSCP };

static void write_found(struct sim_trace *t, const struct sim_row *row, int what)
{
	struct sim_found_cell cell;

	if (!sim_found_cell(row->out, &cell))
		return;
	if (what == FOUND_CODE || what == FOUND_TIMING)
		sim_cell_int(t, what == FOUND_CODE ? cell.code : cell.timing);
	else
		sim_cell_fixed(t, what == FOUND_EC_IO ? cell.ec_io : cell.rscp, 100, 2);
}

static const struct sim_trace_column columns[] = {
	{ "search_step", write_step },
	{ "found_code", write_found, FOUND_CODE },
	{ "found_timing", write_found, FOUND_TIMING },
	{ "found_ec_io", write_found, FOUND_EC_IO },
	{ "found_rscp", write_found, FOUND_RSCP },
	{ }
};

static const struct sim_topic search = {
	.name = "search",
	.order = 700,
	.mode = UTRA_UE_MODE_FDD,
	.inputs = inputs,
	.state_size = sizeof(struct sim_searcher),
	.report = report,
	.command = command,
	.columns = columns,
};
SIM_TOPIC(search);
