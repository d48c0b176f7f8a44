// SPDX-License-Identifier: GPL-2.0-only
/* Reaching a terminal outside CELL_DCH: identities, paging and the HS-DPCCH order (6A.1.1A). */
#include "feature.h"
#include "hsdpa.h"
#include "rach.h"

/* The HS-SCCH subframes that are associated with a PICH frame */
#define PAGED_SUBFRAMES	5

/* @paged counts the subframes for which the terminal is still awake. */
struct hs_common {
	unsigned int paged;
};

static const struct net_feature hs_common_feature;

static bool has_scch_in_pch(const struct utra_params *p)
{
	return p->ue.state == UTRA_UE_STATE_CELL_PCH && utra_given(p->hsdpa.h_rnti);
}

static bool has_dedicated_fach(const struct utra_params *p)
{
	return p->hsdpa.present && p->ue.state == UTRA_UE_STATE_CELL_FACH &&
	       utra_given(p->hsdpa.h_rnti);
}

enum hs_reach hs_reach_of(struct net *net)
{
	const struct utra_params *p = net->params;
	struct hs_common *common;

	if (net_rrc_state(p) == UTRA_UE_STATE_CELL_DCH)
		return net_connected(net) ? HS_ANSWERING : HS_UNREACHABLE;
	if (has_dedicated_fach(p))
		return hs_air_receiver(net)->held && p->common_edch.hs_dpcch ? HS_ANSWERING :
									       HS_SILENT;
	if (p->ue.state != UTRA_UE_STATE_CELL_PCH && p->ue.state != UTRA_UE_STATE_URA_PCH)
		return utra_given(p->hsdpa.common_h_rnti) ? HS_SILENT : HS_UNREACHABLE;

	common = net_state(net, &hs_common_feature);
	if (!common->paged)
		return HS_UNREACHABLE;
	common->paged--;
	return has_scch_in_pch(p) ? HS_PAGED : HS_PCCH;
}

static void configure(struct net *net, void *state, const struct utra_params *old)
{
	struct hs_common *common = state;

	common->paged = 0;
}

/* Data that waits is the reason to page. */
static void receive(struct net *net, void *state)
{
	const struct utra_params *p = net->params;
	struct hs_common *common = state;

	if (!net->downlink.waiting || !sim_hs_paging_occasion(net->session->setup, net->now))
		return;
	net->report->hs.rx[0].flags |= UTRA_HW_RX_PAGED;
	common->paged = has_scch_in_pch(p) ? PAGED_SUBFRAMES : p->hs_paging.transmissions;
}

static int parse_trigger(struct net *net, struct net_cue *cue, char **words)
{
	if (!has_dedicated_fach(net->params) || !net->params->common_edch.node_b_trigger)
		return net_refuse(net, "trigger-hs-dpcch needs cell-fach, hsdpa.h-rnti and common-edch.node-b-trigger");
	return 0;
}

static int run_trigger(struct net *net, void *state, const struct net_cue *cue)
{
	return hs_order_queue(net, &(struct hs_order){ UTRA_HW_ORDER_HS_DPCCH });
}

static const struct net_action actions[] = {
	{ "trigger-hs-dpcch", "", 0, 0, false, parse_trigger, run_trigger },
	{ }
};

static const struct net_feature hs_common_feature = {
	.name = "hs-common",
	.order = NET_ORDER_TRANSPORT,
	.size = sizeof(struct hs_common),
	.actions = actions,
	.configure = configure,
	.receive = receive,
};
NET_FEATURE(hs_common_feature);
