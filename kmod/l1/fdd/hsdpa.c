// SPDX-License-Identifier: GPL-2.0-only
/* HSDPA's timing (TS 25.211 7.7, 6C.3), and what a new plan or RRC state does to it. */
#include "l1/engine.h"

/* Units after the start of an HS-SCCH subframe */
#define PART1_END	UTRA_SLOT_UNITS
#define PDSCH_END	(5 * UTRA_SLOT_UNITS)
#define DPCCH_START	5

/* The first slot whose report, 512 chips early, can hold what ends at @unit */
static int first_report(int unit)
{
	return -utra_floor_div(-(unit + 2), UTRA_SLOT_UNITS);
}

struct utra_hs_timing utra_hs_timing(unsigned int frame_offset)
{
	const int half = UTRA_SUBFRAME_UNITS / 2;
	/* tau_DRX: subframes are numbered from the one nearest the downlink frame's start. */
	int tau = (UTRA_FRAME_SUBFRAMES * UTRA_SUBFRAME_UNITS + half - frame_offset) %
		  UTRA_SUBFRAME_UNITS - half;
	int start = tau - UTRA_T0_UNITS, slot = utra_floor_div(start, UTRA_SLOT_UNITS), i;
	struct utra_hs_timing t;

	t.scch_start = start;
	t.scch_offset = start - slot * UTRA_SLOT_UNITS;
	t.scch = utra_beat(slot);
	t.part1 = utra_beat(first_report(start + PART1_END));
	t.part2 = utra_beat(first_report(start + UTRA_SUBFRAME_UNITS));
	t.crc_slot = first_report(start + PDSCH_END);

	t.dpcch_start = start + DPCCH_START;
	t.dpcch_slot = utra_floor_div(t.dpcch_start, UTRA_SLOT_UNITS);
	t.dpcch_offset = t.dpcch_start - t.dpcch_slot * UTRA_SLOT_UNITS;
	for (i = 0; i < UTRA_SUBFRAME_SLOTS; i++)
		t.field[i] = utra_beat(t.dpcch_slot + i);
	return t;
}

bool utra_hs_starts_over(const struct utra_plan *plan, const struct utra_plan *old)
{
	return plan->fdd.hs.mode != old->fdd.hs.mode ||
	       plan->fdd.hs.alignment != old->fdd.hs.alignment ||
	       utra_links_new_serving_cell(plan, old);
}

/* 6A.1.1A */
static bool has_feedback(const struct utra_l1 *l1)
{
	if (l1->plan->fdd.hs.mode == UTRA_HS_FACH)
		return l1->fdd.common.stage == UTRA_COMMON_HELD &&
		       l1->plan->params.common_edch.hs_dpcch;
	return l1->plan->fdd.hs.mode == UTRA_HS_DCH;
}

/* 6A.3. For a new plan, and when a gap comes into view. */
static noinline void find_gaps(struct utra_l1 *l1)
{
	const unsigned int reference = UTRA_CQI_SLOTS * UTRA_SLOT_UNITS;
	const struct utra_gap *gap = &l1->fdd.gap;
	struct utra_hs *hs = &l1->fdd.hs;
	int start = utra_subframe_start(l1, UTRA_NOW) + hs->timing.dpcch_start;

	hs->harq_gaps = utra_gap_timeline(gap->uplink, start, UTRA_SLOT_UNITS);
	hs->cqi_gaps = utra_gap_timeline(gap->uplink, start + UTRA_SLOT_UNITS, 2 * UTRA_SLOT_UNITS);
	/* The reference period ends where its subframe starts. */
	hs->reference_gaps = utra_gap_timeline(gap->downlink, start + UTRA_T0_UNITS - reference,
					       reference);
}

void utra_hs_activate(struct utra_l1 *l1, const struct utra_plan *old, bool new_channel,
		      bool new_gaps)
{
	struct utra_hs *hs = &l1->fdd.hs;

	if (new_channel || utra_hs_starts_over(l1->plan, old)) {
		memset(hs, 0, sizeof(*hs));
		hs->timing = utra_hs_timing(l1->fdd.frame_offset);
		new_gaps = true;
		old = NULL;
	}
	hs->feedback = has_feedback(l1);
	/* The HS-SCCH sets may have changed. */
	hs->follow = 0;
	if (new_gaps)
		find_gaps(l1);
	utra_hs_orders_activate(l1, old);
}

void utra_hs_shift(struct utra_l1 *l1)
{
	struct utra_hs *hs = &l1->fdd.hs;

	hs->first >>= 1;
	hs->answer >>= 1;
	hs->pre >>= 1;
	hs->post >>= 1;
	hs->deaf >>= 1;
	hs->blind >>= 1;
	hs->harq_gaps >>= 1;
	hs->cqi_gaps >>= 1;
	hs->reference_gaps >>= 1;
	if (!l1->slot && l1->fdd.gap.frame[UTRA_GAP_FRAMES - 1].length)
		find_gaps(l1);
}

void utra_hs_snapshot(const struct utra_l1 *l1, struct utra_snapshot *snapshot)
{
	const struct utra_hs *hs = &l1->fdd.hs;

	if (l1->plan->fdd.hs.secondaries)
		snapshot->secondary_cells = hweight32(hs->active) - 1;
	if (l1->plan->fdd.hs.scch_less)
		snapshot->scch_less = !hs->scch_less_off;
}
