// SPDX-License-Identifier: GPL-2.0-only
/* Which slots carry the DPCCH under DTX: bursts, preambles and postambles (6C.2). */
#include "l1/engine.h"

/* Slots of preamble when each HS-DPCCH field has its own window */
#define FIELD_PREAMBLE		2

static u32 bursts(const struct utra_dtx *dtx)
{
	return (dtx->cycle_1 & dtx->active.line) | (dtx->cycle_2 & ~dtx->active.line);
}

u32 utra_dtx_cqi_in_bursts(const struct utra_l1 *l1)
{
	const struct utra_dtx_plan *plan = &l1->plan->fdd.dtx;
	u32 line = bursts(&l1->fdd.dtx);

	return utra_look(line, plan->cqi_first) | utra_look(line, plan->cqi_last);
}

static bool in_cycle_2(const struct utra_l1 *l1, unsigned int bit)
{
	return !(l1->fdd.dtx.active.line & BIT(bit));
}

/* For E-DCH or an HS-DPCCH subframe that starts in the uplink subframe at @bit */
static int preamble(const struct utra_l1 *l1, unsigned int bit)
{
	return in_cycle_2(l1, bit) ? l1->plan->fdd.dtx.long_preamble :
				     l1->plan->params.dtx.short_preamble;
}

/* Slots from the present one to the start of the uplink subframe at @bit */
static int slots_to(const struct utra_l1 *l1, unsigned int bit)
{
	return ((int)bit - UTRA_NOW) * UTRA_SUBFRAME_SLOTS - l1->fdd.phase;
}

unsigned int utra_dtx_lead(const struct utra_l1 *l1)
{
	return DIV_ROUND_UP(l1->fdd.phase + l1->plan->fdd.dtx.long_preamble, UTRA_SUBFRAME_SLOTS);
}

bool utra_dtx_preamble_fits(const struct utra_l1 *l1, unsigned int ahead)
{
	return !l1->fdd.dtx.on ||
	       slots_to(l1, UTRA_NOW + ahead) + l1->fdd.sent_run >= preamble(l1, UTRA_NOW + ahead);
}

/* The pattern and the E-DCH fill whole uplink subframes, the ones in @line. */
static u8 aligned_reasons(const struct utra_l1 *l1, u32 line, u8 reason)
{
	u32 later = line & U32_MAX << (UTRA_NOW + 1);
	u8 reasons = 0;

	if (line & BIT(UTRA_NOW))
		return reason;
	if (!l1->fdd.phase && line & BIT(UTRA_NOW - 1))
		reasons = UTRA_HW_ON_POSTAMBLE;
	if (later) {
		unsigned int next = __ffs(later);
		int slots = reason == UTRA_HW_ON_EDCH ? preamble(l1, next) :
							l1->plan->params.dtx.short_preamble;

		if (slots_to(l1, next) <= slots)
			reasons |= UTRA_HW_ON_PREAMBLE;
	}
	return reasons;
}

/* For something that overlaps @length slots, the first of them @start slots from now */
static u8 window_reason(int start, int length, int lead)
{
	if (start > 0)
		return start <= lead ? UTRA_HW_ON_PREAMBLE : 0;
	if (start + length > 0)
		return UTRA_HW_ON_HS_DPCCH;
	return start + length == 0 ? UTRA_HW_ON_POSTAMBLE : 0;
}

static u8 hs_reasons(const struct utra_l1 *l1)
{
	const struct utra_plan *plan = l1->plan;
	const struct utra_hs_timing *hs = &l1->fdd.hs.timing;
	struct utra_hs_fields fields = utra_hs_fields(l1, plan->fdd.dtx.horizon);
	/* Off the uplink's grid, a field spills into one more slot. */
	int spill = !!hs->dpcch_offset;
	u8 reasons = 0;
	u32 rest;

	for (rest = fields.harq | fields.cqi; rest; rest &= rest - 1) {
		unsigned int bit = __ffs(rest), uplink_bit = bit - (hs->dpcch_slot < 0);
		int start = slots_to(l1, bit) + hs->dpcch_slot;

		if (plan->params.dtx.hs_window == UTRA_DTX_HS_WINDOW_SUBFRAME) {
			reasons |= window_reason(start, UTRA_SUBFRAME_SLOTS + spill,
						 preamble(l1, uplink_bit));
			continue;
		}
		if (fields.harq & BIT(bit))
			reasons |= window_reason(start, 1 + spill, FIELD_PREAMBLE);
		if (fields.cqi & BIT(bit))
			reasons |= window_reason(start + 1, 2 + spill,
						 1 + (in_cycle_2(l1, uplink_bit) ?
						      plan->fdd.dtx.long_preamble :
						      FIELD_PREAMBLE));
	}
	return reasons;
}

u8 utra_dtx_slot(struct utra_l1 *l1)
{
	struct utra_fdd *fdd = &l1->fdd;
	u8 reasons = UTRA_HW_ON_CONTINUOUS;

	if (fdd->dtx.on && utra_sync_past_preamble(&fdd->sync))
		reasons = aligned_reasons(l1, bursts(&fdd->dtx), UTRA_HW_ON_PATTERN) |
			  aligned_reasons(l1, fdd->edch.sending, UTRA_HW_ON_EDCH) | hs_reasons(l1);
	fdd->dtx.silenced = fdd->dtx.silenced << 1 | (reasons ? 0 : 1);
	return reasons;
}
