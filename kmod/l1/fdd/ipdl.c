// SPDX-License-Identifier: GPL-2.0-only
/* Idle periods in the downlink (8). */
#include "l1/fdd/sfn.h"

#define BURST_UNIT_FRAMES	256
#define NO_PERIOD		U32_MAX

static int build_bursts(struct utra_ipdl_plan *ipdl, const struct utra_ipdl_params *params,
			struct utra_refusal *why)
{
	static const char rule[] =
		"burst mode needs all of ipdl.burst-start, ipdl.burst-length and ipdl.burst-freq";

	if (!utra_given(params->burst_start))
		return utra_refuse(why, IPDL, 0, BURST_START, rule);
	if (!utra_given(params->burst_length))
		return utra_refuse(why, IPDL, 0, BURST_LENGTH, rule);
	if (!utra_given(params->burst_freq))
		return utra_refuse(why, IPDL, 0, BURST_FREQ, rule);

	ipdl->first = params->burst_start * BURST_UNIT_FRAMES;
	ipdl->period = params->burst_freq * BURST_UNIT_FRAMES;
	ipdl->count = params->burst_length;
	return 0;
}

static int ipdl_build(struct utra_plan *plan, struct utra_refusal *why)
{
	const struct utra_ipdl_params *params = &plan->params.ipdl;
	struct utra_ipdl_plan *ipdl = &plan->fdd.ipdl;
	unsigned int m, rand = params->seed;

	if (!params->present)
		return 0;

	*ipdl = (struct utra_ipdl_plan){ .period = UTRA_SFNS, .count = UTRA_SFNS };
	for (m = 0; m < UTRA_IPDL_POSITIONS; m++) {
		ipdl->position[m] = rand % (UTRA_FRAME_UNITS - params->length) + params->offset;
		rand = (106 * rand + 1283) % 6075;
	}
	if (utra_given(params->burst_start) || utra_given(params->burst_length) ||
	    utra_given(params->burst_freq))
		return build_bursts(ipdl, params, why);
	return 0;
}

static void ipdl_activate(struct utra_l1 *l1, const struct utra_plan *old, bool new_channel)
{
	l1->fdd.ipdl.sfn = UTRA_SFNS;
	utra_option_run(l1, UTRA_OPTION_IPDL, l1->plan->params.ipdl.present);
}

/* The start of the idle period that 8.3 counts from frame @sfn, if there is one */
static u32 period_of_frame(const struct utra_plan *plan, int sfn)
{
	const struct utra_ipdl_plan *ipdl = &plan->fdd.ipdl;
	unsigned int spacing = plan->params.ipdl.spacing, frames, x;
	u32 start;

	if (sfn < ipdl->first)
		return NO_PERIOD;
	frames = (sfn - ipdl->first) % ipdl->period;
	x = frames / spacing;
	if (frames % spacing || !x || x > ipdl->count)
		return NO_PERIOD;

	start = sfn * UTRA_FRAME_UNITS + ipdl->position[x % UTRA_IPDL_POSITIONS];
	return start < UTRA_SFN_UNITS ? start : NO_PERIOD;
}

/*
 * IP_Offset can push a period into the next frame, and an uplink slot can reach
 * into it too. Of three frames in a row at most one has a period.
 */
static u32 period_near(const struct utra_plan *plan, int sfn)
{
	u32 start = NO_PERIOD;
	int frame;

	for (frame = sfn - 1; frame <= sfn + 1 && start == NO_PERIOD; frame++)
		start = period_of_frame(plan, frame);
	return start;
}

static void ipdl_slot(struct utra_l1 *l1, const struct utra_input *in, struct utra_output *out)
{
	struct utra_ipdl *ipdl = &l1->fdd.ipdl;
	u32 now = utra_sfn_time(l1);

	if (ipdl->sfn != now / UTRA_FRAME_UNITS) {
		ipdl->sfn = now / UTRA_FRAME_UNITS;
		ipdl->start = period_near(l1->plan, ipdl->sfn);
	}
	if (ipdl->start - now >= UTRA_SLOT_UNITS)
		return;

	out->idle_period = (struct utra_hw_idle_period){
		.sfn = cpu_to_le16(ipdl->start / UTRA_FRAME_UNITS),
		.symbol = ipdl->start % UTRA_FRAME_UNITS,
		.length = min_t(u32, l1->plan->params.ipdl.length, UTRA_SFN_UNITS - ipdl->start),
		.wait = ipdl->start - now,
	};
	out->command.ext |= cpu_to_le16(UTRA_HW_EXT_IDLE_PERIOD);
	l1->counters.idle_periods++;
}

const struct utra_option utra_ipdl_option = {
	.build = ipdl_build,
	.activate = ipdl_activate,
	.slot = ipdl_slot,
};
