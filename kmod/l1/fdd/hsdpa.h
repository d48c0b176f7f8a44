/* SPDX-License-Identifier: GPL-2.0-only */
/* HS-SCCH reception and the HS-DPCCH (6A.1, 6A.3, 5.1.2.5A). */
#ifndef UTRA_L1_FDD_HSDPA_H
#define UTRA_L1_FDD_HSDPA_H

#include "l1/procedure.h"

/* From an HS-SCCH subframe to the HS-DPCCH subframe that answers it */
#define UTRA_HS_ANSWER_DELAY	4

/**
 * struct utra_hs_category - an HS-DSCH category (TS 25.306 table 5.1a)
 * @codes: most HS-PDSCHs
 * @inter_tti: least interval between two blocks
 * @qam16: it receives 16QAM
 * @table: its CQI table, 'A' to 'E'
 * @table_64qam: its table with 64QAM, or 0 if it has no 64QAM
 */
struct utra_hs_category {
	u8 codes;
	u8 inter_tti;
	bool qam16;
	char table;
	char table_64qam;
};

/**
 * struct utra_hs_plan - HSDPA timing against the uplink, and its powers
 * @scch_start: HS-SCCH subframe q starts this many units after uplink subframe q
 * @dpcch_start: likewise the HS-DPCCH
 * @dpcch_slot: the same in whole slots, rounded down
 * @dpcch_offset: and the units left over
 * @scch_offset: units from the start of a slot to the HS-SCCH subframe in it
 * @crc_slot: the first report that can hold the CRC of subframe q is for slot 3q + this
 * @scch: an HS-SCCH subframe starts
 * @part1: its first part is reported
 * @part2: the rest is reported
 * @field: each slot of an HS-DPCCH subframe starts
 * @category: the terminal's
 * @modulation: the highest enum utra_hw_modulation that is valid
 * @harq_gain: fifteenths, by enum utra_hw_harq
 * @cqi_gain: fifteenths
 */
struct utra_hs_plan {
	s8 scch_start;
	s8 dpcch_start;
	s8 dpcch_slot;
	u8 dpcch_offset;
	u8 scch_offset;
	s8 crc_slot;
	struct utra_beat scch;
	struct utra_beat part1;
	struct utra_beat part2;
	struct utra_beat field[UTRA_SUBFRAME_SLOTS];
	struct utra_hs_category category;
	u8 modulation;
	u8 harq_gain[UTRA_HW_HARQ_POST + 1];
	u8 cqi_gain;
};

/* What part 1 of an HS-SCCH subframe announced */
enum utra_hs_found {
	UTRA_HS_NOTHING,
	UTRA_HS_DATA,
	UTRA_HS_ORDER,
};

/**
 * struct utra_hs - HSDPA in progress
 * @first: timeline of the HS-DPCCH subframes with the first ACK or NACK for a block
 * @answer: with any ACK or NACK
 * @ack: of those, the ACKs
 * @pre: with PRE, unless there is an answer
 * @post: with POST, unless there is an answer or PRE
 * @deaf: timeline of the HS-SCCH subframes that repetitions keep us from receiving
 * @watching: the HS-SCCHs monitored in the latest subframe
 * @found: its enum utra_hs_found
 * @channel: the HS-SCCH on which that was
 * @follow: the next subframe need be monitored only on @channel
 * @gain: of the HS-DPCCH slot in progress, fifteenths; 0 for DTX
 * @secondary_uplink: Secondary_EDCH_Cell_Active (6B)
 */
struct utra_hs {
	u32 first;
	u32 answer;
	u32 ack;
	u32 pre;
	u32 post;
	u32 deaf;
	u8 watching;
	u8 found;
	u8 channel;
	bool follow;
	u8 gain;
	bool secondary_uplink;
};

int utra_hs_build(struct utra_plan *plan, struct utra_refusal *why);
void utra_hs_setup(const struct utra_plan *plan, struct utra_hw_setup *setup);

/* Whether what was planned on the HS-DPCCH has lost its meaning */
bool utra_hs_starts_over(const struct utra_plan *plan, const struct utra_plan *old);
void utra_hs_activate(struct utra_l1 *l1, const struct utra_plan *old, bool new_channel);
void utra_hs_shift(struct utra_l1 *l1);

/* Takes in the report, settles the subframes that start in this slot, and monitors. */
void utra_hs_receive(struct utra_l1 *l1, const struct utra_input *in, struct utra_output *out);

/* Plans the answer, with PRE and POST, to the HS-SCCH subframe at timeline bit @bit. */
void utra_hs_answer(struct utra_l1 *l1, unsigned int bit, bool ack);

/* The CRC of the block announced at @bit, which may lie before the timeline's start, held. */
void utra_hs_block_good(struct utra_l1 *l1, int bit);

/* Timelines of the HS-DPCCH subframes whose HARQ-ACK and CQI fields will be sent */
struct utra_hs_fields {
	u32 harq;
	u32 cqi;
};

/* As far as is known now, and only for the subframes in @horizon */
struct utra_hs_fields utra_hs_fields(const struct utra_l1 *l1, u32 horizon);

void utra_hs_transmit(struct utra_l1 *l1, const struct utra_input *in, struct utra_output *out);

#endif /* UTRA_L1_FDD_HSDPA_H */
