/* SPDX-License-Identifier: GPL-2.0-only */
/* Two ways to draw the links of a soft handover towards one reference power. All is in dB. */
#ifndef NET_BALANCING_H
#define NET_BALANCING_H

#include "l1/types.h"

/**
 * struct balancing_config - the RNC's parameters
 * @reference: P_REF, over the P-CPICH
 * @ratio: r, the share of the difference that is left alone
 * @period: balancing: the adjustment period, frames
 * @slots_per_db: balancing: the correction is at most 1 dB in this many slots
 * @max_step: adjustment loop: S_ADJ_MAX
 * @min_step: adjustment loop: Delta TPC,min
 */
struct balancing_config {
	double reference;
	double ratio;
	unsigned int period;
	unsigned int slots_per_db;
	double max_step;
	double min_step;
};

/*
 * P_bal of 5.2.1.2.2 for one slot, by TS 25.433 8.3.7. *@owed is the link's state:
 * what is left of the period's correction, 0 to begin.
 */
double balancing_slot(double *owed, const struct balancing_config *config, double power, u8 cfn,
		      unsigned int slot);

/* S_ADJ of R99 5.2.1.2.2, as the nearest step that the transmitter can make */
double adjustment_loop_slot(const struct balancing_config *config, double power);

#endif /* NET_BALANCING_H */
