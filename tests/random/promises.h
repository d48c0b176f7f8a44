/* SPDX-License-Identifier: GPL-2.0-only */
/* What holds for every command, whatever the configuration and the reports. */
#ifndef RANDOM_PROMISES_H
#define RANDOM_PROMISES_H

#include "l1/engine.h"

/* Returns the promise that @out breaks under @params, or NULL. @board_limit is in 0.001 dBm. */
const char *broken_promise(const struct utra_params *params, s32 board_limit,
			   const struct utra_output *out);

#endif /* RANDOM_PROMISES_H */
