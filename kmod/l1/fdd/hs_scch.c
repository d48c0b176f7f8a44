// SPDX-License-Identifier: GPL-2.0-only
/* Monitoring and reception of the HS-SCCH (6A.1.1, 6A.3). */
#include "l1/engine.h"

#define MAX_CRC_DELAY		6
/* From the start of an HS-SCCH subframe to the end of its HS-PDSCH */
#define TRANSMISSION_UNITS	(5 * UTRA_SLOT_UNITS)

static bool consistent(const struct utra_hs_plan *hs, const struct utra_hw_hs_report *report)
{
	return !report->codes ||
	       (report->codes <= hs->category.codes && report->modulation <= hs->modulation);
}

/* Part 1 comes just in time to decide how the next subframe is monitored. */
static void take_part1(struct utra_l1 *l1, const struct utra_hw_hs_report *report,
		       struct utra_hw_hs_command *cmd)
{
	const struct utra_hsdpa_params *params = &l1->plan->params.hsdpa;
	const struct utra_hs_plan *plan = &l1->plan->fdd.hs;
	struct utra_hs *hs = &l1->fdd.hs;

	hs->found = UTRA_HS_NOTHING;
	hs->follow = false;
	if (report->scch != UTRA_HW_SCCH_PART1 || report->channel >= UTRA_HW_SCCHS ||
	    !(hs->watching & BIT(report->channel)))
		return;
	if (!consistent(plan, report)) {
		l1->counters.scch_discarded++;
		return;
	}

	hs->found = report->codes ? UTRA_HS_DATA : UTRA_HS_ORDER;
	hs->channel = report->channel;
	hs->follow = !params->qam64 && !params->any_scch && hs->channel < params->n_scch_codes;
	if (params->ack_repeat > 1)
		hs->deaf |= BIT(plan->part1.bit + 1);
	if (hs->found == UTRA_HS_DATA) {
		cmd->flags |= UTRA_HW_HS_PDSCH;
		utra_drx_stay_awake(l1, plan->part1.bit + 1);
	}
}

static bool take_order(struct utra_l1 *l1, const struct utra_hw_hs_report *report,
		       unsigned int bit)
{
	if (report->order != UTRA_HW_ORDER_CPC || !l1->fdd.dtx.enabled)
		return false;
	utra_dtx_order(l1, bit, report->order_bits);
	l1->counters.orders++;
	utra_emit(l1, UTRA_EVENT_ORDER, 0, report->order, report->order_bits);
	return true;
}

static void take_part2(struct utra_l1 *l1, const struct utra_hw_hs_report *report)
{
	const struct utra_hsdpa_params *params = &l1->plan->params.hsdpa;
	unsigned int bit = l1->plan->fdd.hs.part2.bit;
	struct utra_hs *hs = &l1->fdd.hs;
	bool order = hs->found == UTRA_HS_ORDER;
	bool accepted = report->scch == UTRA_HW_SCCH_PART2;

	hs->found = UTRA_HS_NOTHING;
	if (order) {
		accepted = accepted && take_order(l1, report, bit);
	} else {
		utra_cqi_give_priority(l1, bit + UTRA_HS_ANSWER_DELAY);
		accepted = accepted && report->process < params->harq_processes;
	}
	if (!accepted) {
		l1->counters.scch_discarded++;
		return;
	}
	utra_hs_answer(l1, bit, order);
	hs->deaf |= utra_run(bit + 1, params->ack_repeat - 1);
}

static void take_crc(struct utra_l1 *l1, const struct utra_hw_hs_report *report)
{
	int slots = l1->fdd.phase - l1->plan->fdd.hs.crc_slot - report->crc_delay;

	if (report->crc_delay <= MAX_CRC_DELAY && slots % UTRA_SUBFRAME_SLOTS == 0)
		utra_hs_block_good(l1, UTRA_NOW + slots / UTRA_SUBFRAME_SLOTS);
}

static u8 channels_to_monitor(const struct utra_l1 *l1)
{
	const struct utra_hs_plan *plan = &l1->plan->fdd.hs;
	const struct utra_fdd *fdd = &l1->fdd;

	if (fdd->hs.deaf & BIT(plan->scch.bit) || !utra_drx_listens(l1, plan->scch.bit))
		return 0;
	if (fdd->gap.any &&
	    utra_gap_touches_downlink(&fdd->gap, l1->slot * UTRA_SLOT_UNITS + plan->scch_offset,
				      TRANSMISSION_UNITS))
		return 0;
	return fdd->hs.follow ? BIT(fdd->hs.channel) :
				utra_run(0, l1->plan->params.hsdpa.n_scch_codes);
}

static void begin_subframe(struct utra_l1 *l1, struct utra_hw_hs_command *cmd)
{
	utra_drx_take_order(l1, l1->plan->fdd.hs.scch.bit);
	l1->fdd.hs.watching = channels_to_monitor(l1);
	l1->counters.scch_subframes++;
	l1->counters.scch_monitored += !!l1->fdd.hs.watching;

	cmd->flags |= UTRA_HW_HS_SCCH;
	cmd->scch_offset = l1->plan->fdd.hs.scch_offset;
	cmd->monitor = l1->fdd.hs.watching;
}

void utra_hs_receive(struct utra_l1 *l1, const struct utra_input *in, struct utra_output *out)
{
	const struct utra_hw_hs_report *report = &in->report.hs;
	struct utra_hw_hs_command *cmd = &out->command.hs;
	const struct utra_hs_plan *plan = &l1->plan->fdd.hs;
	unsigned int phase = l1->fdd.phase;

	if (!utra_sync_has_channel(&l1->fdd.sync))
		return;
	if (phase == plan->part1.phase)
		take_part1(l1, report, cmd);
	else if (phase == plan->part2.phase && l1->fdd.hs.found)
		take_part2(l1, report);
	if (report->crc == UTRA_HW_CRC_GOOD)
		take_crc(l1, report);

	if (phase == plan->scch.phase)
		begin_subframe(l1, cmd);
	if (phase == plan->field[0].phase)
		utra_cqi_settle(l1, plan->field[0].bit);
}
