// SPDX-License-Identifier: GPL-2.0-only
/*
 * Closed loop mode 1 (7.2). The average of table 9's phases over two slots is
 * w2 = (+-1 +- j) / 2: an even slot's bit sets the sign of the real part, an odd
 * slot's that of the imaginary part. Keeping the newest bit of each kind is all
 * that the rules for the frame's end (7.2.1) and for gaps (7.2.3) ask.
 */
#include "l1/engine.h"

/* @weight with its real (@part 0) or imaginary part made @negative or positive */
static u8 with_sign(u8 weight, unsigned int part, bool negative)
{
	static const u8 table[2][2][4] = {
		{ { 1, 1, 7, 7 }, { 3, 3, 5, 5 } },
		{ { 1, 3, 3, 1 }, { 7, 5, 5, 7 } },
	};

	return table[part][negative][(weight & UTRA_HW_WEIGHT_PHASE) / 2];
}

/* 1 if the best phase, less the slot's rotation, is above pi/2 and at most 3 pi/2 */
static bool quantise(const struct utra_diversity_slot *slot, bool odd)
{
	s32 along = odd ? slot->im : slot->re, across = odd ? -slot->re : slot->im;

	return along < 0 || (!along && across < 0);
}

bool utra_mode1_slot(struct utra_diversity *div, const struct utra_diversity_slot *slot, u8 links)
{
	unsigned int odd = slot->number & 1, rest;
	bool bit;

	/* With no estimate the last bit of its kind is repeated (7.2.3.1), or 0 (7.2.4.1). */
	if (slot->measured)
		div->word = (div->word & ~BIT(odd)) | quantise(slot, odd) << odd;
	bit = div->word & BIT(odd);

	for (rest = links; rest; rest &= rest - 1) {
		struct utra_diversity_link *link = &div->link[__ffs(rest)];

		link->live |= !slot->gap;
		if (link->live && slot->sent)
			link->asked[0] = with_sign(link->asked[0], odd, bit);
	}
	return bit;
}

/* The two-hypothesis test, on the part that the newest feedback in these pilots set */
u8 utra_mode1_verify(struct utra_l1 *l1, unsigned int link, const s8 *pilot)
{
	const struct utra_diversity_link *state = &l1->fdd.diversity.link[link];
	unsigned int timing = l1->plan->params.link[link].closed_loop_timing;
	unsigned int part = (l1->slot + UTRA_FRAME_SLOTS - 1 - timing) % UTRA_FRAME_SLOTS & 1;
	bool negative = with_sign(state->asked[timing], part, true) == state->asked[timing];

	if ((negative ? pilot[part] : -pilot[part]) >= l1->plan->fdd.diversity.overrule) {
		negative = !negative;
		l1->counters.feedback_overruled++;
	}
	return with_sign(state->verified, part, negative);
}
