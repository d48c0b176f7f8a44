// SPDX-License-Identifier: GPL-2.0-only
/* HS-SCCH orders, and what they turn on and off (6A.1, 6A.1.1A, 6B); paging indicators. */
#include "l1/engine.h"

/* 18 slots after the end of the HS-SCCH subframe */
#define DUAL_UPLINK_DELAY	7
/* A PICH frame has five HS-SCCH subframes associated with it (TS 25.211 7.2A). */
#define PAGED_SUBFRAMES		5

static void set_active(struct utra_l1 *l1, u8 cells, bool uplink)
{
	struct utra_hs *hs = &l1->fdd.hs;
	unsigned int gone;

	cells &= l1->plan->fdd.hs.cells;
	for (gone = hs->active & ~cells; gone; gone &= gone - 1)
		hs->cell[__ffs(gone)].watching = 0;
	hs->active = cells;
	hs->found &= cells;
	hs->follow &= cells;
	hs->secondary_uplink = uplink && cells & BIT(1) &&
			       l1->plan->params.secondary_uplink.present;
}

void utra_hs_orders_activate(struct utra_l1 *l1, const struct utra_plan *old)
{
	const struct utra_hs_plan *plan = &l1->plan->fdd.hs;
	struct utra_hs *hs = &l1->fdd.hs;
	u8 added = plan->cells & ~(old ? old->fdd.hs.cells : 0);
	unsigned int i;

	set_active(l1, hs->active | added, hs->secondary_uplink);
	hs->scch_less_off &= plan->scch_less;
	hs->target = l1->plan->params.target_cell.present;

	if (!old || (!added && plan->scch_less == old->fdd.hs.scch_less))
		return;
	/* An order that is under way says nothing of what was configured after it. */
	for (i = 0; i < UTRA_HS_RING; i++) {
		hs->order[i].cells |= added & ~UTRA_HS_SERVING;
		if (!plan->scch_less)
			hs->order[i].types &= ~BIT(UTRA_HW_ORDER_CPC);
	}
}

static struct utra_hs_order *order_at(struct utra_l1 *l1, unsigned int bit, enum utra_hw_order type)
{
	struct utra_hs_order *order = &l1->fdd.hs.order[utra_hs_ring(l1->fdd.subframe, bit)];

	order->types |= BIT(type);
	return order;
}

static bool dedicated_order(struct utra_l1 *l1, const struct utra_hw_hs_rx *rx, unsigned int bit)
{
	const struct utra_hs_plan *plan = &l1->plan->fdd.hs;
	bool dual_uplink = l1->plan->params.secondary_uplink.present;

	if (!l1->fdd.dtx.enabled && !plan->scch_less && !plan->secondaries)
		return false;

	switch (rx->order) {
	case UTRA_HW_ORDER_CPC:
		if (l1->fdd.dtx.enabled)
			utra_dtx_order(l1, bit, rx->order_bits);
		if (plan->scch_less)
			order_at(l1, bit + UTRA_HS_ORDER_DELAY, rx->order)->cpc = rx->order_bits;
		break;
	case UTRA_HW_ORDER_CELLS:
		bit += dual_uplink ? DUAL_UPLINK_DELAY : UTRA_HS_ORDER_DELAY;
		order_at(l1, bit, rx->order)->cells =
			dual_uplink ? rx->order_bits : rx->order_bits & ~UTRA_HW_ORDER_UPLINK;
		break;
	default:
		return false;
	}
	utra_emit(l1, UTRA_EVENT_ORDER, 0, rx->order, rx->order_bits);
	return true;
}

static bool fach_order(struct utra_l1 *l1, const struct utra_hw_hs_rx *rx)
{
	if (rx->order != UTRA_HW_ORDER_HS_DPCCH || l1->plan->fdd.hs.mode != UTRA_HS_FACH ||
	    !l1->plan->params.common_edch.node_b_trigger)
		return false;
	utra_emit(l1, UTRA_EVENT_HS_DPCCH_ORDER, 0, 0, 0);
	return true;
}

bool utra_hs_order(struct utra_l1 *l1, const struct utra_hw_hs_rx *rx, unsigned int bit)
{
	bool taken = l1->plan->fdd.hs.mode == UTRA_HS_DCH ? dedicated_order(l1, rx, bit) :
							    fach_order(l1, rx);

	l1->counters.orders += taken;
	return taken;
}

void utra_hs_order_acts(struct utra_l1 *l1, struct utra_hs_order *order)
{
	struct utra_hs *hs = &l1->fdd.hs;
	u8 before = hs->active;

	if (order->types & BIT(UTRA_HW_ORDER_CPC))
		hs->scch_less_off = !(order->cpc & UTRA_HW_ORDER_SCCH_LESS);
	if (order->types & BIT(UTRA_HW_ORDER_CELLS))
		set_active(l1, order->cells | UTRA_HS_SERVING, order->cells & UTRA_HW_ORDER_UPLINK);
	if (hs->active != before)
		utra_emit(l1, UTRA_EVENT_SECONDARY_CELLS, UTRA_CAUSE_ORDER, 0,
			  hs->active & ~UTRA_HS_SERVING);
	order->types = 0;
}

void utra_hs_notice(struct utra_l1 *l1, u8 flags)
{
	const struct utra_params *params = &l1->plan->params;
	struct utra_hs *hs = &l1->fdd.hs;
	u8 mode = l1->plan->fdd.hs.mode;

	if (flags & UTRA_HW_RX_TARGET_ORDER && hs->target) {
		hs->target = false;
		l1->counters.orders++;
		utra_emit(l1, UTRA_EVENT_SERVING_CELL_ORDER, 0, params->target_cell.link, 0);
	}
	if (flags & UTRA_HW_RX_PAGED && mode >= UTRA_HS_PCH) {
		hs->paged = mode == UTRA_HS_PCH ? PAGED_SUBFRAMES : params->hs_paging.transmissions;
		utra_emit(l1, UTRA_EVENT_PAGED, 0, 0, 0);
	}
}
