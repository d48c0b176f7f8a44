/* SPDX-License-Identifier: GPL-2.0-only */
/* Site selection diversity transmission (R99 5.2.1.4). */
#ifndef UTRA_L1_FDD_SSDT_H
#define UTRA_L1_FDD_SSDT_H

#include "l1/procedure.h"

struct utra_ssdt_plan {
	bool present;
};

struct utra_ssdt {
	bool running;
};

#endif /* UTRA_L1_FDD_SSDT_H */
