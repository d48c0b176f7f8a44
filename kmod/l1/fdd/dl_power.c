// SPDX-License-Identifier: GPL-2.0-only
/* Downlink TPC commands and the outer loops (5.2.1.2.1, 5.2.1.3, B.2). */
#include "l1/engine.h"

#define TRIPLET			3
#define LEAST_TARGET		(-10 * UTRA_DB)
#define MOST_TARGET		(25 * UTRA_DB)
/* The inner loop has converged when the mean SIR is no further below its target. */
#define CONVERGED		UTRA_DB
#define AVERAGING_SLOTS		16
/* The rise for a block error; good blocks undo it at the target error rate. */
#define BLOCK_ERROR_STEP	(UTRA_DB / 2)
#define BLER_SCALE		1000000
/* Per slot and 0.01 % of TPC errors over the target: 0.02 dB a frame for each 1 % */
#define TPC_ERROR_STEP		13

void utra_dl_power_activate(struct utra_l1 *l1, const struct utra_plan *old, bool new_channel)
{
	const struct utra_params *params = &l1->plan->params;
	struct utra_dl_power *dl = &l1->fdd.dl_power;

	if (new_channel)
		*dl = (struct utra_dl_power){ .up = true };
	if (new_channel || params->dpch.type != old->params.dpch.type ||
	    params->power.sir_target != old->params.power.sir_target ||
	    params->power.bler_target != old->params.power.bler_target ||
	    params->power.tpc_error_target != old->params.power.tpc_error_target)
		dl->target = params->power.sir_target * UTRA_DECI_DB;
}

void utra_dl_power_slot(struct utra_l1 *l1, const struct utra_hw_report *report,
			struct utra_hw_command *cmd)
{
	struct utra_fdd *fdd = &l1->fdd;
	struct utra_dl_power *dl = &fdd->dl_power;
	int target = dl->target / UTRA_CENTI_DB + fdd->gap.sir_offset;

	/* A slot that could not be measured counts as far too weak, and asks for more. */
	if (fdd->serving_heard) {
		dl->excess += utra_level(report->sir) - target;
		dl->news = true;
	}
	if (dl->news && (!l1->plan->params.power.dpc_mode || fdd->dtx.enabled ||
			 l1->slot % TRIPLET == 0)) {
		dl->up = dl->excess <= 0;
		dl->excess = 0;
		dl->news = false;
	}

	cmd->sir_target = cpu_to_le16(target);
	if (dl->up || fdd->sync.bad_frames)
		utra_command_flag(cmd, UTRA_HW_CMD_TPC_UP);
}

static bool converged(const struct utra_dl_power *dl)
{
	return dl->measured && dl->average >= dl->target - CONVERGED;
}

static void move_target(struct utra_dl_power *dl, s32 step)
{
	if (step < 0 || converged(dl))
		dl->target = utra_clamp(dl->target + step, LEAST_TARGET, MOST_TARGET);
}

static noinline void follow_blocks(struct utra_dl_power *dl, const struct utra_hw_report *report, u32 bler)
{
	u64 fall = div_u64((u64)report->crc_good * BLOCK_ERROR_STEP * bler,
			   max_t(u32, BLER_SCALE - bler, 1));
	unsigned int i;

	/* Each rise waits for the inner loop, so a burst of errors cannot wind it up. */
	for (i = 0; i < report->crc_bad && converged(dl) && dl->target < MOST_TARGET; i++)
		move_target(dl, BLOCK_ERROR_STEP);
	if (report->crc_good)
		move_target(dl, -(s32)clamp_t(u64, fall, 1, MOST_TARGET));
}

static void follow_slot(struct utra_l1 *l1, const struct utra_hw_report *report)
{
	const struct utra_params *params = &l1->plan->params;
	struct utra_dl_power *dl = &l1->fdd.dl_power;
	int error = le16_to_cpu(report->tpc_error);
	s32 sir = utra_level(report->sir);

	if (sir == UTRA_HW_NO_LEVEL)
		return;
	sir = (sir - l1->fdd.gap.sir_offset) * UTRA_CENTI_DB;
	dl->average = dl->measured ? dl->average + (sir - dl->average) / AVERAGING_SLOTS : sir;
	dl->measured = true;

	if (l1->plan->fdd.links.fractional && error <= UTRA_HW_ERROR_SCALE &&
	    utra_given(params->power.tpc_error_target))
		move_target(dl, (error - 10 * params->power.tpc_error_target) * TPC_ERROR_STEP);
}

void utra_dl_power_finish(struct utra_l1 *l1, const struct utra_hw_report *report)
{
	const struct utra_params *params = &l1->plan->params;

	if (l1->fdd.serving_heard)
		follow_slot(l1, report);
	if ((report->crc_good | report->crc_bad) && !l1->plan->fdd.links.fractional &&
	    utra_given(params->power.bler_target))
		follow_blocks(&l1->fdd.dl_power, report, params->power.bler_target);
}

void utra_dl_power_snapshot(const struct utra_l1 *l1, struct utra_snapshot *snapshot)
{
	const struct utra_dl_power *dl = &l1->fdd.dl_power;

	snapshot->sir_target = dl->target / UTRA_CENTI_DB;
	snapshot->converged = converged(dl);
	if (dl->measured)
		snapshot->sir = dl->average / UTRA_CENTI_DB;
}
