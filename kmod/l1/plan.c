// SPDX-License-Identifier: GPL-2.0-only
/* From a configuration to a plan: what every mode shares. */
#include "l1/l1.h"

/* dBm, by enum utra_ue_power_class (TS 25.101 6.2.1, TS 25.102 6.2.1); 0 for no such class */
static const s8 class_power[][UTRA_UE_POWER_CLASS_4 + 1] = {
	[UTRA_UE_MODE_FDD] = { 33, 27, 24, 23, 21 },
	[UTRA_UE_MODE_LCR_TDD] = { 33, 24, 21, 0, 27 },
};

/* The board's word is bounded, since it comes from a device. */
#define LEAST_BOARD_POWER	(-100 * 1000)
#define MOST_BOARD_POWER	(100 * 1000)

static int plan_limits(struct utra_plan *plan, const struct utra_board *board,
		       struct utra_refusal *why)
{
	const struct utra_ue_params *ue = &plan->params.ue;
	s32 limit = clamp_t(s32, board->max_power, LEAST_BOARD_POWER, MOST_BOARD_POWER);

	if (ue->min_power > ue->max_power)
		return utra_refuse(why, UE, 0, MIN_POWER,
				   "ue.min-power must not be above ue.max-power");

	limit = min_t(s32, limit * UTRA_MILLI_DB, ue->max_power * UTRA_DB);
	if (utra_given(ue->power_class)) {
		s32 most = class_power[ue->mode][ue->power_class] * UTRA_DB;

		if (!most)
			return utra_refuse(why, UE, 0, POWER_CLASS,
					   "ue.power-class 3bis needs ue.mode fdd");
		limit = min_t(s32, limit, most);
	}
	plan->max_power = limit;
	plan->min_power = min_t(s32, limit, ue->min_power * UTRA_DB);
	return 0;
}

int utra_plan_build(struct utra_plan *plan, const struct utra_board *board,
		    struct utra_refusal *why)
{
	int err;

	err = utra_params_check(&plan->params, why);
	if (err)
		return err;
	err = plan_limits(plan, board, why);
	if (err)
		return err;
	if (plan->params.sync.qin > plan->params.sync.qout)
		return utra_refuse(why, SYNC, 0, QIN, "sync.qin must not be above sync.qout");

	if (plan->params.ue.mode == UTRA_UE_MODE_LCR_TDD) {
		if (!(board->capabilities & UTRA_HW_CAP_LCR_TDD))
			return utra_refuse(why, UE, 0, MODE,
					   "ue.mode lcr-tdd needs an accelerator that declares it");
		return utra_tdd_build(plan, why);
	}
	if (!(board->capabilities & UTRA_HW_CAP_FDD))
		return utra_refuse(why, UE, 0, MODE,
				   "ue.mode fdd needs an accelerator that declares FDD");
	return utra_fdd_build(plan, why);
}

int utra_plan_may_follow(const struct utra_plan *plan, const struct utra_plan *running,
			 struct utra_refusal *why)
{
	if (plan->params.ue.mode == running->params.ue.mode)
		return 0;
	return utra_refuse(why, UE, 0, MODE, "ue.mode cannot change while the device runs");
}

void utra_plan_setup(const struct utra_plan *plan, struct utra_hw_setup *setup)
{
	memset(setup, 0, sizeof(*setup));
	setup->mode = plan->params.ue.mode;
	setup->uarfcn = cpu_to_le16(plan->params.ue.uarfcn);
	if (setup->mode == UTRA_UE_MODE_LCR_TDD)
		utra_tdd_setup(plan, &setup->tdd);
	else
		utra_fdd_setup(plan, setup);
}
