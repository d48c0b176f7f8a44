// SPDX-License-Identifier: GPL-2.0-only
/* The limit on the total power of a timeslot (TS 25.224 5.1.1). */
#include "l1/engine.h"

#define MAX_BURSTS	(UTRA_HW_TDD_UL_CHANNELS + UTRA_HW_TDD_CARRIERS + 1)
/* Powers are added as integers in which the strongest is this much over 1. */
#define RESOLUTION	(80 * UTRA_DB)

struct timeslot {
	struct utra_hw_burst *burst[MAX_BURSTS];
	unsigned int count;
};

static s32 power_of(const struct utra_hw_burst *burst)
{
	return (s32)le32_to_cpu(burst->power) * UTRA_MILLI_DB;
}

static s32 total_of(const struct timeslot *slot)
{
	s32 top = power_of(slot->burst[0]);
	unsigned int i;
	u32 sum = 0;

	if (slot->count == 1)
		return top;
	for (i = 1; i < slot->count; i++)
		top = max_t(s32, top, power_of(slot->burst[i]));
	for (i = 0; i < slot->count; i++)
		sum += utra_from_db(RESOLUTION + power_of(slot->burst[i]) - top);
	return top + utra_to_db(sum) - RESOLUTION;
}

/* Cuts all its bursts by the same number of dB, if need be. Returns the total. */
static s32 limit_timeslot(struct utra_l1 *l1, const struct timeslot *slot)
{
	s32 total = total_of(slot), excess = total - l1->plan->max_power;
	unsigned int i;

	if (excess <= 0)
		return total;
	l1->counters.max_power_slots++;
	for (i = 0; i < slot->count; i++)
		slot->burst[i]->power =
			cpu_to_le32(utra_milli_db(power_of(slot->burst[i]) - excess));
	return l1->plan->max_power;
}

/* A shifted UpPCH lies in the traffic timeslots. */
static bool overlaps(const struct utra_hw_tdd_tx *tx, const struct utra_hw_burst *burst)
{
	int start = UTRA_TDD_TS1_START + (burst->timeslot - 1) * UTRA_TDD_TIMESLOT -
		    (s16)le16_to_cpu(burst->advance);
	int signature = (s16)le16_to_cpu(tx->uppch_start);

	return signature < start + UTRA_TDD_TIMESLOT && start < signature + UTRA_TDD_SYNC_UL;
}

static void list_bursts(const struct utra_l1 *l1, struct utra_output *out, struct timeslot *all)
{
	unsigned int i, set = l1->tdd.sent;

	all->count = 0;
	utra_tdd_each(i, set)
		all->burst[all->count++] = &out->tdd_tx.uplink[i];
	set = l1->tdd.hs.sent;
	utra_tdd_each(i, set)
		all->burst[all->count++] = &out->tdd_hs_tx.carrier[i].burst;
	if (out->tdd_tx.message.flags)
		all->burst[all->count++] = &out->tdd_tx.message;
}

/* A signature and a message never share a sub-frame, so there is room for either. */
static void gather(struct utra_hw_tdd_tx *tx, const struct timeslot *all, unsigned int number,
		   struct timeslot *slot)
{
	bool signature = false;
	unsigned int i;

	slot->count = 0;
	for (i = 0; i < all->count; i++) {
		if (all->burst[i]->timeslot != number)
			continue;
		slot->burst[slot->count++] = all->burst[i];
		signature |= tx->uppch.flags && overlaps(tx, all->burst[i]);
	}
	if (signature)
		slot->burst[slot->count++] = &tx->uppch;
}

s32 utra_tdd_limit(struct utra_l1 *l1, struct utra_output *out)
{
	struct utra_hw_tdd_tx *tx = &out->tdd_tx;
	unsigned int i, timeslots = 0;
	struct timeslot all, slot;
	s32 peak = UTRA_ABSENT;

	list_bursts(l1, out, &all);
	for (i = 0; i < all.count; i++)
		timeslots |= BIT(all.burst[i]->timeslot);

	utra_tdd_each(i, timeslots) {
		s32 total;

		gather(tx, &all, i, &slot);
		total = limit_timeslot(l1, &slot);
		peak = max_t(s32, peak, total);
	}
	return tx->uppch.flags ? max_t(s32, peak, power_of(&tx->uppch)) : peak;
}
