// SPDX-License-Identifier: GPL-2.0-only
/* When channel quality is reported, and for which cells (6A.1.2, 6A.3, 6C.1). */
#include "l1/engine.h"

/* TS 25.211 7.7: units from an uplink frame to the first HS-DPCCH subframe that belongs to it */
#define LEAST_M			101
#define ODD_CELLS		0xaa

static bool has_two_groups(const struct utra_hs_plan *hs)
{
	return hs->secondaries && !utra_hs_plain(hs, 1);
}

int utra_cqi_build(struct utra_plan *plan, struct utra_refusal *why)
{
	const struct utra_hsdpa_params *params = &plan->params.hsdpa;
	const struct utra_hs_plan *hs = &plan->fdd.hs;
	struct utra_cqi_plan *cqi = &plan->fdd.cqi;
	s32 loss = params->receiver_loss * UTRA_DECI_DB;
	int cycle = params->cqi_cycle / 2, n;

	if (!params->present)
		return 0;
	if (cycle && cycle < params->cqi_repeat)
		return utra_refuse(why, HSDPA, 0, CQI_REPEAT,
				   "hsdpa.cqi-repeat must fit in hsdpa.cqi-cycle, at 2 ms a subframe");
	if (cycle && has_two_groups(hs) && cycle < 2 * params->cqi_repeat)
		return utra_refuse(why, HSDPA, 0, CQI_CYCLE,
				   "hsdpa.cqi-cycle must be at least 4 ms times hsdpa.cqi-repeat with three cells, or two and MIMO");

	cqi->pattern[0] = utra_pattern(0, cycle, 1);
	cqi->pattern[1] = utra_pattern(plan->params.dtx.offset, cycle, 1);
	for (n = 0; n <= hs->secondaries; n++) {
		int offset = n ? plan->params.cell[n].power_offset : params->power_offset;

		cqi->power_offset[n] = offset * (UTRA_DECI_DB / UTRA_CENTI_DB);
	}
	utra_cqi_table_build(&cqi->table[0], hs->category.table, loss);
	if (hs->qam64)
		utra_cqi_table_build(&cqi->table[1], hs->category.table_64qam, loss);
	return 0;
}

static const struct utra_pattern *pattern_of(const struct utra_l1 *l1)
{
	return &l1->plan->fdd.cqi.pattern[l1->fdd.dtx.enabled];
}

/* Without DTX the pattern goes by 5 CFN + ceil(m / 30), the next uplink subframe to start. */
static unsigned int pattern_subframe(const struct utra_fdd *fdd)
{
	return fdd->subframe + (!fdd->dtx.enabled && fdd->hs.timing.dpcch_start > 0);
}

static void find_due(struct utra_l1 *l1)
{
	l1->fdd.cqi.due = utra_pattern_line(pattern_of(l1), pattern_subframe(&l1->fdd));
}

static u8 second_group(const struct utra_hs_plan *plan, unsigned int cells)
{
	u8 group = 0;

	if (!has_two_groups(plan))
		return 0;
	if (utra_hs_plain(plan, 2))
		return cells & ~UTRA_HS_SERVING;
	if (plan->secondaries <= 3 && hweight32(cells) > 2)
		return cells & ODD_CELLS;

	/* The active cells close ranks, and every other one goes second. */
	for (cells &= cells - 1; cells; cells &= cells - 1) {
		group |= BIT(__ffs(cells));
		cells &= cells - 1;
	}
	return group;
}

static noinline void code_for(struct utra_l1 *l1, u8 cells)
{
	l1->fdd.hs.coded = cells;
	l1->fdd.cqi.second_group = second_group(&l1->plan->fdd.hs, cells);
}

void utra_cqi_activate(struct utra_l1 *l1, const struct utra_plan *old, bool new_channel)
{
	struct utra_cqi *cqi = &l1->fdd.cqi;

	if (new_channel || utra_hs_starts_over(l1->plan, old))
		memset(cqi, 0, sizeof(*cqi));
	else if (utra_dtx_starts_over(l1->plan, old))
		cqi->priority = (struct utra_timer){ };
	cqi->streams &= l1->plan->fdd.hs.mimo;
	code_for(l1, l1->fdd.hs.coded & l1->plan->fdd.hs.cells);
	find_due(l1);
}

void utra_cqi_shift(struct utra_l1 *l1)
{
	struct utra_cqi *cqi = &l1->fdd.cqi;

	cqi->first >>= 1;
	cqi->later >>= 1;
	cqi->sent >>= 1;
	utra_timer_shift(&cqi->priority);
	find_due(l1);
}

void utra_cqi_give_priority(struct utra_l1 *l1, unsigned int bit)
{
	_Static_assert(UTRA_DTX_CQI_TIMER_INFINITY == UTRA_FOR_EVER, "infinity is for ever");

	if (l1->fdd.dtx.on)
		utra_timer_set(&l1->fdd.cqi.priority, bit, l1->plan->params.dtx.cqi_timer);
}

/* Of @subframes, those in which the reports of a cycle begin */
static u32 cycles(const struct utra_l1 *l1, u32 subframes)
{
	const struct utra_fdd *fdd = &l1->fdd;
	u32 line = fdd->cqi.due & subframes;

	if (line & ~fdd->cqi.priority.line && fdd->dtx.on)
		line &= fdd->cqi.priority.line | utra_dtx_cqi_in_bursts(l1);
	return line;
}

/* The second group's reports, in the cycles that begin in @line */
static u32 later_reports(const struct utra_l1 *l1, u32 line)
{
	return l1->fdd.cqi.second_group ? line << l1->plan->params.hsdpa.cqi_repeat : 0;
}

/* The repeats of one report never reach the next. */
static u32 with_repeats(const struct utra_l1 *l1, u32 line)
{
	return line * utra_run(0, l1->plan->params.hsdpa.cqi_repeat);
}

void utra_cqi_settle(struct utra_l1 *l1, unsigned int bit)
{
	struct utra_cqi *cqi = &l1->fdd.cqi;
	u32 line = cycles(l1, BIT(bit)), later;

	if (unlikely(l1->fdd.hs.coded != l1->fdd.hs.active))
		code_for(l1, l1->fdd.hs.active);
	if (!line)
		return;

	later = later_reports(l1, line);
	cqi->later = (cqi->later & ~line) | later;
	line = (line | later) & ~l1->fdd.hs.reference_gaps;
	cqi->first |= line;
	cqi->sent |= with_repeats(l1, line);
}

u32 utra_cqi_expected(const struct utra_l1 *l1, u32 horizon)
{
	const struct utra_beat *start = &l1->fdd.hs.timing.field[0];
	u32 unsettled = U32_MAX << (start->bit + (l1->fdd.phase >= start->phase));
	u32 line = cycles(l1, horizon & unsettled);

	if (line)
		line = with_repeats(l1, (line | later_reports(l1, line)) & ~l1->fdd.hs.reference_gaps);
	return (l1->fdd.cqi.sent | line) & horizon & ~l1->fdd.hs.cqi_gaps;
}

/* Of every M cycles the first N have type A reports. */
static noinline bool is_type_a(const struct utra_l1 *l1, unsigned int bit)
{
	const struct utra_hsdpa_params *params = &l1->plan->params.hsdpa;
	const struct utra_fdd *fdd = &l1->fdd;
	int n = (pattern_subframe(fdd) + UTRA_CFN_SUBFRAMES + bit - UTRA_NOW) % UTRA_CFN_SUBFRAMES;
	int cycle = pattern_of(l1)->cycle;

	/* n is not reduced at the CFN's wrap: it runs from -offset, or from the least ceil(m / 30). */
	if (fdd->dtx.enabled)
		n -= l1->plan->params.dtx.offset;
	else if (n * UTRA_SUBFRAME_UNITS -
		 (UTRA_SUBFRAME_UNITS - fdd->hs.timing.dpcch_start) % UTRA_SUBFRAME_UNITS < LEAST_M)
		n += UTRA_CFN_SUBFRAMES;
	return cycle && (utra_floor_div(n, cycle) + params->mimo_m * UTRA_CFN_SUBFRAMES) %
			params->mimo_m < params->mimo_n;
}

void utra_cqi_measure(struct utra_l1 *l1, unsigned int bit, const struct utra_input *in)
{
	struct utra_cqi *cqi = &l1->fdd.cqi;
	u8 type_a = l1->plan->fdd.hs.two_blocks;
	unsigned int rest;

	if (unlikely(type_a) && !is_type_a(l1, bit))
		type_a = 0;
	cqi->reported = cqi->later & BIT(bit) ? cqi->second_group :
						l1->fdd.hs.coded & ~cqi->second_group;
	for (rest = cqi->reported; rest; rest &= rest - 1)
		utra_cqi_value(l1, __ffs(rest), type_a & BIT(__ffs(rest)), in);
	cqi->valid |= cqi->reported & UTRA_HS_SERVING;
}

void utra_cqi_snapshot(const struct utra_l1 *l1, struct utra_snapshot *snapshot)
{
	const struct utra_fdd *fdd = &l1->fdd;

	if (fdd->cqi.valid)
		snapshot->cqi = fdd->cqi.cell[0].value;
	if (fdd->dtx.on)
		snapshot->cqi_priority = !!(fdd->cqi.priority.line & BIT(UTRA_NOW));
	utra_hs_snapshot(l1, snapshot);
}
