// SPDX-License-Identifier: GPL-2.0-only
/* P_TPC, the inner loop's share of a downlink power change (5.2.1.2.2, 5.2.1.3). */
#include <math.h>

#include "inner_loop.h"

#define MAX_RECOVERY_SLOTS	7
#define MAX_RECOVERY_STEP_DB	3

/* Whether the slot is one of the RPL after a gap. Any silence ends that period. */
static bool recovering(struct inner_loop *loop, const struct inner_loop_slot *in)
{
	if (in->gap) {
		loop->gap_length++;
		return false;
	}
	if (loop->gap_length)
		loop->recovery_left = min_t(unsigned int, loop->gap_length, MAX_RECOVERY_SLOTS);
	loop->gap_length = 0;

	if (!in->tpc)
		loop->recovery_left = 0;
	if (!loop->recovery_left)
		return false;
	loop->recovery_left--;
	return true;
}

static double limit_increase(struct inner_loop *loop, const struct inner_loop_config *config,
			     double change)
{
	unsigned int known = min_t(unsigned int, loop->adjustments, config->window);
	double sum = 0;

	if (isnan(config->raise_limit)) {
		loop->adjustments = 0;
		return change;
	}

	for (unsigned int i = 1; i <= known; i++)
		sum += loop->history[(loop->adjustments - i) % INNER_LOOP_MAX_WINDOW];
	if (change > 0 && loop->adjustments + 1 >= config->window &&
	    sum + change >= config->raise_limit)
		change = 0;

	loop->history[loop->adjustments++ % INNER_LOOP_MAX_WINDOW] = change;
	return change;
}

double inner_loop_slot(struct inner_loop *loop, const struct inner_loop_config *config,
		       const struct inner_loop_slot *in)
{
	double step = config->step, soft;

	if (recovering(loop, in))
		step = fmin(2 * step, MAX_RECOVERY_STEP_DB);

	loop->soft += in->tpc;
	if (config->triplets && in->slot % 3 != 2)
		return 0;
	soft = loop->soft;
	loop->soft = 0;

	if (!soft || in->hold)
		return 0;
	return limit_increase(loop, config, soft > 0 ? step : -step);
}
