// SPDX-License-Identifier: GPL-2.0-only
/* S-CCPCH soft combining (4.2.2). */
#include "l1/fdd/sfn.h"

#define FRAME_MS	10

static int check_channel(const struct utra_params *params, unsigned int i,
			 struct utra_refusal *why)
{
	const struct utra_sccpch_params *channel = &params->sccpch[i];
	unsigned int other;

	if (!params->sccpch[0].present)
		return utra_refuse_section(why, SCCPCH, i,
					   "an S-CCPCH needs sccpch.0 to be combined with");
	if (channel->code >= params->combining.sf)
		return utra_refuse(why, SCCPCH, i, CODE, "sccpch.code must be below combining.sf");
	if (!i && channel->delay)
		return utra_refuse(why, SCCPCH, i, DELAY,
				   "sccpch.0 is the reference, so its delay must be 0");
	if (!i && channel->n_periods)
		return utra_refuse(why, SCCPCH, i, PERIODS,
				   "sccpch.0 is always received, so it has no periods");
	for (other = 0; other < i; other++)
		if (params->sccpch[other].present &&
		    params->sccpch[other].scrambling_code == channel->scrambling_code)
			return utra_refuse(why, SCCPCH, i, SCRAMBLING_CODE,
					   "each sccpch.scrambling-code must be another cell's");
	return 0;
}

/* Adds S-CCPCH @i to @duration frames of each of its cycles. */
static void add_period(struct utra_plan *plan, unsigned int i, unsigned int start,
		       unsigned int duration)
{
	const struct utra_sccpch_params *channel = &plan->params.sccpch[i];
	unsigned int step, since;

	for (step = 0; step < UTRA_COMBINING_STEPS; step++) {
		since = UTRA_SFNS + step * UTRA_COMBINING_STEP - channel->cycle_offset - start;
		if (since % channel->cycle < duration)
			plan->fdd.sccpch.set[step] |= BIT(i);
	}
}

static int build_periods(struct utra_plan *plan, unsigned int i, struct utra_refusal *why)
{
	const struct utra_sccpch_params *channel = &plan->params.sccpch[i];
	unsigned int frames = plan->fdd.sccpch.frames, k;

	if (channel->cycle_offset >= channel->cycle || channel->cycle_offset % frames)
		return utra_refuse(why, SCCPCH, i, CYCLE_OFFSET,
				   "sccpch.cycle-offset must be whole TTIs, and below the cycle");
	if (!channel->n_periods)
		add_period(plan, i, 0, channel->cycle);

	for (k = 0; k < channel->n_periods; k += 2) {
		unsigned int start = channel->periods[k];
		unsigned int duration = channel->periods[k + 1];

		if (start % frames || duration % frames)
			return utra_refuse(why, SCCPCH, i, PERIODS,
					   "sccpch.periods must be whole TTIs and multiples of 4");
		if (start + duration > channel->cycle)
			return utra_refuse(why, SCCPCH, i, PERIODS,
					   "sccpch.periods must end within sccpch.cycle");
		add_period(plan, i, start, duration);
	}
	return 0;
}

static int check_set(const struct utra_params *params, unsigned int set, struct utra_refusal *why)
{
	s32 most = (params->combining.tti / FRAME_MS * UTRA_FRAME_UNITS + UTRA_SLOT_UNITS) *
		   UTRA_UNIT_CHIPS;
	s32 first = 0, last = 0;

	if ((int)hweight32(set) > params->combining.max_links)
		return utra_refuse(why, SCCPCH, __fls(set), PERIODS,
				   "more S-CCPCHs are combined at a time than combining.max-links");
	for (; set; set &= set - 1) {
		first = min_t(s32, first, params->sccpch[__ffs(set)].delay);
		last = max_t(s32, last, params->sccpch[__ffs(set)].delay);
		if (last - first > most)
			return utra_refuse(why, SCCPCH, __ffs(set), DELAY,
					   "sccpch.delay may differ by a TTI and a slot at most");
	}
	return 0;
}

static int sccpch_build(struct utra_plan *plan, struct utra_refusal *why)
{
	const struct utra_params *params = &plan->params;
	struct utra_sccpch_plan *sccpch = &plan->fdd.sccpch;
	unsigned int i;
	int err = 0;

	memset(sccpch, 0, sizeof(*sccpch));
	sccpch->frames = max_t(u8, params->combining.tti / FRAME_MS, UTRA_COMBINING_STEP);
	for (i = 0; !err && i < UTRA_HW_SCCPCHS; i++) {
		if (!params->sccpch[i].present)
			continue;
		sccpch->present |= BIT(i);
		err = check_channel(params, i, why) ?: build_periods(plan, i, why);
	}
	for (i = 0; !err && sccpch->present && i < UTRA_COMBINING_STEPS; i++)
		err = check_set(params, sccpch->set[i], why);
	return err;
}

static void sccpch_setup(const struct utra_plan *plan, struct utra_hw_setup *setup)
{
	unsigned int rest;

	for (rest = plan->fdd.sccpch.present; rest; rest &= rest - 1) {
		const struct utra_sccpch_params *channel = &plan->params.sccpch[__ffs(rest)];

		setup->cell.sccpch[__ffs(rest)] = (struct utra_hw_sccpch){
			.flags = UTRA_HW_SCCPCH_PRESENT,
			.frame_offset = channel->frame_offset / UTRA_UNIT_CHIPS,
			.scrambling_code = cpu_to_le16(channel->scrambling_code),
			.delay = cpu_to_le16(channel->delay / UTRA_UNIT_CHIPS),
			.code = channel->code,
			.log2_sf = __ffs(plan->params.combining.sf),
		};
	}
}

/* Whether the S-CCPCHs of @set are the same physical channels in both */
static bool same_channels(const struct utra_params *a, const struct utra_params *b,
			  unsigned int set)
{
	if (a->ue.uarfcn != b->ue.uarfcn || a->combining.sf != b->combining.sf ||
	    a->combining.tti != b->combining.tti)
		return false;
	for (; set; set &= set - 1) {
		const struct utra_sccpch_params *x = &a->sccpch[__ffs(set)];
		const struct utra_sccpch_params *y = &b->sccpch[__ffs(set)];

		if (x->present != y->present || x->scrambling_code != y->scrambling_code ||
		    x->code != y->code || x->frame_offset != y->frame_offset ||
		    x->delay != y->delay)
			return false;
	}
	return true;
}

static void sccpch_activate(struct utra_l1 *l1, const struct utra_plan *old, bool new_channel)
{
	struct utra_sccpch *sccpch = &l1->fdd.sccpch;

	if (old && sccpch->set && !same_channels(&l1->plan->params, &old->params, sccpch->set))
		sccpch->broken = true;
	utra_option_run(l1, UTRA_OPTION_SCCPCH, l1->plan->fdd.sccpch.present || sccpch->broken);
}

static void sccpch_slot(struct utra_l1 *l1, const struct utra_input *in, struct utra_output *out)
{
	const struct utra_sccpch_plan *plan = &l1->plan->fdd.sccpch;
	struct utra_sccpch *sccpch = &l1->fdd.sccpch;
	u32 offset = l1->plan->params.sccpch[0].frame_offset / UTRA_UNIT_CHIPS;
	/* The last unit of this slot, in the frames of S-CCPCH 0 */
	u32 end = utra_sfn_time(l1) + UTRA_SLOT_UNITS - 1 + UTRA_SFN_UNITS - offset;
	u16 sfn = end / UTRA_FRAME_UNITS % UTRA_SFNS;
	u8 set = 0;

	if (end % (plan->frames * UTRA_FRAME_UNITS) < UTRA_SLOT_UNITS)
		set = plan->set[sfn / UTRA_COMBINING_STEP % UTRA_COMBINING_STEPS];
	if (!set && !sccpch->broken)
		return;

	if (set != sccpch->set || sccpch->broken)
		utra_emit(l1, UTRA_EVENT_COMBINING_PERIOD, 0, set, 0);
	*sccpch = (struct utra_sccpch){ .set = set };
	out->combining = (struct utra_hw_combining){
		.sfn = cpu_to_le16(sfn),
		.set = set,
		.frames = set ? plan->frames : 0,
	};
	out->command.ext |= cpu_to_le16(UTRA_HW_EXT_COMBINING);
	utra_option_run(l1, UTRA_OPTION_SCCPCH, plan->present);
}

static void sccpch_snapshot(const struct utra_l1 *l1, struct utra_snapshot *snapshot)
{
	if (l1->fdd.sccpch.set)
		snapshot->combined_sccpchs = l1->fdd.sccpch.set;
}

const struct utra_option utra_sccpch_option = {
	.build = sccpch_build,
	.setup = sccpch_setup,
	.activate = sccpch_activate,
	.slot = sccpch_slot,
	.snapshot = sccpch_snapshot,
};
