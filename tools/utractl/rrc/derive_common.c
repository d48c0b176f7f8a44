// SPDX-License-Identifier: GPL-2.0-only
/* What system information puts in force: the PRACH, and HS-DSCH and E-DCH outside CELL_DCH. */
#include <string.h>

#include "state.h"

static void derive_prach(const struct rrc_state *state, struct utra_params *params,
			 rrc_remark_fn remark)
{
	const struct rrc_cell *cell = &state->cell;

	if (!cell->params.prach.present) {
		if (state->interference)
			remark("there is a SIB7 but no SIB5, so [prach] is left out");
		return;
	}
	params->prach = cell->params.prach;
	memcpy(params->asc, cell->params.asc, sizeof(params->asc));
	if (cell->edch_interference || state->interference)
		params->prach.ul_interference = cell->edch_interference ?: state->interference;
	else
		remark("there is no SIB7, so prach.ul-interference has its default");
	if (!rrc_prach_tf_params(cell, params)) {
		remark("a format of the RACH cannot be used, so [prach-tf] is left out");
		rrc_remove_section(params, UTRA_A_SECTION_PRACH_TF);
	}
}

/* In idle mode the initial identity would pick; the first stands for that. */
static unsigned int pick(const struct rrc_state *state, unsigned int count)
{
	if (state->rrc == UTRA_UE_STATE_IDLE || state->u_rnti == RRC_NONE)
		return 0;
	return state->u_rnti % count;
}

/* TS 25.331 8.5.36 to 8.5.38 */
static void derive_reception(const struct rrc_state *state, struct utra_params *params)
{
	const struct rrc_cell *cell = &state->cell;

	params->hsdpa = cell->params.hsdpa;
	params->hsdpa.common_h_rnti = cell->h_rnti[pick(state, cell->n_h_rntis)];
	params->hsdpa.h_rnti = state->stored.hsdpa.h_rnti;
}

/* TS 25.331 8.5.39 to 8.5.41 */
static void derive_paging(const struct rrc_state *state, struct utra_params *params,
			  rrc_remark_fn remark)
{
	const struct rrc_pich *pich = &state->cell.pich[pick(state, state->cell.n_pichs)];
	struct utra_hs_paging_params *paging = &params->hs_paging;

	*paging = state->cell.params.hs_paging;
	paging->cycle = state->paging_cycle ?: paging->cycle;
	paging->pich_code = pich->code;
	paging->indicators = pich->indicators;
	paging->code = pich->pdsch_code;
	remark("hs-paging.occasion and hs-paging.indicator follow from the IMSI, and are left at 0");
}

/* TS 25.331 8.5.45 to 8.5.47 */
static void derive_common_edch(const struct rrc_state *state, struct utra_params *params)
{
	const struct utra_params *cell = &state->cell.params;

	params->common_edch = cell->common_edch;
	params->common_e_hich = cell->common_e_hich;
	params->dpch = cell->dpch;
	params->power = cell->power;
	params->edch = cell->edch;
	params->edch.primary_e_rnti = state->stored.edch.primary_e_rnti;
}

void rrc_common_params(const struct rrc_state *state, struct utra_params *params,
		       rrc_remark_fn remark)
{
	const struct rrc_cell *cell = &state->cell;
	bool paged = state->rrc == UTRA_UE_STATE_CELL_PCH || state->rrc == UTRA_UE_STATE_URA_PCH;
	unsigned int i;

	derive_prach(state, params, remark);
	if (state->rrc != UTRA_UE_STATE_CELL_DCH && cell->n_h_rntis) {
		derive_reception(state, params);
		if (paged && cell->n_pichs)
			derive_paging(state, params, remark);
		if (cell->params.common_edch.present)
			derive_common_edch(state, params);
	}
	for (i = 0; i < UTRA_MAX_ASCS && !params->common_edch.present; i++) {
		params->asc[i].n_edch_signatures = 0;
		params->asc[i].n_edch_sub_channels = 0;
	}
}
