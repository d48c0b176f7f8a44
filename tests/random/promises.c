// SPDX-License-Identifier: GPL-2.0-only
/* What holds for every command. It is judged from the mailbox, not from the engine's plan. */
#include <math.h>

#include "promises.h"

/* For the rounding of powers and amplitudes in a command, 0.001 dB */
#define ROUNDING	10
/* Half the last digit of a power, as a ratio */
#define SUM_ROUNDING	1.000115
/* The UpPCH, and timeslots 1 to 5 */
#define TDD_TIMESLOTS	6

static s32 power(__le32 field)
{
	return (s32)le32_to_cpu(field);
}

static s32 power_limit(const struct utra_params *params, s32 board_limit)
{
	/* Classes 1, 2, 3, 3bis and 4, by 6.2.1 of TS 25.101 and of TS 25.102 */
	static const s32 fdd[] = { 33000, 27000, 24000, 23000, 21000 };
	static const s32 tdd[] = { 33000, 24000, 21000, S32_MIN, 27000 };
	const s32 *class_limit = params->ue.mode == UTRA_UE_MODE_FDD ? fdd : tdd;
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

static const char *check_fdd(const struct utra_output *out, s32 limit)
{
	const struct utra_hw_command *cmd = &out->command;
	u16 flags = le16_to_cpu(cmd->flags), ext = le16_to_cpu(cmd->ext);
	bool primary = flags & UTRA_HW_CMD_DPCCH;
	bool secondary = ext & UTRA_HW_EXT_SECONDARY &&
			 le16_to_cpu(out->secondary.flags) & UTRA_HW_CMD_DPCCH;
	bool prach = ext & UTRA_HW_EXT_PRACH && out->prach.part;

	if (flags & UTRA_HW_CMD_UL_GAP && (primary || secondary || prach))
		return "the uplink is sent in a gap";
	if (prach && power(out->prach.power) > limit)
		return "the PRACH is over the limit";
	if (secondary && power(out->secondary.total_power) > limit)
		return "the secondary frequency is over the limit";
	if ((primary || (prach && out->prach.part == UTRA_HW_PRACH_MESSAGE)) &&
	    power(cmd->total_power) > limit)
		return "the total power is over the limit";
	if (primary && least_total(cmd) > power(cmd->total_power) + ROUNDING)
		return "the channels add up to more than the total power";
	return NULL;
}

/* @share has each timeslot's power as a part of the limit. */
static void add_burst(double *share, const struct utra_hw_burst *burst, s32 limit)
{
	if (burst->flags & UTRA_HW_BURST_SEND)
		share[min_t(u8, burst->timeslot, TDD_TIMESLOTS)] +=
			pow(10, ((double)power(burst->power) - limit) / 10000);
}

static const char *check_tdd(const struct utra_output *out, s32 limit)
{
	double share[TDD_TIMESLOTS + 1] = { };

	for (int i = 0; i < UTRA_HW_TDD_UL_CHANNELS; i++)
		add_burst(share, &out->tdd_tx.uplink[i], limit);
	add_burst(share, &out->tdd_tx.uppch, limit);
	add_burst(share, &out->tdd_tx.message, limit);
	if (le16_to_cpu(out->command.ext) & UTRA_HW_EXT_TDD_HS_TX)
		for (int i = 0; i < UTRA_HW_TDD_CARRIERS; i++)
			add_burst(share, &out->tdd_hs_tx.carrier[i].burst, limit);

	for (int i = 0; i < TDD_TIMESLOTS; i++)
		if (share[i] > SUM_ROUNDING)
			return "a timeslot is over the limit";
	return share[TDD_TIMESLOTS] ? "a burst is sent outside the uplink's timeslots" : NULL;
}

const char *broken_promise(const struct utra_params *params, s32 board_limit,
			   const struct utra_output *out)
{
	s32 limit = power_limit(params, board_limit);

	return params->ue.mode == UTRA_UE_MODE_FDD ? check_fdd(out, limit) : check_tdd(out, limit);
}
