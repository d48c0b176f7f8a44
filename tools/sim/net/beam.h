/* SPDX-License-Identifier: GPL-2.0-only */
/* A cell's antenna weights, from the feedback of closed loop mode 1 (7.2) or 2 (R99 8.3). */
#ifndef NET_BEAM_H
#define NET_BEAM_H

#include "l1/types.h"

/* Antenna 2's phase, -135 to 180 degrees, and its share of the power in percent */
struct beam_weight {
	int degrees;
	int percent;
};

/**
 * struct beam - what a cell keeps of the feedback
 * @mode: 1 or 2
 * @weight: the newest
 * @waiting: mode 1: for the downlink's first slot outside a gap. Mode 2: for
 *	the first slot of a message period.
 * @phase: mode 1: table 9's phase for the last command in an even and in an odd slot
 * @message: mode 2: the newest phase bits as digits, with '-' for those not yet had
 */
struct beam {
	int mode;
	struct beam_weight weight;
	bool waiting;
	int phase[2];
	char message[4];
};

#define BEAM_NO_COMMAND		(-1)

void beam_start(struct beam *beam, int mode);

/* Takes uplink @slot's @command: 0, 1 or BEAM_NO_COMMAND. */
void beam_feedback(struct beam *beam, unsigned int slot, int command, bool downlink_gap);

#endif /* NET_BEAM_H */
