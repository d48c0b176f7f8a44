/* SPDX-License-Identifier: GPL-2.0-only */
/* Closed-loop transmit diversity (7), and the FBI field that it shares with SSDT. */
#ifndef UTRA_L1_FDD_DIVERSITY_H
#define UTRA_L1_FDD_DIVERSITY_H

#include "l1/procedure.h"

/* Feedback shows in a report after at most this many more slots. */
#define UTRA_WEIGHT_DELAYS	3

/**
 * struct utra_diversity_plan - the FBI field and the closed loop
 * @fbi_bits: length of the field; the D bit is its last
 * @fbi_fill: its bits that neither procedure uses
 * @mode: 1 or 2; 0 if no link has a closed loop
 * @links: a bit for each that has
 * @overrule: the least soft value of the pilots that outweighs a feedback bit; 0 for never
 * @emphasis: of each link in the feedback, in hundredths
 */
struct utra_diversity_plan {
	u8 fbi_bits;
	u8 fbi_fill;
	u8 mode;
	u8 links;
	u8 overrule;
	u8 emphasis[UTRA_MAX_LINKS];
};

/**
 * struct utra_diversity_link - what one cell makes of the feedback
 * @asked: its UTRA_HW_WEIGHT_* if no bit is lost, after each of the last slots, newest first
 * @verified: the weight that it is taken to use in this downlink slot
 * @live: mode 1: it has had a downlink slot outside a gap
 * @known: mode 2: phase bits that it has had since the start or a gap
 */
struct utra_diversity_link {
	u8 asked[UTRA_WEIGHT_DELAYS];
	u8 verified;
	bool live;
	u8 known;
};

/**
 * struct utra_diversity - the closed loop
 * @word: mode 1: the last bits sent in an even slot (bit 0) and an odd one
 *	(bit 1). Mode 2: the best message, as far as it is known.
 * @aligned: mode 2: a message period has begun since the start or a gap
 * @link: by number
 */
struct utra_diversity {
	u8 word;
	bool aligned;
	struct utra_diversity_link link[UTRA_MAX_LINKS];
};

/**
 * struct utra_diversity_slot - what a mode is told of one slot
 * @number: in the frame
 * @sent: the uplink DPCCH goes out
 * @gap: the downlink slot is in a gap
 * @measured: there is an estimate, which is the rest
 * @imbalance: the power from antenna 1 less that from antenna 2
 * @re: the sum of h1 conj(h2) of A.2, whose angle is the best phase for antenna 2
 * @im: see @re
 */
struct utra_diversity_slot {
	u8 number;
	bool sent;
	bool gap;
	bool measured;
	s32 imbalance;
	s32 re;
	s32 im;
};

#define UTRA_MODE1_FIRST_WEIGHT	1	/* (1 + j) / 2 */
#define UTRA_MODE2_FIRST_WEIGHT	4	/* 180 degrees, equal powers */

/* These two return the D bit, and move on asked[0] of each of @links. */
bool utra_mode1_slot(struct utra_diversity *div, const struct utra_diversity_slot *slot, u8 links);
bool utra_mode2_slot(struct utra_diversity *div, const struct utra_diversity_slot *slot, u8 links);

/* The weight of a link in this downlink slot, by its two soft @pilot values (A.1) */
u8 utra_mode1_verify(struct utra_l1 *l1, unsigned int link, const s8 *pilot);

/* Antenna 2's phase in a UTRA_HW_WEIGHT_*, -135 to 180 */
static inline int utra_weight_degrees(u8 weight)
{
	int degrees = (weight & UTRA_HW_WEIGHT_PHASE) * 45;

	return degrees > 180 ? degrees - 360 : degrees;
}

/* And its share of the power */
static inline int utra_weight_percent(u8 weight)
{
	return weight & UTRA_HW_WEIGHT_FIRST ? 20 : weight & UTRA_HW_WEIGHT_SECOND ? 80 : 50;
}

/* Puts @bits, already in their places, into the FBI field. */
static inline void utra_fbi_send(const struct utra_diversity_plan *plan,
				 struct utra_hw_command *cmd, u8 bits)
{
	cmd->diversity.fbi |= plan->fbi_fill | bits;
	cmd->diversity.fbi_bits = plan->fbi_bits;
}

#endif /* UTRA_L1_FDD_DIVERSITY_H */
