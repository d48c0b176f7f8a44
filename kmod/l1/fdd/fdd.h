/* SPDX-License-Identifier: GPL-2.0-only */
/* The plan and state of the FDD procedures. */
#ifndef UTRA_L1_FDD_H
#define UTRA_L1_FDD_H

#include "l1/types.h"

struct utra_fdd_plan {
	u8 links;
};

struct utra_fdd {
	u8 links;
};

#endif /* UTRA_L1_FDD_H */
