// SPDX-License-Identifier: GPL-2.0-only
/*
 * Closed loop mode 2 (R99 8.3). A message is three phase bits and a power bit.
 * Both power splits give the cross term the same factor, so the best phase and
 * the best split can be found apart.
 */
#include "l1/engine.h"

#define MESSAGE_BITS	4
#define PHASE_BITS	3
#define PHASES		8
#define HALF_TURN	4
/* The message that starts here is cut short of its power bit. */
#define LAST_MESSAGE	12

/* 1 and cos 45 degrees */
#define AXIS		65536
#define DIAGONAL	46341

/* Table 12 is a Gray code that counts up from 180 degrees in steps of 45. */
static u8 bits_of(unsigned int phase)
{
	unsigned int steps = (phase + HALF_TURN) % PHASES;

	return steps ^ steps >> 1;
}

/* Where only the first @known bits count, the table has the first phase that begins so. */
static u8 phase_of(unsigned int bits, unsigned int known)
{
	unsigned int steps = bits ^ bits >> 1 ^ bits >> 2;

	return ((steps & ~utra_run(0, PHASE_BITS - known)) + HALF_TURN) % PHASES;
}

/* The best phase bits that begin with the first @fixed of @sent; the lowest of equals */
static u8 best_phase(const struct utra_diversity_slot *slot, unsigned int sent, unsigned int fixed)
{
	static const s32 cosine[PHASES] = {
		AXIS, DIAGONAL, 0, -DIAGONAL, -AXIS, -DIAGONAL, 0, DIAGONAL
	};
	unsigned int choices = BIT(PHASE_BITS - fixed), first = sent & ~(choices - 1);
	unsigned int bits, best = first;
	s64 most = 0;

	for (bits = first; bits < first + choices; bits++) {
		unsigned int phase = phase_of(bits, PHASE_BITS);
		s64 power = (s64)slot->re * cosine[phase] +
			    (s64)slot->im * cosine[(phase + PHASES - 2) % PHASES];

		if (bits == first || power > most) {
			most = power;
			best = bits;
		}
	}
	return best;
}

static void refine(struct utra_diversity *div, const struct utra_diversity_slot *slot,
		   unsigned int position)
{
	bool power = slot->number < LAST_MESSAGE ? slot->imbalance > 0 : div->word & 1;

	div->word = best_phase(slot, div->word >> 1, position) << 1 | power;
}

/* A cell takes each bit in place of the last one in that position. */
static void take_bit(struct utra_diversity_link *link, unsigned int position, bool bit)
{
	unsigned int phase = link->asked[0] & UTRA_HW_WEIGHT_PHASE, mask;

	if (position == PHASE_BITS) {
		link->asked[0] = phase | (bit ? UTRA_HW_WEIGHT_FIRST : UTRA_HW_WEIGHT_SECOND);
		return;
	}
	mask = BIT(PHASE_BITS - 1 - position);
	link->known = max_t(u8, link->known, position + 1);
	link->asked[0] &= ~UTRA_HW_WEIGHT_PHASE;
	link->asked[0] |= phase_of((bits_of(phase) & ~mask) | (bit ? mask : 0), link->known);
}

bool utra_mode2_slot(struct utra_diversity *div, const struct utra_diversity_slot *slot, u8 links)
{
	unsigned int position = slot->number % MESSAGE_BITS, rest;
	bool broken = slot->gap || !slot->sent, bit;

	/* After a gap the first bit is sent until a message period begins (8.3.3.1). */
	div->aligned = !broken && (div->aligned || !position);
	if (!broken && !div->aligned)
		position = 0;
	if (slot->measured)
		refine(div, slot, position);
	bit = div->word >> (MESSAGE_BITS - 1 - position) & 1;

	for (rest = links; rest; rest &= rest - 1) {
		struct utra_diversity_link *link = &div->link[__ffs(rest)];

		if (broken) {
			link->known = 0;
			link->asked[0] &= UTRA_HW_WEIGHT_PHASE;
		} else {
			take_bit(link, position, bit);
		}
	}
	return bit;
}
