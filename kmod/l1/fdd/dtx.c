// SPDX-License-Identifier: GPL-2.0-only
/* When DTX and DRX are in force: the enabling delay, timers and orders (6C, 6C.3, 6C.4). */
#include "l1/engine.h"

static void switch_order(struct utra_switch *sw, unsigned int bit, bool on)
{
	sw->ordered |= BIT(bit);
	sw->to_off = (sw->to_off & ~BIT(bit)) | (on ? 0 : BIT(bit));
}

static void switch_shift(struct utra_switch *sw)
{
	sw->ordered >>= 1;
	sw->to_off >>= 1;
}

static void switch_take(struct utra_switch *sw, unsigned int bit)
{
	if (unlikely(sw->ordered & BIT(bit)))
		sw->off = sw->to_off & BIT(bit);
}

static noinline void update_mode(struct utra_l1 *l1, u8 cause)
{
	struct utra_dtx *dtx = &l1->fdd.dtx;
	bool on = dtx->enabled && !dtx->dtx.off;

	if (on != dtx->on)
		utra_emit(l1, on ? UTRA_EVENT_DTX_ON : UTRA_EVENT_DTX_OFF, cause, 0, 0);
	dtx->on = on;
}

static noinline void enable(struct utra_l1 *l1)
{
	struct utra_dtx *dtx = &l1->fdd.dtx;

	dtx->enabled = true;
	if (l1->plan->params.dtx.cycle_2_wait)
		utra_timer_set(&dtx->active, 0, UTRA_NOW + l1->plan->fdd.dtx.inactivity);
	update_mode(l1, UTRA_CAUSE_ENABLING_DELAY);
}

static void find_bursts(struct utra_l1 *l1)
{
	const struct utra_dtx_plan *plan = &l1->plan->fdd.dtx;
	struct utra_fdd *fdd = &l1->fdd;

	fdd->dtx.cycle_1 = utra_pattern_line(&plan->cycle_1, fdd->subframe);
	fdd->dtx.cycle_2 = utra_pattern_line(&plan->cycle_2, fdd->subframe);
}

bool utra_dtx_starts_over(const struct utra_plan *plan, const struct utra_plan *old)
{
	return memcmp(&plan->params.dtx, &old->params.dtx, sizeof(plan->params.dtx));
}

void utra_dtx_activate(struct utra_l1 *l1, const struct utra_plan *old, bool new_channel)
{
	const struct utra_plan *plan = l1->plan;
	struct utra_dtx *dtx = &l1->fdd.dtx;
	bool new_timing = new_channel || utra_dtx_starts_over(plan, old);

	if (new_channel || !plan->params.dtx.present)
		*dtx = (struct utra_dtx){
			.on = dtx->on, .silenced = new_channel ? 0 : dtx->silenced
		};

	/* TS 25.331 8.5.34: earlier orders lapse with new timing or a new serving cell. */
	if (new_timing || utra_links_new_serving_cell(plan, old)) {
		dtx->dtx = (struct utra_switch){ };
		dtx->drx = (struct utra_switch){ };
	}
	if (new_timing && plan->params.dtx.present) {
		dtx->enabled = false;
		dtx->delay = plan->params.dtx.enabling_delay;
		if (!dtx->delay)
			enable(l1);
	}
	update_mode(l1, UTRA_CAUSE_RECONFIGURED);
	find_bursts(l1);
}

void utra_dtx_shift(struct utra_l1 *l1)
{
	struct utra_dtx *dtx = &l1->fdd.dtx;

	if (!l1->plan->params.dtx.present)
		return;
	utra_timer_shift(&dtx->active);
	utra_timer_shift(&dtx->awake);
	find_bursts(l1);
	if (unlikely(dtx->delay) && !l1->slot && !--dtx->delay)
		enable(l1);

	if (likely(!(dtx->dtx.ordered | dtx->drx.ordered)))
		return;
	switch_shift(&dtx->dtx);
	switch_shift(&dtx->drx);
	switch_take(&dtx->dtx, UTRA_NOW);
	update_mode(l1, UTRA_CAUSE_ORDER);
}

void utra_dtx_order(struct utra_l1 *l1, unsigned int bit, u8 order)
{
	const struct utra_fdd_plan *plan = &l1->plan->fdd;
	struct utra_fdd *fdd = &l1->fdd;
	/* The first uplink subframe that starts with the order's ACK or after it */
	unsigned int subframe = fdd->subframe + bit - UTRA_NOW + UTRA_HS_ANSWER_DELAY +
				(fdd->hs.timing.dpcch_start > 0);

	subframe = DIV_ROUND_UP(subframe, plan->edch[0].tti) * plan->edch[0].tti;
	switch_order(&fdd->dtx.dtx, UTRA_NOW + subframe - fdd->subframe, order & UTRA_HW_ORDER_DTX);
	switch_order(&fdd->dtx.drx, bit + UTRA_HS_ORDER_DELAY, order & UTRA_HW_ORDER_DRX);
}

void utra_dtx_edch_ends(struct utra_l1 *l1, unsigned int bit)
{
	utra_timer_set(&l1->fdd.dtx.active, bit, l1->plan->fdd.dtx.inactivity);
}

void utra_drx_stay_awake(struct utra_l1 *l1, unsigned int bit)
{
	if (l1->plan->params.drx.present)
		utra_timer_set(&l1->fdd.dtx.awake, bit, l1->plan->params.drx.inactivity);
}

void utra_drx_take_order(struct utra_l1 *l1, unsigned int bit)
{
	switch_take(&l1->fdd.dtx.drx, bit);
}

/* DL_DRX_mode */
static bool drx_on(const struct utra_l1 *l1)
{
	return l1->fdd.dtx.on && !l1->fdd.dtx.drx.off && l1->plan->params.drx.present;
}

bool utra_drx_listens(const struct utra_l1 *l1, unsigned int bit)
{
	return !drx_on(l1) || l1->fdd.dtx.awake.line & BIT(bit) ||
	       utra_pattern_line(&l1->plan->fdd.dtx.reception, l1->fdd.subframe) & BIT(bit);
}

void utra_dtx_snapshot(const struct utra_l1 *l1, struct utra_snapshot *snapshot)
{
	const struct utra_dtx *dtx = &l1->fdd.dtx;

	if (!l1->plan->params.dtx.present)
		snapshot->dtx = UTRA_STATUS_DTX_OFF;
	else if (!dtx->enabled)
		snapshot->dtx = UTRA_STATUS_DTX_DELAYED;
	else if (!dtx->on)
		snapshot->dtx = UTRA_STATUS_DTX_SUSPENDED;
	else if (dtx->active.line & BIT(UTRA_NOW))
		snapshot->dtx = UTRA_STATUS_DTX_CYCLE_1;
	else
		snapshot->dtx = UTRA_STATUS_DTX_CYCLE_2;
	snapshot->drx = drx_on(l1);
}
