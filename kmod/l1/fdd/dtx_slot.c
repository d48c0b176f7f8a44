// SPDX-License-Identifier: GPL-2.0-only
/* Which slots carry the DPCCH under DTX: bursts, preambles and postambles (6C.2). */
#include "l1/engine.h"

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

/* For an E-DCH TTI that starts with the uplink subframe at @bit */
static int preamble(const struct utra_l1 *l1, unsigned int bit)
{
	return l1->fdd.dtx.active.line & BIT(bit) ? l1->plan->params.dtx.short_preamble :
						    l1->plan->fdd.dtx.long_preamble;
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
static inline u8 aligned_reasons(const struct utra_l1 *l1, u32 line, u8 reason)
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

static u8 hs_reasons(const struct utra_l1 *l1)
{
	const struct utra_dtx_plan *plan = &l1->plan->fdd.dtx;
	const struct utra_fdd *fdd = &l1->fdd;
	const struct utra_dtx_window *of_harq = &plan->harq[fdd->phase];
	const struct utra_dtx_window *of_cqi = &plan->cqi[fdd->phase];
	u32 harq = utra_hs_harq_fields(&fdd->hs), cqi = utra_cqi_expected(l1, plan->horizon);
	/* The cycle is that of the uplink subframe in which the HS-DPCCH subframe starts. */
	u32 cycle_2 = ~(fdd->dtx.active.line << (fdd->hs.timing.dpcch_slot < 0));
	u8 reasons = 0;

	if ((harq & of_harq->during) | (cqi & of_cqi->during))
		reasons = UTRA_HW_ON_HS_DPCCH;
	if ((harq & of_harq->before) | (cqi & of_cqi->before))
		reasons |= UTRA_HW_ON_POSTAMBLE;
	if ((harq & (of_harq->after | (of_harq->long_after & cycle_2))) |
	    (cqi & (of_cqi->after | (of_cqi->long_after & cycle_2))))
		reasons |= UTRA_HW_ON_PREAMBLE;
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
