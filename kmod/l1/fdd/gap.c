// SPDX-License-Identifier: GPL-2.0-only
/* Transmission gap pattern sequences (TS 25.215 6.1.1.2, TS 25.212 4.4.4). */
#include "l1/engine.h"

#define FRAME_MASK		((1U << UTRA_FRAME_SLOTS) - 1)
#define HALF_SF_SIR		30	/* 0.1 dB (5.2.1.3) */
#define ENDLESS			S32_MAX

static bool shape_gap(struct utra_gap_shape *shape, unsigned int start, unsigned int length)
{
	shape->frame = start / UTRA_FRAME_SLOTS;
	shape->length = length;
	shape->slots = utra_run(start % UTRA_FRAME_SLOTS, length);
	return hweight32(shape->slots & FRAME_MASK) <= UTRA_MAX_IDLE_SLOTS &&
	       hweight32(shape->slots & ~FRAME_MASK) <= UTRA_MAX_IDLE_SLOTS;
}

static int last_frame(const struct utra_gap_shape *shape)
{
	return shape->frame + (shape->slots > FRAME_MASK);
}

static int build_sequence(const struct utra_gap_params *gap, unsigned int i,
			  struct utra_gap_shape shape[2], struct utra_refusal *why)
{
	bool second = gap->tgd != UTRA_GAP_TGD_NONE;

	if (!shape_gap(&shape[0], gap->tgsn, gap->tgl1))
		return utra_refuse(why, GAP, i, TGL1,
				   "gap.tgsn and gap.tgl1 must take at most 7 slots from a frame");
	shape[0].sir = gap->delta_sir1;
	shape[0].sir_after = gap->delta_sir_after1;

	if (second) {
		if (!shape_gap(&shape[1], gap->tgsn + gap->tgd,
			       utra_given(gap->tgl2) ? gap->tgl2 : gap->tgl1))
			return utra_refuse(why, GAP, i, TGL2,
					   "gap.tgd and gap.tgl2 must take at most 7 slots from a frame");
		if (shape[1].frame <= last_frame(&shape[0]))
			return utra_refuse(why, GAP, i, TGD,
					   "gap.tgd must keep the two gaps out of the same frame");
		shape[1].sir = utra_given(gap->delta_sir2) ? gap->delta_sir2 : gap->delta_sir1;
		shape[1].sir_after = utra_given(gap->delta_sir_after2) ? gap->delta_sir_after2 :
									 gap->delta_sir_after1;
	}
	if (last_frame(&shape[second]) >= gap->tgpl)
		return utra_refuse(why, GAP, i, TGPL, "gap.tgpl must be long enough for its gaps");
	return 0;
}

int utra_gap_build(struct utra_plan *plan, struct utra_refusal *why)
{
	unsigned int i;

	for (i = 0; i < UTRA_MAX_GAPS; i++) {
		const struct utra_gap_params *gap = &plan->params.gap[i];
		int err;

		if (!gap->present)
			continue;
		err = build_sequence(gap, i, plan->fdd.gap.shape[i], why);
		if (err)
			return err;
		/* Outside CELL_DCH the sequences are only stored. */
		if (gap->active && plan->fdd.links.count)
			plan->fdd.gap.active |= BIT(i);
	}
	return 0;
}

/* Enters the @slots of a gap that fall in frame @view. */
static void place(struct utra_l1 *l1, unsigned int view, unsigned int sequence,
		  const struct utra_gap_shape *shape, u32 slots, bool starts)
{
	const struct utra_gap_params *params = &l1->plan->params.gap[sequence];
	struct utra_gap *gap = &l1->fdd.gap;
	struct utra_gap_frame *frame = &gap->frame[view];
	u64 bits = (u64)slots << view * UTRA_FRAME_SLOTS;
	bool dpch = !l1->plan->fdd.links.fractional;

	frame->length = shape->length;
	frame->sequence = sequence;
	frame->rpp = params->rpp;
	frame->itp = params->itp;
	if (params->direction != UTRA_GAP_DIRECTION_DOWNLINK)
		gap->uplink |= bits;
	if (params->direction == UTRA_GAP_DIRECTION_UPLINK)
		return;

	gap->downlink |= bits;
	if (starts && dpch && params->frame_type == UTRA_GAP_FRAME_TYPE_B)
		bits &= bits - 1;
	gap->no_tpc |= bits;
	if (!dpch)
		return;
	if (params->dl_method == UTRA_GAP_DL_METHOD_SF_2)
		frame->sir = HALF_SF_SIR;
	if (starts) {
		frame->sir += shape->sir;
		frame->sir_after = shape->sir_after;
	}
}

static void fill_frame(struct utra_l1 *l1, unsigned int view)
{
	struct utra_gap *gap = &l1->fdd.gap;
	struct utra_gap_frame *frame = &gap->frame[view];
	unsigned int rest;

	*frame = (struct utra_gap_frame){ };
	for (rest = gap->running; rest; rest &= rest - 1) {
		unsigned int i = __ffs(rest), position, part;
		const struct utra_gap_shape *shape = l1->plan->fdd.gap.shape[i];
		s32 age = gap->age[i] + (int)view - UTRA_GAP_PRESENT;
		u32 slots;

		if (age < 0 || age >= gap->end[i])
			continue;
		position = age % l1->plan->params.gap[i].tgpl;
		if (shape[1].slots && position >= shape[1].frame)
			shape++;
		part = position - shape->frame;
		slots = part < 2 ? shape->slots >> part * UTRA_FRAME_SLOTS & FRAME_MASK : 0;
		if (!slots)
			continue;

		/* TS 25.331 8.2.11.2: of two that overlap, the higher-numbered one goes. */
		if (frame->length) {
			frame->stopped |= BIT(i);
			gap->end[i] = age;
		} else {
			place(l1, view, i, shape, slots, !part);
		}
	}
}

static void summarise(struct utra_gap *gap)
{
	const struct utra_gap_frame *frame = &gap->frame[UTRA_GAP_PRESENT];
	unsigned int idle = gap->uplink >> UTRA_FRAME_SLOTS & FRAME_MASK;

	gap->any = gap->uplink | gap->downlink;
	gap->sir_offset = gap->any ? 10 * (frame->sir + frame[-1].sir_after) : 0;
	/* A frame has one gap at most. */
	gap->idle_slots = idle ? __fls(idle) - __ffs(idle) + 1 : 0;
}

static bool same_gaps(const struct utra_plan *plan, const struct utra_plan *old)
{
	return plan->fdd.gap.active == old->fdd.gap.active &&
	       plan->fdd.links.fractional == old->fdd.links.fractional &&
	       !memcmp(plan->params.gap, old->params.gap, sizeof(plan->params.gap));
}

bool utra_gap_activate(struct utra_l1 *l1, const struct utra_plan *old)
{
	const struct utra_plan *plan = l1->plan;
	struct utra_gap *gap = &l1->fdd.gap;
	unsigned int rest, view;

	if (!plan->fdd.gap.active && !gap->running)
		return false;
	if (old && same_gaps(plan, old))
		return false;

	gap->running &= plan->fdd.gap.active;
	for (rest = plan->fdd.gap.active; rest; rest &= rest - 1) {
		unsigned int i = __ffs(rest);
		const struct utra_gap_params *params = &plan->params.gap[i];

		/* A sequence that is unchanged keeps its count, or stays ended. */
		if (!old || !(old->fdd.gap.active & BIT(i)) ||
		    memcmp(params, &old->params.gap[i], sizeof(*params))) {
			gap->running |= BIT(i);
			gap->age[i] = -((params->tgcfn + UTRA_SFNS - l1->frame) % UTRA_CFNS);
		}
		gap->end[i] = params->tgprc ? params->tgprc * params->tgpl : ENDLESS;
	}

	gap->uplink &= FRAME_MASK;
	gap->downlink &= FRAME_MASK;
	gap->no_tpc &= FRAME_MASK;
	for (view = UTRA_GAP_PRESENT; view < UTRA_GAP_FRAMES; view++)
		fill_frame(l1, view);
	summarise(gap);
	return true;
}

noinline void utra_gap_next_frame(struct utra_l1 *l1)
{
	struct utra_gap *gap = &l1->fdd.gap;
	unsigned int rest, view;

	if (!gap->running && !gap->any)
		return;

	for (rest = gap->running; rest; rest &= rest - 1) {
		unsigned int i = __ffs(rest);

		if (++gap->age[i] == l1->plan->params.gap[i].tgpl && gap->end[i] == ENDLESS)
			gap->age[i] = 0;
	}
	gap->uplink >>= UTRA_FRAME_SLOTS;
	gap->downlink >>= UTRA_FRAME_SLOTS;
	gap->no_tpc >>= UTRA_FRAME_SLOTS;
	for (view = 0; view < UTRA_GAP_FRAMES - 1; view++)
		gap->frame[view] = gap->frame[view + 1];
	fill_frame(l1, view);
	summarise(gap);
}

noinline void utra_gap_frame_events(struct utra_l1 *l1)
{
	struct utra_gap *gap = &l1->fdd.gap;
	const struct utra_gap_frame *frame = &gap->frame[UTRA_GAP_PRESENT];
	unsigned int rest;

	for (rest = gap->running; rest; rest &= rest - 1) {
		unsigned int i = __ffs(rest);

		if (gap->age[i] < gap->end[i])
			continue;
		gap->running &= ~BIT(i);
		if (frame->stopped & BIT(i))
			utra_emit(l1, UTRA_EVENT_GAP_OVERLAP, 0, i, frame->sequence);
		else
			utra_emit(l1, UTRA_EVENT_GAP_END, 0, i, 0);
	}
}

u32 utra_gap_timeline(u64 gaps, int start, unsigned int length)
{
	/* Units from that of timeline bit 0, less a timeline's worth so as to stay positive */
	int origin = start - (UTRA_NOW + UTRA_TIMELINE_BITS) * UTRA_SUBFRAME_UNITS +
		     UTRA_FRAME_UNITS;
	u64 line = 0;

	while (gaps) {
		/* Adding a gap's first bit carries past its last. */
		u64 past = gaps + (gaps & -gaps);
		unsigned int from = __ffs64(gaps) * UTRA_SLOT_UNITS - origin;
		unsigned int to = __ffs64(past) * UTRA_SLOT_UNITS - origin;

		line |= BIT_ULL((to - 1) / UTRA_SUBFRAME_UNITS + 1) -
			BIT_ULL((from - length) / UTRA_SUBFRAME_UNITS + 1);
		gaps &= past;
	}
	return line >> UTRA_TIMELINE_BITS;
}

void utra_gap_snapshot(const struct utra_l1 *l1, struct utra_snapshot *snapshot)
{
	const struct utra_gap *gap = &l1->fdd.gap;

	snapshot->gap_sequences = hweight32(gap->running);
	snapshot->compressed = !!gap->frame[UTRA_GAP_PRESENT].length;
}
