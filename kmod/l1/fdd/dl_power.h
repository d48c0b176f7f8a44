/* SPDX-License-Identifier: GPL-2.0-only */
/* Downlink TPC commands and the outer loops (5.2.1.2.1, 5.2.1.3, B.2). */
#ifndef UTRA_L1_FDD_DL_POWER_H
#define UTRA_L1_FDD_DL_POWER_H

#include "l1/procedure.h"

/**
 * struct utra_dl_power - control of the downlink's power; levels in micro-dB
 * @target: SIR target, without compressed mode's offset
 * @average: SIR, likewise
 * @excess: SIR over target, added since the last command, 0.01 dB
 * @measured: @average holds a measurement
 * @news: @excess holds one
 * @up: the command being sent
 */
struct utra_dl_power {
	s32 target;
	s32 average;
	s32 excess;
	bool measured;
	bool news;
	bool up;
};

void utra_dl_power_activate(struct utra_l1 *l1, const struct utra_plan *old, bool new_channel);
void utra_dl_power_slot(struct utra_l1 *l1, const struct utra_hw_report *report,
			struct utra_hw_command *cmd);
void utra_dl_power_finish(struct utra_l1 *l1, const struct utra_hw_report *report);
void utra_dl_power_snapshot(const struct utra_l1 *l1, struct utra_snapshot *snapshot);

#endif /* UTRA_L1_FDD_DL_POWER_H */
