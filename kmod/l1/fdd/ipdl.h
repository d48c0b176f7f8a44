/* SPDX-License-Identifier: GPL-2.0-only */
/* Idle periods in the downlink (8). */
#ifndef UTRA_L1_FDD_IPDL_H
#define UTRA_L1_FDD_IPDL_H

#include "l1/procedure.h"

struct utra_ipdl_plan {
	bool present;
};

struct utra_ipdl {
	bool running;
};

#endif /* UTRA_L1_FDD_IPDL_H */
