/* SPDX-License-Identifier: GPL-2.0-only */
/* Idle periods in the downlink (8). */
#ifndef UTRA_L1_FDD_IPDL_H
#define UTRA_L1_FDD_IPDL_H

#include "l1/procedure.h"

#define UTRA_IPDL_POSITIONS	64

/**
 * struct utra_ipdl_plan - the bursts; continuous mode has one that spans the SFN cycle
 * @first: SFN of burst 0
 * @period: frames from one burst to the next
 * @count: idle periods in a burst
 * @position: by x modulo 64, symbols after the start of its frame; up to 153
 */
struct utra_ipdl_plan {
	u16 first;
	u16 period;
	u16 count;
	u8 position[UTRA_IPDL_POSITIONS];
};

/**
 * struct utra_ipdl - the idle period at hand
 * @sfn: the frame for which @start was found
 * @start: symbols from SFN 0 of the idle period within a frame of it, or U32_MAX
 */
struct utra_ipdl {
	u16 sfn;
	u32 start;
};

#endif /* UTRA_L1_FDD_IPDL_H */
