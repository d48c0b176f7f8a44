// SPDX-License-Identifier: GPL-2.0-only
/* Closed-loop transmit diversity (7): what the two modes share. */
#include "l1/engine.h"

_Static_assert(UTRA_HW_DIVERSITY_LINKS == UTRA_HW_LINKS, "the extensions hold every link");

#define WHOLE_EMPHASIS		100
#define PER_MILLE		1000
/* exp(1 / UTRA_HW_LLR_PER_NAT), in 2^-24 */
#define ODDS_STEP		21542372
#define ODDS_SHIFT		24

/* TS 25.211 5.2.1.1. Format 4 had two FBI bits in R99, and has none since Rel-7. */
static unsigned int fbi_length(unsigned int slot_format, unsigned int needed)
{
	if (slot_format == 4)
		return needed == 2 ? 2 : 0;
	return slot_format / 2;
}

/* The S field comes first and the D bit last; a bit that is left over is 1. */
static int build_fbi(struct utra_plan *plan, struct utra_refusal *why)
{
	const struct utra_params *params = &plan->params;
	struct utra_diversity_plan *div = &plan->fdd.diversity;
	unsigned int s_bits = params->ssdt.present ? params->ssdt.s_field : 0;
	unsigned int needed = s_bits + params->tx_diversity.present;

	if (needed > 2)
		return utra_refuse(why, SSDT, 0, S_FIELD,
				   "ssdt.s-field must be 1 beside tx-diversity, which takes the other FBI bit");

	div->fbi_bits = fbi_length(params->dpch.slot_format, needed);
	if (div->fbi_bits < needed)
		return utra_refuse(why, DPCH, 0, SLOT_FORMAT, needed == 1 ?
				   "dpch.slot-format must be 2, 3 or 5: tx-diversity or ssdt needs an FBI bit" :
				   "dpch.slot-format must be 4 or 5: ssdt with s-field 2 or with tx-diversity needs two FBI bits");

	div->fbi_fill = utra_run(s_bits, div->fbi_bits - needed);
	return 0;
}

/* The least soft value above ln((1 - p) / p), for @errors = p in thousandths */
static u8 least_overruling(unsigned int errors)
{
	u64 odds = (u64)errors << ODDS_SHIFT;
	u8 soft;

	for (soft = 0; odds <= (u64)(PER_MILLE - errors) << ODDS_SHIFT; soft++)
		odds = odds * ODDS_STEP >> ODDS_SHIFT;
	return soft;
}

static int build(struct utra_plan *plan, struct utra_refusal *why)
{
	const struct utra_params *params = &plan->params;
	const struct utra_tx_diversity_params *keys = &params->tx_diversity;
	struct utra_diversity_plan *div = &plan->fdd.diversity;
	unsigned int i, alpha = params->hsdpa.present ? keys->serving_weight : WHOLE_EMPHASIS / 2;

	if (!keys->present)
		return params->ssdt.present ? build_fbi(plan, why) : 0;
	if (params->dpch.type != UTRA_DPCH_TYPE_DPCH)
		return utra_refuse_section(why, TX_DIVERSITY, 0,
					   "tx-diversity needs dpch.type dpch: an F-DPCH has no closed loop");

	for (i = 0; i < UTRA_MAX_LINKS; i++) {
		if (!params->link[i].present || !params->link[i].closed_loop)
			continue;
		div->mode = keys->mode;
		div->links |= BIT(i);
		div->emphasis[i] = i == plan->fdd.links.serving ? alpha : WHOLE_EMPHASIS - alpha;
	}
	/* A serving cell with one antenna has no say, and leaves all of it to the others. */
	if (!(div->links & BIT(plan->fdd.links.serving)))
		memset(div->emphasis, WHOLE_EMPHASIS, sizeof(div->emphasis));
	if (div->mode == 1 && keys->verification)
		div->overrule = least_overruling(keys->feedback_errors);
	return build_fbi(plan, why);
}

static void setup(const struct utra_plan *plan, struct utra_hw_setup *setup)
{
	const struct utra_diversity_plan *div = &plan->fdd.diversity;
	unsigned int rest;

	setup->diversity.mode = div->mode;
	setup->diversity.links = div->links;
	if (div->overrule)
		setup->diversity.flags |= UTRA_HW_DIVERSITY_VERIFY;
	for (rest = div->links; rest; rest &= rest - 1)
		if (plan->params.link[__ffs(rest)].closed_loop_timing == 2)
			setup->diversity.late_links |= BIT(__ffs(rest));
}

/* A cell keeps its weights, under whatever link number; a new one starts afresh (7.2.2). */
static void follow_links(struct utra_l1 *l1, const struct utra_plan *old, u8 old_links)
{
	const struct utra_fdd_plan *plan = &l1->plan->fdd;
	u8 first = plan->diversity.mode == 1 ? UTRA_MODE1_FIRST_WEIGHT : UTRA_MODE2_FIRST_WEIGHT;
	struct utra_diversity before = l1->fdd.diversity;
	unsigned int rest, other;

	for (rest = plan->diversity.links; rest; rest &= rest - 1) {
		struct utra_diversity_link *link = &l1->fdd.diversity.link[__ffs(rest)];

		*link = (struct utra_diversity_link){ { first, first, first }, first };
		for (other = old_links; other; other &= other - 1) {
			if (old->fdd.links.cell[__ffs(other)] == plan->links.cell[__ffs(rest)]) {
				*link = before.link[__ffs(other)];
				old_links &= ~BIT(__ffs(other));
				break;
			}
		}
	}
}

static void activate(struct utra_l1 *l1, const struct utra_plan *old, bool new_channel)
{
	u8 mode = l1->plan->fdd.diversity.mode;
	bool goes_on = old && !new_channel && old->fdd.diversity.mode == mode;

	utra_option_run(l1, UTRA_OPTION_DIVERSITY, mode);
	if (!mode)
		return;
	if (!goes_on)
		memset(&l1->fdd.diversity, 0, sizeof(l1->fdd.diversity));
	follow_links(l1, old, goes_on ? old->fdd.diversity.links : 0);
}

/* Sums H^H H over the active set (A.2), or under SSDT over the primary cells. */
static void estimate(const struct utra_l1 *l1, const struct utra_hw_antennas *antennas,
		     struct utra_diversity_slot *slot)
{
	const struct utra_diversity_plan *plan = &l1->plan->fdd.diversity;
	unsigned int rest = plan->links;

	if (l1->plan->fdd.ssdt.bits && rest & utra_ssdt_primaries(l1))
		rest &= utra_ssdt_primaries(l1);

	for (; rest; rest &= rest - 1) {
		const struct utra_hw_antenna_pair *pair = &antennas->link[__ffs(rest)];
		s32 first = le16_to_cpu(pair->power[0]), second = le16_to_cpu(pair->power[1]);
		s32 emphasis = plan->emphasis[__ffs(rest)];

		if (!emphasis || !(first | second))
			continue;
		slot->measured = true;
		slot->imbalance += emphasis * (first - second);
		slot->re += emphasis * (s16)le16_to_cpu(pair->cross_re);
		slot->im += emphasis * (s16)le16_to_cpu(pair->cross_im);
	}
}

/*
 * The data of downlink slot n has the weight that came in with the pilots of
 * slot n - 1, which is that of the feedback in slot n - 1 less the timing.
 */
static void tell_weights(struct utra_l1 *l1, const struct utra_hw_antennas *antennas,
			 struct utra_output *out)
{
	const struct utra_diversity_plan *plan = &l1->plan->fdd.diversity;
	static const s8 unmeasured[2];
	unsigned int rest;

	out->command.ext |= cpu_to_le16(UTRA_HW_EXT_WEIGHTS);
	memset(&out->weights, 0, sizeof(out->weights));
	for (rest = plan->links; rest; rest &= rest - 1) {
		unsigned int i = __ffs(rest);
		struct utra_diversity_link *link = &l1->fdd.diversity.link[i];
		const s8 *pilot = antennas ? antennas->pilot[i] : unmeasured;

		if (plan->overrule)
			link->verified = utra_mode1_verify(l1, i, pilot);
		else
			link->verified = link->asked[l1->plan->params.link[i].closed_loop_timing];
		out->weights.link[i] = link->verified;
		link->asked[2] = link->asked[1];
		link->asked[1] = link->asked[0];
	}
}

static void run_slot(struct utra_l1 *l1, const struct utra_input *in, struct utra_output *out)
{
	const struct utra_diversity_plan *plan = &l1->plan->fdd.diversity;
	bool reported = le16_to_cpu(in->report.ext) & UTRA_HW_EXT_ANTENNAS;
	struct utra_diversity_slot slot = {
		.number = l1->slot,
		.sent = l1->fdd.uplink,
		.gap = utra_gap_in(l1->fdd.gap.downlink, l1->slot),
	};
	bool bit;

	if (!utra_sync_has_channel(&l1->fdd.sync))
		return;

	tell_weights(l1, reported ? &in->antennas : NULL, out);
	if (reported && slot.sent && !slot.gap)
		estimate(l1, &in->antennas, &slot);
	if (plan->mode == 1)
		bit = utra_mode1_slot(&l1->fdd.diversity, &slot, plan->links);
	else
		bit = utra_mode2_slot(&l1->fdd.diversity, &slot, plan->links);
	if (slot.sent)
		utra_fbi_send(plan, &out->command, bit << (plan->fbi_bits - 1));
}

static void snapshot(const struct utra_l1 *l1, struct utra_snapshot *snapshot)
{
	const struct utra_diversity_plan *plan = &l1->plan->fdd.diversity;
	u8 weight;

	if (!plan->mode || !utra_sync_has_channel(&l1->fdd.sync))
		return;
	weight = l1->fdd.diversity.link[__ffs(plan->links)].asked[0];
	snapshot->antenna_phase = utra_weight_degrees(weight);
	snapshot->antenna_share = utra_weight_percent(weight);
}

const struct utra_option utra_diversity_option = {
	.build = build,
	.setup = setup,
	.activate = activate,
	.slot = run_slot,
	.snapshot = snapshot,
};
