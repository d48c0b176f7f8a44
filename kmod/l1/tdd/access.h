/* SPDX-License-Identifier: GPL-2.0-only */
/* Random access, and open-loop timing (TS 25.224 5.6, 5.2.2, 5.2.3, 5.2.7). */
#ifndef UTRA_L1_TDD_ACCESS_H
#define UTRA_L1_TDD_ACCESS_H

#include "l1/tdd/frame.h"

enum utra_tdd_access_type {
	UTRA_TDD_RACH,
	UTRA_TDD_E_RUCCH,
	UTRA_TDD_TIMING_ONLY,	/* uplink synchronisation for a new channel; no message */
};

/**
 * struct utra_tdd_access_plan - what random access may choose from, as bit sets
 * @fpachs: how many there are
 * @signatures: for the RACH and the E-RUCCH, by ASC
 * @available: the RACH's signatures, whatever the ASC
 * @sub_channels: by ASC
 */
struct utra_tdd_access_plan {
	u8 fpachs;
	u8 signatures[2][UTRA_MAX_TDD_ASCS];
	u8 available;
	u8 sub_channels[UTRA_MAX_TDD_ASCS];
};

/**
 * struct utra_tdd_access - a random access procedure
 * @stage: enum utra_status_sync_ul
 * @type: enum utra_tdd_access_type
 * @tag: of the request
 * @signatures: to choose from
 * @sub_channels: to choose from
 * @signature: the one chosen
 * @sub_channel: the one chosen
 * @sent: signatures so far
 * @prach: the number of the message's PRACH
 * @due: SFN' of the signature, or of the message's first sub-frame
 * @advance: of the message
 * @request_slot: the slot number with which the request came
 * @power: of the first signature and later of the message, before the limits; micro-dBm
 */
struct utra_tdd_access {
	u8 stage;
	u8 type;
	u8 tag;
	u8 signatures;
	u8 sub_channels;
	u8 signature;
	u8 sub_channel;
	u8 sent;
	u8 prach;
	u16 due;
	s16 advance;
	u32 request_slot;
	s32 power;
};

int utra_tdd_access_build(struct utra_plan *plan, struct utra_refusal *why);
void utra_tdd_access_activate(struct utra_l1 *l1, const struct utra_plan *old, bool new_cell);

/* @ahead is the sub-frames until it may begin. */
u8 utra_tdd_access_request(struct utra_l1 *l1, const struct utra_hw_request *request,
			   unsigned int ahead);
u8 utra_tdd_access_cancel(struct utra_l1 *l1, u8 tag);

/* Whether the sub-frame just answered began an access for @request */
bool utra_tdd_access_began(const struct utra_l1 *l1, const struct utra_hw_request *request);

/* Begins an access that only brings the uplink's timing. The path loss must be known. */
void utra_tdd_access_synchronise(struct utra_l1 *l1);

/* Ends the procedure in progress, if any, as failed. */
void utra_tdd_access_abort(struct utra_l1 *l1, u8 cause);

/* A @lost sub-frame is only being caught up: nothing goes out in it. */
void utra_tdd_access_step(struct utra_l1 *l1, const struct utra_hw_fpach *fpach, bool lost,
			  struct utra_hw_tdd_tx *tx);

#endif /* UTRA_L1_TDD_ACCESS_H */
