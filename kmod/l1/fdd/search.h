/* SPDX-License-Identifier: GPL-2.0-only */
/* Cell search (4.1, annex C). */
#ifndef UTRA_L1_FDD_SEARCH_H
#define UTRA_L1_FDD_SEARCH_H

#include "l1/procedure.h"

struct utra_search_plan {
	bool present;
};

struct utra_search {
	bool running;
};

#endif /* UTRA_L1_FDD_SEARCH_H */
