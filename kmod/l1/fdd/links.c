// SPDX-License-Identifier: GPL-2.0-only
/* The active set. */
#include "l1/engine.h"

#define SCRAMBLING_CODES	512

static int build_state(struct utra_plan *plan, struct utra_refusal *why)
{
	const struct utra_params *params = &plan->params;
	struct utra_links_plan *links = &plan->fdd.links;

	links->state = links->count ? UTRA_UE_STATE_CELL_DCH : UTRA_UE_STATE_IDLE;
	if (utra_given(params->ue.state))
		links->state = params->ue.state;
	if ((links->state == UTRA_UE_STATE_CELL_DCH) != !!links->count)
		return utra_refuse(why, UE, 0, STATE,
				   "ue.state must be cell-dch if there is a link, and only then");

	links->common = params->common_edch.present &&
			(links->state == UTRA_UE_STATE_IDLE || links->state == UTRA_UE_STATE_CELL_FACH);
	links->fractional = links->common || params->dpch.type == UTRA_DPCH_TYPE_F_DPCH;
	if (links->common) {
		links->present = BIT(0);
		links->set[links->n_sets++] = BIT(0);
	}
	return 0;
}

int utra_links_build(struct utra_plan *plan, struct utra_refusal *why)
{
	const struct utra_params *params = &plan->params;
	struct utra_links_plan *links = &plan->fdd.links;
	u8 members[UTRA_LINK_SETS] = { };
	unsigned int i;

	for (i = 0; i < UTRA_MAX_LINKS; i++) {
		const struct utra_link_params *link = &params->link[i];

		if (!link->present)
			continue;
		links->present |= BIT(i);
		links->count++;
		links->cell[i] = params->ue.uarfcn * SCRAMBLING_CODES + link->scrambling_code;
		members[link->set] |= BIT(i);
		if (params->dpch.type == UTRA_DPCH_TYPE_F_DPCH &&
		    utra_tpc_is_delayed(link->f_dpch_format))
			links->delayed |= BIT(i);
	}
	for (i = 0; i < UTRA_LINK_SETS; i++)
		if (members[i])
			links->set[links->n_sets++] = members[i];

	if (params->hsdpa.present && links->count) {
		links->serving = params->hsdpa.serving_link;
		if (!(links->present & BIT(links->serving)))
			return utra_refuse(why, HSDPA, 0, SERVING_LINK,
					   "hsdpa.serving-link must name a link that is present");
	} else if (links->present) {
		links->serving = __ffs(links->present);
	}
	return build_state(plan, why);
}

void utra_links_setup(const struct utra_plan *plan, struct utra_hw_setup *setup)
{
	unsigned int i;

	setup->serving_link = plan->fdd.links.serving;
	for (i = 0; i < UTRA_MAX_LINKS; i++) {
		const struct utra_link_params *link = &plan->params.link[i];

		if (!link->present)
			continue;
		setup->link[i] = (struct utra_hw_link){
			.flags = UTRA_HW_LINK_PRESENT,
			.frame_offset = link->frame_offset / UTRA_UNIT_CHIPS,
			.fdpch_format = link->f_dpch_format,
			.set = link->set,
			.scrambling_code = cpu_to_le16(link->scrambling_code),
			.code = cpu_to_le16(link->code),
		};
	}
}

u8 utra_links_kept(const struct utra_links_plan *links, const struct utra_links_plan *old)
{
	unsigned int rest, other;
	u8 kept = 0;

	if (links->present == old->present && !memcmp(links->cell, old->cell, sizeof(links->cell)))
		return links->present;
	for (rest = links->present; rest; rest &= rest - 1) {
		for (other = old->present; other; other &= other - 1) {
			if (links->cell[__ffs(rest)] == old->cell[__ffs(other)]) {
				kept |= BIT(__ffs(rest));
				break;
			}
		}
	}
	return kept;
}

u8 utra_links_frame_offset(const struct utra_l1 *l1)
{
	const struct utra_links_plan *links = &l1->plan->fdd.links;

	if (links->count)
		return l1->plan->params.link[links->serving].frame_offset / UTRA_UNIT_CHIPS;
	return l1->fdd.common.stage == UTRA_COMMON_HELD ? l1->fdd.common.frame_offset :
							  UTRA_P_CCPCH_OFFSET;
}

bool utra_links_new_serving_cell(const struct utra_plan *plan, const struct utra_plan *old)
{
	const struct utra_links_plan *now = &plan->fdd.links, *before = &old->fdd.links;

	return now->serving != before->serving ||
	       now->cell[now->serving] != before->cell[before->serving];
}

u8 utra_links_heard(const struct utra_l1 *l1, const struct utra_links_plan *links, u8 silenced)
{
	const struct utra_gap *gap = &l1->fdd.gap;
	u8 heard = 0;

	/* Downlink slot n starts during uplink slot n - 1. */
	if (!(silenced & BIT(0)) && utra_gap_has_tpc(gap, l1->slot))
		heard = links->present & ~links->delayed;
	if (links->delayed && !(silenced & BIT(1)) && utra_gap_has_tpc(gap, l1->slot - 1))
		heard |= links->delayed;
	return heard;
}
