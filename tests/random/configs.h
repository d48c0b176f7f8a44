/* SPDX-License-Identifier: GPL-2.0-only */
/* Random configurations, made from the schema's descriptions alone. */
#ifndef RANDOM_CONFIGS_H
#define RANDOM_CONFIGS_H

#include "dice.h"
#include "l1/l1.h"

/* Reads the .ini files of @directory, for random_config_pick(). Returns false after a message. */
bool random_config_load(const char *directory);

/* One of those files, or the empty configuration */
void random_config_pick(struct dice *dice, struct utra_params *params);

/*
 * Changes a few keys and sections of @plan->params, and then whatever the
 * engine's refusals name. Returns whether that has led to a built plan.
 */
bool random_config_change(struct dice *dice, struct utra_plan *plan,
			  const struct utra_board *board);

#endif /* RANDOM_CONFIGS_H */
