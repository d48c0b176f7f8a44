/* SPDX-License-Identifier: GPL-2.0-only */
/* Discontinuous transmission and special bursts (TS 25.224 5.4). */
#ifndef UTRA_L1_TDD_DTX_H
#define UTRA_L1_TDD_DTX_H

#include "l1/tdd/frame.h"

#define UTRA_TDD_CCTRCHS	8

/**
 * struct utra_tdd_dtx - which uplink CCTrCHs send; the sets have a bit for each
 * @offered: those for which the MAC has data
 * @wanted: what @offered becomes at @due
 * @waiting: a request waits for @due
 * @data: those with transport blocks in this frame
 * @special: those with a special burst in this frame
 * @fresh: those with no transport block since they were set up or reconfigured
 * @initial: frames for which @fresh ones go on with special bursts once in sync
 * @due: SFN'
 * @pause: of each, frames until its next special burst
 */
struct utra_tdd_dtx {
	u8 offered;
	u8 wanted;
	bool waiting;
	u8 data;
	u8 special;
	u8 fresh;
	u8 initial;
	u16 due;
	u8 pause[UTRA_TDD_CCTRCHS];
};

/* Begins the special bursts of an establishment or a reconfiguration. */
void utra_tdd_dtx_restart(struct utra_l1 *l1);
u8 utra_tdd_dtx_request(struct utra_l1 *l1, const struct utra_hw_request *request,
			unsigned int ahead);
void utra_tdd_dtx_step(struct utra_l1 *l1);

/* The UTRA_HW_BURST_* of an uplink channel in this sub-frame */
u8 utra_tdd_dtx_burst(const struct utra_l1 *l1, unsigned int channel);

#endif /* UTRA_L1_TDD_DTX_H */
