/* SPDX-License-Identifier: GPL-2.0-only */
/* Frames, subframes and slots, and sets of subframes near the present one. */
#ifndef UTRA_L1_TIME_H
#define UTRA_L1_TIME_H

#include "l1/decibel.h"

#define UTRA_FRAME_SLOTS	15
#define UTRA_FRAME_SUBFRAMES	5
#define UTRA_SUBFRAME_SLOTS	3
#define UTRA_SECOND_FRAMES	100
#define UTRA_CFNS		256
#define UTRA_SFNS		4096
/* Every pattern length of clauses 6A and 6C divides this. */
#define UTRA_CFN_SUBFRAMES	(UTRA_CFNS * UTRA_FRAME_SUBFRAMES)

/* Channels are offset from each other in units of 256 chips. */
#define UTRA_UNIT_CHIPS		256
#define UTRA_SLOT_UNITS		10
#define UTRA_SUBFRAME_UNITS	30
#define UTRA_FRAME_UNITS	150
/* The uplink follows the downlink by T0, 1024 chips. */
#define UTRA_T0_UNITS		4

/*
 * A timeline is a u32 with a bit for each subframe. Bit UTRA_NOW is the present
 * uplink subframe, or the subframe with its number on another channel. Every
 * timeline is shifted down by one when an uplink subframe starts.
 */
#define UTRA_NOW		4
#define UTRA_TIMELINE_BITS	32

/* @length subframes from bit @from; @length is below 32 */
static inline u32 utra_run(unsigned int from, unsigned int length)
{
	return ((1U << length) - 1) << from;
}

#define UTRA_FOR_EVER		U16_MAX

/**
 * struct utra_timer - a timeline for spells longer than it can show
 * @line: the timeline
 * @beyond: subframes set past its end, or UTRA_FOR_EVER
 */
struct utra_timer {
	u32 line;
	u16 beyond;
};

static inline void utra_timer_set(struct utra_timer *timer, unsigned int from, unsigned int length)
{
	unsigned int room = UTRA_TIMELINE_BITS - from;

	if (length < room) {
		timer->line |= utra_run(from, length);
		return;
	}
	timer->line |= U32_MAX << from;
	if (likely(length != UTRA_FOR_EVER))
		length -= room;
	if (length > timer->beyond)
		timer->beyond = length;
}

static inline void utra_timer_shift(struct utra_timer *timer)
{
	timer->line >>= 1;
	if (timer->beyond) {
		timer->line |= 1U << (UTRA_TIMELINE_BITS - 1);
		timer->beyond -= timer->beyond != UTRA_FOR_EVER;
	}
}

/**
 * struct utra_pattern - bursts that start where (subframe - offset) mod cycle is 0
 * @line: the timeline with a burst starting at bit 0
 * @shift: added to a subframe's number, gives the position of bit 0 in the cycle
 * @cycle: subframes; 0 for a pattern with no bursts
 * @burst: subframes
 */
struct utra_pattern {
	u32 line;
	u16 shift;
	u8 cycle;
	u8 burst;
};

static inline struct utra_pattern utra_pattern(int offset, unsigned int cycle, unsigned int burst)
{
	struct utra_pattern pattern = {
		.shift = UTRA_CFN_SUBFRAMES - UTRA_NOW - offset,
		.cycle = cycle,
		.burst = burst,
	};
	unsigned int bit;

	for (bit = 0; cycle && bit < UTRA_TIMELINE_BITS; bit += cycle)
		pattern.line |= utra_run(bit, burst);
	return pattern;
}

static inline u32 utra_pattern_line(const struct utra_pattern *pattern, unsigned int subframe)
{
	unsigned int position, next;

	if (!pattern->cycle)
		return 0;
	position = (subframe + pattern->shift) % pattern->cycle;
	next = pattern->cycle - position;
	return (position < pattern->burst ? utra_run(0, pattern->burst - position) : 0) |
	       (next < UTRA_TIMELINE_BITS ? pattern->line << next : 0);
}

/**
 * struct utra_beat - something that happens once a subframe, off the uplink's grid
 * @phase: in this slot of an uplink subframe
 * @bit: to the subframe that then has this bit in a timeline
 */
struct utra_beat {
	u8 phase;
	u8 bit;
};

/* For subframe q it happens in uplink slot 3q + @slot. */
static inline struct utra_beat utra_beat(int slot)
{
	int behind = utra_floor_div(slot, UTRA_SUBFRAME_SLOTS);

	return (struct utra_beat){ slot - behind * UTRA_SUBFRAME_SLOTS, UTRA_NOW - behind };
}

#endif /* UTRA_L1_TIME_H */
