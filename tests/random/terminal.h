/* SPDX-License-Identifier: GPL-2.0-only */
/* An engine that is reconfigured at random, and keeps its plans as the module does. */
#ifndef RANDOM_TERMINAL_H
#define RANDOM_TERMINAL_H

#include "configs.h"

/**
 * struct terminal - start from a zeroed one with a @board
 * @board: as the accelerator declares it
 * @l1: the engine
 * @out: its last answer
 * @latest: the plan last committed
 * @previous: the one that was in force then, or NULL
 */
struct terminal {
	struct utra_board board;
	struct utra_l1 l1;
	struct utra_output out;
	struct utra_plan *latest;
	struct utra_plan *previous;
};

/*
 * Commits a new @terminal->latest, or returns false. When stopped it begins
 * from an example of any mode, and never fails.
 */
bool terminal_reconfigure(struct terminal *terminal, struct dice *dice);

/* When stopped, starts with the latest plan, in the way that @terminal->l1.start then tells. */
void terminal_start(struct terminal *terminal, struct dice *dice);
void terminal_stop(struct terminal *terminal);

/* Returns whether the report was answered. */
bool terminal_slot(struct terminal *terminal, const struct utra_input *in);

/* The slot after @number: nearly always the next, but now and then some are lost or time jumps */
u32 random_next_slot(struct dice *dice, u32 number, u32 mean_gap);

void terminal_free(struct terminal *terminal);

#endif /* RANDOM_TERMINAL_H */
