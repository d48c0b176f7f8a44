/* SPDX-License-Identifier: GPL-2.0-only */
/* Physical random access (6.1, 6.1A). */
#ifndef UTRA_L1_FDD_RACH_H
#define UTRA_L1_FDD_RACH_H

#include "l1/procedure.h"

struct utra_rach_plan {
	bool present;
};

struct utra_rach {
	bool running;
};

#endif /* UTRA_L1_FDD_RACH_H */
