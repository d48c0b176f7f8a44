/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The engine: state, configuration and slot report in; slot command and events
 * out. It allocates nothing, takes no lock, reads no clock and calls nothing
 * outside this directory, so that it runs alike in the module and on a host.
 * The caller serialises all calls on one struct utra_l1.
 */
#ifndef UTRA_L1_H
#define UTRA_L1_H

#include "l1/engine.h"

/*
 * Validates @plan->params as a whole, and works out the rest of @plan. Returns
 * 0, or -EINVAL and @why. It may take a while: this is not for the slot path.
 */
int utra_plan_build(struct utra_plan *plan, const struct utra_board *board,
		    struct utra_refusal *why);

/*
 * Refuses @plan for an engine that runs with @running, if that takes a stop: the
 * modes count time differently. The engine itself never activates such a plan.
 */
int utra_plan_may_follow(const struct utra_plan *plan, const struct utra_plan *running,
			 struct utra_refusal *why);

/* Fills the accelerator's setup bank for a built plan. */
void utra_plan_setup(const struct utra_plan *plan, struct utra_hw_setup *setup);

/*
 * Starts afresh with @plan, from whichever slot the first report names. Only
 * the counters survive, so @l1 must have been zeroed once. A plan stays
 * unchanged and in place for as long as it is @l1->plan or @l1->next.
 */
void utra_l1_start(struct utra_l1 *l1, const struct utra_plan *plan,
		   const struct utra_start *start);

/*
 * Makes @plan the next one, in place of any that waits; NULL withdraws that.
 * It becomes @l1->plan in slot 0 of the frame that @plan->activation_cfn names.
 */
static inline void utra_l1_stage(struct utra_l1 *l1, const struct utra_plan *plan)
{
	l1->next = plan;
}

/*
 * The part of a slot that the deadline waits for. Catches up over any slots
 * missed, and writes @out->command and the extensions that it flags. Returns
 * false, with nothing to send, for a repeated or impossible slot number.
 */
bool utra_l1_answer(struct utra_l1 *l1, const struct utra_input *in, struct utra_output *out);

/* The rest of the slot, after the doorbell. Call it if utra_l1_answer() returned true. */
void utra_l1_finish(struct utra_l1 *l1, const struct utra_input *in);

/* Whether the slot just answered began a random access for @request */
bool utra_l1_began_access(const struct utra_l1 *l1, const struct utra_hw_request *request);

/* When the slots stop: ends a random access, and queues the events that say so. */
void utra_l1_halt(struct utra_l1 *l1, u8 cause);

/* Describes the state between two slots. It works on a copy of @l1 too. */
void utra_l1_snapshot(const struct utra_l1 *l1, struct utra_snapshot *snapshot);

#endif /* UTRA_L1_H */
