// SPDX-License-Identifier: GPL-2.0-only
/* Which of the stored HS-DSCH and E-DCH features are in force in CELL_DCH: TS 25.331 8.5. */
#include "state.h"

#define MAX_EDCH_LINKS	4

/*
 * Downlink messages do not name the category. These are the default's equals,
 * by secondary cells, MIMO and 64QAM (TS 25.306 table 5.1a).
 */
static const u8 categories[UTRA_MAX_CELLS][2][2] = {
	[0] = { { 10, 14 }, { 16, 20 } },
	[1] = { { 22, 24 }, { 26, 28 } },
	[2] = { { 29, 29 }, { 30, 30 } },
	[3] = { { 31, 31 }, { 32, 32 } },
	[4 ... 5] = { { 33, 33 }, { 34, 34 } },
	[6 ... 7] = { { 35, 35 }, { 36, 36 } },
};

/* 8.5.51. The cells close up, since the engine numbers them with none left out. */
static void derive_cells(const struct rrc_state *state, struct utra_params *params,
			 rrc_remark_fn remark)
{
	bool mimo = params->hsdpa.mimo, qam64 = params->hsdpa.qam64;
	unsigned int i, count = 0;

	for (i = 1; i < UTRA_MAX_CELLS; i++) {
		const struct utra_cell_params *cell = &state->stored.cell[i];

		if (!cell->present)
			continue;
		if (cell->uarfcn == params->ue.uarfcn) {
			remark("a secondary cell is on the serving carrier, so it is left out");
			continue;
		}
		params->cell[++count] = *cell;
		mimo |= cell->mimo;
		qam64 |= cell->qam64;
	}
	if (!mimo) {
		params->hsdpa.mimo_n = 1;
		params->hsdpa.mimo_m = 1;
	}
	params->ue.hs_category = categories[count][mimo][qam64];
}

/* 8.5.25, 8.5.33 and 8.5.35 */
static void derive_hsdpa(const struct rrc_state *state, struct utra_params *params,
			 rrc_remark_fn remark)
{
	rrc_remove_section(params, UTRA_A_SECTION_CELL);
	if (state->hs_link == RRC_NONE) {
		if (!state->from_start && params->hsdpa.present)
			remark("no serving HS-DSCH cell is known, so [hsdpa] is left out");
		rrc_remove_section(params, UTRA_A_SECTION_HSDPA);
	} else {
		params->hsdpa.present = true;
		params->hsdpa.serving_link = state->hs_link;
		derive_cells(state, params, remark);
	}
	if (!params->hsdpa.present || params->hsdpa.mimo)
		rrc_remove_section(params, UTRA_A_SECTION_SCCH_LESS);
}

static void leave_edch_set(struct utra_link_params *link)
{
	link->e_hich_code = 0;
	link->e_hich_signature = S8_MIN;
	link->e_rgch_signature = S8_MIN;
	link->rg_combination = S8_MIN;
}

/* 8.5.28. The E-DCH active set is the serving link and up to three others with an E-HICH. */
static void derive_edch(const struct rrc_state *state, struct utra_params *params,
			rrc_remark_fn remark)
{
	int i, others = 0, serving = state->edch_link;

	if (serving != RRC_NONE && !params->edch.n_reference) {
		remark("the reference E-TFCIs are unknown, so [edch] is left out");
		serving = RRC_NONE;
	}
	if (params->edch.interpolation && params->edch.n_reference == 1) {
		remark("there is one reference E-TFCI, so edch.interpolation is left off");
		params->edch.interpolation = false;
	}
	if (serving == RRC_NONE) {
		rrc_remove_section(params, UTRA_A_SECTION_EDCH);
	} else if (!utra_given(params->link[serving].e_hich_signature)) {
		remark("the serving cell's E-HICH is unknown, so no E-HICH or E-RGCH is monitored");
		serving = RRC_NONE;
	} else {
		params->edch.serving_link = serving;
	}
	for (i = 0; i < UTRA_MAX_LINKS; i++) {
		struct utra_link_params *link = &params->link[i];

		if (serving == RRC_NONE || !utra_given(link->e_hich_signature) ||
		    (i != serving && ++others >= MAX_EDCH_LINKS))
			leave_edch_set(link);
	}
}

/* 8.5.58. Its serving cell is the secondary serving HS-DSCH cell. */
static void derive_secondary_uplink(const struct rrc_state *state, struct utra_params *params,
				    rrc_remark_fn remark)
{
	int serving = rrc_find_secondary_link(params, params->cell[1].scrambling_code);

	if (params->secondary_uplink.present && params->cell[1].present && serving != RRC_NONE &&
	    params->edch.present && params->edch.tti == 2 &&
	    params->dpch.type == UTRA_DPCH_TYPE_F_DPCH && !state->uplink.dpdch) {
		params->secondary_uplink.serving_link = serving;
		return;
	}
	if (params->secondary_uplink.present)
		remark("the secondary uplink lacks something that it needs, so it is left out");
	rrc_remove_section(params, UTRA_A_SECTION_SECONDARY_UPLINK);
	rrc_remove_section(params, UTRA_A_SECTION_SECONDARY_LINK);
}

void rrc_hspa_params(const struct rrc_state *state, struct utra_params *params,
		     rrc_remark_fn remark)
{
	derive_hsdpa(state, params, remark);
	derive_edch(state, params, remark);
	derive_secondary_uplink(state, params, remark);
}
