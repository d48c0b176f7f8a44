// SPDX-License-Identifier: GPL-2.0-only
/* The Node B's radio link set state machine (4.3.2.2 to 4.3.2.4, 4.3.3.2). */
#include "rl_set.h"

enum rl_procedure rl_set_frame(struct rl_set *set, const struct rl_limits *limits,
			       enum rl_primitive primitive)
{
	if (primitive == RL_SYNC_IND) {
		set->in_sync_run++;
		set->out_of_sync_run = 0;
	} else if (primitive == RL_OUT_OF_SYNC_IND) {
		set->out_of_sync_run++;
		set->in_sync_run = 0;
	}

	if (set->in_sync_run >= limits->n_insync) {
		set->timing = false;
		if (set->state == RL_IN_SYNC)
			return RL_NO_PROCEDURE;
		set->state = RL_IN_SYNC;
		return RL_RESTORE;
	}
	if (set->state != RL_IN_SYNC)
		return RL_NO_PROCEDURE;

	if (set->timing) {
		set->frames_left--;
	} else if (set->out_of_sync_run >= limits->n_outsync) {
		set->timing = true;
		set->frames_left = limits->t_failure;
	}
	if (!set->timing || set->frames_left)
		return RL_NO_PROCEDURE;

	set->timing = false;
	set->state = RL_OUT_OF_SYNC;
	return RL_FAILURE;
}
