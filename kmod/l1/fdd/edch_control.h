/* SPDX-License-Identifier: GPL-2.0-only */
/* E-HICH, E-RGCH and E-AGCH (6B). */
#ifndef UTRA_L1_FDD_EDCH_CONTROL_H
#define UTRA_L1_FDD_EDCH_CONTROL_H

#include "l1/procedure.h"

struct utra_edch_control_plan {
	bool present;
};

struct utra_edch_control {
	bool running;
};

#endif /* UTRA_L1_FDD_EDCH_CONTROL_H */
