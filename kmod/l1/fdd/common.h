/* SPDX-License-Identifier: GPL-2.0-only */
/* Holding a common E-DCH resource in CELL_FACH or idle mode (6.1A steps 9 and 10). */
#ifndef UTRA_L1_FDD_COMMON_H
#define UTRA_L1_FDD_COMMON_H

#include "l1/procedure.h"

enum utra_common_stage {
	UTRA_COMMON_NONE,
	UTRA_COMMON_GRANTED,	/* the uplink is about to start */
	UTRA_COMMON_HELD,
};

/**
 * struct utra_common - a common E-DCH resource
 * @stage: enum utra_common_stage
 * @resource: its number
 * @short_tti: it has the 2 ms TTI that is offered beside one of 10 ms
 * @wait: slots until the uplink starts, and then until it may carry data
 * @frame_offset: tau_F-DPCH, units
 * @announce: the next command tells the accelerator of the resource
 * @power: of the first DPCCH slot, micro-dBm
 */
struct utra_common {
	u8 stage;
	u8 resource;
	bool short_tti;
	u8 wait;
	u8 frame_offset;
	bool announce;
	s32 power;
};

int utra_common_build(struct utra_plan *plan, struct utra_refusal *why);

/*
 * Takes the @resource that the AICH has given. That AICH access slot began
 * @aich_age units before this slot starts; @preamble_power is in micro-dBm.
 * Call it no later than the first report after the indicator's 4096 chips.
 */
void utra_common_grant(struct utra_l1 *l1, unsigned int resource, int aich_age, s32 preamble_power,
		       bool short_tti);

/* Gives up a resource, if there is one, and returns to the P-CCPCH's slots. */
void utra_common_drop(struct utra_l1 *l1, u8 cause);

/* Whether the resource outlives a change of plan */
bool utra_common_survives(const struct utra_plan *plan, const struct utra_plan *old);

/*
 * Moves a resource on by a slot, before that slot's requests are taken. Returns
 * true if it has just been taken up or lost, which sets the time anew.
 */
bool utra_common_advance(struct utra_l1 *l1);

/* Tells the accelerator of a resource granted or given up in this slot. */
void utra_common_announce(struct utra_l1 *l1, struct utra_output *out);
void utra_common_snapshot(const struct utra_l1 *l1, struct utra_snapshot *snapshot);

#endif /* UTRA_L1_FDD_COMMON_H */
