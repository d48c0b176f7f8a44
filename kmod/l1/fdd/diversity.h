/* SPDX-License-Identifier: GPL-2.0-only */
/* Closed-loop transmit diversity (7). */
#ifndef UTRA_L1_FDD_DIVERSITY_H
#define UTRA_L1_FDD_DIVERSITY_H

#include "l1/procedure.h"

struct utra_diversity_plan {
	bool present;
};

struct utra_diversity {
	bool running;
};

#endif /* UTRA_L1_FDD_DIVERSITY_H */
