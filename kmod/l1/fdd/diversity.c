// SPDX-License-Identifier: GPL-2.0-only
/* Closed-loop transmit diversity (7). */
#include "l1/engine.h"

const struct utra_option utra_diversity_option = { };
