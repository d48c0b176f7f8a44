// SPDX-License-Identifier: GPL-2.0-only
/* The E-DCH active set, and the timing of its control channels (6B.3, TS 25.211 7.10 to 7.12). */
#include "l1/engine.h"

/* Every control channel lies on a grid of subframes this long after the P-CCPCH frame. */
#define GRID_UNITS		20
#define LONG_HICH_SLOTS		12
/* A report is made this long before its slot. */
#define REPORT_UNITS		2

static int ceil_div(int a, int b)
{
	return -utra_floor_div(-a, b);
}

/* A frame-long channel beside a 2 ms TTI shares a window only if it starts in the same slot too. */
static struct utra_edch_window *window_at(struct utra_edch_schedule *schedule, int start,
					  unsigned int slots, int first_slot)
{
	u8 starting = schedule->starts[(UTRA_FRAME_SLOTS + first_slot) % UTRA_FRAME_SLOTS];
	struct utra_edch_window *window = schedule->window;

	while (window->channels && (window->start != start || window->slots != slots ||
				    !(starting & BIT(window - schedule->window))))
		window++;
	return window;
}

/*
 * Adds a @channel that starts at unit @start of an uplink frame and lasts @slots,
 * for the TTI that starts with @subframe of that frame.
 */
static void add_channel(struct utra_edch_schedule *schedule, unsigned int channel, int start,
			unsigned int slots, int subframe)
{
	int first = utra_floor_div(start, UTRA_SLOT_UNITS);
	struct utra_edch_window *window =
		window_at(schedule, start - subframe * UTRA_SUBFRAME_UNITS, slots, first);
	int report = ceil_div(start + REPORT_UNITS, UTRA_SLOT_UNITS) + slots;
	unsigned int period = slots == UTRA_SUBFRAME_SLOTS ? slots : UTRA_FRAME_SLOTS, slot;
	u8 bit = BIT(window - schedule->window);

	window->fields |= utra_edch_field(channel);
	window->channels |= BIT(channel);
	window->start = start - subframe * UTRA_SUBFRAME_UNITS;
	window->slots = slots;
	window->offset = start - first * UTRA_SLOT_UNITS;
	window->ahead = subframe - utra_floor_div(first, UTRA_SUBFRAME_SLOTS);
	window->answers = BIT(schedule->round_trip) >> window->ahead;
	window->reported_ahead = subframe - utra_floor_div(report, UTRA_SUBFRAME_SLOTS);

	for (slot = UTRA_FRAME_SLOTS; slot < 2 * UTRA_FRAME_SLOTS; slot += period) {
		schedule->starts[(slot + first) % UTRA_FRAME_SLOTS] |= bit;
		schedule->reported[(slot + report) % UTRA_FRAME_SLOTS] |= bit;
	}
}

/* An E-HICH is for the next TTI of the HARQ process that it answers, as a serving E-RGCH is. */
static void schedule_channel(struct utra_edch_schedule *schedule, unsigned int channel, int tti)
{
	const struct utra_edch_cells *cells = &schedule->cells;
	unsigned int cell = channel == UTRA_HW_E_AGCH ? cells->serving : channel % UTRA_EDCH_CELLS;
	int t = cells->frame_offset[cell], grid = GRID_UNITS - UTRA_T0_UNITS - t;
	int tti_units = tti * UTRA_SUBFRAME_UNITS;

	if (channel == UTRA_HW_E_AGCH) {
		add_channel(schedule, channel, grid, tti * UTRA_SUBFRAME_SLOTS,
			    (tti > 1 ? tti : 0) + tti * ceil_div(100 - t, tti_units));
	} else if (channel >= UTRA_HW_E_RGCH(0) && !(cells->serving_set & BIT(cell))) {
		add_channel(schedule, channel, grid, UTRA_FRAME_SLOTS,
			    UTRA_FRAME_SUBFRAMES + tti * ceil_div(160 - t, tti_units));
	} else {
		int subframes = utra_floor_div(tti > 1 ? t - 70 : t + 50, UTRA_SUBFRAME_UNITS);

		add_channel(schedule, channel, grid + subframes * UTRA_SUBFRAME_UNITS,
			    tti > 1 ? LONG_HICH_SLOTS : UTRA_SUBFRAME_SLOTS, UTRA_FRAME_SUBFRAMES);
	}
}

void utra_edch_schedule(struct utra_edch_schedule *schedule, unsigned int tti)
{
	unsigned int rest;

	/* At any frame offset, all that is for a TTI ends 54 units before it, or 84 with 10 ms. */
	if (tti == 1) {
		schedule->round_trip = 8;
		schedule->results_ahead = 2;
		schedule->results = BIT(1) | BIT(4) | BIT(7) | BIT(10) | BIT(13);
	} else {
		schedule->round_trip = UTRA_EDCH_PROCESSES * tti;
		schedule->results_ahead = 3;
		schedule->results = BIT(7);
	}
	for (rest = schedule->cells.channels; rest; rest &= rest - 1)
		schedule_channel(schedule, __ffs(rest), tti);
}

/* Whether @window overlaps an E-HICH that is for the TTI @later subframes after its own */
static bool overlaps_hich(const struct utra_edch_schedule *schedule,
			  const struct utra_edch_window *window, int later)
{
	unsigned int i;

	for (i = 0; i < UTRA_EDCH_WINDOWS; i++) {
		const struct utra_edch_window *hich = &schedule->window[i];
		int start = hich->start + later * UTRA_SUBFRAME_UNITS - window->start;

		if (hich->channels & UTRA_EDCH_HICHS && start < window->slots * UTRA_SLOT_UNITS &&
		    start + hich->slots * UTRA_SLOT_UNITS > 0)
			return true;
	}
	return false;
}

void utra_edch_schedule_drx(struct utra_edch_schedule *schedule, const struct utra_plan *plan)
{
	const struct utra_link_params *serving = &plan->params.link[plan->fdd.links.serving];
	int grid = GRID_UNITS - serving->frame_offset / UTRA_UNIT_CHIPS;
	/* 6C.3: HS-SCCH subframe q starts within half a subframe of F-DPCH subframe q. */
	int tau = (grid + UTRA_SUBFRAME_UNITS / 2 + UTRA_FRAME_UNITS) % UTRA_SUBFRAME_UNITS -
		  UTRA_SUBFRAME_UNITS / 2;
	int i, bit;

	for (i = 0; i < UTRA_EDCH_WINDOWS; i++) {
		struct utra_edch_window *window = &schedule->window[i];

		for (bit = 0; window->channels && bit < UTRA_TIMELINE_BITS; bit++) {
			int scch = (bit - UTRA_NOW - window->ahead) * UTRA_SUBFRAME_UNITS + tau -
				   UTRA_T0_UNITS - window->start;

			if (overlaps_hich(schedule, window,
					  schedule->round_trip - bit - window->ahead))
				window->with_hich |= BIT(bit);
			if (plan->params.drx.grant_monitoring && scch >= 0 &&
			    scch < window->slots * UTRA_SLOT_UNITS)
				window->with_scch |= BIT(bit);
		}
	}
}

void utra_edch_identities(struct utra_hw_edch_set *setup, s32 primary, s32 secondary)
{
	setup->identities = utra_given(primary) | utra_given(secondary) << 1;
	setup->e_rnti[0] = cpu_to_le16(utra_given(primary) ? primary : 0);
	setup->e_rnti[1] = cpu_to_le16(utra_given(secondary) ? secondary : 0);
}

void utra_edch_cells_build(const struct utra_params *params, struct utra_hw_edch_set *setup,
			   const u8 *set, const u8 *rg, struct utra_edch_cells *cells)
{
	u8 members[UTRA_LINK_SETS] = { };
	unsigned int i;

	for (i = 0; i < UTRA_EDCH_CELLS; i++) {
		struct utra_hw_edch_cell *cell = &setup->cell[i];

		cells->frame_offset[i] = cell->frame_offset;
		if (cell->flags & UTRA_HW_EDCH_HAS_RGCH)
			cells->channels |= BIT(UTRA_HW_E_RGCH(i));
		if (!(cell->flags & UTRA_HW_EDCH_HAS_HICH))
			continue;
		cells->channels |= BIT(UTRA_HW_E_HICH(i));
		members[set[i]] |= BIT(i);
		if (rg[i] == rg[setup->serving]) {
			cell->flags |= UTRA_HW_EDCH_SERVING_SET;
			cells->serving_set |= BIT(i);
		}
	}
	if (setup->identities)
		cells->channels |= BIT(UTRA_HW_E_AGCH);

	cells->serving = setup->serving;
	cells->set[cells->n_sets++] = members[set[setup->serving]];
	for (i = 0; i < UTRA_LINK_SETS; i++)
		if (members[i] && i != set[setup->serving])
			cells->set[cells->n_sets++] = members[i];
	cells->threshold[0] = params->edch.serving_threshold * UTRA_HW_EDCH_PER_DEVIATION / 100;
	cells->threshold[1] = params->edch.non_serving_threshold * UTRA_HW_EDCH_PER_DEVIATION / 100;
}

static int check_link(const struct utra_params *params, unsigned int i, struct utra_refusal *why)
{
	const struct utra_link_params *link = &params->link[i];

	if (!utra_given(link->e_hich_signature))
		return !utra_given(link->e_rgch_signature) ? 0 :
		       utra_refuse(why, LINK, i, E_RGCH_SIGNATURE,
				   "link.e-rgch-signature needs link.e-hich-signature");
	if (!params->edch.present)
		return utra_refuse(why, LINK, i, E_HICH_SIGNATURE,
				   "link.e-hich-signature needs an edch section");
	if (link->e_rgch_signature == link->e_hich_signature)
		return utra_refuse(why, LINK, i, E_RGCH_SIGNATURE,
				   "link.e-rgch-signature must differ from link.e-hich-signature");
	return 0;
}

static struct utra_hw_edch_cell cell_of_link(const struct utra_link_params *link, unsigned int i)
{
	bool rgch = utra_given(link->e_rgch_signature);

	return (struct utra_hw_edch_cell){
		.flags = UTRA_HW_EDCH_HAS_HICH | (rgch ? UTRA_HW_EDCH_HAS_RGCH : 0),
		.link = i,
		.frame_offset = link->frame_offset / UTRA_UNIT_CHIPS,
		.code = link->e_hich_code,
		.hich_signature = link->e_hich_signature,
		.rgch_signature = rgch ? link->e_rgch_signature : 0,
		.scrambling_code = cpu_to_le16(link->scrambling_code),
	};
}

static int build_dedicated(struct utra_plan *plan, struct utra_refusal *why)
{
	const struct utra_params *params = &plan->params;
	struct utra_edch_control_plan *out = &plan->fdd.edch_control;
	unsigned int serving = utra_given(params->edch.serving_link) ? params->edch.serving_link :
								       plan->fdd.links.serving;
	u8 set[UTRA_EDCH_CELLS], rg[UTRA_EDCH_CELLS];
	unsigned int i, count = 0;

	for (i = 0; i < UTRA_MAX_LINKS; i++) {
		const struct utra_link_params *link = &params->link[i];
		int err = check_link(params, i, why);

		if (err)
			return err;
		if (!utra_given(link->e_hich_signature))
			continue;
		if (count == UTRA_EDCH_CELLS)
			return utra_refuse(why, LINK, i, E_HICH_SIGNATURE,
					   "at most four links may have an e-hich-signature");
		if (i == serving)
			out->setup.serving = count;
		set[count] = link->set;
		rg[count] = utra_given(link->rg_combination) ? link->rg_combination : link->set;
		out->setup.cell[count++] = cell_of_link(link, i);
	}
	if (!count)
		return 0;
	if (!utra_given(params->link[serving].e_hich_signature))
		return utra_refuse(why, EDCH, 0, SERVING_LINK,
				   "edch.serving-link must name a link that has an e-hich-signature");

	utra_edch_cells_build(params, &out->setup, set, rg, &out->schedule.cells);
	utra_edch_schedule(&out->schedule, plan->fdd.edch[0].tti);
	utra_edch_schedule_drx(&out->schedule, plan);
	return 0;
}

static int check_common(const struct utra_params *params, struct utra_refusal *why)
{
	const struct utra_common_e_hich_params *hich = &params->common_e_hich;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(params->common_e_rgch); i++)
		if (params->common_e_rgch[i].present && !hich->present)
			return utra_refuse_section(why, COMMON_E_RGCH, i,
						   "common-e-rgch needs a common-e-hich section");
	if (hich->present && !params->common_edch.present)
		return utra_refuse_section(why, COMMON_E_HICH, 0,
					   "common-e-hich needs a common-edch section");
	if (hich->n_codes && hich->n_codes != params->common_edch.resources)
		return utra_refuse(why, COMMON_E_HICH, 0, CODES,
				   "common-e-hich.codes must have one number for each of common-edch.resources");
	if (hich->n_signatures && hich->n_signatures != params->common_edch.resources)
		return utra_refuse(why, COMMON_E_HICH, 0, SIGNATURES,
				   "common-e-hich.signatures must have one number for each of common-edch.resources");
	return 0;
}

/* The resource's own cell is cell 0, and the neighbours follow. */
static void build_common(struct utra_plan *plan)
{
	const struct utra_params *params = &plan->params;
	struct utra_edch_control_plan *out = &plan->fdd.edch_control;
	static const u8 one_set[UTRA_EDCH_CELLS];
	unsigned int i;

	out->setup.cell[0].flags = UTRA_HW_EDCH_HAS_HICH;
	for (i = 0; i < ARRAY_SIZE(params->common_e_rgch); i++) {
		const struct utra_common_e_rgch_params *rgch = &params->common_e_rgch[i];

		if (!rgch->present || plan->fdd.links.state != UTRA_UE_STATE_CELL_FACH)
			continue;
		out->setup.cell[i + 1] = (struct utra_hw_edch_cell){
			.flags = UTRA_HW_EDCH_HAS_RGCH,
			.link = i + 1,
			.frame_offset = rgch->frame_offset / UTRA_UNIT_CHIPS,
			.code = rgch->code,
			.rgch_signature = rgch->signature,
			.scrambling_code = cpu_to_le16(rgch->scrambling_code),
		};
	}
	utra_edch_cells_build(params, &out->setup, one_set, one_set, &out->schedule.cells);
}

int utra_edch_control_build(struct utra_plan *plan, struct utra_refusal *why)
{
	const struct utra_params *params = &plan->params;
	struct utra_edch_control_plan *out = &plan->fdd.edch_control;
	int err;

	out->setup.agch_code = params->edch.e_agch_code;
	utra_edch_identities(&out->setup, params->edch.primary_e_rnti,
			     params->edch.secondary_e_rnti);
	err = check_common(params, why) ?: build_dedicated(plan, why);
	if (!err && plan->fdd.links.common && params->common_e_hich.present)
		build_common(plan);
	return err;
}
