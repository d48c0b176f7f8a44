// SPDX-License-Identifier: GPL-2.0-only
/* Power balancing, and its forerunner in Release 99, the adjustment loop (5.2.1.2.2). */
#include "balancing.h"
#include "maths.h"

static double correction(const struct balancing_config *config, double power)
{
	return (1 - config->ratio) * (config->reference - power);
}

double balancing_slot(double *owed, const struct balancing_config *config, double power, u8 cfn,
		      unsigned int slot)
{
	double most = 1.0 / config->slots_per_db, change;

	if (!slot && cfn % config->period == 0)
		*owed = correction(config, power);
	change = net_clamp(*owed, -most, most);
	*owed -= change;
	return change;
}

double adjustment_loop_slot(const struct balancing_config *config, double power)
{
	double change = net_clamp(correction(config, power), -config->max_step, config->max_step);

	return round(change / config->min_step) * config->min_step;
}
