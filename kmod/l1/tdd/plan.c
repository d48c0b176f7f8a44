// SPDX-License-Identifier: GPL-2.0-only
/* Validating a TDD configuration, and describing it to the accelerator. */
#include "l1/engine.h"

_Static_assert(UTRA_MAX_UL_CHANNELS == UTRA_HW_TDD_UL_CHANNELS &&
	       UTRA_MAX_UL_CHANNELS <= UTRA_HW_LINKS &&
	       UTRA_MAX_DL_CHANNELS == UTRA_HW_TDD_DL_CHANNELS &&
	       UTRA_MAX_HS_CARRIERS == UTRA_HW_TDD_CARRIERS, "the mailbox has room for all");

static int add_uplink(struct utra_plan *plan, unsigned int i, struct utra_refusal *why)
{
	const struct utra_ul_channel_params *all = plan->params.ul_channel, *channel = &all[i];
	struct utra_tdd_plan *tdd = &plan->tdd;
	unsigned int other, before = tdd->uplink;

	if (!utra_tdd_is_uplink(&plan->params, channel->timeslot))
		return utra_refuse(why, UL_CHANNEL, i, TIMESLOT,
				   "ul-channel.timeslot must not be above tdd-cell.uplink-timeslots");
	utra_tdd_each(other, before) {
		if (all[other].cctrch != channel->cctrch)
			continue;
		if (all[other].type != channel->type)
			return utra_refuse(why, UL_CHANNEL, i, TYPE,
					   "ul-channel.type must be the same within a ul-channel.cctrch");
		if (all[other].timeslot == channel->timeslot)
			return utra_refuse(why, UL_CHANNEL, i, TIMESLOT,
					   "ul-channel.timeslot must differ within a ul-channel.cctrch");
	}

	if (!tdd->uplink)
		tdd->first_timeslot = channel->timeslot;
	if (!(tdd->cctrchs & BIT(channel->cctrch)))
		tdd->leading |= BIT(i);
	tdd->uplink |= BIT(i);
	tdd->cctrchs |= BIT(channel->cctrch);
	tdd->timeslots |= BIT(channel->timeslot);
	return 0;
}

static int build_uplink(struct utra_plan *plan, struct utra_refusal *why)
{
	unsigned int i;

	for (i = 0; i < UTRA_MAX_UL_CHANNELS; i++)
		if (plan->params.ul_channel[i].present && add_uplink(plan, i, why))
			return -EINVAL;
	plan->tdd.dedicated = plan->tdd.uplink;
	return plan->tdd.dedicated ? 0 : add_uplink(plan, 0, why);
}

static int build_downlink(struct utra_plan *plan, struct utra_refusal *why)
{
	unsigned int i;

	for (i = 0; i < UTRA_MAX_DL_CHANNELS; i++) {
		const struct utra_dl_channel_params *channel = &plan->params.dl_channel[i];

		if (i && !channel->present)
			continue;
		if (utra_tdd_is_uplink(&plan->params, channel->timeslot))
			return utra_refuse(why, DL_CHANNEL, i, TIMESLOT,
					   "dl-channel.timeslot must be 0 or above tdd-cell.uplink-timeslots");
		plan->tdd.downlink |= BIT(i);
		if (channel->type == UTRA_DL_CHANNEL_TYPE_DPCH)
			plan->tdd.supervised |= BIT(i);
	}
	return 0;
}

int utra_tdd_build(struct utra_plan *plan, struct utra_refusal *why)
{
	memset(&plan->tdd, 0, sizeof(plan->tdd));
	return build_uplink(plan, why) ?: build_downlink(plan, why) ?:
	       utra_tdd_access_build(plan, why) ?: utra_tdd_hs_build(plan, why);
}

void utra_tdd_setup(const struct utra_plan *plan, struct utra_hw_tdd_setup *setup)
{
	const struct utra_params *params = &plan->params;
	unsigned int i, set;

	setup->cell = params->tdd_cell.id;
	setup->uplink_timeslots = params->tdd_cell.uplink_timeslots;
	setup->fpachs = plan->tdd.access.fpachs;
	setup->fpach_timeslot = params->sync_ul.fpach_timeslot;
	setup->h_rnti = cpu_to_le16(params->hs_control.h_rnti);
	for (i = 0; i < setup->fpachs; i++)
		setup->fpach_length[i] = params->fpach[i].length;

	set = plan->tdd.uplink;
	utra_tdd_each(i, set)
		setup->uplink[i] = (struct utra_hw_tdd_channel){
			.flags = plan->tdd.dedicated ? UTRA_HW_TDD_PRESENT : 0,
			.type = params->ul_channel[i].type,
			.timeslot = params->ul_channel[i].timeslot,
			.cctrch = params->ul_channel[i].cctrch,
		};
	set = plan->tdd.downlink;
	utra_tdd_each(i, set)
		setup->downlink[i] = (struct utra_hw_tdd_channel){
			.flags = UTRA_HW_TDD_PRESENT |
				 (params->dl_channel[i].tstd ? UTRA_HW_TDD_TSTD : 0),
			.type = params->dl_channel[i].type,
			.timeslot = params->dl_channel[i].timeslot,
		};
	set = plan->tdd.carriers;
	utra_tdd_each(i, set)
		setup->carrier[i] = (struct utra_hw_tdd_carrier){
			.uarfcn = cpu_to_le16(utra_tdd_hs_uarfcn(params, i)),
			.scchs = params->hs_carrier[i].scchs,
			.sich_timeslot = params->hs_carrier[i].sich_timeslot,
		};
}
