// SPDX-License-Identifier: GPL-2.0-only
/* Uplink transmit timing (4.3.4, TS 25.133 7.1 and 7.2). */
#include "l1/engine.h"

#define EIGHTHS		8
#define VALID_RANGE	(148 * EIGHTHS)
/* An eighth of a chip in 100 ms: the most allowed, a quarter in 200 ms, in finer steps */
#define STEP_SLOTS	150
/* Keeps the snapshot's thousandths of a chip in range */
#define MAX_SHIFT	(1 << 23)

void utra_timing_activate(struct utra_l1 *l1, bool new_channel)
{
	const struct utra_links_plan *links = &l1->plan->fdd.links;
	struct utra_timing *timing = &l1->fdd.timing;

	if (new_channel)
		*timing = (struct utra_timing){ };
	/* The reference stays the same for as long as it is in the active set. */
	if (new_channel || !(links->present & BIT(timing->reference))) {
		timing->reference = links->serving;
		timing->lateness = 0;
	}
	timing->drifted &= links->present;
}

void utra_timing_slot(struct utra_l1 *l1, struct utra_hw_command *cmd)
{
	struct utra_timing *timing = &l1->fdd.timing;

	if (timing->wait) {
		timing->wait--;
	} else if (timing->lateness) {
		cmd->timing_step = timing->lateness > 0 ? 1 : -1;
		timing->lateness -= cmd->timing_step;
		timing->shift = clamp_t(s32, timing->shift + cmd->timing_step, -MAX_SHIFT, MAX_SHIFT);
		timing->wait = STEP_SLOTS - 1;
	}
}

void utra_timing_finish(struct utra_l1 *l1, const struct utra_input *in)
{
	struct utra_timing *timing = &l1->fdd.timing;
	unsigned int rest;

	if (likely(!(in->report.ext & cpu_to_le16(UTRA_HW_EXT_TIMING))))
		return;

	for (rest = l1->plan->fdd.links.present; rest; rest &= rest - 1) {
		unsigned int link = __ffs(rest);
		int lateness = utra_level(in->timing.lateness[link]);

		if (lateness == UTRA_HW_NO_LEVEL)
			continue;
		/* A step made in this very slot is not in the measurement yet. */
		if (link == timing->reference && timing->wait != STEP_SLOTS - 1)
			timing->lateness = lateness;

		if (abs(lateness) <= VALID_RANGE) {
			timing->drifted &= ~BIT(link);
		} else if (!(timing->drifted & BIT(link))) {
			timing->drifted |= BIT(link);
			utra_emit(l1, UTRA_EVENT_LINK_DRIFT, 0, link, lateness / EIGHTHS);
		}
	}
}

void utra_timing_snapshot(const struct utra_l1 *l1, struct utra_snapshot *snapshot)
{
	snapshot->timing_shift = l1->fdd.timing.shift * (1000 / EIGHTHS);
}
