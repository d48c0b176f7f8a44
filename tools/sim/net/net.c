// SPDX-License-Identifier: GPL-2.0-only
/* Gathers the features, and runs their hooks. */
#include <assert.h>

#include "core.h"
#include "sim/alloc.h"

SIM_REGISTRY(net_features, struct net_feature);

static int by_order(const void *a, const void *b)
{
	const struct net_feature *x = ((const struct net_part *)a)->feature;
	const struct net_feature *y = ((const struct net_part *)b)->feature;

	return x->order != y->order ? x->order - y->order : strcmp(x->name, y->name);
}

struct net *net_create(void)
{
	size_t count = sim_registry_size(net_features);
	struct net *net = xcalloc(1, sizeof(*net));

	assert(count <= NET_MAX_FEATURES);
	net->core = xcalloc(1, sizeof(*net->core));
	net->rows_per_frame = NET_FRAME_SLOTS;

	for (size_t i = 0; i < count; i++) {
		struct net_part *part = &net->core->part[i];

		part->feature = sim_registry_entry(net_features, i);
		part->state = xcalloc(1, part->feature->size ?: 1);
		net_keys_init(part);
	}
	qsort(net->core->part, count, sizeof(net->core->part[0]), by_order);
	return net;
}

void net_destroy(struct net *net)
{
	struct net_core *core = net->core;

	net_for_each_part(part, net)
		free(part->state);
	for (size_t i = 0; i < core->n_entries; i++)
		free(core->timeline[i].cue.data);
	for (size_t i = 0; i < core->n_columns; i++)
		free((char *)core->columns[i].name);
	free(core->columns);
	free(core->timeline);
	free(core->first_params);
	free(core);
	free(net);
}

static bool in_use(const struct net *net, const struct net_feature *feature)
{
	return feature->mode == UTRA_ANY_MODE || feature->mode == net->params->ue.mode;
}

/* Visits the parts that belong to the call's mode and have @hook. */
#define for_each_hook(part, net, hook) \
	net_for_each_part(part, net) \
		if (part->feature->hook && in_use(net, part->feature))

int net_check(struct net *net)
{
	for_each_hook(part, net, check) {
		if (part->feature->check(net, part->state))
			return -1;
	}
	return 0;
}

void net_tune(struct net *net)
{
	for_each_hook(part, net, tune)
		part->feature->tune(net, part->state);
}

static void run_configure(struct net *net, const struct utra_params *old)
{
	for_each_hook(part, net, configure)
		part->feature->configure(net, part->state, old);
}

void net_configure(struct net *net, const struct utra_params *params)
{
	const struct utra_params *old = net->params;

	net->params = params;
	run_configure(net, old);
}

void net_summarise(struct net *net, struct net_summary *summary)
{
	for_each_hook(part, net, summary)
		part->feature->summary(net, part->state, summary);
}

static void add_column(struct net_core *core, const struct sim_trace_column *column, int cell)
{
	core->columns = xreallocarray(core->columns, core->n_columns + 2, sizeof(*column));
	core->columns[core->n_columns++] = (struct sim_trace_column){
		sim_format("%s%d", column->name, cell), column->write, cell
	};
	core->columns[core->n_columns] = (struct sim_trace_column){ };
}

static void add_columns(struct net *net, struct sim_trace *trace)
{
	for_each_hook(part, net, columns)
		sim_trace_add(trace, part->feature->columns, net);

	net_for_each(c, net->cells) {
		for_each_hook(part, net, cell_columns) {
			for (int i = 0; part->feature->cell_columns[i].name; i++)
				add_column(net->core, &part->feature->cell_columns[i], c);
		}
	}
	if (net->core->columns)
		sim_trace_add(trace, net->core->columns, net);
}

static void list_calls(struct net *net)
{
	struct net_call *call = net->core->downlink;

	for_each_hook(part, net, transmit)
		*call++ = (struct net_call){ part->feature->transmit, part->state };
	for_each_hook(part, net, receive)
		*call++ = (struct net_call){ part->feature->receive, part->state };

	call = net->core->uplink;
	for_each_hook(part, net, uplink)
		*call++ = (struct net_call){ part->feature->uplink, part->state };
}

static void read_clock(struct net *net)
{
	net->row = net->session->row;
	net->now = ((u64)net->session->number + UTRA_HW_SLOT_PERIOD - net->core->lag) %
		   UTRA_HW_SLOT_PERIOD;
	net->frame = net->now / net->rows_per_frame;
	net->slot = net->now % net->rows_per_frame;
}

void net_set_lag(struct net *net, unsigned int slots)
{
	net->core->lag = slots;
	read_clock(net);
}

void net_start(struct net *net, struct sim_session *session)
{
	net->session = session;
	net->report = &session->in.report;
	net->command = &session->out.command;
	read_clock(net);
	list_calls(net);
	if (session->trace)
		add_columns(net, session->trace);

	for_each_hook(part, net, start)
		part->feature->start(net, part->state);
	net_tune(net);
	run_configure(net, NULL);
}

static void run_calls(struct net *net, const struct net_call *call)
{
	for (; call->hook; call++)
		call->hook(net, call->state);
}

int net_step(struct net *net)
{
	if (net_timeline_run(net))
		return -1;
	run_calls(net, net->core->downlink);
	if (sim_session_step(net->session) == SIM_FAILED)
		return -1;
	run_calls(net, net->core->uplink);
	read_clock(net);
	return 0;
}
