// SPDX-License-Identifier: GPL-2.0-only
/* utra-sim replay: runs a recording through the engine, and confirms every command. */
#include "compare.h"
#include "l1/l1.h"
#include "recording.h"
#include "sim/command.h"
#include "sim/trace.h"

/* In force, waiting, and the one last read */
#define PLANS	3

/**
 * struct replay - a replay in progress
 * @file: the recording
 * @layout: of its states
 * @plans: buffers
 * @latest: the configuration last read, or NULL
 * @l1: the engine; its plan is NULL before the first state, and after a loss
 * @setup: of the plan in force, for the trace
 * @out: the engine's command
 * @trace: or NULL
 * @slots: confirmed
 * @lost: missing from the recording
 * @whole: its end has been read
 * @differs: a command did
 */
struct replay {
	struct recording file;
	struct state_layout layout;
	struct utra_plan plans[PLANS];
	struct utra_plan *latest;
	struct utra_l1 l1;
	struct utra_hw_setup setup;
	struct utra_output out;
	struct sim_trace *trace;
	u64 slots;
	u64 lost;
	bool whole;
	bool differs;
};

static const char *trace_path;

static int take_config(struct replay *r, struct diag *diag)
{
	struct utra_plan *plan = r->plans;

	while (plan == r->l1.plan || plan == r->l1.next)
		plan++;
	r->latest = plan;
	return recording_config(&r->file, plan, diag);
}

/* The plan of @generation, in @bank: it is @held, or else the one last read. */
static const struct utra_plan *find_plan(struct replay *r, const struct utra_plan *held,
					 u32 generation, bool bank, struct diag *diag)
{
	struct utra_plan *plan = r->latest;

	if (held && held->generation == generation)
		plan = &r->plans[held - r->plans];
	if (!plan || plan->generation != generation) {
		diag_set(diag, "configuration %u is missing", generation);
		return NULL;
	}
	plan->bank = bank;
	return plan;
}

static int take_state(struct replay *r, struct diag *diag)
{
	const struct utra_record_state *state = r->file.data;

	if (r->file.length < sizeof(*state) || !r->layout.count)
		return diag_set(diag, "a state is damaged, or has no layout");
	r->l1.plan = find_plan(r, r->l1.plan, le32_to_cpu(state->generation), state->bank, diag);
	r->l1.next = NULL;
	if (!r->l1.plan)
		return -1;
	utra_plan_setup(r->l1.plan, &r->setup);
	return state_load(&r->l1, &r->layout, (const u8 *)(state + 1),
			  r->file.length - sizeof(*state), diag);
}

static int trace_slot(struct replay *r, const struct utra_input *in, const struct utra_output *out)
{
	struct sim_row row = {
		.n = r->slots + r->lost,
		.number = le32_to_cpu(in->report.slot),
		.setup = &r->setup,
		.in = in,
		.out = out,
		.cmd = &out->command,
	};

	return r->trace ? sim_trace_write(r->trace, &row) : 0;
}

static int take_slot(struct replay *r, struct diag *diag)
{
	const struct utra_plan *before = r->l1.plan, *waiting = NULL;
	struct utra_record_slot slot;
	struct utra_output recorded;
	struct utra_input in;

	if (!before)
		return diag_set(diag, "a slot comes before any state");
	if (recording_slot(&r->file, &slot, &in, &recorded, diag))
		return -1;
	if (slot.waiting) {
		waiting = find_plan(r, r->l1.next, le32_to_cpu(slot.waiting), !before->bank, diag);
		if (!waiting)
			return -1;
	}

	utra_l1_stage(&r->l1, waiting);
	if (utra_l1_answer(&r->l1, &in, &r->out))
		utra_l1_finish(&r->l1, &in);
	else
		r->out = (struct utra_output){ };
	if (r->l1.plan != before)
		utra_plan_setup(r->l1.plan, &r->setup);
	if (trace_slot(r, &in, &recorded))
		return diag_set(diag, "its trace is incomplete");

	r->differs = commands_differ(&recorded, &r->out, NULL);
	if (!r->differs) {
		r->slots++;
		return 0;
	}
	printf("The command for slot %u (frame %u, slot %u) differs:\n", le32_to_cpu(in.report.slot),
	       r->l1.frame, r->l1.slot);
	commands_differ(&recorded, &r->out, stdout);
	return 0;
}

static int take_record(struct replay *r, struct diag *diag)
{
	const struct utra_record_loss *loss = r->file.data;

	switch (r->file.type) {
	case UTRA_RECORD_LAYOUT:
		return state_layout_read(&r->layout, r->file.data, r->file.length, diag);
	case UTRA_RECORD_CONFIG:
		return take_config(r, diag);
	case UTRA_RECORD_STATE:
		return take_state(r, diag);
	case UTRA_RECORD_SLOT:
		return take_slot(r, diag);
	case UTRA_RECORD_LOSS:
		r->lost += r->file.length < sizeof(*loss) ? 0 : le32_to_cpu(loss->slots);
		return 0;
	case UTRA_RECORD_END:
		r->whole = true;
		return 0;
	default:
		return 0;
	}
}

static int replay_file(struct replay *r, FILE *file, const char *path)
{
	struct diag diag;
	int more = 1;

	if (recording_open(&r->file, file, &diag))
		return fail("%s: %s", path, diag.text);
	while (more > 0 && !r->whole && !r->differs) {
		more = recording_next(&r->file, &diag);
		if (more > 0 && take_record(r, &diag))
			more = -1;
	}

	printf("%llu commands confirmed, %llu slots lost from the recording\n",
	       (unsigned long long)r->slots, (unsigned long long)r->lost);
	if (more < 0)
		message("%s: %s", path, diag.text);
	else if (!more)
		message("%s is cut off; it was read up to byte %llu", path,
			(unsigned long long)r->file.offset);
	recording_close(&r->file);
	return more < 0 || r->differs ? EXIT_FAILURE : EXIT_SUCCESS;
}

static int replay(struct sim_options *options, char **operands)
{
	FILE *file = strcmp(*operands, "-") ? fopen(*operands, "r") : stdin;
	FILE *trace = file && trace_path ? fopen(trace_path, "w") : NULL;
	struct replay *r = xcalloc(1, sizeof(*r));
	int status;

	if (!file) {
		status = fail("cannot read %s: %s", *operands, strerror(errno));
	} else if (trace_path && !trace) {
		status = fail("cannot write %s: %s", trace_path, strerror(errno));
	} else {
		r->trace = trace ? sim_trace_open(trace) : NULL;
		status = replay_file(r, file, *operands);
	}

	if (trace && sim_trace_close(r->trace))
		status = EXIT_FAILURE;
	if (trace && fclose(trace))
		status = fail("cannot write %s: %s", trace_path, strerror(errno));
	if (file && file != stdin)
		fclose(file);
	free(r->layout.fields);
	free(r);
	return status;
}

static int set_trace(struct sim_options *options, const char *arg)
{
	trace_path = arg;
	return 0;
}

static const struct sim_command replay_command = {
	.name = "replay",
	.operands = "RECORDING",
	.help = "run a recording through the engine and confirm every command",
	.example = "utra-sim replay failure.rec --trace failure.csv",
	.min_operands = 1,
	.max_operands = 1,
	.options = (const struct sim_option[]){
		{ "trace", "FILE", "write the recorded slots as a CSV trace", set_trace },
		{ }
	},
	.run = replay,
};
SIM_COMMAND(replay_command);
