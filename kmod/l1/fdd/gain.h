/* SPDX-License-Identifier: GPL-2.0-only */
/* DPCCH and DPDCH gain factors (5.1.2.5). */
#ifndef UTRA_L1_FDD_GAIN_H
#define UTRA_L1_FDD_GAIN_H

#include "l1/fdd/format.h"

/* Gain factors and quantised amplitudes are in fifteenths. */
#define UTRA_BETA_ONE		15

/* Frames ahead for which a TFC can be requested; a power of two */
#define UTRA_TFC_QUEUE		8

/**
 * struct utra_gain_plan - the gain factors of every TFC
 * @dpdch: there is a TFC, and so a DPDCH
 * @first: the lowest-numbered TFC
 * @betas: 16 beta_c + beta_d, by the slots that a frame loses to a gap
 */
struct utra_gain_plan {
	bool dpdch;
	u16 first;
	u8 betas[UTRA_MAX_TFCS][UTRA_FORMATS];
};

/**
 * struct utra_gain - the TFC in use
 * @tfc: its number
 * @beta_c: in this frame
 * @beta_d: in this frame
 * @dpdchs: in this frame
 * @requested: a bit for each entry of @queue that is in use
 * @queue: the requests, by frame
 */
struct utra_gain {
	u16 tfc;
	u8 beta_c;
	u8 beta_d;
	u8 dpdchs;
	u8 requested;
	struct {
		u16 tfc;
		u8 tag;
	} queue[UTRA_TFC_QUEUE];
};

/*
 * Quantises the amplitude ratio sqrt(@num / @den) as 5.1.2.5.3 does, to
 * 16 beta_c + beta_d. Both must be below 2^56.
 */
u8 utra_gain_quantise(u64 num, u64 den);

int utra_gain_build(struct utra_plan *plan, struct utra_refusal *why);
void utra_gain_activate(struct utra_l1 *l1);
u8 utra_gain_request(struct utra_l1 *l1, const struct utra_hw_request *request);
void utra_gain_frame(struct utra_l1 *l1);
void utra_gain_slot(const struct utra_l1 *l1, struct utra_hw_command *cmd);
void utra_gain_snapshot(const struct utra_l1 *l1, struct utra_snapshot *snapshot);

#endif /* UTRA_L1_FDD_GAIN_H */
