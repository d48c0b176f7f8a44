// SPDX-License-Identifier: GPL-2.0-only
/* From the TPC fields of the active set to one TPC_cmd (5.1.2.2.2, 5.1.2.2.3). */
#include "l1/fdd/tpc.h"

#define CYCLE	5

/* The links of a set send the same command, so their log-likelihood ratios add. */
static bool combine(const s8 *soft, unsigned int members, int *sum)
{
	int received = 0;

	for (*sum = 0; members; members &= members - 1) {
		int value = soft[__ffs(members)];

		*sum += value;
		received |= value;
	}
	return received;
}

int utra_tpc_algorithm_1(const struct utra_links_plan *links, const s8 *soft, u8 heard,
			 int reliable)
{
	bool received = false, up = false;
	unsigned int set;
	int total = 0;

	for (set = 0; set < links->n_sets; set++) {
		int sum;

		received |= combine(soft, links->set[set] & heard, &sum);
		if (sum <= -reliable)
			return -1;
		/* One cell that needs more outweighs doubtful downs from those far away. */
		up |= sum >= reliable;
		total += sum;
	}
	if (!received)
		return 0;
	return up || total > 0 ? 1 : -1;
}

static int conclude(const struct utra_tpc *tpc, unsigned int n_sets)
{
	unsigned int set, counted = 0, ups = 0;

	for (set = 0; set < n_sets; set++) {
		if (tpc->zeros[set] == CYCLE)
			return -1;
		ups += tpc->ones[set] == CYCLE;
		counted += tpc->ones[set] || tpc->zeros[set];
	}
	return 2 * ups > counted;
}

noinline int utra_tpc_algorithm_2(struct utra_tpc *tpc, const struct utra_links_plan *links,
				  const s8 *soft, u8 heard, unsigned int slot)
{
	unsigned int set;

	if (slot % CYCLE == 0)
		*tpc = (struct utra_tpc){ };
	for (set = 0; set < links->n_sets; set++) {
		int sum;

		if (!combine(soft, links->set[set] & heard, &sum))
			continue;
		if (sum > 0)
			tpc->ones[set]++;
		else
			tpc->zeros[set]++;
	}
	return slot % CYCLE == CYCLE - 1 ? conclude(tpc, links->n_sets) : 0;
}
