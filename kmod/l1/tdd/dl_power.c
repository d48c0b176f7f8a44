// SPDX-License-Identifier: GPL-2.0-only
/* Downlink TPC commands, outer loops and the virtual SIR (TS 25.224 5.1.2, A.1). */
#include "l1/engine.h"

#define LEAST_TARGET	(-10 * UTRA_DB)
#define MOST_TARGET	(25 * UTRA_DB)
/* The rise for a block error; good blocks undo it at the target error rate. */
#define ERROR_STEP	(UTRA_DB / 2)
#define BLER_SCALE	10000U
/* Bounds, in 0.01 dB, on a level and on a sum of them */
#define MOST_LEVEL	20000
#define MOST_EXCESS	(1 << 24)
/* A target rises only if the SIR is within this of it, so that a lost link cannot wind it up. */
#define REACH		300

s32 utra_tdd_outer_loop(s32 target, unsigned int good, unsigned int bad, unsigned int bler)
{
	s32 fall = div_u64((u64)ERROR_STEP * bler * good, BLER_SCALE - bler);

	return clamp_t(s32, target + (s32)bad * ERROR_STEP - fall, LEAST_TARGET, MOST_TARGET);
}

void utra_tdd_dl_power_activate(struct utra_l1 *l1, const struct utra_plan *old, bool new_channel)
{
	unsigned int i;

	for (i = 0; i < UTRA_MAX_DL_CHANNELS; i++) {
		const struct utra_dl_channel_params *now = &l1->plan->params.dl_channel[i];
		const struct utra_dl_channel_params *was = new_channel ? NULL :
							   &old->params.dl_channel[i];
		struct utra_tdd_dl_loop *loop = &l1->tdd.downlink[i];
		bool fresh = !was || !(old->tdd.downlink & BIT(i)) || now->type != was->type ||
			     now->timeslot != was->timeslot;

		if (fresh)
			*loop = (struct utra_tdd_dl_loop){ .up = true, .iscp = UTRA_HW_NO_LEVEL };
		if (fresh || now->sir_target != was->sir_target ||
		    now->bler_target != was->bler_target)
			loop->target = now->sir_target * UTRA_DECI_DB;
	}
}

static s16 bounded(s32 level)
{
	return clamp_t(s32, level, -MOST_LEVEL, MOST_LEVEL);
}

/*
 * A.1 gives SIR_virt = RSCP_0 + L_0 - L + steps - ISCP + 10 log SF. With SIR_0 =
 * RSCP_0 - ISCP_0 + 10 log SF the spreading factor drops out.
 */
static s16 estimate(const struct utra_l1 *l1, struct utra_tdd_dl_loop *loop,
		    const struct utra_hw_tdd_measurement *rx)
{
	s16 iscp = utra_level(rx->iscp), sir = utra_level(rx->sir);
	s32 against;

	if (iscp != UTRA_HW_NO_LEVEL) {
		/* What was unknown at the last burst is taken not to have changed. */
		if (loop->iscp == UTRA_HW_NO_LEVEL)
			loop->origin += bounded(iscp);
		loop->iscp = bounded(iscp);
	}
	against = (loop->iscp == UTRA_HW_NO_LEVEL ? 0 : loop->iscp) +
		  (l1->rscp == UTRA_HW_NO_LEVEL ? 0 : utra_tdd_path_loss(l1) / UTRA_CENTI_DB);

	loop->paused = !(rx->flags & UTRA_HW_TDD_RX_BURST) || sir == UTRA_HW_NO_LEVEL;
	if (loop->paused)
		return bounded(loop->origin + loop->steps - against);
	loop->origin = bounded(sir) + against;
	loop->steps = 0;
	loop->measured = true;
	return bounded(sir);
}

static void step_loop(const struct utra_l1 *l1, struct utra_tdd_dl_loop *loop,
		      const struct utra_dl_channel_params *params,
		      const struct utra_hw_tdd_measurement *rx)
{
	bool pair = params->tstd && loop->measured;
	s16 sir = estimate(l1, loop, rx);
	int step = params->tpc_step * 100;
	s32 excess;

	if (!loop->measured)
		return;

	/* In halves of 0.01 dB, so that TSTD's mean of two is exact */
	excess = sir + (pair ? loop->sir : sir) - 2 * (loop->target / UTRA_CENTI_DB);
	loop->sir = sir;
	loop->news |= !loop->paused;
	if (!loop->paused)
		loop->excess = clamp_t(s32, loop->excess + excess, -MOST_EXCESS, MOST_EXCESS);
	loop->up = (loop->news ? loop->excess : excess) <= 0;
	if (!l1->tdd.sent)
		return;

	loop->excess = 0;
	loop->news = false;
	if (loop->paused)
		loop->steps = bounded(loop->steps + (loop->up ? step : -step));
}

void utra_tdd_dl_power_step(struct utra_l1 *l1, const struct utra_hw_tdd_rx *rx,
			    struct utra_hw_tdd_tx *tx)
{
	unsigned int i, set = l1->plan->tdd.downlink;

	utra_tdd_each(i, set) {
		struct utra_tdd_dl_loop *loop = &l1->tdd.downlink[i];

		step_loop(l1, loop, &l1->plan->params.dl_channel[i], &rx->downlink[i]);
		tx->tpc_up |= loop->up << i;
		tx->sir_target[i] = cpu_to_le16(loop->target / UTRA_CENTI_DB);
	}
}

void utra_tdd_dl_power_finish(struct utra_l1 *l1, const struct utra_hw_tdd_rx *rx)
{
	unsigned int i, set = l1->plan->tdd.downlink;

	utra_tdd_each(i, set) {
		const struct utra_hw_tdd_measurement *blocks = &rx->downlink[i];
		s16 bler = l1->plan->params.dl_channel[i].bler_target;
		struct utra_tdd_dl_loop *loop = &l1->tdd.downlink[i];
		bool near = loop->measured && loop->sir + REACH >= loop->target / UTRA_CENTI_DB;

		if (utra_given(bler) && (blocks->crc_good || blocks->crc_bad))
			loop->target = utra_tdd_outer_loop(loop->target, blocks->crc_good,
							   near ? blocks->crc_bad : 0, bler);
	}
}
