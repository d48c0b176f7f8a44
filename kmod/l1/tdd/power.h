/* SPDX-License-Identifier: GPL-2.0-only */
/* Uplink power control (TS 25.224 5.1.1, TS 25.331 8.5.7). */
#ifndef UTRA_L1_TDD_POWER_H
#define UTRA_L1_TDD_POWER_H

#include "l1/tdd/frame.h"

/**
 * struct utra_tdd_loop - the power of one uplink channel, or of an HS-SICH
 * @power: micro-dBm
 * @path_loss: when it was last sent, or last had a command if it is an HS-SICH; micro-dB
 * @closed: it follows TPC commands, and no longer the path loss
 * @sent: something was sent since the last command
 * @paused: nothing was sent in the last sub-frame
 */
struct utra_tdd_loop {
	s32 power;
	s32 path_loss;
	bool closed;
	bool sent;
	bool paused;
};

/* In micro-dB; l1->rscp must have been measured. */
s32 utra_tdd_path_loss(const struct utra_l1 *l1);

/* The nearest power within the terminal's limits */
s32 utra_tdd_in_range(const struct utra_l1 *l1, s32 power);

/* Follows the TPC commands, and fills in the uplink channels' bursts. */
void utra_tdd_power_step(struct utra_l1 *l1, const s8 *tpc, struct utra_hw_tdd_tx *tx);

#endif /* UTRA_L1_TDD_POWER_H */
