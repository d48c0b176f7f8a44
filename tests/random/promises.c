// SPDX-License-Identifier: GPL-2.0-only
/* What holds for every command. It is judged from the mailbox, not from the engine's plan. */
#include <math.h>

#include "promises.h"

/* For the rounding of powers and amplitudes in a command, 0.001 dB */
#define ROUNDING	10

static s32 power(__le32 field)
{
	return (s32)le32_to_cpu(field);
}

static s32 power_limit(const struct utra_params *params, s32 board_limit)
{
	/* TS 25.101 6.2.1: classes 1, 2, 3, 3bis and 4 */
	static const s32 class_limit[] = { 33000, 27000, 24000, 23000, 21000 };
	s32 limit = min_t(s32, board_limit, 1000 * params->ue.max_power);

	if (utra_given(params->ue.power_class))
		limit = min_t(s32, limit, class_limit[params->ue.power_class]);
	return limit;
}

static double squared(double amplitude, double one)
{
	return amplitude * amplitude / (one * one);
}

/* With each E-DPDCH amplitude on one code only, so that the true sum is no less */
static double least_total(const struct utra_hw_command *cmd)
{
	u32 a_hs = max_t(u32, le32_to_cpu(cmd->a_hs[0]), le32_to_cpu(cmd->a_hs[1]));
	double sum = 1 + squared(a_hs, UTRA_HW_AMPLITUDE_ONE) +
		     squared(le32_to_cpu(cmd->a_ec), UTRA_HW_AMPLITUDE_ONE) +
		     squared(le16_to_cpu(cmd->a_ed[0]), 15) + squared(le16_to_cpu(cmd->a_ed[1]), 15);

	if (cmd->dpdchs && cmd->beta_d)
		sum += cmd->dpdchs * squared(cmd->beta_d, cmd->beta_c);
	return power(cmd->dpcch_power) + (sum > 1 ? 10000 * log10(sum) : 0);
}

const char *broken_promise(const struct utra_params *params, s32 board_limit,
			   const struct utra_output *out)
{
	const struct utra_hw_command *cmd = &out->command;
	s32 limit = power_limit(params, board_limit);
	u16 flags = le16_to_cpu(cmd->flags);

	if (!(flags & UTRA_HW_CMD_DPCCH))
		return NULL;
	if (flags & UTRA_HW_CMD_UL_GAP)
		return "the uplink is sent in a gap";
	if (power(cmd->total_power) > limit)
		return "the total power is over the limit";
	if (least_total(cmd) > power(cmd->total_power) + ROUNDING)
		return "the channels add up to more than the total power";
	return NULL;
}
