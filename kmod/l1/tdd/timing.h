/* SPDX-License-Identifier: GPL-2.0-only */
/* Closed-loop uplink synchronisation (TS 25.224 5.2.4 to 5.2.6). */
#ifndef UTRA_L1_TDD_TIMING_H
#define UTRA_L1_TDD_TIMING_H

#include "l1/tdd/frame.h"

/**
 * struct utra_tdd_clock - the timing of one uplink timeslot, or of the HS-SICHs
 * @advance: eighths of a chip
 * @step: k of the last command
 * @votes: commands since the last adjustment, by UTRA_HW_SS_* less 1
 */
struct utra_tdd_clock {
	s16 advance;
	u8 step;
	u8 votes[3];
};

/* The HS-SICHs' place in the array, where no uplink timeslot is */
#define UTRA_TDD_SICH_CLOCK	0

struct utra_tdd_timing {
	struct utra_tdd_clock clock[UTRA_TDD_UL_TIMESLOTS];
};

/* Gives every timeslot this advance, and forgets the commands so far. */
void utra_tdd_timing_set(struct utra_l1 *l1, s32 advance);
void utra_tdd_timing_activate(struct utra_l1 *l1, const struct utra_plan *old, bool handover);
void utra_tdd_timing_step(struct utra_l1 *l1, const struct utra_hw_tdd_rx *rx,
			  const struct utra_hw_tdd_hs_rx *hs);

/* That of the first uplink channel */
s16 utra_tdd_advance(const struct utra_l1 *l1);

#endif /* UTRA_L1_TDD_TIMING_H */
