/* SPDX-License-Identifier: GPL-2.0-only */
/* Transmission gap pattern sequences (TS 25.215 6.1.1.2, TS 25.212 4.4.4). */
#ifndef UTRA_L1_FDD_GAP_H
#define UTRA_L1_FDD_GAP_H

#include "l1/procedure.h"

/**
 * struct utra_gap_shape - one gap of a pattern
 * @slots: a bit for each of its slots, from the start of @frame; 0 for no gap
 * @frame: of the pattern, in which it starts
 * @length: slots
 * @sir: offset of the downlink SIR target in that frame, 0.1 dB
 * @sir_after: and in the next
 */
struct utra_gap_shape {
	u32 slots;
	u8 frame;
	u8 length;
	u8 sir;
	u8 sir_after;
};

struct utra_gap_plan {
	u8 active;		/* a bit for each sequence */
	struct utra_gap_shape shape[UTRA_MAX_GAPS][2];
};

/**
 * struct utra_gap_frame - the gap of one frame
 * @length: of the whole gap, in slots; 0 for none
 * @sequence: to which it belongs
 * @stopped: the sequences that stop here because they overlap it
 * @rpp: recovery period power control mode
 * @itp: initial transmit power mode
 * @sir: offset of the downlink SIR target in this frame, 0.1 dB
 * @sir_after: and in the next
 */
struct utra_gap_frame {
	u8 length;
	u8 sequence;
	u8 stopped;
	u8 rpp;
	u8 itp;
	u8 sir;
	u8 sir_after;
};

/* The frames in view: the last, the present and two to come */
#define UTRA_GAP_FRAMES		4
#define UTRA_GAP_PRESENT	1
/* The furthest slot that an HS-DSCH transmission can touch, from the one in which it starts */
#define UTRA_GAP_NEAR		6

/**
 * struct utra_gap - the gaps around the present frame
 * @uplink: a bit for each slot in view that is in an uplink gap
 * @downlink: likewise
 * @no_tpc: the downlink slots that lack their TPC field
 * @any: there is a gap in view
 * @near: there is one from the last slot to UTRA_GAP_NEAR after this
 * @sir_offset: of the downlink target in the present frame, 0.01 dB
 * @idle_slots: in the present uplink frame
 * @running: the sequences that wait for their TGCFN or have not ended
 * @frame: the frames in view
 * @age: frames from each sequence's start to the present one
 * @end: the age at which it stops
 */
struct utra_gap {
	u64 uplink;
	u64 downlink;
	u64 no_tpc;
	bool any;
	bool near;
	s16 sir_offset;
	u8 idle_slots;
	u8 running;
	struct utra_gap_frame frame[UTRA_GAP_FRAMES];
	s32 age[UTRA_MAX_GAPS];
	s32 end[UTRA_MAX_GAPS];
};

int utra_gap_build(struct utra_plan *plan, struct utra_refusal *why);

/* Returns false if the gaps in view are as they were. */
bool utra_gap_activate(struct utra_l1 *l1, const struct utra_plan *old);
void utra_gap_next_frame(struct utra_l1 *l1);
void utra_gap_frame_events(struct utra_l1 *l1);
void utra_gap_snapshot(const struct utra_l1 *l1, struct utra_snapshot *snapshot);

/* Slots count from the start of the present frame: -15 to 44 are in view. */
static inline bool utra_gap_in(u64 gaps, int slot)
{
	return gaps >> (UTRA_FRAME_SLOTS + slot) & 1;
}

static inline bool utra_gap_in_subframe(u64 gaps, int first_slot)
{
	return gaps >> (UTRA_FRAME_SLOTS + first_slot) & utra_run(0, UTRA_SUBFRAME_SLOTS);
}

/* At the start of each @slot. Most slots then need no other test. */
static inline void utra_gap_look(struct utra_gap *gap, unsigned int slot)
{
	gap->near = (gap->uplink | gap->downlink) >> (UTRA_FRAME_SLOTS - 1 + slot) &
		    utra_run(0, UTRA_GAP_NEAR + 2);
}

/* For the last slot, this or the next */
static inline bool utra_gap_has_tpc(const struct utra_gap *gap, int slot)
{
	return likely(!gap->near) || !utra_gap_in(gap->no_tpc, slot);
}

/* Whether @length units, from unit @start of the present frame, touch one of @gaps */
static inline bool utra_gap_touches(u64 gaps, int start, unsigned int length)
{
	unsigned int from = start + UTRA_FRAME_UNITS;
	unsigned int first = from / UTRA_SLOT_UNITS, last = (from + length - 1) / UTRA_SLOT_UNITS;

	return gaps >> first & utra_run(0, last - first + 1);
}

/*
 * The timeline of the subframes in which @length units touch one of @gaps, where
 * those of the subframe at bit UTRA_NOW begin at unit @start of the present frame.
 */
u32 utra_gap_timeline(u64 gaps, int start, unsigned int length);

static inline bool utra_gap_touches_downlink(const struct utra_gap *gap, int start,
					     unsigned int length)
{
	return utra_gap_touches(gap->downlink, start + UTRA_T0_UNITS, length);
}

#endif /* UTRA_L1_FDD_GAP_H */
