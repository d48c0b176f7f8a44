/* SPDX-License-Identifier: GPL-2.0-only */
/* Multi-frequency HS-DSCH: HS-SCCH monitoring and the HS-SICH (TS 25.224 5.9, 5.1.2.6). */
#ifndef UTRA_L1_TDD_HS_H
#define UTRA_L1_TDD_HS_H

#include "l1/tdd/power.h"

/**
 * struct utra_tdd_answer - an HS-SICH on its way
 * @flags: UTRA_HW_BURST_*; 0 for none
 * @scch: the HS-SCCH that announced the block
 * @tpc: that HS-SCCH's TPC command
 * @gap: sub-frames without an HS-SCCH before that one, up to U8_MAX
 */
struct utra_tdd_answer {
	u8 flags;
	u8 scch;
	s8 tpc;
	u8 gap;
};

/**
 * struct utra_tdd_carrier - one carrier of the HS-DSCH
 * @loop: the HS-SICH's power, without the ACK's offset
 * @target: the HS-SCCH's SIR target, micro-dB
 * @announced: the block whose CRC comes with the next report
 * @decoded: the block to answer in the next sub-frame
 * @monitor: the HS-SCCHs read for the next report
 * @hcsn: that of the next HS-SCCH
 * @counting: @hcsn is known
 * @gap: sub-frames since the last HS-SCCH, up to U8_MAX
 * @cqi: the most recently derived
 */
struct utra_tdd_carrier {
	struct utra_tdd_loop loop;
	s32 target;
	struct utra_tdd_answer announced;
	struct utra_tdd_answer decoded;
	u8 monitor;
	u8 hcsn;
	bool counting;
	u8 gap;
	u8 cqi;
};

/**
 * struct utra_tdd_hs - the HS-DSCH
 * @active: the carriers with an HS-SCCH in the active set; the others' subsets remain
 * @sent: the carriers whose HS-SICH is in this sub-frame
 * @carrier: as configured
 */
struct utra_tdd_hs {
	u8 active;
	u8 sent;
	struct utra_tdd_carrier carrier[UTRA_MAX_HS_CARRIERS];
};

int utra_tdd_hs_build(struct utra_plan *plan, struct utra_refusal *why);
unsigned int utra_tdd_hs_uarfcn(const struct utra_params *params, unsigned int carrier);
void utra_tdd_hs_activate(struct utra_l1 *l1, const struct utra_plan *old, bool new_channel);

/* Finds the active set. It comes before the timing, which needs to know it. */
void utra_tdd_hs_detect(struct utra_l1 *l1, const struct utra_hw_tdd_hs_rx *rx);
void utra_tdd_hs_step(struct utra_l1 *l1, const struct utra_hw_tdd_hs_rx *rx,
		      struct utra_hw_tdd_hs_tx *tx);

#endif /* UTRA_L1_TDD_HS_H */
