// SPDX-License-Identifier: GPL-2.0-only
/* From a configuration to an FDD plan and a setup bank. */
#include "l1/engine.h"

/* In order: each may rely on what those before it have checked and worked out. */
static int (*const builders[])(struct utra_plan *plan, struct utra_refusal *why) = {
	utra_links_build,
	utra_sync_build,
	utra_power_build,
	utra_format_build,
	utra_gap_build,
	utra_gain_build,
	utra_edch_build,
	utra_hs_build,
	utra_cqi_build,
	utra_dtx_build,
	utra_common_build,
	utra_options_build,
};

int utra_fdd_build(struct utra_plan *plan, struct utra_refusal *why)
{
	unsigned int i;
	int err = 0;

	memset(&plan->fdd, 0, sizeof(plan->fdd));
	for (i = 0; !err && i < ARRAY_SIZE(builders); i++)
		err = builders[i](plan, why);
	return err;
}

void utra_fdd_setup(const struct utra_plan *plan, struct utra_hw_setup *setup)
{
	const struct utra_params *params = &plan->params;
	u16 flags = 0;

	if (plan->fdd.links.fractional)
		flags |= UTRA_HW_SETUP_FDPCH;
	if (params->dpch.scrambling_type == UTRA_DPCH_SCRAMBLING_TYPE_SHORT)
		flags |= UTRA_HW_SETUP_SHORT_CODE;
	if (params->hsdpa.present)
		flags |= UTRA_HW_SETUP_HSDPA;
	if (params->edch.present)
		flags |= UTRA_HW_SETUP_EDCH;
	if (plan->fdd.edch[0].tti == 1)
		flags |= UTRA_HW_SETUP_EDCH_2MS;

	setup->flags = cpu_to_le16(flags);
	setup->dl_sf = cpu_to_le16(params->dpch.dl_sf);
	setup->ul_scrambling_code = cpu_to_le32(params->dpch.scrambling_code);
	setup->doff = cpu_to_le32(params->dpch.doff);
	utra_links_setup(plan, setup);
	utra_hs_setup(plan, setup);
	utra_options_setup(plan, setup);
}
