/* SPDX-License-Identifier: GPL-2.0-only */
/* When a MAC request is for. */
#ifndef UTRA_L1_FDD_REQUEST_H
#define UTRA_L1_FDD_REQUEST_H

#include "l1/engine.h"

#define UTRA_MAX_REQUEST_LEAD	20	/* subframes */

/*
 * Finds how many subframes @ahead of the present one a request starts, on a
 * grid of @tti subframes. One for the earliest time starts @least ahead or
 * more. Returns 0, or the enum utra_cause of its refusal.
 */
static inline u8 utra_request_lead(const struct utra_fdd *fdd,
				   const struct utra_hw_request *request, unsigned int tti,
				   unsigned int least, unsigned int *ahead)
{
	if (request->flags & UTRA_HW_REQ_EARLIEST) {
		*ahead = DIV_ROUND_UP(fdd->subframe + least, tti) * tti - fdd->subframe;
		return 0;
	}
	if (request->subframe >= UTRA_FRAME_SUBFRAMES || (tti > 1 && request->subframe))
		return UTRA_CAUSE_BAD_TIME;

	*ahead = (request->cfn * UTRA_FRAME_SUBFRAMES + request->subframe + UTRA_CFN_SUBFRAMES -
		  fdd->subframe) % UTRA_CFN_SUBFRAMES;
	if (*ahead >= UTRA_CFN_SUBFRAMES / 2 || (!*ahead && fdd->phase))
		return UTRA_CAUSE_LATE;
	return *ahead > UTRA_MAX_REQUEST_LEAD ? UTRA_CAUSE_TOO_EARLY : 0;
}

#endif /* UTRA_L1_FDD_REQUEST_H */
