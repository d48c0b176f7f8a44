// SPDX-License-Identifier: GPL-2.0-only
/* Holding a common E-DCH resource in CELL_FACH or idle mode (6.1A steps 9 and 10). */
#include "l1/engine.h"

/* TS 25.211 7.3A: from the AICH access slot to the F-DPCH frame, S_offset aside */
#define F_DPCH_DELAY		40
#define S_OFFSETS		10

int utra_common_build(struct utra_plan *plan, struct utra_refusal *why)
{
	const struct utra_params *params = &plan->params;
	const struct utra_common_edch_params *common = &params->common_edch;

	if (!common->present)
		return 0;
	if (!params->edch.present)
		return utra_refuse_section(why, COMMON_EDCH, 0, "common-edch needs an edch section");
	if (common->n_s_offsets && common->n_s_offsets != common->resources)
		return utra_refuse(why, COMMON_EDCH, 0, S_OFFSETS,
				   "common-edch.s-offsets must have one number for each of common-edch.resources");
	if (common->node_b_trigger && !common->hs_dpcch)
		return utra_refuse(why, COMMON_EDCH, 0, NODE_B_TRIGGER,
				   "common-edch.node-b-trigger needs common-edch.hs-dpcch");
	if (plan->fdd.links.common && plan->fdd.gain.dpdch)
		return utra_refuse_section(why, COMMON_EDCH, 0,
					   "common-edch excludes any tfc section outside cell-dch");
	return 0;
}

void utra_common_grant(struct utra_l1 *l1, unsigned int resource, int aich_age, s32 preamble_power,
		       bool short_tti)
{
	const struct utra_common_edch_params *params = &l1->plan->params.common_edch;
	int s_offset = params->n_s_offsets ? params->s_offsets[resource] : resource % S_OFFSETS;
	/* Units from the start of this slot */
	int f_dpch = F_DPCH_DELAY + s_offset - aich_age;

	l1->fdd.common = (struct utra_common){
		.stage = UTRA_COMMON_GRANTED,
		.resource = resource,
		.short_tti = short_tti && params->n_reference_2ms,
		.wait = max_t(int, (f_dpch + UTRA_T0_UNITS) / UTRA_SLOT_UNITS, 1),
		.frame_offset = (UTRA_FRAME_UNITS + l1->slot * UTRA_SLOT_UNITS + f_dpch) %
				UTRA_FRAME_UNITS,
		.announce = true,
		.power = preamble_power + params->pp_e * UTRA_DB,
	};
}

void utra_common_drop(struct utra_l1 *l1, u8 cause)
{
	struct utra_common *common = &l1->fdd.common;

	if (common->stage == UTRA_COMMON_NONE)
		return;
	utra_emit(l1, UTRA_EVENT_RESOURCE_RELEASED, cause, common->resource, 0);
	*common = (struct utra_common){ .announce = true };
	utra_sync_release(l1);
	utra_fdd_set_time(l1, l1->number / UTRA_FRAME_SLOTS % UTRA_SFNS,
			  l1->number % UTRA_FRAME_SLOTS);
}

bool utra_common_survives(const struct utra_plan *plan, const struct utra_plan *old)
{
	return plan->fdd.links.state == old->fdd.links.state &&
	       plan->params.ue.uarfcn == old->params.ue.uarfcn &&
	       plan->params.edch.tti == old->params.edch.tti &&
	       !memcmp(&plan->params.common_edch, &old->params.common_edch,
		       sizeof(plan->params.common_edch));
}

/* This slot becomes slot 0 of the uplink frame, whose CFN is the SFN in which its F-DPCH starts. */
static void take_up(struct utra_l1 *l1)
{
	const struct utra_params *params = &l1->plan->params;
	struct utra_common *common = &l1->fdd.common;
	bool began_in_last_frame = common->frame_offset + UTRA_T0_UNITS >= UTRA_FRAME_UNITS;

	utra_fdd_set_time(l1, (l1->frame + UTRA_SFNS - began_in_last_frame) % UTRA_SFNS, 0);
	common->stage = UTRA_COMMON_HELD;
	common->wait = common->short_tti ?
		       params->common_edch.dpcch_only_2ms * UTRA_SUBFRAME_SLOTS :
		       params->common_edch.dpcch_only * params->edch.tti / 2 * UTRA_SUBFRAME_SLOTS;
	utra_sync_procedure_aa(l1, common->power);
	if (!common->wait)
		utra_sync_end_preamble(&l1->fdd.sync);
}

bool utra_common_advance(struct utra_l1 *l1)
{
	struct utra_common *common = &l1->fdd.common;

	if (common->stage == UTRA_COMMON_GRANTED) {
		if (--common->wait)
			return false;
		take_up(l1);
		return true;
	}
	if (!utra_sync_has_channel(&l1->fdd.sync)) {
		utra_common_drop(l1, UTRA_CAUSE_LINK_FAILURE);
		return true;
	}
	if (common->wait && !--common->wait)
		utra_sync_end_preamble(&l1->fdd.sync);
	return false;
}

void utra_common_announce(struct utra_l1 *l1, struct utra_output *out)
{
	struct utra_common *common = &l1->fdd.common;

	common->announce = false;
	out->command.ext |= cpu_to_le16(UTRA_HW_EXT_RESOURCE);
	out->resource = (struct utra_hw_resource){ };
	if (common->stage == UTRA_COMMON_NONE)
		return;
	out->resource.flags = UTRA_HW_RESOURCE_HELD;
	if (common->short_tti || l1->plan->params.edch.tti == 2)
		out->resource.flags |= UTRA_HW_RESOURCE_2MS;
	out->resource.resource = common->resource;
	out->resource.frame_offset = common->frame_offset;
	out->resource.wait = common->stage == UTRA_COMMON_GRANTED ? common->wait : 0;
}

void utra_common_snapshot(const struct utra_l1 *l1, struct utra_snapshot *snapshot)
{
	if (l1->fdd.common.stage != UTRA_COMMON_NONE)
		snapshot->edch_resource = l1->fdd.common.resource;
}
