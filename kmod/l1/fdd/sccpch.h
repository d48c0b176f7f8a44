/* SPDX-License-Identifier: GPL-2.0-only */
/* S-CCPCH soft combining (4.2.2). */
#ifndef UTRA_L1_FDD_SCCPCH_H
#define UTRA_L1_FDD_SCCPCH_H

#include "l1/procedure.h"

/* Schedules count in steps of four frames, and repeat within 1024. */
#define UTRA_COMBINING_STEP	4
#define UTRA_COMBINING_STEPS	256

/**
 * struct utra_sccpch_plan - the L1 combining schedule
 * @present: a bit for each S-CCPCH
 * @frames: the set can change where the SFN is a multiple of this
 * @set: for each step, a bit for each S-CCPCH that is combined
 */
struct utra_sccpch_plan {
	u8 present;
	u8 frames;
	u8 set[UTRA_COMBINING_STEPS];
};

/**
 * struct utra_sccpch - the present L1 combining period
 * @set: its S-CCPCHs; 0 outside one
 * @broken: a reconfiguration has ended it, and the accelerator is yet to be told
 */
struct utra_sccpch {
	u8 set;
	bool broken;
};

#endif /* UTRA_L1_FDD_SCCPCH_H */
