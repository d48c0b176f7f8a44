// SPDX-License-Identifier: GPL-2.0-only
/* From soft values to ACK, NACK and relative grants (6B.1, 6B.2). */
#include "l1/fdd/edch_control.h"

static inline int soft_value(u64 fields, unsigned int channel)
{
	u32 bits = fields >> UTRA_HW_EDCH_SHIFT(channel);

	return (s32)(bits << (32 - UTRA_HW_EDCH_SOFT_BITS)) >> (32 - UTRA_HW_EDCH_SOFT_BITS);
}

/*
 * The sum of some @channels if it is reliable, else 0. The noise in a sum of n has
 * sqrt(n) deviations, so silence passes the @threshold equally seldom in any set.
 */
static inline int reliable_sum(u64 fields, unsigned int channels, int threshold)
{
	int sum = 0, received = 0;

	for (; channels; channels &= channels - 1) {
		int value = soft_value(fields, __ffs(channels));

		sum += value;
		received += !!value;
	}
	return sum * sum >= received * threshold * threshold ? sum : 0;
}

static u32 detect_acks(const struct utra_edch_cells *cells, u64 fields, unsigned int heard)
{
	u32 results = 0;
	unsigned int i;

	if (reliable_sum(fields, cells->set[0] & heard, cells->threshold[0]) > 0)
		results = UTRA_HW_EDCH_SERVING_ACK | cells->set[0] * UTRA_HW_EDCH_ACK(0);
	for (i = 1; i < cells->n_sets; i++)
		if (reliable_sum(fields, cells->set[i] & heard, cells->threshold[1]) > 0)
			results |= cells->set[i] * UTRA_HW_EDCH_ACK(0);
	return results;
}

u32 utra_edch_detect(const struct utra_edch_cells *cells, u64 fields, unsigned int heard)
{
	unsigned int serving = heard & utra_edch_rgchs(cells->serving_set);
	unsigned int others = heard & utra_edch_rgchs(UTRA_EDCH_HICHS) & ~serving;
	u32 grant = fields >> UTRA_HW_EDCH_SHIFT(UTRA_HW_E_AGCH), results = 0;

	if (heard & UTRA_EDCH_HICHS)
		results = detect_acks(cells, fields, heard);
	if (serving) {
		int sum = reliable_sum(fields, serving, cells->threshold[0]);

		results |= sum > 0 ? UTRA_HW_EDCH_UP :
			   sum < 0 ? UTRA_HW_EDCH_DOWN : UTRA_HW_EDCH_HOLD;
	}
	for (; others; others &= others - 1)
		if (soft_value(fields, __ffs(others)) <= -cells->threshold[1])
			results |= UTRA_HW_EDCH_OVERLOAD(__ffs(others) - UTRA_HW_E_RGCH(0));
	if (grant & UTRA_HW_GRANT_VALID && heard & BIT(UTRA_HW_E_AGCH))
		results |= grant << UTRA_HW_EDCH_GRANT_SHIFT;
	return results;
}
