// SPDX-License-Identifier: GPL-2.0-only
/* Compressed mode as the Node B sees it (5.1.2.3, 5.2.1.3; TS 25.215 6.1.1). */
#include "gaps.h"
#include "feature.h"

#define FRAMES_AHEAD	3
#define HALF_SF_DB	3

struct gaps {
	u8 running;
	u32 first_frame[UTRA_MAX_GAPS];
};

static void add_gap(struct gap_frame *f, s64 start, int length, int delta, int delta_after)
{
	/* @start counts slots from the beginning of the frame. */
	if (start >= NET_FRAME_SLOTS || start < -NET_FRAME_SLOTS)
		return;

	if (start >= 0) {
		f->slots |= (BIT(length) - 1) << start & (BIT(NET_FRAME_SLOTS) - 1);
		f->starts |= BIT(start);
		f->coding_db += delta / 10.0;
	} else {
		f->slots |= (BIT(length) - 1) >> -start;
		f->coding_db += delta_after / 10.0;
	}
}

struct gap_frame gap_frame_of(const struct utra_gap_params *gap, s64 frame)
{
	int length2 = utra_given(gap->tgl2) ? gap->tgl2 : gap->tgl1;
	int delta2 = utra_given(gap->delta_sir2) ? gap->delta_sir2 : gap->delta_sir1;
	int after2 = utra_given(gap->delta_sir_after2) ? gap->delta_sir_after2 :
							 gap->delta_sir_after1;
	s64 last = frame / gap->tgpl;
	struct gap_frame f = { };

	for (s64 pattern = last ? last - 1 : 0; frame >= 0 && pattern <= last; pattern++) {
		s64 start = (pattern * gap->tgpl - frame) * NET_FRAME_SLOTS + gap->tgsn;

		if (gap->tgprc && pattern >= gap->tgprc)
			break;
		add_gap(&f, start, gap->tgl1, gap->delta_sir1, gap->delta_sir_after1);
		if (gap->tgd != UTRA_GAP_TGD_NONE)
			add_gap(&f, start + gap->tgd, length2, delta2, after2);
	}
	return f;
}

double gap_pilot_offset(unsigned int slot_format, unsigned int slots)
{
	/* Formats with a TFCI give it one pilot bit in format A, two in B (TS 25.211 table 2). */
	int pilots = slot_format == 0 ? 6 : 5;

	if (slots == NET_FRAME_SLOTS || (slot_format != 0 && slot_format != 2 && slot_format != 5))
		return 0;
	return net_db((double)pilots / (pilots - (slots >= 10 ? 1 : 2)));
}

static void configure(struct net *net, void *state, const struct utra_params *old)
{
	struct gaps *gaps = state;

	for (int i = 0; i < UTRA_MAX_GAPS; i++) {
		const struct utra_gap_params *gap = &net->params->gap[i];

		if (old && !memcmp(gap, &old->gap[i], sizeof(*gap)))
			continue;
		gaps->running &= ~BIT(i);
		if (gap->present && gap->active) {
			gaps->running |= BIT(i);
			gaps->first_frame[i] = net->frame + (u8)(gap->tgcfn - net->frame);
		}
	}
}

static void add_offsets(struct net *net, const struct utra_gap_params *gap,
			const struct gap_frame *f)
{
	double coding_db = net->cpc.enabled ? 0 : f->coding_db;

	if (gap->direction != UTRA_GAP_DIRECTION_DOWNLINK)
		net->gaps.ul_offset_db += coding_db;
	if (gap->direction == UTRA_GAP_DIRECTION_UPLINK || net_fdpch(net))
		return;

	net->gaps.dl_offset_db += coding_db;
	if (f->slots && gap->dl_method == UTRA_GAP_DL_METHOD_SF_2)
		net->gaps.dl_offset_db += HALF_SF_DB;
	if (gap->frame_type == UTRA_GAP_FRAME_TYPE_B)
		net->gaps.tpc_kept |= f->starts;
}

/* Of two sequences with gaps in one frame the later stops. Returns those that go on. */
static u8 add_frame(struct net *net, const struct gaps *gaps, u8 running, unsigned int ahead)
{
	bool taken = false;

	net_for_each(i, running) {
		const struct utra_gap_params *gap = &net->params->gap[i];
		struct gap_frame f;
		u64 slots;

		f = gap_frame_of(gap, (s64)net->frame + ahead - gaps->first_frame[i]);
		if (f.slots && taken) {
			running &= ~BIT(i);
			continue;
		}
		taken |= f.slots;

		slots = (u64)f.slots << ahead * NET_FRAME_SLOTS;
		if (gap->direction != UTRA_GAP_DIRECTION_DOWNLINK)
			net->gaps.uplink |= slots;
		if (gap->direction != UTRA_GAP_DIRECTION_UPLINK)
			net->gaps.downlink |= slots;
		if (!ahead)
			add_offsets(net, gap, &f);
	}
	return running;
}

static void transmit(struct net *net, void *state)
{
	struct gaps *gaps = state;
	unsigned int idle;
	u8 running;

	if (net->slot)
		return;

	net->gaps = (struct net_gaps){ };
	running = add_frame(net, gaps, gaps->running, 0);
	gaps->running = running;
	for (int ahead = 1; ahead < FRAMES_AHEAD; ahead++)
		running = add_frame(net, gaps, running, ahead);

	idle = hweight32(net->gaps.uplink & (BIT(NET_FRAME_SLOTS) - 1));
	net->gaps.ul_offset_db += gap_pilot_offset(net->params->dpch.slot_format,
						   NET_FRAME_SLOTS - idle);
}

static const struct net_feature gaps_feature = {
	.name = "gaps",
	.order = NET_ORDER_CELLS + 20,
	.size = sizeof(struct gaps),
	.configure = configure,
	.transmit = transmit,
};
NET_FEATURE(gaps_feature);
