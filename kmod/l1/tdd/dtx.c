// SPDX-License-Identifier: GPL-2.0-only
/* Discontinuous transmission and special bursts (TS 25.224 5.4). */
#include "l1/engine.h"

void utra_tdd_dtx_restart(struct utra_l1 *l1)
{
	struct utra_tdd_dtx *dtx = &l1->tdd.dtx;

	dtx->offered &= l1->plan->tdd.cctrchs;
	dtx->fresh = l1->plan->tdd.cctrchs;
	dtx->initial = UTRA_TDD_SYNC_FRAMES;
	memset(dtx->pause, 0, sizeof(dtx->pause));
}

u8 utra_tdd_dtx_request(struct utra_l1 *l1, const struct utra_hw_request *request,
			unsigned int ahead)
{
	struct utra_tdd_dtx *dtx = &l1->tdd.dtx;
	u16 cctrchs = le16_to_cpu(request->value);

	if (!utra_tdd_sync_has_channel(&l1->tdd.sync))
		return UTRA_CAUSE_WRONG_STATE;
	if (cctrchs & ~l1->plan->tdd.cctrchs)
		return UTRA_CAUSE_NOT_CONFIGURED;
	if (!ahead) {
		dtx->offered = cctrchs;
		return 0;
	}
	if (dtx->waiting)
		return UTRA_CAUSE_BUSY;
	dtx->waiting = true;
	dtx->wanted = cctrchs;
	dtx->due = (utra_tdd_subframe(l1) + ahead) % UTRA_TDD_SUBFRAMES;
	return 0;
}

static void next_frame(struct utra_l1 *l1)
{
	unsigned int i, set = l1->plan->tdd.cctrchs;
	struct utra_tdd_dtx *dtx = &l1->tdd.dtx;

	dtx->data = dtx->offered;
	dtx->fresh = dtx->initial ? dtx->fresh & ~dtx->data : 0;
	if (dtx->initial && l1->tdd.sync.link.last != UTRA_NO_PRIMITIVE)
		dtx->initial--;

	dtx->special = dtx->fresh;
	utra_tdd_each(i, set) {
		if ((dtx->data | dtx->fresh) & BIT(i)) {
			dtx->pause[i] = 0;
		} else if (!dtx->pause[i]--) {
			dtx->special |= BIT(i);
			dtx->pause[i] = l1->plan->params.special_burst.generation_period - 1;
		}
	}
}

void utra_tdd_dtx_step(struct utra_l1 *l1)
{
	struct utra_tdd_dtx *dtx = &l1->tdd.dtx;

	if (dtx->waiting && dtx->due == utra_tdd_subframe(l1)) {
		dtx->waiting = false;
		dtx->offered = dtx->wanted;
	}
	if (!l1->slot)
		next_frame(l1);
}

u8 utra_tdd_dtx_burst(const struct utra_l1 *l1, unsigned int channel)
{
	const struct utra_ul_channel_params *params = &l1->plan->params.ul_channel[channel];
	const struct utra_tdd_dtx *dtx = &l1->tdd.dtx;

	/* The E-DCH has a 5 ms TTI, and no special bursts. */
	if (params->type == UTRA_UL_CHANNEL_TYPE_E_PUCH)
		return dtx->offered & BIT(params->cctrch) ? UTRA_HW_BURST_SEND : 0;
	if (dtx->data & BIT(params->cctrch))
		return UTRA_HW_BURST_SEND;
	if (dtx->special & BIT(params->cctrch) && l1->plan->tdd.leading & BIT(channel))
		return UTRA_HW_BURST_SEND | UTRA_HW_BURST_SPECIAL;
	return 0;
}
