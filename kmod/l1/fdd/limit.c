// SPDX-License-Identifier: GPL-2.0-only
/* Maximum and minimum power (5.1.2.6). */
#include "l1/engine.h"

/* A load is a power relative to the DPCCH. In this unit squares of fifteenths are exact. */
#define LOAD_SHIFT	8
#define DPCCH_LOAD	(UTRA_BETA_ONE * UTRA_BETA_ONE << LOAD_SHIFT)
/* The stronger of two powers, where they are added or subtracted */
#define WHOLE		(1U << 24)

static u32 amplitude_load(u32 amplitude)
{
	return ((u64)amplitude * amplitude * DPCCH_LOAD + (1U << 31)) >> 32;
}

/* All but the E-DPDCHs, with the stronger of the two HS-DPCCH slots */
static inline u32 fixed_load(const struct utra_hw_command *cmd)
{
	u32 before = le32_to_cpu(cmd->a_hs[0]), after = le32_to_cpu(cmd->a_hs[1]);
	u32 load = DPCCH_LOAD;

	if (cmd->dpdchs)
		load += DPCCH_LOAD * cmd->dpdchs * cmd->beta_d * cmd->beta_d /
			(cmd->beta_c * cmd->beta_c);
	if (before | after)
		load += amplitude_load(max_t(u32, before, after)) << cmd->hs.second_code;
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
static noinline void reduce_edpdchs(struct utra_l1 *l1, struct utra_hw_command *cmd, s32 headroom)
{
	const struct utra_edch_plan *edch = utra_edch_plan(l1);
	u32 room = utra_from_db(headroom + utra_to_db(DPCCH_LOAD));
	u32 first = le16_to_cpu(cmd->a_ed[0]), last = le16_to_cpu(cmd->a_ed[1]);
	u32 fixed = fixed_load(cmd), wanted = edpdch_load(cmd), square;

	room = room > fixed ? min_t(u32, room - fixed, wanted) : 0;
	square = div_u64((u64)first * first * room, wanted);
	if (last) {
		u32 each_pair = room >> LOAD_SHIFT >> 1;

		last = reduced_gain(edch, cmd->etfci, last,
				    div_u64((u64)last * last * room, wanted));
		/* What the least gain gives the two SF4 codes, the SF2 codes give up. */
		square = min_t(u32, square, each_pair > last * last ? each_pair - last * last : 0);
	}
	first = reduced_gain(edch, cmd->etfci, first, square);

	if (cmd->a_ed[0] != cpu_to_le16(first) || cmd->a_ed[1] != cpu_to_le16(last)) {
		cmd->a_ed[0] = cpu_to_le16(first);
		cmd->a_ed[1] = cpu_to_le16(last);
		l1->counters.edch_reduced_slots += !(cmd->why_step & UTRA_HW_STEP_EDCH_CUT);
		cmd->why_step |= UTRA_HW_STEP_EDCH_CUT;
	}
}

s32 utra_limit_apply(struct utra_l1 *l1, struct utra_limit *limit, struct utra_hw_command *cmd,
		     s32 *dpcch, s32 floor)
{
	s32 most = l1->plan->max_power;
	s32 gain = utra_limit_gain(limit, cmd);

	limit->cut = 0;
	if (unlikely(*dpcch + gain > most)) {
		if (cmd->a_ed[0]) {
			reduce_edpdchs(l1, cmd, most - *dpcch);
			gain = utra_limit_gain(limit, cmd);
		}
		if (*dpcch + gain > most) {
			limit->cut = *dpcch + gain - most;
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

/* @power as a part of WHOLE, which stands for @reference; that is no weaker. */
static u32 part_of(s32 power, s32 reference)
{
	return utra_from_db(power - reference + utra_to_db(WHOLE));
}

static s32 sum_of(s32 a, s32 b)
{
	s32 strong = max_t(s32, a, b);

	return strong + utra_to_db(WHOLE + part_of(min_t(s32, a, b), strong)) - utra_to_db(WHOLE);
}

/* Fits a frequency's E-DPDCHs into what a power of @other leaves of the maximum. */
static void make_room(struct utra_l1 *l1, const struct utra_carrier *carrier, s32 other)
{
	s32 most = l1->plan->max_power;
	u32 taken = other < most ? part_of(other, most) : WHOLE;
	s32 left = most + utra_to_db(taken < WHOLE ? WHOLE - taken : 1) - utra_to_db(WHOLE);

	if (!carrier->cmd->a_ed[0] || *carrier->total <= left)
		return;
	reduce_edpdchs(l1, carrier->cmd, left - *carrier->dpcch);
	*carrier->total = *carrier->dpcch + utra_limit_gain(carrier->limit, carrier->cmd);
}

static void shift(const struct utra_carrier *carrier, s32 step)
{
	*carrier->dpcch += step;
	*carrier->total += step;
}

/*
 * The E-DPDCHs of the frequency with the stronger DPCCH give way first, then the
 * other's; then both frequencies are scaled alike.
 */
s32 utra_limit_share(struct utra_l1 *l1, const struct utra_carrier *primary,
		     const struct utra_carrier *secondary)
{
	const struct utra_carrier *strong = primary, *weak = secondary;
	s32 most = l1->plan->max_power, both;

	/* Scaling one of them alone would change the ratio between the two DPCCHs. */
	shift(primary, primary->limit->cut);
	shift(secondary, secondary->limit->cut);
	both = sum_of(*primary->total, *secondary->total);
	if (likely(both <= most))
		return both;

	if (*secondary->dpcch > *primary->dpcch) {
		strong = secondary;
		weak = primary;
	}
	make_room(l1, strong, *weak->total);
	make_room(l1, weak, *strong->total);
	both = sum_of(*primary->total, *secondary->total);
	if (both <= most)
		return both;

	shift(primary, most - both);
	shift(secondary, most - both);
	/* The slot counts once, whichever frequencies have counted it. */
	l1->counters.max_power_slots += 1 - !!primary->limit->cut - !!secondary->limit->cut;
	primary->cmd->why_step |= UTRA_HW_STEP_MAX_POWER;
	secondary->cmd->why_step |= UTRA_HW_STEP_MAX_POWER;
	return most;
}
