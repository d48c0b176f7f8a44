// SPDX-License-Identifier: GPL-2.0-only
/*
 * A common E-DCH resource (6.1A). While the terminal holds one, the other parts see
 * its frames as the clock, and its F-DPCH as the one radio link of the configuration.
 */
#include "core.h"
#include "rach.h"

#define UNIT_CHIPS	256
#define FRAME_UNITS	(NET_FRAME_SLOTS * NET_SLOT_UNITS)
/* TS 25.211 7.3A: from the AICH access slot to the F-DPCH frame, S_offset aside */
#define F_DPCH_UNITS	40

enum stage { FREE, GRANTED, HELD, RELEASED };

/**
 * struct common_edch - the resource
 * @allocated: as the Node B has it
 * @allocated_row: in which the Node B expects the uplink to start
 * @taken: as the terminal has it
 * @taken_row: in which the terminal starts
 * @stage: the terminal's
 * @base: the RNC's configuration, while @view stands in for it; else NULL
 * @next: the RNC's next one, or NULL
 * @next_is_due: the terminal has switched to it
 * @view: @base with the radio link; there are two, as features compare old and new
 * @resources: taken up so far
 * @slots: in which one was held
 */
struct common_edch {
	struct utra_hw_resource allocated;
	u32 allocated_row;
	struct utra_hw_resource taken;
	u32 taken_row;
	enum stage stage;
	const struct utra_params *base;
	const struct utra_params *next;
	bool next_is_due;
	struct utra_params view[2];
	u64 resources;
	u64 slots;
};

static const struct net_feature common_edch_feature;

void net_common_allocate(struct net *net, unsigned int resource, unsigned int ahead)
{
	const struct utra_common_edch_params *p = &net->params->common_edch;
	struct common_edch *e = net_state(net, &common_edch_feature);
	unsigned int f_dpch = ahead * NET_SLOT_UNITS + F_DPCH_UNITS +
			      (p->n_s_offsets ? p->s_offsets[resource] : resource % 10);

	e->allocated.resource = resource;
	e->allocated.frame_offset = (net->slot * NET_SLOT_UNITS + f_dpch) % FRAME_UNITS;
	e->allocated_row = net->row + (f_dpch + NET_T0_UNITS) / NET_SLOT_UNITS;
}

bool net_common_held(const struct net *net)
{
	const struct common_edch *e = net_state(net, &common_edch_feature);

	return e->stage != FREE;
}

void net_common_reconfigure(struct net *net, const struct utra_params *params)
{
	struct common_edch *e = net_state(net, &common_edch_feature);
	bool own_frames = e->stage != FREE || e->next;

	if (own_frames)
		e->next = params;
	else
		net_configure(net, params);
}

static void use_short_tti(struct utra_params *p)
{
	const struct utra_common_edch_params *common = &p->common_edch;

	p->edch.tti = 2;
	p->edch.table = common->table_2ms;
	p->edch.delta_ec = common->delta_ec_2ms;
	p->edch.n_reference = common->n_reference_2ms;
	memcpy(p->edch.reference, common->reference_2ms, sizeof(p->edch.reference));
}

static void show_link(struct net *net, struct common_edch *e)
{
	struct utra_params *view = &e->view[net->params == &e->view[0]];
	int quiet = e->base->common_edch.dpcch_only;

	*view = *e->base;
	if (e->taken.flags & UTRA_HW_RESOURCE_2MS && view->edch.tti != 2) {
		use_short_tti(view);
		quiet = view->common_edch.dpcch_only_2ms;
	}
	view->ue.state = net_rrc_state(e->base);
	view->dpch.type = UTRA_DPCH_TYPE_F_DPCH;
	view->dpch.preamble = DIV_ROUND_UP(quiet * view->edch.tti, 10);
	view->hsdpa.serving_link = 0;
	view->link[0].present = true;
	view->link[0].scrambling_code = net_cell_code(net, net->serving);
	view->link[0].frame_offset = e->taken.frame_offset * UNIT_CHIPS;
	net_configure(net, view);
}

/* The CFN is the SFN in which the F-DPCH frame starts, which may be the last one. */
static void take_up(struct net *net, struct common_edch *e)
{
	e->stage = HELD;
	net_set_lag(net, (e->taken.frame_offset + NET_T0_UNITS) / NET_SLOT_UNITS);
	if (e->taken.resource != e->allocated.resource || net->row != e->allocated_row ||
	    e->taken.frame_offset != e->allocated.frame_offset) {
		net_event(net, "wrong-resource", "resource", e->taken.resource);
		return;
	}

	e->resources++;
	e->base = net->params;
	show_link(net, e);
	/* The preamble has given the receiver its timing. */
	net_set_of(net, net->serving)->synchronised = true;
}

static void give_up(struct net *net, struct common_edch *e)
{
	e->stage = FREE;
	net_set_lag(net, 0);
	if (e->base)
		net_configure(net, e->base);
	e->base = NULL;
}

static void switch_configuration(struct net *net, struct common_edch *e)
{
	if (e->base) {
		e->base = e->next;
		show_link(net, e);
	} else {
		net_configure(net, e->next);
	}
	e->next = NULL;
	e->next_is_due = false;
}

static void transmit(struct net *net, void *state)
{
	struct common_edch *e = state;

	if (e->stage == RELEASED)
		give_up(net, e);
	if (e->next_is_due)
		switch_configuration(net, e);
	if (e->stage == GRANTED && net->row == e->taken_row)
		take_up(net, e);
}

static bool terminal_switched(const struct net *net)
{
	const struct utra_hw_event *event = net->session->out.events.event;

	if (!(le16_to_cpu(net->command->ext) & UTRA_HW_EXT_EVENTS))
		return false;
	for (int i = 0; i < UTRA_HW_EVENTS && event[i].type; i++) {
		if (event[i].type == UTRA_EVENT_CONFIG_ACTIVE)
			return true;
	}
	return false;
}

static void uplink(struct net *net, void *state)
{
	const struct utra_hw_resource *resource = &net->session->out.resource;
	struct common_edch *e = state;

	if (le16_to_cpu(net->command->ext) & UTRA_HW_EXT_RESOURCE) {
		e->stage = resource->flags & UTRA_HW_RESOURCE_HELD ? GRANTED : RELEASED;
		e->taken = *resource;
		e->taken_row = net->row + resource->wait;
	}
	e->slots += e->stage == HELD;
	e->next_is_due = e->next && terminal_switched(net);
}

static void summary(struct net *net, void *state, struct net_summary *s)
{
	const struct common_edch *e = state;

	if (!e->resources)
		return;
	net_summary_group(s, "rach", "Random access", NET_NONE);
	net_summary_count(s, "resources", "common E-DCH resources", e->resources);
	net_summary_number(s, "resource_s", "time on them", net_seconds(net, e->slots), 3, "s");
}

static const struct net_feature common_edch_feature = {
	.name = "common-edch",
	.order = NET_ORDER_TIMELINE + 10,
	.size = sizeof(struct common_edch),
	.transmit = transmit,
	.uplink = uplink,
	.summary = summary,
};
NET_FEATURE(common_edch_feature);
