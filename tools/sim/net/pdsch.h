/* SPDX-License-Identifier: GPL-2.0-only */
/* The power of the PDSCH (R99 5.2.2). */
#ifndef NET_PDSCH_H
#define NET_PDSCH_H

#include "maths.h"

enum pdsch_control {
	PDSCH_OFF,
	PDSCH_INNER_LOOP,	/* with every step of the DPCH */
	PDSCH_SLOW,		/* by the DPCH's mean over the period before */
};

/* All zero to begin. */
struct pdsch_power {
	struct net_mean period;
	double level_db;
	bool started;
};

/* The level that the PDSCH's offset is added to in a slot whose DPDCH has @dpch_db */
double pdsch_level(struct pdsch_power *p, enum pdsch_control control, unsigned int period_slots,
		   double dpch_db);

#endif /* NET_PDSCH_H */
