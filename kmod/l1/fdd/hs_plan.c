// SPDX-License-Identifier: GPL-2.0-only
/* The HSDPA plan: categories, cells and identities (6A.1), and their part of a setup bank. */
#include "l1/engine.h"

/* 6A.1.1: HS-SCCHs monitored in all, for each cell that the terminal is capable of */
#define SCCHS_PER_CELL		3
#define CARRIER_SPACING		25	/* 5 MHz */
#define MAX_UARFCN		16383
#define LAST_PDSCH		15

static const struct utra_hs_category categories[] = {
	[1 ... 2]	= { 5, 3, true, 'A' },
	[3 ... 4]	= { 5, 2, true, 'A' },
	[5 ... 6]	= { 5, 1, true, 'A' },
	[7 ... 8]	= { 10, 1, true, 'B' },
	[9]		= { 15, 1, true, 'C' },
	[10]		= { 15, 1, true, 'D' },
	[11]		= { 5, 2, false, 'E' },
	[12]		= { 5, 1, false, 'E' },
	[13]		= { 15, 1, true, 'C', 'F' },
	[14]		= { 15, 1, true, 'D', 'G' },
	[15]		= { 15, 1, true, 'C', 0, 0, true },
	[16]		= { 15, 1, true, 'D', 0, 0, true },
	[17]		= { 15, 1, true, 'C', 'F', 0, true },
	[18]		= { 15, 1, true, 'D', 'G', 0, true },
	[19]		= { 15, 1, true, 'C', 'F', 0, true, true },
	[20]		= { 15, 1, true, 'D', 'G', 0, true, true },
	[21]		= { 15, 1, true, 'C', 0, 1 },
	[22]		= { 15, 1, true, 'D', 0, 1 },
	[23]		= { 15, 1, true, 'C', 'F', 1 },
	[24]		= { 15, 1, true, 'D', 'G', 1 },
	[25]		= { 15, 1, true, 'C', 0, 1, true },
	[26]		= { 15, 1, true, 'D', 0, 1, true },
	[27]		= { 15, 1, true, 'C', 'F', 1, true, true },
	[28]		= { 15, 1, true, 'D', 'G', 1, true, true },
	[29]		= { 15, 1, true, 'D', 'G', 2 },
	[30]		= { 15, 1, true, 'D', 'G', 2, true, true },
	[31]		= { 15, 1, true, 'D', 'G', 3 },
	[32]		= { 15, 1, true, 'D', 'G', 3, true, true },
	[33]		= { 15, 1, true, 'D', 'G', 5 },
	[34]		= { 15, 1, true, 'D', 'G', 5, true, true },
	[35]		= { 15, 1, true, 'D', 'G', 7 },
	[36]		= { 15, 1, true, 'D', 'G', 7, true, true },
};

static enum utra_hs_mode mode_of(const struct utra_plan *plan)
{
	const struct utra_hsdpa_params *params = &plan->params.hsdpa;
	u8 state = plan->fdd.links.state;
	bool dedicated = utra_given(params->h_rnti);

	if (state == UTRA_UE_STATE_CELL_DCH)
		return UTRA_HS_DCH;
	if (state == UTRA_UE_STATE_CELL_FACH && dedicated)
		return UTRA_HS_FACH;
	if (state == UTRA_UE_STATE_CELL_FACH || state == UTRA_UE_STATE_IDLE)
		return utra_given(params->common_h_rnti) ? UTRA_HS_COMMON : UTRA_HS_OFF;
	if (!plan->params.hs_paging.present)
		return UTRA_HS_OFF;
	return state == UTRA_UE_STATE_CELL_PCH && dedicated ? UTRA_HS_PCH : UTRA_HS_PCCH;
}

static bool has_mimo(const struct utra_hs_category *category, bool qam64)
{
	return qam64 ? category->mimo_64qam : category->mimo;
}

static void add_cell(struct utra_hs_plan *hs, unsigned int cell, unsigned int scchs, bool qam64,
		     bool mimo)
{
	hs->cells |= BIT(cell);
	hs->qam64 |= qam64 << cell;
	hs->mimo |= mimo << cell;
	hs->set[cell] = utra_run(0, scchs);
}

static int build_serving(struct utra_plan *plan, struct utra_refusal *why)
{
	const struct utra_hsdpa_params *params = &plan->params.hsdpa;
	struct utra_hs_plan *hs = &plan->fdd.hs;
	bool dch = hs->mode == UTRA_HS_DCH;

	if (params->qam64 && !hs->category.table_64qam)
		return utra_refuse(why, HSDPA, 0, QAM64,
				   "hsdpa.qam64 needs a ue.hs-category that has 64QAM");
	if (params->mimo && !has_mimo(&hs->category, params->qam64))
		return utra_refuse(why, HSDPA, 0, MIMO,
				   "hsdpa.mimo needs a ue.hs-category that has MIMO, with 64QAM if that is on");
	if (params->mimo_n > params->mimo_m)
		return utra_refuse(why, HSDPA, 0, MIMO_N,
				   "hsdpa.mimo-n must not exceed hsdpa.mimo-m");
	if (plan->fdd.links.state == UTRA_UE_STATE_CELL_FACH && hs->mode == UTRA_HS_OFF)
		return utra_refuse(why, HSDPA, 0, H_RNTI,
				   "hsdpa needs hsdpa.h-rnti or hsdpa.common-h-rnti in cell-fach");

	add_cell(hs, 0, params->n_scch_codes, dch && params->qam64, dch && params->mimo);
	if (dch)
		hs->alignment = plan->params.link[params->serving_link].frame_offset /
				UTRA_UNIT_CHIPS % UTRA_SUBFRAME_UNITS;
	else if (utra_given(params->bcch_h_rnti))
		hs->also_monitor = UTRA_HW_MONITOR_BCCH;
	return 0;
}

static int carrier(const struct utra_params *params, unsigned int cell)
{
	if (cell && utra_given(params->cell[cell].uarfcn))
		return params->cell[cell].uarfcn;
	return params->ue.uarfcn + cell * CARRIER_SPACING;
}

static int check_carrier(const struct utra_params *params, unsigned int cell,
			 struct utra_refusal *why)
{
	unsigned int other;

	if (carrier(params, cell) > MAX_UARFCN)
		return utra_refuse(why, CELL, cell, UARFCN,
				   "cell.uarfcn must be given when ue.uarfcn is this high");
	for (other = 0; other < cell; other++)
		if (carrier(params, other) == carrier(params, cell))
			return utra_refuse(why, CELL, cell, UARFCN,
					   "cell.uarfcn must differ from ue.uarfcn and from that of every other cell");
	return 0;
}

static int build_secondary(struct utra_plan *plan, unsigned int n, struct utra_refusal *why)
{
	const struct utra_cell_params *cell = &plan->params.cell[n];
	struct utra_hs_plan *hs = &plan->fdd.hs;
	unsigned int scchs = 0, i;

	if (!n || n != hs->secondaries + 1U)
		return utra_refuse_section(why, CELL, n,
					   "cell sections must be numbered from 1 with none left out; the serving cell is hsdpa");
	if (hs->mode != UTRA_HS_DCH)
		return utra_refuse_section(why, CELL, n, "cell needs an hsdpa section and a link");
	if (n > hs->category.secondaries)
		return utra_refuse_section(why, CELL, n,
					   "cell needs a ue.hs-category with that many cells: 2 from 21, 3 from 29, 4 from 31, 6 from 33, 8 from 35");
	if (cell->qam64 && !hs->category.table_64qam)
		return utra_refuse(why, CELL, n, QAM64,
				   "cell.qam64 needs a ue.hs-category that has 64QAM");
	if (cell->mimo && !has_mimo(&hs->category, cell->qam64))
		return utra_refuse(why, CELL, n, MIMO,
				   "cell.mimo needs a ue.hs-category that has MIMO");

	add_cell(hs, n, cell->n_scch_codes, cell->qam64, cell->mimo);
	hs->secondaries++;
	for (i = 0; i <= n; i++)
		scchs += hweight32(hs->set[i]);
	if (scchs > SCCHS_PER_CELL * (hs->category.secondaries + 1U))
		return utra_refuse(why, CELL, n, SCCH_CODES,
				   "cell.scch-codes: all cells together may have 3 HS-SCCHs for each cell of ue.hs-category");
	return check_carrier(&plan->params, n, why);
}

static u8 second_codes(const struct utra_scch_less_params *params)
{
	unsigned int i;
	u8 sizes = 0;

	for (i = 0; i < params->n_second_code; i++)
		sizes |= params->second_code[i] << i;
	return sizes;
}

static int build_scch_less(struct utra_plan *plan, struct utra_refusal *why)
{
	const struct utra_scch_less_params *params = &plan->params.scch_less;
	struct utra_hs_plan *hs = &plan->fdd.hs;

	if (!params->present)
		return 0;
	if (hs->mode != UTRA_HS_DCH)
		return utra_refuse_section(why, SCCH_LESS, 0,
					   "scch-less needs an hsdpa section and a link");
	if (hs->mimo & UTRA_HS_SERVING)
		return utra_refuse_section(why, SCCH_LESS, 0, "scch-less excludes hsdpa.mimo");
	if (params->n_second_code && params->n_second_code != params->n_sizes)
		return utra_refuse(why, SCCH_LESS, 0, SECOND_CODE,
				   "scch-less.second-code must have one number for each of scch-less.sizes");
	if (second_codes(params) && params->code == LAST_PDSCH)
		return utra_refuse(why, SCCH_LESS, 0, CODE,
				   "scch-less.code must be below 15 if scch-less.second-code asks for the next one");
	hs->scch_less = true;
	return 0;
}

static int check_target(const struct utra_plan *plan, struct utra_refusal *why)
{
	const struct utra_target_cell_params *params = &plan->params.target_cell;

	if (!params->present)
		return 0;
	if (plan->fdd.hs.mode != UTRA_HS_DCH)
		return utra_refuse_section(why, TARGET_CELL, 0,
					   "target-cell needs an hsdpa section and a link");
	if (!(plan->fdd.links.present & BIT(params->link)) ||
	    params->link == plan->fdd.links.serving)
		return utra_refuse(why, TARGET_CELL, 0, LINK,
				   "target-cell.link must name a link that is present, other than hsdpa.serving-link");
	return 0;
}

static int check_paging(const struct utra_params *params, struct utra_refusal *why)
{
	const struct utra_hs_paging_params *paging = &params->hs_paging;

	if (!paging->present)
		return 0;
	if (!params->hsdpa.present)
		return utra_refuse_section(why, HS_PAGING, 0, "hs-paging needs an hsdpa section");
	if (paging->occasion >= paging->cycle)
		return utra_refuse(why, HS_PAGING, 0, OCCASION,
				   "hs-paging.occasion must be below hs-paging.cycle");
	if (paging->indicator >= paging->indicators)
		return utra_refuse(why, HS_PAGING, 0, INDICATOR,
				   "hs-paging.indicator must be below hs-paging.indicators");
	return 0;
}

int utra_hs_build(struct utra_plan *plan, struct utra_refusal *why)
{
	const struct utra_params *params = &plan->params;
	struct utra_hs_plan *hs = &plan->fdd.hs;
	unsigned int n;
	int err = 0;

	if (params->hsdpa.present) {
		hs->mode = mode_of(plan);
		hs->category = categories[params->ue.hs_category];
		err = build_serving(plan, why);
	}
	for (n = 0; !err && n < UTRA_HW_HS_CELLS; n++)
		if (params->cell[n].present)
			err = build_secondary(plan, n, why);
	if (err)
		return err;

	if (params->secondary_uplink.present && !hs->secondaries)
		return utra_refuse_section(why, SECONDARY_UPLINK, 0,
					   "secondary-uplink needs a cell.1 section");
	hs->two_blocks = params->hsdpa.single_stream ? 0 : hs->mimo;
	return build_scch_less(plan, why) ?: check_target(plan, why) ?: check_paging(params, why);
}

static __le16 identity(s32 h_rnti)
{
	return cpu_to_le16(utra_given(h_rnti) ? h_rnti : 0);
}

static void setup_cell(const struct utra_plan *plan, unsigned int n,
		       struct utra_hw_hs_cell_setup *cell)
{
	const struct utra_params *params = &plan->params;
	const struct utra_hs_plan *hs = &plan->fdd.hs;
	unsigned int i;

	cell->scchs = hweight32(hs->set[n]);
	for (i = 0; i < cell->scchs; i++)
		cell->scch_code[i] = n ? params->cell[n].scch_codes[i] :
					 params->hsdpa.scch_codes[i];
	cell->flags = (hs->qam64 & BIT(n) ? UTRA_HW_HS_CELL_64QAM : 0) |
		      (hs->mimo & BIT(n) ? UTRA_HW_HS_CELL_MIMO : 0);
	if (!n) {
		cell->h_rnti = identity(hs->mode == UTRA_HS_COMMON ? params->hsdpa.common_h_rnti :
								     params->hsdpa.h_rnti);
		return;
	}
	cell->h_rnti = identity(params->cell[n].h_rnti);
	cell->uarfcn = cpu_to_le16(carrier(params, n));
	cell->scrambling_code = cpu_to_le16(params->cell[n].scrambling_code);
}

static void setup_scch_less(const struct utra_scch_less_params *params, struct utra_hw_hs_setup *hs)
{
	unsigned int i;

	hs->blind_code = params->code;
	hs->blind_second = second_codes(params);
	for (i = 0; i < params->n_sizes; i++)
		hs->blind_size[i] = params->sizes[i];
}

static void setup_paging(const struct utra_hs_paging_params *params, struct utra_hw_hs_setup *hs)
{
	unsigned int i;

	hs->paging_cycle = cpu_to_le16(params->cycle);
	hs->paging_occasion = cpu_to_le16(params->occasion);
	hs->pich_code = params->pich_code;
	hs->pich_indicators = params->indicators;
	hs->pich_indicator = params->indicator;
	hs->blind_code = params->code;
	for (i = 0; i < params->n_sizes; i++)
		hs->blind_size[i] = params->sizes[i];
}

void utra_hs_setup(const struct utra_plan *plan, struct utra_hw_setup *setup)
{
	const struct utra_params *params = &plan->params;
	const struct utra_hs_plan *hs = &plan->fdd.hs;
	unsigned int n;

	if (!params->hsdpa.present)
		return;
	for (n = 0; n <= hs->secondaries; n++)
		setup_cell(plan, n, &setup->hs.cell[n]);
	setup->hs.bcch_h_rnti = identity(params->hsdpa.bcch_h_rnti);
	if (params->target_cell.present) {
		setup->hs.target_h_rnti = identity(params->target_cell.h_rnti);
		setup->hs.target_link = params->target_cell.link;
		setup->hs.target_code = params->target_cell.scch_code;
	}
	if (hs->scch_less)
		setup_scch_less(&params->scch_less, &setup->hs);
	else if (hs->mode >= UTRA_HS_PCH)
		setup_paging(&params->hs_paging, &setup->hs);
}
