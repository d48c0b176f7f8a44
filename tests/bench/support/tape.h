/* SPDX-License-Identifier: GPL-2.0-only */
/* A whole run in memory, as `utra-sim --record` wrote it, so that playing it costs nothing. */
#ifndef BENCH_TAPE_H
#define BENCH_TAPE_H

#include "l1/l1.h"

/**
 * struct tape - a run from its start
 * @start: how the engine began
 * @plans: built, in the order of their use
 * @n_plans: length of @plans
 * @in: each slot's report
 * @out: the command that it must get
 * @waiting: the plan that was staged when it began, or NULL
 * @n_slots: length of those three
 */
struct tape {
	struct utra_start start;
	struct utra_plan **plans;
	size_t n_plans;
	struct utra_input *in;
	struct utra_output *out;
	const struct utra_plan **waiting;
	size_t n_slots;
};

/* Reads up to @most slots. It ends the program if it cannot. */
void tape_load(struct tape *tape, const char *path, size_t most);

#endif /* BENCH_TAPE_H */
