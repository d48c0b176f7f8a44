// SPDX-License-Identifier: GPL-2.0-only
/* One run of one device. */
#include "alloc.h"
#include "clock.h"
#include "common/config.h"
#include "mailbox.h"
#include "session.h"
#include "topic.h"

struct utra_params *sim_config_load(const char *path)
{
	struct utra_params *params = xcalloc(1, sizeof(*params));
	struct diag diag;

	if (!config_load(params, path, &diag))
		return params;

	message("%s", diag.text);
	free(params);
	return NULL;
}

/* Every file is read before anything runs, so that a bad one leaves no half trace. */
static int load_files(struct sim_session *s)
{
	const struct sim_options *o = s->options;

	s->reconfigurations = xcalloc(o->n_actions, sizeof(*s->reconfigurations));
	for (size_t i = 0; i < o->n_actions; i++) {
		if (o->actions[i].type != SIM_RECONFIGURE)
			continue;
		s->reconfigurations[i] = sim_config_load(o->actions[i].text);
		if (!s->reconfigurations[i])
			return -1;
	}

	s->guest_output = o->guest_output ? fopen(o->guest_output, "we") : stderr;
	if (!s->guest_output) {
		message("%s: %m", o->guest_output);
		return -1;
	}
	return 0;
}

static int start_device(struct sim_session *s, const struct utra_params *params)
{
	const struct sim_options *o = s->options;
	const struct sim_backend_ops *ops = o->via;

	s->backend = ops->open(o);
	if (!s->backend)
		return -1;
	if (o->configure ? ops->shell(s->backend, o->configure, s->guest_output) :
			   ops->configure(s->backend, params, UTRA_NEXT_FRAME))
		return -1;
	return ops->start(s->backend, &o->start, &s->bank);
}

struct sim_session *sim_session_open(const struct sim_options *options,
				     const struct utra_params *params, FILE *trace)
{
	struct sim_session *s = xcalloc(1, sizeof(*s));

	s->options = options;
	if (load_files(s) || start_device(s, params)) {
		s->failed = true;
		sim_session_close(s);
		return NULL;
	}

	s->setup = options->via->setup(s->backend, s->bank);
	s->rows_per_frame = sim_rows_per_frame(s->setup);
	s->number = options->cfn * s->rows_per_frame;
	sim_report_init(&s->in, s->number);
	if (trace)
		s->trace = sim_trace_open(trace);
	return s;
}

static int act(struct sim_session *s, size_t i)
{
	const struct sim_action *a = &s->options->actions[i];
	const struct sim_backend_ops *ops = s->backend->ops;

	if (a->type == SIM_LOSE) {
		s->lost_until = max_t(u32, s->lost_until, a->last + 1);
		return 0;
	}

	/* The radio's time stands still while the guest is busy. */
	s->epoch = 0;
	if (a->type == SIM_SHELL)
		return ops->shell(s->backend, a->text, s->guest_output);
	return ops->configure(s->backend, s->reconfigurations[i], a->cfn);
}

static int run_actions(struct sim_session *s, u32 row)
{
	const struct sim_options *o = s->options;

	for (; s->next_action < o->n_actions; s->next_action++) {
		const struct sim_action *a = &o->actions[s->next_action];

		if (a->row > row)
			break;
		if (row == SIM_END && a->row != SIM_END)
			message("the run ended before row %u, so nothing was done there", a->row);
		else if (act(s, s->next_action))
			return -1;
	}
	return 0;
}

/* Waits for the row's time, and returns the time at which the next one is due. */
static u64 pace(struct sim_session *s)
{
	u64 length = SIM_FRAME / s->rows_per_frame;
	u64 offset = s->row * SIM_FRAME / s->rows_per_frame;
	u64 now = sim_now();

	if (!s->epoch)
		s->epoch = now - offset;
	for (; now < s->epoch + offset; now = sim_now())
		sim_poll_until(NULL, 0, s->epoch + offset);
	/* If the emulator itself was held up, the driver still gets a whole slot. */
	return now + length;
}

static enum sim_answer exchange(struct sim_session *s)
{
	u64 deadline = s->options->paced ? pace(s) : 0;
	enum sim_answer answer = SIM_MUTED;

	s->in.report.late = s->late;
	if (s->row >= s->lost_until) {
		answer = s->backend->ops->exchange(s->backend, &s->in, &s->out, deadline);
		s->late += answer == SIM_LATE;
	}

	if (answer == SIM_ANSWERED)
		s->bank = !!(le16_to_cpu(s->out.command.flags) & UTRA_HW_CMD_BANK);
	else
		s->out.command = (struct utra_hw_command){
			.slot = cpu_to_le32(s->number),
			.flags = cpu_to_le16(s->bank ? UTRA_HW_CMD_BANK : 0),
		};
	s->setup = s->backend->ops->setup(s->backend, s->bank);
	return answer == SIM_LATE ? SIM_MUTED : answer;
}

static int write_row(struct sim_session *s, bool muted)
{
	struct sim_row row = {
		.n = s->row, .number = s->number, .muted = muted, .setup = s->setup,
		.in = &s->in, .out = &s->out, .cmd = &s->out.command,
	};

	return sim_trace_write(s->trace, &row);
}

enum sim_answer sim_session_step(struct sim_session *s)
{
	enum sim_answer answer = run_actions(s, s->row) ? SIM_FAILED : exchange(s);

	if (answer == SIM_FAILED || (s->trace && write_row(s, answer == SIM_MUTED))) {
		message("stopped at row %u", s->row);
		s->failed = true;
		return SIM_FAILED;
	}

	s->row++;
	s->number = sim_slot_after(s->number, 1);
	sim_report_init(&s->in, s->number);
	return answer;
}

int sim_session_close(struct sim_session *s)
{
	bool failed = s->failed;

	if (s->trace && sim_trace_close(s->trace))
		failed = true;
	if (!failed && run_actions(s, SIM_END))
		failed = true;
	if (s->late)
		message("%u of %u commands were late, and their slots muted", s->late, s->row);
	if (s->backend && s->backend->ops->close(s->backend))
		failed = true;
	if (s->guest_output && s->guest_output != stderr && fclose(s->guest_output)) {
		message("%s: %m", s->options->guest_output);
		failed = true;
	}

	for (size_t i = 0; i < s->options->n_actions; i++)
		free(s->reconfigurations[i]);
	free(s->reconfigurations);
	free(s);
	return failed ? -1 : 0;
}
