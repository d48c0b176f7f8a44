/* SPDX-License-Identifier: GPL-2.0-only */
/* The serving cell's P-CCPCH time (4.2.1), from which its common channels are timed. */
#ifndef UTRA_L1_FDD_SFN_H
#define UTRA_L1_FDD_SFN_H

#include "l1/engine.h"

#define UTRA_SFN_UNITS		(UTRA_SFNS * UTRA_FRAME_UNITS)

/* Units, which are CPICH symbols, from the start of SFN 0 to the start of this slot */
static inline u32 utra_sfn_time(const struct utra_l1 *l1)
{
	u32 uplink = l1->fdd.frame_offset + UTRA_T0_UNITS, frame;

	/* A common E-DCH delays the P-CCPCH's slots, and their count goes on. */
	if (!l1->plan->fdd.links.count)
		return l1->number % (UTRA_SFNS * UTRA_FRAME_SLOTS) * UTRA_SLOT_UNITS +
		       uplink % UTRA_SLOT_UNITS;

	/* TS 25.331 8.5.15. The link's frame offset is DOFF's part below a frame. */
	frame = l1->frame + l1->plan->params.dpch.doff / (UTRA_FRAME_UNITS * UTRA_UNIT_CHIPS);
	return (frame * UTRA_FRAME_UNITS + l1->slot * UTRA_SLOT_UNITS + uplink) % UTRA_SFN_UNITS;
}

#endif /* UTRA_L1_FDD_SFN_H */
