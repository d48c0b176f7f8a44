// SPDX-License-Identifier: GPL-2.0-only
/* The cells' SCH and CPICH for the terminal's cell search (4.1), and what it finds. */
#include "core.h"
#include "sim/alloc.h"
#include "sim/mailbox.h"
#include "sim/search/mac.h"
#include "sim/search/searcher.h"

/* Between the default timings of neighbours, so that no two share a slot timing */
#define STAGGER_CHIPS	4352

struct search {
	double timing[NET_CELLS];
	double sch_db[NET_CELLS];

	const double *code[NET_CELLS];
	const double *noise_dbm;
	struct sim_searcher searcher;
	struct sim_found_cell last[NET_CELLS];
	u64 found[NET_CELLS];
	u64 false_cells;
	u32 began;
	struct net_mean seconds;
};

static const struct net_key keys[] = {
	NET_KEY("cell", "timing", search, timing, NAN, 0, SIM_FRAME_CHIPS - 1, "chips",
		NET_KEY_WHOLE),
	NET_KEY("cell", "sch-power", search, sch_db, SIM_SCH_DB, -35, 15, "dB"),
	{ }
};

static void start(struct net *net, void *state)
{
	struct search *search = state;
	const struct net_key *key;

	net_random_init(&search->searcher.air.random, net->seed, "search", 0);
	search->noise_dbm = net_key_find(net, "channel", "noise", &key);
	net_for_each(c, net->cells) {
		char *section = sim_format("cell.%u", c);

		search->code[c] = net_key_find(net, section, "scrambling-code", &key);
		free(section);
	}
}

/* A cell with a radio link arrives as that link's frame offset says (TS 25.211 7.6.3). */
static unsigned int timing_of(const struct net *net, const struct search *search, unsigned int c)
{
	int link = net->cell[c].link;

	if (link != NET_NONE)
		return (2 * SIM_FRAME_CHIPS - NET_T0_UNITS * SIM_SYMBOL_CHIPS -
			net->params->link[link].frame_offset) % SIM_FRAME_CHIPS;
	return isnan(search->timing[c]) ? c * STAGGER_CHIPS : search->timing[c];
}

static void place_cells(const struct net *net, struct search *search)
{
	struct sim_air *air = &search->searcher.air;

	air->noise = net_linear(*search->noise_dbm);
	net_for_each(c, net->cells) {
		const struct net_cell *cell = &net->cell[c];
		double pilot = net_linear(cell->cpich_dbm) * cell->dl_gain;

		air->cell[c] = (struct sim_air_cell){
			.code = isnan(*search->code[c]) ? c : *search->code[c],
			.timing = timing_of(net, search, c),
			.pilot = pilot,
			.sch = pilot * net_linear(search->sch_db[c]),
		};
		air->noise += pilot * (cell->load - 1);
	}
}

static void receive(struct net *net, void *state)
{
	struct search *search = state;

	if (!sim_searcher_busy(&search->searcher, net->now))
		return;
	place_cells(net, search);
	sim_searcher_report(&search->searcher, net->now, &net->session->in);
}

static void note_cell(const struct net *net, struct search *search,
		      const struct sim_found_cell *found)
{
	net_for_each(c, net->cells) {
		const struct sim_air_cell *cell = &search->searcher.air.cell[c];

		if (found->code == cell->code && found->timing == cell->timing) {
			search->last[c] = *found;
			search->found[c]++;
			return;
		}
	}
	search->false_cells++;
}

static void uplink(struct net *net, void *state)
{
	const struct utra_output *out = &net->session->out;
	struct search *search = state;
	struct sim_found_cell found;

	sim_searcher_command(&search->searcher, net->now, out);
	if (!net->command->ext)
		return;
	if (sim_found_cell(out, &found))
		note_cell(net, search, &found);
	if (sim_search_event(out, UTRA_EVENT_SEARCH_DONE))
		net_mean_add(&search->seconds, net_seconds(net, net->row - search->began));
	if (sim_search_event(out, UTRA_EVENT_SEARCH_START))
		search->began = net->row;
}

static void summary(struct net *net, void *state, struct net_summary *s)
{
	const struct search *search = state;

	if (!search->seconds.count)
		return;
	net_summary_group(s, "search", "Cell search", NET_NONE);
	net_summary_count(s, "searches", "searches", search->seconds.count);
	net_summary_number(s, "mean_duration_s", "mean duration", net_mean(&search->seconds), 3,
			   "s");
	net_summary_count(s, "false_cells", "false cells", search->false_cells);

	net_for_each(c, net->cells) {
		const struct sim_found_cell *cell = &search->last[c];

		net_summary_group(s, "search_cell", "Search for cell", c);
		net_summary_count(s, "found", "times found", search->found[c]);
		if (!search->found[c])
			continue;
		net_summary_count(s, "code", "scrambling code", cell->code);
		net_summary_number(s, "timing_chips", "timing", cell->timing, 0, "chips");
		net_summary_number(s, "ec_io_db", "last Ec/Io", cell->ec_io / 100.0, 2, "dB");
		net_summary_number(s, "rscp_dbm", "last RSCP", cell->rscp / 100.0, 2, "dBm");
	}
}

static int parse_search(struct net *net, struct net_cue *cue, char **words)
{
	static const struct net_key code = {
		.name = "code", .max = SIM_PRIMARY_CODES - 1, .flags = NET_KEY_WHOLE,
	};

	if (net->params->ue.mode != UTRA_UE_MODE_FDD)
		return net_refuse(net, "a search needs ue.mode fdd");
	cue->value[0] = -1;
	return words[0] ? net_parse_value(net, &code, words[0], &cue->value[0]) : 0;
}

static int run_search(struct net *net, void *state, const struct net_cue *cue)
{
	struct utra_hw_request request = sim_search_request(cue->value[0]);

	sim_report_request(&net->session->in, &request);
	return 0;
}

static const struct net_action actions[] = {
	{ "search", "[CODE]", 0, 1, .parse = parse_search, .run = run_search },
	{ }
};

static const struct net_feature search_feature = {
	.name = "search",
	.order = NET_ORDER_RECEIVER,
	.size = sizeof(struct search),
	.keys = keys,
	.actions = actions,
	.start = start,
	.receive = receive,
	.uplink = uplink,
	.summary = summary,
};
NET_FEATURE(search_feature);
