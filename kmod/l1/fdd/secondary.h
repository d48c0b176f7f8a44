/* SPDX-License-Identifier: GPL-2.0-only */
/* The secondary uplink frequency (6B). */
#ifndef UTRA_L1_FDD_SECONDARY_H
#define UTRA_L1_FDD_SECONDARY_H

#include "l1/procedure.h"

struct utra_secondary_plan {
	bool present;
};

struct utra_secondary {
	bool running;
};

#endif /* UTRA_L1_FDD_SECONDARY_H */
