// SPDX-License-Identifier: GPL-2.0-only
/* utra-sim detect: measures how often a search finds a cell, against its Ec/Io. */
#include "common/diag.h"
#include "mac.h"
#include "searcher.h"
#include "sim/command.h"
#include "sim/mailbox.h"
#include "sim/session.h"

#define IO_MW		1e-8
#define MAX_TRIALS	10000
#define LOWEST_DB	(-30)
#define HIGHEST_DB	(-1)

static u32 trials = 100;
static s64 from_db = -24, to_db = -12;

struct tally {
	u32 found;
	u32 false_cells;
	u32 slots;
	struct net_mean error_db;
};

static unsigned int draw(struct sim_air *air, unsigned int choices)
{
	return net_uniform(&air->random) * choices;
}

/* Places one cell at random, among those that the configuration seeks. */
static void place_cell(struct sim_air *air, const struct utra_search_params *search, double ec_io)
{
	struct sim_air_cell *cell = &air->cell[0];

	cell->code = search->n_codes ? search->codes[draw(air, search->n_codes)] :
				       draw(air, SIM_PRIMARY_CODES);
	cell->timing = draw(air, SIM_FRAME_CHIPS);
	cell->pilot = ec_io * IO_MW;
	cell->sch = cell->pilot * net_linear(SIM_SCH_DB);
	air->noise = IO_MW - cell->pilot - 2 * cell->sch * SIM_SYMBOL_CHIPS / SIM_SLOT_CHIPS;
}

static void judge(const struct sim_air_cell *cell, const struct sim_found_cell *found,
		  struct tally *tally)
{
	if (!cell->pilot || found->code != cell->code || found->timing != cell->timing) {
		tally->false_cells++;
		return;
	}
	tally->found++;
	net_mean_add(&tally->error_db, found->ec_io / 100.0 - net_db(cell->pilot / IO_MW));
}

static int search_once(struct sim_session *s, struct sim_searcher *searcher, struct tally *tally)
{
	struct utra_hw_request request = sim_search_request(-1);
	struct sim_found_cell found;

	sim_report_request(&s->in, &request);
	do {
		u32 number = s->number;

		sim_searcher_report(searcher, number, &s->in);
		if (sim_session_step(s) != SIM_ANSWERED)
			return fail("a slot of the search was not answered");
		if (sim_search_event(&s->out, UTRA_EVENT_REQUEST_REFUSED) ||
		    sim_search_event(&s->out, UTRA_EVENT_TIME_JUMP))
			return fail("the terminal does not search with this configuration");
		sim_searcher_command(searcher, number, &s->out);
		if (sim_found_cell(&s->out, &found))
			judge(&searcher->air.cell[0], &found, tally);
		tally->slots++;
	} while (!sim_search_event(&s->out, UTRA_EVENT_SEARCH_DONE));
	return 0;
}

/* Prints a row. Below @from_db there is noise alone. */
static int measure(struct sim_session *s, const struct utra_params *params, int level_db)
{
	bool has_cell = level_db >= from_db;
	struct sim_searcher searcher = { };
	struct tally tally = { };

	net_random_init(&searcher.air.random, s->options->start.seed, "detect",
			has_cell ? -level_db : 0);
	for (u32 i = 0; i < trials; i++) {
		place_cell(&searcher.air, &params->search, has_cell ? net_linear(level_db) : 0);
		if (search_once(s, &searcher, &tally))
			return -1;
	}

	if (has_cell)
		printf("%d", level_db);
	printf(",%u,%.1f,%u,%.0f,", trials, net_percent(tally.found, trials), tally.false_cells,
	       tally.slots * 10.0 / UTRA_FRAME_SLOTS / trials);
	if (tally.found)
		printf("%.2f", hypot(net_mean(&tally.error_db), net_deviation(&tally.error_db)));
	putchar('\n');
	return 0;
}

static int run(struct sim_options *options, char **operands)
{
	struct utra_params *params;
	struct sim_session *s;
	int err = 0;

	if (from_db > to_db) {
		message("--from must not be above --to");
		return SIM_EXIT_USAGE;
	}
	params = sim_config_load(operands[0]);
	s = params ? sim_session_open(options, params, NULL) : NULL;
	if (s) {
		puts("ec_io_db,trials,found_percent,false_cells,mean_ms,level_error_db");
		for (int level_db = from_db - 1; !err && level_db <= to_db; level_db++)
			err = measure(s, params, level_db);
	}
	free(params);
	return !s || sim_session_close(s) || err ? EXIT_FAILURE : EXIT_SUCCESS;
}

static int set_trials(struct sim_options *options, const char *arg)
{
	return sim_option_count("trials", arg, 1, MAX_TRIALS, &trials);
}

static int set_from(struct sim_options *options, const char *arg)
{
	return sim_option_number("from", arg, 0, LOWEST_DB, HIGHEST_DB, &from_db);
}

static int set_to(struct sim_options *options, const char *arg)
{
	return sim_option_number("to", arg, 0, LOWEST_DB, HIGHEST_DB, &to_db);
}

static const struct sim_option detect_options[] = {
	{ "trials", "N", "searches at each level; by default 100", set_trials },
	{ "from", "DB", "the lowest CPICH Ec/Io; by default -24", set_from },
	{ "to", "DB", "the highest; by default -12", set_to },
	{ }
};

static const struct sim_command detect_command = {
	.name = "detect",
	.operands = "CONFIG",
	.help = "measure cell search against Ec/Io, and write CSV",
	.example = "utra-sim detect tools/sim/scenarios/idle.ini --trials 200",
	.min_operands = 1,
	.max_operands = 1,
	.session = true,
	.options = detect_options,
	.run = run,
};
SIM_COMMAND(detect_command);
