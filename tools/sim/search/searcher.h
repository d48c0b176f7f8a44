/* SPDX-License-Identifier: GPL-2.0-only */
/* The accelerator's correlators, which do the jobs of a cell search on the air's chips. */
#ifndef SIM_SEARCH_SEARCHER_H
#define SIM_SEARCH_SEARCHER_H

#include "air.h"

/* It starts as zeros and a seeded @air. @job holds those under way, by slot number. */
struct sim_searcher {
	struct sim_air air;
	struct utra_hw_search job[UTRA_HW_SEARCH_LATENCY];
};

/* Call both in every slot. The first adds to report @number, and the second takes its command. */
void sim_searcher_report(struct sim_searcher *searcher, u32 number, struct utra_input *in);
void sim_searcher_command(struct sim_searcher *searcher, u32 number, const struct utra_output *out);

/* Whether report @number will have a result, so that the air must be up to date */
static inline bool sim_searcher_busy(const struct sim_searcher *searcher, u32 number)
{
	return searcher->job[number % UTRA_HW_SEARCH_LATENCY].step;
}

#endif /* SIM_SEARCH_SEARCHER_H */
