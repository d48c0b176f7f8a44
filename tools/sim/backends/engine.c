// SPDX-License-Identifier: GPL-2.0-only
/* The engine in this process, with the transactions that the module gives it. */
#include "l1/l1.h"
#include "sim/alloc.h"
#include "sim/backend.h"
#include "sim/replay/writer.h"

struct engine {
	struct sim_backend backend;
	struct utra_l1 l1;
	/* One in force, one waiting, and one being built, which may yet be refused */
	struct utra_plan plan[3];
	struct utra_hw_setup bank[2];
	u32 generation;
	bool running;
	struct utra_hw_request request[UTRA_HOST_REQUESTS];
	unsigned int n_requests;
	struct recording_writer *recording;
};

static const struct utra_board board = { SIM_BOARD_POWER, SIM_BOARD_CAPS };

static struct engine *to_engine(struct sim_backend *be)
{
	return (struct engine *)be;
}

static struct sim_backend *engine_open(const struct sim_options *options)
{
	struct engine *e = xcalloc(1, sizeof(*e));

	e->backend.ops = options->via;
	e->recording = options->record ? recording_writer_open(options->record, &board) : NULL;
	if (options->record && !e->recording) {
		free(e);
		return NULL;
	}
	return &e->backend;
}

static int engine_configure(struct sim_backend *be, const struct utra_params *params, int cfn)
{
	struct engine *e = to_engine(be);
	struct utra_plan *plan = e->plan;
	struct utra_refusal why;

	while (plan == e->l1.plan || plan == e->l1.next)
		plan++;

	memset(plan, 0, sizeof(*plan));
	plan->params = *params;
	plan->generation = e->generation + 1;
	plan->activation_cfn = cfn;
	plan->bank = e->l1.plan && !e->l1.plan->bank;
	if (utra_plan_build(plan, &board, &why) ||
	    (e->running && utra_plan_may_follow(plan, e->l1.plan, &why))) {
		message("the configuration is refused: %s", why.rule);
		return -1;
	}

	e->generation++;
	utra_plan_setup(plan, &e->bank[plan->bank]);
	if (e->running)
		utra_l1_stage(&e->l1, plan);
	else
		e->l1.plan = plan;
	return 0;
}

static int engine_start(struct sim_backend *be, const struct utra_start *start, unsigned int *bank)
{
	struct engine *e = to_engine(be);

	utra_l1_start(&e->l1, e->l1.plan, start);
	if (e->recording)
		recording_write_start(e->recording, &e->l1);
	e->running = true;
	*bank = e->l1.plan->bank;
	return 0;
}

static int engine_request(struct sim_backend *be, const struct utra_hw_request *request)
{
	struct engine *e = to_engine(be);

	if (e->n_requests == UTRA_HOST_REQUESTS) {
		message("more than %d requests in one slot", UTRA_HOST_REQUESTS);
		return -1;
	}
	e->request[e->n_requests++] = *request;
	return 0;
}

static enum sim_answer step(struct engine *e, const struct utra_input *in, struct utra_output *out)
{
	const struct utra_plan *waiting = e->l1.next;

	e->l1.counters.interrupts++;
	if (!utra_l1_answer(&e->l1, in, out))
		return SIM_MUTED;
	utra_l1_finish(&e->l1, in);
	if (e->recording)
		recording_write_slot(e->recording, waiting, in, out);
	return SIM_ANSWERED;
}

static enum sim_answer engine_exchange(struct sim_backend *be, const struct utra_input *in,
				       struct utra_output *out, u64 deadline)
{
	struct engine *e = to_engine(be);
	struct utra_input with_requests;

	if (!e->n_requests && !in->host_request[0].type)
		return step(e, in, out);

	with_requests = *in;
	memcpy(with_requests.host_request, e->request, sizeof(e->request));
	memset(e->request, 0, sizeof(e->request));
	e->n_requests = 0;
	return step(e, &with_requests, out);
}

static const struct utra_hw_setup *engine_setup(struct sim_backend *be, unsigned int bank)
{
	return &to_engine(be)->bank[bank];
}

static int engine_counters(struct sim_backend *be, struct utra_counters *counters)
{
	*counters = to_engine(be)->l1.counters;
	return 0;
}

static int engine_close(struct sim_backend *be)
{
	struct engine *e = to_engine(be);
	int err = e->recording ? recording_writer_close(e->recording) : 0;

	free(e);
	return err;
}

static const struct sim_backend_ops engine = {
	.name = "engine",
	.help = "the engine in this process",
	.open = engine_open,
	.configure = engine_configure,
	.start = engine_start,
	.request = engine_request,
	.exchange = engine_exchange,
	.setup = engine_setup,
	.counters = engine_counters,
	.close = engine_close,
};
SIM_BACKEND(engine);
