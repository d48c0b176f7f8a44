/* SPDX-License-Identifier: GPL-2.0-only */
/* The Node B's radio link set state machine (4.3.2.2 to 4.3.2.4, 4.3.3.2). */
#ifndef NET_RL_SET_H
#define NET_RL_SET_H

#include "l1/types.h"

enum rl_state {
	RL_INITIAL,
	RL_IN_SYNC,
	RL_OUT_OF_SYNC,
};

enum rl_primitive {
	RL_NO_IND,
	RL_SYNC_IND,
	RL_OUT_OF_SYNC_IND,
};

enum rl_procedure {
	RL_NO_PROCEDURE,
	RL_RESTORE,
	RL_FAILURE,
};

/* N_INSYNC_IND, N_OUTSYNC_IND, and T_RLFAILURE in frames */
struct rl_limits {
	unsigned int n_insync;
	unsigned int n_outsync;
	unsigned int t_failure;
};

/* All zero is a new set. */
struct rl_set {
	enum rl_state state;
	unsigned int in_sync_run;
	unsigned int out_of_sync_run;
	bool timing;
	unsigned int frames_left;
};

/* Takes one frame's primitive, and returns the procedure that it triggers. */
enum rl_procedure rl_set_frame(struct rl_set *set, const struct rl_limits *limits,
			       enum rl_primitive primitive);

#endif /* NET_RL_SET_H */
