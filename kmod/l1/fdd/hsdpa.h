/* SPDX-License-Identifier: GPL-2.0-only */
/* HS-SCCH reception and the HS-DPCCH (6A.1, 6A.3, 5.1.2.5A). */
#ifndef UTRA_L1_FDD_HSDPA_H
#define UTRA_L1_FDD_HSDPA_H

#include "l1/procedure.h"

/* From an HS-SCCH subframe to the HS-DPCCH subframe that answers it */
#define UTRA_HS_ANSWER_DELAY	4
/* And to the one that starts 12 slots after its end */
#define UTRA_HS_ORDER_DELAY	5
/* Subframes for which answers and orders are kept; it divides UTRA_CFN_SUBFRAMES. */
#define UTRA_HS_RING		8
/* In a set of cells, which has bit n for cell n */
#define UTRA_HS_SERVING		1

enum utra_hs_mode {
	UTRA_HS_OFF,
	UTRA_HS_DCH,
	UTRA_HS_FACH,		/* with a dedicated H-RNTI */
	UTRA_HS_COMMON,		/* CELL_FACH or idle mode, with a common one */
	UTRA_HS_PCH,		/* CELL_PCH with a dedicated one */
	UTRA_HS_PCCH,		/* paging without an HS-SCCH */
};

/**
 * struct utra_hs_category - an HS-DSCH category (TS 25.306 table 5.1a)
 * @codes: most HS-PDSCHs
 * @inter_tti: least interval between two blocks
 * @qam16: it receives 16QAM
 * @table: its CQI table, 'A' to 'E'
 * @table_64qam: its table with 64QAM, or 0 if it has no 64QAM
 * @secondaries: most secondary cells
 * @mimo: it has MIMO
 * @mimo_64qam: also together with 64QAM
 */
struct utra_hs_category {
	u8 codes;
	u8 inter_tti;
	bool qam16;
	char table;
	char table_64qam;
	u8 secondaries;
	bool mimo;
	bool mimo_64qam;
};

/**
 * struct utra_hs_plan - what is received, and from which cells
 * @mode: enum utra_hs_mode
 * @alignment: in CELL_DCH, the serving link's frame offset within a subframe, units
 * @cells: the cells that are configured
 * @secondaries: Secondary_Cell_Enabled
 * @qam64: the cells with 64QAM
 * @mimo: with MIMO
 * @two_blocks: with MIMO that is not restricted to one stream
 * @scch_less: HS-SCCH_less_mode
 * @also_monitor: UTRA_HW_MONITOR_BCCH, if that goes with the serving cell's set
 * @set: a bit for each HS-SCCH of each cell
 * @category: the terminal's
 */
struct utra_hs_plan {
	u8 mode;
	u8 alignment;
	u8 cells;
	u8 secondaries;
	u8 qam64;
	u8 mimo;
	u8 two_blocks;
	bool scch_less;
	u8 also_monitor;
	u8 set[UTRA_HW_HS_CELLS];
	struct utra_hs_category category;
};

/**
 * struct utra_hs_timing - HSDPA against the uplink's slots, or those of the P-CCPCH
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
 */
struct utra_hs_timing {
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
};

/* What part 1 of an HS-SCCH subframe announced */
enum utra_hs_found {
	UTRA_HS_ORDER,
	UTRA_HS_BLOCK,
	UTRA_HS_TWO_BLOCKS,
	UTRA_HS_BROADCAST,
};

/**
 * struct utra_hs_cell - a cell's latest HS-SCCH subframe
 * @watching: UTRA_HW_MONITOR_*
 * @found: enum utra_hs_found
 * @channel: the HS-SCCH on which that was
 */
struct utra_hs_cell {
	u8 watching;
	u8 found;
	u8 channel;
};

/**
 * struct utra_hs_answer - a HARQ-ACK message, as sets of cells
 * @sent: a first block or an order came
 * @ack: and is acknowledged
 * @second: a second block came
 * @second_ack: and is acknowledged
 */
struct utra_hs_answer {
	u8 sent;
	u8 ack;
	u8 second;
	u8 second_ack;
};

/**
 * struct utra_hs_order - what orders change when one HS-SCCH subframe starts
 * @types: a bit for each enum utra_hw_order
 * @cpc: the bits of UTRA_HW_ORDER_CPC
 * @cells: of UTRA_HW_ORDER_CELLS
 */
struct utra_hs_order {
	u8 types;
	u8 cpc;
	u8 cells;
};

/**
 * struct utra_hs - HSDPA in progress
 * @first: timeline of the HS-DPCCH subframes that carry a HARQ-ACK message for the first time
 * @answer: that carry one at all
 * @pre: with PRE, unless there is an answer
 * @post: with POST, unless there is an answer or PRE
 * @deaf: timeline of the HS-SCCH subframes that repetitions keep us from receiving
 * @blind: of those whose HS-PDSCH is tried without an HS-SCCH
 * @harq_gaps: timeline of the HS-DPCCH subframes whose HARQ-ACK field touches an uplink gap
 * @cqi_gaps: whose CQI field does
 * @reference_gaps: whose CQI's reference period touches a downlink gap
 * @timing: follows the frame offset in force
 * @active: the active cells
 * @coded: those for which the HS-DPCCH subframe in progress is coded
 * @found: the cells whose part 1 was for us, until part 2
 * @follow: those that need be monitored next only on the same HS-SCCH
 * @gain: of the HS-DPCCH slot in progress, fifteenths; 0 for DTX
 * @second_code: that slot is sent on HS-DPCCH2 too
 * @feedback: HARQ-ACK and CQI are sent
 * @scch_less_off: an order has deactivated HS-SCCH-less operation
 * @target: the target cell is monitored
 * @paged: subframes still to be received after a paging indicator
 * @secondary_uplink: Secondary_EDCH_Cell_Active (6B)
 * @cell: by number
 * @message: for @first, by utra_hs_ring()
 * @order: likewise, by the HS-SCCH subframe in which they act
 */
struct utra_hs {
	u32 first;
	u32 answer;
	u32 pre;
	u32 post;
	u32 deaf;
	u32 blind;
	u32 harq_gaps;
	u32 cqi_gaps;
	u32 reference_gaps;
	struct utra_hs_timing timing;
	u8 active;
	u8 coded;
	u8 found;
	u8 follow;
	u8 gain;
	bool second_code;
	bool feedback;
	bool scch_less_off;
	bool target;
	u8 paged;
	bool secondary_uplink;
	struct utra_hs_cell cell[UTRA_HW_HS_CELLS];
	struct utra_hs_answer message[UTRA_HS_RING];
	struct utra_hs_order order[UTRA_HS_RING];
};

/* The place in a ring of the subframe at timeline bit @bit, during uplink subframe @subframe */
static inline unsigned int utra_hs_ring(unsigned int subframe, unsigned int bit)
{
	return (subframe + bit) % UTRA_HS_RING;
}

/* Up to three cells without MIMO share HS-DPCCH slot format 0 and its (20,10) code. */
static inline bool utra_hs_plain(const struct utra_hs_plan *plan, unsigned int secondaries)
{
	return plan->secondaries == secondaries && !plan->mimo;
}

int utra_hs_build(struct utra_plan *plan, struct utra_refusal *why);
void utra_hs_setup(const struct utra_plan *plan, struct utra_hw_setup *setup);

/* For a downlink frame @frame_offset units after the P-CCPCH's */
struct utra_hs_timing utra_hs_timing(unsigned int frame_offset);

/* Whether what was planned on the HS-DPCCH has lost its meaning */
bool utra_hs_starts_over(const struct utra_plan *plan, const struct utra_plan *old);
void utra_hs_activate(struct utra_l1 *l1, const struct utra_plan *old, bool new_channel,
		      bool new_gaps);
void utra_hs_shift(struct utra_l1 *l1);
void utra_hs_snapshot(const struct utra_l1 *l1, struct utra_snapshot *snapshot);

/* Takes in the report, settles the subframes that start in this slot, and monitors. */
void utra_hs_receive(struct utra_l1 *l1, const struct utra_input *in, struct utra_output *out);

/* Follows a new plan. The cells that were in @old, if there is one, keep their state. */
void utra_hs_orders_activate(struct utra_l1 *l1, const struct utra_plan *old);

/* Takes the order of the HS-SCCH subframe at timeline bit @bit; false if it is discarded. */
bool utra_hs_order(struct utra_l1 *l1, const struct utra_hw_hs_rx *rx, unsigned int bit);

/* Carries out @order, whose subframe starts in this slot. */
void utra_hs_order_acts(struct utra_l1 *l1, struct utra_hs_order *order);

/* Takes UTRA_HW_RX_TARGET_ORDER and UTRA_HW_RX_PAGED. */
void utra_hs_notice(struct utra_l1 *l1, u8 flags);

/*
 * Plans the answer, with POST and maybe PRE, to the HS-SCCH subframe at timeline
 * bit @bit. The caller adds its cell to the message.
 */
struct utra_hs_answer *utra_hs_answer(struct utra_l1 *l1, unsigned int bit, bool with_pre);

/* Timeline of the HS-DPCCH subframes whose HARQ-ACK field will be sent, as far as is known */
static inline u32 utra_hs_harq_fields(const struct utra_hs *hs)
{
	return (hs->answer | hs->pre | hs->post) & ~hs->harq_gaps;
}

void utra_hs_transmit(struct utra_l1 *l1, const struct utra_input *in, struct utra_output *out);

#endif /* UTRA_L1_FDD_HSDPA_H */
