/* SPDX-License-Identifier: GPL-2.0-only */
/* The downlink's quality over the windows of 4.3.1.2. */
#ifndef UTRA_L1_FDD_QUALITY_H
#define UTRA_L1_FDD_QUALITY_H

#include "l1/procedure.h"

#define UTRA_QUALITY_FRAMES	16	/* 160 ms */
#define UTRA_QUALITY_SLOTS	240
#define UTRA_FIRST_PHASE_FRAMES	4	/* the 40 ms window */
#define UTRA_FIRST_PHASE_SLOTS	(UTRA_FIRST_PHASE_FRAMES * UTRA_FRAME_SLOTS)
#define UTRA_SETTLING_FRAMES	16	/* from establishment to the second phase */

/* TPC error rates added over some slots, in the mailbox's unit */
struct utra_errors {
	u32 sum;
	u16 slots;
};

/**
 * struct utra_quality - TPC error rates of the slots in which the field was present
 * @partial: of the frame in progress
 * @frames: of the last 16 whole frames
 * @slots: of the last 240 such slots
 * @next_frame: where in @frame the next goes
 * @next_slot: where in @slot the next goes
 * @frame: the parts of @frames
 * @slot: the parts of @slots
 */
struct utra_quality {
	struct utra_errors partial;
	struct utra_errors frames;
	struct utra_errors slots;
	u8 next_frame;
	u8 next_slot;
	struct utra_errors frame[UTRA_QUALITY_FRAMES];
	u16 slot[UTRA_QUALITY_SLOTS];
};

/* Empties the windows, or fills them with a @perfect past. */
void utra_quality_reset(struct utra_quality *quality, bool perfect);
void utra_quality_add(struct utra_quality *quality, u16 tpc_error);
void utra_quality_end_frame(struct utra_quality *quality);

/* Over the last @frames whole frames */
struct utra_errors utra_quality_recent(const struct utra_quality *quality, unsigned int frames);

/* Thresholds are in 0.1 %. An empty window is neither better nor worse. */
static inline bool utra_errors_below(struct utra_errors errors, u32 threshold)
{
	return errors.sum < errors.slots * threshold * (UTRA_HW_ERROR_SCALE / 1000);
}

static inline bool utra_errors_above(struct utra_errors errors, u32 threshold)
{
	return errors.sum > errors.slots * threshold * (UTRA_HW_ERROR_SCALE / 1000);
}

#endif /* UTRA_L1_FDD_QUALITY_H */
