// SPDX-License-Identifier: GPL-2.0-only
/* Maximum and minimum power (5.1.2.6). */
#include "l1/engine.h"

/* A load is a power relative to the DPCCH. In this unit squares of fifteenths are exact. */
#define LOAD_SHIFT	8
#define DPCCH_LOAD	(UTRA_BETA_ONE * UTRA_BETA_ONE << LOAD_SHIFT)

static u32 amplitude_load(u32 amplitude)
{
	return ((u64)amplitude * amplitude * DPCCH_LOAD + (1U << 31)) >> 32;
}

/* All but the E-DPDCHs, with the stronger of the two HS-DPCCH slots */
static u32 fixed_load(const struct utra_hw_command *cmd)
{
	u32 before = le32_to_cpu(cmd->a_hs[0]), after = le32_to_cpu(cmd->a_hs[1]);
	u32 load = DPCCH_LOAD;

	if (cmd->dpdchs)
		load += DPCCH_LOAD * cmd->dpdchs * cmd->beta_d * cmd->beta_d /
			(cmd->beta_c * cmd->beta_c);
	if (before | after)
		load += amplitude_load(max_t(u32, before, after));
	if (cmd->a_ec)
		load += amplitude_load(le32_to_cpu(cmd->a_ec));
	return load;
}

static u32 edpdch_load(const struct utra_hw_command *cmd)
{
	u16 gain[2] = { le16_to_cpu(cmd->a_ed[0]), le16_to_cpu(cmd->a_ed[1]) };

	return utra_edch_power(cmd->edch_codes, gain) << LOAD_SHIFT;
}

s32 utra_limit_gain(struct utra_limit *limit, const struct utra_hw_command *cmd)
{
	u32 load = fixed_load(cmd) + edpdch_load(cmd);

	if (load != limit->load) {
		limit->load = load;
		limit->gain = utra_to_db(load) - utra_to_db(DPCCH_LOAD);
	}
	return limit->gain;
}

/* The gain left to an E-DPDCH whose square may be no more than @square */
static u16 reduced_gain(const struct utra_edch_plan *edch, unsigned int etfci, u32 original,
			u32 square)
{
	u32 gain = utra_edch_quantise(edch, etfci, square);

	if (!edch->dpdch && gain < (u32)edch->params.min_gain)
		return min_t(u32, edch->params.min_gain, original);
	return gain;
}

/* Scales all E-DPDCHs alike into the @headroom over the DPCCH. */
static void reduce_edpdchs(struct utra_l1 *l1, struct utra_hw_command *cmd, s32 headroom)
{
	const struct utra_edch_plan *edch = utra_edch_plan(l1);
	u32 room = utra_from_db(headroom + utra_to_db(DPCCH_LOAD));
	u32 first = le16_to_cpu(cmd->a_ed[0]), last = le16_to_cpu(cmd->a_ed[1]);
	u32 fixed = fixed_load(cmd), wanted = edpdch_load(cmd), square;

	room = room > fixed ? min_t(u32, room - fixed, wanted) : 0;
	square = div_u64((u64)first * first * room, wanted);
	if (last) {
		u32 each_pair = room >> LOAD_SHIFT >> 1;

		last = reduced_gain(edch, cmd->etfci, last, div_u64((u64)last * last * room, wanted));
		/* What the least gain gives the two SF4 codes, the SF2 codes give up. */
		square = min_t(u32, square, each_pair > last * last ? each_pair - last * last : 0);
	}
	first = reduced_gain(edch, cmd->etfci, first, square);

	if (cmd->a_ed[0] != cpu_to_le16(first) || cmd->a_ed[1] != cpu_to_le16(last)) {
		cmd->a_ed[0] = cpu_to_le16(first);
		cmd->a_ed[1] = cpu_to_le16(last);
		cmd->why_step |= UTRA_HW_STEP_EDCH_CUT;
		l1->counters.edch_reduced_slots++;
	}
}

s32 utra_limit_apply(struct utra_l1 *l1, struct utra_limit *limit, struct utra_hw_command *cmd,
		     s32 *dpcch, s32 floor)
{
	s32 most = l1->plan->max_power;
	s32 gain = utra_limit_gain(limit, cmd);

	if (unlikely(*dpcch + gain > most)) {
		if (cmd->a_ed[0]) {
			reduce_edpdchs(l1, cmd, most - *dpcch);
			gain = utra_limit_gain(limit, cmd);
		}
		if (*dpcch + gain > most) {
			*dpcch = most - gain;
			cmd->why_step |= UTRA_HW_STEP_MAX_POWER;
			l1->counters.max_power_slots++;
		}
	} else if (unlikely(*dpcch + gain < floor)) {
		*dpcch = floor - gain;
		cmd->why_step |= UTRA_HW_STEP_MIN_POWER;
		l1->counters.min_power_slots++;
	}
	return *dpcch + gain;
}
