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
	u64 line = (u64)bursts(&l1->fdd.dtx) << 1;

	return line >> plan->cqi_first | line >> plan->cqi_last;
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

/* The pattern and the E-DCH fill whole uplink subframes: @line, with @near in reach. */
static inline u8 aligned_reasons(const struct utra_l1 *l1, u32 line, u32 near, u8 reason)
{
	u8 reasons = near ? UTRA_HW_ON_PREAMBLE : 0;

	if (line & BIT(UTRA_NOW))
		return reason;
	if (line & BIT(UTRA_NOW - 1) && !l1->fdd.phase)
		reasons |= UTRA_HW_ON_POSTAMBLE;
	return reasons;
}

static u8 pattern_reasons(const struct utra_l1 *l1, const struct utra_dtx_window *window)
{
	u32 line = bursts(&l1->fdd.dtx);

	return aligned_reasons(l1, line, line & window->preamble, UTRA_HW_ON_PATTERN);
}

/* Only the next TTI has a preamble. */
static u8 edch_reasons(const struct utra_l1 *l1, const struct utra_dtx_window *window)
{
	u32 line = l1->fdd.edch.sending, later = line & window->long_preamble;

	return aligned_reasons(l1, line,
			       later & -later & (window->preamble | ~l1->fdd.dtx.active.line),
			       UTRA_HW_ON_EDCH);
}

static u8 hs_reasons(const struct utra_l1 *l1, const struct utra_dtx_window *window)
{
	const struct utra_dtx_plan *plan = &l1->plan->fdd.dtx;
	u32 fields = utra_dtx_fields(utra_hs_harq_fields(&l1->fdd.hs),
				     utra_cqi_expected(l1, plan->horizon));
	u8 reasons = fields & window->during ? UTRA_HW_ON_HS_DPCCH : 0;
	u16 cycle_2;

	if (fields & window->before)
		reasons |= UTRA_HW_ON_POSTAMBLE;
	if (fields & window->after)
		return reasons | UTRA_HW_ON_PREAMBLE;

	/* The cycle is that of the uplink subframe in which the HS-DPCCH subframe starts. */
	cycle_2 = ~(l1->fdd.dtx.active.line << plan->cycle_lag);
	if (fields & window->long_after & utra_dtx_fields(cycle_2, cycle_2))
		reasons |= UTRA_HW_ON_PREAMBLE;
	return reasons;
}

u8 utra_dtx_slot(struct utra_l1 *l1)
{
	struct utra_fdd *fdd = &l1->fdd;
	const struct utra_dtx_window *window = &l1->plan->fdd.dtx.window[fdd->phase];
	u8 reasons = UTRA_HW_ON_CONTINUOUS;

	if (fdd->dtx.on && utra_sync_past_preamble(&fdd->sync))
		reasons = pattern_reasons(l1, window) | edch_reasons(l1, window) |
			  hs_reasons(l1, window);
	fdd->dtx.silenced = fdd->dtx.silenced << 1 | (reasons ? 0 : 1);
	return reasons;
}
