/* SPDX-License-Identifier: GPL-2.0-only */
/* From the TPC fields of the active set to one TPC_cmd (5.1.2.2.2, 5.1.2.2.3). */
#ifndef UTRA_L1_FDD_TPC_H
#define UTRA_L1_FDD_TPC_H

#include "l1/fdd/links.h"

/**
 * struct utra_tpc - algorithm 2's cycle of five slots
 * @ones: hard decisions of 1 so far, for each radio link set
 * @zeros: hard decisions of 0
 */
struct utra_tpc {
	u8 ones[UTRA_LINK_SETS];
	u8 zeros[UTRA_LINK_SETS];
};

/*
 * Both return -1, 0 or 1. @soft has a value for each link, of which only those
 * in @heard count. @reliable is the least magnitude of a reliable one.
 */
int utra_tpc_algorithm_1(const struct utra_links_plan *links, const s8 *soft, u8 heard,
			 int reliable);
int utra_tpc_algorithm_2(struct utra_tpc *tpc, const struct utra_links_plan *links,
			 const s8 *soft, u8 heard, unsigned int slot);

#endif /* UTRA_L1_FDD_TPC_H */
