/* SPDX-License-Identifier: GPL-2.0-only */
/* The uplink inner loop, with its gaps (5.1.2.1 to 5.1.2.4). */
#ifndef UTRA_L1_FDD_POWER_H
#define UTRA_L1_FDD_POWER_H

#include "l1/fdd/limit.h"
#include "l1/fdd/tpc.h"

/**
 * struct utra_power_plan - the inner loop
 * @step: Delta_TPC, micro-dB
 * @delta_step: 31/32 of that
 * @reliable: the least magnitude of a reliable soft value
 */
struct utra_power_plan {
	s32 step;
	s32 delta_step;
	s32 reliable;
};

/**
 * struct utra_power - the uplink DPCCH power; all in micro-dB
 * @dpcch: when last sent
 * @total: when last sent, or S32_MIN if that is not known
 * @pending: steps derived since then
 * @pilot_offset: the part of @dpcch that makes up for fewer pilot bits
 * @before_handover: @dpcch when the last hard handover began
 * @delta: delta_i, the recursion behind ITP mode 1
 * @command: this slot's TPC_cmd
 * @gap_command: TPC_cmd_gap
 * @recovery: slots left that take the recovery step
 * @why: UTRA_HW_STEP_* of @pending
 * @known: @dpcch holds a power; if not, the next slot takes the open-loop one
 * @fresh: the next slot is the first of a transmission, and takes no step
 * @had_handover: @before_handover holds a power
 * @feeds_delta: this slot's command goes into the recursion
 * @delta_restarts: the next update of the recursion starts from 0
 * @after_gap: this slot is the first after a gap
 * @scaled: bit 0 for this slot and bit 1 for the one before, if a limit scaled it
 * @tpc: algorithm 2
 * @limit: 5.1.2.6
 */
struct utra_power {
	s32 dpcch;
	s32 total;
	s32 pending;
	s32 pilot_offset;
	s32 before_handover;
	s32 delta;
	s8 command;
	s8 gap_command;
	u8 recovery;
	u8 why;
	bool known;
	bool fresh;
	bool had_handover;
	bool feeds_delta;
	bool delta_restarts;
	bool after_gap;
	u8 scaled;
	struct utra_tpc tpc;
	struct utra_limit limit;
};

int utra_power_build(struct utra_plan *plan, struct utra_refusal *why);

/* A new channel starts from the open loop; a @revert, from before the last handover. */
void utra_power_restart(struct utra_power *power, bool revert);

/* The channel is up, and the DPCCH was last sent at @dpcch. */
void utra_power_assume(struct utra_power *power, s32 dpcch);

/* Derives this slot's step from the @soft TPC values, whether it is sent or not. */
void utra_power_step(struct utra_l1 *l1, const s8 *soft);

/* Sets the powers of a slot that is sent, once @cmd has all its gains. */
void utra_power_send(struct utra_l1 *l1, struct utra_hw_command *cmd);

void utra_power_finish(struct utra_l1 *l1);
void utra_power_snapshot(const struct utra_l1 *l1, struct utra_snapshot *snapshot);

#endif /* UTRA_L1_FDD_POWER_H */
