/* SPDX-License-Identifier: GPL-2.0-only */
/* Maximum and minimum power (5.1.2.6). */
#ifndef UTRA_L1_FDD_LIMIT_H
#define UTRA_L1_FDD_LIMIT_H

#include "l1/procedure.h"

/**
 * struct utra_limit - the last look-up, since the channels seldom change
 * @load: total power over DPCCH power, in 1/57600
 * @gain: the same in micro-dB
 * @cut: what the maximum power took off the DPCCH in the last slot sent, micro-dB
 */
struct utra_limit {
	u32 load;
	s32 gain;
	s32 cut;
};

/* One of two uplink frequencies in a slot, after utra_limit_apply(); powers in micro-dBm */
struct utra_carrier {
	struct utra_hw_command *cmd;
	struct utra_limit *limit;
	s32 *dpcch;
	s32 *total;
};

/* Total power over DPCCH power for the gains in @cmd, micro-dB */
s32 utra_limit_gain(struct utra_limit *limit, const struct utra_hw_command *cmd);

/*
 * Brings the total between @floor and the plan's maximum, through the E-DPDCH
 * gains in @cmd and then through @dpcch, and notes that in @cmd->why_step.
 * Returns the total.
 */
s32 utra_limit_apply(struct utra_l1 *l1, struct utra_limit *limit, struct utra_hw_command *cmd,
		     s32 *dpcch, s32 floor);

/* Brings two frequencies together under the plan's maximum, and returns their total. */
s32 utra_limit_share(struct utra_l1 *l1, const struct utra_carrier *primary,
		     const struct utra_carrier *secondary);

#endif /* UTRA_L1_FDD_LIMIT_H */
