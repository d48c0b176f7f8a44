// SPDX-License-Identifier: GPL-2.0-only
/* The uplink inner loop, with its gaps (5.1.2.1 to 5.1.2.4). */
#include "l1/engine.h"

#define MAX_RECOVERY_SLOTS	7
#define MAX_RECOVERY_STEP	(3 * UTRA_DB)
/* Far below anything that a transmitter can do; it only keeps sums in range. */
#define LEAST_POWER		(-200 * UTRA_DB)
#define MAX_PENDING		(200 * UTRA_DB)

int utra_power_build(struct utra_plan *plan, struct utra_refusal *why)
{
	const struct utra_power_params *params = &plan->params.power;
	struct utra_power_plan *power = &plan->fdd.power;

	power->step = (params->algorithm == 2 ? 1 : params->step) * UTRA_DB;
	power->delta_step = power->step / 32 * 31;
	power->reliable = params->reliability * UTRA_HW_LLR_PER_NAT / 100;
	return 0;
}

void utra_power_restart(struct utra_power *power, bool revert)
{
	bool had_handover = power->had_handover;
	s32 before = power->before_handover;

	if (!revert && power->known) {
		had_handover = true;
		before = power->dpcch - power->pilot_offset;
	}
	*power = (struct utra_power){
		.dpcch = before,
		.total = S32_MIN,
		.before_handover = before,
		.known = revert && had_handover,
		.fresh = true,
		.had_handover = had_handover,
	};
}

void utra_power_assume(struct utra_power *power, s32 dpcch)
{
	*power = (struct utra_power){ .dpcch = dpcch, .total = S32_MIN, .known = true };
}

/* With @algorithm_1, that is used whatever is configured; the cycle of five goes on. */
static inline int derive(struct utra_l1 *l1, const s8 *soft, u8 heard, bool algorithm_1)
{
	const struct utra_power_params *params = &l1->plan->params.power;
	const struct utra_links_plan *links = &l1->plan->fdd.links;
	struct utra_fdd *fdd = &l1->fdd;

	if (unlikely(params->algorithm == 2)) {
		int command;

		algorithm_1 |= fdd->dtx.enabled ||
			       fdd->sync.transmitter == UTRA_STATUS_TRANSMITTER_PREAMBLE;
		command = utra_tpc_algorithm_2(&fdd->power.tpc, links, soft,
					       algorithm_1 ? 0 : heard, l1->slot);
		if (!algorithm_1)
			return command;
	}
	if (!heard)
		return 0;
	return utra_tpc_algorithm_1(links, soft, heard, l1->plan->fdd.power.reliable);
}

static void add_step(struct utra_power *power, s32 step, u8 why)
{
	if (!step)
		return;
	power->pending = utra_clamp(power->pending + step, -MAX_PENDING, MAX_PENDING);
	power->why |= why;
}

static void ordinary_step(struct utra_l1 *l1, const s8 *soft)
{
	const struct utra_power_params *params = &l1->plan->params.power;
	struct utra_power *power = &l1->fdd.power;
	u8 why = l1->fdd.uplink ? UTRA_HW_STEP_TPC : UTRA_HW_STEP_RESUME;
	s32 size = l1->plan->fdd.power.step;

	if (l1->fdd.dtx.enabled)
		power->recovery = 0;
	power->command = derive(l1, soft, l1->fdd.heard, power->recovery);
	if (unlikely(power->recovery)) {
		power->recovery--;
		why = UTRA_HW_STEP_RECOVERY;
		if (params->algorithm == 1)
			size = min_t(s32, 2 * size, MAX_RECOVERY_STEP);
	}
	add_step(power, power->command * size, why);
	power->feeds_delta = l1->fdd.uplink && l1->fdd.heard;
}

/* Of an uplink gap, only the first slot's command counts. */
static void gap_step(struct utra_l1 *l1, const s8 *soft, bool first)
{
	struct utra_power *power = &l1->fdd.power;

	power->command = derive(l1, soft, first ? l1->fdd.heard : 0, false);
	if (first) {
		power->gap_command = power->command;
		power->feeds_delta = l1->fdd.heard;
	}
}

/* The first slot after a gap takes Delta_RESUME in place of its own command. */
static void resume_step(struct utra_l1 *l1, const s8 *soft, bool after_uplink)
{
	const struct utra_params *params = &l1->plan->params;
	struct utra_fdd *fdd = &l1->fdd;
	const struct utra_gap_frame *gap = &fdd->gap.frame[UTRA_GAP_PRESENT - !l1->slot];
	struct utra_power *power = &fdd->power;
	s32 step = power->gap_command * l1->plan->fdd.power.step;
	bool dtx = fdd->dtx.enabled;

	if (dtx && !params->dtx.gap_tpc)
		step = 0;
	if (!dtx && gap->itp)
		step = power->delta;
	if (!dtx && gap->rpp)
		power->recovery = min_t(u8, gap->length, MAX_RECOVERY_SLOTS);

	/* Its command still counts in algorithm 2's cycle and in the recursion. */
	power->command = derive(l1, soft, fdd->heard, power->recovery);
	add_step(power, step, UTRA_HW_STEP_RESUME);
	power->gap_command = 0;
	power->after_gap = true;
	if (after_uplink)
		power->delta = 0;
	else
		power->feeds_delta = fdd->uplink && fdd->heard;
}

/* 5.1.2.3. Returns false if no gap has a say in this slot. */
static noinline bool compressed_step(struct utra_l1 *l1, const s8 *soft)
{
	const struct utra_gap *gap = &l1->fdd.gap;
	bool after_uplink = utra_gap_in(gap->uplink, l1->slot - 1);
	bool in_uplink = utra_gap_in(gap->uplink, l1->slot);
	bool in_downlink = utra_gap_in(gap->downlink, l1->slot);

	if (in_uplink || in_downlink)
		l1->fdd.power.recovery = 0;

	if (in_uplink)
		gap_step(l1, soft, !after_uplink);
	else if (after_uplink || (!in_downlink && utra_gap_in(gap->downlink, l1->slot - 1)))
		resume_step(l1, soft, after_uplink);
	else
		return false;
	return true;
}

void utra_power_step(struct utra_l1 *l1, const s8 *soft)
{
	struct utra_fdd *fdd = &l1->fdd;
	struct utra_power *power = &fdd->power;

	power->command = 0;
	power->feeds_delta = false;
	power->scaled <<= 1;

	/* Off or frozen, the power stays where it was (5.1.2.2.1.1). */
	if (unlikely(power->fresh || !utra_sync_follows_tpc(&fdd->sync))) {
		power->tpc = (struct utra_tpc){ };
		power->gap_command = 0;
		power->recovery = 0;
		power->pending = 0;
		power->why = 0;
		return;
	}
	if (likely(!fdd->gap.near) || !compressed_step(l1, soft))
		ordinary_step(l1, soft);
}

/* TS 25.331 8.5.3. With no RSCP measured, the least power is the safe guess. */
static s32 open_loop(const struct utra_l1 *l1)
{
	if (l1->rscp == UTRA_HW_NO_LEVEL)
		return LEAST_POWER;
	return l1->plan->params.dpch.power_offset * UTRA_DB - l1->rscp * UTRA_CENTI_DB;
}

void utra_power_send(struct utra_l1 *l1, struct utra_hw_command *cmd)
{
	struct utra_power *power = &l1->fdd.power;
	s32 pilot_offset = utra_format(l1)->power_offset;
	s32 floor = min_t(s32, l1->plan->min_power, power->total);

	if (unlikely(power->total == S32_MIN)) {
		if (!power->known) {
			power->dpcch = open_loop(l1);
			power->pilot_offset = pilot_offset;
			power->why = UTRA_HW_STEP_OPEN_LOOP;
		}
		floor = l1->plan->min_power;
		if (!power->fresh)
			floor = min_t(s32, floor, power->dpcch + utra_limit_gain(&power->limit, cmd));
		power->known = true;
	}
	if (unlikely(pilot_offset != power->pilot_offset)) {
		add_step(power, pilot_offset - power->pilot_offset, UTRA_HW_STEP_PILOT);
		power->pilot_offset = pilot_offset;
	}

	cmd->why_step = power->why;
	power->dpcch = max_t(s32, power->dpcch + power->pending, LEAST_POWER);
	power->total = utra_limit_apply(l1, &power->limit, cmd, &power->dpcch, floor);
	power->scaled |= !!(cmd->why_step & (UTRA_HW_STEP_MAX_POWER | UTRA_HW_STEP_MIN_POWER));
	power->pending = 0;
	power->why = 0;
	power->fresh = false;

	cmd->dpcch_power = cpu_to_le32(utra_milli_db(power->dpcch));
	cmd->total_power = cpu_to_le32(utra_milli_db(power->total));
}

/* delta_i = 15/16 delta_(i-1) - 31/32 TPC_cmd_i Delta_TPC k_sc */
static void update_delta(struct utra_power *power, s32 delta_step)
{
	power->delta -= power->delta / 16;
	if (unlikely(power->delta_restarts)) {
		power->delta = 0;
		power->delta_restarts = false;
	}
	if ((power->scaled & 3) != 3)
		power->delta -= power->command * delta_step;
}

void utra_power_finish(struct utra_l1 *l1)
{
	struct utra_power *power = &l1->fdd.power;

	if (power->command > 0)
		l1->counters.tpc_up++;
	else if (power->command < 0)
		l1->counters.tpc_down++;
	if (power->feeds_delta)
		update_delta(power, l1->plan->fdd.power.delta_step);
	if (unlikely(power->after_gap)) {
		power->after_gap = false;
		power->delta_restarts = true;
	}
}

void utra_power_snapshot(const struct utra_l1 *l1, struct utra_snapshot *snapshot)
{
	const struct utra_power *power = &l1->fdd.power;

	if (power->total == S32_MIN)
		return;
	snapshot->dpcch_power = utra_milli_db(power->dpcch);
	snapshot->total_power = utra_milli_db(power->total);
	snapshot->headroom = utra_milli_db(l1->plan->max_power - power->dpcch);
}
