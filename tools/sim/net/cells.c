// SPDX-License-Identifier: GPL-2.0-only
/* Which cell carries which radio link, and how the links form sets (4.3.2). */
#include "feature.h"
#include "rach.h"

struct cells {
	double scrambling_code[NET_CELLS];
};

static const struct net_key keys[] = {
	NET_KEY("cell", "scrambling-code", cells, scrambling_code, NAN, 0, 511, NULL,
		NET_KEY_WHOLE | NET_KEY_FIXED),
	{ }
};

/* A cell with no scrambling code has its own number for one. */
static int code_of(const struct cells *cells, unsigned int c)
{
	return isnan(cells->scrambling_code[c]) ? (int)c : (int)cells->scrambling_code[c];
}

static const struct net_feature cells_feature;

int net_cell_code(const struct net *net, unsigned int cell)
{
	return code_of(net_state(net, &cells_feature), cell);
}

static int cell_with_code(const struct net *net, const struct cells *cells, int code)
{
	net_for_each(c, net->cells) {
		if (code_of(cells, c) == code)
			return c;
	}
	return NET_NONE;
}

static int check(struct net *net, void *state)
{
	unsigned int taken = 0;

	net_for_each(c, net->cells) {
		int first = cell_with_code(net, state, code_of(state, c));

		if (first != c)
			return net_refuse(net, "cell.%d and cell.%u both have scrambling code %d",
					  first, c, code_of(state, c));
	}

	for (int l = 0; l < UTRA_MAX_LINKS; l++) {
		int code = net->params->link[l].scrambling_code;
		int c = cell_with_code(net, state, code);

		if (!net->params->link[l].present)
			continue;
		if (c == NET_NONE)
			return net_refuse(net, "no cell has scrambling code %d, that of link.%d",
					  code, l);
		if (taken & BIT(c))
			return net_refuse(net, "link.%d is a second link with scrambling code %d",
					  l, code);
		taken |= BIT(c);
	}
	return 0;
}

static void start(struct net *net, void *state)
{
	net->serving = __ffs(net->cells);
}

static void place_links(struct net *net, const struct cells *cells)
{
	const struct utra_params *p = net->params;

	net->active = 0;
	net->sets = 0;
	for (int c = 0; c < NET_CELLS; c++)
		net->cell[c].link = NET_NONE;
	for (int s = 0; s < NET_SETS; s++)
		net->set[s].cells = 0;

	for (int l = 0; l < UTRA_MAX_LINKS; l++) {
		int c = cell_with_code(net, cells, p->link[l].scrambling_code);

		if (!p->link[l].present || c == NET_NONE)
			continue;
		if (!net->active || (p->hsdpa.present && l == p->hsdpa.serving_link))
			net->serving = c;
		net->cell[c].link = l;
		net->active |= BIT(c);
		net->sets |= BIT(p->link[l].set);
		net->set[p->link[l].set].cells |= BIT(c);
	}
}

static void configure(struct net *net, void *state, const struct utra_params *old)
{
	bool same_carrier = old && old->ue.uarfcn == net->params->ue.uarfcn;
	u8 had = same_carrier ? net->active : 0;
	u8 members[NET_SETS];
	bool first;

	for (int s = 0; s < NET_SETS; s++)
		members[s] = net->set[s].cells & had;
	place_links(net, state);

	net->added = net->active & ~had;
	net->added_sets = 0;
	first = net->added == net->active;
	net_for_each(s, net->sets) {
		struct net_set *set = &net->set[s];

		/* A link that joins a set leaves the set's state alone (4.3.2.4 a). */
		if (set->cells & members[s])
			continue;
		*set = (struct net_set){ .cells = set->cells, .first = first };
		net->added_sets |= BIT(s);
		first = false;
	}
}

static void transmit(struct net *net, void *state)
{
	net_for_each(c, net->cells) {
		struct net_cell *cell = &net->cell[c];

		cell->load = 1;
		cell->data = 0;
		cell->pilot = 0;
		cell->tpc = 0;
	}
}

static const struct net_feature cells_feature = {
	.name = "cells",
	.order = NET_ORDER_CELLS,
	.mode = UTRA_ANY_MODE,
	.size = sizeof(struct cells),
	.keys = keys,
	.check = check,
	.start = start,
	.configure = configure,
	.transmit = transmit,
};
NET_FEATURE(cells_feature);
