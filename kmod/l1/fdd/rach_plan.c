// SPDX-License-Identifier: GPL-2.0-only
/* Signatures, sub-channels and transport formats of the random access (5.1.1.2, 6.1, 6.1A). */
#include "l1/engine.h"

/* The numbers of a list key as bits, or @otherwise if it is left out */
#define set_of(section, key, otherwise)	to_set((section)->key, (section)->n_##key, otherwise)

static u16 to_set(const u16 *list, unsigned int count, u16 otherwise)
{
	u16 set = count ? 0 : otherwise;

	while (count--)
		set |= BIT(list[count]);
	return set;
}

static u8 code_or(s8 code, u8 otherwise)
{
	return utra_given(code) ? code : otherwise;
}

static bool pools_clash(const struct utra_rach_pool *pool, unsigned int a, unsigned int b)
{
	return pool[a].scrambling_code == pool[b].scrambling_code &&
	       pool[a].signatures & pool[b].signatures;
}

static int check_pools(const struct utra_plan *plan, struct utra_refusal *why)
{
	const struct utra_common_edch_params *common = &plan->params.common_edch;
	const struct utra_rach_pool *pool = plan->fdd.rach.pool;
	unsigned int kind;

	if (!common->n_signatures_2ms != !common->n_reference_2ms)
		return utra_refuse(why, COMMON_EDCH, 0, SIGNATURES_2MS,
				   "common-edch.signatures-2ms and common-edch.reference-2ms need each other");
	if (common->n_signatures_triggered && !common->node_b_trigger)
		return utra_refuse(why, COMMON_EDCH, 0, SIGNATURES_TRIGGERED,
				   "common-edch.signatures-triggered needs common-edch.node-b-trigger");
	if (pools_clash(pool, UTRA_RACH_EDCH_2MS, UTRA_RACH_EDCH))
		return utra_refuse(why, COMMON_EDCH, 0, SIGNATURES_2MS,
				   "common-edch.signatures-2ms must differ from those of the 10 ms TTI on its scrambling code");
	if (pools_clash(pool, UTRA_RACH_TRIGGERED, UTRA_RACH_EDCH) ||
	    pools_clash(pool, UTRA_RACH_TRIGGERED, UTRA_RACH_EDCH_2MS))
		return utra_refuse(why, COMMON_EDCH, 0, SIGNATURES_TRIGGERED,
				   "common-edch.signatures-triggered must differ from the others on its scrambling code");
	for (kind = UTRA_RACH_EDCH; common->fallback && kind < UTRA_RACH_KINDS; kind++)
		if (pools_clash(pool, UTRA_RACH_MESSAGE, kind))
			return utra_refuse(why, COMMON_EDCH, 0, FALLBACK,
					   "common-edch.fallback needs signatures or scrambling codes that differ from those of prach");
	return 0;
}

static int build_pools(struct utra_plan *plan, struct utra_refusal *why)
{
	const struct utra_common_edch_params *common = &plan->params.common_edch;
	const struct utra_prach_params *prach = &plan->params.prach;
	struct utra_rach_pool *pool = plan->fdd.rach.pool;
	u8 code = code_or(common->scrambling_code, prach->scrambling_code);

	pool[UTRA_RACH_MESSAGE].signatures = set_of(prach, signatures, 0);
	pool[UTRA_RACH_MESSAGE].scrambling_code = prach->scrambling_code;
	if (!common->present)
		return 0;

	pool[UTRA_RACH_EDCH].signatures = set_of(common, signatures, set_of(prach, signatures, 0));
	pool[UTRA_RACH_EDCH].scrambling_code = code;
	pool[UTRA_RACH_EDCH_2MS] = (struct utra_rach_pool){
		.signatures = set_of(common, signatures_2ms, 0),
		.scrambling_code = code_or(common->scrambling_code_2ms, code),
		.first_resource = common->first_resource_2ms,
	};
	pool[UTRA_RACH_TRIGGERED] = (struct utra_rach_pool){
		.signatures = set_of(common, signatures_triggered, 0),
		.scrambling_code = code_or(common->scrambling_code_triggered, code),
		.first_resource = common->first_resource_triggered,
	};
	return check_pools(plan, why);
}

/* Left out, the common E-DCH's signatures and sub-channels are shared out as the PRACH's. */
static int build_edch_class(struct utra_plan *plan, unsigned int n, struct utra_refusal *why)
{
	const struct utra_common_edch_params *common = &plan->params.common_edch;
	const struct utra_asc_params *asc = &plan->params.asc[n];
	const struct utra_rach_pool *pool = plan->fdd.rach.pool;
	struct utra_rach_class *class = &plan->fdd.rach.asc[n];
	u16 sub_channels = set_of(common, sub_channels,
				  set_of(&plan->params.prach, sub_channels, 0));
	u16 share = set_of(asc, edch_signatures, 0), offered = 0;
	unsigned int kind;

	for (kind = UTRA_RACH_EDCH; kind < UTRA_RACH_KINDS; kind++) {
		offered |= pool[kind].signatures;
		class->signatures[kind] = pool[kind].signatures & (share ? share : U16_MAX);
	}
	if (!share && !common->n_signatures)
		class->signatures[UTRA_RACH_EDCH] &= class->signatures[UTRA_RACH_MESSAGE];
	class->edch_sub_channels = set_of(asc, edch_sub_channels, common->n_sub_channels ?
					  sub_channels : class->sub_channels);

	if (share & ~offered)
		return utra_refuse(why, ASC, n, EDCH_SIGNATURES,
				   "asc.edch-signatures must be among the signatures of common-edch");
	if (class->edch_sub_channels & ~sub_channels)
		return utra_refuse(why, ASC, n, EDCH_SUB_CHANNELS,
				   "asc.edch-sub-channels must be among the sub-channels of common-edch");
	return 0;
}

static int build_class(struct utra_plan *plan, unsigned int n, struct utra_refusal *why)
{
	const struct utra_asc_params *asc = &plan->params.asc[n];
	struct utra_rach_class *class = &plan->fdd.rach.asc[n];
	u16 signatures = set_of(&plan->params.prach, signatures, 0);
	u16 sub_channels = set_of(&plan->params.prach, sub_channels, 0);

	class->signatures[UTRA_RACH_MESSAGE] = set_of(asc, signatures, signatures);
	class->sub_channels = set_of(asc, sub_channels, sub_channels);
	if (class->signatures[UTRA_RACH_MESSAGE] & ~signatures)
		return utra_refuse(why, ASC, n, SIGNATURES,
				   "asc.signatures must be among prach.signatures");
	if (class->sub_channels & ~sub_channels)
		return utra_refuse(why, ASC, n, SUB_CHANNELS,
				   "asc.sub-channels must be among prach.sub-channels");
	return build_edch_class(plan, n, why);
}

static int build_groups(struct utra_plan *plan, struct utra_refusal *why)
{
	const struct utra_prach_params *prach = &plan->params.prach;
	u16 grouped = 0;
	unsigned int i;

	for (i = 0; i < prach->n_groups; i += 2) {
		plan->fdd.rach.group[prach->groups[i + 1]] |= BIT(prach->groups[i]);
		grouped |= BIT(prach->groups[i]);
	}
	if (grouped && grouped != set_of(prach, sub_channels, 0))
		return utra_refuse(why, PRACH, 0, GROUPS,
				   "prach.groups must name all of prach.sub-channels, and no others");
	return 0;
}

static int check_format(const struct utra_params *params, unsigned int n, struct utra_refusal *why)
{
	const struct utra_prach_tf_params *tf = &params->prach_tf[n], *ref;

	if (!utra_given(tf->reference)) {
		if (!utra_given(tf->beta_c))
			return utra_refuse(why, PRACH_TF, n, BETA_C,
					   "prach-tf.beta-c or prach-tf.reference is missing");
		if (!utra_given(tf->beta_d))
			return utra_refuse(why, PRACH_TF, n, BETA_D, "prach-tf.beta-d is missing");
		return 0;
	}

	ref = &params->prach_tf[tf->reference];
	if (utra_given(tf->beta_c) || utra_given(tf->beta_d))
		return utra_refuse(why, PRACH_TF, n, REFERENCE,
				   "prach-tf.reference excludes prach-tf.beta-c and prach-tf.beta-d");
	if (!ref->present || !utra_given(ref->beta_c) || !utra_given(ref->beta_d))
		return utra_refuse(why, PRACH_TF, n, REFERENCE,
				   "prach-tf.reference must name a format with signalled gain factors");
	if (!utra_given(tf->bits) || !utra_given(ref->bits))
		return utra_refuse(why, PRACH_TF, n, REFERENCE,
				   "prach-tf.reference needs prach-tf.bits in both formats");
	return 0;
}

static u8 format_betas(const struct utra_params *params, const struct utra_prach_tf_params *tf)
{
	const struct utra_prach_tf_params *ref;

	if (!tf->present)
		return UTRA_BETA_ONE << 4 | UTRA_BETA_ONE;
	if (!utra_given(tf->reference))
		return tf->beta_c << 4 | tf->beta_d;
	ref = &params->prach_tf[tf->reference];
	return utra_gain_quantise((u64)ref->beta_d * ref->beta_d * tf->bits,
				  (u64)ref->beta_c * ref->beta_c * ref->bits);
}

static void add_format(struct utra_plan *plan, unsigned int n)
{
	const struct utra_prach_tf_params *tf = &plan->params.prach_tf[n];
	u8 betas = format_betas(&plan->params, tf);
	u32 control = (betas >> 4) * (betas >> 4), data = (betas & 15) * (betas & 15);

	plan->fdd.rach.formats |= BIT(n);
	plan->fdd.rach.format[n] = (struct utra_rach_format){
		.gain = utra_to_db(control + data) - utra_to_db(control),
		.size = utra_given(tf->size) ? tf->size : 0,
		.betas = betas,
		.pp_m = utra_given(tf->pp_m) ? tf->pp_m : plan->params.prach.pp_m,
	};
}

static int build_formats(struct utra_plan *plan, struct utra_refusal *why)
{
	unsigned int n;

	for (n = 0; n < UTRA_MAX_PRACH_TFS; n++) {
		int err;

		if (!plan->params.prach_tf[n].present)
			continue;
		err = check_format(&plan->params, n, why);
		if (err)
			return err;
		add_format(plan, n);
	}
	if (!plan->fdd.rach.formats)
		add_format(plan, 0);
	return 0;
}

static int check_absent(const struct utra_params *params, struct utra_refusal *why)
{
	unsigned int n;

	for (n = 0; n < UTRA_MAX_ASCS; n++)
		if (params->asc[n].present)
			return utra_refuse_section(why, ASC, n, "asc needs a prach section");
	for (n = 0; n < UTRA_MAX_PRACH_TFS; n++)
		if (params->prach_tf[n].present)
			return utra_refuse_section(why, PRACH_TF, n, "prach-tf needs a prach section");
	return 0;
}

int utra_rach_build(struct utra_plan *plan, struct utra_refusal *why)
{
	const struct utra_prach_params *prach = &plan->params.prach;
	struct utra_rach_plan *rach = &plan->fdd.rach;
	unsigned int n;
	int err;

	if (!prach->present)
		return check_absent(&plan->params, why);

	rach->uarfcn = plan->params.ue.uarfcn;
	/* TS 25.211 7.3: 7680 or 12800 chips */
	rach->aich_delay = prach->aich_timing ? 5 : 3;
	rach->message_slots = prach->tti / 10 * UTRA_FRAME_SLOTS;

	err = build_pools(plan, why);
	for (n = 0; !err && n < UTRA_MAX_ASCS; n++)
		err = build_class(plan, n, why);
	if (!err)
		err = build_groups(plan, why);
	return err ? err : build_formats(plan, why);
}

void utra_rach_setup(const struct utra_plan *plan, struct utra_hw_setup *setup)
{
	const struct utra_prach_params *prach = &plan->params.prach;

	if (!prach->present)
		return;
	setup->rach = (struct utra_hw_rach_setup){
		.flags = UTRA_HW_RACH_PRESENT | (plan->params.common_edch.e_ai ? UTRA_HW_RACH_E_AI : 0),
		.aich_timing = prach->aich_timing,
		.aich_code = prach->aich_code,
		.frames = prach->tti / 10,
		.min_sf = cpu_to_le16(prach->available_sf),
	};
}
