/* SPDX-License-Identifier: GPL-2.0-only */
/* Compares a recorded command with the one that replay gave. */
#ifndef SIM_REPLAY_COMPARE_H
#define SIM_REPLAY_COMPARE_H

#include <stdio.h>

#include "l1/engine.h"

/* Returns whether they differ, and if @report is not NULL lists there how. */
bool commands_differ(const struct utra_output *recorded, const struct utra_output *replayed,
		     FILE *report);

#endif /* SIM_REPLAY_COMPARE_H */
