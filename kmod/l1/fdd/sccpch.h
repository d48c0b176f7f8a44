/* SPDX-License-Identifier: GPL-2.0-only */
/* S-CCPCH soft combining (4.2.2). */
#ifndef UTRA_L1_FDD_SCCPCH_H
#define UTRA_L1_FDD_SCCPCH_H

#include "l1/procedure.h"

struct utra_sccpch_plan {
	bool present;
};

struct utra_sccpch {
	bool running;
};

#endif /* UTRA_L1_FDD_SCCPCH_H */
