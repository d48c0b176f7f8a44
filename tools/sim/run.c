// SPDX-License-Identifier: GPL-2.0-only
/* utra-sim run: plays a stimulus, and writes the trace. */
#include "command.h"
#include "session.h"
#include "stimulus.h"

static int play(const struct sim_options *options, const struct utra_params *params,
		struct sim_stimulus *stimulus)
{
	u32 rows = options->slots_given ? options->slots : stimulus->rows;
	struct sim_session *s = sim_session_open(options, params, stdout);
	struct diag diag;

	if (!s)
		return EXIT_FAILURE;
	if (sim_stimulus_check_mode(stimulus, s->setup->mode, &diag)) {
		sim_session_close(s);
		return fail("%s", diag.text);
	}

	while (s->row < rows) {
		struct sim_play p = { s->row, s->number, s->setup, &s->in, &s->out };

		sim_stimulus_report(stimulus, &p);
		if (sim_session_step(s) == SIM_FAILED)
			break;
		p.setup = s->setup;
		sim_stimulus_command(stimulus, &p);
	}
	return sim_session_close(s) ? EXIT_FAILURE : EXIT_SUCCESS;
}

static int run(struct sim_options *options, char **operands)
{
	struct utra_params *params = NULL;
	struct sim_stimulus stimulus;
	struct diag diag;
	int status;

	if (!options->configure == !operands[1]) {
		message("give CONFIG and STIMULUS, or with --configure just STIMULUS");
		return SIM_EXIT_USAGE;
	}
	if (!options->configure) {
		params = sim_config_load(*operands++);
		if (!params)
			return EXIT_FAILURE;
	}

	sim_stimulus_init(&stimulus);
	if (params)
		stimulus.modes = BIT(params->ue.mode);
	if (sim_stimulus_load(&stimulus, *operands, &diag))
		status = fail("%s", diag.text);
	else
		status = play(options, params, &stimulus);
	sim_stimulus_free(&stimulus);
	free(params);
	return status;
}

static const struct sim_command run_command = {
	.name = "run",
	.operands = "CONFIG STIMULUS",
	.help = "play a CSV stimulus and write a CSV trace",
	.example = "utra-sim run call.ini stimulus.csv --power -20 --via pci > trace.csv",
	.min_operands = 1,
	.max_operands = 2,
	.session = true,
	.run = run,
};
SIM_COMMAND(run_command);
