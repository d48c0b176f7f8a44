/* SPDX-License-Identifier: GPL-2.0-only */
/* The 5 ms sub-frame (TS 25.221 5A.1). Times are in eighths of a chip. */
#ifndef UTRA_L1_TDD_FRAME_H
#define UTRA_L1_TDD_FRAME_H

#include "l1/procedure.h"

#define UTRA_TDD_FRAME_SUBFRAMES	2
/* SFN' counts sub-frames modulo this. */
#define UTRA_TDD_SUBFRAMES		(UTRA_SFNS * UTRA_TDD_FRAME_SUBFRAMES)
/* Uplink timeslots are numbered from 1 to below this. */
#define UTRA_TDD_UL_TIMESLOTS		6

#define UTRA_TDD_CHIP			8
#define UTRA_TDD_TIMESLOT		(864 * UTRA_TDD_CHIP)
#define UTRA_TDD_SYNC_UL		(128 * UTRA_TDD_CHIP)
/* From the start of the DwPTS to those of the UpPTS and of timeslot 1 */
#define UTRA_TDD_UPPTS_START		(192 * UTRA_TDD_CHIP)
#define UTRA_TDD_TS1_START		(352 * UTRA_TDD_CHIP)

_Static_assert(UTRA_HW_SLOT_PERIOD % UTRA_TDD_SUBFRAMES == 0, "SFN' wraps with the slot number");

/* @i takes the number of each bit that is set in @set, which is used up. */
#define utra_tdd_each(i, set) \
	for (; (set) && ((i) = __ffs(set), true); (set) &= (set) - 1)

static inline struct utra_hw_burst utra_tdd_burst(s32 power, s16 advance, u8 timeslot, u8 flags)
{
	return (struct utra_hw_burst){
		.power = cpu_to_le32(utra_milli_db(power)),
		.advance = cpu_to_le16(advance),
		.timeslot = timeslot,
		.flags = flags | UTRA_HW_BURST_SEND,
	};
}

#endif /* UTRA_L1_TDD_FRAME_H */
