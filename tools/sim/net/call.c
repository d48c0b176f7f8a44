// SPDX-License-Identifier: GPL-2.0-only
/* utra-sim call: runs a scenario in closed loop, and prints a summary. */
#include <unistd.h>

#include "common/diag.h"
#include "core.h"
#include "sim/clock.h"
#include "sim/command.h"

#define PROGRESS_ROWS	256
#define PROGRESS_PERIOD	(SIM_SECOND / 2)
#define CLEAR_LINE	"\r\033[K"

static const char *trace_path;
static bool json;

static int set_trace(struct sim_options *options, const char *arg)
{
	trace_path = arg;
	return 0;
}

static int set_json(struct sim_options *options, const char *arg)
{
	json = true;
	return 0;
}

static int run_rows(struct net *net, bool show_progress)
{
	u64 due = sim_now() + PROGRESS_PERIOD;
	bool shown = false;
	int err = 0;

	while (!err && net->row < net->rows) {
		err = net_step(net);
		if (!show_progress || net->row % PROGRESS_ROWS || sim_now() < due)
			continue;
		fprintf(stderr, CLEAR_LINE "%.1f s of %.1f s\r", net_seconds(net, net->row),
			net_seconds(net, net->rows));
		due = sim_now() + PROGRESS_PERIOD;
		shown = true;
	}
	if (shown)
		fputs(CLEAR_LINE, stderr);
	return err;
}

/* This group alone differs between backends. */
static void summarise_driver(struct net_summary *s, const struct sim_session *session,
			     const struct utra_counters *counters)
{
	net_summary_group(s, "driver", "Driver", NET_NONE);
	net_summary_word(s, "via", "reached through", session->backend->ops->name);
	net_summary_count(s, "slots", "slots answered", counters->slots);
	if (session->backend->ops->shell) {
		net_summary_count(s, "interrupts", "interrupts", counters->interrupts);
		net_summary_number(s, "softirq_percent", "slots run in softirq",
				   100 - net_percent(counters->outside_softirq, counters->slots), 2,
				   "%");
	}
	net_summary_count(s, "lost_slots", "lost slots", counters->lost_slots);
	net_summary_count(s, "late_answers", "late answers", session->late);
}

static struct net_summary *summarise(struct net *net)
{
	struct sim_backend *backend = net->session->backend;
	struct utra_counters counters;
	struct net_summary *s;

	if (backend->ops->counters(backend, &counters))
		return NULL;

	s = net_summary_create();
	net_summary_group(s, "call", "Call", NET_NONE);
	net_summary_number(s, "duration_s", "duration", net_seconds(net, net->row), 3, "s");
	net_summary_count(s, "slots", "slots", net->row);
	net_summary_count(s, "seed", "seed", net->seed);
	summarise_driver(s, net->session, &counters);
	net_summary_group(s, "uplink", "Uplink", NET_NONE);
	net_summary_group(s, "downlink", "Downlink", NET_NONE);
	net_summarise(net, s);
	return s;
}

static int play(struct net *net, const struct sim_options *options, FILE *trace)
{
	bool show_progress = isatty(STDERR_FILENO) && !(trace && isatty(fileno(trace)));
	struct net_summary *summary = NULL;
	struct sim_session *session;
	int err;

	if (show_progress && options->via->shell)
		message("starting a guest");
	session = sim_session_open(options, net->params, trace);
	if (!session)
		return -1;

	net_start(net, session);
	if (!run_rows(net, show_progress))
		summary = summarise(net);
	err = sim_session_close(session);
	if (!summary)
		return -1;
	net_summary_print(summary, trace == stdout ? stderr : stdout, json);
	return err;
}

static int play_traced(struct net *net, const struct sim_options *options)
{
	FILE *trace;
	int err;

	if (!trace_path || !strcmp(trace_path, "-"))
		return play(net, options, trace_path ? stdout : NULL);

	trace = fopen(trace_path, "we");
	if (!trace)
		return fail("%s: %m", trace_path);
	err = play(net, options, trace);
	if (fclose(trace) && !err)
		return fail("%s: %m", trace_path);
	return err;
}

static bool bypasses_network(const struct sim_options *options)
{
	for (size_t i = 0; i < options->n_actions; i++) {
		if (options->actions[i].type == SIM_RECONFIGURE)
			return true;
	}
	return options->configure;
}

static int run(struct sim_options *options, char **operands)
{
	struct net *net;
	int err;

	if (bypasses_network(options)) {
		message("the Node Bs would not hear of --configure or --reconfigure: use the scenario's timeline");
		return SIM_EXIT_USAGE;
	}

	net = net_create();
	err = net_scenario_load(net, operands[0]);
	if (!err) {
		if (options->slots_given)
			net->rows = options->slots;
		if (options->seed_given)
			net->seed = options->start.seed;
		options->start.seed = net->seed;
		err = play_traced(net, options);
	}
	net_destroy(net);
	return err ? EXIT_FAILURE : EXIT_SUCCESS;
}

static const struct sim_option call_options[] = {
	{ "trace", "FILE", "write a CSV trace; with '-' the summary goes to stderr", set_trace },
	{ "json", NULL, "print the summary as JSON; also -j", set_json },
	{ }
};

static const struct sim_command call_command = {
	.name = "call",
	.operands = "SCENARIO",
	.help = "run a call against simulated Node Bs, and print a summary",
	.example = "utra-sim call tools/sim/scenarios/hspa-call.scn --via pci",
	.min_operands = 1,
	.max_operands = 1,
	.session = true,
	.options = call_options,
	.run = run,
};
SIM_COMMAND(call_command);
