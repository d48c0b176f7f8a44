/* SPDX-License-Identifier: GPL-2.0-only */
/* 1.28 Mcps TDD: its plan, its state, and what the engine calls. */
#ifndef UTRA_L1_TDD_TDD_H
#define UTRA_L1_TDD_TDD_H

#include "l1/tdd/access.h"
#include "l1/tdd/dl_power.h"
#include "l1/tdd/dtx.h"
#include "l1/tdd/hs.h"
#include "l1/tdd/power.h"
#include "l1/tdd/sync.h"
#include "l1/tdd/timing.h"

/**
 * struct utra_tdd_plan - what follows from a TDD configuration; most are bit sets
 * @dedicated: it has an uplink channel. If not, the next four describe the default one.
 * @uplink: the uplink channels
 * @leading: those that are the first of their CCTrCH, and carry its special bursts
 * @cctrchs: the uplink CCTrCHs
 * @timeslots: the uplink channels' timeslots
 * @first_timeslot: the number of the first uplink channel's timeslot
 * @downlink: the downlink channels
 * @supervised: those that are DPCHs
 * @carriers: of the HS-DSCH
 * @sich_step: k for the HS-SCCH's SS commands
 * @access: random access
 */
struct utra_tdd_plan {
	bool dedicated;
	u8 uplink;
	u8 leading;
	u8 cctrchs;
	u8 timeslots;
	u8 first_timeslot;
	u8 downlink;
	u8 supervised;
	u8 carriers;
	u8 sich_step;
	struct utra_tdd_access_plan access;
};

/**
 * struct utra_tdd - the state of the TDD procedures
 * @by_default: a start in mid-call found no uplink channel, and made the default one
 * @sent: the uplink channels that send in this sub-frame
 * @total_power: of the strongest timeslot when something was last sent, or UTRA_ABSENT
 * @sync: the dedicated channel
 * @timing: uplink synchronisation
 * @access: random access
 * @dtx: special bursts
 * @uplink: power of each uplink channel
 * @downlink: power control of each downlink channel
 * @hs: the HS-DSCH
 */
struct utra_tdd {
	bool by_default;
	u8 sent;
	s32 total_power;
	struct utra_tdd_sync sync;
	struct utra_tdd_timing timing;
	struct utra_tdd_access access;
	struct utra_tdd_dtx dtx;
	struct utra_tdd_loop uplink[UTRA_MAX_UL_CHANNELS];
	struct utra_tdd_dl_loop downlink[UTRA_MAX_DL_CHANNELS];
	struct utra_tdd_hs hs;
};

static inline bool utra_tdd_is_uplink(const struct utra_params *params, int timeslot)
{
	return timeslot && timeslot <= params->tdd_cell.uplink_timeslots;
}

/* SFN' */
unsigned int utra_tdd_subframe(const struct utra_l1 *l1);

/* Holds each timeslot to the power limit. Returns the greatest total, or UTRA_ABSENT. */
s32 utra_tdd_limit(struct utra_l1 *l1, struct utra_output *out);

int utra_tdd_build(struct utra_plan *plan, struct utra_refusal *why);
void utra_tdd_setup(const struct utra_plan *plan, struct utra_hw_tdd_setup *setup);
void utra_tdd_start(struct utra_l1 *l1);
void utra_tdd_activate(struct utra_l1 *l1, const struct utra_plan *old);
u8 utra_tdd_request(struct utra_l1 *l1, const struct utra_hw_request *request);
void utra_tdd_answer(struct utra_l1 *l1, const struct utra_input *in, struct utra_output *out);
void utra_tdd_finish(struct utra_l1 *l1, const struct utra_input *in);
void utra_tdd_snapshot(const struct utra_l1 *l1, struct utra_snapshot *snapshot);

#endif /* UTRA_L1_TDD_TDD_H */
