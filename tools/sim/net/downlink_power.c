// SPDX-License-Identifier: GPL-2.0-only
/*
 * The power of each link's DPCH or F-DPCH (5.2.1). P_SIR is not added into the loop:
 * a slot is sent at the loop's power plus its frame's delta P, which comes to the same
 * and lets just that much past the maximum (5.2.1.3).
 */
#include "balancing.h"
#include "feature.h"
#include "inner_loop.h"
#include "ssdt.h"

#define MIN_STEP_DB	0.5

enum { NO_BALANCING, BALANCING, ADJUSTMENT_LOOP };

struct link_power {
	struct inner_loop loop;
	double owed;
	double sent_db;
	struct net_mean mean;
};

struct downlink_power {
	double initial;
	double min;
	double max;
	double step;
	double raise_limit;
	double window;
	double po_db[3];
	double method;
	double reference;
	double ratio;
	double period;
	double slots_per_db;
	double max_step;
	double fixed[NET_CELLS];

	struct inner_loop_config inner;
	struct balancing_config balancing;
	double po[3];
	struct link_power link[NET_CELLS];
};

static const struct net_key keys[] = {
	NET_KEY("downlink", "initial-power", downlink_power, initial, -10, -35, 15, "dB"),
	NET_KEY("downlink", "min-power", downlink_power, min, -35, -35, 15, "dB"),
	NET_KEY("downlink", "max-power", downlink_power, max, 3, -35, 15, "dB"),
	NET_KEY("downlink", "step", downlink_power, step, 1, 0.5, 2, "dB"),
	NET_KEY("downlink", "raise-limit", downlink_power, raise_limit, NAN, 0, 10, "dB",
		NET_KEY_OPTIONAL),
	NET_KEY("downlink", "raise-window", downlink_power, window, 20, 1, INNER_LOOP_MAX_WINDOW,
		NULL, NET_KEY_WHOLE),
	NET_KEY("downlink", "po1", downlink_power, po_db[0], 0, 0, 6, "dB"),
	NET_KEY("downlink", "po2", downlink_power, po_db[1], 0, 0, 6, "dB"),
	NET_KEY("downlink", "po3", downlink_power, po_db[2], 0, 0, 6, "dB"),
	NET_CHOICE("balancing", "method", downlink_power, method, "off", "periodic",
		   "adjustment-loop"),
	NET_KEY("balancing", "reference", downlink_power, reference, -15, -35, 15, "dB"),
	NET_KEY("balancing", "ratio", downlink_power, ratio, 0.5, 0, 1),
	NET_KEY("balancing", "period", downlink_power, period, 2, 1, 256, "frames", NET_KEY_WHOLE),
	NET_KEY("balancing", "slots-per-db", downlink_power, slots_per_db, 8, 1, 10, NULL,
		NET_KEY_WHOLE),
	NET_KEY("balancing", "max-step", downlink_power, max_step, 0.5, 0, 6, "dB"),
	NET_KEY("cell", "fixed-power", downlink_power, fixed, NAN, -60, 15, "dB", NET_KEY_OPTIONAL),
	{ }
};

static int check(struct net *net, void *state)
{
	const struct downlink_power *dl = state;

	if (dl->min > dl->max)
		return net_refuse(net, "downlink.min-power must not be above downlink.max-power");
	if (fmod(dl->step, MIN_STEP_DB))
		return net_refuse(net, "downlink.step must be 0.5, 1, 1.5 or 2 dB");
	if (fmod(dl->max_step, MIN_STEP_DB))
		return net_refuse(net, "balancing.max-step must be a multiple of 0.5 dB");
	return 0;
}

static void tune(struct net *net, void *state)
{
	struct downlink_power *dl = state;

	dl->inner = (struct inner_loop_config){ dl->step, dl->raise_limit, dl->window };
	dl->balancing = (struct balancing_config){
		dl->reference, dl->ratio, dl->period, dl->slots_per_db, dl->max_step, MIN_STEP_DB
	};
	for (int i = 0; i < ARRAY_SIZE(dl->po); i++)
		dl->po[i] = net_linear(dl->po_db[i]);
}

static void configure(struct net *net, void *state, const struct utra_params *old)
{
	struct downlink_power *dl = state;

	net_for_each(c, net->added) {
		dl->link[c] = (struct link_power){ .mean = dl->link[c].mean };
		net->cell[c].power_db = net_clamp(dl->initial, dl->min, dl->max);
	}
}

/* The fields share the slot as in downlink slot format 11: 2, 2, 8 and 28 bits of 40. */
static void send_dpch(struct net_cell *cell, const struct downlink_power *dl, double power,
		      bool primary)
{
	cell->data = primary ? power : 0;
	cell->tpc = power * dl->po[1];
	cell->pilot = power * dl->po[2];
	cell->load += (2 * power * dl->po[0] + 2 * cell->tpc + 8 * cell->pilot +
		       28 * cell->data) / 40;
}

/* One symbol in ten, to which PO1 to PO3 do not apply */
static void send_fdpch(struct net_cell *cell, double power)
{
	cell->tpc = power;
	cell->pilot = power;
	cell->load += power / 10;
}

static void transmit(struct net *net, void *state)
{
	struct downlink_power *dl = state;

	net_for_each(c, net->active) {
		struct link_power *link = &dl->link[c];
		struct net_cell *cell = &net->cell[c];
		double power;

		if (!isnan(dl->fixed[c]))
			cell->power_db = dl->fixed[c];
		link->sent_db = cell->power_db + net->gaps.dl_offset_db;
		power = net_linear(link->sent_db);

		if (net_in_gap(net, net->gaps.downlink, 0)) {
			if (net_in_gap(net, net->gaps.tpc_kept, 0))
				cell->tpc = power * dl->po[1];
			continue;
		}
		net_mean_add(&link->mean, link->sent_db);
		if (net_fdpch(net))
			send_fdpch(cell, power);
		else
			send_dpch(cell, dl, power,
				  !net->params->ssdt.present || ssdt_primary(net, c));
	}
}

static double balance(const struct net *net, struct downlink_power *dl, unsigned int c)
{
	double power = net->cell[c].power_db;

	if (dl->method == BALANCING)
		return balancing_slot(&dl->link[c].owed, &dl->balancing, power, net->frame,
				      net->slot);
	return dl->method == ADJUSTMENT_LOOP ? adjustment_loop_slot(&dl->balancing, power) : 0;
}

static void uplink(struct net *net, void *state)
{
	struct downlink_power *dl = state;
	struct inner_loop_slot in = {
		.slot = net->slot,
		.gap = net_in_gap(net, net->gaps.uplink | net->gaps.downlink, 0),
		.hold = net_in_gap(net, net->gaps.downlink | net->gaps.downlink >> 1, 0),
	};

	dl->inner.triplets = net->params->power.dpc_mode && !net->cpc.enabled;
	net_for_each(c, net->active) {
		const struct net_set *set = net_set_of(net, c);
		struct net_cell *cell = &net->cell[c];
		double change, correction;

		in.tpc = set->synchronised ? set->tpc : 0;
		change = inner_loop_slot(&dl->link[c].loop, &dl->inner, &in);
		correction = balance(net, dl, c);
		if (in.hold)
			dl->link[c].owed += dl->method == BALANCING ? correction : 0;
		else
			change += correction;
		cell->power_db = net_clamp(cell->power_db + change, dl->min, dl->max);
	}
}

static void summary(struct net *net, void *state, struct net_summary *s)
{
	const struct downlink_power *dl = state;

	net_for_each(c, net->cells) {
		net_summary_group(s, "cell", "Cell", c);
		net_summary_number(s, "link_power_db", "radio link over P-CPICH",
				   net_mean(&dl->link[c].mean), 1, "dB");
	}
}

static const struct net_feature downlink_power_feature;

static void write_power(struct sim_trace *t, const struct sim_row *row, int cell)
{
	const struct net *net = row->context;
	const struct downlink_power *dl = net_state(net, &downlink_power_feature);

	if (net->cell[cell].pilot)
		net_trace_level(t, dl->link[cell].sent_db);
}

static const struct sim_trace_column cell_columns[] = {
	{ "nb_power_db", write_power },
	{ }
};

static const struct net_feature downlink_power_feature = {
	.name = "downlink-power",
	.order = NET_ORDER_POWER,
	.size = sizeof(struct downlink_power),
	.keys = keys,
	.cell_columns = cell_columns,
	.check = check,
	.tune = tune,
	.configure = configure,
	.transmit = transmit,
	.uplink = uplink,
	.summary = summary,
};
NET_FEATURE(downlink_power_feature);
