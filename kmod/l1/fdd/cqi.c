// SPDX-License-Identifier: GPL-2.0-only
/* Channel quality: its value (6A.2) and when it is reported (6A.1.2, 6C.1). */
#include "l1/engine.h"

/* The reference period starts this far from its HS-DPCCH subframe, and ends with that start. */
#define REFERENCE_UNITS		(UTRA_CQI_SLOTS * UTRA_SLOT_UNITS)

int utra_cqi_build(struct utra_plan *plan, struct utra_refusal *why)
{
	const struct utra_hsdpa_params *params = &plan->params.hsdpa;
	const struct utra_hs_plan *hs = &plan->fdd.hs;
	struct utra_cqi_plan *cqi = &plan->fdd.cqi;
	int cycle = params->cqi_cycle / 2;

	if (!params->present)
		return 0;
	if (cycle && cycle < params->cqi_repeat)
		return utra_refuse(why, HSDPA, 0, CQI_REPEAT,
				   "hsdpa.cqi-repeat must fit in hsdpa.cqi-cycle, at 2 ms a subframe");

	/* 5 CFN + ceil(m / 30) is the number of the next uplink subframe to start. */
	cqi->pattern[0] = utra_pattern(-(hs->dpcch_start > 0), cycle, 1);
	cqi->pattern[1] = utra_pattern(plan->params.dtx.offset, cycle, 1);
	utra_cqi_thresholds(params->qam64 ? hs->category.table_64qam : hs->category.table,
			    (params->receiver_loss - params->power_offset) * UTRA_DECI_DB,
			    cqi->threshold);
	return 0;
}

static void find_due(struct utra_l1 *l1)
{
	struct utra_fdd *fdd = &l1->fdd;

	fdd->cqi.due = utra_pattern_line(&l1->plan->fdd.cqi.pattern[fdd->dtx.enabled],
					 fdd->subframe);
}

void utra_cqi_activate(struct utra_l1 *l1, const struct utra_plan *old, bool new_channel)
{
	struct utra_cqi *cqi = &l1->fdd.cqi;

	if (new_channel || utra_hs_starts_over(l1->plan, old))
		*cqi = (struct utra_cqi){ };
	else if (utra_dtx_starts_over(l1->plan, old))
		cqi->priority = (struct utra_timer){ };
	find_due(l1);
}

void utra_cqi_shift(struct utra_l1 *l1)
{
	struct utra_cqi *cqi = &l1->fdd.cqi;

	cqi->first >>= 1;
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

/* Of @subframes, those in which a report starts */
static u32 reports(const struct utra_l1 *l1, u32 subframes)
{
	const struct utra_fdd *fdd = &l1->fdd;
	u32 line = fdd->cqi.due & subframes, rest;

	if (line && fdd->dtx.on)
		line &= fdd->cqi.priority.line | utra_dtx_cqi_in_bursts(l1);
	if (likely(!fdd->gap.any))
		return line;

	/* 6A.3: none whose reference period touches a downlink gap */
	for (rest = line; rest; rest &= rest - 1) {
		int start = utra_subframe_start(l1, __ffs(rest)) + l1->plan->fdd.hs.dpcch_start;

		if (utra_gap_touches_downlink(&fdd->gap, start - REFERENCE_UNITS, REFERENCE_UNITS))
			line &= ~BIT(__ffs(rest));
	}
	return line;
}

/* Reports are a cycle apart, so the repeats of one never reach the next. */
static u32 with_repeats(const struct utra_l1 *l1, u32 line)
{
	return line * utra_run(0, l1->plan->params.hsdpa.cqi_repeat);
}

void utra_cqi_settle(struct utra_l1 *l1, unsigned int bit)
{
	struct utra_cqi *cqi = &l1->fdd.cqi;
	u32 report = reports(l1, BIT(bit));

	cqi->first |= report;
	cqi->sent |= with_repeats(l1, report);
}

u32 utra_cqi_expected(const struct utra_l1 *l1, u32 horizon)
{
	const struct utra_beat *start = &l1->plan->fdd.hs.field[0];
	u32 unsettled = U32_MAX << (start->bit + (l1->fdd.phase >= start->phase));

	return (l1->fdd.cqi.sent | with_repeats(l1, reports(l1, horizon & unsettled))) & horizon;
}

static void note(struct utra_cqi *cqi, s16 sinr)
{
	if (sinr == UTRA_HW_NO_LEVEL)
		return;
	cqi->sinr[2] = cqi->measured ? cqi->sinr[1] : sinr;
	cqi->sinr[1] = cqi->measured ? cqi->sinr[0] : sinr;
	cqi->sinr[0] = sinr;
	cqi->measured = true;
}

void utra_cqi_measure(struct utra_l1 *l1, const struct utra_hw_hs_report *report)
{
	const s16 *threshold = l1->plan->fdd.cqi.threshold;
	struct utra_cqi *cqi = &l1->fdd.cqi;
	unsigned int value = 0, step;
	int sum;

	if (!cqi->measured)
		note(cqi, utra_level(report->cpich_sinr));
	sum = cqi->sinr[0] + cqi->sinr[1] + cqi->sinr[2];

	for (step = 16; step && cqi->measured; step /= 2)
		if (value + step <= UTRA_MAX_CQI &&
		    sum >= UTRA_CQI_SLOTS * threshold[value + step - 1])
			value += step;
	cqi->value = value;
	cqi->valid = true;
}

void utra_cqi_finish(struct utra_l1 *l1, const struct utra_input *in)
{
	note(&l1->fdd.cqi, utra_level(in->report.hs.cpich_sinr));
}

void utra_cqi_snapshot(const struct utra_l1 *l1, struct utra_snapshot *snapshot)
{
	const struct utra_fdd *fdd = &l1->fdd;

	if (fdd->cqi.valid)
		snapshot->cqi = fdd->cqi.value;
	if (fdd->dtx.on)
		snapshot->cqi_priority = !!(fdd->cqi.priority.line & BIT(UTRA_NOW));
}
