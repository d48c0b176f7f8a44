// SPDX-License-Identifier: GPL-2.0-only
/* The HSDPA plan: timing (TS 25.211 7.7, 6C.3), category and powers (5.1.2.5A). */
#include "l1/engine.h"

/* TS 25.213 table 1A, fifteenths */
static const u8 hs_gains[] = { 5, 6, 8, 9, 12, 15, 19, 24, 30, 38, 48, 60, 76 };

static const struct utra_hs_category categories[] = {
	[1 ... 2]	= { 5, 3, true, 'A', 0 },
	[3 ... 4]	= { 5, 2, true, 'A', 0 },
	[5 ... 6]	= { 5, 1, true, 'A', 0 },
	[7 ... 8]	= { 10, 1, true, 'B', 0 },
	[9]		= { 15, 1, true, 'C', 0 },
	[10]		= { 15, 1, true, 'D', 0 },
	[11]		= { 5, 2, false, 'E', 0 },
	[12]		= { 5, 1, false, 'E', 0 },
	[13]		= { 15, 1, true, 'C', 'F' },
	[14]		= { 15, 1, true, 'D', 'G' },
	[15]		= { 15, 1, true, 'C', 0 },
	[16]		= { 15, 1, true, 'D', 0 },
	[17]		= { 15, 1, true, 'C', 'F' },
	[18]		= { 15, 1, true, 'D', 'G' },
	[19]		= { 15, 1, true, 'C', 'F' },
	[20]		= { 15, 1, true, 'D', 'G' },
	[21]		= { 15, 1, true, 'C', 0 },
	[22]		= { 15, 1, true, 'D', 0 },
	[23]		= { 15, 1, true, 'C', 'F' },
	[24]		= { 15, 1, true, 'D', 'G' },
	[25]		= { 15, 1, true, 'C', 0 },
	[26]		= { 15, 1, true, 'D', 0 },
	[27]		= { 15, 1, true, 'C', 'F' },
	[28 ... 36]	= { 15, 1, true, 'D', 'G' },
};

/* Units after the start of an HS-SCCH subframe */
#define PART1_END	UTRA_SLOT_UNITS
#define PDSCH_END	(5 * UTRA_SLOT_UNITS)
#define DPCCH_START	5

/* The first slot whose report, 512 chips early, can hold what ends at @unit */
static int first_report(int unit)
{
	return -utra_floor_div(-(unit + 2), UTRA_SLOT_UNITS);
}

static void build_timing(struct utra_hs_plan *hs, unsigned int frame_offset)
{
	const int half = UTRA_SUBFRAME_UNITS / 2;
	/* tau_DRX: subframes are numbered from the one nearest the downlink frame's start. */
	int tau = (UTRA_FRAME_SUBFRAMES * UTRA_SUBFRAME_UNITS + half - frame_offset) %
		  UTRA_SUBFRAME_UNITS - half;
	int start = tau - UTRA_T0_UNITS, slot = utra_floor_div(start, UTRA_SLOT_UNITS), i;

	hs->scch_start = start;
	hs->scch_offset = start - slot * UTRA_SLOT_UNITS;
	hs->scch = utra_beat(slot);
	hs->part1 = utra_beat(first_report(start + PART1_END));
	hs->part2 = utra_beat(first_report(start + UTRA_SUBFRAME_UNITS));
	hs->crc_slot = first_report(start + PDSCH_END);

	hs->dpcch_start = start + DPCCH_START;
	hs->dpcch_slot = utra_floor_div(hs->dpcch_start, UTRA_SLOT_UNITS);
	hs->dpcch_offset = hs->dpcch_start - hs->dpcch_slot * UTRA_SLOT_UNITS;
	for (i = 0; i < UTRA_SUBFRAME_SLOTS; i++)
		hs->field[i] = utra_beat(hs->dpcch_slot + i);
}

int utra_hs_build(struct utra_plan *plan, struct utra_refusal *why)
{
	const struct utra_hsdpa_params *params = &plan->params.hsdpa;
	struct utra_hs_plan *hs = &plan->fdd.hs;

	if (!params->present)
		return 0;
	hs->category = categories[plan->params.ue.hs_category];
	if (params->qam64 && !hs->category.table_64qam)
		return utra_refuse(why, HSDPA, 0, QAM64,
				   "hsdpa.qam64 needs a ue.hs-category that has 64QAM");
	hs->modulation = params->qam64 ? UTRA_HW_64QAM :
			 hs->category.qam16 ? UTRA_HW_16QAM : UTRA_HW_QPSK;

	hs->harq_gain[UTRA_HW_HARQ_ACK] = hs_gains[params->delta_ack];
	hs->harq_gain[UTRA_HW_HARQ_NACK] = hs_gains[params->delta_nack];
	hs->harq_gain[UTRA_HW_HARQ_PRE] = hs_gains[max_t(s8, params->delta_ack, params->delta_nack)];
	hs->harq_gain[UTRA_HW_HARQ_POST] = hs->harq_gain[UTRA_HW_HARQ_PRE];
	hs->cqi_gain = hs_gains[params->delta_cqi];

	build_timing(hs, plan->params.link[params->serving_link].frame_offset / UTRA_UNIT_CHIPS);
	return 0;
}

void utra_hs_setup(const struct utra_plan *plan, struct utra_hw_setup *setup)
{
	const struct utra_hsdpa_params *params = &plan->params.hsdpa;
	unsigned int i;

	if (!params->present)
		return;
	setup->hs.h_rnti = cpu_to_le16(params->h_rnti);
	setup->hs.qam64 = params->qam64;
	setup->hs.scchs = params->n_scch_codes;
	for (i = 0; i < params->n_scch_codes; i++)
		setup->hs.scch_code[i] = params->scch_codes[i];
}

bool utra_hs_starts_over(const struct utra_plan *plan, const struct utra_plan *old)
{
	return plan->params.hsdpa.present != old->params.hsdpa.present ||
	       plan->fdd.hs.scch_start != old->fdd.hs.scch_start ||
	       utra_links_new_serving_cell(plan, old);
}

void utra_hs_activate(struct utra_l1 *l1, const struct utra_plan *old, bool new_channel)
{
	if (new_channel || utra_hs_starts_over(l1->plan, old))
		l1->fdd.hs = (struct utra_hs){ };
	/* The HS-SCCH set may have changed. */
	l1->fdd.hs.follow = false;
}

void utra_hs_shift(struct utra_l1 *l1)
{
	struct utra_hs *hs = &l1->fdd.hs;

	hs->first >>= 1;
	hs->answer >>= 1;
	hs->ack >>= 1;
	hs->pre >>= 1;
	hs->post >>= 1;
	hs->deaf >>= 1;
}
