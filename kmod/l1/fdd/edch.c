// SPDX-License-Identifier: GPL-2.0-only
/* E-DCH transmissions, from the MAC's request to their last slot (5.1.2.5B, 6B.4.1). */
#include "l1/fdd/request.h"

#define MAX_HARQ_OFFSET		6
/*
 * A request is settled this many subframes ahead: by then the gaps over it are
 * known, and DTX has not yet had to look so far.
 */
#define SETTLE			9

static struct utra_edch_block *block_at(struct utra_fdd *fdd, unsigned int ahead)
{
	return &fdd->edch.queue[(fdd->subframe + ahead) % UTRA_EDCH_QUEUE];
}

/* 6B.4.1: a 2 ms TTI that touches an uplink gap is not sent. */
static bool cancelled_by_gap(const struct utra_l1 *l1, unsigned int ahead)
{
	const struct utra_fdd *fdd = &l1->fdd;

	return utra_gap_in_subframe(fdd->gap.uplink,
				    l1->slot - fdd->phase + ahead * UTRA_SUBFRAME_SLOTS) &&
	       utra_edch_plan(l1)->tti == 1;
}

static void settle(struct utra_l1 *l1, unsigned int ahead)
{
	unsigned int tti = utra_edch_plan(l1)->tti;

	if (cancelled_by_gap(l1, ahead))
		return;
	l1->fdd.edch.sending |= utra_run(UTRA_NOW + ahead, tti);
	utra_dtx_edch_ends(l1, UTRA_NOW + ahead + tti);
}

static bool same_gains(const struct utra_plan *plan, const struct utra_plan *old)
{
	return !plan->fdd.links.common && plan->fdd.gain.dpdch == old->fdd.gain.dpdch &&
	       plan->params.dpch.slot_format == old->params.dpch.slot_format &&
	       !memcmp(&plan->params.edch, &old->params.edch, sizeof(plan->params.edch));
}

void utra_edch_activate(struct utra_l1 *l1, const struct utra_plan *old, bool new_channel)
{
	const struct utra_edch_plan *plan = &l1->plan->fdd.edch[0];
	struct utra_edch *edch = &l1->fdd.edch;
	unsigned int rest;

	if (new_channel || !same_gains(l1->plan, old))
		edch->gains_key = 0;
	if (!new_channel && plan->tti == old->fdd.edch[0].tti &&
	    plan->params.table == old->fdd.edch[0].params.table)
		return;

	for (rest = edch->requested >> UTRA_NOW; rest; rest &= rest - 1)
		utra_request_refused(l1, UTRA_REQUEST_EDCH, block_at(&l1->fdd, __ffs(rest))->tag,
				     UTRA_CAUSE_RECONFIGURED);
	memset(edch, 0, offsetof(struct utra_edch, queue));
	edch->variant = l1->fdd.common.short_tti;
}

void utra_edch_shift(struct utra_l1 *l1)
{
	struct utra_edch *edch = &l1->fdd.edch;

	edch->requested >>= 1;
	edch->sending >>= 1;
	if (edch->requested & BIT(UTRA_NOW + SETTLE))
		settle(l1, SETTLE);
}

u8 utra_edch_read_request(const struct utra_l1 *l1, const struct utra_hw_request *request,
			  struct utra_edch_block *block, unsigned int *ahead)
{
	const struct utra_edch_plan *plan = utra_edch_plan(l1);
	u8 harq = request->arg == UTRA_HW_REQ_NO_ARG ? plan->params.harq_offset : request->arg;
	unsigned int etfci = le16_to_cpu(request->value);

	if (etfci >= UTRA_ETFCIS || harq > MAX_HARQ_OFFSET)
		return UTRA_CAUSE_BAD_VALUE;
	if (!plan->etfc[etfci].den)
		return UTRA_CAUSE_NOT_CONFIGURED;
	*block = (struct utra_edch_block){ etfci, harq, request->flags, request->tag };
	return utra_request_lead(&l1->fdd, request, plan->tti, utra_dtx_lead(l1), ahead);
}

u8 utra_edch_request(struct utra_l1 *l1, const struct utra_hw_request *request)
{
	struct utra_fdd *fdd = &l1->fdd;
	struct utra_edch_block block;
	unsigned int ahead;
	u8 cause;

	if (!utra_edch_plan(l1)->tti)
		return UTRA_CAUSE_NOT_CONFIGURED;
	if (!utra_sync_has_channel(&fdd->sync))
		return UTRA_CAUSE_WRONG_STATE;
	cause = utra_edch_read_request(l1, request, &block, &ahead);
	if (cause)
		return cause;
	if (fdd->edch.requested & BIT(UTRA_NOW + ahead))
		return UTRA_CAUSE_BUSY;
	if (!utra_dtx_preamble_fits(l1, ahead))
		return UTRA_CAUSE_LATE;

	*block_at(fdd, ahead) = block;
	fdd->edch.requested |= BIT(UTRA_NOW + ahead);
	if (ahead <= SETTLE)
		settle(l1, ahead);
	return 0;
}

/* A MAC with a full buffer keeps its E-TFC, so the last TTI's gains often serve again. */
static void find_gains(struct utra_l1 *l1, const struct utra_edch_block *block,
		       unsigned int first_idle)
{
	struct utra_edch *edch = &l1->fdd.edch;
	u32 key = 1U << 31 | first_idle << 24 | l1->fdd.gap.idle_slots << 16 |
		  block->harq_offset << 8 | block->etfci;

	if (key != edch->gains_key) {
		edch->gains_key = key;
		edch->gains = utra_edch_gains(l1, block, first_idle);
	}
}

/* Returns 0, or the cause for which the TTI that starts now is not sent. */
static u8 begin_tti(struct utra_l1 *l1, const struct utra_edch_block *block)
{
	const struct utra_edch_plan *plan = utra_edch_plan(l1);
	struct utra_fdd *fdd = &l1->fdd;
	struct utra_edch *edch = &fdd->edch;
	unsigned int first_idle = 0;

	if (!utra_sync_carries_data(&fdd->sync))
		return UTRA_CAUSE_WRONG_STATE;
	if (!(edch->sending & BIT(UTRA_NOW)) || (fdd->gap.near && cancelled_by_gap(l1, 0)))
		return UTRA_CAUSE_GAP;
	if (!plan->etfc[block->etfci].den)
		return UTRA_CAUSE_RECONFIGURED;

	if (plan->tti > 1) {
		u8 *process = &edch->first_idle[l1->frame % UTRA_EDCH_PROCESSES];

		if (!(block->flags & UTRA_HW_REQ_RETRANSMISSION))
			*process = fdd->gap.idle_slots;
		first_idle = *process;
	}
	edch->active = true;
	edch->etfci = block->etfci;
	edch->flags = block->flags;
	/* TS 25.212 4.4.4: a retransmission fills no more slots than the first did. */
	edch->data_slots = UTRA_FRAME_SLOTS - first_idle;
	find_gains(l1, block, first_idle);
	l1->counters.edch_ttis++;
	return 0;
}

void utra_edch_slot(struct utra_l1 *l1, struct utra_hw_command *cmd)
{
	struct utra_fdd *fdd = &l1->fdd;
	struct utra_edch *edch = &fdd->edch;

	if (!fdd->phase && (!l1->slot || utra_edch_plan(l1)->tti == 1)) {
		edch->active = false;
		if (edch->requested & BIT(UTRA_NOW)) {
			const struct utra_edch_block *block = block_at(fdd, 0);
			u8 cause = begin_tti(l1, block);

			if (cause)
				utra_request_refused(l1, UTRA_REQUEST_EDCH, block->tag, cause);
			else
				utra_command_flag(cmd, UTRA_HW_CMD_EDCH_START);
		}
	}
	if (!edch->active)
		return;

	cmd->etfci = edch->etfci;
	cmd->edch_codes = edch->gains.codes;
	if (!fdd->uplink)
		return;
	cmd->a_ec = cpu_to_le32(edch->gains.a_ec);
	if (edch->data_slots) {
		edch->data_slots--;
		cmd->a_ed[0] = cpu_to_le16(edch->gains.a_ed[0]);
		cmd->a_ed[1] = cpu_to_le16(edch->gains.a_ed[1]);
	}
}

void utra_edch_snapshot(const struct utra_l1 *l1, struct utra_snapshot *snapshot)
{
	if (l1->fdd.edch.active)
		snapshot->etfci = l1->fdd.edch.etfci;
}
