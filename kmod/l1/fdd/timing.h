/* SPDX-License-Identifier: GPL-2.0-only */
/* Uplink transmit timing (4.3.4, TS 25.133 7.1 and 7.2). */
#ifndef UTRA_L1_FDD_TIMING_H
#define UTRA_L1_FDD_TIMING_H

#include "l1/procedure.h"

/**
 * struct utra_timing - the uplink against the downlink; times in eighths of a chip
 * @shift: how far the uplink has been delayed
 * @lateness: of the reference link, less the steps made since it was measured
 * @reference: the link that the uplink follows
 * @wait: slots until the next step is allowed
 * @drifted: the links reported to be outside the valid range
 */
struct utra_timing {
	s32 shift;
	s16 lateness;
	u8 reference;
	u8 wait;
	u8 drifted;
};

void utra_timing_activate(struct utra_l1 *l1, bool new_channel);
void utra_timing_slot(struct utra_l1 *l1, struct utra_hw_command *cmd);
void utra_timing_finish(struct utra_l1 *l1, const struct utra_input *in);
void utra_timing_snapshot(const struct utra_l1 *l1, struct utra_snapshot *snapshot);

#endif /* UTRA_L1_FDD_TIMING_H */
