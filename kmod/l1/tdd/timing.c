// SPDX-License-Identifier: GPL-2.0-only
/* Closed-loop uplink synchronisation (TS 25.224 5.2.4 to 5.2.6). */
#include "l1/engine.h"

/* All that an FPACH can ask for lies within these. */
#define LEAST_ADVANCE	(-UTRA_TDD_SYNC_UL)
#define MOST_ADVANCE	(2048 * UTRA_TDD_CHIP - 1)

static s16 bounded(s32 advance)
{
	return clamp_t(s32, advance, LEAST_ADVANCE, MOST_ADVANCE);
}

s16 utra_tdd_advance(const struct utra_l1 *l1)
{
	return l1->tdd.timing.clock[l1->plan->tdd.first_timeslot].advance;
}

void utra_tdd_timing_set(struct utra_l1 *l1, s32 advance)
{
	unsigned int i;

	for (i = 0; i < UTRA_TDD_UL_TIMESLOTS; i++)
		l1->tdd.timing.clock[i] = (struct utra_tdd_clock){ .advance = bounded(advance) };
}

void utra_tdd_timing_activate(struct utra_l1 *l1, const struct utra_plan *old, bool handover)
{
	struct utra_tdd_clock *clock = l1->tdd.timing.clock;
	s16 difference = l1->plan->params.ul_sync.time_difference;
	struct utra_tdd_clock first = clock[old->tdd.first_timeslot];
	unsigned int i;

	/* A timeslot that comes into use, and a first HS-SICH, start from the first channel's. */
	for (i = 0; i < UTRA_TDD_UL_TIMESLOTS; i++)
		if (i == UTRA_TDD_SICH_CLOCK ? !old->tdd.carriers : !(old->tdd.timeslots & BIT(i)))
			clock[i] = first;
	if (!handover)
		return;

	if (!utra_given(difference))
		difference = 0;
	for (i = 0; i < UTRA_TDD_UL_TIMESLOTS; i++)
		clock[i] = (struct utra_tdd_clock){ bounded(clock[i].advance + 2 * difference) };
	utra_emit(l1, UTRA_EVENT_TDD_HANDOVER, 0, 0, utra_tdd_advance(l1));
}

static void vote(struct utra_tdd_clock *clock, u8 command, u8 step)
{
	if (command < UTRA_HW_SS_UP || command > UTRA_HW_SS_HOLD)
		return;
	clock->votes[command - 1]++;
	clock->step = step;
}

/* The command with the most votes wins; a tie changes nothing. */
static void adjust(struct utra_l1 *l1, struct utra_tdd_clock *clock, bool counted)
{
	u8 up = clock->votes[UTRA_HW_SS_UP - 1], down = clock->votes[UTRA_HW_SS_DOWN - 1];
	u8 hold = clock->votes[UTRA_HW_SS_HOLD - 1];

	if (up > down && up > hold) {
		clock->advance = bounded(clock->advance + clock->step);
		l1->counters.timing_advances += counted;
	} else if (down > up && down > hold) {
		clock->advance = bounded(clock->advance - clock->step);
		l1->counters.timing_delays += counted;
	}
	memset(clock->votes, 0, sizeof(clock->votes));
}

void utra_tdd_timing_step(struct utra_l1 *l1, const struct utra_hw_tdd_rx *rx,
			  const struct utra_hw_tdd_hs_rx *hs)
{
	const struct utra_params *params = &l1->plan->params;
	const struct utra_tdd_plan *plan = &l1->plan->tdd;
	struct utra_tdd_clock *clock = l1->tdd.timing.clock;
	unsigned int i, set = plan->uplink, detected = l1->tdd.hs.active;

	utra_tdd_each(i, set) {
		u8 timeslot = params->ul_channel[i].timeslot;

		vote(&clock[timeslot], rx->ss[i], params->ul_sync.step);
		if (!detected && timeslot == plan->first_timeslot)
			vote(&clock[UTRA_TDD_SICH_CLOCK], rx->ss[i], params->ul_sync.step);
	}
	utra_tdd_each(i, detected)
		vote(&clock[UTRA_TDD_SICH_CLOCK], hs->carrier[i].ss, plan->sich_step);

	if (utra_tdd_subframe(l1) % params->ul_sync.frequency)
		return;
	set = plan->timeslots | BIT(UTRA_TDD_SICH_CLOCK);
	utra_tdd_each(i, set)
		adjust(l1, &clock[i], i != UTRA_TDD_SICH_CLOCK);
}
