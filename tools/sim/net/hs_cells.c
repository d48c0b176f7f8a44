// SPDX-License-Identifier: GPL-2.0-only
/* Secondary cells and their activation orders, and the target cell's order (6A.1, 6A.1.1). */
#include "common/word.h"
#include "feature.h"
#include "hsdpa.h"

/* From the start of an order's ACK, slots that cover the 18 after its HS-SCCH subframe */
#define ORDER_SLOTS	10

/**
 * struct hs_cells - what the Node B takes to be active
 * @configured: the cells
 * @active: by the last order that was acknowledged
 * @before: those that were active before it too
 * @settled: the slot from which @active holds
 * @doubtful: cells that a later order may have deactivated
 * @waiting: orders that are not through yet
 * @changing: the target cell is sending its order
 * @target_monitored: and the terminal listens to it
 */
struct hs_cells {
	u8 configured;
	u8 active;
	u8 before;
	u32 settled;
	u8 doubtful;
	unsigned int waiting;
	bool changing;
	bool target_monitored;
};

static const struct net_feature hs_cells_feature;

struct hs_cell hs_cell_of(const struct utra_params *params, unsigned int cell)
{
	const struct utra_hsdpa_params *serving = &params->hsdpa;
	const struct utra_cell_params *other = &params->cell[cell];
	bool dch = params->link[serving->serving_link].present;

	if (cell)
		return (struct hs_cell){ other->n_scch_codes, other->power_offset / 10.0,
					 other->qam64, other->mimo };
	return (struct hs_cell){ serving->n_scch_codes, serving->power_offset / 10.0,
				 dch && serving->qam64, dch && serving->mimo };
}

u8 hs_cells_configured(const struct utra_params *params)
{
	u8 cells = params->hsdpa.present;

	for (int n = 1; n < HS_CELLS; n++)
		cells |= params->cell[n].present << n;
	return cells;
}

u8 hs_cells_usable(const struct net *net)
{
	const struct hs_cells *cells = net_state(net, &hs_cells_feature);

	return (net->now < cells->settled ? cells->before : cells->active) & ~cells->doubtful;
}

static void configure(struct net *net, void *state, const struct utra_params *old)
{
	const struct utra_params *p = net->params;
	struct hs_cells *cells = state;
	u8 known = cells->configured;

	if (!old || net->added & BIT(net->serving) ||
	    old->hsdpa.serving_link != p->hsdpa.serving_link)
		known = 0;
	cells->configured = hs_cells_configured(p);
	cells->active = (cells->active | ~known) & cells->configured;
	cells->before = (cells->before | ~known) & cells->configured;
	cells->changing &= p->target_cell.present;
}

static void order_done(struct net *net, const struct hs_order *order, bool acknowledged)
{
	struct hs_cells *cells = net_state(net, &hs_cells_feature);
	u8 ordered = (order->bits | BIT(0)) & cells->configured;

	/* An order that got no answer may have been carried out all the same. */
	cells->before = (net->now < cells->settled ? cells->before : cells->active) & ordered;
	cells->active = acknowledged ? ordered : cells->active & ordered;
	cells->settled = net->now + ORDER_SLOTS;
	if (!--cells->waiting)
		cells->doubtful = 0;
}

static int parse_activate(struct net *net, struct net_cue *cue, char **words)
{
	u8 configured = hs_cells_configured(net->params), bits = 0;

	if (!(configured & BIT(1)))
		return net_refuse(net, "activate needs [cell.1] in the configuration");
	if (word_equal(words[0], "none") && !words[1])
		return 0;

	for (; *words; words++) {
		unsigned int n = **words - '0';

		if (word_equal(*words, "uplink"))
			bits |= UTRA_HW_ORDER_UPLINK;
		else if (n >= 1 && n < HS_CELLS && !(*words)[1] && configured & BIT(n))
			bits |= BIT(n);
		else
			return net_refuse(net, "'%.40s' is not the number of a secondary cell",
					  *words);
	}
	if (bits & UTRA_HW_ORDER_UPLINK &&
	    !(net->params->secondary_uplink.present && bits & BIT(1)))
		return net_refuse(net, "the uplink needs cell 1, and [secondary-uplink] in the configuration");
	cue->value[0] = bits;
	return 0;
}

static int run_activate(struct net *net, void *state, const struct net_cue *cue)
{
	struct hs_order order = { UTRA_HW_ORDER_CELLS, cue->value[0], order_done };
	struct hs_cells *cells = state;

	cells->doubtful |= ~(order.bits | BIT(0));
	cells->waiting++;
	return hs_order_queue(net, &order);
}

static int parse_change(struct net *net, struct net_cue *cue, char **words)
{
	if (!net->params->target_cell.present)
		return net_refuse(net, "change-cell needs [target-cell] in the configuration");
	return 0;
}

static int run_change(struct net *net, void *state, const struct net_cue *cue)
{
	struct hs_cells *cells = state;

	cells->changing = true;
	return 0;
}

/* The order takes a whole subframe that the terminal monitors, and always gets through. */
static void receive(struct net *net, void *state)
{
	struct hs_cells *cells = state;

	if (!cells->changing || !(net->command->hs.cell[0].monitor & UTRA_HW_MONITOR_TARGET))
		return;
	if (cells->target_monitored) {
		net->report->hs.rx[0].flags |= UTRA_HW_RX_TARGET_ORDER;
		cells->changing = false;
	}
	cells->target_monitored = cells->changing;
}

static const struct net_action actions[] = {
	{ "activate", "none | CELL... [uplink]", 1, HS_CELLS, false, parse_activate, run_activate },
	{ "change-cell", "", 0, 0, false, parse_change, run_change },
	{ }
};

static const struct net_feature hs_cells_feature = {
	.name = "hs-cells",
	.order = NET_ORDER_TRANSPORT,
	.size = sizeof(struct hs_cells),
	.actions = actions,
	.configure = configure,
	.receive = receive,
};
NET_FEATURE(hs_cells_feature);
