// SPDX-License-Identifier: GPL-2.0-only
/* The links of the secondary uplink frequency (6B). */
#include "l1/engine.h"

static int check_link(const struct utra_plan *plan, unsigned int i, struct utra_refusal *why)
{
	const struct utra_params *params = &plan->params;
	const struct utra_secondary_link_params *link = &params->secondary_link[i];

	if (!params->secondary_uplink.present)
		return utra_refuse_section(why, SECONDARY_LINK, i,
					   "secondary-link needs a secondary-uplink section");
	if (plan->fdd.edch[0].tti != 1)
		return utra_refuse_section(why, SECONDARY_LINK, i, "secondary-link needs edch.tti 2");
	if (!plan->fdd.links.count || !plan->fdd.links.fractional || plan->fdd.gain.dpdch)
		return utra_refuse_section(why, SECONDARY_LINK, i,
					   "secondary-link needs a link, dpch.type f-dpch and no tfc section");
	if (link->e_rgch_signature == link->e_hich_signature)
		return utra_refuse(why, SECONDARY_LINK, i, E_RGCH_SIGNATURE,
				   "secondary-link.e-rgch-signature must differ from its e-hich-signature");
	return 0;
}

static void add_link(struct utra_secondary_plan *out, const struct utra_secondary_link_params *link,
		     unsigned int i)
{
	bool rgch = utra_given(link->e_rgch_signature);

	out->links.present |= BIT(i);
	out->links.cell[i] = link->scrambling_code;
	out->links.count++;
	if (utra_tpc_is_delayed(link->f_dpch_format))
		out->links.delayed |= BIT(i);
	out->control.setup.cell[i] = (struct utra_hw_edch_cell){
		.flags = UTRA_HW_EDCH_HAS_HICH | (rgch ? UTRA_HW_EDCH_HAS_RGCH : 0),
		.link = i,
		.frame_offset = link->frame_offset / UTRA_UNIT_CHIPS,
		.code = link->e_hich_code,
		.hich_signature = link->e_hich_signature,
		.rgch_signature = rgch ? link->e_rgch_signature : 0,
		.scrambling_code = cpu_to_le16(link->scrambling_code),
	};
}

int utra_secondary_build(struct utra_plan *plan, struct utra_refusal *why)
{
	const struct utra_secondary_uplink_params *uplink = &plan->params.secondary_uplink;
	struct utra_secondary_plan *out = &plan->fdd.secondary;
	struct utra_edch_schedule *schedule = &out->control.schedule;
	struct utra_hw_edch_set *setup = &out->control.setup;
	u8 set[UTRA_EDCH_CELLS], rg[UTRA_EDCH_CELLS];
	unsigned int i;

	for (i = 0; i < UTRA_EDCH_CELLS; i++) {
		const struct utra_secondary_link_params *link = &plan->params.secondary_link[i];

		set[i] = link->set;
		rg[i] = utra_given(link->rg_combination) ? link->rg_combination : link->set;
		if (!link->present)
			continue;
		if (check_link(plan, i, why))
			return -EINVAL;
		add_link(out, link, i);
	}
	if (!out->links.count)
		return 0;

	out->links.serving = utra_given(uplink->serving_link) ? uplink->serving_link :
								(int)__ffs(out->links.present);
	if (!(out->links.present & BIT(out->links.serving)))
		return utra_refuse(why, SECONDARY_UPLINK, 0, SERVING_LINK,
				   "secondary-uplink.serving-link must name a secondary-link that is present");

	setup->serving = out->links.serving;
	setup->agch_code = uplink->e_agch_code;
	utra_edch_identities(setup, uplink->primary_e_rnti, uplink->secondary_e_rnti);
	utra_edch_cells_build(&plan->params, setup, set, rg, &schedule->cells);
	utra_edch_schedule(schedule, 1);
	utra_edch_schedule_drx(schedule, plan);

	/* Every link has an E-HICH, so those sets are the TPC commands' too. */
	out->links.n_sets = schedule->cells.n_sets;
	memcpy(out->links.set, schedule->cells.set, sizeof(schedule->cells.set));
	return 0;
}

void utra_secondary_setup(const struct utra_plan *plan, struct utra_hw_setup *setup)
{
	const struct utra_params *params = &plan->params;
	unsigned int i;

	setup->edch.set[UTRA_SECONDARY] = plan->fdd.secondary.control.setup;
	setup->edch.ul_scrambling_code = cpu_to_le32(params->secondary_uplink.scrambling_code);
	setup->edch.uarfcn = cpu_to_le16(params->secondary_uplink.uarfcn);
	for (i = 0; i < UTRA_EDCH_CELLS; i++) {
		setup->edch.fdpch_code[i] = params->secondary_link[i].code;
		setup->edch.fdpch_format[i] = params->secondary_link[i].f_dpch_format;
	}
}
