// SPDX-License-Identifier: GPL-2.0-only
/* Uplink power control (TS 25.224 5.1.1, TS 25.331 8.5.7). */
#include "l1/engine.h"

s32 utra_tdd_path_loss(const struct utra_l1 *l1)
{
	return l1->plan->params.tdd_cell.pccpch_power * UTRA_DB - l1->rscp * UTRA_CENTI_DB;
}

s32 utra_tdd_in_range(const struct utra_l1 *l1, s32 power)
{
	return clamp_t(s32, power, l1->plan->min_power, l1->plan->max_power);
}

static void follow(struct utra_l1 *l1, struct utra_tdd_loop *loop, s8 tpc, s32 step)
{
	if (!tpc || !loop->sent)
		return;
	loop->power = utra_tdd_in_range(l1, loop->power + (tpc > 0 ? step : -step));
	loop->closed = true;
	loop->sent = false;
	if (tpc > 0)
		l1->counters.tpc_up++;
	else
		l1->counters.tpc_down++;
}

/* Returns false if the power cannot be known yet. */
static bool prepare(struct utra_l1 *l1, struct utra_tdd_loop *loop,
		    const struct utra_ul_channel_params *params)
{
	s32 path_loss;

	if (l1->rscp == UTRA_HW_NO_LEVEL)
		return loop->closed;

	path_loss = utra_tdd_path_loss(l1);
	if (!loop->closed)
		loop->power = path_loss + params->prx_des * UTRA_DB;
	else if (loop->paused && params->beacon_path_loss && loop->path_loss)
		loop->power += path_loss - loop->path_loss;
	loop->path_loss = path_loss;
	return true;
}

void utra_tdd_power_step(struct utra_l1 *l1, const s8 *tpc, struct utra_hw_tdd_tx *tx)
{
	bool allowed = utra_tdd_sync_sends(&l1->tdd.sync);
	unsigned int i, set = l1->plan->tdd.uplink;

	utra_tdd_each(i, set) {
		const struct utra_ul_channel_params *params = &l1->plan->params.ul_channel[i];
		struct utra_tdd_loop *loop = &l1->tdd.uplink[i];
		u8 flags = allowed ? utra_tdd_dtx_burst(l1, i) : 0;

		if (allowed)
			follow(l1, loop, tpc[i], params->tpc_step * UTRA_DB);
		if (!flags || !prepare(l1, loop, params)) {
			loop->paused = true;
			continue;
		}

		loop->power = utra_tdd_in_range(l1, loop->power);
		loop->paused = false;
		loop->sent = true;
		l1->tdd.sent |= BIT(i);
		l1->counters.special_bursts += !!(flags & UTRA_HW_BURST_SPECIAL);
		tx->uplink[i] = utra_tdd_burst(loop->power,
					       l1->tdd.timing.clock[params->timeslot].advance,
					       params->timeslot, flags);
	}
}
