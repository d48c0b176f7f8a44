/* SPDX-License-Identifier: GPL-2.0-only */
/* Downlink TPC commands, outer loops and the virtual SIR (TS 25.224 5.1.2, A.1). */
#ifndef UTRA_L1_TDD_DL_POWER_H
#define UTRA_L1_TDD_DL_POWER_H

#include "l1/tdd/frame.h"

/**
 * struct utra_tdd_dl_loop - one downlink channel; levels are in 0.01 dB
 * @target: SIR target, micro-dB
 * @excess: of the SIRs over the target, added since the last command
 * @origin: SIR + path loss + ISCP at the last burst
 * @steps: the commands sent in this pause, added
 * @iscp: the last measured
 * @sir: the last, measured or virtual
 * @measured: a burst has come
 * @news: one has since the last command went out
 * @paused: the last sub-frame had none
 * @up: the command
 */
struct utra_tdd_dl_loop {
	s32 target;
	s32 excess;
	s32 origin;
	s16 steps;
	s16 iscp;
	s16 sir;
	bool measured;
	bool news;
	bool paused;
	bool up;
};

/* An outer loop's SIR target after @good and @bad blocks; @bler is in 0.01 %. */
s32 utra_tdd_outer_loop(s32 target, unsigned int good, unsigned int bad, unsigned int bler);

void utra_tdd_dl_power_activate(struct utra_l1 *l1, const struct utra_plan *old, bool new_channel);

/* After the uplink has been settled, since it matters whether the commands go out */
void utra_tdd_dl_power_step(struct utra_l1 *l1, const struct utra_hw_tdd_rx *rx,
			    struct utra_hw_tdd_tx *tx);
void utra_tdd_dl_power_finish(struct utra_l1 *l1, const struct utra_hw_tdd_rx *rx);

#endif /* UTRA_L1_TDD_DL_POWER_H */
