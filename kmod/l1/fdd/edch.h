/* SPDX-License-Identifier: GPL-2.0-only */
/* E-DCH transmission and its gain factors (5.1.2.5B, 6B.4.1). */
#ifndef UTRA_L1_FDD_EDCH_H
#define UTRA_L1_FDD_EDCH_H

#include "l1/fdd/format.h"

#define UTRA_ETFCIS		128
/* Subframes ahead for which requests are held; divides UTRA_CFN_SUBFRAMES */
#define UTRA_EDCH_QUEUE		32
#define UTRA_EDCH_PROCESSES	4	/* with a 10 ms TTI */

/**
 * struct utra_etfc - an E-TFC
 * @num: with @den, L (beta_ed / beta_c)^2 before the HARQ offset, in squared fifteenths
 * @codes: 4 bits of enum utra_edch_max_codes for each number of slots lost to a
 *	gap in its first transmission
 * @den: 0 if the E-TFC cannot be used
 */
struct utra_etfc {
	u64 num;
	u32 codes;
	u16 den;
};

/**
 * struct utra_edch_plan - the E-DCH
 * @tti: subframes; 0 if there is no E-DCH
 * @first_boosted: the least E-TFCI whose E-DPCCH is boosted, or UTRA_ETFCIS
 * @dpdch: it is sent beside a DPDCH
 * @params: that it was built from
 * @etfc: by E-TFCI
 */
struct utra_edch_plan {
	u8 tti;
	u8 first_boosted;
	bool dpdch;
	struct utra_edch_params params;
	struct utra_etfc etfc[UTRA_ETFCIS];
};

/* A transmission that the MAC has asked for */
struct utra_edch_block {
	u8 etfci;
	u8 harq_offset;
	u8 flags;
	u8 tag;
};

/**
 * struct utra_edch_gains - the channels of a TTI
 * @a_ec: as in a command
 * @a_ed: as in a command
 * @codes: as in a command
 */
struct utra_edch_gains {
	u32 a_ec;
	u16 a_ed[2];
	u8 codes;
};

/**
 * struct utra_edch - transmissions to come and in progress
 * @requested: timeline of the subframes in which a requested TTI starts
 * @sending: timeline of the subframes of those that no gap cancels
 * @variant: which of the plan's two E-DCHs is in use
 * @active: a TTI is in progress
 * @etfci: its E-TFCI
 * @flags: its request's UTRA_HW_REQ_* bits
 * @data_slots: slots left in which its E-DPDCHs are sent
 * @gains: its gains
 * @gains_key: all that they depend on but the plan, or 0
 * @first_idle: slots lost to a gap in each HARQ process's first transmission
 * @queue: the requests, by subframe
 */
struct utra_edch {
	u32 requested;
	u32 sending;
	u8 variant;
	bool active;
	u8 etfci;
	u8 flags;
	u8 data_slots;
	struct utra_edch_gains gains;
	u32 gains_key;
	u8 first_idle[UTRA_EDCH_PROCESSES];
	struct utra_edch_block queue[UTRA_EDCH_QUEUE];
};

/* Transport block size in bits (TS 25.321 annex B); 0 for an unused E-TFCI */
unsigned int utra_etfc_bits(const struct utra_edch_params *params, unsigned int etfci);

/* The code set for a block sent in @slots slots (TS 25.212 4.8.4.1), or -1 if none will do */
int utra_etfc_codes(unsigned int bits, unsigned int slots, unsigned int largest,
		    unsigned int puncture_limit);

int utra_edch_build(struct utra_plan *plan, struct utra_refusal *why);

/* The plan of the TTI in use */
#define utra_edch_plan(l1) (&(l1)->plan->fdd.edch[(l1)->fdd.edch.variant])

/* For the present frame, of a block first sent in a frame that lost @first_idle slots */
struct utra_edch_gains utra_edch_gains(const struct utra_l1 *l1,
				       const struct utra_edch_block *block, unsigned int first_idle);

/* The largest E-DPDCH gain whose square is at most @square, or 0 if there is none */
unsigned int utra_edch_quantise(const struct utra_edch_plan *edch, unsigned int etfci, u64 square);

/* The sum of the squared gains of a code set */
static inline u32 utra_edch_power(unsigned int codes, const u16 gain[2])
{
	u32 first = gain[0] * gain[0];

	return codes < UTRA_EDCH_MAX_CODES_2XSF4 ? first : 2 * (first + gain[1] * gain[1]);
}

/* For either frequency: the @block, and how many subframes @ahead; or the cause of its refusal */
u8 utra_edch_read_request(const struct utra_l1 *l1, const struct utra_hw_request *request,
			  struct utra_edch_block *block, unsigned int *ahead);

void utra_edch_activate(struct utra_l1 *l1, const struct utra_plan *old, bool new_channel);
void utra_edch_shift(struct utra_l1 *l1);
u8 utra_edch_request(struct utra_l1 *l1, const struct utra_hw_request *request);
void utra_edch_slot(struct utra_l1 *l1, struct utra_hw_command *cmd);
void utra_edch_snapshot(const struct utra_l1 *l1, struct utra_snapshot *snapshot);

#endif /* UTRA_L1_FDD_EDCH_H */
