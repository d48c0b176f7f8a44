/* SPDX-License-Identifier: GPL-2.0-only */
/* P_TPC, the inner loop's share of a downlink power change (5.2.1.2.2, 5.2.1.3). */
#ifndef NET_INNER_LOOP_H
#define NET_INNER_LOOP_H

#include "l1/types.h"

#define INNER_LOOP_MAX_WINDOW	60

/**
 * struct inner_loop_config - how the Node B follows the terminal's commands
 * @step: Delta TPC, dB
 * @raise_limit: Power_Raise_Limit in dB, or NAN where limited power increase is not used
 * @window: DL_Power_Averaging_Window_Size
 * @triplets: DPC mode 1 is in force
 */
struct inner_loop_config {
	double step;
	double raise_limit;
	unsigned int window;
	bool triplets;
};

/**
 * struct inner_loop_slot - an uplink slot
 * @slot: 0 to 14
 * @tpc: log-likelihood ratio of its TPC field, or 0 if none was received
 * @gap: the slot is in an uplink or a downlink gap
 * @hold: this downlink slot or the next is in a gap, across which the power stays
 */
struct inner_loop_slot {
	unsigned int slot;
	double tpc;
	bool gap;
	bool hold;
};

/* All zero to begin. */
struct inner_loop {
	double history[INNER_LOOP_MAX_WINDOW];
	unsigned int adjustments;
	double soft;
	unsigned int gap_length;
	unsigned int recovery_left;
};

/* Returns the change for the next downlink slot, in dB. */
double inner_loop_slot(struct inner_loop *loop, const struct inner_loop_config *config,
		       const struct inner_loop_slot *in);

#endif /* NET_INNER_LOOP_H */
